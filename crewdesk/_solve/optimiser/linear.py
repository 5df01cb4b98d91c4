"""A linear program, and a lower bound on it that holds however well or badly HiGHS has solved it."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import highspy
import numpy as np


class LinearProgram:
    """To minimise. Every column lies between 0 and a finite upper bound."""

    def __init__(self) -> None:
        self.offset = 0.0
        self._costs: list[float] = []
        self._uppers: list[float] = []
        self._least: list[float] = []
        self._most: list[float] = []
        self._starts = [0]
        self._columns: list[int] = []
        self._values: list[float] = []

    def column(self, cost: float, upper: float) -> int:
        self._costs.append(cost)
        self._uppers.append(upper)
        return len(self._costs) - 1

    def add_cost(self, column: int, cost: float) -> None:
        self._costs[column] += cost

    def row(self, terms: Sequence[tuple[int, float]], least: float, most: float) -> None:
        self._columns += [column for column, _ in terms]
        self._values += [value for _, value in terms]
        self._starts.append(len(self._columns))
        self._least.append(least)
        self._most.append(most)

    def lower_bound(self, seconds: float, should_stop: Callable[[], bool]) -> float | None:
        """None unless HiGHS finishes in time: an unfinished solve gives a true bound, but a useless one."""
        highs = highspy.Highs()
        options = {"output_flag": False, "time_limit": seconds, "solver": "ipm", "run_crossover": "off"}
        for name, value in (options | {"ipm_optimality_tolerance": 1e-12}).items():
            highs.setOptionValue(name, value)
        highs.addCols(len(self._costs), np.array(self._costs), np.zeros(len(self._costs)), np.array(self._uppers),
                      0, np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0))  # fmt: skip
        highs.addRows(len(self._least), np.array(self._least), np.array(self._most), len(self._columns),
                      np.array(self._starts[:-1], np.int32), np.array(self._columns, np.int32),
                      np.array(self._values))  # fmt: skip
        highs.cbIpmInterrupt.subscribe(lambda event: event.interrupt(should_stop()))
        highs.run()
        solution, status = highs.getSolution(), highspy.HighsModelStatus
        if highs.getModelStatus() not in (status.kOptimal, status.kUnknown) or not solution.dual_valid:
            return None
        bound = self._bound_from(np.array(solution.row_dual))
        return bound if np.isfinite(bound) else None

    def _bound_from(self, duals: np.ndarray) -> float:
        """Weak duality, worked out here so that the solver's tolerances cannot lift the bound."""
        sides = np.where(duals > 0, self._least, self._most)
        duals, sides = np.where(np.isfinite(sides), duals, 0), np.where(np.isfinite(sides), sides, 0)
        weights = np.repeat(duals, np.diff(self._starts)) * self._values
        reduced = self._costs - np.bincount(np.array(self._columns, np.int64), weights, len(self._costs))
        return float(self.offset + np.sum(duals * sides) + np.sum(np.minimum(reduced, 0) * self._uppers))
