"""Files that are not what they should be, and more than one program on the same file."""

import shutil
import sqlite3
from contextlib import closing

import pytest

from crewdesk._model.errors import ProjectFileError
from crewdesk._store import database, project_file
from crewdesk._store.database import DamagedProjectError
from crewdesk._store.project_file import ProjectFile, StaleProjectError
from tests.store.full_project import full_project
from tests.store.helpers import renaming, saved, sql


def assert_refused_untouched(path, cause, error=ProjectFileError):
    before = path.read_bytes()
    with pytest.raises(error, match=cause) as refusal:
        saved(path)
    assert path.name in str(refusal.value)
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("length", [0, 10, 99, 100, 4096, 50_000, -4096, -1])
def test_a_truncated_file(path, length):
    path.write_bytes(path.read_bytes()[:length])
    assert_refused_untouched(path, "cut short", DamagedProjectError)


def test_a_file_with_a_hole_in_it(path):
    content = path.read_bytes()
    path.write_bytes(content[:40_960] + bytes(4096) + content[45_056:])
    assert_refused_untouched(path, "damaged", DamagedProjectError)


@pytest.mark.parametrize("text", [b"Robert", b"CREATE TABLE"])
def test_a_file_with_a_garbled_byte(path, text):
    path.write_bytes(path.read_bytes().replace(text, b"\xff" + text[1:]))
    assert_refused_untouched(path, "damaged", DamagedProjectError)


@pytest.mark.parametrize(
    "meddling",
    [
        "UPDATE crew SET rank = 'admiral'",
        "UPDATE flights SET arrival = 'soon'",
        "UPDATE rules SET limits = '= 1'",
        "DELETE FROM flights",
        "DELETE FROM project",
        "DELETE FROM revision",
        "DROP TABLE pins",
        "ALTER TABLE crew DROP COLUMN base",
    ],
)
def test_a_file_spoilt_in_another_tool(path, meddling):
    sql(path, meddling)
    assert_refused_untouched(path, "damaged", DamagedProjectError)


def test_another_programs_database(path):
    path.unlink()
    sql(path, "PRAGMA journal_mode = WAL")
    sql(path, "CREATE TABLE flights (price)")
    assert_refused_untouched(path, "another program's database")


def test_a_file_that_is_no_database(path):
    path.write_text("flight,origin,destination\n", encoding="utf-8")
    assert_refused_untouched(path, "not a crewdesk project")


def test_a_file_from_a_newer_version(path):
    sql(path, "PRAGMA user_version = 999")
    assert_refused_untouched(path, "newer version")


def test_a_project_opened_twice_keeps_the_first_save_and_refuses_the_stale_one(path):
    first, second = ProjectFile.open(path), ProjectFile.open(path)
    first.save(renaming(first.load(), "First"))
    assert (first.changed_elsewhere(), second.changed_elsewhere()) == (False, True)
    with pytest.raises(StaleProjectError, match="another window or program"):
        second.save(renaming(full_project(), "Second"))
    assert saved(path).settings.name == "First"

    second.save(renaming(second.load(), "Second"))
    assert (first.changed_elsewhere(), second.changed_elsewhere()) == (True, False)
    assert first.load().settings.name == "Second"


def test_a_save_that_slips_in_at_the_last_moment_is_not_overwritten(path, monkeypatch):
    slow, quick = ProjectFile.open(path), ProjectFile.open(path)
    monkeypatch.setattr(slow, "_back_up", lambda: quick.save(renaming(full_project(), "Quick")))
    with pytest.raises(StaleProjectError):
        slow.save(renaming(full_project(), "Slow"))
    assert saved(path).settings.name == "Quick"


def test_a_change_by_another_tool_is_noticed(path):
    file = ProjectFile.open(path)
    sql(path, "UPDATE project SET name = 'By hand'")
    assert file.changed_elsewhere()
    assert file.load().settings.name == "By hand"


def test_a_copy_from_another_laptop_written_over_the_file_is_noticed(path, tmp_path):
    here, there = ProjectFile.open(path), ProjectFile.open(shutil.copy(path, tmp_path))
    here.save(renaming(full_project(), "Here"))
    there.save(renaming(full_project(), "There"))
    shutil.copyfile(there.path, path)
    with pytest.raises(StaleProjectError):
        here.save(renaming(full_project()))
    assert here.load().settings.name == "There"


def test_a_file_moved_away_while_open(path):
    file = ProjectFile.open(path)
    moved = path.rename(path.with_name("moved.crewdesk"))
    assert not file.changed_elsewhere()
    with pytest.raises(ProjectFileError, match="moved or renamed"):
        file.save(renaming(full_project()))
    assert not path.exists()
    assert saved(moved) == full_project()


def test_a_file_held_by_another_program(path, monkeypatch):
    monkeypatch.setattr(database, "_PATIENCE_SECONDS", 0.01)
    file = ProjectFile.open(path)
    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN EXCLUSIVE")
        assert not file.changed_elsewhere()
        with pytest.raises(ProjectFileError, match="in use by another program"):
            file.save(renaming(full_project()))
    file.save(renaming(full_project()))
    assert saved(path).settings.name == "Renamed"


def test_a_file_that_cannot_grow_reads_as_a_full_disk(path, monkeypatch):
    def write_without_growing(db, changes):
        db.execute("PRAGMA max_page_count = 1")
        write_changes(db, changes)

    write_changes = project_file.write_changes
    monkeypatch.setattr(project_file, "write_changes", write_without_growing)
    with pytest.raises(ProjectFileError, match="disk is full"):
        ProjectFile.open(path).save(renaming(full_project(), "x" * 100_000))
    assert saved(path) == full_project()
