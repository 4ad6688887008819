"""Word lists as people keep them, and rule tables."""

import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seamorph._errors import InputError
from seamorph._io.wordlist import clean_word, read_table, read_words


@pytest.fixture
def words_of(tmp_path):
    def read(text):
        (tmp_path / "words.txt").write_bytes(text.encode())
        return read_words(tmp_path / "words.txt")

    return read


@pytest.mark.parametrize(
    "text",
    [
        "แมว\tNOUN\nhọc sinh\n",
        "# my words\n\n  แมว \t NOUN  # a pet\r\nแมว\n\thọc  sinh\u00a0\n#old words\n",
        unicodedata.normalize("NFD", "แมว\t12\tNOUN\nhọc_sinh\t1,200\n"),
        "แมว,NOUN\nhọc sinh\nhọc sinh\n",
        "แมว;NOUN\nhọc sinh;0,5\n;\n",
        'sep=;\n"Word";"POS"\n"แมว" ; "NOUN"\n"học sinh";""\n',
        'My words,,,\nid,note,word,tag\n1,"a pet,\nsmall",แมว,NOUN\n2,,học sinh,\n',
        "คำ\tชนิดของคำ\nแมว\tNOUN\nhọc sinh\t\n",
        'word,tag,note\nแมว,NOUN,"a\tpet"\nhọc sinh,,\n',
        '```tsv\nแมว\0\tNOUN\n"học\nsinh"\t3\n```\n',
        "word,tag\nแมว,NOUN\nhọc\tsinh,\n",
        "1,แมว,NOUN\n2,học sinh,\n",
        "แมว NOUN\nhọc sinh 4\nhọc_sinh 5\n",
    ],
)
def test_every_layout_gives_the_same_words(words_of, text):
    assert words_of(text) == {"แมว": "NOUN", "học sinh": None}


@pytest.mark.parametrize(
    "words",
    [
        ["คำ", "từ", "#ปัง", "C#", "1,000", '"', "ăn, ngủ", "@some_shop"],
        ["iPhone 15", "iPhone 16"],
        [],
    ],
)
def test_a_plain_list_is_taken_as_it_stands(words_of, words):
    assert words_of("\n".join(words)) == dict.fromkeys(words)


def test_words_that_resemble_headings_or_comments_keep_their_tags(words_of):
    assert words_of("คำ,NOUN\n#ปัง, X\n1,000") == {"คำ": "NOUN", "#ปัง": "X", "1,000": None}


def test_tags_may_come_first_and_a_quotation_mark_may_be_a_word(words_of):
    assert words_of('NOUN\tแมว\nPUNCT\t"\n') == {"แมว": "NOUN", '"': "PUNCT"}


def test_a_column_that_is_no_tag_is_mentioned(words_of, capsys):
    assert words_of("แมว,สัตว์เลี้ยง\n") == {"แมว": None}
    assert "line 1: ignoring" in capsys.readouterr().err


def test_an_open_quote_is_an_error(words_of):
    with pytest.raises(InputError, match=r"words\.txt, line 3"):
        words_of('# pets\nแมว,NOUN\n"หมา,NOUN\nปลา,NOUN\n')


def test_underscores_join_only_vietnamese_syllables():
    for word in ("Hà_Nội", "con_trai", "TP._Hồ_Chí_Minh", "Đắk_Lắk"):
        assert clean_word(word) == word.replace("_", " ")
    for word in ("@some_shop", "#học_sinh", "แมว_ดำ", "user_name", "_", "^_^"):
        assert clean_word(word) == word


@settings(derandomize=True, deadline=None, database=None)
@given(st.text("aneọđก_@ \t\u0301\u200b"))
def test_cleaning_twice_changes_nothing(word):
    assert clean_word(clean_word(word)) == clean_word(word)


def test_a_table_keeps_line_numbers_and_empty_fields(tmp_path):
    (tmp_path / "rules").write_bytes("# rules\n\nมั้ย \tไหม\r\n#\t\tSYM\n".encode())
    assert list(read_table(tmp_path / "rules")) == [(3, ["มั้ย", "ไหม"]), (4, ["#", "", "SYM"])]
