"""The output formats for one line of input. The core writes the plain-text format of words."""

import re
from collections.abc import Sequence

from seamorph._core import Token
from seamorph._files.text.normal_forms import composed
from seamorph._results.entity import Entity

_SPACES = re.compile(r"[\s\u200b]+")
_WORD_ESCAPES = str.maketrans({"\\": r"\\", "|": r"\|"})
_MISC_ESCAPES = str.maketrans({"\\": r"\\", "|": r"\p"})
_UPOS = frozenset(
    "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
)


def token_record(token: Token) -> dict[str, object]:
    names = ("text", "start", "end", "tag", "norm", "kind", "known")
    record = {name: getattr(token, name) for name in names}
    return {**record, "confidence": round(token.confidence, 4)}


def entity_line(entities: Sequence[Entity]) -> str:
    """Formats entities as `text/kind|text/kind`, escaped as tagged Thai words are."""
    return "|".join(f"{found.text.translate(_WORD_ESCAPES)}/{found.kind}" for found in entities)


def conllu_block(line: str, tokens: Sequence[Token], tagged: bool, details: bool) -> str:
    """Formats a sentence as CoNLL-U, without the final blank line. Non-UPOS tags go in XPOS."""
    rows = [f"# text = {_SPACES.sub(' ', line).strip()}".rstrip()]
    for index, token in enumerate(tokens):
        misc, form = [], _SPACES.sub(" ", token.text)
        if is_typo := details and composed(token.norm) != composed(form):
            misc.append(f"CorrectForm={token.norm.translate(_MISC_ESCAPES)}")
        if index + 1 < len(tokens) and tokens[index + 1].start == token.end:
            misc.append("SpaceAfter=No")
        tag = token.tag if tagged and token.tag else "_"
        upos, xpos = (tag, "_") if tag in _UPOS else ("_", tag)
        fields = form, "_", upos, xpos, "Typo=Yes" if is_typo else "_", *"___", "|".join(misc)
        rows.append("\t".join([str(index + 1), *(field or "_" for field in fields)]))
    # Universal Dependencies asks for composed letters.
    return composed("\n".join(rows) + "\n")
