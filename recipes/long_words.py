"""Chooses the headwords that `size="long"` joins.

They are the judged compounds, and the unjudged strings that two dictionaries list.
"""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from recipes import compounds
from recipes.corpora import rows
from recipes.thai import segmenter
from recipes.thai.sources import LETTERS
from recipes.thai.standard import FUNCTION_TAGS
from seamorph import Analyzer, stop_words
from seamorph._internals import core, knows

# The Blackboard Treebank stands in for a dictionary if it has a word this often.
_VOUCHED = 3
_WIKTIONARY_TAGS = {"noun": "NOUN", "verb": "VERB", "adjective": "ADJ", "proper noun": "PROPN"}


def _sections(
    analyzer: Analyzer, words: Mapping[str, str | None], is_phrase: Callable[[list[str]], bool]
) -> bytes:
    """A known word that the model keeps whole by itself is left out. Where that is cut, its
    context has told another reading."""
    judged = compounds.read(analyzer.lang)
    words = {word: tag for word, tag in words.items() if word not in judged}
    for verdict in compounds.COMPOUND, compounds.WORD:
        words |= compounds.with_verdict(judged, verdict)
    numbers = {tag: number for number, tag in enumerate(analyzer.tags)}
    kept = [
        (word, numbers.get(tag or ""))
        for (word, tag), parts in zip(words.items(), analyzer.segment_batch(words), strict=True)
        if (len(parts) > 1 or not knows(analyzer, word)) and not is_phrase(parts)
    ]
    return core.headwords(analyzer.lang, kept)


def thai(corpora: Path, analyzer: Analyzer) -> bytes:
    standard = segmenter.material(corpora).standard
    sources = standard.sources
    listed = sources.listed_in("words") & sources.listed_in("lexitron")
    listed |= {
        w for w, count in sources.blackboard.items() if count >= _VOUCHED and standard.is_listed(w)
    }

    def tag(word: str) -> str | None:
        """WordNet calls a stative verb an adjective, so only its nouns are trusted."""
        return standard.usual_tag(word) or ("NOUN" if sources.tags(word) == {"NOUN"} else None)

    def is_phrase(parts: list[str]) -> bool:
        return any(standard.usual_tag(part) in FUNCTION_TAGS for part in parts)

    words = {word: tag(word) for word in sorted(filter(LETTERS.fullmatch, listed))}
    return _sections(analyzer, words, is_phrase)


def _wiktionary(corpora: Path) -> Iterator[tuple[str, str | None]]:
    for word, classes, editions in rows(corpora / "vi/wordlists/wiktionary.tsv.gz"):
        tags = [_WIKTIONARY_TAGS[name] for name in classes.split("|") if name in _WIKTIONARY_TAGS]
        if tags and len(set(editions.split(",")) - {"zh", "wikipron"}) > 1:
            yield word.lower(), tags[0] if len(tags) == 1 else None


def vietnamese(corpora: Path, analyzer: Analyzer) -> bytes:
    function_words = stop_words("vi") | {"không", "chưa", "chẳng"}
    return _sections(
        analyzer, dict(_wiktionary(corpora)), lambda parts: not function_words.isdisjoint(parts)
    )
