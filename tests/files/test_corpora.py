"""The corpus formats."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seamorph._errors import InputError
from seamorph._files.corpora.formats import detect_language, read_corpus
from seamorph._files.corpora.orchid import read_orchid_tokens

seeded = settings(derandomize=True, deadline=None, database=None)

ORCHID = """%TTitle: แมว
#P1
#1
%E English has no tokens//
%TTitle: ปลา
#P1
#1
แมว ตัวที่ 2\\\\
กิน.//
แมว/NCMN
<space>/PUNC
ตัวที่ 2/DONM
กิน/VACT
<full_stop>/PUNC
//
"""


@pytest.fixture(scope="module")
def save(tmp_path_factory):
    path = tmp_path_factory.mktemp("corpora") / "corpus"

    def write(text):
        path.write_bytes(text.encode())
        return path

    return write


def row(number, form, tag="_", misc="_"):
    return f"{number}\t{form}\t_\t{tag}\t_\t_\t_\t_\t_\t{misc}\n"


def tagged(path, *arguments, **options):
    return [
        (text, [(text[start:end], tag) for start, end, tag in words])
        for text, words in read_corpus(path, *arguments, **options)
    ]


def forms(path, *arguments, **options):
    return [[form for form, _ in words] for _, words in tagged(path, *arguments, **options)]


def test_thai_conllu_follows_space_after_and_splits_at_spaces(save):
    path = save(
        "# sent_id = 1\n"
        + row("1-2", "แมวดำ", misc="SpaceAfter=No")
        + row(1, "แมว", "NOUN")
        + row(2, "ดำ", "ADJ")
        + row("2.1", "ไป", "VERB")
        + row(3, "วิ่ง", "VERB")
        + row(4, "เร็ว ๆ", "ADV")
        + "\n"
        + row(1, "ดี")
    )
    words = [("แมว", "NOUN"), ("ดำ", "ADJ"), ("วิ่ง", "VERB"), ("เร็ว", "ADV"), ("ๆ", "ADV")]
    assert tagged(path) == [("แมวดำวิ่ง เร็ว ๆ", words), ("ดี", [("ดี", None)])]
    assert detect_language(path) == "th"


def test_vietnamese_words_are_joined_by_spaces(save):
    expected = [("học sinh .", [("học sinh", "N"), (".", "CH")])]
    assert tagged(save(row(1, "học sinh", "N") + row(2, ".", "CH"))) == expected
    assert tagged(save("học_sinh/N ./CH\n")) == tagged(save("học sinh/N|./CH\n")) == expected
    assert forms(save("tốc_độ 5 km/h _ a\\_b |\n")) == [["tốc độ", "5", "km/h", "_", "a_b", "|"]]


def test_best_markup_and_bare_backslashes(save):
    path = save("<NE>สม ใจ</NE>|ไป|<AB>กทม.</AB>|\n<POEM>ลมพัด</POEM>|\n\\|(|ก|)| |\\|\n")
    assert forms(path) == [["สม", "ใจ", "ไป", "กทม."], ["\\", "(", "ก", ")", "\\"]]


def test_empty_tokens_are_dropped_and_a_hashtag_is_no_comment(save):
    assert forms(save("#ปัง| |มาก||เลย\n\nดี|km/h")) == [["#ปัง", "มาก", "เลย"], ["ดี", "km/h"]]


def test_orchid_as_sentences_and_as_raw_tokens(save):
    path = save(ORCHID)
    [tokens] = read_orchid_tokens(path)
    assert tokens[1:3] == [(" ", "PUNC"), ("ตัวที่ 2", "DONM")]
    [(text, words)] = tagged(path)
    assert text == "แมว ตัวที่ 2กิน."
    assert words[:3] == [("แมว", "NCMN"), ("ตัวที่", "DONM"), ("2", "DONM")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (row(1, "แมว") + "2\tกิน\n", "line 2: CoNLL-U has 10"),
        (row(1, "แมว") + row("x", "กิน"), "line 2: 'x' is not"),
        (row(1, "แมว") + row(3, "กิน"), "line 2: expected word 2"),
        (ORCHID.replace("กิน/VACT", "กิน"), "line 13: expected word/TAG"),
        (ORCHID.removesuffix("//\n"), "line 14: the last sentence"),
        ("tôi/P đi/V\nhọc_sinh/N học\n", "line 2: expected word/TAG"),
        ("\n \n", "no sentences"),
        ("# sent_id = 1\n", "no sentences"),
        ("ฉันชอบแมว\n", "does not look like a corpus"),
        ("tôi đi học\n", "does not look like a corpus"),
        ("id,text,text_segment\n1,แมวดำ,แมว|ดำ\n2,หมาดำ,หมา|ดำ\n", "is a table or JSON"),
        ('{"text": "แมวดำ", "text_segment": ["แมว", "ดำ"]}\n', "is a table or JSON"),
        ('["แมว", "ดำ"]\n["หมา", "ดำ"]\n', "is a table or JSON"),
        ("['แมว', 'ดำ']\n['หมา', 'ดำ']\n", "is a table or JSON"),
        ("แมว|ดำ\tpos\nหมา|ดำ\tneg\nปลา|ทู\tpos\n", "is a table or JSON"),
        ("แมว\tNOUN\nดำ\tADJ\n", "if it is a word list"),
        ("học_sinh\nsinh_viên\ngiáo_viên\n", "give a word list as --words"),
        ("แมว\tNOUN\n\n" * 10 + "ดำ\n", "line 21: expected a word and its tag"),
    ],
)
def test_a_bad_corpus_is_refused_with_its_place(save, text, message):
    with pytest.raises(InputError, match=f"corpus.*{message}"):
        tagged(save(text))


def test_format_and_language_can_be_given_but_not_against_the_script(save):
    assert forms(save("tôi đi\n"), "vi", format="underscores") == [["tôi", "đi"]]
    with pytest.raises(InputError, match="looks Thai, not Vietnamese"):
        forms(save("ฉัน|ชอบ\n"), "vi")
    with pytest.raises(ValueError, match="format must be"):
        forms(save("ฉัน|ชอบ\n"), format="xml")


@seeded
@given(st.lists(st.text("กา|\\_/", min_size=1), min_size=1), st.sampled_from(["", "/NOUN"]))
def test_thai_output_reads_back(save, words, tag):
    words = ["แมว", *words]
    line = "|".join(re.sub(r"([\\|])", r"\\\1", word) + tag for word in words)
    assert tagged(save(line), format="pipes")[0][1] == [(word, tag[1:] or None) for word in words]


@seeded
@given(
    st.lists(st.lists(st.text("ơ|\\_/", min_size=1), min_size=1, max_size=3).map(" ".join)),
    st.sampled_from(["", "/N"]),
)
def test_vietnamese_output_reads_back(save, words, tag):
    words = ["học sinh", *words]
    line = " ".join(re.sub(r"([\\_])", r"\\\1", word).replace(" ", "_") + tag for word in words)
    assert tagged(save(line))[0][1] == [(word, tag[1:] or None) for word in words]


@seeded
@given(
    st.lists(
        st.sampled_from(
            [*"ก ơ|_\\/\n\t", "/N", "#1\n", "//\n", "<NE>", row(1, "ก"), row("2-3", " ")]
        )
    )
)
def test_any_text_gives_sound_sentences_or_an_input_error(save, parts):
    try:
        sentences = tagged(save("".join(parts)))
    except InputError as error:
        assert "corpus" in str(error)
        return
    for text, words in sentences:
        assert all(form and form == form.strip() for form, _ in words)
        assert "".join("".join(form for form, _ in words).split()) == "".join(text.split())


def test_the_markup_of_vistec_leaves_the_words_as_they_were_typed(save):
    line = '<ne>สมชาย</ne>|<msp value="ชอบ">ชอบบ</msp>|<compound>ข้าว|ผัด</compound>\n'
    ((text, words),) = tagged(save(line), "th")
    assert text == "สมชายชอบบข้าวผัด"
    assert [word for word, _ in words] == ["สมชาย", "ชอบบ", "ข้าว", "ผัด"]


def test_vietnamese_conllu_keeps_a_sign_against_its_word(save):
    rows = row(1, "sinh viên", "NOUN", "SpaceAfter=No") + row(2, ",", "PUNCT") + row(3, "à", "PART")
    words = [("sinh viên", "NOUN"), (",", "PUNCT"), ("à", "PART")]
    assert tagged(save(rows), "vi") == [("sinh viên, à", words)]


@pytest.mark.parametrize("gap", "\t ")
def test_a_corpus_may_have_a_word_on_each_line(save, gap):
    thai = "แมว NN O\n_ PU O\nดำ AJ O\n\n\nดี AJ O\n".replace(" ", gap)
    assert tagged(save(thai)) == [("แมว ดำ", [("แมว", "NN"), ("ดำ", "AJ")]), ("ดี", [("ดี", "AJ")])]
    vietnamese = "# From: Huế\n" + "học_sinh N\nđi V\n. .\n\n".replace(" ", gap)
    assert forms(save(vietnamese)) == [["học sinh", "đi", "."]]


def test_syllables_with_their_places_make_words(save):
    words = [("sinh viên", None), ("đi", None)]
    assert tagged(save("sinh\tB-W\nviên\tI-W\nđi\tB-W\n\n")) == [("sinh viên đi", words)]
