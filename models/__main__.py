"""Rebuilds models, the same on every run: python -m models [th] [vi] [th-best] [th-orchid]"""

import argparse
import gzip
import time
from pathlib import Path

from models import recipes
from seamorph._io.writer import whole_file

SHIPPED = {"th": recipes.thai, "vi": recipes.vietnamese}
NON_COMMERCIAL = {"th-best": recipes.best, "th-orchid": recipes.orchid}


def write(path: Path, data: bytes) -> None:
    with whole_file(path) as file:
        file.write(data)
    print(f"{path.relative_to(recipes.ROOT)}: {len(data) / 1e6:.1f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=[*SHIPPED, *NON_COMMERCIAL])
    parser.add_argument("--corpora", type=Path, default=recipes.CORPORA)
    args = parser.parse_args()
    data = recipes.ROOT / "python" / "seamorph" / "data"
    for name in args.names:
        started = time.monotonic()
        if name in SHIPPED:
            # These are mapped into memory, so they stay uncompressed.
            write(data / f"{name}.model", SHIPPED[name](args.corpora))
            lines = "".join(f"{entry.line()}\n" for entry in recipes.lexicon(name))
            write(data / f"{name}.lexicon.tsv.gz", gzip.compress(lines.encode(), mtime=0))
        elif name in NON_COMMERCIAL:
            model = gzip.compress(NON_COMMERCIAL[name](args.corpora), 6, mtime=0)
            write(recipes.ROOT / "models" / f"{name}.model", model)
        else:
            parser.error(f"there is no model {name!r}")
        print(f"{name} took {time.monotonic() - started:.0f} s")


main()
