"""A spaCy tokenizer, which spaCy finds by itself under `@tokenizers = "seamorph"`."""

import os
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any

from seamorph._analyzer import Analyzer
from seamorph._extras import require

__all__ = ["Tokenizer", "create_tokenizer"]

_tokens = require("spacy.tokens", "spacy")
_UPOS = require("spacy.parts_of_speech", "spacy").IDS
_srsly = require("srsly", "spacy")


class Tokenizer:
    """Makes a `Doc` whose text is exactly the input. It is saved with its words and its model.

    Args:
        vocab: The pipeline's vocabulary.
        settings: The arguments of `Analyzer`.
        tags: Set `tag_`, and `pos_` too for UPOS tags.
        norms: Set `norm_`, which spaCy keeps in lower case.
        sentences: Set the starts of sentences, for `doc.sents`.

    >>> from spacy.vocab import Vocab
    >>> Tokenizer(Vocab(), {"model": "vi"}, tags=True, norms=False)("sinh viên")[0].pos_
    'NOUN'
    """

    _sentences = False  # Older pickles lack it.

    def __init__(
        self, vocab: Any, settings: dict[str, Any], tags: bool, norms: bool, sentences: bool = False
    ) -> None:
        self.vocab = vocab
        self._settings = settings
        self._tags = tags
        self._norms = norms
        self._sentences = sentences

    @cached_property
    def _analyzer(self) -> Analyzer:
        # Made late, since the files that the config names may be gone once a pipeline is saved.
        return Analyzer(**self._settings)

    def __call__(self, text: str) -> Any:
        rows: list[tuple[str, str, str]] = []
        spaces: list[bool] = []
        after_word = False
        for token in self._analyzer.analyze(text, spaces=True):
            # spaCy keeps one space with the word before it, and the rest as a token.
            form, is_space = token.text, token.kind == "space"
            if is_space and after_word and form.startswith(" "):
                spaces[-1], form = True, form[1:]
            if form:
                rows.append((form, token.tag or "", form if is_space else token.norm))
                spaces.append(False)
            after_word = not is_space
        doc = _tokens.Doc(self.vocab, words=[row[0] for row in rows], spaces=spaces)
        for word, (_, tag, norm) in zip(doc, rows, strict=True):
            if self._tags:
                word.tag_, word.pos_ = tag, tag if tag in _UPOS else ""
            if self._norms:
                word.norm_ = norm.lower()
        if self._sentences:
            # White space belongs to the sentence before it, or else to the first.
            starts = {0, *(start for start, _ in self._analyzer.sentence_spans(text)[1:])}
            for word in doc:
                word.is_sent_start = word.idx in starts
        return doc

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
) -> Callable[[Any], Tokenizer]:
    """The factory behind the config.

    Args:
        model: As for `Analyzer`. Without it, the pipeline's language decides.
        method: As for `Analyzer`.
        words: As for `Analyzer`.
        tags: Set `tag_`, and `pos_` too for UPOS tags.
        norms: Set `norm_`, which spaCy keeps in lower case.
        without: As for `Analyzer`.
        sentences: Set the starts of sentences, for `doc.sents`.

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
        return Tokenizer(nlp.vocab, settings, tags, norms, sentences)

    return create
