import sqlite3
from contextlib import closing
from dataclasses import replace

from crewdesk._model.edits import Draft
from crewdesk._store.project_file import ProjectFile


def saved(path):
    return ProjectFile.open(path).load()


def renaming(project, name="Renamed"):
    return Draft(project).set_settings(replace(project.settings, name=name)).edit("Rename")


def sql(path, statement):
    """What another tool would do to the file."""
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()
