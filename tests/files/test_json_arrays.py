"""The command on a JSON array, which it reads as it arrives."""

import json
import subprocess
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from conftest import COMMAND
from seamorph._cli import main

# More than the rows that are sampled, and than those of a block.
MANY = 5000
ROW = {"text": "แมวดำ"}
READ_BYTES = 256 * 1024


@pytest.mark.parametrize("indent", [None, 1])
def test_rows_come_out_before_the_array_has_ended(indent):
    unfinished = json.dumps([ROW] * 20 * MANY, indent=indent).removesuffix("]")
    arguments = [*COMMAND, "segment", "--threads", "1"]
    done = subprocess.run(arguments, input=unfinished.encode(), capture_output=True, check=False)
    assert done.returncode == 1
    assert done.stdout.count(b"text_segment") > 10 * MANY


@pytest.mark.parametrize("name", ["a.json", "a.txt"])
@pytest.mark.parametrize(
    ("end", "cause"),
    [
        ("", "the file ends inside the array"),
        (', {"text": "แม', "Unterminated string"),
        (' {"text": ""}]', "found '{' in place of ',' or ']'"),
        (", 7]", "a row must be an object"),
        ("]\n[]", "more follows the array"),
    ],
)
def test_a_late_fault_is_named_with_its_row(command, name, end, cause):
    document = json.dumps([ROW] * MANY, ensure_ascii=False).removesuffix("]") + end
    message = command(f"segment {name} -o b.json", document, status=1)
    assert f"after row {MANY}: not valid JSON ({cause})" in message
    assert not Path("b.json").exists()


@settings(max_examples=30)
@given(
    note=st.text('"\\,]} \nแ😀', max_size=8),
    gap=st.integers(0, 90),
    indent=st.sampled_from([None, 1]),
)
def test_a_read_may_end_anywhere_in_an_array(tmp_path_factory, note, gap, indent):
    folder = tmp_path_factory.mktemp("array")
    rows = [{"padding": "x" * (READ_BYTES - gap), **ROW}, {"note": [note, 1.5], **ROW}, ROW]
    (folder / "a.json").write_text(json.dumps(rows, indent=indent), "utf-8")
    assert main(["segment", f"{folder}/a.json", "--column", "text", "-o", f"{folder}/b.json"]) == 0
    written = json.loads((folder / "b.json").read_bytes())
    assert written == [{**row, "text_segment": ["แมว", "ดำ"]} for row in rows]
