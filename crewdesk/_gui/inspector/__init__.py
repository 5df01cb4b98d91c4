"""The panel beside the grid: the selection's details, the roster's problems, and who could take a duty."""

from crewdesk._gui.inspector.panel import Inspector

__all__ = ["Inspector"]
