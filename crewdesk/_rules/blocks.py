"""A block is anything that fills a person's time: a flight duty, ground work or leave."""

from __future__ import annotations

from dataclasses import dataclass

from crewdesk._model.crew import Activity
from crewdesk._model.roster import Duty
from crewdesk._rules.findings import Violation


@dataclass(slots=True)
class Block:
    """Measured for one person, and shared through a cache: treat it as read-only."""

    start: int  # Report, for a flight duty.
    end: int  # Release.
    origin: str
    destination: str
    day: int  # Negative in history.
    last_day: int  # Differs from `day` only for leave.
    rest: int = 0  # Owed after it.
    credit: int = 0
    duty: Duty | None = None
    activity: Activity | None = None
    is_leave: bool = False
    flight_time: int = 0
    landings: int = 0
    deadheads: int = 0
    aircraft_changes: int = 0
    aircraft_types: frozenset[str] = frozenset()  # Of the operated legs.
    meals: float = 0.0
    idle: float = 0.0
    violations: tuple[Violation, ...] = ()  # Of the rules that concern one duty alone.
