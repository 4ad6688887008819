"""Gives a Vietnamese model the language model of syllables, which needs no labelled text."""

from seamorph._modelfile import read_sections, write_sections


def copy(source: bytes, model: bytes) -> bytes:
    """The model with the language model of another file."""
    sections = read_sections(source).items()
    tables = {name: section for name, section in sections if name.startswith("ngrams.")}
    return write_sections({**read_sections(model), **tables})
