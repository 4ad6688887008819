"""Reruns an experiment on the corpora, and prints its tables as Markdown."""

import argparse
from importlib import import_module
from pathlib import Path

from recipes.corpora import CORPORA

NAMES = (
    "floors",
    "compounds",
    "elongation",
    "discovery",
    "wfst",
    "two-pass",
    "vowel",
    "refine",
    "correction",
    "search",
    "names",
    "topics",
    "teaching",
    "readings",
    "tagsets",
)

parser = argparse.ArgumentParser(prog="python -m experiments", description=__doc__)
parser.add_argument("name", choices=NAMES)
parser.add_argument("--corpora", type=Path, default=CORPORA, metavar="FOLDER")
args = parser.parse_args()
import_module(f"experiments.{args.name.replace('-', '_')}").run(args.corpora)
