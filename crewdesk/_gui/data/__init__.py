"""The pages on which flights, crew, calendars, requests, airports and costs are typed in."""

from crewdesk._gui.data.pages import data_page

__all__ = ["data_page"]
