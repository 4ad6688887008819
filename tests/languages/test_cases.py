"""Kinds of text that the default method must get right. All sentences are model-written."""

import json
import unicodedata

import pytest

import seamorph
from conftest import FIXTURES
from seamorph import Analyzer

CASES = [json.loads(line) for line in (FIXTURES / "cases.jsonl").read_bytes().splitlines()]


def norms_and_tags(analyzer, text):
    return [(token.norm, token.tag) for token in analyzer.analyze(text)]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["kind"])
def test_case(case):
    analyzer, text = Analyzer(case["lang"], words=case.get("user_words")), case["text"]
    words = analyzer.segment(text)
    checks = {
        "words": lambda exactly: words == exactly,
        "has": lambda some: set(some) <= set(words),
        "within": lambda part: any(part in word for word in words),
        "normalized": lambda clean: analyzer.normalize(text) == clean,
        "corrected": lambda right: analyzer.correct(text) == right,
        "sentences": lambda exactly: analyzer.sentences(text) == exactly,
        "long": lambda some: set(some) <= set(analyzer.segment(text, size="long")),
        "found_by": lambda query: set(analyzer.terms(text)) & set(analyzer.terms(query)),
        "tags": lambda tags: tags.items() <= set(analyzer.tag(text)),
        "same_as": lambda clean: norms_and_tags(analyzer, text) == norms_and_tags(analyzer, clean),
    }
    outcomes = [check(case[key]) for key, check in checks.items() if key in case]
    assert outcomes and all(outcomes), words


@pytest.mark.parametrize(
    ("text", "word", "kind"),
    [
        ("ถึงบ้าน23:59น.", "23:59", "number"),
        ("ราคา๑,๒๕๐.๕๐บาท", "๑,๒๕๐.๕๐", "number"),
        ("อ่านต่อ(www.example.org/a_(b))นะ", "www.example.org/a_(b)", "url"),
        ("เขียนถึงa.b+c@example.co.thนะ", "a.b+c@example.co.th", "email"),
        ("ถาม@my.shopสิ", "@my.shop", "mention"),
        ("เก่ง1️⃣มาก", "1️⃣", "emoji"),
        ("ตลกมาก55555+", "55555+", "laughter"),
        ("ดีๆๆๆๆ", "ๆๆๆๆ", "punctuation"),
        ("Ông ấy sống ở TP. Huế", "TP.", "word"),
        ("Tổng thống John F. Kennedy đến thăm", "John F. Kennedy", "word"),
        ("Marie Curie sinh ra ở đây", "Marie Curie", "word"),
        ("Nó giàu vitamin C. Hãy ăn đi", "C", "word"),
        ("Bán gạo, muối, đường v.v. ở chợ", "v.v.", "word"),
        ("Theo Nghị định 15/2020/NĐ-CP thì được", "15/2020/NĐ-CP", "word"),
        ("Quyết định 749/QĐ-TTg đã có", "749/QĐ-TTg", "word"),
        ("Sở GD&ĐT đã họp", "GD&ĐT", "word"),
        ("Chị ấy làm ở TP.Thái Bình", "Thái Bình", "word"),
        ("Vào example.vn.Thêm nữa", "example.vn", "url"),
        ("Xem example.vn/tin-tức nhé", "example.vn/tin-tức", "url"),
        ("Hỏi @Thảo đi", "@Thảo", "mention"),
        ("Đảo rộng 20 km²", "km²", "word"),
    ],
)
def test_numbers_addresses_and_codes_stay_whole(text, word, kind):
    assert (word, kind) in [(token.text, token.kind) for token in seamorph.analyze(text)]


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ("มากกกกแล้วววว", "มากแล้ว"),
        ("ชอออออบจังเลย", "ชอบจังเลย"),
        ("ดีีีีมาก", "ดีมาก"),
        ("สวยยยยยังไงก็สวย", "สวยยังไงก็สวย"),
        ("พรรคการเมืองออกกำลังกาย", "พรรคการเมืองออกกำลังกาย"),
        ("อร่อย sooo goooood", "อร่อย so good"),
        ("โทร 0899999999 www.aaaa.com", "โทร 0899999999 www.aaaa.com"),
        ("กรุงเทพฯฯฯ", "กรุงเทพฯ"),
        ("Cô ấy đẹppp quáaaa", "Cô ấy đẹp quá"),
        (unicodedata.normalize("NFD", "Thuỷ yêu hoà bình"), "Thủy yêu hòa bình"),
        ("Ðẹp qúa", "Đẹp quá"),
    ],
)
def test_normalize(typed, clean):
    assert seamorph.normalize(typed) == clean


def test_the_other_tone_placement_is_there_on_request():
    assert seamorph.normalize("hòa thủy hoàn", tones="new") == "hoà thuỷ hoàn"


def test_the_script_picks_the_language():
    assert seamorph.segment("ฉันชอบแมว") == ["ฉัน", "ชอบ", "แมว"]
    assert seamorph.segment("Tôi là sinh viên") == ["Tôi", "là", "sinh viên"]
    assert seamorph.segment("sinh viên", lang="th") == ["sinh", "viên"]


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize("text", ["ngon.thơm", "Q.Thủ", "hay.có", "a@b.vn.Tôi", "www.mới"])
@pytest.mark.parametrize("make", [Analyzer, seamorph.reference.Analyzer])
def test_no_address_ends_inside_a_syllable(make, text, form):
    text = unicodedata.normalize(form, text)
    assert make("vi").segment(text)[-1] == text.rpartition(".")[2]


def test_tags_do_not_move_a_cut():
    assert "sự cố" in seamorph.segment("Mưa lớn gây sự cố mất điện")


@pytest.mark.parametrize("after", ["", " ", ".", ", ok", "แล้ว", ")"])
@pytest.mark.parametrize("word", ["K+", "SPF50+", "Disney+"])
@pytest.mark.parametrize("lang", ["th", "vi"])
def test_a_users_word_may_end_in_a_plus(lang, word, after):
    assert word in Analyzer(lang, words=[word]).segment(f"xem {word}{after}")


@pytest.mark.parametrize("make", [Analyzer, seamorph.reference.Analyzer])
def test_fives_in_a_telephone_number_are_no_laughter(make):
    assert make("th").segment("โทร 081 000 5555+")[-2:] == ["5555", "+"]
    assert make("th").segment("โทร 081 000 1234 5555+")[-1] == "5555+"


def test_a_pile_of_marks_is_not_mended_a_window_at_a_time():
    pile = "a" + "\u0301" * 200_000
    assert seamorph.normalize(pile, "vi") == pile
