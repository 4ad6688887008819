"""Runs the usual calls on the project's own text, to give `maturin build --pgo` its profile."""

import re
from pathlib import Path

from seamorph import Analyzer

LEXICONS = Path(__file__).resolve().parents[1] / "lexicons"
# How often each call is made. The compiler favours the code that runs most.
CALLS = {
    "segment": 8,
    "tag": 4,
    "analyze": 4,
    "terms": 3,
    "term_spans": 2,
    "normalize": 2,
    "sentences": 2,
    "correct": 2,
    "entities": 1,
}
OWN_CALLS = {"th": {"romanize": 1}, "vi": {"restore_accents": 1}}

for lang, own in OWN_CALLS.items():
    text = "".join(path.read_text("utf-8") for path in sorted((LEXICONS / lang).glob("*.txt")))
    lines = re.sub(r"\[|\|\w\]", "", text).splitlines()  # Strips the named-entity markup.
    analyzer = Analyzer(lang)
    for call, times in (CALLS | own).items():
        for line in lines * times:
            getattr(analyzer, call)(line)
