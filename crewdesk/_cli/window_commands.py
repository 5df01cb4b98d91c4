"""Commands that open the window."""

from __future__ import annotations

import os
import signal
import sys
from collections.abc import Container
from pathlib import Path

import click

from crewdesk._choices import sample_folder, sample_names
from crewdesk._cli.console import FAILED, PATH
from crewdesk._model.errors import CrewdeskError, InputError


def is_for_window(first_argument: str, commands: Container[str]) -> bool:
    """Whether it is a sample or a file, rather than a command or a misspelling of one."""
    if first_argument.startswith("-"):
        return first_argument.partition("=")[0] == "--sample"
    path = Path(first_argument)
    return first_argument not in commands and (bool(path.suffix) or path.name != first_argument or path.exists())


@click.command("open")
@click.argument("project", type=PATH, required=False)
@click.option("--sample", metavar="NAME", help=f"Open your copy of a sample airline: {', '.join(sample_names())}.")
def open_window(project: Path | None, sample: str | None) -> int:
    """Open the window. The word `open` can be left out."""
    if project and sample:
        raise click.UsageError("Give a project or a sample, not both.")
    if project and not project.exists():
        raise InputError(f"“{project}” does not exist. To make a project, use `crewdesk new` or the window.")
    if sample is not None:
        sample_folder(sample)
    if not _has_display():  # Qt would abort.
        raise CrewdeskError("There is no display to open the window on. `crewdesk --help` lists what needs none.")
    try:
        from crewdesk._gui import app
    except ImportError as error:
        raise CrewdeskError(f"The window cannot start: {error}. docs/installers.md lists what it needs.") from error
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would swallow Ctrl-C, and all work is saved already.
    return app.run(project, sample)


@click.command("self-test")
def self_test() -> int:
    """Try every method, format and page on a sample.

    It touches none of your projects or settings. With no display, the window is drawn off screen.
    """
    from crewdesk._cli.self_test import run_self_test

    if not _has_display():
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    return 0 if run_self_test() else FAILED


def _has_display() -> bool:
    settings = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform in ("win32", "darwin") or any(os.environ.get(name) for name in settings)
