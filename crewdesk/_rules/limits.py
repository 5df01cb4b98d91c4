"""A rule set's values, validated and typed. None means that the rule is off."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from crewdesk._model.clock import duration_text, parse_duration
from crewdesk._model.errors import InputError
from crewdesk._model.schedule import AircraftType
from crewdesk._model.settings import RuleSet
from crewdesk._model.text import tr
from crewdesk._rules.vocabulary import RULES, Rule, Unit

CABIN = "cabin"  # [rules.cabin] overrides [rules] for cabin crew.
AIRCRAFT = "aircraft"  # [rules.aircraft.X] overrides it on a category or a type of aircraft.
BY_AIRCRAFT = (
    "max_flight_time_per_duty",
    "max_landings",
    "max_flight_time_per_month",
    "max_flight_time_per_quarter",
    "max_flight_time_per_year",
)


@dataclass(frozen=True)
class Limits:
    report: int = 0
    release: int = 0
    release_international: int | None = None
    min_connection: int = 0
    min_connection_aircraft_change: int | None = None
    max_connection: int | None = None
    max_aircraft_changes: int | None = None
    max_duty: int | None = None
    max_duty_international: int | None = None
    max_flight_time_per_duty: int | None = None
    max_flight_time_international: int | None = None
    max_landings: int | None = None
    max_landings_international: int | None = None
    min_rest: int = 0
    rest_after_long_duty: tuple[tuple[int, int], ...] = ()  # (duty over this long, rest)
    one_duty_per_day: bool = False
    max_days_away: int | None = None
    max_days_without_day_off: int | None = None
    min_days_off: int = 0
    days_off_by_month: bool = False
    max_flight_time_per_month: int | None = None
    max_flight_time_per_quarter: int | None = None
    max_flight_time_per_year: int | None = None
    max_work_per_week: int | None = None
    max_work_per_month: int | None = None
    end_at_base: bool = False
    end_within_reach: bool = False

    def rest_after(self, length: int) -> int:
        return max([self.min_rest, *(rest for over, rest in self.rest_after_long_duty if length > over)])


def limits_of(rules: RuleSet, *, cabin: bool = False, aircraft: AircraftType | None = None) -> Limits:
    """The limits for pilots or cabin crew, on one type of aircraft if given."""
    values = {key: value for key, value in rules.values.items() if key not in (CABIN, AIRCRAFT)}
    if aircraft:
        for name in (aircraft.category, aircraft.code):
            values |= rules.values.get(AIRCRAFT, {}).get(name, {})
    if cabin:
        values |= rules.values.get(CABIN, {})
    return Limits(**{key: parse_setting(key, value) for key, value in values.items()})


def parse_setting(key: str, value: Any) -> Any:
    rule = RULES.get(key)
    if rule is None or rule.unit is Unit.ALWAYS_ON:
        guess = get_close_matches(key, RULES, 1)
        hint = " " + tr("Did you mean “{key}”?", key=guess[0]) if guess else ""
        raise InputError(tr("There is no rule called “{key}”.", key=key) + hint)
    if rule.unit is Unit.SWITCH:
        if not isinstance(value, bool):
            raise InputError(tr("The rule “{key}” must be true or false.", key=key))
        return value
    if rule.unit is Unit.REST_BANDS:
        return tuple(_rest_band(rule, band) for band in value)
    return _amount(rule, value)


def _rest_band(rule: Rule, band: Mapping[str, Any]) -> tuple[int, int]:
    return _amount(rule, band["over"]), _amount(rule, band["rest"])


def _amount(rule: Rule, value: Any) -> int:
    amount = parse_duration(value) if isinstance(value, str) and rule.unit is not Unit.COUNT else value
    if type(amount) is not int or not rule.least <= amount <= rule.most:
        show = str if rule.unit is Unit.COUNT else duration_text
        raise InputError(
            tr(
                "The rule “{key}” cannot be {value}. It must lie between {least} and {most}.",
                key=rule.key, value=value, least=show(rule.least), most=show(rule.most),
            )
        )  # fmt: skip
    return amount
