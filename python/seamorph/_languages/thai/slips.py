"""The slips of Thai typing and spelling, each with its cost: minus its log-probability."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

# The Kedmanee layout, row by row, without and with the shift key.
_KEYS = ("ๅ/-ภถุึคตจขช", "ๆไำพะัีรนยบลฃ", "ฟหกดเ้่าสวง", "ผปแอิืทมใฝ")
_SHIFTED = ("+๑๒๓๔ู฿๕๖๗๘๙", '๐"ฎฑธํ๊ณฯญฐ,ฅ', "ฤฆฏโฌ็๋ษศซ.", "()ฉฮฺ์?ฒฬฦ")
_INITIALS = ("คขฃฅฆ", "ชฉฌ", "สซศษ", "ยญ", "ดฎ", "ตฏ", "ทฐฑฒถธ", "นณ", "พผภ", "ฟฝ", "ลรฬ", "หฮ")
_FINALS = ("กขคฆ", "ดจชซฎฏฐฑฒตถทธศษส", "บปพฟภ", "นญณรลฬ")
_VOWELS = ("ไใ", "ิี", "ึื", "ุู")
_MARKS = "่้๊๋็"

TONE, SOUND, SHIFT, KEY, SWAPPED = 5.5, 6.0, 6.5, 7.0, 7.0
MISSING_MARK, MISSING, EXTRA_MARK, EXTRA = 6.0, 7.5, 7.0, 8.0
# Another spelling of the same sound costs this for each letter that only one of the two has.
EACH_OTHER_LETTER = 1.0


def _mistypings() -> dict[str, dict[str, float]]:
    near: dict[str, dict[str, float]] = defaultdict(dict)

    def add(letters: Iterable[str], cost: float) -> None:
        thai = [letter for letter in letters if "ก" <= letter <= "์" and letter not in "ฯๅๆ฿"]
        for typed in thai:
            near[typed].update({meant: cost for meant in thai if meant != typed})

    for layout in _KEYS, _SHIFTED:
        for row, below in zip(layout, [*layout[1:], ""], strict=True):
            for column, key in enumerate(row):
                # Each row stands half a key to the right of the one above.
                for other in row[column + 1 : column + 2] + below[max(column - 1, 0) : column + 1]:
                    add(key + other, KEY)
    for pair in zip("".join(_KEYS), "".join(_SHIFTED), strict=True):
        add(pair, SHIFT)
    for letters in *_INITIALS, *_VOWELS:
        add(letters, SOUND)
    add(_MARKS, TONE)
    return dict(near)


#: For each letter, those for which it is easily typed.
MISTYPINGS = _mistypings()

_SILENT = re.compile(f"[ทตด]?ร์|[ก-ฮ][ิุ]?์|[{_MARKS}]|(?<=[กขคปพตจศส])[รล](?=[ะ-ู])")
_FINAL = re.compile("(?<=[ัาิีึืุู])[ก-ฮ](?![ะ-ูอวรล])|(?<=.)[ก-ฮ]$")
_ALIKE = str.maketrans({letter: group[0] for group in (*_INITIALS, "ไใ") for letter in group})
_CLOSING = str.maketrans({letter: group[0] for group in _FINALS for letter in group})


def sound(word: str) -> str:
    """A key that is the same for most spellings of one sound."""
    word = re.sub("ะ(?=.)", "", _SILENT.sub("", word).replace("ำ", "ัม"))
    word = re.sub("([ก-ฮ])ัย", r"ไ\1", re.sub("รร(?=[ก-ฮ]$)", "ั", word).replace("รร", "ัน"))
    return _FINAL.sub(lambda final: final[0].translate(_CLOSING), word).translate(_ALIKE)


class Slips:
    """Finds the words of a vocabulary that one slip turns into a string."""

    def __init__(self, words: Iterable[str]) -> None:
        self._words = set(words)
        self._by_sound: dict[str, list[str]] = defaultdict(list)
        self._by_rest: dict[str, list[tuple[str, float]]] = defaultdict(list)
        for word in sorted(self._words):
            self._by_sound[sound(word)].append(word)
            for at, letter in enumerate(word):
                cost = MISSING_MARK if letter in _MARKS or letter == "์" else MISSING
                self._by_rest[word[:at] + word[at + 1 :]].append((word, cost))

    def behind(self, written: str) -> dict[str, float]:
        """Each word that may be meant, with the cost of its cheapest slip."""
        found = {
            word: SOUND + EACH_OTHER_LETTER * len(set(word) ^ set(written))
            for word in self._by_sound.get(sound(written), ())
        }
        for word, cost in (*self._by_rest.get(written, ()), *self._retyped(written)):
            found[word] = min(cost, found.get(word, cost))
        found.pop(written, None)
        return found

    def _retyped(self, written: str) -> Iterator[tuple[str, float]]:
        words = self._words
        for at, typed in enumerate(written):
            head, tail = written[:at], written[at + 1 :]
            if head + tail in words:
                yield head + tail, EXTRA_MARK if typed in _MARKS else EXTRA
            if (swapped := head + tail[:1] + typed + tail[1:]) in words:
                yield swapped, SWAPPED
            for meant, cost in MISTYPINGS.get(typed, {}).items():
                if head + meant + tail in words:
                    yield head + meant + tail, cost
