import multiprocessing
import time

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget
from shiboken6 import delete, isValid

from crewdesk._desk import days
from crewdesk._desk.versions import publish
from crewdesk._gui import generating
from crewdesk._gui.disruption.repair_dialog import RepairDialog
from crewdesk._gui.generating import Generator, OptionsDialog, PublishedRosterQuestion
from crewdesk._model.edits import Draft
from crewdesk._rules.checker import Checker
from crewdesk._solve import process
from crewdesk._solve.contract import Method, Options, Progress, Solution
from crewdesk._store.project_file import ProjectFile
from tests.builders import person
from tests.desk.airline import airline, flights, morning

LINES = {"A": (morning(0),), "B": (morning(1),)}


@pytest.fixture
def session(open_session):
    return open_session(airline(*flights(morning(0), morning(1))))


@pytest.fixture
def window(qtbot):
    window = QWidget()
    window.show()
    yield window
    if isValid(window):
        window.close()


@pytest.fixture
def generator(session, window):
    generator = Generator(session, window)
    yield generator
    generator.shut_down()


@pytest.fixture
def endless(monkeypatch):
    """A solver that floods the window with progress until it is stopped."""

    def solve(project, options, on_progress, should_stop):
        while not should_stop():
            on_progress(Progress(0.1, 1.0, lines=LINES))
            solve.reports += 1
            time.sleep(0.001)
        return Solution(LINES, Checker(project.with_lines(LINES)).totals(), 0.1, 0, -5.0, (), 0)

    solve.reports = 0
    monkeypatch.setattr(process, "solve_apart", solve)
    return solve


def finish(qtbot, generator):
    qtbot.waitUntil(lambda: not generator.running, timeout=30_000)


def test_a_generated_roster_is_saved_as_one_undo_step(qtbot, session, generator):
    generator.start(Options(Method.HEURISTIC))
    assert session.solving
    finish(qtbot, generator)
    assert (session.solving, session.checker.totals().uncovered_seats) == (False, 0)
    assert session.file.load() == session.project
    session.undo_stack.undo()
    assert (session.project.lines, session.undo_stack.canUndo()) == ({}, False)


def test_previews_change_nothing_and_stop_keeps_the_best(qtbot, session, generator, endless):
    generator.start()
    qtbot.waitUntil(lambda: session.preview is not None and endless.reports > 40)
    assert (session.preview.project.lines, session.project.lines) == (LINES, {})
    assert len(session.progress) < endless.reports
    generator.stop()
    finish(qtbot, generator)
    assert (session.project.lines, session.preview, session.lower_bound) == (LINES, None, -5.0)


def test_a_roster_as_good_as_the_result_stays(qtbot, open_session, window, endless):
    session = open_session(airline(A=[morning(0), morning(1)]))
    generator = Generator(session, window)
    generator.start()
    generator.stop()
    finish(qtbot, generator)
    assert (list(session.project.lines), session.undo_stack.count()) == (["A"], 0)


def test_a_result_for_data_that_has_changed_is_dropped(qtbot, session, generator, endless, messages):
    generator.start()
    session.apply(days.place_days_off(session.checker, "A", 0, 0))
    finish(qtbot, generator)
    assert (session.project.lines, session.lower_bound) == ({}, None)
    assert "changed during the run" in messages[-1]


def test_a_worker_that_dies_gives_a_message_and_loses_nothing(qtbot, session, generator, messages):
    before, others = session.project.copy(), set(multiprocessing.active_children())
    generator.start()
    qtbot.waitUntil(lambda: bool(set(multiprocessing.active_children()) - others), timeout=30_000)
    [worker] = set(multiprocessing.active_children()) - others
    worker.kill()
    finish(qtbot, generator)
    assert "stopped unexpectedly" in messages[-1]
    assert (session.project, session.solving) == (before, False)


def test_an_unexpected_error_is_a_message_too(qtbot, generator, messages, monkeypatch):
    monkeypatch.setattr(process, "solve_apart", lambda *_: 1 / 0)
    generator.start()
    finish(qtbot, generator)
    assert "ZeroDivisionError" in messages[-1]


@pytest.mark.parametrize("end", [QWidget.close, delete])
def test_no_run_outlives_its_window(qtbot, session, window, generator, endless, end):
    generator.start()
    qtbot.waitUntil(lambda: endless.reports > 0)
    end(window)
    reports = endless.reports
    qtbot.wait(30)
    assert (endless.reports, session.solving, session.project.lines) == (reports, False, {})


def test_nothing_runs_if_the_data_check_is_declined(session, generator, monkeypatch):
    monkeypatch.setattr("crewdesk._gui.importing.confirm_data", lambda *_: False)
    generator.start()
    assert not (generator.running or session.solving)


def test_the_options_reach_the_solver(qtbot, generator, monkeypatch):
    def fill(dialog):
        dialog.method.set_value(Method.EXACT_CW)
        dialog.time_limit.setValue(30)
        dialog.seed.setValue(7)
        return True

    started = []
    monkeypatch.setattr(OptionsDialog, "exec", fill)
    monkeypatch.setattr(generating.Generator, "start", lambda _, options: started.append(options))
    generator.start_with_options()
    assert started == [Options(Method.EXACT_CW, 30, seed=7)]


def test_a_result_that_another_program_overtakes_leaves_no_bound(qtbot, session, generator, endless, messages):
    generator.start()
    with ProjectFile.open(session.file.path) as other:
        other.save(Draft(other.load()).put(person("NEW")).edit(""))
    generator.stop()
    finish(qtbot, generator)
    assert "changed this project first" in messages[-1]
    assert (session.project.lines, session.lower_bound) == ({}, None)


@pytest.fixture
def published(session):
    session.apply(Draft(session.project).set_roster(LINES).edit(""))
    session.apply(publish(session.project))


@pytest.mark.usefixtures("published", "endless")
@pytest.mark.parametrize("agreed", [True, False])
def test_generating_over_a_publication_asks_first(generator, messages, agreed):
    messages.answer = agreed
    generator.start()
    assert "past days included" in messages[0]
    assert generator.running is agreed


@pytest.mark.usefixtures("published", "endless")
def test_enter_at_that_question_opens_the_repair_instead(qtbot, session, generator, monkeypatch):
    def press_enter(question):
        question.show()
        qtbot.keyClick(question.focusWidget(), Qt.Key.Key_Return)
        return question.result()

    repairs = []
    monkeypatch.setattr(PublishedRosterQuestion, "exec", press_enter)
    monkeypatch.setattr(RepairDialog, "exec", lambda dialog: repairs.append(dialog.reject()))
    generator.start()
    assert (len(repairs), generator.running, session.project.lines) == (1, False, LINES)
