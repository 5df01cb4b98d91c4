"""What one row of the inspector says, and how it is drawn."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from crewdesk._gui import theme
from crewdesk._gui.item_views import Index

_MARGIN = 12
_ICON = 16
_GAP = 8
_METER = 4
_WRAP = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignTop


@dataclass(slots=True)
class Entry:
    text: str
    aside: str = ""  # On the right of the first line.
    detail: str = ""  # Muted, below; beside the meter if there is one.
    icon: str = ""
    tone: str = ""  # A colour of the theme, for the icon, the meter, and the aside unless it can be clicked.
    meter: float | None = None  # From 0 to 1.
    heading: bool = False
    strong: bool = False
    tip: str = ""
    action: Callable[[], object] | None = None
    seeking: Iterator[str] | None = None  # Yields empty strings, and at last the detail.
    layout: _Layout | None = field(default=None, repr=False)

    @property
    def words(self) -> str:
        return " · ".join(part for part in (self.text, self.aside, self.detail) if part)

    def settle(self, detail: str) -> None:
        self.detail, self.seeking, self.layout = detail, None, None


@dataclass(frozen=True, slots=True)
class _Layout:
    size: QSize
    text: QRect
    aside: QRect
    meter: QRect
    detail: QRect


class EntryPainter(QStyledItemDelegate):
    def __init__(self, view: QListView, entry_at: Callable[[Index], Entry]) -> None:
        super().__init__(view)
        self._view, self._entry_at = view, entry_at

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return self._layout(self._entry_at(index)).size

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        entry, colours = self._entry_at(index), theme.colours()
        layout, whole = self._layout(entry), QRect(0, 0, option.rect.width(), option.rect.height())
        tone = getattr(colours, entry.tone) if entry.tone else None
        painter.save()
        painter.translate(option.rect.topLeft())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        current = option.state & QStyle.StateFlag.State_HasFocus
        if entry.action and (current or option.state & QStyle.StateFlag.State_MouseOver):
            painter.setBrush(colours.selection if current else colours.hover)
            painter.drawRoundedRect(whole.adjusted(4, 0, 0, 0), 5, 5)
        if entry.meter is not None:
            used = QRectF(layout.meter)
            used.setWidth(used.width() * min(max(entry.meter, 0.0), 1.0))
            for bar, colour in ((QRectF(layout.meter), colours.border), (used, tone or colours.accent)):
                painter.setBrush(colour)
                painter.drawRoundedRect(bar, _METER / 2, _METER / 2)
        if entry.icon:
            box = QRect(_MARGIN, layout.aside.center().y() - _ICON // 2 + 1, _ICON, _ICON)
            theme.icon(entry.icon, entry.tone or "muted").paint(painter, box)
        painter.setFont(self._font(entry))
        painter.setPen(colours.muted if entry.heading else colours.text)
        painter.drawText(layout.text, _WRAP, entry.text)
        if tone and not entry.action:
            painter.setPen(tone)
        painter.drawText(layout.aside, Qt.AlignmentFlag.AlignRight, entry.aside)
        painter.setFont(self._small_font())
        painter.setPen(colours.muted)
        painter.drawText(
            layout.detail, _WRAP if entry.meter is None else _WRAP | Qt.AlignmentFlag.AlignRight, entry.detail
        )
        painter.restore()

    def _font(self, entry: Entry) -> QFont:
        font = self._small_font() if entry.heading else self._view.font()
        if entry.heading or entry.strong:
            font.setWeight(QFont.Weight.DemiBold)
        return font

    def _small_font(self) -> QFont:
        font = self._view.font()
        font.setPointSizeF(font.pointSizeF() * 0.92)
        return font

    def _layout(self, entry: Entry) -> _Layout:
        width = self._view.viewport().width()
        if entry.layout and entry.layout.size.width() == width:
            return entry.layout
        metrics = QFontMetrics(self._font(entry))
        padding = 5 if entry.action or entry.detail else 2
        top = 12 if entry.heading or (entry.strong and not entry.icon) else padding
        left, right = _MARGIN + (_ICON + _GAP) * bool(entry.icon), width - _GAP // 2
        aside_width = metrics.horizontalAdvance(entry.aside) + _GAP if entry.aside else 0
        aside = QRect(right - aside_width, top, aside_width, metrics.height())
        text = _wrapped(metrics, entry.text, left, top, right - left - aside_width)
        bottom = text.bottom() + 1
        small = QFontMetrics(self._small_font())
        meter = QRect(left, bottom + 2 + (small.height() - _METER) // 2, (right - left) * 2 // 5, _METER)
        indent = left if entry.meter is None else meter.right() + _GAP
        detail = _wrapped(small, entry.detail, indent, bottom + 2, right - indent)
        if entry.detail:
            bottom = detail.bottom() + 1
        entry.layout = _Layout(QSize(width, bottom + padding), text, aside, meter, detail)
        return entry.layout


def _wrapped(metrics: QFontMetrics, text: str, left: int, top: int, width: int) -> QRect:
    return QRect(left, top, width, metrics.boundingRect(0, 0, max(width, 1), 0, _WRAP, text).height() if text else 0)
