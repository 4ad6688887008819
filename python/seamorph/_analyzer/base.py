"""An analyser's state, and how it is pickled."""

from __future__ import annotations

from seamorph import _core
from seamorph._analyzer import arguments, models
from seamorph._analyzer.options import make_method
from seamorph._errors import ModelError

# Importing `typing` would take longer than loading a model.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

SIZES = "fine", "word", "long"


class Base:
    """The state that all calls of an analyser share."""

    __slots__ = ("__weakref__", "_engine", "_method", "_model", "_shipped")

    def __getstate__(self) -> tuple[object, ...]:
        # A user's model is pickled as bytes, since its path means nothing on another machine.
        source, method = self.lang if self._shipped else self._model.data, self._method
        return source, method.name, method.words, method.options, *method.lists

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._set_up(*state)

    def _set_up(
        self,
        source: Any,
        method: str,
        words: dict[str, str | None],
        options: dict[str, Any],
        without: Iterable[str] = (),  # Older pickles lack these three.
        corrections: dict[str, str] | None = None,
        readings: dict[str, str] | None = None,
    ) -> None:
        self._shipped = isinstance(source, str)
        if isinstance(source, bytes):
            source = _core.Model(source)
        self._model = models.shipped(source if self._shipped else source.lang)
        if not self._shipped:
            self._model = source.with_companions_of(self._model)
        lists = list(without), corrections or {}, readings or {}
        self._method = make_method(self._model, method, words, options, lists)
        self._engine = self._method.engine

    def __repr__(self) -> str:
        words = f", {len(self._method.words)} user words" if self._method.words else ""
        return f"<seamorph.Analyzer {self.lang!r}, method {self.method!r}{words}>"

    @property
    def lang(self) -> str:
        """`"th"` or `"vi"`."""
        return self._model.lang

    @property
    def method(self) -> str:
        """The name of the method."""
        return self._method.name

    @property
    def tags(self) -> tuple[str, ...]:
        """The model's tag set. It is empty for a model that only segments."""
        return tuple(self._model.tags)

    @property
    def fingerprint(self) -> str:
        """A string that changes whenever the segmentation or the terms of any text may change.

        Store it with an index, and rebuild the index when it differs. It covers the model, the
        method with its options, `words=`, `without=` and this release's rules.
        """
        return self._method.fingerprint()

    def _size(self, size: str, fine: bool = False) -> _core.Size:
        """Checks `size` and `fine`, and combines them into the core's `Size`."""
        if arguments.choice("size", size, SIZES) != "long":
            return fine or size == "fine"
        if fine:
            raise ValueError("fine=True contradicts size='long'")
        return "long"

    def _knows(self, word: str) -> bool:
        return word in self._method.words or self._model.knows(word)

    def _need_tags(self) -> None:
        if not self._model.has_tags:
            raise ModelError("the model has no tags, since its corpus had none; it can only cut")
