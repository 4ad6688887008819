"""Labelled corpora, in any of the usual formats, as a stream of sentences."""

from seamorph._corpus.formats import FORMATS, detect_language, read_corpus
from seamorph._corpus.orchid import read_orchid_tokens
from seamorph._corpus.sentence import Sentence, Word

__all__ = ["FORMATS", "Sentence", "Word", "detect_language", "read_corpus", "read_orchid_tokens"]
