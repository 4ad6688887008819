"""Arguments, the user's words, limits, threads and processes."""

import copy
import gc
import os
import sys
import weakref
from concurrent.futures import ThreadPoolExecutor

import pytest

import seamorph
from conftest import METHODS, ROOT, analyzer, python
from seamorph import Analyzer, SeamorphError

TEXT = "ร้านนี้ปังปุริเย่มาก"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs fork, signals and rlimits")


def test_empty_text_gives_empty_results():
    assert seamorph.segment("") == seamorph.tag("") == seamorph.analyze("") == []
    assert seamorph.normalize("") == seamorph.correct("") == ""
    assert Analyzer().segment_batch([]) == []


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: seamorph.segment(None), TypeError, "NoneType"),
        (lambda: seamorph.tag(b"abc"), TypeError, "bytes"),
        (lambda: seamorph.tag(["a", 1]), TypeError, r"words\[1\]"),
        (lambda: seamorph.correct(1, "th"), TypeError, "int"),
        (lambda: seamorph.segment("a", "lo"), ValueError, "'lo'"),
        (lambda: Analyzer("thai"), ValueError, "'thai'"),
        (lambda: Analyzer("th", "best"), ValueError, "'best'"),
        (lambda: Analyzer("vi", "vowel"), ValueError, "'th' only"),
        (lambda: Analyzer("th", epsilon=0.5), ValueError, "two-pass"),
        (lambda: Analyzer("th", "two-pass", epsilon=2), ValueError, "epsilon"),
        (lambda: Analyzer("th", "vowel", ["แมว"]), ValueError, "no lexicon"),
        (lambda: Analyzer("missing.model"), FileNotFoundError, "missing.model"),
        (lambda: Analyzer(words="missing.txt"), FileNotFoundError, "missing.txt"),
        (lambda: Analyzer(words=["a\nb"]), ValueError, "line break"),
        (lambda: Analyzer().segment_batch("text"), TypeError, "iterable"),
        (lambda: Analyzer().segment_batch([], threads=0), ValueError, "threads"),
        (lambda: Analyzer().nbest("ก", 0), ValueError, "at least 1"),
        (lambda: Analyzer().nbest("ก", 10**30), SeamorphError, "limited"),
        (lambda: Analyzer().lattice("ก" * 70_000), SeamorphError, "limited"),
        (lambda: Analyzer(words=["ก" * 300]), SeamorphError, "limit"),
    ],
)
def test_an_error_names_its_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


@pytest.mark.parametrize(("lang", "method"), [pair for pair in METHODS if pair[1] != "vowel"])
def test_user_words_come_out_whole_with_their_tags(lang, method):
    text, short, word = {
        "th": ("สมัครบัตรเครดิตทองวันนี้", "บัตรเครดิต", "บัตรเครดิตทอง"),
        "vi": ("Tôi gọi trà sữa trân châu nhé", "trà sữa", "trà sữa trân châu"),
    }[lang]
    own = Analyzer(lang, method, {short: None, word: "BRAND"})
    assert (word, "BRAND") in own.tag(text)
    assert word in own.segment(text, fine=True)
    assert word not in analyzer(lang, method).segment(text)


def test_a_user_word_inside_a_long_run_leaves_no_empty_norm():
    assert all(token.norm for token in Analyzer("th", "maximal", ["สสส"]).analyze("สสสสสสสง"))


def test_normalize_goes_on_while_each_round_drops_a_letter():
    th = Analyzer("th", "maximal", [])
    once = th.normalize("*ผสผสผผผผผผผผผผผผผผผผผผผผผผสสสส\u0e7fๅ")
    assert th.normalize(once) == once


def test_user_words_come_from_a_file(tmp_path):
    (path := tmp_path / "words.csv").write_text("word,tag\nปังปุริเย่,ADJ\n", "utf-16")
    assert ("ปังปุริเย่", "ADJ") in Analyzer(words=path).tag(TEXT)


def test_a_list_of_words_keeps_its_cuts():
    assert seamorph.tag(["ฉัน", "ชอบแมว", " "])[::2] == [("ฉัน", "PRON"), (" ", "SPACE")]


def test_an_analyzer_is_immutable():
    with pytest.raises(AttributeError):
        Analyzer().method = "longest"


@pytest.mark.parametrize("method", ["crf", "refine"])
def test_threads_share_an_analyzer(method):
    shared, lines = analyzer("th", method), [f"{TEXT} {n} " * 40 for n in range(100)]
    expected = list(map(shared.tag, lines))
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(shared.tag, lines)) == expected
    assert shared.tag_batch(lines, threads=3) == expected


def test_the_import_loads_no_other_package():
    program = "import sys; before = {*sys.modules}; import seamorph; seamorph.correct('ดี')\n"
    program += (
        "print({m.partition('.')[0] for m in {*sys.modules} - before} - sys.stdlib_module_names)"
    )
    assert python(program, env={**os.environ, "HOME": "/nowhere"}) == "{'seamorph'}"


@on_linux
def test_a_process_may_fork_after_a_batch():
    program = """
import os, seamorph
th, lines = seamorph.Analyzer(), ["ฉันชอบแมว" * 50] * 2000
words = th.segment_batch(lines, threads=2)
if not os.fork():
    os._exit(7 if th.segment_batch(lines, threads=2) == words else 1)
print(os.waitstatus_to_exitcode(os.wait()[1]))
"""
    assert python(program) == "7"


@on_linux
def test_ctrl_c_stops_a_batch():
    # Left alone, the call would outlast the time that `python` allows.
    program = """
import signal, seamorph
line = "ด้านหน้า" * 60_000
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 1)
try:
    seamorph.Analyzer("th", "two-pass").segment_batch([line] * 1000)
except KeyboardInterrupt:
    print("stopped")
"""
    assert python(program) == "stopped"


@on_linux
def test_a_cap_on_memory_gives_a_clear_refusal():
    program = """
import resource, seamorph
th, text = seamorph.Analyzer(), "a " * 60_000_000
resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))
try:
    th.segment(text)
except seamorph.SeamorphError as error:
    print(error, th.segment("a b"))
"""
    assert python(program).endswith("smaller parts ['a', 'b']")


@on_linux
@pytest.mark.parametrize(
    ("kilobytes", "call"),
    [
        (400_000, "th.segment(text * 3333333)"),
        (400_000, "th.tag(text * 3333333)"),
        (400_000, "seamorph.syllables(text * 3333333)"),
        (200_000, "th.analyze(text * 500000)"),
        (200_000, "th.analyze_batch([text * 9] * 200000, 2)"),
        (200_000, "th.terms(text * 2000000)"),
        (200_000, "th.suggest('จิงๆ ' * 1000000)"),
        (200_000, "th.lattice(text * 7222)"),
        (200_000, "seamorph.clusters(text * 1000000)"),
        (200_000, "seamorph.Analyzer('th', 'refine').segment('a.' * 32000)"),
    ],
)
def test_memory_that_runs_out_neither_panics_nor_aborts(kilobytes, call):
    program = f"""
import resource
resource.setrlimit(resource.RLIMIT_AS, ({kilobytes} << 10,) * 2)
import seamorph
th, text = seamorph.Analyzer(), "ฉันชอบแมว"
try:
    {call}
except seamorph.SeamorphError as error:
    print(error, len(th.segment(text)))
"""
    assert python(program, env={**os.environ, "RUST_BACKTRACE": "1"}).endswith("smaller parts 3")


@on_linux
def test_with_no_room_for_threads_the_work_is_done_without_them(tmp_path):
    (tmp_path / "a.txt").write_text("ฉันชอบแมว\n" * 20_000, "utf-8")
    program = f"""
import resource, seamorph
from seamorph._cli import main
th, texts = seamorph.Analyzer(), ["ฉันชอบแมว"] * 20_000
size = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (size + (48 << 20),) * 2)
status = main([*"tag --lang th --threads 32 -o /dev/null".split(), {str(tmp_path / "a.txt")!r}])
print(status, len(th.tag_batch(texts, 32)))
"""
    assert python(program) == "0 20000"


def test_a_shared_word_is_still_its_own_slice():
    """These differ only where a careless key would not look, and are read twice to be shared."""
    th = Analyzer("th")
    words = ["a" * n + end for n in (1, 11, 12, 13) for end in "bc"]
    words += ["\0", "\0\0", "\uffff", "\U0001f600", "\uf600", "\U00010061", "a", "A", "\ud83d"]
    for _ in range(2):
        assert th.segment(" ".join(words)) == words
        assert [word for word, _ in th.tag(" ".join(words))] == words
    assert th.segment("แมว")[0] is th.segment("ชอบแมว")[1]


def test_what_one_analyzer_remembers_does_not_reach_another():
    own, orchid = Analyzer("th", words={"แมว": "PET"}), Analyzer(ROOT / "models/th-orchid.model")
    for _ in range(2):
        tags = [cutter.tag("แมว")[0][1] for cutter in (Analyzer("th"), own, orchid)]
        assert tags == ["NOUN", "PET", "NCMN"]


def test_a_token_can_be_changed_copied_and_subclassed():
    class Marked(seamorph.Token):
        def __init__(self, token):
            super().__init__(token.text, 0, 3, "X", token.norm, "word", known=True, confidence=0.5)
            self.is_marked = True

    (token,) = seamorph.analyze("แมว")
    twin, marked = copy.copy(token), Marked(token)
    assert twin == token != marked and twin.confidence == token.confidence and token != "แมว"
    token.tag = "X"
    assert token == marked and hash(token) == hash(marked) and marked.confidence == 0.5


@pytest.mark.parametrize("is_on", [True, False])
def test_a_batch_leaves_the_garbage_collector_as_it_was(is_on):
    (gc.enable if is_on else gc.disable)()
    try:
        Analyzer("th").tag_batch(["ฉันชอบแมว"] * 9000, threads=2)
        Analyzer("th", "refine").segment("ฉันชอบแมว" * 400)
        assert gc.isenabled() == is_on
    finally:
        gc.enable()


def test_the_collector_frees_a_token_in_a_circle():
    class Holder:
        pass

    holder = Holder()
    holder.token = seamorph.analyze("แมว")[0]
    holder.token.tag, alive = holder, weakref.ref(holder)
    del holder
    gc.collect()
    assert alive() is None


def test_results_stay_the_same_when_a_model_moves_to_larger_pages():
    program = """
import seamorph
th, text = seamorph.Analyzer("th"), "นายสมชายชอบกินข้าวผัดมากกกก วันนี้อากาศดี"
before = th.analyze(text)
print(th.analyze_batch([text] * 10_000, threads=4) == [before] * 10_000)
"""
    assert python(program) == "True"
