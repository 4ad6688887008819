"""Times every tool on the same sample of lines, under pytest-benchmark: `pytest benches`."""

import pytest

from benches.tools import TOOLS, lines

_STEP = 20


@pytest.mark.parametrize(("lang", "name"), [(lang, name) for lang in TOOLS for name in TOOLS[lang]])
def test_line_by_line(benchmark, lang, name):
    tool = TOOLS[lang][name]
    cut, sample = tool.make(), list(map(tool.manner, lines(lang)[::_STEP]))
    benchmark.group = lang
    results = benchmark.pedantic(lambda: [cut(line) for line in sample], rounds=3, warmup_rounds=1)
    assert any(results)
