"""`term_spans`, `highlight` and the tokenizer for FTS5. All sentences are model-written."""

import sqlite3
import unicodedata
from itertools import pairwise

import apsw
import pytest
from hypothesis import given

import seamorph
from conftest import analyzer, check_help, every_method, texts
from seamorph.integrations.sqlite import register

POSTS = [
    "เสื้อยืดสีเเดงสวยยยย",
    "เสื้อสีขาวแถบแดง",
    "นายศักดิ์สยาม ชิดชอบ ไปมหาวิทยาลัย",
    "Máy bay hạ cánh ở Thanh Hoá",
    "Mẹ may áo, bé thả diều bay",
    "ประชาชนซื้อ iPhone15 ราคา ๑,๕๐๐ บาท",
]


def table(own=None, tokenize="seamorph"):
    db = apsw.Connection(":memory:")
    register(db, own)
    db.execute(f"CREATE VIRTUAL TABLE t USING fts5(text, tokenize='{tokenize}')")
    db.executemany("INSERT INTO t VALUES (?)", zip(POSTS))
    sql = "SELECT highlight(t, 0, '[', ']') FROM t WHERE t MATCH ? ORDER BY rank"
    return lambda query: [text for (text,) in db.execute(sql, [query])]


@every_method
@given(text=texts)
def test_terms_stand_in_a_row(lang, method, text):
    spans = analyzer(lang, method).term_spans(text)
    assert all(0 <= start < end <= len(text) for _, start, end in spans)
    assert all(first[2] <= second[1] for first, second in pairwise(spans))
    assert all(
        term and {unicodedata.category(c)[0] for c in term} <= set("LMN") for term, *_ in spans
    )


@given(text=texts, query=texts)
def test_highlights_are_in_order_and_a_text_matches_itself(text, query):
    found = seamorph.highlight(text, query)
    assert all(0 <= start < end <= len(text) for start, end in found)
    assert all(first[1] < second[0] for first, second in pairwise(found))
    own = seamorph.highlight(text, text)
    for term, start, end in seamorph.term_spans(text):
        assert term == "ๆ" or any(first <= start and end <= last for first, last in own)


@pytest.mark.parametrize(
    ("text", "query", "matches"),
    [
        ("เสื้อสีเเดงงง กางเกงสีดำ", "สีแดง", ["สีเเดงงง", "สี"]),
        ("MÁY BAY đẹppp", "may bay dep", ["MÁY BAY đẹppp"]),
        ("máy\nbay", "máy bay", ["máy", "bay"]),
        ("𝐒𝐀𝐋𝐄 วันนี้", "sale", ["𝐒𝐀𝐋𝐄"]),
        ("ประชาชนดื่มชา", "ชา", ["ชา"]),
        ("เด็กๆ มากๆ", "เด็กๆ", ["เด็กๆ"]),
        ("ไปนครราชสีมา", "โคราช", ["นครราชสีมา"]),
        ("Về Hà Nội", "HN", ["Hà Nội"]),
        ("dài 1.5 m, rộng 5.1 m", "1,5", ["1.5"]),
        ("แมว", "", []),
    ],
)
def test_highlight(text, query, matches):
    assert [text[start:end] for start, end in seamorph.highlight(text, query)] == matches


def test_a_query_must_be_text():
    with pytest.raises(TypeError, match="query"):
        seamorph.highlight("แมว", None)


@pytest.mark.parametrize(
    ("query", "hits"),
    [
        ("สีแดง", ["เสื้อยืด[สีเเดง]สวยยยย"]),
        ("เสื้อ AND ขาว", ["[เสื้อ]สี[ขาว]แถบแดง"]),
        ("NEAR(may bay, 0)", ["[Máy] [bay] hạ cánh ở Thanh Hoá"]),
        ('"thanh hóa"', ["Máy bay hạ cánh ở [Thanh Hoá]"]),
        ("ชิดชอบ", ["นายศักดิ์สยาม [ชิดชอบ] ไปมหาวิทยาลัย"]),
        ("iphone 1500", ["ประชาชนซื้อ [iPhone]15 ราคา [๑,๕๐๐] บาท"]),
        ("ชา", []),
    ],
)
def test_the_syntax_of_fts5_works(query, hits):
    assert table()(query) == hits


@pytest.mark.parametrize(("phrase", "post"), [("ยืดสีแดง", 0), ("ไปมหาวิทยาลัย", 2), ("hạ cánh", 3)])
def test_every_prefix_of_a_phrase_finds_it(phrase, post):
    search = table()
    for end in range(1, len(phrase) + 1):
        hits = [hit.replace("[", "").replace("]", "") for hit in search(f'"{phrase[:end]}"*')]
        assert POSTS[post] in hits, phrase[:end]


def test_a_users_word_keeps_its_parts():
    search = table(analyzer("th", words=("เสื้อยืดสีแดง",)))
    assert search("แดง สวย") == ["เสื้อยืดสี[เเดงสวยยยย]"]


def test_wrong_arguments_are_named():
    assert table(tokenize="seamorph vi")("dieu") == ["Mẹ may áo, bé thả [diều] bay"]
    with pytest.raises(ValueError, match="takes only th or vi"):
        table(tokenize="seamorph en")
    with pytest.raises(TypeError, match=r"apsw\.Connection"):
        register(sqlite3.connect(":memory:"))
    with pytest.raises(TypeError, match="analyzer"):
        table("th")


def test_help():
    check_help(register)
