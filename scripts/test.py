"""Sets up `.venv`, builds seamorph into it, and runs all tests.

`--build-only` leaves out the tests. Any other arguments go to pytest.
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PYTHON = ROOT / ".venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def run(*command: str | Path) -> None:
    print("+", *command, flush=True)
    if status := subprocess.run(command, cwd=ROOT, check=False).returncode:
        sys.exit(status)


if not PYTHON.exists():
    venv.create(ROOT / ".venv", with_pip=True, symlinks=os.name != "nt")
run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "uv")
run(
    PYTHON,
    "-m",
    "uv",
    "pip",
    "install",
    "--quiet",
    "--python",
    PYTHON,
    "--group",
    "test",
    "--reinstall-package",
    "seamorph",
    "--editable",
    ".",
)
if sys.argv[1:] != ["--build-only"]:
    run("cargo", "test", "--quiet", "--locked", "--features", "train")
    run(PYTHON, "-m", "pytest", "--quiet", *sys.argv[1:])
