"""Kept versions and publishing, in the window."""

from crewdesk._gui.versions.actions import publish
from crewdesk._gui.versions.page import VersionsPage

__all__ = ["VersionsPage", "publish"]
