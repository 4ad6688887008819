"""Names, and the entities with a fixed form. All sentences are model-written, and all made up."""

import json
import pickle
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyarrow import parquet

import seamorph
from conftest import FIXTURES, analyzer, every_method, python, texts
from seamorph import Analyzer, _core
from seamorph._analyzer.models import LANGUAGES

NEWS = {
    "th": ("นายสมชาย ใจดี ไปเชียงใหม่", {"สมชาย ใจดี": "person", "เชียงใหม่": "place"}),
    "vi": ("Ông Nguyễn Văn Hùng đến Đà Nẵng", {"Nguyễn Văn Hùng": "person", "Đà Nẵng": "place"}),
}
# The language, the kind, and a text with the entity in braces.
FORMS = """
th phone โทร {081 000 5555} ได้เลย
th phone ติดต่อ{02-000-1234}ค่ะ
th phone สอบถามโทร.{0-2000-1234} ทุกวัน
th phone โทร {๐๘๑-๐๐๐-๑๒๓๔}
th phone Tel:{+66 81 000 1234}
th phone เบอร์ {(02) 000 1234} นะ
th phone {0810001234},{0820001234}
th phone โทร {08 00 00 12 34} นะ
th phone โทร \u202d{06-0000-1234}\u202c นะ
vi money Khoảng {$53 tỷ} mỗi năm
th phone สายด่วน {1669}
vi phone Liên hệ: {+84 90 000 0123}.
vi phone Điện thoại {(028) 3800 0123}
vi phone sđt{0900000123} nha
vi phone Gọi {0900.000.123} nhé
th id เลขบัตร {1-0000-00000-12-2}
th id บัตรประชาชนเลขที่{3000000004566}หาย
vi id căn cước công dân số {079200000456}.
vi id CMND số {012000345} cấp năm ngoái
th date ประชุมเมื่อ {12 มกราคม 2567} ที่ห้องใหญ่
th date ส่งของ {3 ธ.ค. 66} นะคะ
th date วันที่ {๑-๓ มีนาคม พ.ศ. ๒๕๖๗} นี้
th date ส่ง {2024-05-01} แล้ว
vi date Hạn nộp là {20/11/2024}.
vi date Ký {ngày 2 tháng 9 năm 2023} tại trụ sở
vi date Sáng {12/3}, trời mưa
th time เริ่ม {09.30 น.} ตรง
th time เจอกัน{สองทุ่มครึ่ง}นะ
vi time Họp lúc {14h30} nhé
vi time Tàu chạy lúc {6 giờ 45 phút}.
th money ราคา {1,250 บาท} เท่านั้น
th money งบ {3.5 ล้านบาท}
th money เหลือ{ห้าร้อยบาท}
th money ลดเหลือ {590.-}
vi money Giá {150.000đ} một cái
vi money Vốn là {2,5 tỷ đồng}.
vi money áo này {250k} thôi
th hashtag {#รีวิวเชียงใหม่2024} สวยมาก
vi hashtag Đẹp quá {#đàlạt}
th email เขียนถึง{a.b@example.co.th}นะ
vi url Xem {example.vn/tin} nhé
""".strip().splitlines()


def found_in(cutter, text):
    return {found.text: found.kind for found in cutter.entities(text)}


@pytest.mark.parametrize("line", FORMS)
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_a_fixed_form_is_found_as_people_write_it(line, form):
    lang, kind, marked = unicodedata.normalize(form, line).split(" ", 2)
    parts = marked.replace("}", "{").split("{")
    found = analyzer(lang).entities("".join(parts))
    assert [one.text for one in found if one.kind == kind] == parts[1::2]


@pytest.mark.parametrize(
    ("lang", "text"),
    [
        ("th", "เลขบัตร 1-0000-00000-12-3"),
        ("th", "รหัสพัสดุ 08100012345678"),
        ("th", "ได้ 3.50 คะแนน เขียน C#ได้"),
        ("th", "ยอด 1,081000123"),
        ("vi", "Mã đơn 012000345 có 2 dòng"),
        ("vi", "Đi mất 6 giờ, được 2/3 quãng, nặng 5g"),
    ],
)
def test_other_numbers_are_no_entities(lang, text):
    assert set(found_in(analyzer(lang), text).values()) <= {"person", "place", "organization"}


@every_method
def test_every_method_finds_names(lang, method):
    text, names = NEWS[lang]
    assert found_in(analyzer(lang, method), text) == names


def test_the_users_words_and_model_are_used():
    text, names = NEWS["th"]
    assert found_in(Analyzer(words=["สมชาย ใจดี"]), text) == names
    assert (
        found_in(Analyzer(FIXTURES / "format-1.th.model"), "โทร 0810001234")["0810001234"]
        == "phone"
    )


@every_method
@settings(max_examples=40)
@given(first=texts, second=texts, middle=st.sampled_from(["", " 12/3/2024 ", NEWS["th"][0]]))
def test_entities_are_exact_in_order_and_by_line(lang, method, first, middle, second):
    cutter, lines = analyzer(lang, method), [first + middle, second]
    text, done = "\n".join(lines), 0
    for found in cutter.entities(text):
        assert done <= found.start < found.end and text[found.start : found.end] == found.text
        done = found.end
    by_line = [found.text for own in cutter.entities_batch(lines) for found in own]
    assert by_line == [found.text for found in cutter.entities(text)]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_line_of_several_windows_has_each_entity_once(lang):
    found = analyzer(lang).entities("ok 20/11/2024 ok " * 9000)
    assert [one.start for one in found if one.kind == "date"] == list(range(3, 17 * 9000, 17))


@pytest.mark.parametrize("lang", LANGUAGES)
@given(text=texts)
def test_each_set_of_vector_instructions_agrees(lang, text):
    def found(simd):
        engine = _core.Analyzer(analyzer(lang)._model, "crf", [], simd=simd)
        return tuple(engine.entities(text + NEWS[lang][0]))

    assert len(set(map(found, _core.Analyzer.simd_levels()))) == 1


def test_an_entity_pickles():
    found = seamorph.entities(NEWS["vi"][0])
    assert found and pickle.loads(pickle.dumps(found)) == found


def test_the_network_loads_only_when_it_is_called():
    program = "import sys, seamorph; seamorph.tag('ดี'); print('seamorph._results' in sys.modules)"
    assert python(program) == "False"


def test_the_command_gives_lines_and_columns(command):
    text, names = NEWS["th"]
    assert command("entities a.txt", f"{text}\nฉันชอบแมว\n") == "สมชาย ใจดี/person|เชียงใหม่/place\n\n"
    records = json.loads(command("entities a.txt --format jsonl").splitlines()[0])
    assert {text[one["start"] : one["end"]]: one["kind"] for one in records} == names
    command("entities a.csv -o b.parquet", f"id,text\n1,ฉันชอบแมว\n2,{text}\n")
    assert parquet.read_table("b.parquet")["text_entities"].to_pylist() == [[], records]


def test_a_common_word_alone_is_seldom_a_name():
    words = "ดี มาก น้อย กลาง โลก สวย กิน ไป แพง อร่อย น้ำ รถ งาน เงิน วัน ใหม่ ใหญ่ ชอบ".split()
    assert sum(map(bool, analyzer("th").entities_batch(words))) <= 1
