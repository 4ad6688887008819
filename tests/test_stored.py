"""What users stored with a released version still opens, whole."""

import pickle

import pytest
import spacy

from conftest import FIXTURES
from seamorph import Lattice, Stats, Suggestion, Token


@pytest.fixture(scope="module")
def stored():
    return pickle.loads((FIXTURES / "format-1.pickle").read_bytes())


def test_pickled_analyzers_keep_their_words_models_and_options(stored):
    assert ("ปังปุริเย่", "ADJ") in stored["words"].tag("ร้านนี้ปังปุริเย่มาก")
    assert stored["own model"].method == "two-pass"
    assert stored["own model"].segment("แมวชอบข้าวผัด") == ["แมว", "ชอบ", "ข้าวผัด"]
    assert stored["rules"].segment("ตากลม") == ["ตาก", "ลม"]
    assert "trà sữa trân châu" in stored["vietnamese"].segment("Tôi gọi trà sữa trân châu")


def test_pickled_results_keep_their_fields(stored):
    token = stored["tokens"][1]
    assert token == Token("มากกก", 2, 7, "ADV", "มาก", "word", True, 0.0)
    assert 0.5 < token.confidence <= 1
    assert stored["suggestions"] == [Suggestion(5, 8, "จิง", "slang", ["จริง"])]
    assert stored["suggestions"][0].confidence == 1
    assert isinstance(stored["lattice"], Lattice)
    assert [node.text for node in stored["lattice"].nodes if node.best] == ["ตา", "กลม"]
    assert isinstance(stored["stats"], Stats)
    assert (stored["stats"] + stored["stats"]).vocabulary["มาก"] == 4
    assert stored["new words"][0][:2] == ("ปังปุริเย่", 9)


def test_a_saved_spacy_pipeline_keeps_its_words_and_settings():
    doc = spacy.load(FIXTURES / "format-1.spacy")("ปังปุริเย่มากกก")
    assert [word.norm_ for word in doc] == ["ปังปุริเย่", "มาก"]
    assert doc[0].pos_ == "ADJ"
