"""The Linux bundle's compressed size, start-up time and memory with a case open.

    xvfb-run -a -s "-screen 0 1366x768x24" python benchmarks/bundle.py dist CASE_FOLDER

The window counts as usable once it is on screen and the program has nothing left to do. Needs xdotool.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

MOST_MEGABYTES, MOST_SECONDS, MOST_MEMORY = 120, 2.0, 400
IDLE_SECONDS = 0.3
PATIENCE_SECONDS = 60


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("dist", type=Path, help="the folder that the build wrote to")
    parser.add_argument("case", type=Path, help="a case folder")
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    program = arguments.dist / "crewdesk" / "crewdesk"

    with tempfile.TemporaryDirectory() as home:
        os.environ.update(CREWDESK_HOME=home, QT_QPA_PLATFORM="xcb")
        project = Path(home, "case.crewdesk")
        for command in (["new", project, "--from", arguments.case], ["solve", project, "--method", "heuristic"]):
            subprocess.run([program, *command], check=True, stdout=subprocess.DEVNULL)
        seconds, memory = zip(*(launch(program, project) for _ in range(arguments.runs)), strict=True)

    archives = [*arguments.dist.glob("*.tar.gz"), *arguments.dist.glob("*.deb")]
    figures = [(f"{archive.name}, MB", archive.stat().st_size / 1e6, MOST_MEGABYTES) for archive in archives]
    figures += [
        (f"Launch to a usable window, median of {len(seconds)}, s", statistics.median(seconds), MOST_SECONDS),
        ("The slowest of them, s", max(seconds), MOST_SECONDS),
        (f"Peak resident memory with {arguments.case.name} open, MB", max(memory), MOST_MEMORY),
    ]
    print("| Measure | Result | Limit |\n|---|---|---|")
    for name, value, limit in figures:
        print(f"| {name} | {value:.{2 if value < 10 else 0}f} | {limit:g} |")
    return int(any(value > limit for _, value, limit in figures))


def launch(program: Path, project: Path) -> tuple[float, float]:
    """Seconds until it is usable, and its peak memory in MB."""
    started = time.monotonic()
    with subprocess.Popen([program, project]) as window:
        try:
            search = ["xdotool", "search", "--onlyvisible", "--pid", str(window.pid)]
            while subprocess.run(search, capture_output=True, check=False).returncode:
                if window.poll() is not None or time.monotonic() - started > PATIENCE_SECONDS:
                    sys.exit("The window did not open.")
                time.sleep(0.05)
            usable = last_busy(window.pid) - started
            status = Path(f"/proc/{window.pid}/status").read_text(encoding="utf-8")
            return usable, int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6
        finally:
            window.terminate()


def last_busy(pid: int) -> float:
    """When the main thread last had work, before it stayed asleep for a while."""
    busy = time.monotonic()
    while time.monotonic() - busy < IDLE_SECONDS:
        if Path(f"/proc/{pid}/stat").read_text(encoding="utf-8").rpartition(")")[2].split()[0] in "RD":
            busy = time.monotonic()
        time.sleep(0.005)
    return busy


if __name__ == "__main__":
    sys.exit(main())
