"""Compares our FTS5 tokenizer with FTS5's own trigram tokenizer: `python -m benches.fts5`."""

from collections.abc import Iterator

from experiments.phrases import found_first, indexed, passages
from experiments.tables import print_table
from recipes.corpora import CORPORA
from seamorph import term_spans

# Only every nth question is asked, since a trigram query is slow.
_STEPS = {"th": 8, "vi": 1}
_PARTS = {
    "seamorph": lambda text: [text[start:end] for _, start, end in term_spans(text)],
    "trigram": lambda text: [text[at : at + 3] for at in range(len(text) - 2)],
}


def rows() -> Iterator[list[object]]:
    for lang, step in _STEPS.items():
        texts, questions = zip(*passages(CORPORA, lang), strict=True)
        asked = [(number, one) for number, own in enumerate(questions) for one in own][::step]
        size = sum(len(text.encode()) for text in texts)
        for tokenizer, parts in _PARTS.items():
            db, seconds = min((indexed(texts, tokenizer) for _ in range(3)), key=lambda run: run[1])
            db.execute("INSERT INTO t(t) VALUES ('optimize')")
            index = db.execute("SELECT sum(length(block)) FROM t_data").get
            speed = sum(map(len, texts)) / seconds / 1e6
            yield [f"{lang}, `{tokenizer}`", speed, index / size, found_first(db, asked, parts)]


if __name__ == "__main__":
    print_table(
        ["Tokenizer", "M characters/s", "Index size, times the text's", "Found first, %"], rows()
    )
