"""The people, their calendars and their wishes."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from crewdesk._model.schedule import Seat


class Rank(StrEnum):
    CAPTAIN = "captain"
    FIRST_OFFICER = "first_officer"
    INSTRUCTOR = "instructor"
    CABIN = "cabin"

    @property
    def seats(self) -> tuple[Seat, ...]:
        return _SEATS[self]


_SEATS = {
    Rank.CAPTAIN: (Seat.CAPTAIN,),
    Rank.FIRST_OFFICER: (Seat.FIRST_OFFICER,),
    Rank.INSTRUCTOR: (Seat.CAPTAIN, Seat.FIRST_OFFICER),
    Rank.CABIN: (Seat.CABIN,),
}


class ActivityKind(StrEnum):
    VACATION = "vacation"
    MEDICAL_LEAVE = "medical_leave"
    TRAINING = "training"
    RESERVE = "reserve"
    STANDBY = "standby"
    AIRPORT_STANDBY = "airport_standby"
    MEETING = "meeting"

    @property
    def is_leave(self) -> bool:
        return self in (ActivityKind.VACATION, ActivityKind.MEDICAL_LEAVE)


class RequestKind(StrEnum):
    OFF = "off"
    FLIGHT = "flight"


@dataclass(frozen=True, slots=True)
class Qualification:
    code: str
    expires: date | None = None  # Valid to the end of this date.


@dataclass(frozen=True, slots=True)
class CrewMember:
    id: str
    name: str
    rank: Rank
    base: str
    seniority: float = 1.0
    qualifications: frozenset[Qualification] = frozenset()
    needs_instructor: bool = False
    start_airport: str = ""  # Empty: the base.

    @property
    def key(self) -> str:
        return self.id

    @property
    def starts_at(self) -> str:
        return self.start_airport or self.base


@dataclass(frozen=True, slots=True)
class Activity:
    """Leave or ground work. No solver moves it."""

    crew: str
    kind: ActivityKind
    start: int
    end: int
    airport: str = ""  # Empty: the person's base.
    credit: int = 0

    @property
    def key(self) -> tuple[str, int, ActivityKind]:
        return self.crew, self.start, self.kind


@dataclass(frozen=True, slots=True)
class Request:
    crew: str
    kind: RequestKind
    date: date
    flight: str = ""

    @property
    def key(self) -> tuple[str, object, RequestKind, str]:
        return self.crew, self.date, self.kind, self.flight


@dataclass(frozen=True, slots=True)
class Incompatibility:
    """Two people who must not operate a leg together."""

    crew: str
    other: str

    @property
    def key(self) -> tuple[str, str]:
        return min(self.crew, self.other), max(self.crew, self.other)
