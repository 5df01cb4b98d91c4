"""Bringing files in, and checking the data before generating."""

from crewdesk._gui.importing.data_check import confirm_data
from crewdesk._gui.importing.import_dialog import import_file
from crewdesk._gui.importing.start import project_from_spreadsheet

__all__ = ["confirm_data", "import_file", "project_from_spreadsheet"]
