import sqlite3
from contextlib import contextmanager

import pytest

from crewdesk._desk.days import pin_cells
from crewdesk._gui.session import Selection
from crewdesk._model.edits import Draft
from crewdesk._solve.contract import Progress
from crewdesk._store import project_file
from crewdesk._store.project_file import ProjectFile
from tests.builders import duty, flight, person, project

OUT = flight(0, "HUB", "OUT", "8:00", "9:00")


def airline():
    return project(OUT, person("C1"), person("C2"))


def assigning(session):
    return Draft(session.project).set_line("C1", [duty(OUT)]).edit("Assign")


@contextmanager
def full_disk():
    def refuse(*_):
        error = sqlite3.OperationalError("database or disk is full")
        error.sqlite_errorcode = sqlite3.SQLITE_FULL
        raise error

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(project_file, "write_changes", refuse)
        yield


def test_an_edit_is_saved_checked_and_undone(open_session):
    session = open_session(airline())
    assert session.apply(assigning(session))
    assert (session.file.load().lines, session.checker.open_seats) == ({"C1": (duty(OUT),)}, {})
    session.undo_stack.undo()
    assert session.file.load() == session.project == airline()
    assert list(session.checker.open_seats) == [OUT.key]


def test_an_edit_that_cannot_be_saved_changes_nothing(open_session, messages):
    session = open_session(airline())
    with full_disk():
        assert not session.apply(assigning(session))
    assert "the disk is full" in messages[0]
    assert session.file.load() == session.project == airline()
    assert (session.undo_stack.count(), session.checker.totals().uncovered_seats) == (0, 1)


def test_an_undo_that_cannot_be_saved_can_be_tried_again(qtbot, open_session, messages):
    session = open_session(airline())
    session.apply(assigning(session))
    with full_disk():
        session.undo_stack.undo()
        qtbot.waitUntil(lambda: bool(messages))
    assert session.project.lines
    session.undo_stack.undo()
    assert session.file.load() == session.project == airline()


def test_another_programs_change_is_not_overwritten(open_session, messages):
    session = open_session(airline())
    with ProjectFile.open(session.file.path) as other:
        other.save(Draft(other.load()).put(person("C3")).edit(""))
    assert not session.apply(assigning(session))
    assert "changed this project first" in messages[0]
    assert ("C3" in session.project.crew, session.project.lines) == (True, {})


def test_the_bound_outlives_a_move_but_not_a_change_of_data(open_session):
    session = open_session(airline())
    session.end_solve(100.0)
    session.apply(assigning(session))
    assert session.lower_bound == 100.0
    session.apply(Draft(session.project).put(person("C3")).edit(""))
    assert session.lower_bound is None


def test_the_bound_and_its_chart_go_when_a_pinned_cell_is_changed_by_hand(open_session):
    session = open_session(airline())
    session.apply(pin_cells(session.checker, "C1", 0, 0))
    session.report_progress(Progress(1.0, 120.0, 100.0))
    session.end_solve(100.0)
    session.apply(Draft(session.project).set_line("C2", [duty(OUT)]).edit(""))
    assert (session.lower_bound, len(session.progress)) == (100.0, 1)
    session.apply(assigning(session))
    assert (session.lower_bound, session.progress) == (None, [])


def test_the_selection_lets_go_of_someone_who_is_deleted(open_session):
    session = open_session(airline())
    session.select(Selection("C2", 0, 0))
    session.apply(Draft(session.project).remove(person("C2")).edit(""))
    assert session.selection == Selection()
