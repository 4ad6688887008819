"""The command on exports of posts."""

import csv
import gzip
import io
import json
from pathlib import Path

import openpyxl
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyarrow import parquet

import seamorph
from conftest import run, texts
from seamorph._cli import main

POSTS = [["007", "ฉันชอบแมว"], ["008", 'ดีมาก, "ชอบ"\r\nมาอีก'], ["009", "=ดีมาก"], ["010", ""]]
RECORDS = [{"id": number, "Text": text} for number, text in POSTS]
WORDS = [seamorph.segment(text) for _, text in POSTS]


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
    # A file that is largely control codes would be refused as binary.
    rows += [["01" * (1 + 3 * len(cell)), cell, cell] for cell in cells]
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


@pytest.mark.parametrize(
    ("content", "written"),
    [
        ("id,2023,text\n1,5,แมว\n", "id,2023,text,text_segment\n1,5,แมว,แมว\n"),
        ("id,text \n1,แมว\n", "id,text ,text_segment\n1,แมว,แมว\n"),
        ('id, text\n1, "แมว,"\n', 'id,text,text_segment\n1,"แมว,","แมว|,"\n'),
        ("text\nแมว,หมา\nดี\n", 'text,text_segment\n"แมว,หมา","แมว|,|หมา"\nดี,ดี\n'),
        ("id,text\n1,ดี,\n2,ดี,\n", "id,text,text_segment\n1,ดี,ดี\n2,ดี,ดี\n"),
        ("1,ดี\n2,เก่ง,5\n3,แมว,4\n4,หมา,4\n", "1,ดี,,ดี\n2,เก่ง,5,เก่ง\n3,แมว,4,แมว\n4,หมา,4,หมา\n"),
        ("text\tn\n1\tดี\t5\n", "\ttext\tn\ttext_segment\n1\tดี\t5\tดี\n"),
        ("ข้อความ,2023\nดี,1\n", "ข้อความ_segment\nดี,1,ดี\n"),
        ("Report,,\ndate,1/2/2567,\n,,\nn,text,m\n1,ดี,5\n", "m,text_segment\n1,ดี,5,ดี\n"),
        ("review\ntốt, rẻ\nđẹp, bền\n", '"đẹp, bền","đẹp , bền"\n'),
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
        ("segment a.csv -o b.csv.zip", "text\nดี\n", "cannot write this table as .zip"),
        ("segment a.csv", "id,text,n\n1,tốt, rẻ,5\n2,đẹp, bền,4\n", "line 2: 4 cells under 3"),
        ("segment a.csv --column 2", "1,tốt\n2,tốt, rẻ\n3,đẹp, bền\n", "rows differ in length"),
        ("segment a.csv", "ten,y\nTrần Bình,giao hang nhanh\n", "ten, y hold text"),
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


@pytest.mark.parametrize("threads", [1, 4])
def test_statistics_of_many_blocks_do_not_depend_on_the_threads(command, threads):
    posts = ["ร้านนี้ปังปุริเย่มากกก", "Tôi là sinh viên", "ชุดปังปุริเย่จริง", " ", "เพลงปังปุริเย่ที่สุด"] * 2000
    table = as_csv([["id", "text"], *enumerate(posts)])
    counted = command(f"stats a.csv --json --threads {threads}", table)
    assert json.loads(counted) == seamorph.stats(posts).to_dict()
    found = [f"{new.word}\t{new.occurrences}" for new in seamorph.discover(posts)]
    assert found
    assert command(f"discover a.csv --threads {threads}").splitlines() == found


def test_a_form_with_one_answer_has_a_header(command):
    form = 'Timestamp,Age,"What do\nyou think?"\n2024/05/01 9:00:00 AM GMT+7,31,แมวดำ\n'
    rows = of_csv(command("segment a.csv --column 3", form))
    assert [row[3] for row in rows] == ["What do\nyou think?_segment", "แมว|ดำ"]
    assert of_csv(run("segment", stdin=form)) == rows
    written = command("segment a.csv --column 2", 'อายุ,"คิด\nอย่างไร"\n31,แมวดำ\n')
    assert written.endswith('_segment"\n31,แมวดำ,แมว|ดำ\n')


def test_a_csv_file_may_have_one_column(command):
    rows, written = '"แมวดำ\nดี"\nok\n', '"แมวดำ\nดี","แมว|ดำ\nดี"\nok,ok\n'
    assert command("segment a.csv", rows) == command("segment a.csv --column 1") == written
    assert "the first row is data" in command.message
    assert command("segment a.csv", f"answer\n{rows}") == f"answer,answer_segment\n{written}"
    assert command("segment a.csv --column 1") == f"answer,answer\n{written}"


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


def test_a_cell_too_long_for_a_sheet_is_named_without_a_traceback(tmp_path):
    table = "id,text\n1,ดี\n2," + "แมวดำ" * 9000
    said = run("normalize", "--column", "text", "-o", tmp_path / "b.xlsx", stdin=table, status=1)
    [message] = said.splitlines()
    assert "row 3: a cell of XLSX holds only 32,767" in message
    assert not list(tmp_path.iterdir())


def test_json_on_one_line_is_a_document_only_if_nothing_follows():
    line = json.dumps({"data": [{"text": "แมวดำ"}], "text": "ดี"})
    assert json.loads(run("segment", stdin=line))["data"][0]["text_segment"] == ["แมว", "ดำ"]
    rows = run("segment", stdin=f"{line}\n{line}\n").splitlines()
    assert [json.loads(row)["text_segment"] for row in rows] == [["ดี"], ["ดี"]]


def test_a_long_first_line_is_still_json_lines(command):
    line = json.dumps({"text": "ดี", "page": "x" * 300_000})
    assert len(command("segment a.txt", f"{line}\n{line}\n").splitlines()) == 2


def test_half_an_emoji_does_not_fail_parquet(command):
    command("segment a.jsonl -o b.parquet", '{"text": "ดี\\ud83d", "tags": ["\\ud83d"]}')
    assert parquet.read_table("b.parquet").to_pylist() == [
        {"text": "ดี\ufffd", "tags": ["\ufffd"], "text_segment": ["ดี", "\ufffd"]}
    ]


ROWS = [{"id": 1, "text": "แมวดำ"}]


@pytest.mark.parametrize(
    "document",
    [
        {"error": 0, "data": {"ratings": ROWS}},
        {"participants": [{"name": "สมชาย"}], "messages": ROWS},
        [{"type": "header", "text": "Export"}, {"type": "table", "data": ROWS}],
        [{"id": 1, "text": "แมวดำ", "replies": [{"text": "แมวดำตัวใหญ่มาก"}]}],
        {"text": "แมวดำ", "tags": [{"id": 1}]},
        {"columns": ["id", "text"], "index": [7], "data": [[1, "แมวดำ"]]},
        {"7": ROWS[0]},
        [{"text": ["แมว", {"type": "bold", "text": "ดำ"}]}],
        [{"text": "แมวดำ".encode().decode("latin-1")}],
    ],
)
def test_the_rows_are_found_wherever_a_document_has_them(command, document):
    command("segment a.json --column text -o b.jsonl", json.dumps(document))
    assert json.loads(Path("b.jsonl").read_bytes())["text_segment"] == ["แมว", "ดำ"]
    assert json.dumps(json.loads(command("segment a.json --column text"))).count("_segment") == 1


def test_of_two_arrays_either_can_be_named(command):
    document = json.dumps({"train": ROWS * 2, "test": ROWS})
    assert command("segment a.json --column text", document).count("_segment") == 2
    assert "reading train, and not test" in command.message
    assert "text_segment" in json.loads(command("segment a.json --column test.text"))["test"][0]


def test_indented_objects_may_follow_each_other(command):
    assert len(json.loads(command("segment a.json", json.dumps(ROWS[0], indent=1) * 3))) == 3


def test_parquet_takes_nameless_columns_and_empty_objects(command):
    command("segment a.csv -o b.parquet", "id,text,,,id\n1,ดี,,,2\n")
    names = ["id", "text", "column_3", "column_4", "id_2", "text_segment"]
    assert parquet.read_table("b.parquet").column_names == names
    command("segment a.jsonl -o b.parquet", '{"text": "ดี", "more": {}}')
    assert parquet.read_table("b.parquet")["more"].to_pylist() == ["{}"]


def test_rows_without_a_header_are_not_plain_text_in_silence(command):
    command("segment a.txt", "สยาม,ส่งช้า\nบางนา,ดี\nสีลม,ดี\n")
    assert "if it is a table" in command.message
    command("segment a.txt", "Huế, Việt Nam\n" * 3)
    assert not command.message


def test_word_lists_add_up_but_columns_do_not(command):
    Path("a").write_text("ชอบแมว", "utf-8")
    Path("b").write_text("ฉันเอง", "utf-8")
    assert command("segment --words a --words b --text ฉันเองชอบแมว") == "ฉันเอง|ชอบแมว\n"
    with pytest.raises(SystemExit, match="2"):
        main(["segment", "a", "--column", "x", "--column", "y"])


CELLS = st.sampled_from(["text", "id", "data", "columns", "0", "1", "ดี", "tốt, rẻ", "", "\ud83d"])
VALUES = st.recursive(
    CELLS | st.none() | st.integers(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(CELLS, inner, max_size=3),
)
FILES = st.lists(VALUES.map(json.dumps), max_size=3).map("\n".join) | st.lists(
    CELLS | st.sampled_from([*',,;\t|"\n\n\r ', "sep=;"])
).map("".join)


@settings(max_examples=200)
@given(
    content=FILES,
    name=st.sampled_from(["a.txt", "a.csv", "a.json", "a.jsonl"]),
    option=st.sampled_from(["", "--column text", "--column 1", "--column 2"]),
    output=st.sampled_from(["b", "b.csv", "b.json", "b.parquet", "b.xlsx"]),
)
def test_any_file_is_written_whole_or_not_at_all(tmp_path_factory, content, name, option, output):
    folder = tmp_path_factory.mktemp("any")
    (folder / name).write_bytes(content.encode(errors="ignore"))
    status = main(["segment", str(folder / name), *option.split(), "-o", str(folder / output)])
    assert {path.name for path in folder.iterdir()} == ({name} if status else {name, output})
