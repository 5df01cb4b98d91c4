"""Copies of each project in the user's data folder, thinned out as they age."""

from __future__ import annotations

import hashlib
import os
import shutil
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING

from crewdesk._model.project import Project
from crewdesk._store.database import connected, explained, write_file
from crewdesk._store.folders import backup_folder
from crewdesk._store.loading import read_file

if TYPE_CHECKING:
    from crewdesk._store.project_file import ProjectFile

_TIME_FORMAT = "%Y%m%dT%H%M%S%fZ"
# Kept: the newest few, and the last one of each of the latest hours, days and months that have any.
_KEPT = {_TIME_FORMAT: 10, "%Y%m%d%H": 8, "%Y%m%d": 14, "%Y%m": 6}


@dataclass(frozen=True, slots=True)
class Backup:
    path: Path
    made: datetime  # With its zone.
    revision: str


def backups_of(path: Path) -> list[Backup]:
    """The backups of the project at `path`, newest first. The project itself may be damaged or gone."""
    found = []
    for file in _folder_for(path).glob("*.crewdesk"):
        made, _, revision = file.stem.partition("-")
        with suppress(ValueError):
            found.append(Backup(file, datetime.strptime(made, _TIME_FORMAT).replace(tzinfo=UTC), revision))
    return sorted(found, key=lambda backup: backup.made, reverse=True)


def make_backup(file: ProjectFile) -> Backup:
    """Copy the project as it is saved now, unless the newest backup is just that."""
    revision, earlier = file.saved_revision(), backups_of(file.path)
    if earlier and earlier[0].revision == revision:
        return earlier[0]
    backup = _next_backup(file.path, revision)
    with connected(file.path) as db, explained(backup.path):
        backup.path.parent.mkdir(parents=True, exist_ok=True)
        write_file(db, backup.path)
    _prune(backup, earlier)
    return backup


def set_aside(path: Path) -> None:
    """Keep the bytes of a file that is about to be overwritten and cannot be opened."""
    kept = _next_backup(path, "unreadable").path.with_suffix(".bin")
    with explained(kept):
        kept.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, kept)


def load_backup(backup: Backup) -> Project:
    with connected(backup.path) as db:
        return read_file(db, backup.path)


def _next_backup(path: Path, revision: str) -> Backup:
    now = datetime.now(UTC)
    return Backup(_folder_for(path) / f"{now:{_TIME_FORMAT}}-{revision}.crewdesk", now, revision)


def _folder_for(path: Path) -> Path:
    place = Path(path).resolve()
    digest = hashlib.sha256(os.fsencode(os.path.normcase(place))).hexdigest()
    return backup_folder() / f"{place.stem[:40]}-{digest[:10]}"


def _prune(newest: Backup, earlier: list[Backup]) -> None:
    kept: set[Backup] = set()
    for span, count in _KEPT.items():
        last_of_span: dict[str, Backup] = {}
        for backup in (newest, *earlier):
            last_of_span.setdefault(backup.made.strftime(span), backup)
        kept.update(list(last_of_span.values())[:count])
    for backup in set(earlier) - kept:
        with suppress(OSError):  # Another program may have it open; the next backup tries again.
            backup.path.unlink()
