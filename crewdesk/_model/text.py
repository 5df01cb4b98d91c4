"""Wording for people. English by default; the window installs its language and locale here."""

from __future__ import annotations

from datetime import date


class Language:
    """English. A subclass supplies another catalogue and locale."""

    def translate(self, text: str) -> str:
        return text

    def day(self, day: date) -> str:
        return f"{day.day} {day:%B}"

    def date(self, day: date) -> str:
        return day.isoformat()

    def number(self, value: float, decimals: int) -> str:
        return f"{value:,.{decimals}f}"


_language = Language()


def use_language(language: Language) -> None:
    global _language
    _language = language


def current_language() -> Language:
    """It can be pickled, for `use_language` in another process."""
    return _language


def tr(text: str, /, **facts: object) -> str:
    """Translate `text`, then fill its {placeholders}."""
    translated = _language.translate(text)
    return translated.format(**facts) if facts else translated


def tr_count(count: int, one: str, many: str, /, **facts: object) -> str:
    """Like `tr`, in the singular or the plural; {count} is filled in."""
    return tr(one if count == 1 else many, count=count, **facts)


def tr_later(text: str, /) -> str:
    """Mark a constant for the catalogue. Pass it to `tr` when it is shown."""
    return text


def day_text(day: date) -> str:
    """A date within a sentence, such as "2 March"."""
    return _language.day(day)


def date_text(day: date) -> str:
    """A date with its year, as a table shows it."""
    return _language.date(day)


def number_text(value: float, decimals: int = 0) -> str:
    return _language.number(value, decimals)


def money_text(amount: float, currency: str = "", decimals: int = 2, *, signed: bool = False) -> str:
    rounded = round(amount, decimals)
    sign = "−" if rounded < 0 else "+" if signed else ""
    return sign + f"{currency} {number_text(abs(rounded), decimals)}".strip()
