"""Every rule by name: what it is called, what it measures, and how a breach of it reads."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from crewdesk._model.clock import DAY, HOUR
from crewdesk._model.text import tr_later


class Unit(Enum):
    DURATION = auto()
    COUNT = auto()
    SWITCH = auto()
    REST_BANDS = auto()
    ALWAYS_ON = auto()  # Has no setting.


@dataclass(frozen=True)
class Rule:
    key: str
    unit: Unit
    title: str
    wording: str = ""  # Placeholders: {name}, {day}, {value}, {limit}, and any fact that the check adds.
    least: int = 0  # A setting outside this range is refused as absurd.
    most: int = 0


def _rules(*rules: Rule) -> dict[str, Rule]:
    return {rule.key: rule for rule in rules}


# fmt: off
RULES = _rules(
    Rule("report", Unit.DURATION, tr_later("Report before departure"), most=4 * HOUR),
    Rule("release", Unit.DURATION, tr_later("Release after arrival"), most=4 * HOUR),
    Rule("release_international", Unit.DURATION, tr_later("Release after an international arrival"), most=4 * HOUR),
    Rule("continuity", Unit.ALWAYS_ON, tr_later("Continuity of place"),
         tr_later("{name} is at {place} but is needed at {needed} on {day}")),
    Rule("overlap", Unit.ALWAYS_ON, tr_later("One thing at a time"),
         tr_later("{name} has two assignments at once on {day}")),
    Rule("min_connection", Unit.DURATION, tr_later("Shortest connection"),
         tr_later("{name} has {value} to connect at {place} on {day}; the minimum is {limit}"), most=6 * HOUR),
    Rule("min_connection_aircraft_change", Unit.DURATION, tr_later("Shortest connection with a change of aircraft"),
         tr_later("{name} has {value} to change aircraft at {place} on {day}; the minimum is {limit}"), most=6 * HOUR),
    Rule("max_connection", Unit.DURATION, tr_later("Longest connection"),
         tr_later("{name} waits {value} at {place} on {day}; the maximum is {limit}"), 1, DAY),
    Rule("max_aircraft_changes", Unit.COUNT, tr_later("Aircraft changes in a duty"),
         tr_later("{name} has too many aircraft changes on {day}: {value}; the maximum is {limit}"), most=99),
    Rule("max_duty", Unit.DURATION, tr_later("Longest duty"),
         tr_later("{name} is on duty for {value} on {day}; the maximum is {limit}"), HOUR, DAY),
    Rule("max_duty_international", Unit.DURATION, tr_later("Longest duty with an international leg"),
         tr_later("{name} is on international duty for {value} on {day}; the maximum is {limit}"), HOUR, DAY),
    Rule("max_flight_time_per_duty", Unit.DURATION, tr_later("Flight time in a duty"),
         tr_later("{name} flies {value} on {day}; the maximum is {limit}"), 30, DAY),
    Rule("max_flight_time_international", Unit.DURATION, tr_later("Flight time in a duty with an international leg"),
         tr_later("{name} flies {value} in an international duty on {day}; the maximum is {limit}"), 30, DAY),
    Rule("max_landings", Unit.COUNT, tr_later("Landings in a duty"),
         tr_later("{name} makes {value} landings on {day}; the maximum is {limit}"), 1, 99),
    Rule("max_landings_international", Unit.COUNT, tr_later("Landings in a duty with an international leg"),
         tr_later("{name} makes {value} landings in an international duty on {day}; the maximum is {limit}"), 1, 99),
    Rule("min_rest", Unit.DURATION, tr_later("Shortest rest"),
         tr_later("{name} rests {value} between {earlier} and {day}; the minimum is {limit}"), most=3 * DAY),
    Rule("rest_after_long_duty", Unit.REST_BANDS, tr_later("Rest after a long duty"), most=3 * DAY),
    Rule("one_duty_per_day", Unit.SWITCH, tr_later("One duty a day"),
         tr_later("{name} starts two assignments on {day}")),
    Rule("max_days_away", Unit.COUNT, tr_later("Days away from base"),
         tr_later("{name} is away from base for {value} days up to {day}; the maximum is {limit}"), 1, 62),
    Rule("max_days_without_day_off", Unit.COUNT, tr_later("Days without a day off"),
         tr_later("{name} goes {value} days without a day off up to {day}; the maximum is {limit}"), 1, 62),
    Rule("min_days_off", Unit.COUNT, tr_later("Days off"),
         tr_later("{name} has too few days off from {earlier} to {day}: {value}; the minimum is {limit}"), most=31),
    Rule("days_off_by_month", Unit.SWITCH, tr_later("Count days off by calendar month, pro rata")),
    Rule("days_off_owed", Unit.ALWAYS_ON, tr_later("Days off owed from the last period"),
         tr_later("{name} starts on {day}, before the days off owed from the last period are over")),
    Rule("placed_day_off", Unit.ALWAYS_ON, tr_later("Days off placed by hand"),
         tr_later("{name} is not at base and free for the day off placed on {day}")),
    Rule("max_flight_time_per_month", Unit.DURATION, tr_later("Flight time in a month"),
         tr_later("{name} flies {value} in the month of {day}; the maximum is {limit}"), HOUR, 31 * DAY),
    Rule("max_flight_time_per_quarter", Unit.DURATION, tr_later("Flight time in a quarter"),
         tr_later("{name} flies {value} in the quarter of {day}; the maximum is {limit}"), HOUR, 92 * DAY),
    Rule("max_flight_time_per_year", Unit.DURATION, tr_later("Flight time in a calendar year"),
         tr_later("{name} flies {value} in the year of {day}; the maximum is {limit}"), HOUR, 366 * DAY),
    Rule("max_work_per_week", Unit.DURATION, tr_later("Work in a week"),
         tr_later("{name} works {value} in the week of {day}; the maximum is {limit}"), HOUR, 7 * DAY),
    Rule("max_work_per_month", Unit.DURATION, tr_later("Work in a month"),
         tr_later("{name} works {value} in the month of {day}; the maximum is {limit}"), HOUR, 31 * DAY),
    Rule("qualification", Unit.ALWAYS_ON, tr_later("Qualifications"),
         tr_later("{name} lacks a valid {qualification} qualification for {flight} on {day}")),
    Rule("complement", Unit.ALWAYS_ON, tr_later("A seat for everyone who operates"),
         tr_later("{name} has no seat on {flight} on {day}")),
    Rule("needs_instructor", Unit.ALWAYS_ON, tr_later("Supervision by an instructor"),
         tr_later("{name} needs an instructor on {flight} on {day}")),
    Rule("incompatible", Unit.ALWAYS_ON, tr_later("Incompatible pairs"),
         tr_later("{name} must not fly with {other}, but both operate {flight} on {day}")),
    Rule("unknown", Unit.ALWAYS_ON, tr_later("Known flights and people"),
         tr_later("The imported roster puts {name} on {flight} on {day}, but the project lacks that flight or person")),
    Rule("end_at_base", Unit.SWITCH, tr_later("End the period at base"),
         tr_later("{name} ends the period at {place}, away from base")),
    Rule("end_within_reach", Unit.SWITCH, tr_later("End the period able to get home in time"),
         tr_later("{name} ends the period at {place} with no day left to get home")),
)
# fmt: on
