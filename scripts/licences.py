"""Writes LICENSE-CRATES: the licences and notices of the crates that a wheel links.

The usual tools leave out the NOTICE files, which the Apache licence asks for.
"""

import json
import re
import subprocess
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FILE = ROOT / "LICENSE-CRATES"
_TARGETS = "x86_64-unknown-linux-gnu", "aarch64-apple-darwin", "x86_64-pc-windows-msvc"
_LEGAL = re.compile("licen[cs]e|notice|copying|copyright", re.IGNORECASE)
_NO_FILE = "These crates ship no file. LICENSE-APACHE has the text of that licence."
_HEAD = """\
The extension module links the Rust crates below, and Rust's standard library, which is under MIT
or Apache-2.0. `python scripts/licences.py` writes this file.
"""


def _cargo(command: str, option: str) -> str:
    targets = [f"{option}={target}" for target in _TARGETS]
    arguments = ["cargo", *command.split(), "--locked", "--features=python", *targets]
    return subprocess.check_output(arguments, cwd=ROOT, encoding="utf-8")


def notices() -> str:
    """Returns the file's content: each distinct licence text once, under the crates that use it."""
    linked = _cargo("tree --edges=normal,no-proc-macro --prefix=none", "--target").splitlines()
    names = {" ".join(line.split()[:2]) for line in linked}
    packages = json.loads(_cargo("metadata --format-version=1", "--filter-platform"))["packages"]
    crates_of: dict[str, list[str]] = defaultdict(list)
    texts_by_words: dict[str, str] = {}
    for crate in sorted(packages, key=lambda crate: (crate["name"], crate["version"])):
        if (name := f"{crate['name']} v{crate['version']}") in names and crate["source"]:
            folder = Path(crate["manifest_path"]).parent
            files = sorted(path.name for path in folder.iterdir() if _LEGAL.match(path.name))
            texts = [(folder / file).read_text("utf-8").strip() for file in files]
            for text in texts or [_NO_FILE]:
                first = texts_by_words.setdefault(" ".join(text.split()), text)
                crates_of[first].append(f"{name} ({crate['license']})")
    parts = ("\n".join(["=" * 80, *crates, "", text, ""]) for text, crates in crates_of.items())
    return "\n".join([_HEAD, *parts])


if __name__ == "__main__":
    FILE.write_bytes(notices().encode())
