"""crewdesk in a process of its own."""

import os
import subprocess
import sys
from pathlib import Path

import crewdesk

COMMAND = [sys.executable, "-m", "crewdesk"]


def environment(**more):
    """As on a server: no display."""
    inherited = {key: value for key, value in os.environ.items() if "DISPLAY" not in key and "QT_QPA" not in key}
    return inherited | {"PYTHONPATH": str(Path(crewdesk.__file__).parent.parent)} | more


def finished(*command, **more):
    return subprocess.run(command, env=environment(**more), capture_output=True, encoding="utf-8", timeout=300)


def started(*command):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return subprocess.Popen(command, env=environment(), encoding="utf-8", start_new_session=True, **pipes)
