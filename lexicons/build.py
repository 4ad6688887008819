"""Computes the lexicons in this folder: python lexicons/build.py [th] [vi] [latin]"""

import argparse
import re
from collections import Counter, defaultdict
from pathlib import Path

import thai
import vietnamese

from seamorph._io.reader import read_lines

HERE = Path(__file__).parent
CREDIT = "# Computed by lexicons/build.py. NOTICE names the sources and their licences."


def latin_doubles(corpora: Path) -> list[str]:
    """The common Latin words whose usual spelling has a double letter, such as "good"."""
    paths = sorted(corpora.glob("*/raw/*.txt.gz"))
    word = re.compile(r"(?<![^\W\u0e00-\u0e7f])[a-z]{3,12}(?![^\W\u0e00-\u0e7f])")
    counts = Counter(
        w for path in paths for line in read_lines(path) for w in word.findall(line.lower())
    )
    spellings = defaultdict(list)
    for spelling, count in counts.most_common():
        if count >= 5 and not re.search(r"(.)\1\1", spelling):
            spellings[re.sub(r"(.)\1", r"\1", spelling)].append(spelling)
    return sorted(usual for skeleton, (usual, *_) in spellings.items() if usual != skeleton)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=["latin", "th", "vi"])
    parser.add_argument("--corpora", type=Path, default=HERE.parents[1] / "shared/corpora")
    args = parser.parse_args()
    for name in args.names:
        if name == "latin":
            path, lines = HERE / "latin-doubles.txt", latin_doubles(args.corpora)
        else:
            entries = {"th": thai, "vi": vietnamese}[name].build(args.corpora)
            path, lines = HERE / f"{name}.tsv", [entry.line() for entry in entries]
        path.write_text("\n".join([CREDIT, *lines, ""]), encoding="utf-8")
        print(f"{path.name}: {len(lines)} lines")


if __name__ == "__main__":
    main()
