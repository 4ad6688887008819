"""Stands in for the parts of PyThaiNLP that cut, tag, normalise and correct."""

from seamorph.compat.pythainlp import corpus, tag, tokenize, util
from seamorph.compat.pythainlp.spell import correct, spell
from seamorph.compat.pythainlp.tag import pos_tag
from seamorph.compat.pythainlp.tokenize import (
    Tokenizer,
    sent_tokenize,
    subword_tokenize,
    word_tokenize,
)

__all__ = [
    "Tokenizer",
    "corpus",
    "correct",
    "pos_tag",
    "sent_tokenize",
    "spell",
    "subword_tokenize",
    "tag",
    "tokenize",
    "util",
    "word_tokenize",
]
