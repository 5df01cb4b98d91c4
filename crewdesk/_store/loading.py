"""A whole project from a file of any format so far, leaving the file as it is."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path

from sqlite_utils import Database

from crewdesk._model.project import Project
from crewdesk._store.database import check_whole, damaged, in_memory
from crewdesk._store.migrations import format_of, migrate, newest_format
from crewdesk._store.tables import read_project


def read_file(db: Database, path: Path) -> Project:
    try:
        with db.atomic():  # Another program's save comes wholly before this or wholly after.
            check_whole(db, path)
            if format_of(db) == newest_format():
                return read_project(db)
            with closing(in_memory(db)) as copy:
                migrate(copy)
                return read_project(copy)
    except (ValueError, TypeError, LookupError, AttributeError) as error:  # A cell that crewdesk did not write.
        raise damaged(path) from error
