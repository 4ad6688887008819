"""`correct` and `suggest`. All sentences are model-written."""

import re

import pytest

import seamorph
from conftest import analyzer
from seamorph import Analyzer
from seamorph._cli import main

both_methods = pytest.mark.parametrize("method", ["crf", "refine"])


@both_methods
@pytest.mark.parametrize(
    ("text", "written", "kind", "meant"),
    [
        ("อร่อยจิงๆเลย", "จิง", "slang", "จริง"),
        ("ขอบคุณมากคับ", "คับ", "slang", "ครับ"),
        ("ไปด้วยกันไหมค่ะ", "ค่ะ", "real-word", "คะ"),
        ("รัฐบาลประกาศนโยบาบใหม่", "นโยบาบ", "non-word", "นโยบาย"),
        ("หมอและพยบาลอยู่ที่นี่", "พยบาล", "non-word", "พยาบาล"),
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


@pytest.mark.parametrize(
    "text",
    [
        "áo size xxxl hết hàng, nộp cccd và giấy pccc",
        "hội nghị ieee về attt",
        "Ông Noé gặp Raí",
        "งบของ สสส และ ททท",
        "ที่ ี้ ข อ ง ห ว า น",
    ],
)
def test_normalize_leaves_abbreviations_sizes_and_names(text):
    assert seamorph.normalize(text) == text


def test_normalize_still_shortens_latin_elongations():
    assert seamorph.normalize("okkk sooo ngonnn", "vi") == "ok so ngon"


@pytest.mark.parametrize(
    "text",
    [
        "Messi, Raúl, Díaz đều ghi bàn",
        "Díaz ghi bàn",
        "cuối tuần đi spa rồi add friend, tag bạn bè",
        "nhà tôi ở bắc kạn",
        "hom qua troi mua nhieu lam",
        "giá 50 k, dài 2 m, nặng vài trăm kg",
        "Tôi e rằng trời sẽ mưa",
        "เขาไว้เคราและหนวด",
        "ฝาบ้านกรุด้วยไม้ไผ่",
    ],
)
def test_correct_does_no_harm(text):
    assert seamorph.correct(text) == text


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Quân đọi tiến vào thành phố", "Quân đội tiến vào thành phố"),
        ("Chúng tôi xẽ cố gắng", "Chúng tôi sẽ cố gắng"),
        ("Anh ấy đang hoc tiếng Anh", "Anh ấy đang học tiếng Anh"),
        ("hnay mệt wá, mìh cũg mún ngủ", "hôm nay mệt quá, mình cũng muốn ngủ"),
        ("e ko bik a đag làm j", "em không biết anh đang làm gì"),
        ("toi ko biet lam the nao", "toi khong biet lam the nao"),
        ("เขาปฎิเสธข้อเสนอ", "เขาปฏิเสธข้อเสนอ"),
    ],
)
def test_real_syllables_chat_and_common_misspellings_are_mended(text, meant):
    assert seamorph.correct(text) == meant


@both_methods
@pytest.mark.parametrize(
    ("text", "normal", "meant"),
    [
        ("ต ้นไม้ในโรงเร ียน", "ต้นไม้ในโรงเรียน", "ต้นไม้ในโรงเรียน"),
        ("พูดมากก ับเขา", "พูดมากกับเขา", "พูดมากกับเขา"),
        ("บริษัทท างานที่ส านักงาน", "บริษัทท างานที่ส านักงาน", "บริษัททำงานที่สำนักงาน"),
        ("ก ารศึกษาเรื่องน ้าท่วม", "ก ารศึกษาเรื่องน้าท่วม", "การศึกษาเรื่องน้ำท่วม"),
    ],
)
def test_the_spaces_of_pdfs_go_and_no_letter_is_lost(method, text, normal, meant):
    th = analyzer("th", method)
    assert (th.normalize(text), th.correct(text)) == (normal, meant)
    assert any(" " in found.text for found in th.suggest(text))


def test_min_confidence_trades_recall_for_safety():
    th, text = analyzer("th"), "อร่อยจิงๆ มากกกก"
    slang, elongation = th.suggest(text)
    assert 0.5 <= slang.confidence < elongation.confidence == 1
    assert th.correct(text, min_confidence=1) == th.normalize(text)
    assert th.correct_batch([text], min_confidence=slang.confidence) == ["อร่อยจริงๆ มาก"]
    with pytest.raises(ValueError, match="min_confidence"):
        seamorph.correct(text, min_confidence=50)
    with pytest.raises(TypeError, match="min_confidence"):
        th.suggest(text, min_confidence="high")


def test_a_batch_in_threads_gives_what_single_calls_give():
    th, texts = analyzer("th"), ["ขอบคุณคับ", "", "การท างาน\nนโยบาบใหม่"] * 3000
    assert th.correct_batch(texts, threads=2) == [th.correct(text) for text in texts[:3]] * 3000


def test_explain_shows_the_loop_of_refine(capsys):
    assert main(["explain", "--method", "refine", "ประชาชนสามารถใช่บริการได้"]) == 0
    assert re.search("step [23], .* at ใช่: .*took ใช้, and refined again", capsys.readouterr().out)


def test_the_command_takes_a_least_confidence(capfd):
    assert main(["correct", "--text", "ดีจิงๆ", "--min-confidence", "1"]) == 0
    assert capfd.readouterr().out == "ดีจิงๆ\n"
    assert main(["correct", "--text", "", "--min-confidence", "2"]) == 1
