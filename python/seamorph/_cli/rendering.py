"""Computes the results of each text command, as values or as output lines."""

from dataclasses import asdict
from itertools import islice
from typing import Any

from seamorph._analyzer import Analyzer
from seamorph._cli import formats
from seamorph._cli.common import Analyzers, Args
from seamorph._files.tables.json.records import json_line

# These commands print one, two and three fields for each word.
CUTTING = ("segment", "tag", "analyze")
SPEAKING = ("romanize", "pronounce")


class Renderer:
    """Runs a text command on lists of texts, in the calling thread."""

    def __init__(self, args: Args, analyzers: Analyzers) -> None:
        self._args, self._analyzers = args, analyzers

    def values(self, texts: list[str]) -> list[Any]:
        """Returns the result for each text as a JSON-serialisable value."""
        return self._analyzers.map(self._values, texts)

    def lines(self, texts: list[str]) -> list[bytes]:
        """Returns each text's result in the requested format. CoNLL-U skips blank texts."""
        return self._analyzers.map(self._lines, texts)

    def cells(self, texts: list[str]) -> list[str]:
        """Returns the formatted result for each table cell, keeping the cell's line breaks."""
        split = [text.split("\n") for text in texts]
        lines = iter(self.lines([line for lines in split for line in lines]))
        return [b"\n".join(islice(lines, len(own))).decode() for own in split]

    def _values(self, analyzer: Analyzer, texts: list[str]) -> list[Any]:
        args = self._args
        match args.name:
            case "segment":
                return analyzer.segment_batch(texts, 1, args.spaces, size=args.size)
            case "tag":
                rows = analyzer.analyze_batch(texts, 1, size=args.size)
                return [[[token.text, token.tag] for token in tokens] for tokens in rows]
            case "analyze":
                rows = analyzer.analyze_batch(texts, 1, args.spaces, size=args.size)
                return [list(map(formats.token_record, tokens)) for tokens in rows]
            case "entities":
                return [list(map(asdict, found)) for found in analyzer.entities_batch(texts, 1)]
            case "terms":
                return analyzer.terms_batch(texts, 1)
            case "sentences":
                return list(map(analyzer.sentences, texts))
            case "correct":
                return analyzer.correct_batch(texts, 1, min_confidence=args.min_confidence)
            case "romanize":
                return analyzer.romanize_batch(texts, 1)
            case "pronounce":
                return analyzer.pronounce_batch(texts, 1)
            case "normalize":
                return [analyzer.normalize(text, tones=args.tones) for text in texts]
        return list(map(analyzer.restore_accents, texts))

    def _lines(self, analyzer: Analyzer, texts: list[str]) -> list[bytes]:
        args = self._args
        if args.format == "conllu":
            lines = self._conllu(analyzer, texts)
        elif args.format == "jsonl":
            lines = list(map(json_line, self._values(analyzer, texts)))
        elif args.name in CUTTING:
            fields = CUTTING.index(args.name) + 1
            return analyzer._engine.join_batch(
                texts, 1, fields, args.spaces, analyzer._size(args.size)
            )
        elif args.name == "entities":
            lines = list(map(formats.entity_line, analyzer.entities_batch(texts, 1)))
        else:
            lines = self._values(analyzer, texts)
            if gap := {"terms": " ", "sentences": "\n"}.get(args.name):
                lines = list(map(gap.join, lines))
        return [line.encode(errors="replace") for line in lines]

    def _conllu(self, analyzer: Analyzer, texts: list[str]) -> list[str]:
        args = self._args
        if args.sentences:
            texts = [sentence for text in texts for sentence in analyzer.sentences(text)]
        rows = zip(texts, analyzer.analyze_batch(texts, 1, size=args.size), strict=True)
        tagged, details = args.name != "segment", args.name == "analyze"
        return [
            formats.conllu_block(text, tokens, tagged, details) for text, tokens in rows if tokens
        ]
