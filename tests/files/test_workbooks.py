"""The command on Excel's workbooks."""

import datetime
import re
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

import seamorph
from seamorph._cli import main

SHEET = "xl/worksheets/sheet1.xml"


def save(path, rows):
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewrite(path, part, change):
    old = parts(path)
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in old.items():
            archive.writestr(name, change(data.decode()) if name == part else data)


def values(path):
    return list(openpyxl.load_workbook(path, read_only=True, data_only=True).active.values)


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


def test_a_colour_makes_no_column_and_a_formula_without_a_value_is_mentioned(command):
    book = openpyxl.Workbook()
    for row in ["text", "trimmed"], ["แมวดำ", "=TRIM(A2)"]:
        book.active.append(row)
    book.active["Z9"].font = openpyxl.styles.Font(bold=True)
    book.save("a.xlsx")
    command("segment a.xlsx -o b.xlsx")
    assert "formulas without values" in command.message
    assert openpyxl.load_workbook("b.xlsx").active["C2"].value == "แมว|ดำ"


def test_formulas_keep_their_values_and_the_rest_of_the_workbook_its_bytes(command, recwarn):
    with xlsxwriter.Workbook("a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("A1:XFD1", "Report")
        sheet.write_row("A2", ["text", "letters"], book.add_format({"bold": True}))
        sheet.write("A3", "แมวดำ")
        sheet.write_formula("B3", "=LEN(A3)", value=5)
        sheet.conditional_format("B3", {"type": "data_bar", "data_bar_2010": True})
        chart = book.add_chart({"type": "bar"})
        chart.add_series({"values": "=Sheet1!$B$3:$B$3"})
        sheet.insert_chart("H1", chart)
    recwarn.clear()
    command("segment a.xlsx -o b.xlsx")
    assert not recwarn
    [row] = pd.read_excel("b.xlsx", header=1, engine="openpyxl").to_dict("records")
    assert row == {"text": "แมวดำ", "letters": 5, "text_segment": "แมว|ดำ"}
    sheet = openpyxl.load_workbook("b.xlsx").active
    assert (sheet["B3"].value, sheet["C2"].font.b, sheet["C3"].font.b) == ("=LEN(A3)", True, False)
    before, after = parts("a.xlsx"), parts("b.xlsx")
    assert {**after, SHEET: before[SHEET]} == before
    # Excel calls a file damaged if a prefix that it may ignore has been renamed.
    for kept in b"xmlns:x14ac=", b'mc:Ignorable="x14ac"', b"<x14:dataBar ", b"<drawing ":
        assert kept in after[SHEET]


POSTS = [["id", "text"], [1, "แมวดำ"], [2, "ปลาทอง"]]


@pytest.mark.parametrize(
    ("before", "after"), [("A1:B3", "A1:C3"), ("A1:A3", "A1:A3"), ("A1:Z9", "A1:Z9")]
)
def test_a_filter_beside_the_added_column_takes_it_in(command, before, after):
    with xlsxwriter.Workbook("a.xlsx") as book:
        book.add_worksheet("other").autofilter("A1:B3")
        sheet = book.add_worksheet("my posts")
        for number, row in enumerate(POSTS):
            sheet.write_row(number, 0, row)
        sheet.autofilter(before)
    command("segment a.xlsx -o b.xlsx")
    assert [sheet.auto_filter.ref for sheet in openpyxl.load_workbook("b.xlsx")] == ["A1:B3", after]
    names = re.findall(r"!([^<]*)</definedName>", parts("b.xlsx")["xl/workbook.xml"].decode())
    assert sorted(name.replace("$", "") for name in names) == sorted(["A1:B3", after])


@pytest.mark.parametrize(("before", "after"), [("A:A", "A:B"), ("A1", "A1:B1")])
def test_a_filter_may_name_whole_columns_or_one_cell(command, before, after):
    save("a.xlsx", [["text"], ["แมวดำ"]])
    end = "</sheetData>"
    rewrite("a.xlsx", SHEET, lambda xml: xml.replace(end, f'{end}<autoFilter ref="{before}"/>'))
    command("segment a.xlsx -o b.xlsx")
    assert f'<autoFilter ref="{after}"' in parts("b.xlsx")[SHEET].decode()


def save_table(path, cells="A2:B4", headings=POSTS[0], **options):
    with xlsxwriter.Workbook(path) as book:
        columns = [{"header": heading} for heading in headings]
        sheet = book.add_worksheet()
        sheet.write("A1", "Report")
        sheet.add_table(cells, {"data": POSTS[1:], "columns": columns, **options})


def table_of(path):
    [table] = openpyxl.load_workbook(path).active.tables.values()
    return table


@pytest.mark.parametrize(("last", "has_totals"), [(4, False), (5, True)])
def test_an_excel_table_takes_in_the_added_column(command, last, has_totals):
    save_table("a.xlsx", f"A2:B{last}", total_row=has_totals)
    command("segment a.xlsx -o b.xlsx")
    table = table_of("b.xlsx")
    assert (table.ref, table.autoFilter.ref) == (f"A2:C{last}", "A2:C4")
    assert [(one.id, one.name) for one in table.tableColumns] == list(
        enumerate(values("b.xlsx")[1], 1)
    )
    assert "outside" not in command.message


def test_a_table_that_excel_would_call_damaged_is_left_with_a_notice(command):
    save_table("twice.xlsx", headings=["TEXT_SEGMENT", "text"])
    save_table("query.xlsx")
    kind = '<table tableType="queryTable" '
    rewrite("query.xlsx", "xl/tables/table1.xml", lambda xml: xml.replace("<table ", kind))
    for name in "twice", "query":
        command(f"segment {name}.xlsx --column text -o b.xlsx")
        assert "outside the table 'Table1'" in command.message
        assert table_of("b.xlsx").ref == "A2:B4"


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(r' r="\w+"', "", xml),
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
        lambda xml: xml.replace("><", ">\n<"),
        lambda xml: xml.replace("UTF-8", "UTF-16").encode("utf-16"),
    ],
    ids=["no addresses", "a prefix", "indented", "UTF-16"],
)
def test_a_sheet_may_be_written_as_other_programs_do(command, change):
    save("a.xlsx", [["id", "text"], [1, "แมวดำ"]])
    rewrite("a.xlsx", SHEET, change)
    command("segment a.xlsx -o b.xlsx")
    assert values("b.xlsx") == [("id", "text", "text_segment"), (1, "แมวดำ", "แมว|ดำ")]


def test_a_workbook_with_macros_gives_one_that_excel_opens_as_xlsx(command):
    save("a.xlsm", [["text"], ["แมวดำ"]])
    plain = "openxmlformats-officedocument.spreadsheetml.sheet"
    types = "[Content_Types].xml"
    rewrite("a.xlsm", types, lambda xml: xml.replace(plain, "ms-excel.sheet.macroEnabled"))
    command("segment a.xlsm -o b.xlsx")
    assert "has macros" in command.message
    assert plain in parts("b.xlsx")[types].decode()
    assert values("b.xlsx")[1] == ("แมวดำ", "แมว|ดำ")
    assert "use one of" in command("segment a.xlsm -o b.xlsm", status=1)


def test_a_carriage_return_in_a_cell_stays(command):
    book = openpyxl.Workbook()
    book.active.append(["text", "note"])
    book.active.append(["ดี", "aCRb"])
    book.save("a.xlsx")
    rewrite("a.xlsx", SHEET, lambda xml: xml.replace("CR", "&#13;"))
    command("segment a.xlsx -o b.xlsx")
    assert values("b.xlsx")[1] == ("ดี", "a\rb", "ดี")


def test_a_full_sheet_is_refused(command):
    save("a.xlsx", [["text", *[None] * 16382, "last"], ["แมวดำ"]])
    assert "no room for one more" in command("segment a.xlsx --column text -o b.xlsx", status=1)
    assert not Path("b.xlsx").exists()


CELLS = st.sampled_from([None, 7, "ดีมากกก", " <a> & 'b'\n", "=tốt", "แมว\tดำ "])


@settings(max_examples=40)
@given(rows=st.lists(st.tuples(CELLS, CELLS), max_size=6))
def test_each_result_stands_in_the_row_of_its_text(tmp_path_factory, rows):
    folder = tmp_path_factory.mktemp("book")
    source, target = str(folder / "a.xlsx"), str(folder / "b.xlsx")
    save(source, [("text", "more"), *rows])
    assert main(["normalize", source, "--column", "text", "-o", target]) == 0
    assert values(target)[1:] == [
        (text, more, text and seamorph.normalize(str(text))) for text, more in values(source)[1:]
    ]


@pytest.mark.parametrize(
    ("format", "number", "shown"),
    [
        ("000-000-0000", 810001234, "081-000-1234"),
        ('"0"#########', 810001234, "0810001234"),
        (r"[<=99999999][$-41E]0\-####\-####;0##\-###\-####", 20001234, "0-2000-1234"),
        ("00000", 123, "00123"),
        ("#,##0.00", 1250, "1250"),
        ("0", 7, "7"),
    ],
)
def test_a_number_that_is_shown_as_a_code_keeps_its_zeros(command, format, number, shown):
    with xlsxwriter.Workbook("a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column("B1", ["text", "ดี"])
        sheet.write("A1", "id")
        sheet.write("A2", number, book.add_format({"num_format": format}))
    command("segment a.xlsx -o b.csv")
    assert Path("b.csv").read_text("utf-8").splitlines()[1] == f"{shown},ดี,ดี"


def test_a_shared_string_may_look_like_an_escape(command):
    save("a.xlsx", [["text"], ["ดี_x0041_ _x000D_ ax005F_"]])
    command("normalize a.xlsx -o b.csv")
    assert "\nดี_x0041_ _x000D_ ax005F_," in Path("b.csv").read_text("utf-8")


def test_an_emoji_counts_twice_in_a_cell(command):
    post = "ดี" + "😀" * 17_000
    assert "only 32,767" in command("normalize a.txt -o b.xlsx", post, status=1)


def test_a_colour_in_the_last_row_makes_no_rows(command):
    book = openpyxl.Workbook()
    for row in ["text"], ["ดี"], [], ["เก่ง"]:
        book.active.append(row)
    book.active["A1048576"].font = openpyxl.styles.Font(bold=True)
    book.save("a.xlsx")
    command("segment a.xlsx -o b.csv")
    assert Path("b.csv").read_text("utf-8").splitlines()[1:] == ["ดี,ดี", ",", "เก่ง,เก่ง"]


@pytest.mark.parametrize(("filler", "limit"), [(b" " * 16, "256 MiB"), (b"<a/>", "XML tags")])
def test_a_workbook_that_unpacks_too_far_is_refused(command, filler, limit):
    save("a.xlsx", [["text"], ["ดี"]])
    with zipfile.ZipFile("a.xlsx", "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/more.xml", filler * 17_000_000)
    assert limit in command("segment a.xlsx -o b.csv", status=1)


def test_a_row_beyond_those_of_excel_is_refused(command):
    save("a.xlsx", [["text"], ["ดี"]])
    far = '<row r="2000000000"><c><v>1</v></c></row></sheetData>'
    rewrite("a.xlsx", SHEET, lambda xml: xml.replace("</sheetData>", far))
    assert "limited to 1,048,576 rows" in command("segment a.xlsx -o b.csv", status=1)
