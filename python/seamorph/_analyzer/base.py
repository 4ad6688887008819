"""What an analyser is made of, and how it is pickled."""

from __future__ import annotations

from seamorph import _core, _methods, _models
from seamorph._errors import ModelError

# Importing `typing` would take longer than loading a model.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any


class Base:
    """The state that all calls of an analyser share."""

    __slots__ = ("__weakref__", "_engine", "_method", "_model", "_shipped")

    def __getstate__(self) -> tuple[object, ...]:
        # A user's model travels whole, since its path means nothing on another machine.
        source, method = self.lang if self._shipped else self._model.data, self._method
        return source, method.name, method.words, method.options, method.without

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._set_up(*state)

    def _set_up(
        self,
        source: Any,
        method: str,
        words: dict[str, str | None],
        options: dict[str, Any],
        without: Iterable[str] = (),  # Older pickles lack it.
    ) -> None:
        self._shipped = isinstance(source, str)
        if isinstance(source, bytes):
            source = _core.Model(source)
        self._model: _core.Model = _models.shipped(source) if self._shipped else source
        self._method = _methods.make(self._model, method, words, options, list(without))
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
        """The tags that the model gives. It is empty for a model that only cuts."""
        return tuple(self._model.tags)

    def _knows(self, word: str) -> bool:
        return word in self._method.words or self._model.knows(word)

    def _need_tags(self) -> None:
        if not self._model.has_tags:
            raise ModelError("the model has no tags, since its corpus had none; it can only cut")
