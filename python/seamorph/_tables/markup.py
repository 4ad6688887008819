"""The XML parts of a workbook, read and written so that Excel finds them as it left them."""

import posixpath
from xml.etree.ElementTree import Element, TreeBuilder, tostring
from xml.parsers import expat

# The files of a workbook's archive, by their paths.
Parts = dict[str, bytes]


def parse(xml: bytes) -> Element:
    """A tree whose names keep their prefixes, to which Excel refers in attributes."""
    builder, parser = TreeBuilder(), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler, parser.buffer_text = builder.data, True
    parser.Parse(xml, True)
    return builder.close()


def written(root: Element) -> bytes:
    xml: bytes = tostring(root, encoding="utf-8")
    # A parser would read a bare carriage return as a line feed.
    return xml.replace(b"\r", b"&#13;")


def children(parent: Element, *names: str) -> list[Element]:
    """The elements down a path of names, whatever their prefix."""
    found = [parent]
    for name in names:
        found = [child for one in found for child in one if child.tag.rpartition(":")[2] == name]
    return found


def named_like(other: Element, name: str) -> str:
    prefix, colon, _ = other.tag.rpartition(":")
    return prefix + colon + name


def related(parts: Parts, path: str, kind: str) -> list[str]:
    """The parts of one kind to which a part refers. The empty path is the archive itself."""
    folder, name = posixpath.split(path)
    links = parts.get(posixpath.join(folder, "_rels", f"{name}.rels"))
    return [
        posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        for link in (parse(links) if links else ())
        if link.attrib["Type"].endswith(f"/{kind}")
    ]
