"""Inserts synthetic typos in correct text, as labelled errors are too few to fit all weights."""

import random
import unicodedata
from collections.abc import Iterable, Iterator

from recipes.errors import Error, Labelled
from seamorph import Analyzer

# Model-written: groups of letters, separated by spaces. Adjacent letters in a group are easily
# mistyped for each other.
_NEIGHBOURS = {
    "th": "ภถุึคตจขช ไำพะัีรนยบล ฟหกดเ้่าสวง ผปแอิืทมใฝ ู ฎฑธ ณญฐ ฤฆฏโฌ็๋ษศซ ฉฮ์ฒฬ "
    "ุู ิี ึื ไใ ่้๊่๋ ้็ รล นณ ยญ สศษสซ ทธถ คข พภ ดฎ ตฏ กฏ ดโ เโ ัํ ื์ าษ ปผ แฉ",
    "vi": "qwertyuiop asdfghjkl zxcvbnm \u0300\u0301\u0309\u0303\u0323\u0300\u0309\u0301\u0323",
}
_KINDS = {"missing": 30, "mistyped": 45, "extra": 15, "swapped": 10}


def _slipped(lang: str, word: str, rng: random.Random) -> str:
    letters = unicodedata.normalize("NFD", word)
    at = rng.randrange(len(letters))
    head, letter, tail = letters[:at], letters[at], letters[at + 1 :]
    rows = _NEIGHBOURS[lang]
    near = [
        rows[i + side : i + side + 1] for i, c in enumerate(rows) if c == letter for side in (-1, 1)
    ]
    other = rng.choice([c for c in near if c.strip()] or [letter])
    wrong = {
        "missing": head + tail,
        "mistyped": head + other + tail,
        "extra": head + letter + other + tail,
        "swapped": head + tail[:1] + letter + tail[1:],
    }[rng.choices(list(_KINDS), list(_KINDS.values()))[0]]
    return unicodedata.normalize("NFC", wrong)


def planted(analyzer: Analyzer, lines: Iterable[str], rng: random.Random) -> Iterator[Labelled]:
    """Yields lines with one typo each, in a word, or in a syllable where spaces separate those."""
    for line in lines:
        spans = [
            (start := line.index(part, token.start), start + len(part))
            for token in analyzer.analyze(line)
            if token.kind == "word" and token.known and token.tag != "PROPN"
            for part in token.text.split()
        ]
        if spans:
            start, end = rng.choice(spans)
            wrong = _slipped(analyzer.lang, line[start:end], rng)
            if wrong and wrong != line[start:end]:
                error = Error(start, start + len(wrong), (line[start:end],))
                yield line[:start] + wrong + line[end:], [error]
