"""`pronounce` and `romanize`. All sentences are model-written."""

import pickle
import re
import shutil

import pytest
from hypothesis import given

import seamorph
from conftest import ROOT, analyzer, python, texts
from seamorph import Analyzer, pronounce, romanize


@pytest.mark.parametrize(
    ("word", "ipa", "roman"),
    [
        ("รัฐบาล", "rat̚˦˥.tʰa˨˩.baːn˧", "ratthaban"),
        ("มหาวิทยาลัย", "ma˦˥.haː˩˩˦.wit̚˦˥.tʰa˦˥.jaː˧.laj˧", "mahawitthayalai"),
        ("ตลาด", "ta˨˩.laːt̚˨˩", "talat"),
        ("เสมอ", "sa˨˩.mɤː˩˩˦", "samoe"),
        ("สะอาด", "sa˨˩.ʔaːt̚˨˩", "sa-at"),
        ("โต๊ะ", "toʔ˦˥", "to"),
        ("เชียงใหม่", "t͡ɕʰia̯ŋ˧.maj˨˩", "chiangmai"),
    ],
)
def test_words(word, ipa, roman):
    assert (pronounce(word), romanize(word)) == (ipa, roman)


def test_the_cut_decides_the_reading():
    assert [Analyzer("th", words=[word]).romanize("ตากลม") for word in ("กลม", "ตาก")] == [
        "ta klom",
        "tak lom",
    ]


@pytest.mark.parametrize(
    ("text", "spoken"),
    [
        ("ดีมากกกก", "ดีมาก"),
        ("เด็กๆ", "เด็ก เด็ก"),
        ("จ.น่าน", "จังหวัดน่าน"),
        ("กขค.", "กอ ขอ คอ"),
        ("กรุงเทพฯ", "กรุงเทพ"),
        ("1,021", "หนึ่ง พัน ยี่ สิบ เอ็ด"),
        ("๑๐", "สิบ"),
        ("12000000", "สิบ สอง ล้าน"),
        ("0.25", "ศูนย์ จุด สอง ห้า"),
        ("02-123-4567", "ศูนย์ สอง หนึ่ง สอง สาม สี่ ห้า หก เจ็ด"),
        ("02 123 4567", "ศูนย์ สอง หนึ่ง สอง สาม สี่ ห้า หก เจ็ด"),
    ],
)
def test_running_text(text, spoken):
    assert pronounce(text) == pronounce(spoken)


def test_what_is_not_thai_passes_through():
    assert romanize("ซื้อiPhone๒เครื่อง (ถูก), ok!\n  แมว") == "sue iPhone2 khrueang (thuk), ok!\n  maeo"


def test_the_users_reading_wins_and_is_pickled(command, tmp_path):
    own = Analyzer("th", readings={"ปรมา": "ปอ-ระ-มา", "Google": "กู-เกิ้น"})
    assert pickle.loads(pickle.dumps(own)).romanize("คุณปรมาใช้ google") == "khun porama chai kukoen"
    assert own.pronounce("ปรมา") == "pɔː˧.ra˦˥.maː˧"
    (tmp_path / "names").write_text("ชื่อ,คำอ่าน\nปรมา,ปอ-ระ-มา\n", "utf-8")
    table = command("romanize people.csv --column name --readings names", "id,name\n1,ปรมา\n")
    assert table.splitlines() == ["id,name,name_romanize", "1,ปรมา,porama"]
    assert command("pronounce --text แมว") == "mɛːw˧\n"


def test_bad_readings_and_other_languages_are_refused():
    with pytest.raises(ValueError, match="needs Thai letters"):
        Analyzer("th", readings={"ปรมา": "parama"})
    with pytest.raises(seamorph.SeamorphError, match="only a Thai model"):
        romanize("xin chào", "vi")


@given(text=texts)
def test_any_string_gives_a_result_line_by_line(text):
    th = analyzer("th")
    for call, batch in (th.pronounce, th.pronounce_batch), (th.romanize, th.romanize_batch):
        assert batch([text] * 2) == [call(text)] * 2
        assert call(text) == "\n".join(map(call, text.split("\n")))
    thai_alone = re.sub("[^ก-ฮะ-ฺเ-๎]", "", text)
    assert th.romanize(thai_alone).isascii()


@pytest.mark.parametrize("piece", ["ส", "กรร", "เ", "่", "1", "ๆ", "ก."])
def test_an_endless_line_is_read(piece):
    assert len(pronounce("แมว" + piece * 70_000)) > 3


def test_its_data_loads_only_when_it_is_used(tmp_path):
    shutil.copy(ROOT / "python/seamorph/data/th.model", tmp_path)
    program = f"""
import seamorph
seamorph._analyzer.models.DATA = {str(tmp_path)!r}
print(len(seamorph.segment("แมว")))
try:
    seamorph.romanize("แมว")
except seamorph.SeamorphError as error:
    print("th.readings" in str(error))
"""
    assert python(program).split() == ["1", "True"]
