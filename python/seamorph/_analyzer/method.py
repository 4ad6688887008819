"""A segmentation method, configured and ready to run."""

from __future__ import annotations

from seamorph import _core

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    # The user's `without=`, `corrections=` and `readings=`.
    Lists = tuple[list[str], dict[str, str], dict[str, str]]

_FEWEST_WORDS = 10_000


class Method:
    """A method with its model, its checked options and the user's words.

    The core does all the work of most methods. A method with rules in Python, such as `refine`, is
    a subclass that overrides the calls in which it differs.
    """

    def __init__(
        self,
        model: _core.Model,
        name: str,
        words: dict[str, str | None],
        options: dict[str, Any],
        lists: Lists,
    ) -> None:
        self.model, self.name, self.options = model, name, options
        self.words, self.lists = words, lists
        self.engine = self.make_engine(self._core_options())
        self._corrector: _core.Analyzer | None = None

    def make_engine(self, options: dict[str, object]) -> _core.Analyzer:
        """Creates the `_core.Analyzer` for this method and the user's words."""
        words, (without, *tables) = list(self.words.items()), self.lists
        corrections, readings = (list(table.items()) for table in tables)
        return _core.Analyzer(
            self.model, self.name, words, options, without, None, corrections, readings
        )

    def _core_options(self) -> dict[str, object]:
        return self.options

    @property
    def corrector(self) -> _core.Analyzer:
        """The `_core.Analyzer` that this method uses for spelling correction, made on first use."""
        if self._corrector is None:
            self._check_words()
            self._corrector = self._make_corrector()
        return self._corrector

    def _check_words(self) -> None:
        """Warns if a Thai model's lexicon is too small to segment the words the speller needs."""
        if self.model.lang == "th" and self.model.word_count < _FEWEST_WORDS:
            import warnings

            warnings.warn(
                f"the model knows only {self.model.word_count} words, so it can correct little; "
                "train it with --from th, or with the shipped lexicon",
                stacklevel=5,
            )

    def _make_corrector(self) -> _core.Analyzer:
        return self.engine

    def suggest(self, text: str, min_confidence: float) -> list[_core.Correction]:
        return self.corrector.suggest(text, min_confidence, True)

    def correct(self, text: str, min_confidence: float) -> str:
        return self.corrector.correct(text, min_confidence)

    def correct_batch(self, texts: list[str], threads: int, min_confidence: float) -> list[str]:
        return self.corrector.correct_batch(texts, threads, min_confidence)

    def fingerprint(self) -> str:
        return self.engine.fingerprint()

    def explain(self, text: str) -> str | None:
        """Describes the method's steps on a text, or returns None if the lattice says it all."""
        return None
