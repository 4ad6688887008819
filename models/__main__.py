"""Rebuilds the tables and models from the corpora, the same on every run."""

import argparse
import time
from pathlib import Path

from models.recipes import CORPORA
from models.steps import STEPS

parser = argparse.ArgumentParser(prog="python -m models", description=__doc__)
parser.add_argument("steps", nargs="*", metavar="STEP", help=f"{', '.join(STEPS)}; all by default")
parser.add_argument("--corpora", type=Path, default=CORPORA, metavar="FOLDER")
args = parser.parse_args()
if unknown := set(args.steps) - STEPS.keys():
    parser.error(f"there is no step {min(unknown)!r}")
for step in args.steps or STEPS:
    started = time.monotonic()
    STEPS[step](args.corpora)
    print(f"{step} took {time.monotonic() - started:.0f} s", flush=True)
