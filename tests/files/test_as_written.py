"""Text that is valid as it stands is read as it stands, and a reader that changes it says so."""

import csv
import io
import json
from pathlib import Path

import openpyxl
import pandas
import pyarrow as pa
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pyarrow import parquet

from seamorph._analyzer import models
from seamorph._cli import main
from seamorph._core import clean_word
from seamorph._files.wordlists.words import read_words

reusing_fixtures = settings(max_examples=25, suppress_health_check=list(HealthCheck))
DICTIONARY = [
    word
    for lang in ("th", "vi")
    for word, *_ in models.shipped(lang).words()[::40]
    if word == clean_word(word) and not word.isascii() and len(word) > 1
]
# Headings are words too.
HEADINGS = ["ราคา", "ชื่อ", "คำ", "giá", "sản phẩm", "từ"]
words = st.lists(st.sampled_from(DICTIONARY), min_size=3, max_size=12, unique=True).flatmap(
    lambda some: st.sampled_from(HEADINGS).flatmap(
        lambda one: st.permutations(sorted({*some, one}))
    )
)


def lines(pattern, head=""):
    return lambda some: head + "".join(pattern.format(word, n + 1) for n, word in enumerate(some))


LISTS = {
    "lines": (lines("{0}\n"), None),
    "one line": (", ".join, None),
    "tabs": (lines("{0}\tNOUN\r\n"), "NOUN"),
    "counts": (lines("{0}\t{1}\n"), None),
    "commas": (lines("{0},NOUN\n"), "NOUN"),
    "semicolons": (lines('"{0}";{1}\n'), None),
    "a header": (lines("{1},{0},NOUN\n", "id,word,tag\n"), "NOUN"),
    "a title": (lines("{1};{0}\n", "Menu\nลำดับ;ชื่อสินค้า\n"), None),
    "bullets": (lines("- {0}\n"), None),
    "numbers": (lines("{1}. {0} (NOUN)\n"), "NOUN"),
    "slashes": (lines("{0}/NOUN\n"), "NOUN"),
    "Markdown": (lines("| {0} | NOUN |\n", "| word | tag |\n|---|---|\n"), "NOUN"),
    "JSON": (json.dumps, None),
    "Python": (repr, None),
    **{
        f"pandas, {orient}": (
            lambda some, orient=orient: pandas.DataFrame({"word": some, "tag": "NOUN"}).to_json(
                orient=orient
            ),
            "NOUN",
        )
        for orient in ("columns", "index", "split", "records")
    },
}


@pytest.fixture
def words_of(tmp_path, capsys):
    def read(text):
        (tmp_path / "words").write_bytes(text.encode())
        found = read_words(tmp_path / "words")
        read.notice = capsys.readouterr().err
        return found

    return read


@pytest.mark.parametrize("form", LISTS)
@reusing_fixtures
@given(some=words)
def test_words_come_back_from_each_form(words_of, form, some):
    write, tag = LISTS[form]
    assert words_of(write(some)) == dict.fromkeys(some, tag)


@pytest.mark.parametrize(
    "text",
    ["Quận 1\nQuận 3\nPhường 5", "iPhone 15\nGalaxy 12\nPixel 9", "ช่อง 3\nพระราม 9\nซอย 5"],
)
def test_a_name_keeps_its_number(words_of, text):
    assert list(words_of(text)) == text.splitlines()


@pytest.mark.parametrize(
    ("text", "found", "notice"),
    [
        ("แมว 90\nหมา 12\nปลา 3", "แมว|หมา|ปลา", "follows the last space"),
        ("ช่อง 3\nพระราม 9", "ช่อง 3|พระราม 9", "is read as one word"),
        ("trà sữa, sản phẩm, giá", "trà sữa|sản phẩm|giá", "each of its 3 cells"),
        ("phở, bún chả, xôi\ncơm tấm, chè", "phở|bún chả|xôi|cơm tấm|chè", "each of its 5 cells"),
        ("พล.ต.ท. สมชาย ใจดี", "พล.ต.ท.|สมชาย|ใจดี", "each of its 3 cells"),
        ("แมว\nกระทะ; กะทะ\nหมา\nปลา", "แมว|กระทะ; กะทะ|หมา|ปลา", "is read as one word"),
        ("ko\tkhông\na\tanh\nacc\taccount", "ko|a|acc", "cells that are no tags"),
        ("Menu\n- แมว\n- หมา", "แมว|หมา", "the title above them"),
        ("word,note\nแมว,a pet", "แมว", "and not note"),
        ("A01,แมว\nA02,หมา", "แมว|หมา", "reading its column 2"),
    ],
)
def test_whatever_is_split_or_dropped_is_told(words_of, text, found, notice):
    assert words_of(text) == dict.fromkeys(found.split("|"))
    assert notice in words_of.notice


@pytest.mark.parametrize("text", ["แมว\nหมา", "แมว\tNOUN\t3", "word,tag\nแมว,NOUN", '["แมว"]'])
def test_the_plain_forms_need_no_notice(words_of, text):
    assert "แมว" in words_of(text)
    assert not words_of.notice


PIECES = ["ดีมาก", "tốt", " ", '"', '"', ",", ";", "|", "=", "'", "\\", "24", "😀", "_x0041_", "#"]


def posts(*more):
    post = st.lists(st.sampled_from([*PIECES, *more]), min_size=1, max_size=5).map("".join)
    return st.lists(post, min_size=1, max_size=8)


def read_back(folder, name):
    source, target = str(folder / name), str(folder / "out.jsonl")
    assert main(["normalize", source, "--column", "text", "-o", target]) == 0
    return [json.loads(line)["text"] for line in Path(target).read_bytes().splitlines()]


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@reusing_fixtures
@given(some=posts("\n", "\r\n", "\t"))
def test_posts_come_back_from_a_quoted_table(tmp_path, separator, quoting, some):
    rows = [["id", "text", "label"], *([n, post, "pos"] for n, post in enumerate(some))]
    csv.writer(file := io.StringIO(), delimiter=separator, quoting=quoting).writerows(rows)
    (tmp_path / "a.csv").write_bytes(file.getvalue().encode())
    assert read_back(tmp_path, "a.csv") == some


@pytest.mark.parametrize("row", ["{}\tpos\n", "pos\t{}\n"])
@pytest.mark.parametrize("before", [0, 150])
@reusing_fixtures
@given(some=posts())
def test_posts_come_back_from_unquoted_tabs(tmp_path, row, before, some):
    # Doubled quotes inside quotes are the one sure sign of a file that quotes.
    some = ["ดี"] * before + [post for post in some if '""' not in post]
    (tmp_path / "a.tsv").write_bytes("".join(map(row.format, ["text", "ดี", *some])).encode())
    assert read_back(tmp_path, "a.tsv") == ["ดี", *some]


@pytest.mark.parametrize("middle", ["jsonl", "json", "parquet", "xlsx"])
@reusing_fixtures
@given(some=posts("\n", "\r\n", "\t", "\x07", "_x005F_", "x005F_"))
def test_posts_come_back_from_what_the_command_writes(tmp_path, middle, some):
    (tmp_path / "a.jsonl").write_text("\n".join(json.dumps({"text": post}) for post in some))
    arguments = [
        "segment",
        tmp_path / "a.jsonl",
        "--column",
        "text",
        "-o",
        tmp_path / f"b.{middle}",
    ]
    assert main(list(map(str, arguments))) == 0
    assert read_back(tmp_path, f"b.{middle}") == some


def test_quotes_in_two_cells_of_a_row_do_not_join_them(command):
    command("normalize a.tsv --column text -o b.jsonl", 'note\ttext\n"a\tจอ 24"\n')
    assert json.loads(Path("b.jsonl").read_bytes())["text"] == 'จอ 24"'


def test_a_single_column_may_have_its_first_comma_late(command):
    assert command("normalize a.csv", "text\n" + "ดี\n" * 200 + "ดี, เก่ง\n").endswith(',"ดี, เก่ง"\n')


def test_two_stray_quotes_join_no_rows_in_silence(command):
    rows = 'text\tlabel\n"ดีมาก\tpos\nส่งช้า\tneg\nจอ 24"\tneu\n'
    assert command("segment a.tsv", rows).count("\n") == 4
    assert "line 2: reading its quote as text" in command.message
    command("segment a.csv", rows.replace("\t", ","))
    assert "line 2: its quote joins lines" in command.message


def test_text_stays_text_in_every_column_of_a_new_csv_file(command):
    command("segment a.jsonl -o b.csv", '{"=n": -5, "note": "=1+1", "text": "=ดี"}')
    assert Path("b.csv").read_text("utf-8") == "'=n,note,text,text_segment\n-5,'=1+1,'=ดี,'=|ดี\n"
    assert "keeps 3 of the cells" in command.message
    command("segment a.tsv -o b.csv", "n\tnote\ttext\n-5\t=1+1\tดี\n")
    assert Path("b.csv").read_text("utf-8").endswith("-5,'=1+1,ดี,ดี\n")


def test_json_gets_no_number_that_it_lacks(command):
    pandas.DataFrame({"text": ["ดี"], "n": [float("inf")], "m": [[float("nan")]]}).to_parquet("a.pq")
    command("segment a.pq -o b.jsonl")
    assert "no infinity" in command.message
    for written in (
        Path("b.jsonl").read_bytes(),
        command("segment a.jsonl", '{"text": "ดี", "n": NaN}'),
    ):
        assert json.loads(written, parse_constant=pytest.fail)["n"] is None


def test_a_late_key_is_not_written_twice(command):
    rows = [{"text": "ดี"}] * 40_000 + [{"text": "ดี", "text_segment": 1}]
    last = command("segment a.jsonl", "\n".join(map(json.dumps, rows))).splitlines()[-1]
    assert json.loads(last) == {**rows[-1], "text_segment_2": ["ดี"]}
    assert "'text_segment' already" in command.message


def test_a_far_date_in_parquet_is_text(command):
    parquet.write_table(
        pa.table({"day": pa.array([3_000_000], pa.date32()), "text": ["ดี"]}), "a.pq"
    )
    command("segment a.pq -o b.csv")
    assert "10183-09-21" in Path("b.csv").read_text("utf-8")


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_a_table_may_have_as_many_columns_as_a_sheet(command, name):
    def save(width):
        rows = [[*(f"column{n}" for n in range(width - 1)), "text"], [*range(width - 1), "แมวดำ"]]
        if name == "a.csv":
            Path(name).write_text("".join(",".join(map(str, r)) + "\n" for r in rows), "utf-8")
        else:
            book = openpyxl.Workbook()
            list(map(book.active.append, rows))
            book.save(name)

    save(15_001)
    command(f"segment {name} --column text -o b.jsonl")
    assert json.loads(Path("b.jsonl").read_bytes())["text_segment"] == ["แมว", "ดำ"]
    save(17_000)
    assert "17,000 columns; the limit is 16,384" in command(
        f"segment {name} --column text", status=1
    )
