"""Sets up `.venv`, builds seamorph into it, and runs all tests.

`--build-only` leaves out the tests. `--wheel FILE` tests that wheel, and needs no Rust. Any other
arguments go to pytest.
"""

import argparse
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


parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
parser.add_argument("--build-only", action="store_true")
parser.add_argument("--wheel", type=os.path.abspath)
args, for_pytest = parser.parse_known_args()

# Allow bytecode caching: the tests start many processes, which would each recompile their imports.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
if not PYTHON.exists():
    venv.create(ROOT / ".venv", with_pip=True, symlinks=os.name != "nt")
run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "uv")
install = "-m uv pip install --quiet --group test --reinstall-package seamorph".split()
run(PYTHON, *install, "--python", PYTHON, *([args.wheel] if args.wheel else ["--editable", "."]))
if not args.build_only:
    if not args.wheel:
        run("cargo", "test", "--quiet", "--locked", "--features", "train")
    run(PYTHON, "-m", "pytest", "--quiet", "--numprocesses=auto", "--dist=loadfile", *for_pytest)
