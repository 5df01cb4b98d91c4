"""The paper's two exact baselines: named people assigned to enumerated duties and days off, solved by HiGHS."""

from crewdesk._solve.exact.baseline import solve_exact

__all__ = ["solve_exact"]
