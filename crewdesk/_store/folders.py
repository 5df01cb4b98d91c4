"""The user's own folders. With $CREWDESK_HOME set, all of them lie under it. Whoever writes there creates them."""

from __future__ import annotations

import os
from pathlib import Path

import platformdirs

_APP = "crewdesk"


def data_folder() -> Path:
    return _home() or platformdirs.user_data_path(_APP, appauthor=False)


def log_folder() -> Path:
    home = _home()
    return home / "logs" if home else platformdirs.user_log_path(_APP, appauthor=False)


def backup_folder() -> Path:
    return data_folder() / "backups"


def documents_folder() -> Path:
    """Where a new project goes unless the user picks another place."""
    home = _home()
    return home / "documents" if home else platformdirs.user_documents_path()


def _home() -> Path | None:
    home = os.environ.get("CREWDESK_HOME")
    return Path(home).absolute() if home else None
