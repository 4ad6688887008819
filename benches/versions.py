"""Times this version against another: `python -m benches.versions OTHER_PYTHON`.

That Python must have the other version installed. Runs of both versions and the peers alternate.
"""

import json
import subprocess
import sys
from collections import deque
from collections.abc import Callable
from functools import partial

from benches.measure import seconds
from benches.tools import PEERS, TOOLS, lines
from experiments.tables import print_table

_CALLS = {"th": ["segment", "tag", "analyze", "terms", "correct"], "vi": ["segment"]}
_ROUNDS = 15
# A server that reads the lines once, and then runs each call that is named on standard input.
_SERVER = """
import collections, json, sys, seamorph
analyzer, lines = seamorph.Analyzer(sys.argv[1]), json.loads(input())
for call in sys.stdin:
    collections.deque(map(getattr(analyzer, call.strip()), lines), maxlen=0)
    print(flush=True)
"""


def _server(python: str, lang: str) -> Callable[[str], None]:
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    server = subprocess.Popen([python, "-c", _SERVER, lang], **pipes)
    print(json.dumps(lines(lang)), file=server.stdin)

    def run(call: str) -> None:
        print(call, file=server.stdin, flush=True)
        if not server.stdout.readline():
            sys.exit(f"{python} could not run {call}")

    return run


def _rows(other: str, lang: str) -> list[list[object]]:
    tool = TOOLS[lang][PEERS[lang]]
    servers = [_server(python, lang) for python in (sys.executable, other)]
    cut, sample = tool.make(), lines(lang)[:: tool.step]
    jobs = [partial(server, call) for call in _CALLS[lang] for server in servers]
    peer, *times = seconds([lambda: deque(map(cut, sample), maxlen=0), *jobs], _ROUNDS)
    peer *= sum(map(len, lines(lang))) / sum(map(len, sample))
    pairs = zip(_CALLS[lang], times[::2], times[1::2], strict=True)
    return [[f"{lang} `{call}`", peer / new, peer / old, old / new] for call, new, old in pairs]


if __name__ == "__main__":
    head = ["Call", "This, times ICU or pyvi", "The other", "This against the other"]
    print_table(head, [row for lang in _CALLS for row in _rows(sys.argv[1], lang)])
