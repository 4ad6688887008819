"""Lists the strings that a model splits and that have no verdict in `lexicons/*/compounds.tsv`."""

from collections import Counter
from collections.abc import Collection, Iterator
from pathlib import Path

from recipes import compounds
from recipes.corpora import files, raw_lines, rows
from recipes.steps import Job, Step
from seamorph import Analyzer, discover
from seamorph._internals import language

_COLUMNS = "string; its words alone; uses in a million words; an example"
# Every entry of a dictionary is a candidate. An entry of a looser list must occur in raw text.
_DICTIONARIES = {
    "th": "lexitron icu transliterations cldr-keywords".split(),
    "vi": ["cldr-keywords"],
}
_LOOSER = {
    "th": "words volubilis wordnet link-grammar freq-national-corpus freq-blackboard".split(),
    "vi": "wiktionary vnedict".split(),
}
# The most words that a string may span, and the words of context on either side in its example.
_MOST_WORDS, _EXAMPLE_WORDS = 4, 3
# A small corpus counts as this large, so that one use in it does not make a string common.
_SMALLEST_CORPUS = 1_000_000
# How many of the strings that `discover` finds are taken from each corpus.
_DISCOVERED = 500


def _listed(corpora: Path, lang: str, names: Collection[str]) -> set[str]:
    paths = (files(corpora / lang / "wordlists", f"{name}.*")[0] for name in names)
    return {row[0] for path in paths for row in rows(path) if row[0].islower() or lang == "th"}


def _cut_strings(
    words: list[str], strings: Collection[str], gap: str
) -> Iterator[tuple[str, slice]]:
    """Yields each of `strings` that two or more consecutive words spell, with their slice."""
    for first, string in enumerate(words):
        for last in range(first + 1, min(first + _MOST_WORDS, len(words))):
            if (string := string + gap + words[last]) in strings:
                yield string, slice(first, last + 1)


def _lines(corpora: Path, analyzer: Analyzer, judged: Collection[str]) -> Iterator[str]:
    """The lines of the list, commonest first. Every raw corpus has the same weight."""
    lang, gap = analyzer.lang, language(analyzer.lang).gap
    names = [path.name.partition(".")[0] for path in files(corpora / lang / "raw", "*.txt.gz")]
    texts = [raw_lines(corpora, lang, name) for name in names]
    sure = _listed(corpora, lang, _DICTIONARIES[lang])
    found = {
        new.word.lower() for lines in texts for new in discover(lines, analyzer, top=_DISCOVERED)
    }
    strings = (sure | found | _listed(corpora, lang, _LOOSER[lang])).difference(judged)
    rates, examples = dict.fromkeys(sorted(sure & strings), 0.0), dict[str, str]()
    for lines in sorted(texts, key=len):
        uses, size = Counter[str](), 0
        for line in lines:
            words = analyzer.segment(line.lower(), spaces=not gap)
            size += len(words)
            for string, place in _cut_strings(words, strings, gap):
                uses[string] += 1
                around = slice(max(place.start - _EXAMPLE_WORDS, 0), place.stop + _EXAMPLE_WORDS)
                examples.setdefault(string, gap.join(words[around]))
        for string, count in uses.items():
            rate = 1e6 * count / max(size, _SMALLEST_CORPUS) / len(texts)
            rates[string] = rates.get(string, 0.0) + rate
    for string in sorted(rates, key=rates.__getitem__, reverse=True):
        words = analyzer.segment(string)
        if len(words) > 1 or string in examples:
            example = " ".join(examples.get(string, "").split())
            yield f"{string}\t{'|'.join(words)}\t{rates[string]:.2f}\t{example}"


def step(lang: str, model: str) -> Step:
    """The step that writes the list for a model. It runs only if it is named."""
    output = f"build/{lang}-unjudged.tsv"

    def write(job: Job) -> None:
        lines = _lines(job.corpora, Analyzer(job.path(model)), compounds.read(lang).keys())
        job.write_table(output, _COLUMNS, lines)

    return Step(f"{lang}-unjudged", write, [model, *compounds.tables(lang)], [output], True)
