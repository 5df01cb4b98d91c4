"""Time. An instant is whole minutes since 1970 in UTC; local time is always derived from it."""

from __future__ import annotations

import re
from bisect import bisect_right
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from functools import cached_property, lru_cache
from zoneinfo import ZoneInfo

from crewdesk._model.errors import InputError
from crewdesk._model.text import tr

HOUR = 60
DAY = 24 * HOUR
LONGEST_PERIOD_DAYS = 62
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def to_instant(moment: datetime) -> int:
    return int(moment.timestamp()) // 60


def to_local(instant: int, zone: str) -> datetime:
    # Not `fromtimestamp`, which Windows refuses for a mistyped year.
    return (_EPOCH + timedelta(minutes=instant)).astimezone(ZoneInfo(zone))


@lru_cache(maxsize=1 << 16)
def local_instant(day: date, minute: int, zone: str) -> int:
    """When the clocks of `zone` show `minute` past the midnight that starts `day`."""
    return to_instant(datetime.combine(day, time(), ZoneInfo(zone)) + timedelta(minutes=minute))


def duration_text(minutes: int) -> str:
    hours, rest = divmod(abs(minutes), HOUR)
    return f"{'-' if minutes < 0 else ''}{hours}:{rest:02}"


def parse_duration(text: str) -> int:
    match = re.fullmatch(r"([0-9]{1,5}):([0-5][0-9])", text.strip())
    if not match:
        raise InputError(tr("“{text}” is not a duration. Write hours and minutes, such as 9:30.", text=text))
    return int(match[1]) * HOUR + int(match[2])


@dataclass(frozen=True)
class Period:
    """The dates being rostered. A `day` is an index into them, from 0."""

    first_day: date
    last_day: date
    timezone: str

    @cached_property
    def days(self) -> int:
        return (self.last_day - self.first_day).days + 1

    @cached_property
    def _midnights(self) -> list[int]:
        return [local_instant(self.date_of(day), 0, self.timezone) for day in range(self.days + 1)]

    @property
    def start(self) -> int:
        return self._midnights[0]

    @property
    def end(self) -> int:
        return self._midnights[-1]

    def date_of(self, day: int) -> date:
        return self.first_day + timedelta(day)

    def index_of(self, day: date) -> int:
        return (day - self.first_day).days

    def midnight(self, day: int) -> int:
        """The instant at which `day` starts; it may lie outside the period."""
        if 0 <= day <= self.days:
            return self._midnights[day]
        return local_instant(self.date_of(day), 0, self.timezone)

    def day_of(self, instant: int) -> int:
        """The day of `instant`, held to the period."""
        return min(max(bisect_right(self._midnights, instant) - 1, 0), self.days - 1)

    def true_day_of(self, instant: int) -> int:
        """The day of `instant`: negative before the period, `days` or more after it."""
        return self.index_of(to_local(instant, self.timezone).date())
