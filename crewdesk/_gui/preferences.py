"""What belongs to the user and not to a project: theme, language, recent files and the window's place."""

from __future__ import annotations

from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QSettings

from crewdesk._gui.language import LANGUAGES, system_language
from crewdesk._gui.theme import Mode
from crewdesk._store.folders import data_folder

if TYPE_CHECKING:
    from crewdesk._desk.data_check import Finding

_MOST_RECENT = 8


def open_settings() -> QSettings:
    return QSettings(str(data_folder() / "preferences.ini"), QSettings.Format.IniFormat)


def chosen_theme(settings: QSettings) -> Mode:
    return next((mode for mode in Mode if mode == settings.value("theme")), Mode.SYSTEM)


def chosen_language(settings: QSettings) -> str:
    return next((code for code in LANGUAGES if code == settings.value("language")), system_language())


def recent_projects(settings: QSettings) -> list[Path]:
    """Those that still exist, the latest first."""
    names: Any = settings.value("projects/recent", [])
    paths = [Path(name) for name in ([names] if isinstance(names, str) else names or [])]
    return [path for path in paths if path.is_file()]


def remember_project(settings: QSettings, path: Path) -> None:
    paths = dict.fromkeys([path.resolve(), *recent_projects(settings)])
    settings.setValue("projects/recent", [str(known) for known in paths][:_MOST_RECENT])


def findings_accepted(settings: QSettings, path: Path, findings: Iterable[Finding]) -> bool:
    """Whether the user has already chosen to generate that project in spite of all of these."""
    return _marks(findings) <= set(str(settings.value(f"findings/{_digest(path)}", "")).split())


def accept_findings(settings: QSettings, path: Path, findings: Iterable[Finding]) -> None:
    settings.setValue(f"findings/{_digest(path)}", " ".join(sorted(_marks(findings))))


def _marks(findings: Iterable[Finding]) -> set[str]:
    """A finding's flights, unlike its sentence, are the same in every language."""
    return {_digest((found.topic.name, found.flights or found.sentence)) for found in findings}


def _digest(value: object) -> str:
    return sha256(ascii(value).encode()).hexdigest()[:12]
