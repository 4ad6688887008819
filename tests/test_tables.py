"""The command on exports of posts."""

import csv
import datetime
import gzip
import io
import json
import subprocess
import sys
from pathlib import Path

import openpyxl
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyarrow import parquet

import seamorph
from conftest import texts
from seamorph._cli import main

POSTS = [["007", "ฉันชอบแมว"], ["008", 'ดีมาก, "ชอบ"\r\nมาอีก'], ["009", "=ดีมาก"], ["010", ""]]
RECORDS = [{"id": number, "Text": text} for number, text in POSTS]
WORDS = [seamorph.segment(text) for _, text in POSTS]


@pytest.fixture
def command(tmp_path, monkeypatch, capfdbinary):
    """Runs the command on a file, and gives its output, or its message if it is to fail."""
    monkeypatch.chdir(tmp_path)

    def run(line, content=None, status=0):
        if content is not None:
            (tmp_path / line.split()[1]).write_bytes(
                content.encode() if isinstance(content, str) else content
            )
        assert main(line.split()) == status
        out, run.message = (stream.decode() for stream in capfdbinary.readouterr())
        return run.message if status else out

    return run


def as_csv(rows, separator=","):
    csv.writer(file := io.StringIO(), delimiter=separator).writerows(rows)
    return file.getvalue()


def of_csv(text, separator=","):
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp874"])
@pytest.mark.parametrize("option", ["", "--column text"])
def test_a_table_comes_back_with_one_more_column(command, separator, encoding, option):
    title = [["รายงานความคิดเห็น"], []]
    data = as_csv([*title, ["id", "Text"], *POSTS], separator).encode(encoding)
    rows = of_csv(command(f"segment posts.csv {option}", data), separator)
    assert rows[:3] == [*title, ["id", "Text", "Text_segment"]]
    assert [row[:2] for row in rows[3:]] == POSTS
    assert [row[2] for row in rows[3:]] == ["ฉัน|ชอบ|แมว", 'ดี|มาก|,|"|ชอบ|"\nมา|อีก', "'=|ดี|มาก", ""]
    assert ("reading its column 'Text'" in command.message) == (not option)


@settings(max_examples=40)
@given(
    cells=st.lists(
        texts.map(lambda text: text.encode(errors="ignore").decode().replace("\0", "")), max_size=5
    )
)
def test_any_cell_comes_back_as_it_was(tmp_path_factory, cells):
    path, rows = tmp_path_factory.mktemp("any") / "a.csv", [["id", "other", "text"]]
    rows += [["01", cell, cell] for cell in cells]
    path.write_bytes(as_csv(rows).encode())
    out = path.with_name("b.csv")
    assert main(["tag", str(path), "--column", "text", "--encoding", "utf-8", "-o", str(out)]) == 0
    assert [row[:3] for row in of_csv(out.read_bytes().decode())] == rows


@pytest.mark.parametrize("middle", ["csv.gz", "tsv", "jsonl", "json", "parquet", "xlsx"])
def test_every_format_is_written_and_read(command, middle):
    command(f"normalize posts.csv -o middle.{middle}", as_csv([["id", "Text"], *POSTS]))
    command(f"segment middle.{middle} --column TEXT -o out.jsonl")
    rows = list(map(json.loads, Path("out.jsonl").read_bytes().splitlines()))
    assert [row["id"] for row in rows] == [number for number, _ in POSTS]
    assert [row["Text_segment"] or [] for row in rows] == WORDS
    assert list(rows[0]) == ["id", "Text", "Text_normalize", "Text_segment"]


def test_json_keeps_its_spelling_and_what_stands_around_its_rows(command):
    line = '{"n": 1.10, "post": {"text": "\\u0e41\\u0e21\\u0e27"}'
    assert command("segment a.txt", f"{line}}}\n{{}}\n").splitlines() == [
        f'{line}, "post.text_segment": ["แมว"]}}',
        '{"post.text_segment": null}',
    ]
    document = json.dumps({"page": [1], "data": RECORDS, "next": None}, indent=2)
    written = json.loads(command("segment a.json", document))
    assert [row.pop("Text_segment") for row in written["data"]] == WORDS
    assert written == json.loads(document)


def test_parquet_keeps_its_types(command):
    table = pa.table(
        {"n": pa.array([1, None], pa.int8()), "text": pa.array(["แมวดำ", None]).dictionary_encode()}
    )
    parquet.write_table(table, "a.parquet")
    command("tag a.parquet -o b.parquet")
    written = parquet.read_table("b.parquet")
    assert written.select([0, 1]) == table
    assert written["text_tag"].to_pylist() == [[["แมว", "NOUN"], ["ดำ", "ADJ"]], None]


def test_a_workbook_keeps_its_cells_and_gets_no_formula(command):
    book, day = openpyxl.Workbook(), datetime.datetime(2024, 5, 1)
    book.active.append(["notes"])
    sheet = book.create_sheet("posts")
    for row in ["Report"], ["id", "day", "sum", "text"], [7, day, "=1+1", "=ดีมากกก"]:
        sheet.append(row)
    sheet["A3"].number_format, sheet["D3"].data_type = "000", "s"
    book.save("a.xlsx")
    command("normalize a.xlsx --column Text -o b.xlsx")
    book = openpyxl.load_workbook("b.xlsx")
    assert [cell.value for cell in book["posts"][3]] == [7, day, "=1+1", "=ดีมากกก", "=ดีมาก"]
    assert (book["posts"]["E3"].data_type, book.active["A1"].value) == ("s", "notes")
    command("normalize a.xlsx --column text -o b.csv")
    assert Path("b.csv").read_text("utf-8-sig").splitlines()[2].startswith("007,2024-05-01")


@pytest.mark.parametrize(
    ("content", "written"),
    [
        ("id,2023,text\n1,5,แมว\n", "id,2023,text,text_segment\n1,5,แมว,แมว\n"),
        ('id, text\n1, "แมว,"\n', 'id,text,text_segment\n1,"แมว,","แมว|,"\n'),
        ("text\nแมว,หมา\nดี\n", 'text,text_segment\n"แมว,หมา","แมว|,|หมา"\nดี,ดี\n'),
        ("ดี,pos\nเก่ง,pos\n", "ดี,pos,ดี\nเก่ง,pos,เก่ง\n"),
        (f"เวลา,{'ถาม' * 30}\n9:00,ดี\n9:05,ดี\n", "_segment\n9:00,ดี,ดี\n9:05,ดี,ดี\n"),
    ],
)
def test_a_header_is_told_from_a_row(command, content, written):
    assert command("segment a.csv", content).endswith(written)


def test_the_default_json_of_pandas_is_read(command):
    rows = json.loads(command("segment a.json", '{"text": {"5": "แมวดำ"}, "n": {"5": 1}}'))
    assert rows == [{"index": "5", "text": "แมวดำ", "n": 1, "text_segment": ["แมว", "ดำ"]}]


def test_odd_tables_are_read(command):
    assert command("segment a.csv", "Post,,Score\nid,text,stars\n1,แมว,5\n").endswith(
        "segment\n1,แมว,5,แมว\n"
    )
    assert '"text_segment": ["แมว"]' in command("segment a.jsonl", '[{"text": "แมว"}]')
    assert command("segment a.tsv", 'id\ttext\n1\t"ดี" มาก\n').endswith('"""|ดี|""|มาก"\n')
    assert command("segment a.csv", "1,แมวดำ\n2,หมาดำ\n") == "1,แมวดำ,แมว|ดำ\n2,หมาดำ,หมา|ดำ\n"
    assert command("segment a.txt --column 2", "a\tแมวดำ\n") == "a\tแมวดำ\tแมว|ดำ\n"
    assert command("segment a.csv", "sep=;\ntext\nแมวดำ\n") == "text;text_segment\nแมวดำ;แมว|ดำ\n"
    assert command("segment a.txt", ",text\n0,แมวดำ\n") == ",text,text_segment\n0,แมวดำ,แมว|ดำ\n"


@pytest.mark.parametrize(
    "text",
    [
        "Hà Nội, Việt Nam\nHuế, Việt Nam\n",
        "แมว,หมา\nปลา,นก\nงู,กบ\n",
        "text\nแมว\n",
        '{"a": 1} คือ JSON\n',
        "[1] แมว\n{แมว}\n",
        "ngày,1\nngày,2\n",
    ],
)
def test_plain_text_with_commas_is_no_table(command, text):
    assert command("segment a.txt", text) == command("segment a.txt --plain")


def test_plain_text_can_be_forced(command):
    assert (
        command("segment a.csv --plain --lang th", "id,text\n1,แมวดำ\n")
        == "id|,|text\n1|,|แมว|ดำ\n"
    )


@pytest.mark.parametrize(
    ("line", "content", "cause"),
    [
        ("segment a.csv", "ชื่อ,ความเห็น\nสมชาย,ดีมาก\n", "ชื่อ, ความเห็น hold text"),
        ("segment a.csv --column body", "id,text\n1,ดี\n", "no column 'body'; it has id, text"),
        ("segment a.txt --column body", "ดีมาก\n", "no column 'body'"),
        ("segment a.csv", "id,text\n1,ดี\n2,ดี,มาก\n", "line 3: 3 cells under 2"),
        ("segment a.csv", 'id,text\n1,ดี\n2,"ดี\n', "line 3: not valid CSV"),
        ("segment a.jsonl", '{"text": "ดี"}\n{"text"\n', "line 2: not valid JSON"),
        ("segment a.json --column text", '[{"text": ["ดี"]}]', "holds lists"),
        ("segment a.csv -o b.xlsx.gz", "text\nดี\n", "compressed already"),
        ("segment a.parquet", "PAR1 and no more", "damaged Parquet"),
        ("segment a.xlsx", "PK\3\4xl/workbook", "no sound XLSX"),
        ("segment a.csv -o b.xls", "text\nดี\n", "cannot write this table as .xls"),
        ("segment a.txt -o b.xlsx --format conllu", "ดี\n", "CoNLL-U is plain text"),
    ],
)
def test_a_table_that_cannot_be_read_says_why(command, line, content, cause):
    assert cause in command(line, content, status=1)


def test_many_rows_keep_their_order_across_threads_and_files(command):
    rows = [[str(number), f"แมว{number}"] for number in range(30_000)]
    command("segment a.csv a.csv --threads 3 -o b.csv.gz", as_csv([["id", "text"], *rows]))
    with gzip.open("b.csv.gz", "rt", encoding="utf-8") as file:
        assert [row[2] for row in csv.reader(file)][1:] == [f"แมว|{n}" for n, _ in rows] * 2


def test_statistics_count_one_column_and_each_line_in_its_language(command):
    posts = ["ฉันชอบแมวมากกก", "Tôi là sinh viên"]
    counted = command("stats a.csv --json", as_csv([["id", "text"], *enumerate(posts)]))
    assert json.loads(counted) == seamorph.stats(posts).to_dict()
    assert command("stats a.txt --json", "\n".join(posts)) == counted


def piped(content, *arguments):
    line = [sys.executable, "-m", "seamorph", *arguments]
    return subprocess.run(line, input=content, capture_output=True, encoding="utf-8", check=False)


def test_a_form_with_one_answer_has_a_header(command):
    form = 'Timestamp,Age,"What do\nyou think?"\n2024/05/01 9:00:00 AM GMT+7,31,แมวดำ\n'
    rows = of_csv(command("segment a.csv --column 3", form))
    assert [row[3] for row in rows] == ["What do\nyou think?_segment", "แมว|ดำ"]
    assert of_csv(piped(form, "segment").stdout) == rows
    written = command("segment a.csv --column 2", 'อายุ,"คิด\nอย่างไร"\n31,แมวดำ\n')
    assert written.endswith('_segment"\n31,แมวดำ,แมว|ดำ\n')


@pytest.mark.parametrize("option", ["", "--column 1"])
def test_a_csv_file_may_have_one_column(command, option):
    rows = '"แมวดำ\nดี"\nok\n'
    written = '"แมวดำ\nดี","แมว|ดำ\nดี"\nok,ok\n'
    assert command(f"segment a.csv {option}", rows) == written
    assert (
        command(f"segment a.csv {option}", f"answer\n{rows}") == f"answer,answer_segment\n{written}"
    )


def test_plain_text_becomes_a_table_where_the_output_must_be_one(command):
    command("segment a.txt -o b.parquet", "แมวดำ\n\nดี, เก่ง\n")
    assert parquet.read_table("b.parquet").to_pydict() == {
        "text": ["แมวดำ", "", "ดี, เก่ง"],
        "text_segment": [["แมว", "ดำ"], [], ["ดี", ",", "เก่ง"]],
    }
    command("segment --text แมวดำ -o b.xlsx")
    assert list(openpyxl.load_workbook("b.xlsx").active.values)[1] == ("แมวดำ", "แมว|ดำ")


def test_plain_text_stays_plain_in_a_text_format_unless_a_column_is_asked_for(command):
    command("segment a.txt -o b.csv", "แมวดำ\nดี, เก่ง\n")
    assert Path("b.csv").read_text("utf-8") == command("segment a.txt")
    command("segment a.txt -o b.jsonl")
    assert "--column 1" in command.message
    assert of_csv(command("segment a.txt --column 1")) == [
        ["text", "text_segment"],
        ["แมวดำ", "แมว|ดำ"],
        ["ดี, เก่ง", "ดี|,|เก่ง"],
    ]


def test_the_sheet_of_posts_is_found_behind_a_summary(command):
    book = openpyxl.Workbook()
    book.active.append(["รวม", 2])
    sheet = book.create_sheet("posts")
    for row in ["id", "ask", "reply"], [1, "แมวดำไหม", "แมวดำ"]:
        sheet.append(row)
    book.save("a.xlsx")
    message = command("segment a.xlsx -o b.csv", status=1)
    assert "'posts', and not 'Sheet'" in message
    assert message.endswith("ask, reply hold text. Choose one with --column\n")
    assert "as .txt" in command("segment a.xlsx --column 3 -o b.txt", status=1)


def test_a_cell_too_long_for_a_sheet_is_named_without_a_traceback(tmp_path):
    table = "id,text\n1,ดี\n2," + "แมวดำ" * 9000
    done = piped(table, "normalize", "--column", "text", "-o", str(tmp_path / "b.xlsx"))
    [message] = done.stderr.splitlines()
    assert "row 3: a cell of XLSX holds only 32,767" in message
    assert not list(tmp_path.iterdir())


def test_json_on_one_line_is_a_document_only_if_nothing_follows():
    line = json.dumps({"data": [{"text": "แมวดำ"}], "text": "ดี"})
    assert json.loads(piped(line, "segment").stdout)["data"][0]["text_segment"] == ["แมว", "ดำ"]
    rows = piped(f"{line}\n{line}\n", "segment").stdout.splitlines()
    assert [json.loads(row)["text_segment"] for row in rows] == [["ดี"], ["ดี"]]


def test_a_long_first_line_is_still_json_lines(command):
    line = json.dumps({"text": "ดี", "page": "x" * 300_000})
    assert len(command("segment a.txt", f"{line}\n{line}\n").splitlines()) == 2


def test_half_an_emoji_does_not_fail_parquet(command):
    command("segment a.jsonl -o b.parquet", '{"text": "ดี\\ud83d", "tags": ["\\ud83d"]}')
    assert parquet.read_table("b.parquet").to_pylist() == [
        {"text": "ดี\ufffd", "tags": ["\ufffd"], "text_segment": ["ดี", "\ufffd"]}
    ]
