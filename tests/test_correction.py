"""`correct` and `suggest`. All sentences are model-written."""

import pytest

import seamorph
from conftest import analyzer
from seamorph import Analyzer

both_methods = pytest.mark.parametrize("method", ["crf", "refine"])


@both_methods
@pytest.mark.parametrize(
    ("text", "written", "kind", "meant"),
    [
        ("อร่อยจิงๆเลย", "จิง", "slang", "จริง"),
        ("ขอบคุณมากคับ", "คับ", "slang", "ครับ"),
        ("ไปด้วยกันไหมค่ะ", "ค่ะ", "real-word", "คะ"),
        ("รัฐบาลประกาศนโยบาบใหม่", "นโยบาบ", "non-word", "นโยบาย"),
        ("เขาเป็นพยบาลอยู่ที่นี่", "พยบาล", "non-word", "พยาบาล"),
        ("ประชาชนสามารถใช่บริการได้", "ใช่", "real-word", "ใช้"),
        ("อร่อยมากกกก", "มากกกก", "elongation", "มาก"),
        ("เเมวดำ", "เเมว", "typing", "แมว"),
    ],
)
def test_thai_errors_are_mended(method, text, written, kind, meant):
    (found,) = analyzer("th", method).suggest(text)
    assert (found.text, found.kind, found.candidates[0]) == (written, kind, meant)
    assert analyzer("th", method).correct(text) == text.replace(written, meant)


@both_methods
@pytest.mark.parametrize(
    "text",
    [
        "รองเท้าคู่นี้คับเกินไป",
        "ค่าไฟเดือนนี้แพงมาก",
        "นายจิงเดินทางมาถึงแล้ว",
        "คนในวรรณะเดียวกันแต่งงานกันได้",
        "โทร 0811111111 หรือ www.kub.com @jing #จิงใจ",
        "ไปไหนคะ ไปตลาดค่ะ",
    ],
)
def test_good_thai_stays(method, text):
    assert analyzer("th", method).correct(text) == text


def test_the_users_words_stay():
    assert Analyzer("th", words=["จิง", "นโยบาบ"]).correct("นโยบาบดีจิง") == "นโยบาบดีจิง"
    assert Analyzer("vi", words=["nghành"]).correct("nghành này") == "nghành này"


def test_normalize_changes_no_word_into_another():
    assert seamorph.normalize("จิงงงงคับ") == "จิงคับ"


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Tôi học nghành y", "Tôi học ngành y"),
        ("Cái gế này rất đẹp", "Cái ghế này rất đẹp"),
        ("Ngừoi ta khôgn biết", "Người ta không biết"),
        ("Tôi đi hòc sớm", "Tôi đi học sớm"),
        ("Tôi thích tiếng vieetj lắm", "Tôi thích tiếng việt lắm"),
        ("Mình ko đi đc", "Mình không đi được"),
        ("Con cọp chạy thoắt qua dốc", "Con cọp chạy thoắt qua dốc"),
        ("Họ mở shop online ở Đắk Lắk", "Họ mở shop online ở Đắk Lắk"),
    ],
)
def test_vietnamese(text, meant):
    assert seamorph.correct(text) == meant
