"""What users stored with a released version still opens, whole."""

import pickle

import pytest
import spacy

from conftest import FIXTURES
from seamorph import Analyzer, Lattice, Stats, Suggestion, Token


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


@pytest.fixture(scope="module")
def later():
    return pickle.loads((FIXTURES / "release-07a0b76.pickle").read_bytes())


def test_pickled_analyzers_of_07a0b76_keep_all_their_arguments(later, tmp_path):
    (tmp_path / "preferences.tsv").write_text("ตากลม\tตาก|ลม\n", "utf-8")
    made = {
        "words": Analyzer("th", words={"ปังปุริเย่": "ADJ"}),
        "without": Analyzer("th", without=["โรงเรียน"]),
        "own model": Analyzer(FIXTURES / "format-1.th.model", "two-pass", epsilon=0.7),
        "options": Analyzer("th", "vowel", granularity="syllable"),
        "rules": Analyzer("th", "refine", rules=tmp_path),
        "vietnamese": Analyzer(
            "vi", "wfst", ["trà sữa trân châu"], without=["sinh viên"], threshold=0
        ),
    }
    text = "โรงเรียนปังปุริเย่ ตากลม มหาวิทยาลัย แมวชอบข้าวผัด sinh viên gọi trà sữa trân châu"
    for name, analyzer in made.items():
        assert later[name].method == analyzer.method
        assert later[name].tag(text) == analyzer.tag(text), name
    assert later["without"].segment("โรงเรียน") == ["โรง", "เรียน"]
    assert later["rules"].segment("ตากลม") == ["ตาก", "ลม"]


def test_pickled_results_of_07a0b76_keep_their_fields(later):
    token = later["tokens"][1]
    assert token == Token("มากกก", 2, 7, "ADV", "มาก", "word", True, 0.0)
    assert token.confidence == pytest.approx(0.9766, abs=1e-4)
    assert later["suggestions"] == [Suggestion(5, 8, "จิง", "slang", ["จริง"])]
    assert later["suggestions"][0].confidence == pytest.approx(0.9820, abs=1e-4)
    assert [node.text for node in later["lattice"].nodes if node.best] == ["ตา", "กลม"]
    assert (later["stats"] + later["stats"]).vocabulary["มาก"] == 4
    assert later["new words"][0] == ("ปังปุริเย่", 9, 5.092)


def test_a_spacy_pipeline_of_07a0b76_keeps_all_its_settings():
    nlp = spacy.load(FIXTURES / "release-07a0b76.spacy")
    doc = nlp("โรงเรียนปังปุริเย่\nเเมว")
    assert nlp.tokenizer._analyzer.method == "two-pass"
    assert [word.norm_ for word in doc] == ["โรง", "เรียน", "ปังปุริเย่", "\n", "แมว"]
    assert doc[2].pos_ == "ADJ"
    assert [sentence.start for sentence in doc.sents] == [0, 4]
