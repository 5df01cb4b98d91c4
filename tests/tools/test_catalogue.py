import re

import pytest
from PySide6.QtCore import QTranslator

from crewdesk._model.phrasebook import read_catalogue
from tools import translations


@pytest.fixture(scope="module")
def catalogue():
    return read_catalogue(translations.CATALOGUE)


def test_the_catalogue_holds_exactly_the_texts_of_the_source(catalogue):
    assert catalogue.keys() ^ translations.source_texts().keys() == set(), "Run: python tools/translations.py update"


def test_every_text_is_translated_with_the_placeholders_of_its_source(catalogue):
    assert [text for text, words in catalogue.items() if not words] == [], "Run: python tools/translations.py missing"
    assert translations.faults(catalogue) == []


def test_the_compiled_catalogue_is_up_to_date(catalogue):
    translator = QTranslator()
    assert translator.load(str(translations.CATALOGUE.with_suffix(".qm")))
    stale = [text for text, words in catalogue.items() if words and translator.translate("crewdesk", text) != words]
    assert stale == [], "Run: python tools/translations.py update"


def test_each_menu_keeps_a_key_of_its_own(catalogue):
    keys = [words.partition("&")[2][:1].lower() for text, words in catalogue.items() if re.search(r"&\w", text)]
    assert all(keys)
    assert len(set(keys)) == len(keys) > 0
