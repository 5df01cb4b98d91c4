import shutil
from dataclasses import replace
from datetime import UTC, datetime, timedelta

from crewdesk._store import project_file
from crewdesk._store.backups import backups_of, load_backup, make_backup
from crewdesk._store.folders import backup_folder
from crewdesk._store.project_file import ProjectFile
from tests.store.full_project import full_project
from tests.store.helpers import renaming, saved


def names_in_backups(path):
    return [load_backup(backup).settings.name for backup in backups_of(path)]


def test_work_is_backed_up_before_it_starts_and_when_it_ends(path):
    with ProjectFile.open(path) as file:
        for name in ("First", "Second"):
            file.save(renaming(file.load(), name))
    assert names_in_backups(path) == ["Second", "Aérea Exemplo"]


def test_a_long_sitting_is_backed_up_as_it_goes(path, monkeypatch):
    monkeypatch.setattr(project_file, "_SECONDS_BETWEEN_BACKUPS", -1)
    file = ProjectFile.open(path)
    for name in ("First", "Second"):
        file.save(renaming(file.load(), name))
    assert names_in_backups(path) == ["First", "Aérea Exemplo"]


def test_only_looking_makes_no_backup_and_nothing_is_backed_up_twice(path):
    with ProjectFile.open(path) as file:
        file.load()
    assert backups_of(path) == []
    assert make_backup(file) == make_backup(file)
    assert len(backups_of(path)) == 1


def test_projects_of_the_same_name_keep_their_own_backups(path, tmp_path):
    make_backup(ProjectFile.open(path))
    assert backups_of(tmp_path / path.name) == []


def test_what_is_overwritten_stays_among_the_backups(path):
    ProjectFile.create(path, replace(full_project(), pins={}), overwrite=True)
    assert saved(path).pins == {}
    assert load_backup(backups_of(path)[0]) == full_project()


def test_a_backup_replaces_a_damaged_file_whose_bytes_are_kept(path):
    make_backup(ProjectFile.open(path))
    remains = path.read_bytes()[:5000]
    path.write_bytes(remains)
    ProjectFile.create(path, load_backup(backups_of(path)[0]), overwrite=True)
    assert saved(path) == full_project()
    assert [kept.read_bytes() for kept in backup_folder().glob("*/*.bin")] == [remains]


def test_old_backups_are_thinned_out(path):
    file = ProjectFile.open(path)
    first, now = make_backup(file), datetime.now(UTC)
    for hours in range(6, 24 * 300, 18):
        (first.path.parent / f"{now - timedelta(hours=hours):%Y%m%dT%H%M%S%fZ}-old.crewdesk").touch()
    file.save(renaming(full_project()))
    file.close()
    ages = [(now - backup.made).days for backup in backups_of(path)]
    assert load_backup(backups_of(path)[0]).settings.name == "Renamed"
    assert 14 <= len(ages) <= 25
    assert 110 < max(ages) < 190


def test_a_backup_that_fails_does_not_stop_the_save(path, crewdesk_home, caplog):
    shutil.rmtree(crewdesk_home)
    crewdesk_home.write_text("a file where the folder should be", encoding="utf-8")
    ProjectFile.open(path).save(renaming(full_project()))
    assert saved(path).settings.name == "Renamed"
    assert "No backup was made" in caplog.text
