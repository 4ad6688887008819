"""Gradual refinement, and the rule tables that users pass in."""

import gzip
import pickle
from pathlib import Path

import pytest

import seamorph
from conftest import ROOT, python, run
from seamorph import Analyzer, SeamorphError
from seamorph._files.wordlists.words import read_table
from seamorph._statistics.usage import Usage, shipped_rows

TAGS = Analyzer().tags


@pytest.fixture
def with_rules(tmp_path):
    def make(**tables):
        for name, rows in tables.items():
            (tmp_path / f"{name}.tsv").write_text(rows.replace(" ", "\t"), "utf-8")
        return Analyzer("th", "refine", rules=tmp_path)

    return make


def every_pair_but(*forbidden):
    pairs = (f"{a} {b}" for a in ("start", *TAGS) for b in (*TAGS, "stop"))
    return "".join(f"{pair} 10\n" for pair in pairs if pair not in forbidden)


def test_a_preference_holds_in_its_context(with_rules):
    refine = with_rules(preferences="ตากลม ตา|กลม\nตากลม ตาก|ลม นั่ง,ยืน *\n")
    assert refine.segment("เขายืนตากลม")[-2:] == ["ตาก", "ลม"]
    assert refine.segment("เขานอนตากลม")[-2:] == ["ตา", "กลม"]


def test_the_matrix_forbids_a_start_and_a_flag_lifts_a_ban(with_rules):
    words = "ฉัน 9 0 PRON=9\nเขา 9 0 NOUN=9\nขัน 100 0 VERB=99 NOUN=1\nมา 9 0 AUX=9\n"
    matrix = every_pair_but("start VERB", "AUX VERB") + "AUX VERB 10 PRON\n"
    refine = with_rules(words=words, matrix=matrix, preferences="")
    assert refine.tag("ขัน") == [("ขัน", "NOUN")]
    assert refine.tag("ฉัน มา ขัน")[-1] == ("ขัน", "VERB")
    assert refine.tag("เขา มา ขัน")[-1] == ("ขัน", "NOUN")


@pytest.mark.parametrize("cut", [["ตา", "กลม"], ["ตาก", "ลม"]])
def test_the_stronger_pair_wins(with_rules, cut):
    assert with_rules(preferences="", strengths=f"{cut[0]} {cut[1]}=20\n").segment("ตากลม") == cut


def test_the_text_comes_back_when_no_chain_is_well_formed(with_rules):
    assert with_rules(matrix="start NOUN 1\nNOUN stop 1\n").segment("ฉันชอบแมว") == [
        "ฉัน",
        "ชอบ",
        "แมว",
    ]


def test_rules_travel_with_a_pickled_analyzer(with_rules, tmp_path):
    packed = pickle.dumps(with_rules(preferences="โรงเรียน โรง|เรียน\n"))
    (tmp_path / "preferences.tsv").unlink()
    assert pickle.loads(packed).segment("โรงเรียน") == ["โรง", "เรียน"]


@pytest.mark.parametrize(
    ("table", "row"),
    [
        ("preferences", "ตากลม ตา|ลม"),
        ("matrix", "NOUN VERB often"),
        ("words", "ตา 0 0"),
        ("strengths", "ตา กลม"),
    ],
)
def test_a_bad_row_is_named_by_file_and_line(with_rules, table, row):
    with pytest.raises(SeamorphError, match=f"{table}.tsv, line 2"):
        with_rules(**{table: f"## mine\n{row}\n"})


@pytest.mark.parametrize("row", ['ตากลม\tตาก|ลม\t"นั่ง,ยืน"\t\t', '"ตากลม","ตาก|ลม","นั่ง,ยืน",*'])
def test_a_table_may_come_from_a_spreadsheet(tmp_path, row):
    (tmp_path / "preferences.csv").write_text(row, "utf-16")
    assert Analyzer("th", "refine", rules=tmp_path).segment("ยืนตากลม") == ["ยืน", "ตาก", "ลม"]


def test_the_shipped_tables_are_those_in_lexicons():
    copies = sorted(Path(seamorph.__file__).parent.glob("data/*.tsv.gz"))
    assert len(copies) == 7
    for copy in copies:
        source = ROOT / "lexicons" / copy.stem.replace(".", "/", 1)
        assert gzip.decompress(copy.read_bytes()) == source.read_bytes()
    rows = [row for _, row in read_table(ROOT / "lexicons/th/strengths.tsv")]
    written, packed = Usage([], rows), Usage([], shipped_rows("th", "strengths"))
    for word, *_ in rows[::50]:
        assert packed.after(word) == {w: min(n, 12.7) for w, n in written.after(word).items()}
    text = "เขาไปโรงเรียนทุกวัน"
    assert Analyzer("th", "refine", rules=ROOT / "lexicons/th").tag(text) == Analyzer(
        "th", "refine"
    ).tag(text)


def test_explain_says_which_rule_removed_what(tmp_path):
    (rules := tmp_path / "my-preferences.txt").write_text("ตากลม\tตาก|ลม\n", "utf-8")
    report = run("explain", "ตากลม", "--method", "refine", "--rules", rules)
    assert "ตาก|ลม removed ตา" in report
    assert "step 3, semantic pruning: 1 chain " in report


def test_a_process_ends_cleanly_while_a_daemon_thread_uses_the_rules():
    program = """
import threading, seamorph
th, started = seamorph.Analyzer("th", "refine"), threading.Event()
def work():
    while True:
        th.segment("ฉันชอบแมวตากลม" * 50)
        started.set()
threading.Thread(target=work, daemon=True).start()
started.wait()
print("done")
"""
    assert python(program) == "done"
