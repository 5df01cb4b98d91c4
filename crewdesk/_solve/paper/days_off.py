"""Section 3.3: the days off that can follow the duties."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from crewdesk._model.clock import DAY
from crewdesk._rules.blocks import Block


@dataclass(frozen=True, slots=True, order=True)
class DayOff:
    """24 hours at a base."""

    airport: str
    start: int

    @property
    def end(self) -> int:
        return self.start + DAY


def enumerate_days_off(blocks: Iterable[Block], bases: Collection[str]) -> list[DayOff]:
    """A day off after the rest of each duty or activity that ends at a base, in order and without repeats."""
    return sorted({DayOff(block.destination, block.end + block.rest) for block in blocks if block.destination in bases})


def first_day_off(days_off: Sequence[DayOff], base: str, rested_from: int) -> DayOff | None:
    """The earliest of `days_off` that someone of this base can take."""
    index = bisect_left(days_off, DayOff(base, rested_from))
    return days_off[index] if index < len(days_off) and days_off[index].airport == base else None
