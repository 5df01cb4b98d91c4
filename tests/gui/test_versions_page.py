from functools import partial

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from crewdesk._gui.message_boxes import Message
from crewdesk._gui.versions import VersionsPage, actions, publish
from crewdesk._gui.versions.comparison import CellComparison
from crewdesk._model.edits import Draft
from tests.reports.shuttle import named, out, published, shuttle, stranded

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def open_page(open_widget):
    return partial(open_widget, VersionsPage)


@pytest.fixture
def type_name(qtbot, monkeypatch):
    def answer_with(name):
        def fill(dialog):
            qtbot.keyClicks(dialog.name, name)
            dialog.accept()
            return dialog.result()

        monkeypatch.setattr(actions.NameDialog, "exec", fill)

    return answer_with


def texts(item):
    return [item.text(column) for column in range(4)]


def test_a_clean_roster_is_published_without_a_question(open_session, messages):
    session = open_session(shuttle())
    assert publish(session, None)
    assert (session.file.load().published.publication, messages) == (1, [])
    messages.answer = False
    assert not publish(session, None)
    assert "Nothing has changed" in messages[0]


@pytest.mark.parametrize(
    ("plan", "question"), [(stranded, "breaks rules"), (lambda: shuttle(out(6)), "1 seat has nobody in it")]
)
def test_violations_and_open_seats_ask_first(open_session, messages, plan, question):
    session, messages.answer = open_session(plan()), False
    assert not publish(session, None)
    assert question in messages[0]
    assert session.project.published is None
    messages.answer = True
    assert publish(session, None)


def test_enter_does_not_publish_a_roster_that_breaks_rules(qtbot, open_session, monkeypatch):
    def press_enter(message):
        message.show()
        qtbot.keyClick(message.focusWidget(), Qt.Key.Key_Return)
        assert not message.isVisible()
        return message.result()

    monkeypatch.setattr(Message, "exec", press_enter)
    assert not publish(open_session(stranded()), None)


def test_a_long_list_of_changes_wraps(qtbot, open_page):
    session, page = open_page(published(shuttle()))
    session.apply(Draft(session.project).set_line("C1", []).edit("Clear"))
    tree = next(tree for tree in page.findChildren(CellComparison) if tree.isVisible())
    row = tree.topLevelItem(0).child(0)
    one_line = tree.visualItemRect(row).height()
    row.setText(3, "Taken off XX100, " * 20)
    qtbot.waitUntil(lambda: tree.visualItemRect(row).height() > 2 * one_line)


def test_nothing_is_published_during_a_run(open_session):
    session = open_session(shuttle())
    session.begin_solve()
    assert not publish(session, None)


def test_keep_compare_rename_restore_and_delete(qtbot, open_page, type_name, monkeypatch):
    session, page = open_page(shuttle())
    type_name("<b>Plan</b>")
    qtbot.mouseClick(page.keep_button, LEFT)
    qtbot.mouseClick(page.keep_button, LEFT)
    assert page.list.count() == 1
    session.apply(Draft(session.project).set_line("C2", []).edit("Clear"))
    qtbot.mouseClick(page.list.viewport(), LEFT, pos=page.list.visualItemRect(page.list.item(0)).center())
    assert page.costs.isVisible()
    assert texts(page.costs.headerItem())[1:3] == ["<b>Plan</b>", "Current roster"]
    assert texts(page.costs.topLevelItem(1)) == ["Open seats", "0", "1", "+1"]
    type_name("Better")
    qtbot.mouseClick(page.rename_button, LEFT)
    monkeypatch.setattr(actions.RestoreDialog, "exec", lambda _: True)
    qtbot.mouseClick(page.restore_button, LEFT)
    assert session.project.lines == shuttle().lines
    qtbot.mouseClick(page.delete_button, LEFT)
    assert not page.list.isVisible()
    session.undo_stack.undo()
    assert list(session.file.load().versions) == ["Better"]


def test_changes_since_publication_are_listed_copied_and_followed(qtbot, open_page):
    session, page = open_page(stranded(published(named("<b>x</b>"))))
    assert not page.delete_button.isEnabled()
    person = page.cells.topLevelItem(0)
    assert person.text(0) == "<b>x</b>: 1 change"
    assert texts(person.child(0)) == ["3 March", "HUB–AAA 07:30–09:30", "Day off", "Taken off S1"]
    qtbot.mouseClick(page.copy_button, LEFT)
    assert "3 March: HUB–AAA 07:30–09:30 → Day off (Taken off S1)" in QApplication.clipboard().text()
    page.cells.setCurrentItem(person.child(0))
    with qtbot.waitSignal(session.reveal_requested) as revealed:
        page.cells.itemActivated.emit(person.child(0), 0)
    assert revealed.args == ["C1", 2]
    qtbot.mouseClick(page.publish_button, LEFT)
    assert (page.nothing.isVisible(), page.nothing.title.text()) == (True, "No changes")
