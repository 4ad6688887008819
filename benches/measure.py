"""Measures running time and peak memory."""

import subprocess
import sys
import time
from collections.abc import Callable, Sequence

# A child inherits its parent's peak memory, so a small process starts it and reports.
_REPORTER = """
import os, subprocess, sys, time
started = time.perf_counter()
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL).pid, 0)
print(time.perf_counter() - started, usage.ru_maxrss / 1024)
sys.exit(status)
"""


def seconds(jobs: Sequence[Callable[[], object]], rounds: int) -> list[float]:
    """Returns each job's best time. The jobs alternate, so that noise affects them all alike."""
    least = [float("inf")] * len(jobs)
    for _ in range(rounds):
        for index, job in enumerate(jobs):
            started = time.perf_counter()
            result = job()
            least[index] = min(least[index], time.perf_counter() - started)
            del result
    return least


def process(*arguments: str, rounds: int = 1, python: str = sys.executable) -> tuple[float, float]:
    """Runs Python with these arguments, on Linux. Returns the lowest seconds and peak MB."""
    command = [sys.executable, "-S", "-c", _REPORTER, python, *arguments]
    runs = [subprocess.check_output(command).split() for _ in range(rounds)]
    return min(float(run[0]) for run in runs), min(float(run[1]) for run in runs)
