"""How the result for one line of input is written. The text format is the core's."""

import re
import unicodedata
from collections.abc import Sequence

from seamorph._core import Token

_SPACES = re.compile(r"[\s\u200b]+")
_MISC_ESCAPES = str.maketrans({"\\": r"\\", "|": r"\p", " ": r"\s", "=": r"\e"})
_UPOS = frozenset(
    "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
)


def token_record(token: Token) -> dict[str, object]:
    names = ("text", "start", "end", "tag", "norm", "kind", "known")
    record = {name: getattr(token, name) for name in names}
    return {**record, "confidence": round(token.confidence, 4)}


def conllu_block(line: str, tokens: Sequence[Token], tagged: bool, details: bool) -> str:
    """One sentence, without the blank line that ends it. Tags that are not UPOS go in XPOS."""
    rows = [f"# text = {_SPACES.sub(' ', line).strip()}".rstrip()]
    for index, token in enumerate(tokens):
        misc = []
        if details and token.norm != token.text:
            misc.append(f"CorrectForm={token.norm.translate(_MISC_ESCAPES)}")
        if index + 1 < len(tokens) and tokens[index + 1].start == token.end:
            misc.append("SpaceAfter=No")
        tag = token.tag if tagged and token.tag else "_"
        upos, xpos = (tag, "_") if tag in _UPOS else ("_", tag)
        form = _SPACES.sub(" ", token.text)
        rows.append(
            "\t".join([str(index + 1), form, "_", upos, xpos, *"____", "|".join(misc) or "_"])
        )
    # Universal Dependencies asks for composed letters.
    return unicodedata.normalize("NFC", "\n".join(rows) + "\n")
