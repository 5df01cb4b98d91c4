"""The grid's keys for disruption and publishing, and finding the way back after an undo."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from crewdesk._desk import moves
from crewdesk._gui.disruption.repair_dialog import RepairDialog
from crewdesk._gui.session import Selection
from crewdesk._solve import process
from crewdesk._solve.contract import Solution
from tests.builders import MARCH, at, duty
from tests.gui.roster.airline import EARLY, airline, round_trip


@pytest.fixture
def repairs(qtbot, monkeypatch):
    """What each repair was asked for. It gives EARLY to C2, and is accepted."""
    asked = []

    def solve(project, options, *_):
        asked.append(options.repair)
        return Solution({"C2": (EARLY,)}, None, 0.0, 0, None, (), 0)

    def accept(dialog):
        qtbot.waitUntil(dialog.first.isEnabled)
        dialog.accept()
        return True

    monkeypatch.setattr(process, "solve_apart", solve)
    monkeypatch.setattr(RepairDialog, "exec", accept)
    return asked


def type_into_dialog(user, key, text=""):
    """Only the keyboard: the key that opens a dialog, some text where its focus starts, and Enter."""

    def type_it():
        dialog = QApplication.activeModalWidget()
        QTest.keyClicks(dialog.focusWidget(), text)
        QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)
        if dialog.isVisible():
            dialog.reject()

    user.press("Shift")
    QTimer.singleShot(0, user.page, type_it)
    QTest.keySequence(user.grid, key)


def test_k_reports_the_selected_days_sick_and_offers_the_repair(desk, repairs):
    user = desk(airline(C1=[EARLY]))
    user.session.select(Selection("C1", 1, 3))
    type_into_dialog(user, "K")
    (leave,) = user.saved().activities.values()
    assert (leave.crew, leave.start, leave.end) == ("C1", MARCH.midnight(1), MARCH.midnight(4))
    assert user.saved().lines == {"C2": (EARLY,)}


def test_c_cancels_the_selected_flight_and_on_request_its_way_back(desk):
    both_ways = duty(*(replace(flight, aircraft="TAIL") for flight in EARLY.operated))
    user = desk(airline(C1=[both_ways, round_trip(5, 9)]))
    user.click(("C1", 1))
    user.answer("C", lambda dialog: dialog.with_way_back.setChecked(True))
    assert set(user.saved().flights.values()) == set(round_trip(5, 9).operated)
    assert user.session.checker.totals().uncovered_seats == 0


def test_e_retimes_the_selected_flight_to_the_time_typed(desk):
    user = desk(airline(C1=[EARLY]))
    user.click(("C1", 1))
    type_into_dialog(user, "E", "5:45")
    moved = user.saved().line("C1")[0].legs[0].flight
    assert (moved.departure, moved.arrival) == (at(1, "5:45"), at(1, "6:45"))


def test_r_repairs_the_selected_days(desk, repairs):
    user = desk(airline(C1=[EARLY]))
    user.session.select(Selection("C1", 1, 2))
    user.press("R")
    assert (repairs[0].first_day, repairs[0].last_day) == (MARCH.date_of(1), MARCH.date_of(2))
    assert user.saved().lines == {"C2": (EARLY,)}


def test_the_key_for_publishing_freezes_the_roster(desk):
    user = desk(airline(C1=[EARLY]))
    user.press("Ctrl+Shift+P")
    assert [version.lines for version in user.saved().versions.values()] == [{"C1": (EARLY,)}]


def test_an_undo_out_of_sight_is_shown_and_named(qtbot, desk):
    user = desk(airline(C1=[round_trip(25, 9)]))
    edit = moves.move(user.session.checker, "C1", 25, 25, "C2")
    user.session.apply(edit)
    assert 25 not in user.grid.sheet.visible_days()
    with qtbot.waitSignal(user.session.notified) as said:
        user.session.undo_stack.undo()
    assert 25 in user.grid.sheet.visible_days()
    assert said.args == [f"Undone: {edit.label}"]
