"""The metric."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seamorph._files.corpora.sentence import Sentence, Word
from seamorph._training.evaluation import Confusion, Miscut, Scores, locate, score


def cut(text, words, tags=""):
    located = locate(text, words.split("|"))
    if not tags:
        return located
    return [word._replace(tag=tag) for word, tag in zip(located, tags, strict=True)]


def test_figures_are_pooled_over_the_corpus():
    first, second = "เขาตากลมอยู่", "แมวดำ"
    result = score(
        [
            (
                Sentence(first, cut(first, "เขา|ตาก|ลม|อยู่", "PVNA")),
                cut(first, "เขา|ตากลม|อยู่", "NNA"),
            ),
            (Sentence(second, cut(second, "แมว|ดำ", "NV")), cut(second, "แมว|ดำ", "NV")),
        ],
        "th",
        is_known={"เขา", "ตาก", "แมว", "ดำ"}.__contains__,
    )
    assert result.words == Scores(80, pytest.approx(400 / 6), pytest.approx(800 / 11))
    assert result.tagged == Scores(60, 50, pytest.approx(600 / 11))
    assert (result.known_recall, result.unknown_recall, result.sentence_accuracy) == (75, 50, 50)
    assert result.errors.miscuts == (Miscut(("ตาก", "ลม"), ("ตากลม",), 1),)
    assert result.errors.confusions == (Confusion("P", "N", 1),)
    assert json.loads(json.dumps(result.to_dict()))["words"]["precision"] == 80
    assert "72.73" in str(result) and "ตาก|ลม -> ตากลม" in str(result)


@pytest.mark.parametrize(("lang", "f1"), [("th", 100), ("vi", 0)])
def test_a_space_ends_a_word_only_in_thai(lang, f1):
    gold = Sentence("ab cd ", [Word(0, 2), Word(3, 5)])
    result = score([(gold, [Word(0, 5), Word(5, 6)])], lang)
    assert result.words.f1 == f1


@pytest.mark.parametrize(("gold", "predicted"), [("N", None), (None, "N")])
def test_what_cannot_be_measured_is_none(gold, predicted):
    result = score([(Sentence("a", [Word(0, 1, gold)]), [Word(0, 1, predicted)])], "vi")
    assert (result.tagged, result.known_recall, result.unknown_recall) == (None, None, None)
    assert "Word+tag" not in str(result)


def test_nothing_to_score_is_an_error():
    with pytest.raises(ValueError, match="no sentences"):
        score([], "th")


def test_locate_counts_characters_that_are_not_spaces():
    assert locate(" hòa  bình .", ["hoà bình", " ", "", "."]) == [Word(1, 10), Word(11, 12)]
    with pytest.raises(ValueError, match="3 characters"):
        locate("ab", ["a", "bc"])


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.tuples(st.sampled_from("กข "), st.booleans(), st.booleans())))
def test_swapping_the_sides_swaps_precision_and_recall(marks):
    text = "".join(mark[0] for mark in marks)
    one, other = (cut(text, "".join(m[0] + "|" * m[side] for m in marks)) for side in (1, 2))
    forward = score([(Sentence(text, one), other)], "th")
    backward = score([(Sentence(text, other), one)], "th")
    assert forward.words.precision == backward.words.recall
    assert all("".join(e.gold) == "".join(e.predicted) for e in forward.errors.miscuts)
