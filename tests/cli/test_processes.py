"""What only shows in a real process: its start, its streams and the self-test."""

import sys

import crewdesk
from tests.cli.airline import BROKEN_ROSTER, NAME
from tests.cli.processes import COMMAND, finished, started


def imported_by(*arguments):
    report = finished(sys.executable, "-X", "importtime", "-m", "crewdesk", *arguments).stderr
    return {line.rpartition("|")[2].strip() for line in report.splitlines()}


def test_help_and_check_import_nothing_heavy(path):
    heavy = {"PySide6", "pandas.core", "numpy.lib", "highspy"}
    assert "click" in (for_help := imported_by("--help"))
    assert for_help & {*heavy, "sqlite_utils"} == set()
    assert imported_by("check", path) & heavy == set()


def test_any_name_can_be_printed_in_any_encoding(path, tmp_path):
    (tmp_path / "roster.csv").write_text(BROKEN_ROSTER, encoding="utf-8")
    crewdesk.import_file(path, "roster", tmp_path / "roster.csv")
    narrow = finished(*COMMAND, "check", path, PYTHONIOENCODING="ascii")
    assert (narrow.returncode, narrow.stderr) == (1, "")
    assert NAME in finished(*COMMAND, "check", path, LC_ALL="C", PYTHONUTF8="0", PYTHONCOERCECLOCALE="0").stdout


def test_a_reader_that_leaves_early_changes_no_exit_status(path):
    with started(*COMMAND, "check", path) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 0)


def test_the_self_test_passes_with_no_display(crewdesk_home):
    answer = finished(*COMMAND, "self-test")
    assert answer.returncode == 0, answer.stdout + answer.stderr
    assert all(f"ok      {step}" in answer.stdout for step in ("solve by exact-dfs", "window", "export days.pdf"))
    assert list(crewdesk_home.iterdir()) == []
