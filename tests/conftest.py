import doctest
import inspect
import os
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st

import seamorph
from seamorph import Analyzer
from seamorph._analyzer.models import LANGUAGES
from seamorph._analyzer.options import METHODS
from seamorph._cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).parents[1]
FIXTURES = ROOT / "tests" / "fixtures"
COMMAND = [sys.executable, "-m", "seamorph"]
METHODS = [
    (lang, method) for method, (own, _) in METHODS.items() for lang in ([own] if own else LANGUAGES)
]
every_method = pytest.mark.parametrize(("lang", "method"), METHODS)
analyzer = cache(Analyzer)

_PIECES = [
    *"ฉัน ชอบ แมว มาก กก ออก ตากลม ผู้ ความ นาย ำ า ที่ น้ำ เเ ํา ๅ ๆ ฯ พ.ศ. คับ ค่ะ ่ ั ์ เ ก ง ร ย".split(),
    *"\uf70b\u0301\u0323",
    *"học sinh Nguyễn Văn hoà hòa kì TP. A. Ð đẹppp ko ƣ ệ 𝐒 1.5 nghành km² ơ Áo".split(),
    *"http:// www. a.com @ # 555 + 1,000 08:45 - . ! ( | _ \\ / \" ' sooo X 👍🏽 🇹🇭 ❤️".split(),
    *" " * 8,
    *"\n\r\t\0\xa0\xad\x85\u200b\u200d\u2028\ufeff\ud83d\udc4d",
]
# The core may know a newer Unicode than Python does.
_ASSIGNED = st.characters(exclude_categories=["Cn"])
# Mostly pieces that the rules care about, and now and then any character at all.
texts = st.lists(st.one_of(*[st.sampled_from(_PIECES)] * 5, _ASSIGNED), max_size=30).map("".join)


def need(is_there, reason):
    """Skips a test for want of something that pip cannot install, except where CI forbids that."""
    if not is_there:
        (pytest.fail if os.environ.get("SEAMORPH_NO_SKIPS") else pytest.skip)(reason)


def check_help(item, **names):
    """`help()` on a public function or class gives every argument, and an example that is true."""
    text = inspect.getdoc(item)
    if not (inspect.isclass(item) and issubclass(item, Exception)):
        for name in inspect.signature(item).parameters.keys() - {"self"}:
            assert re.search(rf"(?m)^ +{name}: ", text), name
    names = {**vars(inspect.getmodule(item)), "seamorph": seamorph, **names}
    example = doctest.DocTestParser().get_doctest(text, names, item.__name__, None, 0)
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    failed, tried = doctest.DocTestRunner(optionflags=flags).run(example)
    assert tried and not failed


def run(*args, stdin=b"", status=0, **options):
    """The output of the command, or its message if it is expected to fail."""
    data = stdin.encode() if isinstance(stdin, str) else stdin
    done = subprocess.run([*COMMAND, *map(str, args)], input=data, capture_output=True, **options)
    assert done.returncode == status, done.stderr.decode()
    assert b"Traceback" not in done.stderr
    return (done.stderr if status else done.stdout).decode()


@pytest.fixture
def command(tmp_path, monkeypatch, capfdbinary):
    """Runs the command on a file, and gives its output, or its message if it is to fail."""
    monkeypatch.chdir(tmp_path)

    def run(line, content=None, status=0):
        if content is not None:
            (tmp_path / line.split()[1]).write_bytes(
                content.encode() if isinstance(content, str) else content
            )
        assert main(line.split()) == status
        out, run.message = (stream.decode() for stream in capfdbinary.readouterr())
        return run.message if status else out

    return run


def python(program, **options):
    """The output of a program in a process of its own."""
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, timeout=120, **options
    )
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode().strip()
