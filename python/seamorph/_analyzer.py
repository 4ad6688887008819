"""The analyser: a model, a method and the user's words."""

from __future__ import annotations

import os

from seamorph import _arguments, _core, _methods, _models
from seamorph._core import Token
from seamorph._errors import ModelError

# Importing `typing` would take longer than loading a model.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from seamorph._arguments import Words
    from seamorph._lattice import Lattice
    from seamorph._speller import Suggestion


class Analyzer:
    """Cuts, tags, normalises and corrects text. It is immutable, thread-safe and picklable.

    Args:
        model: `"th"`, `"vi"`, or the path of a model file.
        method: `crf`, `two-pass`, `longest`, `maximal`, `wfst`, `vowel` or `refine`.
        words: Words that must come out whole: an iterable, a mapping from word to tag, or the
            path of a word list. They do not break a longer word that merely holds their letters.
        without: Words that must never come out whole, in any of those forms.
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
    __slots__ = (
        "__weakref__",
        "_engine",
        "_method",
        "_model",
        "_options",
        "_refiner",
        "_shipped",
        "_speller",
        "_without",
        "_words",
    )

    def __init__(
        self,
        model: str | os.PathLike[str] = "th",
        method: str = "crf",
        words: Words | None = None,
        *,
        without: Words | None = None,
        epsilon: float | None = None,
        passes: int | None = None,
        threshold: float | None = None,
        granularity: str | None = None,
        rules: str | os.PathLike[str] | None = None,
    ) -> None:
        if not isinstance(model, str | os.PathLike):
            raise _arguments.wrong_type("model", f"{_models.CODES}, or a path", model)
        options = {
            "epsilon": epsilon,
            "passes": passes,
            "threshold": threshold,
            "granularity": granularity,
            "rules": None if rules is None else _methods.rule_tables(rules),
        }
        given: dict[str, object] = {k: v for k, v in options.items() if v is not None}
        source = model if model in _models.LANGUAGES else _models.load(os.fsdecode(model))
        barred = list(_arguments.user_words(without, "without"))
        self._set_up(source, method, _arguments.user_words(words), given, barred)

    def __getstate__(self) -> tuple[object, ...]:
        # A user's model travels whole, since its path means nothing on another machine.
        source = self.lang if self._shipped else self._model.data
        return source, self._method, self._words, self._options, self._without

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._set_up(*state)

    def _set_up(
        self,
        source: Any,
        method: str,
        words: dict[str, str | None],
        options: dict[str, Any],
        without: Iterable[str] = (),  # The first release's pickles lack it.
    ) -> None:
        self._method, self._words, self._options = method, words, options
        self._without = list(without)
        self._shipped = isinstance(source, str)
        if isinstance(source, bytes):
            source = _core.Model(source)
        self._model: _core.Model = _models.shipped(source) if self._shipped else source
        self._engine, self._refiner = _methods.make(
            self._model, method, words, options, self._without
        )
        self._speller: _core.Speller | None = None

    def __repr__(self) -> str:
        words = f", {len(self._words)} user words" if self._words else ""
        return f"<seamorph.Analyzer {self.lang!r}, method {self._method!r}{words}>"

    @property
    def lang(self) -> str:
        """`"th"` or `"vi"`."""
        return self._model.lang

    @property
    def method(self) -> str:
        """The name of the method."""
        return self._method

    @property
    def tags(self) -> tuple[str, ...]:
        """The tags that the model gives. It is empty for a model that only cuts."""
        return tuple(self._model.tags)

    def segment(self, text: str, spaces: bool = False, fine: bool = False) -> list[str]:
        """The words of a text, each an exact slice of it.

        Args:
            text: Any string. Each of its lines is read on its own.
            spaces: Return the white space too, so that the tokens join to the text.
            fine: Cut compounds into their parts. It only ever adds cuts.

        >>> th = seamorph.Analyzer("th")
        >>> th.segment("ตู้เย็นสีแดง", fine=True)
        ['ตู้', 'เย็น', 'สี', 'แดง']
        """
        return self._engine.segment(text, spaces, fine)

    def tag(self, text: str | Iterable[str]) -> list[tuple[str, str]]:
        """The words of a text with their tags.

        Args:
            text: A string, or a list of words whose cuts are to be kept.

        >>> th = seamorph.Analyzer("th")
        >>> th.tag(["แมว", "กิน", "ปลาทู"])
        [('แมว', 'NOUN'), ('กิน', 'VERB'), ('ปลาทู', 'NOUN')]
        """
        self._need_tags()
        if isinstance(text, str):
            return self._engine.tag(text)
        if not hasattr(text, "__iter__") or isinstance(text, bytes):
            raise _arguments.wrong_type("text", "str or a list of words", text)
        words = _arguments.strings("words", text)
        return list(zip(words, self._engine.tag_words(words), strict=True))

    def analyze(self, text: str, spaces: bool = False, fine: bool = False) -> list[Token]:
        """The tokens of a text, with offsets, tags, norms and confidence.

        Args:
            text: Any string. Each of its lines is read on its own.
            spaces: Return the white space too, so that the tokens join to the text.
            fine: Cut compounds into their parts. It only ever adds cuts.

        >>> th = seamorph.Analyzer("th")
        >>> [token.kind for token in th.analyze("ราคา 1,500 บาท")]
        ['word', 'number', 'word']
        """
        return self._engine.analyze(text, spaces, fine)

    def segment_batch(
        self,
        texts: Iterable[str],
        threads: int | None = None,
        spaces: bool = False,
        fine: bool = False,
    ) -> list[list[str]]:
        """`segment` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.
            spaces: Return the white space too, so that the tokens join to the text.
            fine: Cut compounds into their parts. It only ever adds cuts.

        >>> th = seamorph.Analyzer("th")
        >>> th.segment_batch(["แมวกินปลา", "ขอบคุณ"])
        [['แมว', 'กิน', 'ปลา'], ['ขอบคุณ']]
        """
        texts, threads = _arguments.strings("texts", texts), _arguments.thread_count(threads)
        return self._engine.segment_batch(texts, threads, spaces, fine)

    def tag_batch(
        self, texts: Iterable[str], threads: int | None = None
    ) -> list[list[tuple[str, str]]]:
        """`tag` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.

        >>> th = seamorph.Analyzer("th")
        >>> th.tag_batch(["แมว", "ปลา"], threads=1)
        [[('แมว', 'NOUN')], [('ปลา', 'NOUN')]]
        """
        self._need_tags()
        texts, threads = _arguments.strings("texts", texts), _arguments.thread_count(threads)
        return self._engine.tag_batch(texts, threads)

    def analyze_batch(
        self,
        texts: Iterable[str],
        threads: int | None = None,
        spaces: bool = False,
        fine: bool = False,
    ) -> list[list[Token]]:
        """`analyze` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.
            spaces: Return the white space too, so that the tokens join to the text.
            fine: Cut compounds into their parts. It only ever adds cuts.

        >>> th = seamorph.Analyzer("th")
        >>> [tokens[-1].norm for tokens in th.analyze_batch(["ดีมากกก", "เเมว"])]
        ['มาก', 'แมว']
        """
        texts, threads = _arguments.strings("texts", texts), _arguments.thread_count(threads)
        return self._engine.analyze_batch(texts, threads, spaces, fine)

    def segment_arrow(
        self, column: Any, threads: int | None = None, spaces: bool = False, fine: bool = False
    ) -> Any:
        """`segment` for an Arrow column of strings, with no Python string for each word.

        A pyarrow, pandas or Polars column comes back as one of the same kind that holds lists of
        strings. Any other gives an object that offers the Arrow C interface. Nulls stay null.

        Args:
            column: A column of strings from any library that offers the Arrow C interface.
            threads: How many threads may work. By default there is one for each core.
            spaces: Return the white space too, so that the tokens join to the text.
            fine: Cut compounds into their parts. It only ever adds cuts.

        >>> th = seamorph.Analyzer("th")
        >>> import pyarrow
        >>> th.segment_arrow(pyarrow.array(["ฉันชอบแมว", None])).to_pylist()
        [['ฉัน', 'ชอบ', 'แมว'], None]
        """
        from seamorph import _arrow

        texts, threads = _arrow.strings(column), _arguments.thread_count(threads)
        return _arrow.like(column, self._engine.segment_arrow(texts, threads, spaces, fine))

    def sentences(self, text: str) -> list[str]:
        """The sentences of a text, each an exact slice of it. Only white space lies between them.

        Args:
            text: Any string. A line break always ends a sentence.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.sentences("Tôi ở TP. Huế. Còn bạn?")
        ['Tôi ở TP. Huế.', 'Còn bạn?']
        """
        return self._engine.sentences(text)

    def sentence_spans(self, text: str) -> list[tuple[int, int]]:
        """The start and the end of each of the `sentences`.

        Args:
            text: Any string. A line break always ends a sentence.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.sentence_spans("Chào bạn. Khỏe không?")
        [(0, 9), (10, 21)]
        """
        return self._engine.sentence_spans(text)

    def terms(self, text: str) -> list[str]:
        """The terms of a text for a search index, the same for a document and a query.

        They are folded, and hold only letters, marks and digits. Some overlap, so search for any
        of a query's terms, and rank.

        Args:
            text: Any string. Each of its lines is read on its own.

        >>> th = seamorph.Analyzer("th")
        >>> th.terms("ตู้เย็น (LG), ๒ ประตู")
        ['ตู้เย็น', 'ตู้', 'เย็น', 'lg', '2', 'ประตู', '2ประตู']
        """
        return self._engine.terms(text)

    def terms_batch(self, texts: Iterable[str], threads: int | None = None) -> list[list[str]]:
        """`terms` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.terms_batch(["Huế", "hue"])
        [['hue', 'huế'], ['hue']]
        """
        texts, threads = _arguments.strings("texts", texts), _arguments.thread_count(threads)
        return self._engine.terms_batch(texts, threads)

    def terms_arrow(self, column: Any, threads: int | None = None) -> Any:
        """`terms` for an Arrow column of strings. It comes back as from `segment_arrow`.

        Args:
            column: A column of strings from any library that offers the Arrow C interface.
            threads: How many threads may work. By default there is one for each core.

        >>> import pyarrow
        >>> seamorph.Analyzer("vi").terms_arrow(pyarrow.array(["Huế", None])).to_pylist()
        [['hue', 'huế'], None]
        """
        from seamorph import _arrow

        texts, threads = _arrow.strings(column), _arguments.thread_count(threads)
        return _arrow.like(column, self._engine.terms_arrow(texts, threads))

    def nbest(self, text: str, n: int) -> list[tuple[list[str], float]]:
        """Distinct ways to cut a text, best first, each with its score.

        A score is a log-probability. For `wfst` and `maximal` it is minus the cost.

        Args:
            text: A string of at most 65,535 characters.
            n: The most cuts to return, up to 1,000.

        >>> th = seamorph.Analyzer("th")
        >>> [words for words, _ in th.nbest("ตากลม", 2)]
        [['ตา', 'กลม'], ['ตาก', 'ลม']]
        """
        return self._engine.nbest(text, min(_arguments.count("n", n), 1 << 31))

    def lattice(self, text: str) -> Lattice:
        """The candidate words of a text, with their scores and probabilities.

        Args:
            text: A string of at most 65,535 characters.

        >>> th = seamorph.Analyzer("th")
        >>> [node.text for node in th.lattice("ตากลม").nodes if node.best]
        ['ตา', 'กลม']
        """
        from seamorph._lattice import Lattice

        return Lattice._of(text, self._engine)

    def normalize(self, text: str, *, tones: str = "old") -> str:
        """The text with its encoding and typing order mended and its elongations dropped.

        Args:
            text: Any string. Each of its lines is read on its own.
            tones: Where Vietnamese tones go: `"old"` writes hòa and `"new"` writes hoà.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.normalize("hòa bình", tones="new")
        'hoà bình'
        """
        _arguments.choice("tones", tones, ("old", "new"))
        return self._engine.normalize(text, tones == "new")

    def restore_accents(self, text: str) -> str:
        """Vietnamese text with accents on the syllables that were typed without them.

        Every character keeps its place and its case. Syllables that have an accent already,
        addresses, codes and foreign words stay as they are.

        Args:
            text: Any string. Each of its lines is read on its own.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.restore_accents("Toi o Ha Noi")
        'Tôi ở Hà Nội'
        """
        return self._engine.restore_accents(text)

    def correct(self, text: str, *, min_confidence: float = 0.5) -> str:
        """The normalised text, with slang and misspellings turned into standard words.

        Args:
            text: Any string. Each of its lines is read on its own.
            min_confidence: The least `confidence` of a correction, from 0 to 1. A higher one does
                less harm and mends less.

        >>> th = seamorph.Analyzer("th")
        >>> th.correct("อร่อยจิงๆ")
        'อร่อยจริงๆ'
        """
        if self._refiner:
            from seamorph._speller import apply

            return self.normalize(apply(text, self.suggest(text, min_confidence=min_confidence)))
        least = _arguments.number("min_confidence", min_confidence, 1)
        return self._load_speller().correct(self._engine, text, least)

    def correct_batch(
        self, texts: Iterable[str], threads: int | None = None, *, min_confidence: float = 0.5
    ) -> list[str]:
        """`correct` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.
            min_confidence: The least `confidence` of a correction, from 0 to 1. A higher one does
                less harm and mends less.

        >>> th = seamorph.Analyzer("th")
        >>> th.correct_batch(["อร่อยจิงๆ", "ขอบคุณคับ"])
        ['อร่อยจริงๆ', 'ขอบคุณครับ']
        """
        texts, threads = _arguments.strings("texts", texts), _arguments.thread_count(threads)
        least = _arguments.number("min_confidence", min_confidence, 1)
        if self._refiner:  # Its rules are Python, which threads would not speed up.
            return [self.correct(text, min_confidence=least) for text in texts]
        return self._load_speller().correct_batch(self._engine, texts, threads, least)

    def suggest(self, text: str, *, min_confidence: float = 0.5) -> list[Suggestion]:
        """What `correct` changes, in order, with offsets and ranked candidates.

        Args:
            text: Any string. Each of its lines is read on its own.
            min_confidence: The least `confidence` of a correction, from 0 to 1. A higher one does
                less harm and mends less.

        >>> th = seamorph.Analyzer("th")
        >>> [(found.text, found.candidates[0]) for found in th.suggest("อร่อยจิงๆ")]
        [('จิง', 'จริง')]
        """
        from seamorph._speller import Suggestion

        least = _arguments.number("min_confidence", min_confidence, 1)
        speller = self._load_speller()
        if self._refiner:
            from seamorph._refine.mending import corrections

            rows = corrections(self._refiner, speller, self._engine, text, least)
        else:
            rows = speller.suggest(self._engine, text, least, True)
        return [Suggestion(row[0], row[1], text[row[0] : row[1]], *row[2:]) for row in rows]

    def _load_speller(self) -> _core.Speller:
        if self._speller is None:
            from seamorph._speller import shipped, with_tables

            own = self._refiner and self._refiner.own_tables
            self._speller = with_tables(self.lang, *own) if own else shipped(self.lang)
        return self._speller

    def _knows(self, word: str) -> bool:
        return word in self._words or self._model.knows(word)

    def _need_tags(self) -> None:
        if not self._model.has_tags:
            raise ModelError("the model has no tags, since its corpus had none; it can only cut")
