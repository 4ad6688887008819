"""Training models, and loading them: old ones, damaged ones and forged ones."""

import contextlib
import gzip
import json
import pickle
import struct

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from conftest import FIXTURES, ROOT, run
from seamorph import Analyzer, SeamorphError, reference
from seamorph._core import Model, read_sections, write_sections

TINY = {
    lang: gzip.decompress((FIXTURES / f"format-2.{lang}.model").read_bytes())
    for lang in ("th", "vi", "vi-accents")
}
THAI = [("แมว", "NOUN"), ("ชอบ", "VERB"), ("ข้าวผัด", "NOUN")]
VIETNAMESE = [("Sinh viên", "NOUN"), ("uống", "VERB"), ("cà phê", "NOUN")]


every_format = pytest.mark.parametrize("version", [1, 2])


@every_format
@pytest.mark.parametrize("method", ["crf", "two-pass", "longest", "maximal"])
def test_each_format_opens_for_thai(version, method):
    assert Analyzer(FIXTURES / f"format-{version}.th.model", method).tag("แมวชอบข้าวผัด") == THAI


@every_format
@pytest.mark.parametrize("method", ["crf", "wfst"])
def test_each_format_opens_for_vietnamese(version, method):
    vi = Analyzer(FIXTURES / f"format-{version}.vi.model", method)
    assert vi.tag("Sinh viên uống cà phê") == VIETNAMESE


@every_format
def test_each_format_opens_with_a_language_model(version):
    vi = Analyzer(FIXTURES / f"format-{version}.vi-accents.model")
    assert vi.restore_accents("Sinh vien uong ca phe") == "Sinh viên uống cà phê"


@every_format
def test_the_reference_reads_each_format(version):
    th = reference.Analyzer(FIXTURES / f"format-{version}.th.model")
    assert th.segment("แมวชอบข้าวผัด") == [word for word, _ in THAI]


def test_a_migrated_model_keeps_every_word_and_every_other_section():
    data = (ROOT / "models/th-tud.model").read_bytes()
    places = struct.iter_unpack("<24sII", data[20:][: 32 * struct.unpack_from("<I", data, 16)[0]])
    old = {name.rstrip(b"\0").decode(): data[start:][:size] for name, start, size in places}
    model = Model(data)
    assert [name for name in old if model.section(name) != old[name]] == ["lexicon.trie"]
    assert len({word for word, *_ in model.words()}) == model.word_count > 10_000


@given(at=st.integers(0, 50), value=st.integers(0, 9) | st.integers(0, 2**32 - 1))
def test_a_forged_trie_of_format_1_is_refused_or_migrated(at, value):
    slots = [2**32 - 1, 1, 0, *(number for n in range(16) for number in (n // 2, n, 2**31 + n))]
    slots[at] = value
    forged = {**read_sections(TINY["th"]), "lexicon.trie": struct.pack("<51I", *slots)}
    with contextlib.suppress(SeamorphError):
        assert not Model(write_sections(forged)).section("lexicon.trie")


@pytest.mark.parametrize("optimizer", ["adagrad", "lbfgs"])
def test_training_is_seeded_and_learns_its_corpus(tmp_path, optimizer):
    first, second = tmp_path / "first.model", tmp_path / "second.model"
    for path in first, second:
        run(
            "train",
            FIXTURES / "th.txt",
            "--lexicon",
            "none",
            "--optimizer",
            optimizer,
            "--out",
            path,
        )
    assert first.read_bytes() == second.read_bytes()
    result = json.loads(run("evaluate", FIXTURES / "th.txt", "--model", first, "--format", "json"))
    assert result["tagged"]["f1"] == 100
    packed = pickle.dumps(Analyzer(first))
    first.unlink()
    assert pickle.loads(packed).tag("แมวชอบข้าวผัด") == THAI


def test_training_starts_from_the_shipped_lexicon_and_records_its_corpus(tmp_path):
    run("train", FIXTURES / "vi.txt", "--licence", "CC0", "--out", path := tmp_path / "my.model")
    assert Analyzer(path, "longest").segment("chính phủ") == ["chính phủ"]
    about = json.loads(read_sections(gzip.decompress(path.read_bytes()))["about"])
    given, padding = about["corpora"]
    assert given == {"name": "vi.txt", "licence": "CC0", "sentences": 10}
    assert padding["licence"] == "CC BY-SA 4.0"


def test_a_malformed_corpus_leaves_no_model(tmp_path):
    (corpus := tmp_path / "bad.txt").write_text("ฉัน/PRON|ชอบ/VERB\nแมว/NOUN|กิน\n", "utf-8")
    assert "bad.txt, line 2" in run("train", corpus, "--out", tmp_path / "my.model", status=1)
    assert list(tmp_path.iterdir()) == [corpus]


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: b"", "not a seamorph model"),
        (lambda data: pickle.dumps(data), "not a seamorph model"),
        (lambda data: data[:10], "cut short"),
        (lambda data: data[:-1], "checksum"),
        (lambda data: data[:999] + b"\xff" + data[1000:], "checksum"),
        (lambda data: gzip.compress(data)[:-20], "damaged"),
        (lambda data: data[:8] + struct.pack("<I", 99) + data[12:], "upgrade"),
    ],
)
def test_a_damaged_model_is_refused(tmp_path, damage, cause):
    (tmp_path / "bad.model").write_bytes(damage(TINY["th"]))
    with pytest.raises(SeamorphError, match=f"bad.model: .*{cause}"):
        Analyzer(tmp_path / "bad.model")


@pytest.mark.parametrize(
    ("lang", "method"),
    [("th", "crf"), ("th", "two-pass"), ("vi", "crf"), ("vi", "wfst"), ("vi-accents", "crf")],
)
@settings(max_examples=150)
@given(data=st.data())
def test_a_forged_model_is_refused_or_keeps_the_text(tmp_path_factory, lang, method, data):
    sections = read_sections(TINY[lang])
    names = [name for name in sections if name.startswith("ngrams.")] or sorted(sections)
    name = data.draw(st.sampled_from(names))
    at, patch = data.draw(st.integers(0, len(sections[name]))), data.draw(st.binary(max_size=64))
    rest = sections[name][at + len(patch) :] if data.draw(st.integers(0, 5)) else b""
    sections[name] = sections[name][:at] + patch + rest
    (path := tmp_path_factory.getbasetemp() / "forged.model").write_bytes(write_sections(sections))
    text = "แมวชอบบบบข้าวผัด Học sinh học sinh học\nSinh vien uong CA PHE"
    with contextlib.suppress(SeamorphError, ValueError):
        tokens = Analyzer(path, method).analyze(text, spaces=True, fine=True)
        assert "".join(token.text for token in tokens) == text
        assert len(Analyzer(path).restore_accents(text)) == len(text)
