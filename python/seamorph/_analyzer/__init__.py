"""The analyser: a model, a method and the user's words. Its calls are grouped by their job."""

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
    """Cuts, tags, normalises and corrects text. It is immutable, thread-safe and picklable.

    Args:
        model: `"th"`, `"vi"`, or the path of a model file.
        method: `crf`, `two-pass`, `longest`, `maximal`, `wfst`, `vowel` or `refine`.
        words: Words that must come out whole: an iterable, a mapping from word to tag, or the
            path of a word list. They do not break a longer word that merely holds their letters.
        without: Words that must never come out whole, in any of those forms.
        corrections: What `correct` must replace, and with what: a mapping, or the path of a table
            with those two columns. They match whole words, and win over its own.
        readings: How `pronounce` and `romanize` must read some words, in those forms too. Each is
            a Thai respelling with hyphens between its syllables.
        epsilon: For `two-pass`, the probability below which a range is reopened; 0.5 by default.
        passes: For `two-pass`, 1 to stop after the first pass.
        threshold: For `wfst`, how much more a path may cost and still go to the network. 0 leaves
            the network out.
        granularity: For `vowel`: `syllable` leaves no consonant loose, `morpheme` gives the
            smallest meaningful words, and `word`, the default, gives words in context.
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
