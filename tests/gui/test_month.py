"""One month, from an empty start screen to a repaired roster that is found again."""

from datetime import date

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from crewdesk._desk.versions import changed_cells
from crewdesk._gui.disruption.forms import SickDialog
from crewdesk._gui.disruption.repair_dialog import RepairDialog
from crewdesk._gui.main_window import MainWindow
from crewdesk._gui.shell.project_dialogs import NewProjectDialog
from crewdesk._gui.shell.start_screen import Tile
from crewdesk._rules.checker import Checker
from tests.gui.keyboard import add_row, answer_with, entry

LEFT, CONTROL = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ControlModifier
PATIENCE = 60_000


def describe_airline(dialog):
    QTest.keyClicks(dialog.focusWidget(), "Invented Air")
    dialog.first_day.set_value(date(2090, 2, 1))
    dialog.zone.setCurrentText("sao paulo")
    dialog.rules.set_value("paper")


def type_in_airline(window):
    weekly = window.show_page("flights").panes[0]
    for number, place, departs, arrives, tail in (
        ("IA10", "BSB", "600", "650", "A"),
        ("IA20", "UDI", "1900", "2000", "B"),
    ):
        route = {"number": number, "origin": "GYN", "destination": place}
        add_row(weekly, **route, departure_time=departs, arrives=arrives, weekdays="Mon-Fri", aircraft=tail)
        add_row(weekly)  # The return leg, as offered.
    people = window.show_page("crew").panes[0]
    for rank in ("Captain", "First officer"):
        for number in range(1, 5):
            add_row(people, name=f"Invented {rank} {number}", rank=rank)


def press(window, key, modifier=Qt.KeyboardModifier.NoModifier):
    window.activateWindow()
    QTest.qWaitForWindowActive(window)
    window.workspace.roster.grid.setFocus()
    QTest.keyClick(window.workspace.roster.grid, key, modifier)


def generate(qtbot, window, modifier):
    press(window, Qt.Key.Key_F5, modifier)
    assert window.session.solving
    qtbot.waitUntil(lambda: not window.session.solving, timeout=PATIENCE)


def drag(grid, crew, day, to):
    grid.scroll_to(crew, day)
    start, end = (grid.sheet.cells_rect(one, day, day).center() for one in (crew, to))
    QTest.mousePress(grid.viewport(), LEFT, pos=start)
    QTest.mouseMove(grid.viewport(), start + QPoint(0, 14))
    QTest.mouseMove(grid.viewport(), end)
    QTest.mouseRelease(grid.viewport(), LEFT, pos=end)


def duty_on(session, crew, day):
    return next((block.duty for block in session.checker.reports[crew].blocks if block.day == day), None)


def test_a_month(qtbot, window, monkeypatch, messages):
    window.start()
    answer_with(monkeypatch, NewProjectDialog, describe_airline)
    QTest.mouseClick(next(tile for tile in window.findChildren(Tile) if tile.accessibleName() == "Start empty"), LEFT)
    type_in_airline(window)
    session, grid = window.session, window.show_page("roster").grid
    assert (len(session.project.flights), len(session.project.crew)) == (80, 8)

    generate(qtbot, window, CONTROL)
    assert (session.checker.totals().legal, session.checker.totals().uncovered_seats) == (True, 0)

    captains, first_officer = ["C01", "C02", "C03", "C04"], "C05"
    flying, resting = (
        next(one for one in captains if bool(duty_on(session, one, 0)) is busy) for busy in (True, False)
    )
    moved = duty_on(session, flying, 0)
    drag(grid, flying, 0, resting)
    assert (duty_on(session, flying, 0), duty_on(session, resting, 0)) == (None, moved)
    by_hand = session.project.copy()
    violations = session.checker.totals().violations

    drag(grid, resting, 0, first_officer if duty_on(session, first_officer, 0) != moved else "C06")
    assert len(session.checker.totals().violations) > len(violations)
    press(window, Qt.Key.Key_Z, CONTROL)
    assert session.project == by_hand

    QTest.mouseClick(grid.viewport(), LEFT, pos=grid.sheet.cells_rect(resting, 0, 0).center())
    press(window, Qt.Key.Key_P)
    assert list(session.project.pins) == [(resting, date(2090, 2, 1))]
    generate(qtbot, window, Qt.KeyboardModifier.NoModifier)
    assert duty_on(session, resting, 0) == moved
    assert (session.checker.totals().legal, session.checker.totals().uncovered_seats) == (True, 0)

    entry(window, "Publish…").trigger()
    assert session.project.published.lines == session.project.lines

    sick = next(one for one in captains if duty_on(session, one, 13))

    def report(dialog):
        dialog.person.set_value(sick)
        dialog.first.set_value(date(2090, 2, 14))
        dialog.last.set_value(date(2090, 2, 15))

    answer_with(monkeypatch, SickDialog, report)
    answer_with(
        monkeypatch, RepairDialog, lambda dialog: qtbot.waitUntil(dialog.accept_button.isEnabled, timeout=PATIENCE)
    )
    entry(window, "Report sick…").trigger()
    totals, changes = session.checker.totals(), changed_cells(session.project)
    assert (duty_on(session, sick, 13), totals.legal, totals.uncovered_seats) == (None, True, 0)
    assert (sick, 13) in changes
    assert {crew for crew, _ in changes} <= set(captains)
    assert totals == Checker(session.project).totals()

    window.close()
    reopened = MainWindow()
    qtbot.addWidget(reopened)
    reopened.start()
    entry(reopened, "Invented Air").trigger()
    assert reopened.session.project == session.project
    assert (reopened.session.checker.totals(), changed_cells(reopened.session.project)) == (totals, changes)
    assert messages == []
