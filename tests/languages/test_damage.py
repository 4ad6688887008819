"""Text from PDFs. All sentences are model-written."""

import re

import pytest
from hypothesis import given

import seamorph
from conftest import analyzer, texts

THAI = "ผู้ป่วยที่มีไข้สูงต้องไปพบแพทย์ และควรดื่มน้ำให้เพียงพอ เพื่อให้ร่างกายฟื้นตัวได้เร็วขึ้น"
VIETNAMESE = "Người lao động được nghỉ phép theo quy định của pháp luật Việt Nam."


@pytest.mark.parametrize("method", ["crf", "refine"])
@pytest.mark.parametrize(
    "damaged",
    [
        THAI.replace("า", "ำ"),
        THAI.replace("ต้อง", "ตอ้ง").replace("ตัว", "ตวั").replace("ให้เ", "ใหเ้"),
        re.sub("([่้])(?=[ก-ไ])(?<=[ปีืึ].)", r"\1 ", THAI),
        THAI.replace("ผู้ป่วย", "ผปู้่ วย").replace("ต้อง", "ตอ้ ง"),
    ],
)
def test_thai_is_mended(method, damaged):
    assert damaged != THAI == analyzer("th", method).correct(damaged)


def test_vietnamese_is_mended():
    assert seamorph.correct(re.sub(r"(?<=\w)([ạ-ỹ])(?=\w)", r" \1 ", VIETNAMESE)) == VIETNAMESE


@pytest.mark.parametrize(
    "text",
    [THAI, VIETNAMESE, "ทำน้ำส้ม", "ข้อ ก ข ค และ ง", "วันนี้ ฉันไม่ว่าง", "nhà ở cho ai", "Bà ơi, đi ạ"],
)
def test_sound_text_stays(text):
    assert seamorph.correct(text) == text


def test_shorthand_is_no_fragment():
    assert seamorph.correct("b ơi ko đi à") == "bạn ơi không đi à"


def test_a_repair_is_a_suggestion_on_whole_words():
    found = analyzer("th").suggest("แมว\nเขาไดร้ับเงินจิงๆ")
    assert [(one.start, one.text, one.candidates[0]) for one in found] == [
        (7, "ไดร้ับ", "ได้รับ"),
        (17, "จิง", "จริง"),
    ]


def test_the_users_word_is_not_repaired():
    assert analyzer("th", words=("กำรำจ",)).correct("ร้านกำรำจขำยอำหำร") == "ร้านกำรำจขายอาหาร"


@pytest.mark.parametrize("lang", ["th", "vi"])
@given(text=texts)
def test_the_suggestions_make_the_correction(lang, text):
    own, result = analyzer(lang), text
    for one in reversed(own.suggest(text)):
        result = result[: one.start] + one.candidates[0] + result[one.end :]
    assert own.normalize(result) == own.correct(text)


@pytest.mark.parametrize("piece", ["กำรศึกษำ", "ก า ", "ตอ้ง", "เป็ น", "vi ệ c "])
def test_an_endless_damaged_line_is_mended(piece):
    # Such a line is read in stretches, and a site may lie across the end of one.
    assert seamorph.correct(piece * (70_000 // len(piece))).count(piece.strip()) <= 4
