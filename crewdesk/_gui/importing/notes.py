"""Sentences under headings, which wrap, scroll and can be copied."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from PySide6.QtGui import QFont, QTextBlockFormat, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QTextEdit

_MOST_SPACED = 500  # More sentences than this go in as one piece, which is far quicker.


class Notes(QTextEdit):
    def __init__(self) -> None:
        super().__init__()
        self.setReadOnly(True)
        self.setTabChangesFocus(True)
        self.document().setDocumentMargin(10)

    def show_sections(self, sections: Mapping[str, Sequence[str]]) -> None:
        bold, heading, item = QTextCharFormat(), QTextBlockFormat(), QTextBlockFormat()
        bold.setFontWeight(QFont.Weight.DemiBold)
        heading.setTopMargin(9)
        item.setTopMargin(3)
        item.setLeftMargin(14)
        self.clear()
        cursor = QTextCursor(self.document())
        cursor.beginEditBlock()
        for title, sentences in sections.items():
            if cursor.position():
                cursor.insertBlock(heading)
            else:
                cursor.setBlockFormat(QTextBlockFormat())
            cursor.insertText(title, bold)
            lines = [" ".join(sentence.split()) for sentence in sentences]
            for text in lines if len(lines) <= _MOST_SPACED else ["\n".join(lines)]:
                cursor.insertBlock(item)
                cursor.insertText(text, QTextCharFormat())
        cursor.endEditBlock()
        self.moveCursor(QTextCursor.MoveOperation.Start)
