"""Adds the sections that Python computes to a model file."""

from seamorph import _core


def with_section(data: bytes, name: str, section: bytes) -> bytes:
    """Returns a model file's bytes with one section added or replaced."""
    return _core.write_sections({**_core.read_sections(data), name: section})


def with_sections(data: bytes, source: bytes, prefix: str) -> bytes:
    """Copies the sections of `source` whose names start with `prefix` into a model file's bytes."""
    sections = _core.read_sections(source).items()
    tables = {name: section for name, section in sections if name.startswith(prefix)}
    return _core.write_sections({**_core.read_sections(data), **tables})
