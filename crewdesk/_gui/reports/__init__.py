"""Charts and their tables."""

from crewdesk._gui.reports.page import ReportsPage

__all__ = ["ReportsPage"]
