"""The method `refine`. The core calls its rules to segment, and correction uses them too."""

from __future__ import annotations

import atexit
import zlib

from seamorph import _core
from seamorph._analyzer.method import Method
from seamorph._refine import mending, report
from seamorph._refine.refiner import Refiner
from seamorph._training.speller import with_tables

atexit.register(_core.end_callbacks)


class Refine(Method):
    def _core_options(self) -> dict[str, object]:
        self.refiner = Refiner(self.model, self.options.get("rules", {}))
        return {"rules": self.refiner}

    def _make_corrector(self) -> _core.Analyzer:
        own = self.refiner.own_tables
        return self.engine.with_speller(with_tables(self.model.lang, *own)) if own else self.engine

    def suggest(self, text: str, min_confidence: float) -> list[_core.Correction]:
        return mending.corrections(self.refiner, self.corrector, text, min_confidence)

    def correct(self, text: str, min_confidence: float) -> str:
        parts: list[str] = []
        done = 0
        for start, end, _, candidates, _ in self.suggest(text, min_confidence):
            parts += text[done:start], candidates[0]
            done = end
        return self.engine.normalize("".join(parts) + text[done:], False)

    def correct_batch(self, texts: list[str], threads: int, min_confidence: float) -> list[str]:
        # The rules are Python, which threads would not speed up.
        return [self.correct(text, min_confidence) for text in texts]

    def fingerprint(self) -> str:
        """Adds a checksum of the user's rule tables, which the core cannot see."""
        tables = ascii(sorted(self.options.get("rules", {}).items()))
        return f"{super().fingerprint()}-{zlib.crc32(tables.encode()):08x}"

    def trace(self, text: str) -> list[list[report.Step]]:
        """Returns the four steps of each search. `without=` can make a line need several."""
        searches = []

        def watch(rows: list[_core.GroupingRow]) -> list[list[_core.Link]]:
            if rows:
                searches.append(report.steps(self.refiner, rows))
            return self.refiner(rows)

        self.make_engine({"rules": watch}).segment(text, False, False)
        return searches

    def explain(self, text: str) -> str:
        tried = mending.trials(self.refiner, self.corrector, text)
        return "\n".join([report.describe(self.trace(text)), *mending.describe(text, tried)])
