"""Section 3.3: the days off that can follow the duties."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from crewdesk._model.clock import DAY
from crewdesk._rules.blocks import Block


@dataclass(frozen=True, slots=True)
class DayOff:
    """24 hours at a base."""

    airport: str
    start: int

    @property
    def end(self) -> int:
        return self.start + DAY


def day_off_after(block: Block) -> DayOff:
    """It starts where the duty or activity ends, once the rest is over."""
    return DayOff(block.destination, block.end + block.rest)


def enumerate_days_off(blocks: Iterable[Block], bases: Collection[str]) -> set[DayOff]:
    """One day off after each duty or activity that ends at a base, without repeats."""
    return {day_off_after(block) for block in blocks if block.destination in bases}
