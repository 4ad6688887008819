"""Adds the sections that Python computes to a model file."""

from seamorph import _core


def with_section(data: bytes, name: str, section: bytes) -> bytes:
    """The model file with one section added or replaced."""
    return _core.write_sections({**_core.read_sections(data), name: section})


def with_sections(data: bytes, source: bytes, prefix: str) -> bytes:
    """The model file with those sections of another whose names have a prefix."""
    sections = _core.read_sections(source).items()
    tables = {name: section for name, section in sections if name.startswith(prefix)}
    return _core.write_sections({**_core.read_sections(data), **tables})
