"""What holds for any text and every method."""

import math
import pickle
from functools import partial

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from conftest import analyzer, every_method, texts
from seamorph import Analyzer, _core, clusters, reference, syllables
from seamorph._analyzer.models import LANGUAGES

languages = pytest.mark.parametrize("lang", LANGUAGES)


def ends(tokens):
    return {token.end for token in tokens}


@every_method
@given(text=texts)
def test_nothing_is_lost_and_offsets_are_exact(lang, method, text):
    cutter = analyzer(lang, method)
    tokens, words = cutter.analyze(text, spaces=True), cutter.segment(text)
    assert "".join(cutter.segment(text, spaces=True)) == text
    assert [text[token.start : token.end] for token in tokens] == cutter.segment(text, spaces=True)
    assert [token.text for token in tokens if token.kind != "space"] == words
    assert cutter.tag(text) == [(token.text, token.tag) for token in cutter.analyze(text)]
    assert all(len(word.splitlines()) == 1 and word == word.strip() for word in words)
    assert all(0 <= token.confidence <= 1 for token in tokens)


@every_method
@given(text=texts)
def test_the_sizes_nest(lang, method, text):
    cutter = analyzer(lang, method)
    fine, word, long = (cutter.analyze(text, size=size) for size in ("fine", "word", "long"))
    assert ends(long) <= ends(word) <= ends(fine) == ends(cutter.analyze(text, fine=True))
    for size in "fine", "long":
        assert "".join(cutter.segment(text, spaces=True, size=size)) == text
    assert "".join(t.norm for t in long).replace(" ", "") == "".join(t.norm for t in word).replace(
        " ", ""
    )


@every_method
@settings(max_examples=30)
@given(batch=st.lists(texts, max_size=5))
def test_a_batch_equals_its_texts_one_by_one(lang, method, batch):
    cutter = analyzer(lang, method)
    assert cutter.segment_batch(batch, threads=2) == list(map(cutter.segment, batch))
    assert cutter.tag_batch(batch) == list(map(cutter.tag, batch))
    assert cutter.analyze_batch(batch) == list(map(cutter.analyze, batch))


@every_method
@settings(max_examples=40)
@given(first=texts, second=texts)
@example(first="ดีมากกก", second="ข ้าว")
def test_a_line_does_not_depend_on_its_neighbours(lang, method, first, second):
    cutter, both = analyzer(lang, method), f"{first}\n{second}"
    long, shift = partial(cutter.segment, size="long"), len(first) + 1
    for call in cutter.segment, long, cutter.tag, cutter.terms, cutter.sentences:
        assert call(both) == call(first) + call(second)
    later = [(term, start + shift, end + shift) for term, start, end in cutter.term_spans(second)]
    assert cutter.term_spans(both) == cutter.term_spans(first) + later
    for call in cutter.entities, cutter.suggest:
        assert [one.text for one in call(both)] == [one.text for one in call(first) + call(second)]
    for call in cutter.normalize, cutter.correct, *[cutter.restore_accents] * (lang == "vi"):
        assert call(both) == f"{call(first)}\n{call(second)}"


@every_method
@given(text=texts)
def test_normalizing_twice_changes_nothing(lang, method, text):
    once = analyzer(lang, method).normalize(text)
    assert analyzer(lang, method).normalize(once) == once


@every_method
@settings(max_examples=40)
@given(text=texts)
def test_the_n_best_are_distinct_and_begin_with_the_best(lang, method, text):
    cutter = analyzer(lang, method)
    paths = cutter.nbest(text, 4)
    scores = [score for _, score in paths]
    assert paths[0][0] == cutter.segment(text)
    assert len({tuple(words) for words, _ in paths}) == len(paths)
    assert scores == sorted(scores, reverse=True)
    assert [node.text for node in cutter.lattice(text).nodes if node.best] == paths[0][0]
    assert sum(map(math.exp, scores)) <= 1 + 1e-5


# Short enough for a thousand paths to hold nearly all the probability.
AMBIGUOUS = {
    "th": ["ตากลม", "ไปหามเหสี", "โคลงเรือ"],
    "vi": ["Học sinh học sinh học", "Tốc độ truyền thông tin", "ông già đi nhanh quá"],
}


@every_method
def test_the_scores_of_the_n_best_are_their_own(lang, method):
    """A word's probability in the lattice is the share of the paths that take it. Where words and
    tags are searched together, a cut scores as its best tags, which is less than all of them."""
    cutter = analyzer(lang, method)
    for text in AMBIGUOUS[lang]:
        paths, nodes = cutter.nbest(text, 1000), cutter.lattice(text).nodes
        has_tags = any(node.tag for node in nodes)
        total = 1 if has_tags else sum(math.exp(score) for _, score in paths)
        for first in {words[0] for words, _ in paths}:
            share = sum(math.exp(score) for words, score in paths if words[0] == first) / total
            probability = sum(n.probability for n in nodes if (n.start, n.text) == (0, first))
            assert share <= probability + 1e-4
            assert has_tags or share == pytest.approx(probability, abs=1e-4)


@languages
@given(text=texts)
def test_suggestions_are_in_order_and_exact(lang, text):
    done = 0
    for found in analyzer(lang).suggest(text, min_confidence=0):
        assert 0 <= found.confidence <= 1
        assert done <= found.start < found.end and text[found.start : found.end] == found.text
        assert found.candidates[0] != found.text
        done = found.end


@pytest.fixture(scope="module")
def references():
    return {lang: reference.Analyzer(lang) for lang in LANGUAGES}


@languages
@settings(max_examples=400)
@given(text=texts)
@example(text="👍\u200d\ud83d")
@example(text="Học sinh học sinh học, tốc độ truyền thông tin")
def test_the_reference_and_each_set_of_vector_instructions_agree(references, lang, text):
    cutter = analyzer(lang)
    words = references[lang].segment(text, spaces=True)
    for level in _core.Analyzer.simd_levels():
        engine = _core.Analyzer(cutter._model, "crf", [], simd=level)
        assert engine.segment(text, True, False) == words
        assert engine.tag(text) == cutter.tag(text)


def test_the_reference_agrees_on_a_line_of_several_windows(references):
    line = "เขาเดินไปโรงเรียนทุกวันตอนเช้า" * 2400
    assert references["th"].segment(line) == analyzer("th").segment(line)


@given(text=texts)
def test_syllables_and_clusters_keep_every_letter(text):
    letters = "".join(analyzer("th").segment(text))
    assert "".join(syllables(text)) == "".join(clusters(text)) == letters


@every_method
def test_every_method_cuts_a_barred_word(lang, method):
    text = {"th": "เปลี่ยนอร่อยมากกกกก", "vi": "sinh viên Việt Nam"}[lang]
    barred = [t.norm for t in analyzer(lang, method).analyze(text) if len({*t.norm}) > 2]
    tokens = Analyzer(lang, method, without=barred).analyze(text)
    assert barred and {token.norm for token in tokens}.isdisjoint(barred)


@every_method
def test_a_pickled_analyzer_is_the_same(lang, method):
    words = None if method == "vowel" else {"ชอบแมว": "X", "cà phê sữa": "X"}
    original, text = Analyzer(lang, method, words), "ฉันชอบแมว uống cà phê sữa"
    assert pickle.loads(pickle.dumps(original)).analyze(text) == original.analyze(text)


@every_method
@pytest.mark.parametrize("piece", ["ด้านหน้า", "ชิ", "ส", "่", "a.", "http://", "học sinh "])
def test_an_endless_line_comes_back_whole(lang, method, piece):
    line = piece * (70_000 // len(piece))
    assert "".join(analyzer(lang, method).segment(line, spaces=True)) == line


@every_method
def test_a_run_longer_than_a_window_is_not_nibbled_away(lang, method):
    assert len(analyzer(lang, method).segment("ส" * 70_000)) < 20


@pytest.mark.parametrize("lang", ["th", "vi"])
@given(text=texts)
def test_corrected_text_is_normalised(lang, text):
    corrected = analyzer(lang).correct(text)
    assert analyzer(lang).normalize(corrected) == corrected
