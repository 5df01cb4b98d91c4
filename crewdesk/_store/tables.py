"""Which table of the file holds which part of a project."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from operator import itemgetter
from typing import Any

from sqlite_utils import Database

from crewdesk._model.crew import Activity, CrewMember
from crewdesk._model.edits import SETTINGS, Change
from crewdesk._model.history import History
from crewdesk._model.project import TABLES, Project
from crewdesk._model.roster import Duty, Leg, Line, Version
from crewdesk._model.schedule import Flight
from crewdesk._model.settings import Settings
from crewdesk._store import shapes
from crewdesk._store.shapes import Cells, Shape

Rows = dict[str, Iterable[Cells]]  # By table.

_PLACE_IN_LINE = ["crew", "duty", "leg", "operated"]

# The tables where one value is one row, with the columns that identify it.
_PLAIN: dict[str, tuple[Shape[Any], Sequence[str]]] = {
    "airports": (shapes.AIRPORT, ["code"]),
    "aircraft_types": (shapes.AIRCRAFT_TYPE, ["code"]),
    "flights": (shapes.FLIGHT, ["flight", "origin", "departure"]),
    "timetable": (shapes.WEEKLY_FLIGHT, ["flight", "origin", "departure_time", "valid_from", "weekdays"]),
    "activities": (shapes.ACTIVITY, ["crew", "starts", "kind"]),
    "requests": (shapes.REQUEST, ["crew", "date", "kind", "flight"]),
    "incompatibilities": (shapes.INCOMPATIBILITY, ["crew", "other"]),
    "logged_hours": (shapes.LOGGED_HOURS, ["crew", "first_day", "last_day", "elsewhere"]),
    "pins": (shapes.PIN, ["crew", "date"]),
    "stray_legs": (shapes.STRAY_LEG, ["crew", "flight", "origin", "departure"]),
}

_COLUMNS: dict[str, list[str]] = {name: shape.columns for name, (shape, _) in _PLAIN.items()} | {
    "project": shapes.SETTINGS.columns,
    "rules": shapes.RULE_SET.columns,
    "costs": shapes.COSTS.columns,
    "meals": ["position", *shapes.MEAL.columns],
    "crew": shapes.CREW_MEMBER.columns,
    "qualifications": ["crew", *shapes.QUALIFICATION.columns],
    "legs": [*_PLACE_IN_LINE, "flight", "origin", "departure"],
    "history": shapes.HISTORY.columns,
    "history_legs": [*_PLACE_IN_LINE, *shapes.FLIGHT.columns],
    "history_activities": ["history", "position", *shapes.ACTIVITY.columns],
    "versions": shapes.VERSION.columns,
    "version_crew": ["version", "position", *shapes.CREW_MEMBER.columns],
    "version_qualifications": ["version", "crew", *shapes.QUALIFICATION.columns],
    "version_legs": ["version", *_PLACE_IN_LINE, *shapes.FLIGHT.columns],
    "version_activities": ["version", "position", *shapes.ACTIVITY.columns],
}


def write_project(db: Database, project: Project) -> None:
    rows = (Change(table, key, None, row) for table in TABLES for key, row in project.table(table).items())
    write_changes(db, [Change(SETTINGS, None, None, project.settings), *rows])


def write_changes(db: Database, changes: Iterable[Change]) -> None:
    # A flight may be deleted and put back within one edit, so legs are checked against the schedule at the commit.
    db.execute("PRAGMA defer_foreign_keys = ON")
    for change in changes:
        if change.table in _PLAIN:
            _write_plain(db, change)
            continue
        owners, rows_of = _SPREAD[change.table]
        for table, column in owners.items():
            _delete(db, table, {column: change.key} if column else {})
        if change.after:
            for table, rows in rows_of(change.key, change.after).items():
                _insert(db, table, rows)


def _write_plain(db: Database, change: Change) -> None:
    shape, key = _PLAIN[change.table]
    if change.before:
        cells = dict(zip(shape.columns, shape.write(change.before), strict=True))
        _delete(db, change.table, {column: cells[column] for column in key})
    if change.after:
        _insert(db, change.table, [shape.write(change.after)])


def _delete(db: Database, table: str, matching: dict[str, Any]) -> None:
    conditions = " AND ".join(f'"{column}" IS ?' for column in matching)
    db.execute(f'DELETE FROM "{table}" WHERE {conditions or 1}', list(matching.values()))


def _insert(db: Database, table: str, rows: Iterable[Cells]) -> None:
    # Table.insert_all inspects the schema at every call, which would cost more than the rest of an edit.
    db.conn.executemany(_insert_statement(table), rows)


@cache
def _insert_statement(table: str) -> str:
    return f'INSERT OR REPLACE INTO "{table}" ({_column_list(table)}) VALUES ({", ".join("?" * len(_COLUMNS[table]))})'


def _column_list(table: str) -> str:
    # Unlike a name in double quotes, one in brackets is never taken for a string when the column is missing.
    return ", ".join(f"[{column}]" for column in _COLUMNS[table])


def _settings_rows(_: None, settings: Settings) -> Rows:
    return {
        "project": [shapes.SETTINGS.write(settings)],
        "rules": [shapes.RULE_SET.write(settings.rules)],
        "costs": [shapes.COSTS.write(settings.costs)],
        "meals": [(place, *shapes.MEAL.write(meal)) for place, meal in enumerate(settings.costs.meals, 1)],
    }


def _member_rows(_: str, member: CrewMember) -> Rows:
    return {"crew": [shapes.CREW_MEMBER.write(member)], "qualifications": _qualification_rows(member)}


def _line_rows(crew: str, line: Line) -> Rows:
    return {"legs": _leg_rows(crew, line, lambda it: (it.number, it.origin, shapes.instant_text(it.departure)))}


def _history_rows(crew: str, history: History) -> Rows:
    return {
        "history": [shapes.HISTORY.write(history)],
        "history_legs": _leg_rows(crew, history.duties, shapes.FLIGHT.write),
        "history_activities": _activity_rows(crew, history.activities),
    }


def _version_rows(name: str, version: Version) -> Rows:
    legs = (row for crew, line in version.lines.items() for row in _leg_rows(crew, line, shapes.FLIGHT.write))
    return {
        "versions": [shapes.VERSION.write(version)],
        "version_crew": [(name, place, *shapes.CREW_MEMBER.write(one)) for place, one in enumerate(version.crew, 1)],
        "version_qualifications": [(name, *row) for member in version.crew for row in _qualification_rows(member)],
        "version_legs": ((name, *row) for row in legs),
        "version_activities": _activity_rows(name, version.activities),
    }


def _leg_rows(crew: str, line: Line, cells_of: Callable[[Flight], Cells]) -> Iterator[Cells]:
    for duty_number, duty in enumerate(line, 1):
        for leg_number, leg in enumerate(duty.legs, 1):
            yield crew, duty_number, leg_number, int(leg.operated), *cells_of(leg.flight)


def _qualification_rows(member: CrewMember) -> list[Cells]:
    return sorted(((member.id, *shapes.QUALIFICATION.write(held)) for held in member.qualifications), key=str)


def _activity_rows(owner: str, activities: Iterable[Activity]) -> list[Cells]:
    return [(owner, place, *shapes.ACTIVITY.write(activity)) for place, activity in enumerate(activities, 1)]


# Values spread over several rows: for each table the column that holds the value's key, and what makes the rows.
_SPREAD: dict[str, tuple[dict[str, str], Callable[[Any, Any], Rows]]] = {
    SETTINGS: (dict.fromkeys(["project", "rules", "costs", "meals"], ""), _settings_rows),
    "crew": ({"crew": "id", "qualifications": "crew"}, _member_rows),
    "lines": ({"legs": "crew"}, _line_rows),
    "history": ({"history": "crew", "history_legs": "crew", "history_activities": "history"}, _history_rows),
    "versions": (
        {"versions": "name"} | {table: "version" for table in _COLUMNS if table.startswith("version_")},
        _version_rows,
    ),
}


def read_project(db: Database) -> Project:
    project = Project(_read_settings(db))
    flight_of = cache(shapes.FLIGHT.read)  # Versions mostly repeat the schedule's flights: they share one object.
    for table, (shape, _) in _PLAIN.items():
        rows = map(flight_of if shape is shapes.FLIGHT else shape.read, _select(db, table))
        project.table(table).update({row.key: row for row in rows})

    project.crew = {member.id: member for member in _members(_select(db, "crew"), _select(db, "qualifications"))}
    scheduled = _select(db, "legs", "1, 2, 3")
    project.lines = _lines(scheduled, lambda key: project.flights[key[0], key[1], shapes.parse_instant(key[2])])

    project.history = {history.key: history for history in _read_history(db, flight_of)}
    project.versions = {version.key: version for version in _read_versions(db, flight_of)}
    return project


def _read_history(db: Database, flight_of: Callable[[Any], Flight]) -> Iterator[History]:
    flown = _lines(_select(db, "history_legs", "1, 2, 3"), flight_of)
    activities = _by_owner(db, "history_activities", "1, 2")
    for cells in _select(db, "history"):
        duties, done = flown.get(cells[0], ()), _activities(activities[cells[0]])
        yield shapes.HISTORY.read(cells, duties=duties, activities=done)


def _read_versions(db: Database, flight_of: Callable[[Any], Flight]) -> Iterator[Version]:
    legs, activities = _by_owner(db, "version_legs", "1, 2, 3, 4"), _by_owner(db, "version_activities", "1, 2")
    people, held = _by_owner(db, "version_crew", "1, 2"), _by_owner(db, "version_qualifications", "1")
    for cells in _select(db, "versions"):
        name = cells[0]
        crew = tuple(_members((person[1:] for person in people[name]), held[name]))
        lines = _lines(legs[name], flight_of)
        yield shapes.VERSION.read(cells, lines=lines, activities=_activities(activities[name]), crew=crew)


def _read_settings(db: Database) -> Settings:
    [settings], [rules], [costs] = (_select(db, table) for table in ("project", "rules", "costs"))
    meals = tuple(shapes.MEAL.read(cells[1:]) for cells in _select(db, "meals", "1"))
    return shapes.SETTINGS.read(
        settings, rules=shapes.RULE_SET.read(rules), costs=shapes.COSTS.read(costs, meals=meals)
    )


def _select(db: Database, table: str, order: str = "rowid") -> Iterable[Cells]:
    return db.execute(f'SELECT {_column_list(table)} FROM "{table}" ORDER BY {order}')


def _by_owner(db: Database, table: str, order: str) -> dict[str, list[Cells]]:
    return _grouped(_select(db, table, order))


def _grouped(rows: Iterable[Cells]) -> dict[str, list[Cells]]:
    """The rows without their first column, grouped by it."""
    groups = defaultdict(list)
    for cells in rows:
        groups[cells[0]].append(cells[1:])
    return groups


def _members(rows: Iterable[Cells], qualifications: Iterable[Cells]) -> Iterator[CrewMember]:
    held = _grouped(qualifications)
    for cells in rows:
        yield shapes.CREW_MEMBER.read(cells, qualifications=frozenset(map(shapes.QUALIFICATION.read, held[cells[0]])))


def _lines(rows: Iterable[Cells], flight_of: Callable[[Any], Flight]) -> dict[str, Line]:
    lines = defaultdict(list)
    for (crew, _), legs in groupby(rows, itemgetter(0, 1)):
        lines[crew].append(Duty(tuple([Leg(flight_of(cells[4:]), bool(cells[3])) for cells in legs])))
    return {crew: tuple(duties) for crew, duties in lines.items()}


def _activities(rows: Iterable[Cells]) -> tuple[Activity, ...]:
    return tuple(shapes.ACTIVITY.read(cells[1:]) for cells in rows)
