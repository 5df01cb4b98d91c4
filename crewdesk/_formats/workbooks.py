"""The sheets of an xlsx, xls or ods workbook."""

from __future__ import annotations

import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta
from typing import Any

from crewdesk._formats.cells import Figure, Sheet, tidy
from crewdesk._formats.files import check_extent
from crewdesk._formats.workbook_survey import Marks, Place, survey
from crewdesk._model.clock import duration_text
from crewdesk._model.errors import InputError
from crewdesk._model.text import tr

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LAST_DAY_OF_A_BARE_TIME = date(1904, 1, 2)  # Some programs store a time of day on the calendar's first date.


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


class Workbook:
    def __init__(self, content: bytes, name: str) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

        self._name = name
        with self._loading():
            self._marks = survey(content, name) if content.startswith(_ZIP) else []
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        self.names = [
            sheet.name
            for sheet in self._book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
        ]

    def sheet(self, name: str) -> Sheet:
        source = tr("{file}, sheet “{sheet}”", file=self._name, sheet=name) if len(self.names) > 1 else self._name
        sheet = Sheet(source, [])
        with self._loading():
            loaded = self._book.get_sheet_by_name(name)
            last_row, last_column = loaded.end or (0, 0)
            check_extent(source, last_row + 1, last_column + 1)
            grid = loaded.to_python(skip_empty_area=False)
            _fill_merged_rows(grid, loaded.merged_cell_ranges or [])
            marks = self._marks[self._book.sheet_names.index(name)] if self._marks else _beside_times(grid, sheet)
            for (row_number, column), error in marks.errors.items():
                if row_number <= len(grid) and column <= len(grid[0]):
                    grid[row_number - 1][column - 1] = error
            for number, row in enumerate(grid, 1):
                cells = [_text(value, (number, column) in marks.timed) for column, value in enumerate(row, 1)]
                if any(cells):
                    sheet.rows.append((number, cells))
        return sheet

    @contextmanager
    def _loading(self) -> Iterator[None]:
        try:
            yield
        except (InputError, KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:  # Damage can make the loader panic, which is no Exception.
            raise InputError(
                tr(
                    "{file} is damaged or has a password. Open it in a spreadsheet and save a copy without one.",
                    file=self._name,
                )
            ) from error


def _fill_merged_rows(grid: list[list[Any]], merged: list[tuple[Place, Place]]) -> None:
    """A date or a name merged down several rows belongs to each of them."""
    for (top, left), (bottom, _) in merged:
        for row in grid[top + 1 : bottom + 1]:
            if left < len(row):
                if row[left] != "":  # Ranges that overlap would take quadratic time.
                    break
                row[left] = grid[top][left]


def _beside_times(grid: list[list[Any]], sheet: Sheet) -> Marks:
    """An xls file's formats are out of reach, so a date in a column of times counts as one of them."""
    cells = [(row, column, type(value)) for row, values in enumerate(grid, 1) for column, value in enumerate(values, 1)]
    columns = {column for _, column, kind in cells if kind is datetime}
    places = {(row, column) for row, column, kind in cells if kind is date and column in columns}
    if places:
        sheet.assumed.append(tr("A date in a column of dates with times stands for 00:00 on that date."))
    return Marks(places)


def _text(value: object, shows_time: bool) -> str:
    if isinstance(value, str):
        return tidy(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return Figure(f"{value:.15g}")
    if isinstance(value, datetime):
        moment = value + timedelta(seconds=30)  # A sum of times often falls just short of the minute.
        return f"{moment:%H:%M}" if value.date() <= _LAST_DAY_OF_A_BARE_TIME else moment.isoformat(" ", "minutes")
    if isinstance(value, date):
        return f"{value} 00:00" if shows_time else str(value)
    if isinstance(value, time):
        value = timedelta(hours=value.hour, minutes=value.minute, seconds=value.second)
    return duration_text(round(value.total_seconds() / 60)) if isinstance(value, timedelta) else ""
