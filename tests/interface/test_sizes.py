"""Long words, line breaks and wrapping. All sentences are model-written."""

import json
import unicodedata
from itertools import pairwise

import pyarrow
import pytest
import spacy
from hypothesis import given
from hypothesis import strategies as st

import seamorph
from conftest import analyzer, texts


@pytest.mark.parametrize(
    ("text", "word", "tag"),
    [
        ("เขามีความเชื่อแปลก", "ความเชื่อ", "NOUN"),
        ("เด็ก ๆ กำลังเล่น", "เด็ก ๆ", "NOUN"),
        ("นายสมชาย ใจดี มาถึงแล้ว", "สมชาย ใจดี", "PROPN"),
        ("Cô ấy là nhà khoa học", "nhà khoa học", "NOUN"),
    ],
)
def test_a_long_word_has_the_tag_of_the_whole(text, word, tag):
    assert (word, tag) in [(token.text, token.tag) for token in seamorph.analyze(text, size="long")]


def test_a_long_word_has_the_norms_of_its_parts():
    assert [token.norm for token in seamorph.analyze("ความเเค้นมากกๆ", size="long")] == [
        "ความแค้น",
        "มากๆ",
    ]


def test_a_barred_word_is_not_joined():
    assert analyzer("th", without=("ผู้ป่วย",)).segment("ผู้ป่วย", size="long") == ["ผู้", "ป่วย"]


def test_every_form_takes_a_size(command):
    th, text, words = analyzer("th"), "ผู้ป่วยปวดกล้ามเนื้อ", ["ผู้ป่วย", "ปวด", "กล้ามเนื้อ"]
    assert th.segment_batch([text], size="long") == [words]
    assert [token.text for token in th.analyze_batch([text], size="long")[0]] == words
    assert th.segment_arrow(pyarrow.array([text]), size="long").to_pylist() == [words]
    assert command(f"segment --size long --text {text}") == "|".join(words) + "\n"
    assert json.loads(command(f"tag --size long --format jsonl --text {text}"))[0] == [
        words[0],
        "NOUN",
    ]
    config = {"nlp": {"tokenizer": {"@tokenizers": "seamorph", "size": "long"}}}
    assert [word.text for word in spacy.blank("th", config=config)(text)] == words


def test_a_wrong_size_is_named():
    with pytest.raises(ValueError, match="unknown size 'big'"):
        seamorph.segment("แมว", size="big")
    with pytest.raises(ValueError, match="contradicts"):
        seamorph.segment("แมว", fine=True, size="long")


@pytest.mark.parametrize(
    "marked",
    [
        "ฉัน|ชอบ|แมว |(ตัว|เล็ก) |มาก",
        "เด็ก ๆ |ไป|กรุงเทพฯ |ฉัน ฯลฯ",
        "แมวๆ|ใช้|Wi-|Fi |1,500.50",
        "Tôi |là\n|bạn!",
    ],
)
def test_line_breaks(marked):
    text, parts = marked.replace("|", ""), marked.split("|")
    offsets = [0, *seamorph.line_breaks(text), len(text)]
    assert [text[start:end] for start, end in pairwise(offsets)] == parts


@pytest.mark.parametrize(
    ("text", "width", "lines"),
    [
        ("เขาปวดกล้ามเนื้อ", 11, ["เขาปวด", "กล้ามเนื้อ"]),
        ("กล้ามเนื้อ", 5, ["กล้าม", "เนื้อ"]),
        ("เรือ", 1, ["เรือ"]),
        ("ไปเล่นกับเด็ก ๆ", 11, ["ไปเล่นกับ", "เด็ก ๆ"]),
        ("abcdefgh ij", 3, ["abc", "def", "gh", "ij"]),
        ("แมว\r\n\nปลา\n", 9, ["แมว", "", "ปลา"]),
        ("", 9, []),
    ],
)
def test_wrap(text, width, lines):
    assert seamorph.wrap(text, width) == lines


@pytest.mark.parametrize("lang", ["th", "vi"])
@given(text=texts, width=st.integers(1, 30))
def test_wrapping_loses_nothing_and_fits(lang, text, width):
    def letters(text):
        return "".join(text.replace("\u200b", " ").split())

    lines = seamorph.wrap(text, width, lang)
    assert letters("".join(lines)) == letters(text)
    for line in lines:
        own = sum(unicodedata.category(c) not in ("Mn", "Me", "Cf") for c in line)
        assert line == line.strip() and (own <= max(width, 12) or lang == "vi")
    assert all(0 < at < len(text) for at in seamorph.line_breaks(text, lang))


def test_a_wrong_width_is_named():
    with pytest.raises(ValueError, match="width must be at least 1"):
        seamorph.wrap("แมว", 0)
