"""What the command must do alike on every system, though Windows makes it harder."""

import os
import subprocess
from pathlib import Path

import pytest

from conftest import COMMAND
from seamorph._files.text.writer import whole_file

on_windows = pytest.mark.skipif(os.name != "nt", reason="only Windows is so")


def test_a_closed_pipe_is_no_error(tmp_path):
    (path := tmp_path / "a.txt").write_text("ฉันชอบแมว\n" * 200_000, "utf-8")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "segment", path], **pipes) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@on_windows
def test_wildcards_are_expanded(command):
    Path("b[1].txt").write_text("หมา\n", "utf-8")
    command("segment a.txt", "แมว\n")
    assert command("segment *.txt") == "แมว\nหมา\n"
    assert command("segment b[1].t?t") == "หมา\n"
    assert "*.csv: no such file" in command("segment *.csv", status=1)


@on_windows
def test_an_open_output_is_refused_before_the_work(command):
    with open("out.txt", "wb"):
        assert "another program" in command("segment missing.txt -o out.txt", status=1)


@pytest.mark.parametrize(
    ("name", "problem"),
    [
        ("new/", "names a folder"),
        pytest.param("a?.txt", "allows no '?'", marks=on_windows),
        pytest.param("ab:c.txt", "allows no ':'", marks=on_windows),
        pytest.param("a" * 300, "too long", marks=pytest.mark.skipif(os.name == "nt", reason="")),
    ],
)
def test_an_impossible_output_is_refused_before_the_work(command, name, problem):
    assert problem in command(f"segment missing.txt -o {name}", status=1)
    assert not os.listdir()


def test_a_result_that_cannot_take_its_place_is_kept(tmp_path):
    with pytest.raises(ValueError, match="the result is in") as caught:  # noqa: SIM117
        with whole_file(tmp_path / "out") as file:
            file.write(b"result")
            (tmp_path / "out").mkdir()
    assert Path(str(caught.value).split(" is in ")[-1]).read_bytes() == b"result"


def test_a_drive_that_numbers_no_files(command, monkeypatch):
    def stat(*args, real=os.stat, **options):
        mode, _, *others = real(*args, **options)
        return os.stat_result((mode, 0, *others))

    Path("out.txt").write_bytes(b"old")
    monkeypatch.setattr(os, "stat", stat)
    command("segment a.txt -o out.txt", "แมว\n")
    assert Path("out.txt").read_text("utf-8") == "แมว\n"
    assert "own input" in command("segment a.txt -o ./a.txt", status=1)
