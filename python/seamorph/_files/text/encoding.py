"""Detects the encoding of a file, and whether it is text at all."""

import codecs
import re
import unicodedata

from seamorph import _core
from seamorph._errors import InputError

_SAMPLE_BYTES = 8192

# UTF-32 comes first because its little-endian byte-order mark starts with the UTF-16 one.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
# Files called TIS-620 often hold the quotes and dashes that Windows-874 adds to it.
_ALIASES = {"windows-874": "cp874", "tis-620": "cp874", "utf-8-sig": "utf-8"}
_LABELS = {"cp874": "Windows-874 (TIS-620)", "cp1258": "Windows-1258"}
_SIGNATURES = {
    rb"%PDF-\d": "a PDF file",
    rb"PK\x03\x04": "a zip archive or an Office document",
    rb"\xd0\xcf\x11\xe0": "an Office document",
    rb"BZh\d1AY&SY": "compressed with bzip2",
    rb"\xfd7zXZ\0": "compressed with xz",
    rb"\x28\xb5\x2f\xfd": "compressed with Zstandard",
    rb"\x89PNG|\xff\xd8\xff[\xdb\xe0\xe1]|GIF8[79]a": "an image",
    rb"(?s).{256}\0ustar": "a tar archive",
}

# The patterns below are compiled on first use, since most files need few of them.
_CONTROL = r"[\0-\x08\x0e-\x1a\x1c-\x1f]"
_EMOJI = "\U0001f000-\U0001faff"
_FAMILIAR = f"[\t\n\r -~\xa0-\u01b0\u0300-\u0323ก-๛Ạ-ỹ{_EMOJI}]"
_TYPOGRAPHY = "\xa0–—‘’“”•…«»°©®€₫"
_COMMON_THAI = "[กขคงจชซญณดตถทธนบปผพฟภมยรลวศษสหอะ-ูเ-ไๆ-์]"
_MISPLACED_THAI = (
    "(?<![ก-ฮัิ-ู็-ํ])[ัิ-ู็-์]"  # a mark without a base letter
    "|[เ-ไ](?![ก-ฮเ])"  # a leading vowel without a consonant
    "|[A-Za-z][ก-๛]{1,2}(?![ก-๛])|(?<![ก-๛])[ก-๛]{1,2}[A-Za-z]"  # a misread Latin accent
)
_TONES = "[\u0300\u0301\u0303\u0309\u0323]"


def codec_name(encoding: str) -> str:
    """Python's name for an encoding that the user gave."""
    try:
        name = codecs.lookup(_ALIASES.get(encoding.lower().replace("_", "-"), encoding)).name
        "a".encode(name)  # Python also has codecs that are not for text, such as hex.
    except (LookupError, ValueError):
        raise InputError(
            f"unknown encoding {encoding!r}; try utf-8, utf-16, tis-620 or windows-1258"
        ) from None
    return _ALIASES.get(name, name)


def label(codec: str) -> str:
    """The name of a codec in messages."""
    return _LABELS.get(codec, codec.upper())


def evident_codec(head: bytes, given: str | None) -> str | None:
    """The codec given by a byte-order mark, by the user or by UTF-16's byte pattern, if any."""
    for mark, codec in _MARKS.items():
        if head.startswith(mark):
            return codec
    if given == "utf-32":
        return "utf-32-be" if head.startswith(b"\0\0") else "utf-32-le"
    if given not in (None, "utf-16"):
        return given
    # Thai in UTF-16 is also valid UTF-8, so waiting for a decoding error would not do.
    shares = {
        codec: _share(_FAMILIAR, head[:_SAMPLE_BYTES].decode(codec, "replace"))
        for codec in ("utf-16-le", "utf-16-be")
    }
    best = max(shares, key=shares.__getitem__)
    return best if given or shares[best] > 0.5 else None


def binary_kind(head: bytes, codec: str) -> str | None:
    """Describes a binary file from its first bytes, such as "a PDF file". None for text."""
    for signature, kind in _SIGNATURES.items():
        if re.match(signature, head):
            return kind
    text = head[:_SAMPLE_BYTES].decode(codec, "replace")
    # The last character is ignored, since the end of the sample may have truncated it.
    tolerated_share = 0.03 if "\ufffd" in text[:-1] else 0.3
    is_binary = _count(_CONTROL, text) > max(3, tolerated_share * len(text))
    return "a binary file" if is_binary else None


def guess_legacy(sample: bytes) -> str | None:
    """The legacy code page in which a non-UTF-8 sample reads as Thai or Vietnamese, if any."""
    as_utf8 = sample.decode("utf-8", "replace")
    if _count(f"[À-ÃÈ-ÍÒ-ÕÙÚà-ãè-íò-õùúýăđĐơưẠ-ỹก-๛–-…{_EMOJI}]", as_utf8) >= as_utf8.count(
        "\ufffd"
    ):
        return None
    if _spells_thai(sample.decode("cp874", "replace")):
        return "cp874"
    if _spells_vietnamese(sample.decode("cp1258", "replace")):
        return "cp1258"
    return None


def find_utf8(data: bytes, codec: str) -> int | None:
    """The offset of the first unmistakable UTF-8 in data that is read as a legacy code page."""
    thai = rb"(?:\xe0[\xb8\xb9][\x80-\xbf]){3}"
    # In Windows-874 such bytes can spell แบบ, so they count only inside a Latin word.
    vietnamese = rb"\xe1[\xba\xbb][\x80-\xbf]"
    if codec == "cp874":
        vietnamese = rb"[a-z]\xe1[\xba\xbb][\x80-\xbf][a-z]{1,2} "
    found = re.search(thai + b"|" + vietnamese, data)
    return found.start() if found else None


def _spells_thai(text: str) -> bool:
    letters = _count(f"[^\0-\x7f๐-๙{_TYPOGRAPHY}]", text)
    support = _count(_COMMON_THAI, text) - 3 * _count(_MISPLACED_THAI, text)
    return letters >= 3 and support >= 0.8 * letters


def _spells_vietnamese(text: str) -> bool:
    words = re.findall(f"[^\0-@\\[-`{{-\x7f{_TYPOGRAPHY}]+", text.lower())
    accented = [word for word in words if not word.isascii()]
    syllables = sum(map(_is_syllable, accented))
    return syllables >= 2 and syllables >= 0.8 * len(accented)


def _is_syllable(word: str) -> bool:
    """Whether a word is a Vietnamese syllable. Unlike the core's check, this one rejects a
    misplaced or doubled tone mark."""
    letters = unicodedata.normalize("NFD", word)
    is_misplaced = re.search(f"(?:^|[b-df-hj-np-tv-xzđ]){_TONES}", letters)
    return not is_misplaced and _count(_TONES, letters) <= 1 and _core.is_syllable(word)


def _count(pattern: str, text: str) -> int:
    return len(re.findall(pattern, text))


def _share(pattern: str, text: str) -> float:
    return _count(pattern, text) / max(len(text), 1)
