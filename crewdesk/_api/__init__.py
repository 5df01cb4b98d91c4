"""What scripts and the command line can do to a project file."""

from crewdesk._api.files import export, import_file, new, next_month
from crewdesk._api.results import ImportResult, Progress, Result, SolveResult, Violation
from crewdesk._api.rostering import check, check_data, publish, solve
from crewdesk._model.errors import CrewdeskError

__all__ = [
    "CrewdeskError",
    "ImportResult",
    "Progress",
    "Result",
    "SolveResult",
    "Violation",
    "check",
    "check_data",
    "export",
    "import_file",
    "new",
    "next_month",
    "publish",
    "solve",
]
