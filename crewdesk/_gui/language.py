"""English and Brazilian Portuguese, through Qt's translators and locales."""

from __future__ import annotations

import re
from datetime import date
from typing import Any

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from crewdesk._gui.editors import date_format, qt_date
from crewdesk._model.phrasebook import Phrasebook, day_and_month, read_catalogue
from crewdesk._model.resources import resource
from crewdesk._model.text import Language, use_language

LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)"}  # Each in its own words.

_translators: list[QTranslator] = []


class QtLanguage(Language):
    def __init__(self, code: str) -> None:
        self._code, self._locale, self._date_format = code, QLocale(), date_format()
        self._texts: dict[str, str] = {}

    def translate(self, text: str) -> str:
        if text not in self._texts:
            self._texts[text] = QCoreApplication.translate("crewdesk", text)
        return self._texts[text]

    def day(self, day: date) -> str:
        return day_and_month(day.day, self._locale.monthName(day.month))

    def date(self, day: date) -> str:
        return self._locale.toString(qt_date(day), self._date_format)

    def number(self, value: float, decimals: int) -> str:
        return self._locale.toString(float(value), "f", decimals)

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process gets the same texts without Qt."""
        catalogue, locale = resource("translations", f"crewdesk_{self._code}.ts"), self._locale
        texts = read_catalogue(catalogue) if catalogue.is_file() else {}
        months = tuple(locale.monthName(month) for month in range(1, 13))
        pattern = re.sub("d+|M+|y+", lambda part: {"d": "%d", "M": "%m", "y": "%Y"}[part[0][0]], self._date_format)
        return Phrasebook, (texts, months, pattern, locale.decimalPoint(), locale.groupSeparator())


def system_language() -> str:
    return "pt_BR" if QLocale.system().language() == QLocale.Language.Portuguese else "en"


def install(code: str) -> None:
    """Texts made from now on are in that language. Those already on screen stay as they are."""
    QLocale.setDefault(_locale_for(code))
    while _translators:
        QCoreApplication.removeTranslator(_translators.pop())
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in (("qtbase", qt_folder), ("crewdesk", str(resource("translations")))):
        translator = QTranslator()
        if translator.load(f"{name}_{code}.qm", folder):
            QCoreApplication.installTranslator(translator)
            _translators.append(translator)
    use_language(QtLanguage(code))


def _locale_for(code: str) -> QLocale:
    system = QLocale.system()
    if code == "en":
        return system if system.language() == QLocale.Language.English else QLocale("en_GB")
    return QLocale(code)
