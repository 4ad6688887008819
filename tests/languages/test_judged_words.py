"""The default models follow the verdicts of `lexicons/*/compounds.tsv` and `terms.tsv`."""

import pytest

from conftest import LANGUAGES, analyzer
from recipes import compounds


def share_whole(lang, verdict, size):
    strings = list(compounds.with_verdict(compounds.read(lang), verdict))
    segmented = analyzer(lang).segment_batch(strings, size=size)
    return sum(len(words) == 1 for words in segmented) / len(strings)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_string_has_a_known_verdict_and_tag(lang):
    verdicts = {compounds.WORD, compounds.COMPOUND, compounds.PHRASE, compounds.CONTEXT}
    assert {judged.verdict for judged in compounds.read(lang).values()} == verdicts
    assert {judged.tag for judged in compounds.read(lang).values()} <= {*analyzer(lang).tags, None}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_words_are_whole_and_only_long_words_join_compounds(lang):
    assert share_whole(lang, compounds.WORD, "word") > 0.9
    assert share_whole(lang, compounds.COMPOUND, "word") < 0.3
    assert share_whole(lang, compounds.COMPOUND, "long") > 0.7
    assert share_whole(lang, compounds.PHRASE, "word") < 0.1


@pytest.mark.parametrize(
    ("short", "standard"),
    [("Tôi ko thích màu này", "Tôi không thích màu này"), ("Đi vs bạn", "Đi với bạn")],
)
def test_shorthand_has_the_tags_of_its_words(short, standard):
    tags = [[tag for _, tag in analyzer("vi").tag(text)] for text in (short, standard)]
    assert tags[0] == tags[1]


@pytest.mark.parametrize("name", ["มาดริด", "ลิเวอร์พูล", "เชียงราย", "ซิดนีย์", "ไนโรบี"])
def test_a_known_name_loses_an_extra_letter(name):
    text = f"เขาเดินทางไป{name}"
    assert analyzer("th").normalize(text + name[-1]) == text


@pytest.mark.parametrize("word", ["ด้วย", "ก้อน", "มาก", "นะ"])
def test_no_name_in_the_lexicon_keeps_a_common_word_elongated(word):
    assert analyzer("th").normalize(word + 3 * word[-1]) == word


@pytest.mark.parametrize(
    ("text", "word"), [("รถคันนี้สีน้ำเงิน", "น้ำเงิน"), ("เรียงตามน้ำหนักของสินค้า", "น้ำหนัก")]
)
def test_a_judged_word_that_is_spelt_by_accident_is_not_taken(text, word):
    assert any(token.endswith(word) for token in analyzer("th").segment(text))
