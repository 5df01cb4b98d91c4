"""Every export that needs no Qt. The ending of the path picks the format."""

from __future__ import annotations

from pathlib import Path

from crewdesk._formats.case import write_case
from crewdesk._formats.files import replacing
from crewdesk._formats.options import KINDS
from crewdesk._formats.table_files import write_delimited, write_workbook
from crewdesk._formats.template import write_template
from crewdesk._formats.written_tables import rows_of
from crewdesk._model.errors import InputError
from crewdesk._model.project import Project
from crewdesk._model.text import tr

EXPORT_KINDS = (*KINDS, "case", "template", "calendars")
_SEPARATORS = {".csv": ",", ".tsv": "\t"}


def export(project: Project, kind: str, path: Path) -> None:
    path = Path(path)
    ending = path.suffix.lower()
    if kind not in EXPORT_KINDS:
        raise InputError(
            tr("“{text}” is not understood. Write one of: {choices}.", text=kind, choices=", ".join(EXPORT_KINDS))
        )
    if kind == "case":
        write_case(project, path)
    elif kind == "calendars":
        from crewdesk._formats.calendars import write_calendars

        write_calendars(project, path)
    elif ending == ".xlsx":
        _export_workbook(project, kind, path)
    elif ending in _SEPARATORS and kind != "template":
        with replacing(path) as temporary:
            write_delimited(rows_of(project, kind), temporary, _SEPARATORS[ending])
    else:
        endings = ".xlsx" if kind == "template" else ".csv, .tsv, .xlsx"
        raise InputError(
            tr("{file} cannot be written. End its name in one of: {endings}.", file=path.name, endings=endings)
        )


def _export_workbook(project: Project, kind: str, path: Path) -> None:
    if kind == "template":
        write_template(project, path)
    elif kind == "roster":
        from crewdesk._formats.roster_workbook import write_roster_workbook

        write_roster_workbook(project, path)
    else:
        with replacing(path) as temporary:
            write_workbook({kind: rows_of(project, kind)}, temporary)
