"""The Thai standard of words, and the user's say in it. All sentences are model-written."""

import pickle

import pytest

from conftest import METHODS, ROOT, analyzer, run
from seamorph import Analyzer, reference

WITH_LEXICON = [method for lang, method in METHODS if lang == "th" and method != "vowel"]
OFFICERS = "เจ้าหน้าที่เดินทางไปตรวจสอบโรงเรียน"


def test_everyday_words_stay_whole_and_get_their_tags():
    tagged = dict(analyzer("th").tag(OFFICERS))
    assert list(tagged) == ["เจ้าหน้าที่", "เดินทาง", "ไป", "ตรวจสอบ", "โรงเรียน"]
    assert (tagged["ตรวจสอบ"], tagged["โรงเรียน"]) == ("VERB", "NOUN")


def test_a_nominaliser_is_cut_from_its_verb():
    assert analyzer("th").segment("การพัฒนาประเทศ") == ["การ", "พัฒนา", "ประเทศ"]


@pytest.mark.parametrize(
    "cut",
    [
        "เขา|ต้องการ|คำ|แนะนำ|ทาง|การ|แพทย์",
        "ลูก|ได้|โอกาส|ทาง|การ|ศึกษา",
        "ทางการ|จีน|ยัง|ไม่|ตอบ",
        "รัฐมนตรี|ว่าการ|กระทรวง|แรงงาน",
        "เรา|จัดการ|ขยะ|เอง",
        "คน|ใน|บ้าน|ชอบ|คน|ที่|มา|ใหม่",
    ],
)
def test_the_next_word_decides_between_two_readings(cut):
    assert analyzer("th").segment(cut.replace("|", "")) == cut.split("|")


def test_chat_after_a_sentence_leaves_its_words_alone():
    words = analyzer("th").segment(OFFICERS)
    assert analyzer("th").segment(f"{OFFICERS} งื้อออ ดีจังเลยอะ 555")[: len(words)] == words


@pytest.mark.parametrize("name", ["Node.js", "C++", "C#"])
def test_a_technical_name_is_one_token(name):
    assert name in analyzer("th").segment(f"เขาเขียน{name}ทุกวัน")


@pytest.mark.parametrize(("lang", "text"), [("th", "แมว % กิน * ปลา"), ("vi", "Tôi % đi * học nhé")])
def test_the_kind_of_a_token_bounds_its_tag(lang, text):
    for word, tag in analyzer(lang).tag(text):
        assert (tag in ("PUNCT", "SYM")) == (word in "%*")


@pytest.mark.parametrize("make", [Analyzer, reference.Analyzer])
def test_the_treebank_model_keeps_its_small_words(make):
    words = make(ROOT / "models/th-tud.model").segment(OFFICERS)
    assert "|".join(words) == "เจ้า|หน้า|ที่|เดิน|ทาง|ไป|ตรวจ|สอบ|โรง|เรียน"


def test_a_users_word_spares_a_word_that_merely_holds_its_letters():
    words = Analyzer("th", words=["ชา"]).segment("ประชาชนทั้งชาติดื่มชา")
    assert words == ["ประชาชน", "ทั้ง", "ชาติ", "ดื่ม", "ชา"]


@pytest.mark.parametrize("method", WITH_LEXICON)
def test_a_barred_word_never_comes_out_whole(method):
    assert "โรงเรียน" in analyzer("th", method).segment("เขาชอบโรงเรียน")
    barred = pickle.loads(pickle.dumps(Analyzer("th", method, without=["โรงเรียน"])))
    words = barred.segment("เขาชอบโรงเรียน")
    assert "โรงเรียน" not in words and "".join(words) == "เขาชอบโรงเรียน"


def test_no_alternative_has_a_barred_word():
    paths = Analyzer("th", without=["โรงเรียน"]).nbest(OFFICERS, 10)
    assert paths and not any("โรงเรียน" in words for words, _ in paths)


def test_a_word_cannot_be_both_wanted_and_barred():
    with pytest.raises(ValueError, match="โรงเรียน"):
        Analyzer("th", words=["โรงเรียน"], without=["โรงเรียน"])


def test_the_command_reads_barred_words(tmp_path):
    (tmp_path / "barred.txt").write_bytes("โรงเรียน\n".encode())
    output = run("segment", "--without", tmp_path / "barred.txt", "--text", "ไปโรงเรียน")
    assert output.strip() == "ไป|โรง|เรียน"
