"""`terms` and `stop_words`, and the recipes for search engines."""

import os
import pickle
import re
import unicodedata
import warnings

import psycopg
import pyarrow
import pytest
from hypothesis import given
from sklearn.feature_extraction.text import CountVectorizer

import seamorph
from conftest import FIXTURES, ROOT, analyzer, every_method, need, python, run, texts
from seamorph import Analyzer, terms


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("เเมวน่ารักมากกกก!!", "แมวน่ารักมาก"),
        ("ราคา ๑,๕๐๐ บาท", "ราคา1500บาท"),
        ("ซื้อ ＩＰｈｏｎｅ", "ซื้อ iphone"),
        ("ปี พ.ศ. ๒๕๖๐", "ปี พ.ศ.2560"),
        ("THANH HOÁ đẹppp 😊", "thanh hóa đẹp"),
        (unicodedata.normalize("NFD", "Bàn học"), "bàn học"),
        ("giá 1.500.000đ", "giá 1500000đ"),
    ],
)
def test_ways_of_typing_are_folded(typed, plain):
    assert terms(typed) == terms(plain)


def test_a_decimal_is_no_whole_number():
    assert not set(terms("1.5")) & set(terms("15 5.1"))
    assert terms("1,5", "vi") == terms("๑.๕") and terms("0.125") != terms("0125")


def test_a_compound_comes_with_its_parts():
    assert {"ตู้เย็น", "ตู้", "เย็น"} <= set(terms("ตู้เย็นสีแดง"))
    assert {"maybay", "may", "bay"} <= set(terms("máy bay"))


def test_a_name_matches_however_it_is_cut():
    whole = analyzer("th", words=("ปังปุริเย่",)).terms("ร้านปังปุริเย่")
    assert {"ปังปุ", "ริเย่"} <= set(whole) & set(analyzer("th", words=("ปังปุ", "ริเย่")).terms("ปังปุริเย่"))


@pytest.mark.parametrize(("exact", "other"), [("má", "mã"), ("nhà thơ", "nhà thờ")])
def test_the_exact_form_shares_more_terms_and_the_bare_one_matches_both(exact, other):
    assert set(terms(exact)) > set(terms(exact)) & set(terms(other)) != set()
    bare = unicodedata.normalize("NFD", exact).encode("ascii", "ignore").decode()
    assert set(terms(bare)) <= set(terms(exact)) & set(terms(other))


def test_a_foreign_word_has_one_term_in_both_languages():
    assert terms("Café", "th") == terms("Café", "vi") == ["cafe", "café"]


@every_method
@given(text=texts)
def test_a_term_holds_only_letters_marks_and_digits(lang, method, text):
    for term in analyzer(lang, method).terms(text):
        assert 0 < len(term) <= 128
        assert {unicodedata.category(c)[0] for c in term} <= set("LMN")


def test_batches_columns_and_the_command_agree():
    th, lines = analyzer("th"), ["ตู้เย็นสีแดง", "", "ราคา ๑,๕๐๐ บาท Café"] * 2000
    expected = list(map(th.terms, lines))
    assert th.terms_batch(lines, threads=2) == expected
    assert th.terms_arrow(pyarrow.array([*lines, None]), 2).to_pylist() == [*expected, None]
    assert run("terms", stdin="\n".join(lines)).splitlines() == list(map(" ".join, expected))


@pytest.mark.parametrize("lang", ["th", "vi"])
def test_stop_words_are_words_that_scikit_learn_takes(lang):
    stop, segment = seamorph.stop_words(lang), analyzer(lang).segment
    assert [word for word in stop if segment(word) != [word]] == []
    vectorizer = CountVectorizer(tokenizer=segment, token_pattern=None, stop_words=list(stop))
    text, left = {"th": ("แมวของฉัน", "แมว"), "vi": ("Mèo của tôi", "mèo")}[lang]
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert list(vectorizer.fit([text]).vocabulary_) == [left]


def test_the_recipe_for_postgresql():
    server = os.environ.get("SEAMORPH_POSTGRES")
    need(server, "set SEAMORPH_POSTGRES to the connection string of a PostgreSQL server")
    recipe = {"seamorph": seamorph}
    exec(
        re.search(r"(?s)```python\n(.*?)```", (ROOT / "docs/search.md").read_text("utf-8"))[1],
        recipe,
    )
    huge = "ก" * 9000 + "".join(f"แมว{n}ตัวที่{n}" for n in range(40_000))
    posts = ["เสื้อสีเเดงสวยยยย", "ตู้เย็นสีขาว", "Má tôi", "Mã số", huge, "?"]
    with psycopg.connect(server) as db, db.transaction(force_rollback=True):
        recipe["create"](db)
        for post in posts:
            recipe["add"](db, post)
        found = {"แดง": posts[:1], "ตู้": posts[1:2], "má": posts[2:4], "mã": posts[3:1:-1]}
        for query, expected in {
            **found,
            "": [],
            "!x & 'y':* \\ (": [],
            huge[-300_000:]: [huge],
        }.items():
            assert recipe["search"](db, query) == expected


def test_the_fingerprint_changes_with_all_that_changes_the_words(tmp_path):
    (tmp_path / "preferences.tsv").write_text("ตากลม\tตาก|ลม\n", "utf-8")
    analyzers = [
        Analyzer("th"),
        Analyzer("vi"),
        Analyzer(FIXTURES / "format-2.th.model"),
        Analyzer("th", "longest"),
        Analyzer("th", "two-pass"),
        Analyzer("th", "two-pass", epsilon=0.7),
        Analyzer("th", "vowel", granularity="syllable"),
        Analyzer("th", "vowel", granularity="morpheme"),
        Analyzer("th", "refine"),
        Analyzer("th", "refine", rules=tmp_path),
        Analyzer("th", words=["โรงเรียน"]),
        Analyzer("th", words={"โรงเรียน": "PROPN"}),
        Analyzer("th", without=["โรงเรียน"]),
    ]
    assert len({one.fingerprint for one in analyzers}) == len(analyzers)
    assert all(pickle.loads(pickle.dumps(one)).fingerprint == one.fingerprint for one in analyzers)


def test_the_fingerprint_ignores_all_that_leaves_the_words_alone():
    plain = Analyzer("th", words=["ชานม", "ชาเย็น"])
    other = Analyzer("th", words=["ชาเย็น", "ชานม"], corrections={"ค้าบ": "ครับ"})
    program = "import seamorph; print(seamorph.Analyzer('th').fingerprint)"
    assert (plain.fingerprint, analyzer("th").fingerprint) == (other.fingerprint, python(program))
