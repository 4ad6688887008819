"""The examples in the manual and in `help()`, and the links between their pages."""

import doctest
import inspect
import re
import shlex
import shutil
from importlib import import_module

import pytest

import seamorph
from conftest import FIXTURES, ROOT, check_help, run
from seamorph import reference
from seamorph.compat import pythainlp, pyvi, underthesea
from seamorph.integrations import spacy

every_page = pytest.mark.parametrize(
    "page",
    [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/*.md"))],
    ids=lambda page: page.name,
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


def public_items():
    names = "corpus spell tag tokenize transliterate util".split()
    parts = [import_module(f"{pythainlp.__name__}.{name}") for name in names]
    for module in seamorph, reference, *parts, pyvi, underthesea, spacy:
        for item in filter(callable, (getattr(module, name) for name in module.__all__)):
            yield item
            # The methods of spaCy's tokenizer are spaCy's own protocol.
            if inspect.isclass(item) and module is not spacy:
                members = inspect.getmembers(item, inspect.isfunction)
                yield from (member for name, member in members if not name.startswith("_"))


@pytest.mark.parametrize("item", list(public_items()), ids=lambda item: item.__qualname__)
def test_help_gives_every_argument_and_a_true_example(item):
    check_help(item)
