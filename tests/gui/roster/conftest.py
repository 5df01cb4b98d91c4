import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from crewdesk._gui.roster import RosterPage
from crewdesk._store.project_file import ProjectFile

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class Hands:
    """A user at the roster page. A cell is (crew, day); crew None is the top of the open lane."""

    def __init__(self, page):
        self.page, self.grid, self.session = page, page.grid, page.session
        self.viewport = page.grid.viewport()

    def point(self, cell):
        if isinstance(cell, QPoint):
            return cell
        rect = self.grid.sheet.cells_rect(cell[0], cell[1], cell[1])
        return QPoint(rect.center().x(), rect.top() + self.grid.sheet.row_height // 2)

    def click(self, cell, keys=NO_KEY):
        QTest.mouseClick(self.viewport, LEFT, keys, self.point(cell))

    def hold(self, source, over, keys=NO_KEY):
        start = self.point(source)
        QTest.mousePress(self.viewport, LEFT, keys, start)
        self.move(start + QPoint(6, 6))
        self.move(over)

    def move(self, cell):
        self._last = self.point(cell)
        QTest.mouseMove(self.viewport, self._last)
        self.viewport.repaint()

    def release(self):
        QTest.mouseRelease(self.viewport, LEFT, NO_KEY, self._last)

    def drag(self, source, target, keys=NO_KEY):
        self.hold(source, target, keys)
        self.release()

    def press(self, *keys):
        for key in keys:
            QTest.keySequence(self._focused(), key)

    def _focused(self):
        self.page.activateWindow()
        QApplication.processEvents()
        return QApplication.focusWidget()

    def answer(self, key, fill):
        """Press a key that opens a dialog, and accept the dialog once `fill` has had it."""

        def use():
            dialog = QApplication.activeModalWidget()
            try:
                fill(dialog)
                dialog.accept_button.click()
            finally:
                dialog.close()

        focused = self._focused()
        QTimer.singleShot(0, self.page, use)
        QTest.keySequence(focused, key)

    def menu(self):
        """The entries of the open menu, by their wording."""
        return {action.text().split("\t")[0]: action for action in QApplication.activePopupWidget().actions()}

    def choose(self, wording):
        menu = QApplication.activePopupWidget()
        QTest.mouseClick(menu, LEFT, NO_KEY, menu.actionGeometry(self.menu()[wording]).center())

    def colour(self, cell):
        return self.viewport.grab().toImage().pixelColor(self.point(cell) + QPoint(-30, 14))

    def saved(self):
        with ProjectFile.open(self.session.file.path) as file:
            return file.load()


@pytest.fixture
def desk(qtbot, open_session):
    def open_page(project):
        page = RosterPage(open_session(project))
        qtbot.addWidget(page)
        page.resize(1300, 700)
        with qtbot.waitActive(page):
            page.show()
            page.activateWindow()
        return Hands(page)

    yield open_page
    if popup := QApplication.activePopupWidget():
        popup.close()
