"""The self-test's visit to every page of the window."""

from __future__ import annotations

import sys
from pathlib import Path

from PySide6.QtGui import QImageReader

from crewdesk._gui.app import make_application
from crewdesk._gui.language import LANGUAGES
from crewdesk._gui.main_window import MainWindow
from crewdesk._gui.shell.workspace import PAGES
from crewdesk._model.errors import CrewdeskError


def draw_every_page(project: Path) -> str:
    """In each language. Returns the name of the platform that Qt drew on."""
    app, window = make_application(), MainWindow()
    if "svg" not in [bytes(name.data()).decode() for name in QImageReader.supportedImageFormats()]:
        raise CrewdeskError("Qt's SVG plugin is missing.")
    # Qt reports an error in a slot or in painting to this hook, and carries on.
    faults: list[BaseException] = []
    usual, sys.excepthook = sys.excepthook, lambda kind, error, trace: faults.append(error)
    try:
        window.start(project)
        for language in reversed(LANGUAGES):
            window.set_language(language)
            for name in PAGES:
                page = window.show_page(name)
                app.processEvents()
                page.repaint()
    finally:
        window.close()
        app.processEvents()
        sys.excepthook = usual
    if faults:
        raise faults[0]
    return app.platformName()
