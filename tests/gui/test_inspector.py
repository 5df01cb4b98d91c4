from dataclasses import replace
from functools import partial

import pytest
from PySide6.QtCore import Qt

from crewdesk._desk import moves
from crewdesk._gui.inspector import Inspector
from crewdesk._gui.session import Selection
from crewdesk._model.schedule import Airport
from tests.builders import flight, person
from tests.desk.airline import airline, evening, flights, homeward, morning, outward


@pytest.fixture
def inspect(open_widget):
    return partial(open_widget, Inspector, size=(320, 900))


def wait_for(qtbot, view, words):
    qtbot.waitUntil(lambda: any(words in entry.words for entry in view.entries))


def click(qtbot, view, words):
    wait_for(qtbot, view, words)
    row = next(row for row, entry in enumerate(view.entries) if words in entry.words)
    middle = view.visualRect(view.model().index(row)).center()
    qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=middle)


def test_a_cell_shows_its_legs_rest_limits_and_cost(qtbot, inspect):
    session, inspector = inspect(airline(A=[outward(1), homeward(2)]))
    session.select(Selection("A", 1, 1))
    wait_for(qtbot, inspector.details, "Report at HUB · 13:30")
    shown = [entry.words for entry in inspector.details.entries]
    assert inspector.title.text() == "Invented A"
    assert {
        "THUB1400  HUB–FAR · 14:00–16:00",
        "Release at FAR · 16:30 · On duty 3:00, flying 2:00",
        "Rest owed · 12:00 · Until 04:30 on 3 March",
        "Longest duty · 3:00 / 9:00 · 6:00 left",
        "Shortest rest · 17:00 / 12:00 · 5:00 above the minimum",
        "Hotels · 100.00",
    } <= set(shown)


def test_money_and_penalties_are_summed_apart(qtbot, inspect):
    _, inspector = inspect(airline(*flights(morning(5)), A=[outward(1), homeward(2)]))
    wait_for(qtbot, inspector.details, "Cost · 100.00")
    wait_for(qtbot, inspector.details, "Penalties (not paid out) · 20,000.00")


def test_violations_before_there_is_a_roster_are_explained(qtbot, inspect):
    _, inspector = inspect(airline(replace(person("X"), start_airport="FAR"), *flights(homeward(0))))
    wait_for(qtbot, inspector.problems, "There is no roster yet.")


def test_times_follow_the_clock(qtbot, inspect):
    session, inspector = inspect(airline(Airport("HUB", "America/Sao_Paulo"), A=[morning(1)]))
    session.select(Selection("A", 1, 1))
    wait_for(qtbot, inspector.details, "Report at HUB · 03:30")
    session.set_use_utc(True)
    wait_for(qtbot, inspector.details, "Report at HUB · 06:30")


def test_a_click_on_a_problem_goes_there_and_mending_it_clears_the_list(qtbot, inspect):
    session, inspector = inspect(airline(A=[evening(1), morning(2)]))
    with qtbot.waitSignal(session.reveal_requested) as revealed:
        click(qtbot, inspector.problems, "Invented A rests 8:30 between 2 March and 3 March")
    assert (revealed.args, session.selection) == (["A", 2], Selection("A", 2, 2))
    session.apply(moves.move(session.checker, "A", 2, 2, "B"))
    wait_for(qtbot, inspector.problems, "No rule is broken")


def test_an_open_seat_says_why_and_one_click_fills_it(qtbot, inspect):
    session, inspector = inspect(airline(*flights(morning(2)), A=[evening(1)]))
    click(qtbot, inspector.problems, "Invented B could take it")
    inspector.show_candidates()
    wait_for(qtbot, inspector.candidates, "Invented A rests 8:30")
    click(qtbot, inspector.candidates, "Invented B · +0")
    assert (session.project.line("B"), session.selection) == ((morning(2),), Selection("B", 2, 2))
    assert session.undo_stack.count() == 1


def test_an_offer_made_before_an_edit_cannot_be_taken_after_it(qtbot, inspect):
    session, inspector = inspect(airline(A=[morning(2), morning(4)]))
    session.select(Selection("A", 2, 2))
    inspector.show_candidates()
    wait_for(qtbot, inspector.candidates, "Invented B")
    session.apply(moves.unassign(session.checker, "A", 4, 4))
    assert not any(entry.action for entry in inspector.candidates.entries)


def test_thousands_of_open_seats_are_listed_as_they_are_scrolled_to(qtbot, inspect):
    lonely = [flight(day, "HUB", "OUT", "7:00", "8:00", number=f"N{n}") for day in range(30) for n in range(70)]
    _, inspector = inspect(airline(*lonely))
    assert inspector.tabs.tabText(0) == "Problems (2,100)"
    built = len(inspector.problems.entries)
    assert built < 200
    inspector.problems.scrollToBottom()
    qtbot.waitUntil(lambda: len(inspector.problems.entries) > built)


def test_a_name_stays_text(qtbot, inspect):
    session, inspector = inspect(airline(replace(person("X"), name="<b>x</b>\n=1+1"), X=[morning(1)]))
    session.select(Selection("X", 1, 1))
    qtbot.waitUntil(lambda: inspector.title.text() == "<b>x</b> =1+1")
    assert inspector.title.textFormat() is Qt.TextFormat.PlainText
