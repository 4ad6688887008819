"""`seamorph train --from`. All sentences are model-written."""

from pathlib import Path

import pytest

from conftest import FIXTURES, analyzer, run
from seamorph import Analyzer

FIXES = """\
เขา|อยู่|แผนก|ผู้ป่วยใน
ผู้ป่วย|ใน|จังหวัด|นี้|มี|มาก
ตู้|เย็น|ของ|ฉัน|เสีย
ยา|ต่างๆ|อยู่|บน|โต๊ะ
กิน/VERB|ยา/NOUN|พาราเซต/PROPN|แล้ว/AUX
"""


@pytest.fixture(scope="module")
def taught(tmp_path_factory):
    path = tmp_path_factory.mktemp("taught") / "my.model"
    run("train", "-", "--from", "th", "--output", path, stdin=FIXES)
    return path


@pytest.mark.parametrize(
    "cut",
    ["แผนก|ผู้ป่วยใน|ปิด|แล้ว", "ผู้ป่วย|ใน|จังหวัด|น่าน", "ซื้อ|ตู้|เย็น|ใหม่", "คน|ต่างๆ|มา", "ซื้อ|พาราเซต|มา"],
)
def test_a_fix_carries_over_with_its_context(taught, cut):
    text = cut.replace("|", "")
    assert analyzer("th").segment(text) != analyzer(taught).segment(text) == cut.split("|")


def test_all_else_stays(taught):
    own, text = analyzer(taught), "นายสมชาย ใจดี ปวดกล้ามเนื้อจิงๆ วันนี้อากาศดีมาก ฉันอยากไปทะเล"
    assert ("พาราเซต", "PROPN") in own.tag("ซื้อพาราเซตมา")
    for call in "analyze", "sentences", "correct", "entities", "terms":
        assert getattr(own, call)(text) == getattr(analyzer("th"), call)(text)
    for method in "two-pass", "vowel", "refine":
        assert Analyzer(taught, method).segment(text) == analyzer("th", method).segment(text)


def test_a_taught_model_can_be_taught_again(command, taught):
    command(f"train more.txt --from {taught} -o again.model", "ฉัน|ชอบแมว|มาก\n")
    assert "1 of 1 sentences" in command.message
    assert Analyzer("again.model").segment("ชอบแมวต่างๆ") == ["ชอบแมว", "ต่างๆ"]


def test_vietnamese(command):
    command("train fixes.txt --from vi -o my.model", "Tôi mua sữa_rửa_mặt Hadalabo_Gokujyun mới\n")
    assert "sữa rửa mặt" in Analyzer("my.model").segment("Chai sữa rửa mặt này tốt")


@pytest.mark.parametrize(
    ("options", "fixes", "problem"),
    [
        ("--from th", "ยา/DRUG|ดี/ADJ\n", "cannot learn DRUG"),
        ("--from vi", "ฉัน|ชอบ|แมว\n", "not Vietnamese"),
        ("--from th --lexicon none", "ฉัน|ชอบ|แมว\n", "--lexicon is for a new model"),
    ],
)
def test_what_cannot_be_taught_is_named(command, options, fixes, problem):
    assert problem in command(f"train fixes.txt {options} -o my.model", fixes, status=1)
    assert not Path("my.model").exists()


def test_fixes_that_contradict_each_other_are_reported(command):
    model = FIXTURES / "format-1.th.model"
    command(f"train fixes.txt --from {model} -o my.model", "แมว|ชอบปลา\nแมว|ชอบ|ปลา\n")
    assert "1 of 2 sentences" in command.message and "แมวชอบปลา" in command.message


def test_a_model_that_cannot_correct_says_so():
    with pytest.warns(UserWarning, match="can correct little"):
        Analyzer(FIXTURES / "format-1.th.model").correct("ขอบคุณคับ")
