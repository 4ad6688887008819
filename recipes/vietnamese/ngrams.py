"""Estimates the language model of syllables."""

import re
from collections.abc import Callable
from pathlib import Path

from recipes.corpora import rows, sentences
from recipes.vietnamese.typed import ENGLISH
from seamorph._internals import core, read_lines


def build(
    corpora: Path, chat: list[str], is_left_out: Callable[[str], bool] | None = None
) -> bytes:
    """Returns a file with only the n-gram sections. `chat` has the model-written messages."""

    def texts(folder: str, *parts: str) -> list[str]:
        return [sentence.text for sentence in sentences(corpora, folder, *parts)]

    # Much of Wikipedia is made from templates, whose sentences must count only once.
    lines = read_lines(corpora / "vi/raw/wikipedia.txt.gz")
    paragraphs = (line for line in lines if not (is_left_out and is_left_out(line)))
    wikipedia = dict.fromkeys(s for line in paragraphs for s in re.split(r"(?<=[.!?]) ", line))
    news = [*read_lines(corpora / "vi/ntrex/train.txt.gz"), *texts("vi/vtb", "train", "dev")]
    raw = (read_lines(corpora / f"vi/raw/{name}.txt.gz") for name in ("tatoeba", "everyday"))
    everyday = [*(line for lines in raw for line in lines), *texts("vi/talpco", "train"), *chat]
    words = [word for word, *_ in rows(corpora / "vi/wordlists/wiktionary.tsv.gz")]
    # Each text has a mixture weight, tuned on held-out samples of all the texts, and a minimum
    # count for its n-grams. A minimum of 2 for Wikipedia would cost 3.5 MB and gain 0.2 points.
    return core.estimate_ngrams(
        "vi",
        [
            (list(wikipedia), 0.45, 3),
            (news, 0.1, 1),
            (everyday, 0.27, 1),
            (chat, 0.13, 1),
            (words, 0.05, 1),
        ],
        ENGLISH,
    )
