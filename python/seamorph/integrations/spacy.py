"""A spaCy tokenizer, registered with spaCy as `@tokenizers = "seamorph"`."""

import os
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import accumulate
from pathlib import Path
from typing import Any

from seamorph._analyzer import Analyzer, arguments
from seamorph._analyzer.base import SIZES
from seamorph._extras import require
from seamorph._results.entity import iob

__all__ = ["Tokenizer", "create_tokenizer"]

_tokens = require("spacy.tokens", "spacy")
_UPOS = require("spacy.parts_of_speech", "spacy").IDS
_srsly = require("srsly", "spacy")


class Tokenizer:
    """Makes a `Doc` whose text is exactly the input. Saving it includes its words and its model.

    Args:
        vocab: The pipeline's vocabulary.
        settings: The arguments of `Analyzer`.
        tags: Set `tag_`, and `pos_` too for UPOS tags, unless a later component sets them.
        norms: Set `norm_`, which spaCy keeps in lower case.
        sentences: Set the starts of sentences, for `doc.sents`.
        entities: Set `doc.ents`. A label is the entity's kind in capitals.
        size: The word size, as for `segment`.

    >>> from spacy.vocab import Vocab
    >>> Tokenizer(Vocab(), {"model": "vi"}, tags=True, norms=False)("sinh viên")[0].pos_
    'NOUN'
    """

    _sentences, _entities, _size = False, False, "word"  # Defaults for older pickles.
    _nlp: Any = None  # The pipeline, if `create_tokenizer` made this tokenizer.

    def __init__(
        self,
        vocab: Any,
        settings: dict[str, Any],
        tags: bool,
        norms: bool,
        sentences: bool = False,
        entities: bool = False,
        size: str = "word",
    ) -> None:
        self.vocab = vocab
        self._settings = settings
        self._tags = tags
        self._norms = norms
        self._sentences = sentences
        self._entities = entities
        self._size = arguments.choice("size", size, SIZES)

    @cached_property
    def _analyzer(self) -> Analyzer:
        # Created lazily: a saved pipeline must load even if the files in its config are gone.
        return Analyzer(**self._settings)

    def __call__(self, text: str) -> Any:
        rows: list[tuple[str, str, str]] = []
        spaces: list[bool] = []
        after_word = False
        for token in self._analyzer.analyze(text, spaces=True, size=self._size):
            # spaCy keeps one space with the word before it, and the rest as a token.
            form, is_space = token.text, token.kind == "space"
            if is_space and after_word and form.startswith(" "):
                spaces[-1], form = True, form[1:]
            if form:
                rows.append((form, token.tag or "", form if is_space else token.norm))
                spaces.append(False)
            after_word = not is_space
        words = [row[0] for row in rows]
        starts = [0, *accumulate(len(w) + space for w, space in zip(words, spaces, strict=True))]
        spans = [(start, start + len(word)) for start, word in zip(starts, words, strict=False)]
        more: dict[str, list[Any]] = {}
        if self._sentences:
            # White space belongs to the sentence before it, or else to the first.
            firsts = {0, *(start for start, _ in self._analyzer.sentence_spans(text)[1:])}
            more["sent_starts"] = [start in firsts for start, _ in spans]
        if self._entities:
            found = self._analyzer.entities(text)
            more["ents"] = iob(found, spans, {entity.kind: entity.kind.upper() for entity in found})
        doc = _tokens.Doc(self.vocab, words=words, spaces=spaces, **more)
        # A trained tagger does not overwrite tags, so those that a component assigns stay unset.
        names = self._nlp.pipe_names if self._nlp else ()
        assigned = {what for name in names for what in self._nlp.get_pipe_meta(name).assigns}
        for word, (_, tag, norm) in zip(doc, rows, strict=True):
            if self._tags and "token.tag" not in assigned:
                word.tag_ = tag
            if self._tags and "token.pos" not in assigned:
                word.pos_ = tag if tag in _UPOS else ""
            if self._norms:
                word.norm_ = norm.lower()
        return doc

    def pipe(self, texts: Iterable[str], batch_size: int = 1000) -> Iterator[Any]:
        """Yields a `Doc` for each text.

        Args:
            texts: Any iterable of strings.
            batch_size: Ignored, as in spaCy's own tokenizer.

        >>> from spacy.vocab import Vocab
        >>> [len(doc) for doc in Tokenizer(Vocab(), {}, False, False).pipe(["ฉันชอบแมว"])]
        [3]
        """
        return map(self, texts)

    def to_bytes(self, **_: object) -> bytes:
        return bytes(_srsly.msgpack_dumps(self._analyzer.__getstate__()))

    def from_bytes(self, data: bytes, **_: object) -> "Tokenizer":
        analyzer = Analyzer.__new__(Analyzer)
        analyzer.__setstate__(_srsly.msgpack_loads(data))
        self._analyzer = analyzer
        return self

    def to_disk(self, path: str | os.PathLike[str], **_: object) -> None:
        Path(path).write_bytes(self.to_bytes())

    def from_disk(self, path: str | os.PathLike[str], **_: object) -> "Tokenizer":
        return self.from_bytes(Path(path).read_bytes())


def create_tokenizer(
    model: str | None = None,
    method: str = "crf",
    words: list[str] | dict[str, str | None] | str | None = None,
    tags: bool = False,
    norms: bool = False,
    without: list[str] | str | None = None,
    sentences: bool = False,
    entities: bool = False,
    size: str = "word",
) -> Callable[[Any], Tokenizer]:
    """The factory that spaCy calls for `@tokenizers = "seamorph"` in a config.

    Args:
        model: As for `Analyzer`. The default is the model for the pipeline's language.
        method: As for `Analyzer`.
        words: As for `Analyzer`.
        tags: Set `tag_`, and `pos_` too for UPOS tags, unless a later component sets them.
        norms: Set `norm_`, which spaCy keeps in lower case.
        without: As for `Analyzer`.
        sentences: Set the starts of sentences, for `doc.sents`.
        entities: Set `doc.ents`. A label is the entity's kind in capitals.
        size: The word size, as for `segment`.

    >>> import spacy
    >>> nlp = spacy.blank("th", config={"nlp": {"tokenizer": {"@tokenizers": "seamorph"}}})
    >>> [word.text for word in nlp("ฉันชอบแมว")]
    ['ฉัน', 'ชอบ', 'แมว']
    """

    def create(nlp: Any) -> Tokenizer:
        settings = {
            "model": model or nlp.lang,
            "method": method,
            "words": words,
            "without": without,
        }
        tokenizer = Tokenizer(nlp.vocab, settings, tags, norms, sentences, entities, size)
        tokenizer._nlp = nlp
        return tokenizer

    return create
