"""The home screen: the crew-by-day grid, with its toolbar, totals and side panel."""

from crewdesk._gui.roster.page import RosterPage

__all__ = ["RosterPage"]
