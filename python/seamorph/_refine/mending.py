"""The loop in which steps 2 and 3 correct real-word errors, which the paper calls implicit.

Step 2 suspects each pair of words whose tags cannot be adjacent, and step 3 each pair with a low
strength. The speller generates candidates for the suspect words, and each is refined again from
step 2. If a candidate's chain is stronger, it replaces the words, and its neighbours are retried.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, pairwise
from typing import NamedTuple

from seamorph import _core
from seamorph._refine.refiner import Refiner

# The minimum confidence at which the loop accepts a candidate.
_TAKEN = 0.5
# A pair with less strength is weak.
_WEAK = 1.0
# How many words on each side of a candidate are refined again, and how many candidates are tried.
_AROUND, _MOST_CANDIDATES = 2, 5
# A candidate that the speller scores lower is not worth refining.
_HOPELESS = -9.0
# A candidate's score is a weighted sum of its speller score and its chain's gain, plus a bias. The
# weights were chosen on typos inserted into TUD's dev split.
_SPELLER, _CHAIN, _BIAS = 0.7, 0.3, 1.3


class Trial(NamedTuple):
    """A span of words that a step suspects, and its candidate corrections, best first."""

    step: int
    pieces: range
    start: int
    end: int
    candidates: list[str]
    confidence: float


def corrections(
    refiner: Refiner, corrector: _core.Analyzer, text: str, least: float
) -> list[_core.Correction]:
    """Returns the speller's corrections (step 0), and the loop's real-word corrections."""
    explicit = corrector.suggest(text, least, False)
    taken = {at for start, end, *_ in explicit for at in range(start, end)}
    implicit = [
        (trial.start, trial.end, "real-word", trial.candidates, trial.confidence)
        for trial in trials(refiner, corrector, text)
        if trial.confidence >= least and taken.isdisjoint(range(trial.start, trial.end))
    ]
    return sorted([*explicit, *implicit])


def trials(refiner: Refiner, corrector: _core.Analyzer, text: str) -> Iterator[Trial]:
    """Yields the loop's trials in the order in which it decides them."""
    for passage in _core.passages(corrector, text):
        yield from _Loop(refiner, passage).run()


class _Loop:
    def __init__(self, refiner: Refiner, passage: _core.Passage) -> None:
        self._refiner, self._passage = refiner, passage
        self._pieces = passage.pieces()
        self._words = [word for *_, word in self._pieces]
        self._waiting: list[tuple[float, float, int, Trial]] = []
        self._latest: dict[tuple[int, int], Trial | None] = {}
        self._turns = count()

    def run(self) -> Iterator[Trial]:
        # A correction invalidates only the trials near it, so only those are recomputed.
        self._try(range(1, len(self._words) - 1))
        settled: set[int] = set()
        while self._waiting:
            *_, trial = heapq.heappop(self._waiting)
            first, end = trial.pieces.start, trial.pieces.stop
            if self._latest[first, end] is not trial or not settled.isdisjoint(trial.pieces):
                continue
            yield trial
            settled.update(trial.pieces)
            if trial.confidence >= _TAKEN:
                self._words[first:end] = trial.candidates[:1] * (end - first)
                self._passage.replace(first, end, trial.candidates[0])
                self._try(range(max(first - _AROUND - 1, 1), end + _AROUND))

    def _try(self, starts: range) -> None:
        """Queues a trial for the word and the pair at each start index.

        Trials that will be accepted come first: step 2 before step 3, and then by confidence.
        """
        for first in starts:
            for end in range(first + 1, min(first + 3, len(self._words))):
                trial = self._latest[first, end] = self._trial(range(first, end))
                if trial:
                    step = trial.step if trial.confidence >= _TAKEN else math.inf
                    heapq.heappush(
                        self._waiting, (step, -trial.confidence, next(self._turns), trial)
                    )

    def _trial(self, pieces: range) -> Trial | None:
        first, end = pieces.start, pieces.stop
        left, right = self._words[max(first - _AROUND, 0) : first], self._words[end : end + _AROUND]
        written = self._words[first:end]
        step = self._step_that_suspects([left[-1], *written, right[0]])
        generated = self._passage.candidates(first, end) if step else []
        generated = sorted((one for one in generated if one[1] > _HOPELESS), key=lambda c: -c[1])
        if not generated:
            return None
        bar = self._refiner.strength([*left, *written, *right])
        scores = {
            word: _SPELLER * score
            + _CHAIN * (self._refiner.strength([*left, word, *right]) - bar)
            + _BIAS
            for word, score in generated[:_MOST_CANDIDATES]
        }
        ranked = sorted(scores, key=scores.__getitem__, reverse=True)
        best = scores[ranked[0]]
        total = math.exp(min(-best, 700)) + sum(math.exp(score - best) for score in scores.values())
        return Trial(
            step, pieces, self._pieces[first][0], self._pieces[end - 1][1], ranked, 1 / total
        )

    def _step_that_suspects(self, words: Sequence[str]) -> int:
        """Returns 2 if a pair of the words has no allowed tags, 3 if one is weak, and else 0."""
        pairs = list(pairwise(words))
        if not all(self._refiner.can_follow(*pair) for pair in pairs):
            return 2
        return 3 if any(self._refiner.usage.strength(*pair) < _WEAK for pair in pairs) else 0


def describe(text: str, tried: Iterable[Trial]) -> Iterator[str]:
    """Yields a human-readable line for each trial."""
    for step, _, start, end, candidates, confidence in tried:
        reason = "no tags fit" if step == 2 else "a weak pair"
        outcome = f"took {candidates[0]}, and refined again" if confidence >= _TAKEN else "kept it"
        yield (
            f"step {step}, {reason} at {text[start:end]}: tried {' '.join(candidates)}; "
            f"{outcome} ({candidates[0]} has {confidence:.0%})"
        )
