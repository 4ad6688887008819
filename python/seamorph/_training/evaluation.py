"""Scores predicted words against a gold corpus.

A word is correct when both of its boundaries are. Spaces are not words, and a Thai word that
contains spaces is split at them. Counts are pooled over the corpus, and every rate is in percent.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from seamorph._analyzer import Analyzer
from seamorph._files.corpora.sentence import Sentence, Word, split_at_spaces
from seamorph._languages import language

_LISTED_ERRORS = 20
_PRINTED_ERRORS = 10

_Span = tuple[int, int]
_Tags = dict[_Span, str | None]
_Pieces = tuple[str, ...]


@dataclass(frozen=True)
class Scores:
    precision: float
    recall: float
    f1: float


@dataclass(frozen=True)
class Miscut:
    """A span of text that the corpus and the prediction segment differently."""

    gold: tuple[str, ...]
    predicted: tuple[str, ...]
    count: int


@dataclass(frozen=True)
class Confusion:
    """A wrong tag on correctly segmented words."""

    gold: str
    predicted: str
    count: int


@dataclass(frozen=True)
class Errors:
    """The most frequent errors, commonest first."""

    miscuts: tuple[Miscut, ...]
    confusions: tuple[Confusion, ...]


@dataclass(frozen=True)
class Evaluation:
    """How well a corpus was analysed. A figure that cannot be measured is None."""

    words: Scores
    tagged: Scores | None
    known_recall: float | None
    unknown_recall: float | None
    sentence_accuracy: float
    sentences: int
    gold_words: int
    predicted_words: int
    correct_words: int
    unknown_words: int | None
    errors: Errors

    def to_dict(self) -> dict[str, Any]:
        """Returns the figures as plain data, ready for `json.dumps`."""
        return asdict(self)

    def __str__(self) -> str:
        counts = f"{self.sentences:,} sentences, {self.gold_words:,} words"
        if self.unknown_words is not None:
            counts += f" ({self.unknown_words:,} unknown)"
        lines = [counts, "", f"{'':10}{'Precision':>10}{'Recall':>8}{'F1':>8}"]
        for name, row in (("Word", self.words), ("Word+tag", self.tagged)):
            if row:
                lines.append(f"{name:10}{row.precision:10.2f}{row.recall:8.2f}{row.f1:8.2f}")
        rates = {
            "Recall of known words": self.known_recall,
            "Recall of unknown words": self.unknown_recall,
            "Sentences cut exactly": self.sentence_accuracy,
        }
        lines.append("")
        lines += [f"{name:28}{rate:8.2f}" for name, rate in rates.items() if rate is not None]
        if miscuts := self.errors.miscuts[:_PRINTED_ERRORS]:
            lines += ["", "Most frequent miscuts (gold -> predicted)"]
            lines += [
                f"{e.count:6}  {'|'.join(e.gold)} -> {'|'.join(e.predicted)}" for e in miscuts
            ]
        if confusions := self.errors.confusions[:_PRINTED_ERRORS]:
            lines += ["", "Most frequent wrong tags (gold -> predicted)"]
            lines += [f"{e.count:6}  {e.gold} -> {e.predicted}" for e in confusions]
        return "\n".join(lines)


def evaluate(
    analyzer: Analyzer, sentences: Iterable[Sentence], advance: Callable[[], None] | None = None
) -> Evaluation:
    """Score an analyser on the raw text of sentences. `advance` is called after each."""

    def pairs() -> Iterator[tuple[Sentence, list[Word]]]:
        for sentence in sentences:
            yield sentence, [Word(t.start, t.end, t.tag) for t in analyzer.analyze(sentence.text)]
            if advance:
                advance()

    return score(pairs(), analyzer.lang, is_known=analyzer._knows)


def score(
    pairs: Iterable[tuple[Sentence, Sequence[Word]]],
    lang: str,
    *,
    is_known: Callable[[str], bool] | None = None,
) -> Evaluation:
    """Score gold sentences, each paired with the words predicted for its text."""
    gap = language(lang).gap
    words, tagged, known, sentences = _Tally(), _Tally(), _Tally(), _Tally()
    miscuts: Counter[tuple[_Pieces, _Pieces]] = Counter()
    confusions: Counter[tuple[str, str]] = Counter()
    predicts_tags = False
    for (text, gold_words), predicted_words in pairs:
        gold, predicted = _spans(text, gold_words, gap), _spans(text, predicted_words, gap)
        right = [span for span in gold if span in predicted]
        words.add(len(right), len(gold), len(predicted))
        sentences.add(gold.keys() == predicted.keys(), 1)
        miscuts.update(_miscuts(text, gold, predicted))
        if is_known:
            listed = [span for span in gold if is_known(text[span[0] : span[1]])]
            known.add(sum(span in predicted for span in listed), len(listed))
        if any(gold.values()):
            predicts_tags = predicts_tags or any(predicted.values())
            tags = [(gold[span], predicted[span]) for span in right]
            tagged.add(sum(ours == theirs for ours, theirs in tags), len(gold), len(predicted))
            confusions.update((a, b) for a, b in tags if a and b and a != b)
    if not sentences.gold:
        raise ValueError("there are no sentences to score")
    unknown = _Tally(words.right - known.right, words.gold - known.gold)
    return Evaluation(
        words=words.scores(),
        tagged=tagged.scores() if predicts_tags else None,
        known_recall=known.scores().recall if known.gold else None,
        unknown_recall=unknown.scores().recall if is_known and unknown.gold else None,
        sentence_accuracy=sentences.scores().recall,
        sentences=sentences.gold,
        gold_words=words.gold,
        predicted_words=words.predicted,
        correct_words=words.right,
        unknown_words=unknown.gold if is_known else None,
        errors=Errors(
            tuple(Miscut(*cuts, n) for cuts, n in miscuts.most_common(_LISTED_ERRORS)),
            tuple(Confusion(*pair, n) for pair, n in confusions.most_common(_LISTED_ERRORS)),
        ),
    )


def locate(text: str, words: Iterable[str]) -> list[Word]:
    """Finds the offsets of another tool's words, by counting the characters that are not spaces.

    The tool may drop spaces or replace a character, but must not add or remove one.
    """
    offsets = [offset for offset, character in enumerate(text) if not character.isspace()]
    lengths = [len("".join(word.split())) for word in words]
    if sum(lengths) != len(offsets):
        raise ValueError(
            f"the words have {sum(lengths)} characters besides spaces, the text {len(offsets)}"
        )
    located, done = [], 0
    for length in filter(None, lengths):
        located.append(Word(offsets[done], offsets[done + length - 1] + 1))
        done += length
    return located


@dataclass
class _Tally:
    right: int = 0
    gold: int = 0
    predicted: int = 0

    def add(self, right: int, gold: int, predicted: int = 0) -> None:
        self.right += right
        self.gold += gold
        self.predicted += predicted

    def scores(self) -> Scores:
        totals = (self.predicted, self.gold, (self.predicted + self.gold) / 2)
        return Scores(*(100 * self.right / total if total else 0.0 for total in totals))


def _spans(text: str, words: Iterable[Word], gap: str) -> _Tags:
    """Maps each word's span to its tag. Words are split at spaces if the language has no `gap`."""
    spans: _Tags = {}
    for start, end, tag in words:
        parts = split_at_spaces(text[start:end], start, tag)
        if not gap:
            for part in parts:
                spans[part.start, part.end] = tag
        elif parts:
            spans[parts[0].start, parts[-1].end] = tag
    return spans


def _miscuts(text: str, gold: _Tags, predicted: _Tags) -> Iterator[tuple[_Pieces, _Pieces]]:
    """Each run of overlapping wrong words, as its gold pieces and its predicted ones."""
    runs: list[tuple[list[str], list[str]]] = []
    reached = 0
    for start, end in sorted(gold.keys() ^ predicted.keys()):
        if start >= reached:
            runs.append(([], []))
        runs[-1][(start, end) in predicted].append(text[start:end])
        reached = max(reached, end)
    return ((tuple(ours), tuple(theirs)) for ours, theirs in runs)
