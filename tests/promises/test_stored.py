"""What users stored with a released version still opens, whole."""

import pickle
import re
import shutil
from collections import Counter

import apsw
import pandas as pd
import pytest
import spacy

import seamorph
from conftest import FIXTURES, python
from seamorph import Analyzer, Entity, Lattice, SeamorphError, Stats, Suggestion, Token
from seamorph.compat import pythainlp, pyvi, underthesea
from seamorph.integrations.sqlite import register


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


@pytest.fixture(scope="module")
def third():
    return pickle.loads((FIXTURES / "release-634ad3d.pickle").read_bytes())


def test_pickled_analyzers_of_634ad3d_keep_all_their_arguments(third, tmp_path):
    tables = {
        "preferences": "ตากลม ตาก|ลม\n",
        "matrix": "start VERB 1\nVERB NOUN 2\nNOUN stop 1\n",
        "words": "ตาก 9 0 VERB=9\nลม 9 0 NOUN=9\n",
        "strengths": "ตาก ลม=2\n",
    }
    for name, rows in tables.items():
        (tmp_path / f"{name}.tsv").write_text(rows.replace(" ", "\t"), "utf-8")
    made = {
        "words": Analyzer("th", words={"ปังปุริเย่": "ADJ", "ชอบแมว": None}),
        "without": Analyzer("th", without=["โรงเรียน"]),
        "corrections": Analyzer("vi", corrections={"sp": "sản phẩm"}),
        "readings": Analyzer("th", readings={"google": "กู-เกิ้ล"}),
        "own model": Analyzer(FIXTURES / "format-2.th.model", "two-pass", epsilon=0.7, passes=1),
        "options": Analyzer("th", "vowel", granularity="syllable"),
        "rules": Analyzer("th", "refine", rules=tmp_path),
        "vietnamese": Analyzer(
            "vi", "wfst", ["trà sữa trân châu"], without=["sinh viên"], threshold=0
        ),
    }
    for name, analyzer in made.items():
        assert third["analyzers"][name].__getstate__() == analyzer.__getstate__(), name


def test_pickled_analyzers_of_634ad3d_still_use_their_arguments(third):
    own = third["analyzers"]
    assert own["words"].tag("ปังปุริเย่") == [("ปังปุริเย่", "ADJ")]
    assert own["without"].segment("โรงเรียน") == ["โรง", "เรียน"]
    assert own["corrections"].correct("sp") == "sản phẩm"
    assert own["readings"].romanize("google") == "kukoen"
    assert own["own model"].segment("ฉันชอบแมวดำ") == ["ฉัน", "ชอบ", "แมว", "ดำ"]
    assert own["taught model"].segment("ฉันชอบแมวดำ") == ["ฉัน", "ชอบ", "แมวดำ"]
    assert own["rules"].segment("ตากลม") == ["ตาก", "ลม"]
    assert own["vietnamese"].segment("trà sữa trân châu") == ["trà sữa trân châu"]
    assert own["vietnamese"].segment("sinh viên") == ["sinh", "viên"]


def test_pickled_results_of_634ad3d_keep_their_fields(third):
    token = third["tokens"][1]
    assert token == Token("มากกก", 2, 7, "ADV", "มาก", "word", True, 0.0)
    assert token.confidence == pytest.approx(0.9774, abs=1e-4)
    assert third["entities"] == [Entity("081 000 5555", 4, 16, "phone")]
    assert third["suggestions"] == [Suggestion(5, 8, "จิง", "slang", ["จริง"])]
    assert third["suggestions"][0].confidence == pytest.approx(0.9820, abs=1e-4)
    lattice = third["lattice"]
    assert (type(lattice), lattice.text, len(lattice.nodes)) == (Lattice, "ตากลม", 10)
    score, probability = (pytest.approx(number, abs=1e-4) for number in (0.1579, 0.9291))
    assert lattice.nodes[0] == ("ตา", 0, 2, None, score, probability, True, False, True)
    assert [node.text for node in lattice.nodes if node.best] == ["ตา", "กลม"]
    assert lattice.to_svg().startswith("<svg")
    assert third["stats"] == Stats(2, Counter(ดี=2, มาก=2), Counter({2: 1}), Counter(มาก=1))
    [new] = third["new words"]
    assert (new.word, new.occurrences, new.score) == ("ปังปุริเย่", 3, 8.789)


def test_pickled_errors_of_634ad3d_keep_their_classes(third):
    bases = {
        "SeamorphError": Exception,
        "InputError": ValueError,
        "MissingFileError": FileNotFoundError,
        "ModelError": ValueError,
        "LimitError": ValueError,
        "OutOfMemoryError": MemoryError,
        "MissingExtraError": ImportError,
    }
    for error, (name, base) in zip(third["errors"], bases.items(), strict=True):
        assert (type(error).__name__, str(error)) == (name, "a message")
        assert isinstance(error, SeamorphError) and isinstance(error, base)


def test_pickled_functions_of_634ad3d_are_the_public_ones(third):
    """A scikit-learn vectorizer with `tokenizer=seamorph.segment` stores such a reference."""
    assert len(third["functions"]) == 21
    for name, function in third["functions"].items():
        assert function is getattr(seamorph, name)
    assert third["bound method"]("ปังปุริเย่") == ["ปังปุริเย่"]


def test_pickled_stand_ins_of_634ad3d_keep_their_settings(third):
    own = third["pythainlp"]
    assert own["tokenizer"].word_tokenize("แมว ปังปุริเย่") == ["แมว", "ปังปุริเย่"]
    assert own["tokenizer"]._engine == "longest"
    assert own["trie"].prefixes("ตากลม") == ["ตา", "ตาก"]
    assert own["ner"].tag("แมว") == [("แมว", "O")]
    assert own["word_tokenize"] is pythainlp.word_tokenize
    assert third["pyvi"] is pyvi.ViTokenizer.tokenize
    assert third["underthesea"] is underthesea.word_tokenize


def test_a_pickled_pandas_column_of_634ad3d_keeps_its_words(third):
    words, dtype = pickle.loads(third["pandas"])
    column = pd.Series(words)
    assert column.dtype == dtype and str(dtype) == "object"
    assert column[0] == ["ฉัน", "ชอบ", "แมว"]
    assert column.isna().tolist() == [False, True]


def check_every_spacy_setting(tokenizer, size):
    doc = tokenizer("ปังปุริเย่\nเเมว 081 000 5555")
    assert tokenizer._size == size
    assert [word.norm_ for word in doc[:3]] == ["ปังปุริเย่", "\n", "แมว"]
    assert doc[0].pos_ == "ADJ"
    assert [sentence.start for sentence in doc.sents][:2] == [0, 2]
    assert (doc.ents[-1].text, doc.ents[-1].label_) == ("081 000 5555", "PHONE")


def test_a_pickled_spacy_tokenizer_of_634ad3d_keeps_all_its_settings(third):
    check_every_spacy_setting(pickle.loads(third["spacy"]), "fine")


def test_a_spacy_pipeline_of_634ad3d_keeps_all_its_settings():
    tokenizer = spacy.load(FIXTURES / "release-634ad3d.spacy").tokenizer
    check_every_spacy_setting(tokenizer, "long")
    made = Analyzer("th", "two-pass", {"ปังปุริเย่": "ADJ"}, without=["โรงเรียน"])
    assert tokenizer._analyzer.__getstate__() == made.__getstate__()


@pytest.fixture
def database(tmp_path):
    connection = apsw.Connection(str(shutil.copy(FIXTURES / "release-634ad3d.sqlite", tmp_path)))
    register(connection)
    yield connection
    connection.close()


def matches(database, table, query):
    sql = f"SELECT highlight({table}, 0, '[', ']') FROM {table}(?) ORDER BY rowid"
    return [text for (text,) in database.execute(sql, [query])]


@pytest.mark.parametrize(
    ("table", "query", "found"),
    [
        ("thai", "แมว", ["ฉันชอบ[แมว]"]),
        ("thai", "ชอบแม*", ["ฉัน[ชอบแมว]"]),
        ("thai", "สวย", ["เสื้อสีเเดง[สวยยยย]"]),
        ("thai", "หมา", []),
        ("vietnamese", '"thanh hóa"', ["Máy bay hạ cánh ở [Thanh Hoá]"]),
        ("vietnamese", "may", ["[Máy] bay hạ cánh ở Thanh Hoá", "Mẹ [may] áo"]),
    ],
)
def test_fts5_tables_of_634ad3d_answer_queries(database, table, query, found):
    """`posts` has the rows of both other tables, and names no language."""
    assert matches(database, table, query) == matches(database, "posts", query) == found


@pytest.mark.parametrize(
    ("table", "word"), [("posts", "แมว"), ("thai", "แมว"), ("vietnamese", "bay")]
)
def test_fts5_tables_of_634ad3d_take_changes(database, table, word):
    database.execute(f"DELETE FROM {table} WHERE {table} MATCH ?", [word])
    database.execute(f"INSERT INTO {table} VALUES (?)", [word])
    assert matches(database, table, word) == [f"[{word}]"]


@pytest.mark.parametrize(
    "path",
    [
        "_functions.segment",
        "_lattice.Node",
        "_node.Node",
        "_pandas.WordLists",
        "_syllables.clusters",  # In e4d13c3.
    ],
)
def test_a_moved_module_is_found_by_a_process_that_has_not_imported_seamorph(path):
    module, name = path.split(".")
    reference = f"cseamorph.{module}\n{name}\n.".encode()
    assert python(f"import pickle; print(pickle.loads({reference!r}).__name__)") == name


def test_new_pickles_name_no_module_that_may_move(third):
    """`seamorph._errors` cannot move, since the core imports it by that name."""
    written = pickle.dumps([{**third, "pandas": None}, pickle.loads(third["pandas"])])
    assert set(re.findall(rb"seamorph\._\w+", written)) == {b"seamorph._errors"}
