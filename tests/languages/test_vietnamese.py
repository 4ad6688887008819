"""Vietnamese as people type it. The sentences are model-written."""

import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seamorph
from conftest import FIXTURES, analyzer, run, texts
from seamorph import Analyzer, reference, restore_accents, segment

SENTENCES = [
    "Tôi là sinh viên",
    "cảm ơn bạn, sản phẩm rất tốt",
    "Chính phủ vừa ban hành nghị định mới về bảo hiểm y tế.",
    "Chúng tôi sống ở thành phố Đà Nẵng",
    "cho mình hỏi khi nào có hàng vậy",
]


def bare(text):
    letters = unicodedata.normalize("NFD", text).translate(str.maketrans("đĐ", "dD"))
    return "".join(c for c in letters if not unicodedata.combining(c))


# Rows of real syllables with and without accents, which the general strategy seldom makes.
_WORDS = " ".join(
    [*SENTENCES, *map(bare, SENTENCES), "Nga Viktor Petrov Apple the vắc-xin xã-hội .com"]
)
_CASES = st.sampled_from([str, str, str.title, str.upper])
mixed = st.builds(
    lambda words, case: case(" ".join(words)),
    st.lists(st.sampled_from(_WORDS.split()), max_size=24),
    _CASES,
)


@pytest.mark.parametrize("case", [str, str.upper, str.lower])
@pytest.mark.parametrize("sentence", SENTENCES)
def test_accents_come_back_in_any_case(sentence, case):
    assert restore_accents(bare(case(sentence))) == case(sentence)


@pytest.mark.parametrize("sentence", SENTENCES)
def test_text_without_accents_is_cut_and_tagged_as_with_them(sentence):
    tagged = [(bare(word), tag) for word, tag in seamorph.tag(sentence)]
    assert seamorph.tag(bare(sentence)) == tagged
    assert seamorph.tag([word for word, _ in tagged]) == tagged


def test_a_query_full_of_foreign_words_is_restored():
    assert restore_accents("iphone 15 pro max gia re") == "iphone 15 pro max giá rẻ"


def test_accents_may_be_lost_in_part():
    assert restore_accents("Tôi đang hoc tiếng Viet") == "Tôi đang học tiếng Việt"
    assert segment("Họ nghien cứu lịch sử của đất nuoc")[1::3] == ["nghien cứu", "đất nuoc"]


@pytest.mark.parametrize(
    "text",
    [
        *SENTENCES,
        "I like cats and the cats like me",
        "Please do not open the door to me",
        "https://ban.vn/toi-la-ai ban@cho.vn @toi_la A320 12/3 .com",
        "ฉันชอบแมว",
    ],
)
def test_what_lacks_no_accent_stays(text):
    assert restore_accents(text) == text


def test_spacing_addresses_codes_and_foreign_words_stay_among_restored_syllables():
    text = "  xem san  pham tai shop.vn/ao-dep\r\n\tma don hang AO12, thanh toan online "
    meant = "  xem sản  phẩm tại shop.vn/ao-dep\r\n\tmã đơn hàng AO12, thanh toán online "
    assert restore_accents(text) == meant


@given(text=st.one_of(texts, mixed))
def test_restoring_only_adds_accents_to_plain_letters(text):
    restored = restore_accents(text)
    assert len(restored) == len(text)
    assert all(old in (new, bare(new)) for old, new in zip(text, restored, strict=True))


def test_the_reference_agrees_on_text_without_accents():
    twin = reference.Analyzer("vi")

    @settings(max_examples=300)
    @given(text=mixed)
    def check(text):
        assert twin.segment(text) == analyzer("vi").segment(text)

    check()


def test_your_words_are_found_with_and_without_their_accents():
    vi = Analyzer("vi", words=["sản phẩm rất tốt", "cho minh"], without=["sinh viên"])
    assert vi.segment("cho minh san pham rat tot") == ["cho minh", "san pham rat tot"]
    assert vi.segment("toi la sinh vien")[2:] == ["sinh", "vien"]


def test_the_command_restores_accents_line_by_line():
    assert run("restore-accents", stdin="toi la sinh vien\n\nฉัน\n") == "tôi là sinh viên\n\nฉัน\n"
    assert run("restore-accents", "--format", "jsonl", "--text", "cam on") == '"cảm ơn"\n'


def test_a_model_restores_accents_if_it_is_trained_from_the_shipped_lexicon(tmp_path):
    for lexicon in "shipped", "none":
        run("train", FIXTURES / "vi.txt", "--lexicon", lexicon, "--out", tmp_path / lexicon)
    assert Analyzer(tmp_path / "shipped").restore_accents("cam on") == "cảm ơn"
    assert "no language model" in run("restore-accents", "--model", tmp_path / "none", status=1)
    with pytest.raises(seamorph.SeamorphError, match="no language model"):
        analyzer("th").restore_accents("cam on")


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("Trẻ cần tiêm vắc-xin đúng lịch", "vắc-xin"),
        ("Ngày mai có trận ten-nít", "ten-nít"),
        ("Đường Lê-nin rất rộng", "Lê-nin"),
        ("MUA XE Ô-TÔ CŨ", "Ô-TÔ"),
        ("phát triển kinh tế-xã hội", "xã hội"),
        ("Thủ tướng Canada Peter Walker đến thăm", "Canada"),
        ("Đại sứ Nhật Bản Kenji Tanaka phát biểu", "Kenji Tanaka"),
        ("Giám đốc Google Anna Brown cho biết", "Google"),
        ("Ca sĩ Mỹ Linh biểu diễn", "Mỹ Linh"),
        ("Căn phòng có không  gian rộng", "không  gian"),
        ("Giá Xăng Tăng Mạnh, Người Dân Lo Lắng Vì Chi Phí", "Chi Phí"),
    ],
)
def test_a_word_comes_out_whole_and_alone(text, word):
    assert word in segment(text)


def test_a_hyphenated_loan_yields_to_your_lists():
    assert "-" in Analyzer("vi", without=["vắc-xin"]).segment("tiêm vắc-xin")
    assert Analyzer("vi", words={"vắc-xin": "DRUG"}).tag("tiêm vắc-xin")[1][1] == "DRUG"


@pytest.mark.parametrize("text", ["I like cats", "we walked home through the quiet streets"])
def test_foreign_words_are_not_glued_together(text):
    assert segment(text) == text.split()
