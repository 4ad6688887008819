"""Reading and writing files: encodings, line ends, damage, streaming and progress."""

import gzip
import io
import os
import re
import sys
import unicodedata
from types import SimpleNamespace
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seamorph._errors import InputError, LimitError, MissingFileError
from seamorph._files.text import reader
from seamorph._files.text.progress import Progress
from seamorph._files.text.reader import Text, read_lines
from seamorph._files.text.writer import whole_file

THAI = "ฉันชอบแมวแบบนี้\n\nวันนี้อากาศดี ใช้ iPhone ถ่ายรูป\n"
VIETNAMESE = "Học sinh đến trường sớm.\nTôi thích cà phê sữa đá.\n"
seeded = settings(derandomize=True, deadline=None, database=None)


def windows_1258(text):
    """The code page has the vowels with their hats and horns, and the tones apart."""
    encoded = b""
    for character in text:
        letters = unicodedata.normalize("NFD", character)
        tone = "".join(mark for mark in letters if mark in "\u0300\u0301\u0303\u0309\u0323")
        encoded += (unicodedata.normalize("NFC", letters.replace(tone, "")) + tone).encode("cp1258")
    return encoded


def piped(*chunks, **options):
    """The lines read from a standard input that delivers these chunks."""
    arrivals = filter(None, chunks)
    pipe = SimpleNamespace(read=lambda size: next(arrivals, b""))
    with mock.patch.object(sys, "stdin", SimpleNamespace(buffer=pipe)):
        return list(read_lines("-", **options))


def bytewise(data):
    return [bytes([byte]) for byte in data]


@pytest.mark.parametrize("text", [THAI, VIETNAMESE], ids=["th", "vi"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16le", "utf-16be", "utf-32"]
)
def test_unicode_files_read_like_the_clean_one(tmp_path, capsys, text, end, codec):
    data = text.replace("\n", end).encode(codec)
    (tmp_path / "a").write_bytes(data)
    assert list(read_lines(tmp_path / "a")) == piped(gzip.compress(data)) == text.splitlines()
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize("head", ["", "plain words\n" * 30_000], ids=["at once", "late"])
@pytest.mark.parametrize(
    ("text", "data", "name"),
    [(THAI, THAI.encode("cp874"), "874"), (VIETNAMESE, windows_1258(VIETNAMESE), "1258")],
    ids=["th", "vi"],
)
def test_a_legacy_encoding_is_guessed_and_mentioned(tmp_path, capsys, head, text, data, name):
    (tmp_path / "a").write_bytes(head.encode() + data)
    assert list(read_lines(tmp_path / "a")) == (head + text).splitlines()
    assert f"Windows-{name}" in capsys.readouterr().err


def test_a_named_encoding_is_used_in_silence(capsys):
    assert piped("ดี".encode("cp874"), encoding="Windows-874") == ["ดี"]
    assert piped("ดี".encode("utf-16be"), encoding="utf-16") == ["ดี"]
    assert piped("ดี".encode("utf-8-sig"), encoding="tis-620") == ["ดี"]
    assert piped(*bytewise(windows_1258("Việt ạ")), encoding="windows-1258") == ["Việt ạ"]
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize(
    "data",
    [
        "Le garçon a déjà mangé à l'école.".encode("latin-1"),
        "Não há informação disponível.".encode("latin-1"),
        "Größe und Maß für Äpfel".encode("latin-1"),
        "Сегодня хорошая погода".encode("cp1251"),
        "今天天气很好，我们去公园散步。".encode("gbk"),
        "แมวกิน".encode() + b"\xff" + "ปลา".encode(),
        "มา".encode()[:-1],
        b"caf\xe9",
    ],
)
def test_other_bytes_are_refused_with_line_and_remedy(data):
    with pytest.raises(InputError, match=r"standard input, line 2: .*--encoding.*--errors replace"):
        piped(b"fine\r\n" + data)


def test_utf8_after_a_guessed_code_page_is_refused():
    with pytest.raises(InputError, match="line 4: UTF-8 in a file"):
        piped(THAI.encode("cp874"), "มาดู\n".encode())


def test_replace_goes_on_and_says_so(capsys):
    lines = piped("ดี\nมาก".encode() + b"\xff\n", b"a\xfeb\n", errors="replace")
    assert lines == ["ดี", "มาก\ufffd", "a\ufffdb"]
    assert re.search(r"(?s)line 2.*FF.*2 places", capsys.readouterr().err)


def test_only_real_line_ends_cut_and_joined_files_lose_their_marks():
    assert piped("a\x0b\x85\u2028\0b\n\ufeffc\ufeff".encode()) == ["a\x0b\x85\u2028\0b", "c\ufeff"]
    assert piped() == piped(b"\xef\xbb\xbf") == []


@pytest.mark.parametrize("data", [bytes(500), bytes(range(256)), b"%PDF-1.7\n", b"PK\3\4abc"])
def test_binary_files_are_refused(data):
    with pytest.raises(InputError, match="not plain text"):
        piped(data, errors="replace")


def test_gzip_members_join_and_damage_is_named():
    data = gzip.compress(b"a\n" * 200_000)
    assert len(piped(data + data + bytes(9))) == 400_000
    with pytest.raises(InputError, match="truncated"):
        piped(data[:-5])
    with pytest.raises(InputError, match="damaged"):
        piped(data[:-8] + bytes(8))


def test_wrong_sources_and_options_are_named(tmp_path):
    with pytest.raises(MissingFileError, match="absent"):
        list(read_lines(tmp_path / "absent"))
    with pytest.raises(InputError, match="folder"):
        list(read_lines(tmp_path))
    for encoding in ("klingon", "hex", ""):
        with pytest.raises(InputError, match="unknown encoding"):
            piped(b"a", encoding=encoding)
    with pytest.raises(ValueError, match="errors must be"):
        piped(b"a", errors="ignore")


def test_a_line_past_the_limit_is_refused_before_its_end(monkeypatch):
    monkeypatch.setattr(reader, "MAX_LINE_CHARACTERS", 10)
    assert piped(b"12345", b"67890\n") == ["1234567890"]
    with pytest.raises(LimitError, match="line 2"):
        piped(b"a\n123456", b"789012", b"\xff")


def test_a_pipe_yields_what_has_arrived(monkeypatch):
    output, feed = os.pipe()
    with open(output) as stdin, open(feed, "wb", buffering=0) as pipe:
        monkeypatch.setattr(sys, "stdin", stdin)
        sizes = []
        blocks = Text("-", on_bytes=sizes.append).blocks()
        for line in ("a", "แมว"):
            pipe.write(f"{line}\n".encode())
            assert next(blocks) == [line]
        assert sizes == [2, 10]


@seeded
@given(
    st.text("aกệ😀 \r\n"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]),
    st.booleans(),
)
def test_chunk_boundaries_change_nothing(text, codec, zipped):
    data = gzip.compress(text.encode(codec)) if zipped else text.encode(codec)
    assert piped(*bytewise(data)) == piped(data) == text.splitlines()


@seeded
@given(st.lists(st.binary(), max_size=3), st.sampled_from(["strict", "replace"]))
def test_any_bytes_give_lines_or_an_input_error(chunks, errors):
    try:
        assert not re.search("[\r\n]", "".join(piped(*chunks, errors=errors)))
    except InputError as error:
        assert "standard input" in str(error)


def test_a_file_is_written_whole_or_not_at_all(tmp_path):
    path, plain = tmp_path / "out", tmp_path / "plain"
    plain.touch()
    with whole_file(path) as file:
        file.write(b"first")
        assert not path.exists()
    with pytest.raises(KeyboardInterrupt), whole_file(path) as file:
        file.write(b"second")
        raise KeyboardInterrupt
    assert path.read_bytes() == b"first"
    assert path.stat().st_mode == plain.stat().st_mode
    assert sorted(tmp_path.iterdir()) == [path, plain]


def test_bad_destinations_are_refused_on_entry(tmp_path):
    (tmp_path / "in").touch()
    os.link(tmp_path / "in", tmp_path / "alias")
    with pytest.raises(InputError, match="own input"):
        whole_file(tmp_path / "alias", inputs=["-", tmp_path / "in"]).__enter__()
    with pytest.raises(MissingFileError, match="no folder"):
        whole_file(tmp_path / "absent" / "out").__enter__()
    with pytest.raises(InputError, match="a folder"):
        whole_file(tmp_path).__enter__()


@pytest.mark.skipif(os.name != "posix", reason="needs FIFOs and /dev/stdout")
def test_streams_are_written_directly(tmp_path, capfd):
    os.mkfifo(tmp_path / "fifo")
    with open(os.open(tmp_path / "fifo", os.O_RDONLY | os.O_NONBLOCK), "rb") as fifo:
        for path in (tmp_path / "fifo", "/dev/stdout"):
            with whole_file(path) as file:
                file.write(b"data")
        assert fifo.read() == b"data"
    assert capfd.readouterr().out == "data"


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_is_drawn_only_on_a_terminal(monkeypatch, terminal):
    screen = io.StringIO()
    screen.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", screen)
    with Progress("Training", unit="passes") as progress:
        progress.set(1, 4, note="loss 3")
        progress.advance(1)
    assert bool(screen.getvalue()) == terminal
    assert bool(re.search(r"50% 2/4 passes \d+:\d\d loss 3\n", screen.getvalue())) == terminal
