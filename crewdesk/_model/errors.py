"""Errors whose message is written for the scheduler."""


class CrewdeskError(Exception):
    """Something the user can mend. The message names the cause."""


class InputError(CrewdeskError):
    """A file or a typed value cannot be used."""


class ProjectFileError(CrewdeskError):
    """The project file cannot be opened or saved."""


class SolveError(CrewdeskError):
    """A method cannot build a roster for this project."""
