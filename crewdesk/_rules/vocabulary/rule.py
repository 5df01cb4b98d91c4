"""What is known about a rule apart from its value."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto


class Unit(Enum):
    DURATION = auto()  # "9:30"
    COUNT = auto()
    SWITCH = auto()
    SHARE = auto()  # "1/3"
    HOURS = auto()  # A band of the day: "22:00-08:00"
    ZONE = auto()  # "America/Sao_Paulo"
    ROWS = auto()  # A list of tables of durations, with the rule's `columns`.
    BY_REPORT = auto()  # For each report time, a duration for 1, 2, ... sectors. The last one holds for more.
    ALWAYS_ON = auto()  # Has no setting.


@dataclass(frozen=True)
class Rule:
    key: str
    unit: Unit
    title: str
    wording: str = ""  # Placeholders: {name}, {day}, {value}, {limit}, and any fact that the check adds.
    least: int = 0  # A setting outside this range is refused as absurd.
    most: int = 0
    meaning: str = ""  # What the title leaves unsaid.
    needs: tuple[str, ...] = ()  # Rules without which it cannot work.
    columns: tuple[tuple[str, str], ...] = ()  # Key and heading.
    margin: str = ""  # The planning margin that tightens it.
    one_day_wording: str = ""  # Where {earlier} is {day}.
