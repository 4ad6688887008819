"""What a release needs beyond working code."""

import re
import shutil

import pytest

import seamorph
from conftest import ROOT, need
from scripts import licences, release


def test_the_readme_has_no_relative_link_on_pypi():
    address = "https://example.org/a/b"
    page = release.with_absolute_links((ROOT / "README.md").read_text("utf-8"), address, "v1")
    assert all(link.startswith("https://") for link in re.findall(r"\]\(([^)]*)\)", page))
    assert f"({address}/raw/v1/docs/comparison.svg)" in page
    assert f"[Guide]({address}/blob/v1/docs/guide.md)" in page


def test_a_tag_must_be_the_version():
    assert release.version() == seamorph.__version__
    with pytest.raises(SystemExit, match="is not the version"):
        release.main("https://example.org/a/b", "refs/tags/v999.0.0")


def test_each_linked_crate_has_its_licence_in_the_wheel():
    need(shutil.which("cargo"), "needs Rust")
    assert licences.FILE.read_text("utf-8") == licences.notices(), "run scripts/licences.py"
