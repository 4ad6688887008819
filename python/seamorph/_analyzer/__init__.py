"""The analyser: a model, a method and the user's words. Each task's calls are a mixin."""

from __future__ import annotations

import os

from seamorph._analyzer import arguments, models
from seamorph._analyzer.indexing import Indexing
from seamorph._analyzer.layout import Layout
from seamorph._analyzer.names import Names
from seamorph._analyzer.options import given_options
from seamorph._analyzer.speech import Speech
from seamorph._analyzer.spelling import Spelling
from seamorph._analyzer.words import Words


class Analyzer(Words, Names, Indexing, Spelling, Layout, Speech):
    """Segments, tags, normalises and corrects text. It is immutable, thread-safe and picklable.

    Args:
        model: `"th"`, `"vi"`, or the path of a model file.
        method: `crf`, `two-pass`, `longest`, `maximal`, `wfst`, `vowel` or `refine`.
        words: Words to keep as single tokens: an iterable, a mapping from word to tag, or the
            path of a word list. They do not split a longer word that merely contains them.
        without: Words that must never be single tokens, given in any way that `words` accepts.
        corrections: Replacements for `correct` to make: a mapping, or the path of a two-column
            table. They match whole words, and take priority over the built-in corrections.
        readings: Pronunciations for `pronounce` and `romanize`: a mapping or the path of a table,
            from each word to its Thai respelling with hyphens between the syllables.
        epsilon: For `two-pass`, the second pass re-examines each span that no known word covers
            with this probability. The default is 0.5.
        passes: For `two-pass`, 1 to stop after the first pass.
        threshold: For `wfst`, how much more than the best path another may cost and still be
            rescored by the neural network. 0 disables the network.
        granularity: For `vowel`: `syllable` gives syllables with no lone consonant, `morpheme` the
            smallest meaningful words, and `word`, the default, words in context.
        rules: For `refine`, the path of a rule table or of a folder of them, to use in place of
            the shipped ones.

    >>> th = seamorph.Analyzer("th", words={"ปังปุริเย่": "ADJ"})
    >>> th.tag("ร้านนี้ปังปุริเย่มาก")[2]
    ('ปังปุริเย่', 'ADJ')
    """

    __module__ = "seamorph"
    __slots__ = ()

    def __init__(
        self,
        model: str | os.PathLike[str] = "th",
        method: str = "crf",
        words: arguments.Words | None = None,
        *,
        without: arguments.Words | None = None,
        corrections: arguments.Pairs | None = None,
        readings: arguments.Pairs | None = None,
        epsilon: float | None = None,
        passes: int | None = None,
        threshold: float | None = None,
        granularity: str | None = None,
        rules: str | os.PathLike[str] | None = None,
    ) -> None:
        if not isinstance(model, str | os.PathLike):
            raise arguments.wrong_type("model", f"{models.CODES}, or a path", model)
        options = given_options(
            epsilon=epsilon,
            passes=passes,
            threshold=threshold,
            granularity=granularity,
            rules=rules,
        )
        source = model if model in models.LANGUAGES else models.load(os.fsdecode(model))
        forbidden = list(arguments.user_words(without, "without"))
        own = arguments.pairs("corrections", corrections), arguments.pairs("readings", readings)
        self._set_up(source, method, arguments.user_words(words), options, forbidden, *own)
