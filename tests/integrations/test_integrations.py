"""Arrow columns, spaCy, Hugging Face and its datasets, against the real libraries."""

import ast
import pickle

import datasets
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import spacy
from hypothesis import given

from conftest import FIXTURES, analyzer, python, texts
from seamorph import Analyzer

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


@pytest.mark.parametrize(
    "column",
    [
        pd.Series(ROWS, dtype="category"),
        pl.Series(ROWS, dtype=pl.Categorical),
        pl.Series(ROWS, dtype=pl.Enum([row for row in ROWS if row is not None])),
        pa.array(ROWS).dictionary_encode(),
    ],
)
def test_a_column_of_categories_is_cut(column):
    words = analyzer("th").segment_arrow(column)
    assert pa.array(words.to_arrow() if hasattr(words, "to_arrow") else words).to_pylist() == WORDS


@pytest.mark.parametrize(
    "column",
    [
        pd.Series([float("nan")] * 2),
        pd.Series([None, None]),
        pl.Series([None, None]),
        pa.nulls(2, pa.float64()),
    ],
)
def test_a_column_of_nulls_stays_null(column):
    assert pa.array(analyzer("th").segment_arrow(column)).to_pylist() == [None, None]


def test_a_pandas_result_survives_parquet_and_csv(tmp_path):
    frame = pd.DataFrame({"text": [*ROWS, "ฉันชอบแมว" * 500]})
    frame["words"] = analyzer("th").segment_arrow(frame["text"])
    frame = pd.concat([frame[:2], frame[2:].copy()]).sort_index()
    expected = [*WORDS, ["ฉัน", "ชอบ", "แมว"] * 500]
    frame.to_parquet(tmp_path / "a.parquet")
    program = (
        f"import pandas; print(len(pandas.read_parquet({str(tmp_path / 'a.parquet')!r}).words[4]))"
    )
    assert python(program) == "1500"
    assert pl.read_parquet(tmp_path / "a.parquet")["words"].to_list() == expected
    frame.to_csv(tmp_path / "a.csv")
    saved = pd.read_csv(tmp_path / "a.csv")["words"]
    assert [None if pd.isna(cell) else ast.literal_eval(cell) for cell in saved] == expected


def test_a_pandas_result_is_still_a_column_of_arrow_lists():
    words = analyzer("th").segment_arrow(pd.Series(ROWS))
    lists = pa.list_ if pd.__version__.startswith("2.") else pa.large_list
    plain = pd.Series(WORDS, dtype=pd.ArrowDtype(lists(pa.large_string())))
    assert words.dtype == plain.dtype == words.dtype
    for use in (
        lambda one: one.list.len(),
        lambda one: one.list.flatten(),
        lambda one: one.explode().value_counts(),
        lambda one: one.dropna().map(len),
    ):
        assert use(words).equals(use(plain))
    assert pickle.loads(pickle.dumps(words)).tolist() == plain.tolist()
    assert words.astype(object).str.join(" ")[0] == "ฉัน ชอบ แมว"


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


def test_the_recipe_for_hugging_face_works_inside_transformers():
    from tokenizers import Tokenizer, models, pre_tokenizers
    from transformers import PreTrainedTokenizerFast

    tokenizer = Tokenizer(models.WordLevel({"?": 0, "แมว": 1, "sinh viên": 2}, unk_token="?"))
    tokenizer.pre_tokenizer = pre_tokenizers.CharDelimiterSplit("\n")
    wrapped = PreTrainedTokenizerFast(tokenizer_object=tokenizer, unk_token="?")
    words = [analyzer("th").segment("ฉันชอบแมว"), analyzer("vi").segment("Tôi là sinh viên")]
    assert wrapped(list(map("\n".join, words)))["input_ids"] == [[0, 0, 1], [0, 0, 2]]
    assert wrapped(words, is_split_into_words=True)["input_ids"] == [[0, 0, 1], [0, 0, 2]]


@pytest.mark.parametrize("chunked", [False, True])
def test_a_dictionary_of_views_is_cut(chunked):
    column = pl.Series(ROWS, dtype=pl.Categorical).to_arrow(compat_level=pl.CompatLevel.newest())
    assert column.type.value_type == pa.string_view()
    column = pa.chunked_array([column[:1], column[1:]]) if chunked else column
    assert analyzer("th").segment_arrow(column).to_pylist() == WORDS


def test_spacy_sets_entities_and_sentences_on_request():
    text = "Chị Lan ở Đà Nẵng. Gọi sđt0900000123 nhé."
    (doc,) = pipeline("vi", entities=True, sentences=True).tokenizer.pipe([text])
    assert [(span.text, span.label_) for span in doc.ents] == [
        ("Lan", "PERSON"),
        ("Đà Nẵng", "PLACE"),
        ("sđt0900000123", "PHONE"),
    ]
    assert [span.text for span in doc.sents] == analyzer("vi").sentences(text)
    assert not pipeline("vi")(text).ents


def test_a_tagger_in_the_pipeline_is_not_silenced():
    nlp = pipeline("th", tags=True)
    nlp.add_pipe("tagger").add_label("MINE")
    nlp.initialize()
    word = pickle.loads(pickle.dumps(nlp))("แมว")[0]
    assert (word.tag_, word.pos_) == ("MINE", "NOUN")
