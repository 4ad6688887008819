"""Lists the Latin-script words whose double letter must survive when an elongation is shortened."""

import re
from collections import Counter, defaultdict
from pathlib import Path

from recipes.corpora import files
from recipes.steps import Job, Steps
from seamorph._internals import read_lines

_WORD = re.compile(r"(?<![^\W\u0e00-\u0e7f])[a-z]{2,12}(?![^\W\u0e00-\u0e7f])")
_FEWEST = 5
_TABLE = "lexicons/latin-doubles.txt"

STEPS = Steps()


def build(corpora: Path) -> list[str]:
    """The common Latin words whose usual spelling has a double letter, such as "good"."""
    lines = (line for path in files(corpora, "*/raw/*.txt.gz") for line in read_lines(path))
    counts = Counter(word for line in lines for word in _WORD.findall(line.lower()))
    spellings = defaultdict(list)
    for spelling, count in counts.most_common():
        if count >= _FEWEST and not re.search(r"(.)\1\1", spelling):
            spellings[re.sub(r"(.)\1", r"\1", spelling)].append(spelling)
    return sorted(usual for skeleton, (usual, *_) in spellings.items() if usual != skeleton)


@STEPS.add("latin", writes=[_TABLE])
def _latin(job: Job) -> None:
    job.write_table(_TABLE, None, build(job.corpora))
