"""Arrow columns, spaCy, Hugging Face datasets and the stand-ins, against the real libraries."""

import inspect
import pickle

import datasets
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import pythainlp
import spacy
import underthesea
from hypothesis import given
from pythainlp.util import Trie
from pyvi import ViTokenizer

from conftest import FIXTURES, analyzer, python, texts
from seamorph import Analyzer
from seamorph.compat import pythainlp as like_pythainlp
from seamorph.compat import pyvi as like_pyvi
from seamorph.compat import underthesea as like_underthesea

ROWS = ["ฉันชอบแมว", None, "", "แมว 👍 กินปลาที่ตลาดน้ำ"]
WORDS = [None if row is None else Analyzer().segment(row) for row in ROWS]


@pytest.mark.parametrize("kind", [pa.string(), pa.large_string(), pa.string_view()])
def test_arrow_columns_keep_their_nulls(kind):
    th, column = analyzer("th"), pa.array(ROWS, kind)
    assert th.segment_arrow(column).to_pylist() == WORDS
    assert th.segment_arrow(column[1:]).to_pylist() == WORDS[1:]
    assert (
        th.segment_arrow(pa.chunked_array([column] * 5000), threads=2).to_pylist() == WORDS * 5000
    )


def test_pandas_and_polars_columns_come_back_in_kind():
    words = analyzer("th").segment_arrow(pd.Series(ROWS, index=[9, 8, 7, 6]))
    assert (words[9], words.isna()[8]) == (WORDS[0], True)
    assert analyzer("th").segment_arrow(pl.Series(ROWS)).to_list() == WORDS


@pytest.mark.parametrize("column", [ROWS, pa.array([1, 2])])
def test_a_column_must_hold_strings(column):
    with pytest.raises(TypeError, match="column"):
        analyzer("th").segment_arrow(column)


def test_datasets_map_in_processes_with_a_stable_fingerprint():
    table, th = datasets.Dataset.from_dict({"text": ["ฉันชอบแมว"] * 8}), Analyzer(words=["ชอบแมว"])
    mapped = table.map(
        lambda rows: {"words": th.segment_batch(rows["text"])}, batched=True, num_proc=2
    )
    assert list(mapped["words"]) == [["ฉัน", "ชอบแมว"]] * 8
    program = "from datasets.fingerprint import Hasher; from seamorph import Analyzer\n"
    program += "print(Hasher.hash(Analyzer(words={'ชอบแมว', 'แมวดำ', 'ปลาทู', 'หมาดำ'})))"
    used = Analyzer(words=["หมาดำ", "ปลาทู", "แมวดำ", "ชอบแมว"])
    used.correct("ดีจิง")
    assert python(program) == datasets.fingerprint.Hasher.hash(used)


def pipeline(lang, **settings):
    return spacy.blank(lang, config={"nlp": {"tokenizer": {"@tokenizers": "seamorph", **settings}}})


@pytest.fixture(scope="module", params=["th", "vi"])
def nlp(request):
    return pipeline(request.param, tags=True, norms=True)


@given(text=texts.map(lambda text: text.encode(errors="ignore").decode()))
def test_spacy_keeps_the_text_exact(nlp, text):
    assert nlp(text).text == text


def test_spacy_sets_tags_and_norms_on_request():
    word = pipeline("th", tags=True, norms=True)("ชอบแมววววว")[1]
    assert (word.text, word.pos_, word.norm_) == ("แมววววว", "NOUN", "แมว")
    assert [(word.text, word.tag_) for word in pipeline("vi")("sinh viên học")] == [
        ("sinh viên", ""),
        ("học", ""),
    ]


def test_a_saved_pipeline_keeps_its_words_and_its_model(tmp_path):
    (words := tmp_path / "words.txt").write_text("ชอบแมว\n", "utf-8")
    (model := tmp_path / "my.model").write_bytes((FIXTURES / "format-1.th.model").read_bytes())
    pipeline("th", model=str(model), words=str(words)).to_disk(tmp_path / "nlp")
    words.unlink()
    model.unlink()
    loaded = pickle.loads(pickle.dumps(spacy.load(tmp_path / "nlp")))
    assert [word.text for word in loaded("ฉันชอบแมว")] == ["ฉัน", "ชอบแมว"]


def test_a_missing_extra_says_what_to_install():
    program = """
import sys; sys.modules["pyspark"] = None
try:
    import seamorph.integrations.spark
except ImportError as error:
    print(error)
"""
    assert ".[spark]" in python(program)


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (like_pythainlp.word_tokenize, pythainlp.word_tokenize),
        (like_pythainlp.pos_tag, pythainlp.pos_tag),
        (like_underthesea.word_tokenize, underthesea.word_tokenize),
        (like_underthesea.pos_tag, underthesea.pos_tag),
        (like_underthesea.text_normalize, underthesea.text_normalize),
        (like_pyvi.ViTokenizer.tokenize, ViTokenizer.tokenize),
    ],
)
def test_stand_ins_have_the_signatures_of_the_originals(ours, theirs):
    ours, theirs = (inspect.signature(function).parameters.values() for function in (ours, theirs))
    assert [(p.name, p.kind, p.default) for p in ours] == [
        (p.name, p.kind, p.default) for p in theirs
    ]


@pytest.mark.parametrize(
    "call",
    [
        lambda module: module.word_tokenize("ฉันชอบแมว  ดำ"),
        lambda module: module.word_tokenize("ฉันชอบแมว ดำ", keep_whitespace=False),
        lambda module: module.word_tokenize("ฉันชอบแมว", Trie(["ฉัน", "ชอบแมว"])),
        lambda module: module.word_tokenize(None),
        lambda module: module.pos_tag(["ฉัน", "กิน", "ข้าว"], corpus="tud"),
    ],
)
def test_the_stand_in_for_pythainlp(call):
    assert call(like_pythainlp) == call(pythainlp)


@pytest.mark.parametrize(
    "call",
    [
        lambda module: module.word_tokenize("Tôi yêu văn hoá."),
        lambda module: module.word_tokenize("Tôi yêu hoà bình.", "text", use_token_normalize=False),
        lambda module: module.word_tokenize("Tôi uống trà đá", fixed_words=["uống trà đá"]),
        lambda module: [word for word, _ in module.pos_tag("Tôi là sinh viên.")],
        lambda module: module.text_normalize("Ðảm bảo hoà bình, nhé"),
    ],
)
def test_the_stand_in_for_underthesea(call):
    assert call(like_underthesea) == call(underthesea)


@pytest.mark.parametrize("text", ["Tôi là sinh viên.", ""])
def test_the_stand_in_for_pyvi(text):
    assert like_pyvi.ViTokenizer.tokenize(text) == ViTokenizer.tokenize(text)


@pytest.mark.parametrize(
    "call",
    [
        lambda: like_pythainlp.word_tokenize("แมว", engine="deepcut"),
        lambda: like_pythainlp.word_tokenize("แมว", join_broken_num=False),
        lambda: like_pythainlp.pos_tag(["แมว"], corpus="orchid"),
        lambda: like_underthesea.word_tokenize("mèo", format="json"),
        lambda: like_underthesea.pos_tag("mèo", model="v2.0"),
    ],
)
def test_an_argument_that_cannot_be_honoured_raises(call):
    with pytest.raises(ValueError, match="cannot honour"):
        call()
