"""seamorph and its peers, each as a function from a line to its words, and their input text."""

import math
import tempfile
from collections.abc import Callable, Sequence
from functools import cache, partial
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from experiments.typed import unaccented
from recipes.corpora import CORPORA, rows
from seamorph import Analyzer, reference
from seamorph._internals import Sentence, read_corpus, read_lines

_WIKIPEDIA, _WIKIPEDIA_LINES = "vi/raw/wikipedia.txt.gz", 5000
_VIBRATO_WORDS = 30_000
# Each language's baseline tool, whose speed the others are divided by.
PEERS = {"th": "ICU", "vi": "pyvi"}

Cutter = Callable[[str], Sequence[Any]]


class Tool(NamedTuple):
    """A tool to measure, which `make` creates.

    A slow tool gets only one line in every `step`. `manner` rewrites each line first, for example
    without accents. `cuts` is false if the output is not a plain segmentation of the original text,
    and so is not scored. `is_choice` marks the tools that a user might choose between.
    """

    make: Callable[[], Cutter]
    step: int = 1
    cuts: bool = True
    manner: Callable[[str], str] = str
    is_choice: bool = False


@cache
def labelled(folder: str) -> list[Sentence]:
    return list(read_corpus(next((CORPORA / folder).glob("test.*")), folder[:2]))


@cache
def lines(lang: str) -> list[str]:
    """Returns the text to time: BEST's test set, or the start of the Vietnamese Wikipedia."""
    texts = {
        "th": lambda: [sentence.text for sentence in labelled("th/best")],
        "vi": lambda: list(islice(read_lines(CORPORA / _WIKIPEDIA), _WIKIPEDIA_LINES)),
    }
    return texts[lang]()


def _icu() -> Cutter:
    breaker = import_module("icu4py.breakers").WordBreaker
    return lambda line: list(breaker(line, "th"))


def _nlpo3() -> Cutter:
    nlpo3 = import_module("nlpo3")
    with tempfile.TemporaryDirectory() as folder:
        words = Path(folder, "words.txt")
        words.write_text("\n".join(import_module("pythainlp.corpus").thai_words()), "utf-8")
        nlpo3.load_dict(str(words), "words")
    return lambda line: nlpo3.segment(line, "words")


def _vibrato() -> Cutter:
    """Builds vibrato, which has no Thai model, from the national corpus's commoner words.

    Each word's cost comes from its frequency.
    """
    counted = rows(CORPORA / "th/wordlists/freq-national-corpus.txt.gz")
    counts = {word: int(count) for word, count, *_ in counted if not {*word} & {*',"'}}
    total, words = sum(counts.values()), sorted(counts, key=counts.get)[-_VIBRATO_WORDS:]
    costs = (f"{word},0,0,{100 * math.log(total / counts[word]):.0f},*" for word in words)
    kinds = "DEFAULT 1 1 0\nSPACE 0 1 0\nTHAI 0 0 2\n0x0020 SPACE\n0x0E01..0x0E4E THAI"
    unknown = "DEFAULT,0,0,1500,*\nSPACE,0,0,0,*\nTHAI,0,0,3000,*"
    make = import_module("vibrato").Vibrato.from_textdict
    return make("\n".join(costs), "1 1\n0 0 0", kinds, unknown, True).tokenize_to_surfaces


def _pythainlp(engine: str, tags: bool = False) -> Cutter:
    package = import_module("pythainlp")
    if tags:
        return lambda line: package.pos_tag(package.word_tokenize(line, engine=engine))
    return lambda line: package.word_tokenize(line, engine=engine)


def _romanizer(engine: str) -> Cutter:
    package = import_module("pythainlp")
    return lambda line: [package.romanize(word, engine) for word in package.word_tokenize(line)]


def _pyvi() -> Cutter:
    tokenize = import_module("pyvi.ViTokenizer").tokenize
    return lambda line: [word.replace("_", " ") for word in tokenize(line).split()]


def _ours(lang: str, method: str = "crf", job: str = "segment", step: int = 1) -> Tool:
    return Tool(lambda: getattr(Analyzer(lang, method), job), step, cuts=job == "segment")


def _peer(make: Callable[[], Cutter], step: int = 1) -> Tool:
    return Tool(make, step, is_choice=True)


TOOLS = {
    "th": {
        "seamorph": _ours("th")._replace(is_choice=True),
        "thaibreak": _peer(lambda: import_module("thaibreak").words),
        "PyThaiNLP DeepCut": _peer(lambda: _pythainlp("deepcut"), 200),
        "vibrato": _peer(_vibrato),
        "ICU": _peer(_icu),
        "nlpo3": _peer(_nlpo3),
        "PyThaiNLP newmm": _peer(lambda: _pythainlp("newmm"), 5),
        "`tag`": _ours("th", job="tag"),
        "`analyze`": _ours("th", job="analyze"),
        "`normalize`": _ours("th", job="normalize"),
        "`correct`": _ours("th", job="correct", step=5),
        "`sentences`": _ours("th", job="sentences"),
        "`terms`": _ours("th", job="terms"),
        "`entities`": _ours("th", job="entities", step=3),
        '`size="long"`': Tool(lambda: partial(Analyzer("th").segment, size="long"), 3, cuts=False),
        "`term_spans`": _ours("th", job="term_spans"),
        "`romanize`": _ours("th", job="romanize", step=3),
        "PyThaiNLP newmm and royin": Tool(lambda: _romanizer("royin"), 100, cuts=False),
        "PyThaiNLP newmm and thai2rom": Tool(lambda: _romanizer("thai2rom_onnx"), 400, cuts=False),
        "`longest`": _ours("th", "longest"),
        "`maximal`": _ours("th", "maximal"),
        "`vowel`": _ours("th", "vowel"),
        "`two-pass`": _ours("th", "two-pass", step=5),
        "`refine`": _ours("th", "refine", step=20),
        "the reference": Tool(lambda: reference.Analyzer("th").segment, 40),
        "PyThaiNLP newmm and tagger": Tool(lambda: _pythainlp("newmm", tags=True), 20, cuts=False),
    },
    "vi": {
        "seamorph": _ours("vi")._replace(is_choice=True),
        "pyvi": _peer(_pyvi, 10),
        "underthesea": _peer(lambda: import_module("underthesea").word_tokenize, 20),
        "`tag`": _ours("vi", job="tag"),
        "`correct`": _ours("vi", job="correct", step=5),
        "`sentences`": _ours("vi", job="sentences"),
        "`terms`": _ours("vi", job="terms"),
        "`entities`": _ours("vi", job="entities", step=3),
        "`segment`, no accents": _ours("vi")._replace(cuts=False, manner=unaccented),
        "`restore_accents`": _ours("vi", job="restore_accents")._replace(manner=unaccented),
        "`wfst`": _ours("vi", "wfst"),
        "the reference": Tool(lambda: reference.Analyzer("vi").segment, 40),
    },
}
