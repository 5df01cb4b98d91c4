import json

import pytest
from PySide6.QtCore import QTranslator

from crewdesk._model.phrasebook import read_catalogue
from tools import translations

SOURCES = {"Rest of {name} & <others>…\n": "a.py", "Crew": "a.py"}
REST = next(iter(SOURCES))


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.setattr(translations, "source_texts", lambda: SOURCES)

    def run_one(command, merged=None):
        file = tmp_path / "words.json"
        file.write_text(json.dumps(merged), encoding="utf-8")
        files = [str(file)] if merged else []
        return translations.main([command, *files, "--catalogue", str(tmp_path / "crewdesk_pt_BR.ts")])

    return run_one


def test_every_kind_of_call_is_found():
    source = "tr('A' 'a', x='no'); tr_count(n, 'B', 'C'); tr_later('D'); tr('E' if x else 'F'); tr(name); other('no')"
    assert sorted(translations.texts_in(source)) == ["Aa", "B", "C", "D", "E", "F"]


def test_a_merged_translation_is_kept_compiled_and_no_longer_missing(run, tmp_path, capsys):
    assert run("merge", {REST: "Descanso de {name}"}) == run("update") == 0
    assert read_catalogue(tmp_path / "crewdesk_pt_BR.ts") == {REST: "Descanso de {name}", "Crew": ""}
    translator = QTranslator()
    assert translator.load(str(tmp_path / "crewdesk_pt_BR.qm"))
    assert translator.translate("crewdesk", REST) == "Descanso de {name}"
    capsys.readouterr()
    run("missing")
    assert json.loads(capsys.readouterr().out) == {"Crew": ""}


def test_a_translation_with_other_placeholders_is_refused(run, tmp_path):
    assert run("merge", {REST: "Descanso de {nome}"}) == 1
    assert not (tmp_path / "crewdesk_pt_BR.ts").exists()
