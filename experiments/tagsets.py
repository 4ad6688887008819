"""How often the stand-ins' VLSP-style tags agree with those of underthesea and pyvi, on VTB dev."""

from collections import Counter
from collections.abc import Iterable, Iterator
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from experiments.tables import percent, print_table
from recipes.corpora import sentences
from seamorph._internals import Sentence
from seamorph.compat import pyvi, underthesea


class Tags(NamedTuple):
    """The stand-in's two tags for one word, and the original's tag."""

    upos: str
    vlsp: str
    original: str


def run(corpora: Path) -> None:
    """Needs underthesea and pyvi. The mapping and its word lists were tuned on VTB train."""
    dev = sentences(corpora, "vi/vtb", "dev")
    for name, compare in ("underthesea", _underthesea), ("pyvi", _pyvi):
        words = [tags for sentence in dev for tags in compare(sentence)]
        print_table([name, "Words", "Agreement, or gain in points"], _rows(words))


def _underthesea(sentence: Sentence) -> Iterator[Tags]:
    """`pos_tag` segments the text itself, so only the words that both sides find are compared."""
    original = _by_span(import_module("underthesea").pos_tag(sentence.text))
    upos = _by_span(underthesea.pos_tag(sentence.text))
    vlsp = _by_span(underthesea.pos_tag(sentence.text, tagset="vlsp"))
    return (Tags(upos[span], vlsp[span], original[span]) for span in upos if span in original)


def _by_span(tagged: Iterable[tuple[str, str | None]]) -> dict[tuple[int, int], str]:
    """Maps each word's offsets, counted without spaces, to its tag."""
    tags, end = {}, 0
    for word, tag in tagged:
        start, end = end, end + len(word.replace(" ", ""))
        tags[start, end] = str(tag)
    return tags


def _pyvi(sentence: Sentence) -> Iterator[Tags]:
    """Both sides tag the treebank's words."""
    words = [sentence.text[start:end].replace(" ", "_") for start, end, _ in sentence.words]
    _, original = import_module("pyvi.ViPosTagger").postagging_tokens(words)
    _, upos = pyvi.ViPosTagger.postagging_tokens(words)
    _, vlsp = pyvi.ViPosTagger.postagging_tokens(words, tagset="vlsp")
    return map(Tags, upos, vlsp, original)


def _rows(words: list[Tags]) -> Iterator[tuple[str, int, float]]:
    """The commonest conversion of a UPOS tag is the plain mapping. Each other is a word list's."""
    conversions = Counter((word.upos, word.vlsp) for word in words).most_common()
    plain = dict(pair for pair, _ in reversed(conversions))
    yield "Plain mapping", len(words), percent(plain[w.upos] == w.original for w in words)
    for (upos, vlsp), count in conversions:
        if vlsp != plain[upos]:
            originals = Counter(w.original for w in words if (w.upos, w.vlsp) == (upos, vlsp))
            gain = originals[vlsp] - originals[plain[upos]]
            yield f"The list for {upos} to {vlsp}", count, 100 * gain / len(words)
    yield "With all lists", len(words), percent(w.vlsp == w.original for w in words)
