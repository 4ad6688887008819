"""The examples in the README and the manual, and the links between their pages."""

import doctest
import re
import shlex
import shutil

import pytest

from conftest import FIXTURES, ROOT, run

every_page = pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name
)


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text("utf-8"))


@every_page
def test_a_page_is_true(page, tmp_path, monkeypatch):
    """Python sessions and `seamorph` commands print what the page says, where `...` is anything."""
    for folder in ROOT / "models", FIXTURES:
        shutil.copytree(folder, tmp_path / folder.relative_to(ROOT))
    monkeypatch.chdir(tmp_path)
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    for block in blocks(page, "console"):
        for command, output in re.findall(r"(?m)^\$ seamorph (.*)\n((?:(?!\$ ).*\n)*)", block):
            printed = run(*shlex.split(command))
            assert doctest.OutputChecker().check_output(output, printed, flags), printed
    session = doctest.DocTestParser().get_doctest(
        "\n".join(blocks(page, "pycon")), {}, page.name, None, 0
    )
    assert not doctest.DocTestRunner(optionflags=flags).run(session).failed
    for link in re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text("utf-8")):
        assert (page.parent / link).exists(), link
