"""The widget in which a column's value is typed or picked, in a cell or in the form for new rows."""

from __future__ import annotations

from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QWidget

from crewdesk._gui.data import kinds
from crewdesk._gui.data.table import Column
from crewdesk._gui.editors import completer


def field_for(column: Column) -> QWidget:
    kind = column.kind
    if kind is kinds.SWITCH:
        return QCheckBox()
    if kind.choices:
        box = QComboBox()
        box.setMaxVisibleItems(16)
        box.addItems(kind.choices())
        return box
    line = QLineEdit()
    line.setPlaceholderText(column.placeholder)
    if kind.suggestions:
        line.setCompleter(completer(kind.suggestions(), line))
    return line


def text_of(field: QWidget) -> str:
    if isinstance(field, QCheckBox):
        return kinds.SWITCH.show(field.isChecked())
    return str(field.property("currentText" if isinstance(field, QComboBox) else "text"))


def set_text(field: QWidget, text: str) -> None:
    if isinstance(field, QCheckBox):
        field.setChecked(text == kinds.SWITCH.show(True))
    else:
        field.setProperty("currentText" if isinstance(field, QComboBox) else "text", text)
