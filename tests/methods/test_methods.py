"""What sets each paper's method apart, and the cuts for search indexes."""

import math
from xml.etree import ElementTree

import pytest

import seamorph
from conftest import ROOT, analyzer
from seamorph import Analyzer
from seamorph._training.lexicon import Entry
from seamorph._training.recipe import Recipe
from seamorph._training.trainer import train


@pytest.fixture
def from_lexicon(tmp_path):
    def make(lang, method, entries):
        (tmp_path / "model").write_bytes(train(Recipe(lang), [], entries))
        return Analyzer(tmp_path / "model", method)

    return make


def test_longest_is_greedy_and_maximal_takes_the_fewest_words(from_lexicon):
    entries = [Entry(word) for word in ("ไป", "หา", "หาม", "มเหสี", "เห", "สี")]
    assert from_lexicon("th", "longest", entries).segment("ไปหามเหสี") == ["ไป", "หาม", "เห", "สี"]
    assert from_lexicon("th", "maximal", entries).segment("ไปหามเหสี") == ["ไป", "หา", "มเหสี"]


def test_longest_merges_unknown_pieces_and_drops_repeats(from_lexicon):
    longest = from_lexicon("th", "longest", [Entry("มาก"), Entry("แล้ว")])
    tokens = longest.analyze("ปุริเย่มากกกกแล้วววว")
    assert [(t.norm, t.known) for t in tokens] == [("ปุริเย่", False), ("มาก", True), ("แล้ว", True)]


def test_wfst_adds_up_the_costs_of_the_paper(from_lexicon):
    costs = {"tốc độ": 8.68, "truyền": 12.31, "truyền thông": 12.31, "thông tin": 7.24, "tin": 7.33}
    costs |= {"sẽ": 6.09, "tăng": 7.43, "cao": 6.95}
    counts = {word: 1e7 * math.exp(-cost) for word, cost in costs.items()}
    counts["khác"] = 1e7 - sum(counts.values())
    wfst = from_lexicon("vi", "wfst", [Entry(*item) for item in counts.items()])
    (best, first), (other, second) = wfst.nbest("Tốc độ truyền thông tin sẽ tăng cao.", 2)
    assert (best[1:3], other[1:3]) == (["truyền", "thông tin"], ["truyền thông", "tin"])
    assert (-first, -second) == pytest.approx((48.70, 48.79), abs=1e-3)


def test_the_network_of_wfst_settles_only_close_calls():
    lines = (ROOT / "lexicons/vi/chat-practical.txt").read_text("utf-8").splitlines()[:500]
    alone, wfst = Analyzer("vi", "wfst", threshold=0), Analyzer("vi", "wfst", threshold=1)
    changed = [line for line in lines if wfst.segment(line) != alone.segment(line)]
    assert 0 < len(changed) < len(lines) / 5
    for line in changed:
        own_costs = {tuple(words): -score for words, score in alone.nbest(line, 200)}
        costs = {tuple(words): -score for words, score in wfst.nbest(line, 50)}
        chosen, overruled = tuple(wfst.segment(line)), tuple(alone.segment(line))
        # The network's term is in the cost, so the reading that it overruled now costs more.
        assert own_costs[chosen] <= costs[chosen] < costs.get(overruled, math.inf)
        assert costs.get(overruled, math.inf) > own_costs[overruled]


def test_the_second_pass_recovers_an_unknown_word():
    text = "เขาชื่อฟรีดริช"
    one, two = (Analyzer("th", "two-pass", passes=passes) for passes in (1, 2))
    assert not any(node.second_pass for node in one.lattice(text).nodes)
    assert any(node.second_pass and node.best for node in two.lattice(text).nodes)
    assert len(two.segment(text)) < len(one.segment(text))


def test_a_higher_epsilon_reopens_more():
    low, high = (Analyzer("th", "two-pass", epsilon=e).lattice("เขานั่งตากลมริมทะเล") for e in (0, 1))
    assert len(low.nodes) < len(high.nodes)


def test_the_granularities_of_vowel_get_coarser():
    text = "นักเรียนเดินทางไปโรงพยาบาลเพื่อตรวจสุขภาพประจำปี"
    cuts = [
        Analyzer("th", "vowel", granularity=g).segment(text)
        for g in ("syllable", "morpheme", "word")
    ]
    assert len(cuts[0]) > len(cuts[1]) >= len(cuts[2])
    assert all(len(piece) > 1 for piece in cuts[0])
    assert cuts[2] == analyzer("th", "vowel").segment(text)


@pytest.mark.parametrize(
    "parts",
    [
        *("สี|แดง", "โรง|เรียน", "ตู้|เย็น", "คอมพิวเตอร์", "มาเลเซีย", "xe|đạp", "cà phê", "Hà Nội"),
        pytest.param("ตาราง", marks=pytest.mark.xfail(reason="ตา and ราง both form compounds")),
    ],
)
def test_the_fine_cut_parts_compounds_but_no_loans_or_names(parts):
    text = parts.replace("|", "" if "ก" <= parts[0] <= "ไ" else " ")
    assert seamorph.segment(text, fine=True) == parts.split("|")


def test_syllables_and_clusters():
    assert seamorph.syllables("สวัสดีประเทศไทย 2567") == ["สวัส", "ดี", "ประ", "เทศ", "ไทย", "2567"]
    assert seamorph.clusters("ประเทศไทย") == ["ป", "ระ", "เท", "ศ", "ไท", "ย"]


def test_confidence_is_the_share_of_the_paths_that_take_a_word():
    th, text = analyzer("th"), "นั่งตากลม"
    paths = th.nbest(text, 1000)
    assert sum(math.exp(score) for _, score in paths) == pytest.approx(1, abs=1e-4)
    for token in th.analyze(text):
        share = sum(math.exp(score) for words, score in paths if token.text in words)
        assert token.confidence == pytest.approx(share, abs=1e-3)


def test_the_picture_keeps_the_text_as_text():
    lattice = analyzer("th").lattice("ตากลม<script>&\0")
    picture = ElementTree.fromstring(lattice._repr_svg_())
    assert {"ตา", "ตาก", "<", "script", "&"} <= {element.text for element in picture.iter()}


def test_the_other_standards_load():
    best, orchid = (ROOT / "models" / f"th-{name}.model" for name in ("best", "orchid"))
    assert Analyzer(best).segment("ฉันชอบแมว") == ["ฉัน", "ชอบ", "แมว"]
    assert ("ระบบ", "NCMN") in Analyzer(orchid, "two-pass").tag("การพัฒนาระบบ")
    for call in (
        lambda: Analyzer(best).tag("แมว"),
        lambda: Analyzer(best, "two-pass"),
        lambda: Analyzer(orchid, "refine"),
    ):
        with pytest.raises(seamorph.SeamorphError, match=r"tags|two-pass"):
            call()
