"""Word lists as people keep them, and rule tables."""

import unicodedata

import openpyxl
import pandas
import polars
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from seamorph import Analyzer
from seamorph._core import clean_word
from seamorph._errors import InputError
from seamorph._files.wordlists.words import read_table, read_words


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
        "แมว: NOUN\nhọc sinh: 4\n",
        "- แมว (NOUN)\n- học sinh\n",
        "แมว - NOUN\nhọc sinh\n",
        "แมว|NOUN\nhọc sinh|4\n",
        "แมว | NOUN\nhọc sinh | 4\n",
        '"แมว"\t"NOUN"\n"học sinh"\t""\n',
        "Words:\n\n| Word | POS |\n|:--|---|\n| **แมว** | NOUN |\n| học sinh | |\n\nMore.",
    ],
)
def test_every_layout_gives_the_same_words(words_of, text):
    assert words_of(text) == {"แมว": "NOUN", "học sinh": None}


@pytest.mark.parametrize(
    "words",
    [
        ["คำ", "từ", "#ปัง", "C#", "1,000", '"', "ăn, ngủ", "@some_shop"],
        ["AC/DC", "3 cô gái", "7-11", "[ad]", "- -"],
        ["3 cô gái", "7 viên ngọc", "12 con giáp"],
        ["iPhone 15", "iPhone 16"],
        ["Avengers: Endgame", "Rocky: II", "ไทยพาณิชย์ (SCB)", "|", "a|b"],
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


@pytest.mark.parametrize(
    "text",
    [
        ",word\n0,{a}\n1,{b}\n",
        ",0\n0,{a}\n1,{b}\n",
        "id,product\n7,{a}\n9,{b}\n",
        "ลำดับ,ชื่อสินค้า\n1,{a}\n2,{b}\n",
        "STT;Tên sản phẩm;Giá\n1;{a};20.000\n2;{b};35.000\n",
        "รายการสินค้า,,\nรหัส,หมวด,ชื่อ\nA001,น้ำ,{a}\nA002,อาหาร,{b}\n",
        "ref,menu,stock\nA-001,{a},3\nA-002,{b},4\n",
        "SKU001,{a}\nSKU002,{b}\n",
        "{a},SKU001\n{b},SKU002\n",
        "word,category\n{a},DRINK\n{b},FOOD\n",
        "word,aisle\n{a},drink\n{b},food\n",
        "{a},drink\n{b},food\n",
        "food,{a}\nfood,{b}\n",
        "1. {a}\n2) {b}\n",
        "Menu:\n- {a}\n* {b}\n",
        "     12 {a}\n      3 {b}\n      1 {a}\n",
        '["{a}", "{b}"]',
        '```json\n// menu\n["{a}", "{b}"]\n```',
        "1 {a}\n2 {b}\n",
        "{a}, {b}, {a}\n",
        "{a}|{b}|{a}",
        "['{a}', '{b}']",
        "words = {{\n  '{a}',\n  '{b}',\n}}\n",
        "a) {a}\nb) {b}\n",
        "English,Thai\ntea,{a}\nbread,{b}\n",
        "word,pos,neg\n{a},0.5,0.1\n{b},0.2,0.3\n",
        "{a},tea (noun)\n{b},bread (noun)\n",
        "| No | Dish | Stock |\n|---|---|---|\n| 1 | {a} | 3 |\n| 2 | {b} | 4 |\n",
        "| เมนู |\n| --- |\n| {a} |\n| {b} |\n",
        '{{"words": ["{a}", "{b}"], "version": 2}}',
        '{{"drinks": ["{a}"], "dishes": ["{b}"]}}',
        '{{"{a}": 12, "{b}": null}}',
        '{{"1": "{a}", "2": "{b}"}}',
        '{{"id": {{"0": 5, "1": 6}}, "menu": {{"0": "{a}", "1": "{b}"}}}}',
        '[{{"sku": "A01", "menu": "{a}"}}, {{"sku": "A02", "menu": "{b}"}}]',
        '{{"word": "{a}"}}\n{{"word": "{b}"}}\n',
    ],
)
def test_numbers_codes_categories_and_markup_are_no_words_or_tags(words_of, text):
    assert words_of(text.format(a="ชาเย็น", b="bánh mì")) == {"ชาเย็น": None, "bánh mì": None}


@pytest.mark.parametrize(
    "text",
    [
        "แมว/NOUN\nkm/h\n",
        '{"แมว": "NOUN", "km/h": 3}',
        '[["แมว", "NOUN"], "km/h"]',
        '[{"word": "แมว", "pos": "NOUN"}, {"word": "km/h"}]',
    ],
)
def test_tags_after_a_slash_or_in_json_are_read(words_of, text):
    assert words_of(text) == {"แมว": "NOUN", "km/h": None}


def test_other_tags_are_kept_where_they_are_plainly_tags(words_of):
    assert words_of("แมว\tNCMN\nHuế\tNp\nกิน\tverb\n555\tINTJ") == {
        "แมว": "NCMN",
        "Huế": "Np",
        "กิน": "verb",
        "555": "INTJ",
    }
    assert words_of("iPhone,PRODUCT\n555,INTJ") == {"iPhone": "PRODUCT", "555": "INTJ"}
    assert words_of("แมว\tanimal") == words_of("word,tag\nแมว,animal") == {"แมว": "animal"}
    assert words_of("แมว,NCMN,a pet") == {"แมว": "NCMN"}
    assert words_of("học_sinh/N\nđi/V") == {"học sinh": "N", "đi": "V"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,a,b\n1,แมว,หมา\n2,ปลา,นก\n", "which of the columns id, a, b"),
        ('["แมว", ', "starts like JSON"),
    ],
)
def test_a_list_that_cannot_be_understood_says_why(words_of, text, cause):
    with pytest.raises(InputError, match=cause):
        words_of(text)


@pytest.mark.parametrize("library", [pandas, polars])
def test_words_may_be_a_column_but_no_data_frame(library):
    frame = library.DataFrame({"word": ["ชอบแมว", None]})
    assert Analyzer(words=frame["word"]).segment("ฉันชอบแมว") == ["ฉัน", "ชอบแมว"]
    with pytest.raises(TypeError, match=r'frame\["word"\]'):
        Analyzer(words=frame)
    with pytest.raises(TypeError, match="one column"):
        Analyzer().segment_batch(frame)


def test_a_series_may_lead_from_words_to_tags():
    for words in {"ชอบแมว": "X", "ปลาทู": None}, {"A1": "ชอบแมว"}, {"หมา": "ชอบแมว"}:
        tagged = Analyzer(words=pandas.Series(words)).tag("ฉันชอบแมว")
        assert tagged[1][0] == "ชอบแมว"
        assert (tagged[1][1] == "X") == ("ชอบแมว" in words)


def test_a_list_may_be_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in ["Menu"], ["STT", "Tên sản phẩm", "tag"], [1, "bánh mì", "NOUN"], [], [2, "ชาเย็น"]:
        book.active.append(row)
    book.save(tmp_path / "words.xlsx")
    assert read_words(tmp_path / "words.xlsx") == {"bánh mì": "NOUN", "ชาเย็น": None}


def test_words_in_a_row_or_in_sentences_are_parted(words_of):
    assert list(words_of("ชาเย็น ปลาทู กทม.")) == ["ชาเย็น", "ปลาทู", "กทม."]
    assert list(words_of("สมชาย ใจดี")) == ["สมชาย ใจดี"]
    assert list(words_of("- trà sữa;\n- bánh mì.")) == ["trà sữa", "bánh mì"]


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("ชาเย็น - เครื่องดื่ม\nปลาทู (อาหาร)\n", "is read as one word"),
        ("ชาเย็น 10 n\n", "is read as one word"),
        ("name,product,price\nสมชาย,ชาเย็น,20\n", "the column name, and not product"),
    ],
)
def test_a_list_that_may_be_misread_gets_a_notice(words_of, capsys, text, notice):
    words_of(text)
    assert notice in capsys.readouterr().err


PARTS = [*"\n\n,;|\t:'\"[]{}() ", "word", "pos", "แมว", "NOUN", "1", "|---|", "- ", "a) ", "x = "]


@given(text=st.lists(st.sampled_from(PARTS)).map("".join))
@example(text="\n|---|")
def test_any_list_gives_words_or_an_input_error(tmp_path_factory, text):
    (path := tmp_path_factory.mktemp("any") / "words").write_bytes(text.encode())
    try:
        words = read_words(path)
    except InputError as error:
        assert str(path) in str(error)
    else:
        assert all(word and word == word.strip() for word in words)
