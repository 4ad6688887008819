"""`sentences` and `sentence_spans`."""

import json
import pickle

import conllu
import pytest
import spacy
from hypothesis import given

import seamorph
from conftest import FIXTURES, analyzer, every_method, run, texts

THAI = ["นายสมชาย ใจดี เกิดเมื่อวันที่ 5 ม.ค. พ.ศ. 2520 ที่ จ. เชียงใหม่", "เขาเป็นครู"]


@pytest.mark.parametrize(
    "text",
    [
        "¦".join(THAI),
        "กินข้าวหรือยัง?¦ฉันหิวแล้ว",
        "ผมชอบกินมะม่วง ส้ม กล้วย และทุเรียน",
        "อร่อยมาก 555 😂¦พรุ่งนี้จะไปอีก",
        "การประชุมครั้งนี้มี นายสมชาย ใจดี รองปลัดกระทรวงแรงงาน เป็นประธาน",
        "GS.TS. Lê Lan sống ở TP. HCM, Q. 1, P. Bến Nghé.¦Giá 1.500.000 đ.¦Rẻ quá!",
        "Có cam, quýt, v.v.¦Có lê, v.v. và táo... thế thôi...¦Hết.",
        "1. Mục tiêu của dự án.¦Điều 5. Quyền hạn.¦Năm 1990.¦Sau đó",
        '“Đi đâu?” anh hỏi.¦"Về nhà."¦- Sao thế? - bà hỏi.',
        "ngon quá!¦mai mua tiếp.¦xem a.com/x?y=1.¦Hay! 😊😊¦Tuyệt",
        "Ông mất năm 1990.[1]¦Con ông (sinh 1950. Mất 1999) là vua.",
        "Hãy uống vitamin C.¦John F. Kennedy đến Mỹ.",
    ],
)
def test_sentences_end_at_the_bars(text):
    assert seamorph.sentences(text.replace("¦", " ")) == text.split("¦")


def test_a_forgotten_space_or_a_line_break_hides_no_end():
    assert seamorph.sentences("Tôi đi học.Mai về\r\n\n ở TP.\nHuế") == [
        "Tôi đi học.",
        "Mai về",
        "ở TP.",
        "Huế",
    ]


def test_a_zero_width_space_ends_no_sentence():
    assert len(seamorph.sentences("\u200b".join(seamorph.segment("ฉันหิวแล้วครับเราไปกินข้าวกัน")))) == 1


@every_method
@given(text=texts)
def test_sentences_are_slices_with_only_white_space_between(lang, method, text):
    spans, done = analyzer(lang, method).sentence_spans(text), 0
    assert analyzer(lang, method).sentences(text) == [text[start:end] for start, end in spans]
    for start, end in spans:
        assert done <= start < end and not text[done:start].strip()
        assert text[start:end].strip().splitlines() == [text[start:end]]
        done = end
    assert not text[done:].strip()


def test_a_line_longer_than_a_window_keeps_all_its_text():
    text = " ".join(THAI * 3000)
    found = seamorph.sentences(text)
    assert " ".join(found) == text and len(found) > 2000


def test_a_thai_model_without_the_section_says_so():
    path = FIXTURES / "format-1.th.model"
    with pytest.raises(seamorph.SeamorphError, match="cannot split sentences"):
        analyzer(path).sentences("")
    assert "cannot split" in run("sentences", "--model", path, status=1)


def test_the_command_gives_lines_lists_or_blocks():
    text = " ".join(THAI) + "\nChào bạn. Khỏe không?\n"
    both = [*THAI, "Chào bạn.", "Khỏe không?"]
    assert run("sentences", stdin=text).splitlines() == both
    lists = run("sentences", "--format", "jsonl", stdin=text).splitlines()
    assert list(map(json.loads, lists)) == [both[:2], both[2:]]
    blocks = conllu.parse(run("tag", "--format", "conllu", "--sentences", stdin=text))
    assert [block.metadata["text"] for block in blocks] == both
    assert "needs --format conllu" in run("tag", "--sentences", status=1)


def test_spacy_takes_the_starts_and_keeps_the_setting(tmp_path):
    config = {"nlp": {"tokenizer": {"@tokenizers": "seamorph", "sentences": True}}}
    nlp = spacy.blank("th", config=config)
    nlp.to_disk(tmp_path)
    for pipeline in nlp, spacy.load(tmp_path), pickle.loads(pickle.dumps(nlp)):
        assert [one.text.strip() for one in pipeline(" " + " ".join(THAI)).sents] == THAI
