"""The line under the grid that explains its marks. Its tooltip also spells out the codes."""

from __future__ import annotations

from PySide6.QtCore import QSize
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from crewdesk._gui.roster.chips import draw_count
from crewdesk._gui.roster.content import Mark
from crewdesk._gui.roster.lane import SEAT_CODES
from crewdesk._gui.roster.margins import INDENT
from crewdesk._gui.roster.view import RosterView
from crewdesk._gui.widgets import plain_tip
from crewdesk._model.labels import label
from crewdesk._model.text import tr, tr_later
from crewdesk._reports.cells import legend

_MEANINGS = {
    None: tr_later("Legs"),
    Mark.NIGHT: tr_later("Night away"),
    Mark.DEADHEAD: tr_later("Deadhead"),
    Mark.PIN: tr_later("Pinned"),
    Mark.GRANTED: tr_later("Request granted"),
    Mark.REFUSED: tr_later("Not granted"),
    Mark.VIOLATION: tr_later("Violation"),
    Mark.CHANGED: tr_later("Changed since publication"),
}


class Legend(QWidget):
    def __init__(self, view: RosterView) -> None:
        super().__init__()
        self._view = view
        view.zoom_changed.connect(self.update)
        codes = [*legend(), *((tr(code), label(seat)) for seat, code in SEAT_CODES.items())]
        self.setToolTip(plain_tip("\n".join(f"{code}: {meaning}" for code, meaning in codes)))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height() + 6)

    def paintEvent(self, event: QPaintEvent) -> None:
        ink, middle, x = self._view.ink, self.height() / 2 - 1, float(INDENT)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for mark, meaning in _MEANINGS.items():
                text_left = x + ink.mark_size + 5
                if not (text := ink.small.elide(tr(meaning), self.width() - text_left - 4)):
                    break
                if mark is Mark.NIGHT and self._view.sheet.compact:
                    ink.night_bar(painter, x, middle, ink.mark_size)
                elif mark:
                    ink.mark(painter, mark, x, middle, ink.mark_size)
                else:
                    draw_count(painter, ink, "4", ink.colours.cells["duty"], x + ink.mark_size + 1, middle)
                ink.small.draw(painter, text, text_left, middle, ink.colours.muted)
                x = text_left + ink.small.width(text) + ink.size(14)
