"""Working the window as a person does."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox


def entry(window, text):
    return next(action for action in window.findChildren(QAction) if action.text() == text)


def answer_with(monkeypatch, dialog_class, fill_in=lambda dialog: None):
    """Dialogs of that class are filled in and accepted."""

    def run(dialog):
        dialog.show()
        fill_in(dialog)
        dialog.accept_button.click()
        assert not dialog.problem.text()
        return dialog.result()

    monkeypatch.setattr(dialog_class, "exec", run)


def add_row(pane, **texts):
    """Fill in the form above the table and press Enter."""
    if pane.form.isHidden():
        pane.open_form()
    for name, text in texts.items():
        field = pane.form.fields[name]
        if isinstance(field, QComboBox):
            field.setCurrentText(text)
        else:
            field.clear()
            QTest.keyClicks(field, text)
    QTest.keyClick(next(iter(pane.form.fields.values())), Qt.Key.Key_Return)


def cell(pane, row, name):
    return pane.model.index(row, pane.table.columns.index(pane.table.column(name)))


def shown(pane, name):
    return [cell(pane, row, name).data() for row in range(pane.model.rowCount())]


def type_over(qtbot, pane, row, name, text):
    """Returns the cell's editor if it is still open afterwards."""
    index = cell(pane, row, name)
    pane.view.setCurrentIndex(index)
    QTest.keyClick(pane.view, Qt.Key.Key_F2)
    editor = pane.view.indexWidget(index)
    editor.clear()
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, Qt.Key.Key_Return)
    qtbot.wait(1)
    return pane.view.indexWidget(index)
