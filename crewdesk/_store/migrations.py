"""The formats of the project file. Format N is what the first N migrations build.

Append only: a released migration never changes, and each format has a stored project in tests/store/formats.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sqlite_utils import Database

APPLICATION_ID = 0x43524557  # "CREW"


def _format_1(db: Database) -> None:
    def table(name: str, columns: dict[str, type], key: str = "", optional: str = "", **more: Any) -> None:
        required = [column for column in columns if column not in optional.split()]
        db.table(name).create(columns, pk=tuple(key.split()) or None, not_null=required, **more)

    def texts(names: str) -> dict[str, type]:
        return dict.fromkeys(names.split(), str)

    def numbers(names: str, kind: type = int) -> dict[str, type]:
        return dict.fromkeys(names.split(), kind)

    seats = "captains first_officers cabin_crew"
    flight = texts("flight origin destination departure arrival aircraft aircraft_type") | numbers("positioning_only")
    activity = texts("crew kind starts ends airport") | numbers("credit")
    member = texts("id name rank base") | numbers("seniority", float) | numbers("needs_instructor")
    member |= texts("start_airport")
    place_in_line = texts("crew") | numbers("duty leg operated")
    flight_key = ("flight", "origin", "departure")
    in_schedule = (flight_key, "flights", flight_key)

    # fmt: off
    table("revision", texts("token"))
    table("project", texts("name first_day last_day timezone") | numbers(seats) | texts("currency"))
    table("rules", texts("rule_set limits notes"))
    table("costs", numbers("uncovered_seat deadhead aircraft_change idle_minute", float) | numbers("guarantee")
          | numbers("overtime_minute balance_minute request single_day_off early_after_late uneven_weekends "
                    "pilots_parting", float))
    table("meals", numbers("position") | texts("name") | numbers("opens closes") | numbers("price", float), "position")

    table("airports", texts("code timezone") | numbers("hotel_cost", float) | texts("requires country")
          | numbers("min_connection max_connection"), "code", optional="min_connection max_connection")
    table("aircraft_types", texts("code category") | numbers(seats) | texts("requires"), "code",
          optional=f"category {seats}")
    table("flights", flight, "flight origin departure")
    table("timetable", texts("flight origin destination") | numbers("departure_time block_time")
          | texts("timezone weekdays valid_from valid_to aircraft aircraft_type")
          | numbers("positioning_only every_weeks"), "flight origin departure_time valid_from weekdays",
          optional="valid_to")

    table("crew", member, "id")
    table("qualifications", texts("crew code expires"), optional="expires")
    table("activities", activity, "crew starts kind")
    table("requests", texts("crew kind date flight"), "crew date kind flight")
    table("incompatibilities", texts("crew other"), "crew other")

    table("legs", place_in_line | texts("flight origin departure"), "crew duty leg", foreign_keys=[in_schedule])
    table("pins", texts("crew date") | numbers("day_off"), optional="date")
    table("stray_legs", texts("crew flight origin departure"), "crew flight origin departure")

    table("history", texts("crew since") | numbers("days_off_owed"), "crew")
    table("history_legs", place_in_line | flight, "crew duty leg")
    table("history_activities", texts("history") | numbers("position") | activity, "history position")
    table("logged_hours", texts("crew first_day last_day") | numbers("flight_time work_time elsewhere"),
          "crew first_day last_day elsewhere")

    table("versions", texts("name created") | numbers("publication") | texts("series"), "name")
    table("version_crew", texts("version") | numbers("position") | member, "version position")
    table("version_qualifications", texts("version crew code expires"), optional="expires")
    table("version_legs", texts("version") | place_in_line | flight, "version crew duty leg")
    table("version_activities", texts("version") | numbers("position") | activity, "version position")
    # fmt: on

    db.table("qualifications").create_index(["crew"])
    db.table("legs").create_index(flight_key)
    db.table("pins").create_index(["crew", "date"], unique=True)
    db.table("revision").insert({"token": ""})
    db.execute(f"PRAGMA application_id = {APPLICATION_ID}")


MIGRATIONS: list[Callable[[Database], None]] = [_format_1]


def format_of(db: Database) -> int:
    return int(db.execute("PRAGMA user_version").fetchone()[0])


def newest_format() -> int:
    return len(MIGRATIONS)


def migrate(db: Database) -> None:
    """Bring a database to the newest format, all the way or not at all."""
    with db.atomic():
        for migration in MIGRATIONS[format_of(db) :]:
            migration(db)
        db.execute(f"PRAGMA user_version = {newest_format()}")
