"""Rebuilds the tables and models from the corpora, with the same result on every run."""

import argparse
import sys
import time
from pathlib import Path

from recipes.corpora import CORPORA
from recipes.plan import STEPS, problems
from recipes.steps import ROOT, Job
from seamorph import SeamorphError

parser = argparse.ArgumentParser(prog="python -m recipes", description=__doc__)
parser.add_argument(
    "steps", nargs="*", metavar="STEP", help="they run in the order of --list; all by default"
)
parser.add_argument("--list", action="store_true", help="show what each step reads and writes")
parser.add_argument("--teacher", action="store_true", help="label the raw text again first; slow")
parser.add_argument("--corpora", type=Path, default=CORPORA, metavar="FOLDER")
parser.add_argument(
    "--output", type=Path, default=ROOT, metavar="FOLDER", help="write here, and not in the clone"
)
parser.add_argument("--seed", type=int, default=0, help="to measure the noise; needs --output")
args = parser.parse_args()

names = [step.name for step in STEPS]
if unknown := set(args.steps).difference(names):
    parser.error(f"there is no step {min(unknown)!r}; the steps are {', '.join(names)}")
if args.seed and args.output.resolve() == ROOT:
    parser.error("the committed models have seed 0, so another seed needs --output")
if args.list:
    for step in STEPS:
        print(step.name + " (runs only if named)" * step.optional)
        for verb, files in ("reads ", step.reads), ("writes", step.writes):
            print(*(f"  {verb} {file}\n" for file in files), sep="", end="")
    sys.exit()

wanted = set(args.steps or (step.name for step in STEPS if not step.optional))
wanted |= {name for name in names if args.teacher and name.endswith("-teacher")}
chosen = [step for step in STEPS if step.name in wanted]
if found := list(problems(chosen, args.output)):
    sys.exit("\n".join(found))
for step in chosen:
    started = time.monotonic()
    try:
        step.run(Job(step, args.corpora, args.output, args.seed))
    except (SeamorphError, FileNotFoundError) as error:
        sys.exit(f"{step.name}: {error}")
    except ModuleNotFoundError as error:
        sys.exit(f"{step.name} needs {error.name}; install the dependency group `teacher`")
    print(f"{step.name} took {time.monotonic() - started:.0f} s", flush=True)
