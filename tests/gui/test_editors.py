from datetime import date

from PySide6.QtCore import QDate, QPoint, Qt
from PySide6.QtWidgets import QTableView

from crewdesk._gui.editors import DateEdit


def test_the_calendar_shows_six_whole_weeks_and_keeps_to_the_range(qtbot):
    field = DateEdit(date(2027, 3, 10), date(2027, 3, 3))
    qtbot.addWidget(field)
    field.show()
    qtbot.mouseClick(field, Qt.MouseButton.LeftButton, pos=QPoint(field.width() - 10, field.height() // 2))
    calendar = field.calendarWidget()
    weeks = calendar.findChild(QTableView)
    assert calendar.isVisible()
    assert weeks.verticalHeader().length() <= weeks.viewport().height()
    assert (calendar.minimumDate(), calendar.selectedDate()) == (QDate(2027, 3, 3), QDate(2027, 3, 10))
    calendar.window().close()
