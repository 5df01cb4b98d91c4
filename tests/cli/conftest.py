import json
from dataclasses import dataclass

import pytest

from crewdesk._cli.main import run
from tests.cli.airline import saved_airline


@dataclass
class Answer:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command in the test's own folder."""
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        status = run([str(argument) for argument in arguments])
        return Answer(status, *capsys.readouterr())

    return command


@pytest.fixture
def path(tmp_path):
    return saved_airline(tmp_path / "Escala de março.crewdesk")
