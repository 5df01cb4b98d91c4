"""What people did before the period, for the rules that look back."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from crewdesk._model.crew import Activity
from crewdesk._model.roster import Line


@dataclass(frozen=True, slots=True)
class History:
    """Everything one person did from `since` up to the period."""

    crew: str
    since: date
    duties: Line = ()
    activities: tuple[Activity, ...] = ()
    days_off_owed: int = 0  # Days off that the last period counted on, after its last assignment.

    @property
    def key(self) -> str:
        return self.crew


@dataclass(frozen=True, slots=True)
class LoggedHours:
    """Totals without their duties: opening hours, old months, or flying for someone else.

    Nothing says where in the span they lie, so a window that touches the span counts them in full.
    """

    crew: str
    first_day: date
    last_day: date
    flight_time: int = 0
    work_time: int = 0
    elsewhere: bool = False

    @property
    def key(self) -> tuple[str, date, date, bool]:
        return self.crew, self.first_day, self.last_day, self.elsewhere
