"""Finds and reads the corpora. CONTRIBUTING.md lists their files."""

from collections.abc import Iterator
from pathlib import Path

from recipes.steps import ROOT
from seamorph._internals import Sentence, read_corpus, read_lines

CORPORA = ROOT.parent / "shared" / "corpora"
# Search is tested on the passages of `th/raw/wikipedia`, so no model reads them.
RAW = {"th": ("everyday", "news", "social"), "vi": ("everyday", "tatoeba", "wikipedia")}


def files(folder: Path, pattern: str) -> list[Path]:
    """The files that match a glob pattern. Raises `FileNotFoundError` if there are none."""
    if paths := sorted(folder.glob(pattern)):
        return paths
    raise FileNotFoundError(f"{folder} has no {pattern}; CONTRIBUTING.md lists the corpora")


def sentences(corpora: Path, folder: str, *parts: str) -> list[Sentence]:
    """The sentences of the given splits of a corpus, such as "th/tud", "train", "dev"."""
    paths = [files(corpora / folder, f"{part}.*")[0] for part in parts]
    return [sentence for path in paths for sentence in read_corpus(path, folder[:2])]


def raw_lines(corpora: Path, lang: str, name: str) -> list[str]:
    """The distinct lines of a file of raw text."""
    return list(dict.fromkeys(read_lines(corpora / f"{lang}/raw/{name}.txt.gz")))


def documents(corpora: Path, lang: str, part: str) -> list[list[str]]:
    """The sentences of each of NTREX's articles."""
    text = "\n".join(read_lines(corpora / f"{lang}/ntrex/{part}.txt.gz"))
    return [document.split("\n") for document in text.strip().split("\n\n")]


def rows(path: Path, separator: str = "\t") -> Iterator[list[str]]:
    """The fields of each line of a word list, without comments."""
    for line in read_lines(path):
        if line.strip() and not line.lstrip().startswith("#"):
            yield [field.strip() for field in line.split(separator)]
