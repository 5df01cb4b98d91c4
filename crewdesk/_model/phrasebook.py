"""A language that needs no Qt, so that it can travel to a solver's process."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from crewdesk._model.text import Language, tr


@dataclass(frozen=True)
class Phrasebook(Language):
    texts: Mapping[str, str]
    months: tuple[str, ...]
    date_pattern: str  # For strftime.
    decimal_mark: str
    group_mark: str

    def translate(self, text: str) -> str:
        return self.texts.get(text) or text

    def day(self, day: date) -> str:
        return day_and_month(day.day, self.months[day.month - 1])

    def date(self, day: date) -> str:
        return day.strftime(self.date_pattern)

    def number(self, value: float, decimals: int) -> str:
        return super().number(value, decimals).translate({ord("."): self.decimal_mark, ord(","): self.group_mark})


def day_and_month(day: int, month: str) -> str:
    return tr("{day} {month}", day=day, month=month)


def read_catalogue(path: Path) -> dict[str, str]:
    """Each text of a Qt Linguist file with its translation, which is empty while it is unfinished."""
    from xml.etree import ElementTree

    texts = {}
    for message in ElementTree.parse(path).iter("message"):
        unfinished = message.find("translation[@type='unfinished']") is not None
        texts[message.findtext("source", "")] = "" if unfinished else message.findtext("translation", "")
    return texts
