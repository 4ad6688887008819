"""Parses and writes the XML parts of a workbook, preserving the details that Excel relies on."""

import posixpath
from collections.abc import Callable
from xml.etree.ElementTree import Element, TreeBuilder, tostring
from xml.parsers import expat

# The files of a workbook's archive, by their paths.
Parts = dict[str, bytes]


def parse(xml: bytes, take_row: Callable[[Element], None] | None = None) -> Element:
    """Parses XML and keeps the namespace prefixes, since Excel refers to them in attributes.

    Each row of a sheet is passed to `take_row` and then cleared, to save memory.
    """
    builder, parser = TreeBuilder(), expat.ParserCreate()

    def end(name: str) -> None:
        element = builder.end(name)
        # A drawing's anchor also has a `row` element, which holds a number.
        if take_row and name.rpartition(":")[2] == "row" and not (element.text or "").strip():
            take_row(element)
            element.clear()

    parser.StartElementHandler, parser.EndElementHandler = builder.start, end
    parser.CharacterDataHandler, parser.buffer_text = builder.data, True
    parser.Parse(xml, True)
    return builder.close()


def written(root: Element) -> bytes:
    return with_returns(tostring(root, encoding="utf-8"))


def with_returns(xml: bytes) -> bytes:
    """Escapes carriage returns, which an XML parser would read as line feeds."""
    return xml.replace(b"\r", b"&#13;")


def children(parent: Element, *names: str) -> list[Element]:
    """The descendants along a path of element names, ignoring namespace prefixes."""
    found = [parent]
    for name in names:
        found = [child for one in found for child in one if child.tag.rpartition(":")[2] == name]
    return found


def named_like(other: Element, name: str) -> str:
    prefix, colon, _ = other.tag.rpartition(":")
    return prefix + colon + name


def related(parts: Parts, path: str, kind: str) -> dict[str, str]:
    """The paths of a part's relationships of one kind, by id. The empty path is the archive."""
    folder, name = posixpath.split(path)
    links = parts.get(posixpath.join(folder, "_rels", f"{name}.rels"))
    return {
        link.attrib["Id"]: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip(
            "/"
        )
        for link in (parse(links) if links else ())
        if link.attrib["Type"].endswith(f"/{kind}")
    }


def book_path(parts: Parts) -> str:
    [path] = related(parts, "", "officeDocument").values()
    return path


def sheet_path(parts: Parts, title: str) -> str:
    book = book_path(parts)
    sheets = children(parse(parts[book]), "sheets", "sheet")
    sheet = next(one for one in sheets if one.get("name") == title)
    [link] = (value for name, value in sheet.items() if name.endswith(":id"))
    return related(parts, book, "worksheet")[link]
