"""Converts Vietnamese UPOS tags to the VLSP-style tags of underthesea and pyvi."""

from collections.abc import Sequence

from seamorph._files.text.normal_forms import composed
from seamorph.compat._shared import require_one_of

_VLSP = {
    "NOUN": "N",
    "PROPN": "Np",
    "PRON": "P",
    "VERB": "V",
    "AUX": "V",
    "ADJ": "A",
    "ADV": "R",
    "DET": "L",
    "NUM": "M",
    "ADP": "E",
    "CCONJ": "C",
    "SCONJ": "C",
    "PART": "T",
    "INTJ": "I",
}

# Model-written lists of the closed-class words that VLSP classes differently from UPOS.
# `python -m experiments tagsets` measures the gain of each list.
_CLASSIFIERS = frozenset(
    "cái chiếc con đứa thằng quả trái cuốn quyển tấm bức tờ lá ngôi căn viên hòn cục hạt sợi miếng "
    "mảnh cây bông ngọn cơn "
    # Kinship terms count as classifiers in "ông giám đốc" and "chị Lan".
    "ông bà anh chị cô chú bác cậu em cháu cụ".split()
)
_UNITS = frozenset(
    "mm cm m km m2 km2 m3 ha g kg mg ml lít mét tấn tạ đồng đ usd vnd đôla đô_la "
    "giây phút giờ".split()
)
_PRONOUNS = frozenset("mình họ".split())
_MODALS = frozenset("có_thể không_thể".split())
# Verbs of direction or result, which UPOS treats as adverbs when they follow another verb.
_COVERBS = frozenset("ra vào lên xuống đến tới xong hết thêm".split())


def convert(words: Sequence[str], tags: Sequence[str], tagset: str, punctuation: str) -> list[str]:
    """Converts the UPOS tags of a sentence to `tagset`.

    `punctuation` is the VLSP-style tag for punctuation and symbols, on which the originals differ.
    """
    require_one_of("tagset", tagset, "upos", "vlsp")
    if tagset == "upos":
        return list(tags)
    padded = ["", *tags, ""]
    return [
        punctuation if tag in ("PUNCT", "SYM") else _vlsp(word, tag, previous, following)
        for word, tag, previous, following in zip(words, tags, padded, padded[2:], strict=False)
    ]


def _vlsp(word: str, tag: str, previous_tag: str, next_tag: str) -> str:
    key = composed(word).lower().replace(" ", "_")
    if tag == "NOUN":
        if key in _UNITS and previous_tag == "NUM":
            return "Nu"
        if key in _CLASSIFIERS and next_tag in ("NOUN", "PROPN"):
            return "Nc"
        if key in _PRONOUNS:
            return "P"
    if tag == "AUX" and key in _MODALS:
        return "R"
    if tag == "ADV" and key in _COVERBS:
        return "V"
    return _VLSP.get(tag, "X")
