"""Prepares a checkout for a release: `python scripts/release.py ADDRESS REF`.

It checks that a tag matches the crate's version, and points the README's relative links at the
repository at ADDRESS, since PyPI has none of the other files.
"""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def version() -> str:
    return str(re.findall(r'(?m)^version = "(.*)"', (ROOT / "Cargo.toml").read_text("utf-8"))[0])


def with_absolute_links(page: str, address: str, ref: str) -> str:
    def absolute(link: re.Match[str]) -> str:
        view = "raw" if link["image"] else "blob"
        path = "README.md" * link["path"].startswith("#") + link["path"]
        return f"{link['image']}[{link['text']}]({address}/{view}/{ref}/{path})"

    return re.sub(r"(?P<image>!?)\[(?P<text>[^][]*)\]\((?!\w+:)(?P<path>[^)]+)\)", absolute, page)


def main(address: str, ref: str) -> None:
    if ref.startswith("refs/tags/") and ref != f"refs/tags/v{version()}":
        sys.exit(f"{ref} is not the version in Cargo.toml, which is {version()}")
    readme = ROOT / "README.md"
    page = with_absolute_links(readme.read_text("utf-8"), address, ref.split("/", 2)[-1])
    readme.write_bytes(page.encode())


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
