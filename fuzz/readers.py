"""Fuzzes the readers of corpora, word lists, rule tables and tables, with atheris.

python fuzz/readers.py -max_total_time=600 fuzz/corpus/readers
"""

import contextlib
import io
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["seamorph"]):
    from seamorph import SeamorphError
    from seamorph._files.corpora.formats import read_corpus
    from seamorph._files.tables.formats import open_table
    from seamorph._files.text.reader import Text
    from seamorph._files.wordlists.words import read_words
    from seamorph._refine import read_rules
    from seamorph._training.lexicon import read_lexicon

_SEEDS = (
    "1\tฉัน\t_\tPRON\t_\t_\t2\t_\t_\tSpaceAfter=No\n2\tชอบ\t_\tVERB\t_\t_\t0\t_\t_\t_\n",
    "<NE>สมชาย</NE>|ชอบ| |แมว|\n",
    "%TTitle: ก\n#P1\n#1\nแมว ดำ//\nแมว/NCMN\n<space>/PUNC\nดำ/VATT\n//\n",
    "Học_sinh/N học/V a\\_b/X\n",
    "sinh\tB-W\nviên\tI-W\n\n",
    "| word | pos |\n|---|---|\n| แมว | NOUN |\n",
    "words = {'แมว': ['NOUN'], 'data': [{'word': 'ดำ'}]}",
    'word;tag\n"แมว ดำ";NOUN\n',
    "ตา\t5\t0.5\tNOUN=3\n",
    'Report\nid\ttext\n1\t"ดี ""มาก""\nจริง"\n2\t"ดี" มาก\n',
    'id,text\n1,"ดี, มาก"\n',
    '{"text": {"0": "ดี"}, "n": {"0": NaN}}',
)


def read_posts(path: Path) -> None:
    for wanted in None, "text", "2":
        with contextlib.suppress(SeamorphError):
            if table := open_table(path, Text(path), wanted):
                column = table.column(wanted)
                for block in table.blocks:
                    assert len(table.texts(block, column)) == len(list(table.rows(block)))


def read(data: bytes) -> None:
    """Checks that on any bytes each reader gives valid results or raises a `SeamorphError`."""
    path.write_bytes(data)
    with contextlib.redirect_stderr(io.StringIO()):
        with contextlib.suppress(SeamorphError):
            for text, words in read_corpus(path):
                assert all(text[start:end].strip() for start, end, _ in words)
        for reader in read_words, read_rules, read_lexicon, read_posts:
            with contextlib.suppress(SeamorphError):
                reader(path)


corpus = Path(sys.argv[-1])
corpus.mkdir(parents=True, exist_ok=True)
for number, seed in enumerate(_SEEDS):
    for encoding in "utf-8", "utf-16", "cp874":
        (corpus / f"{number}.{encoding}").write_bytes(seed.encode(encoding, "ignore"))
with tempfile.TemporaryDirectory() as folder:
    path = Path(folder, "words.tsv")
    atheris.Setup(sys.argv, read)
    atheris.Fuzz()
