"""Stands in for PyThaiNLP's segmentation, tagging, normalisation, spelling and romanisation."""

from seamorph.compat.pythainlp import corpus, tag, tokenize, transliterate, util
from seamorph.compat.pythainlp.spell import correct, spell
from seamorph.compat.pythainlp.tag import pos_tag
from seamorph.compat.pythainlp.tokenize import (
    Tokenizer,
    sent_tokenize,
    subword_tokenize,
    word_tokenize,
)
from seamorph.compat.pythainlp.transliterate import romanize

__all__ = [
    "Tokenizer",
    "corpus",
    "correct",
    "pos_tag",
    "romanize",
    "sent_tokenize",
    "spell",
    "subword_tokenize",
    "tag",
    "tokenize",
    "transliterate",
    "util",
    "word_tokenize",
]
