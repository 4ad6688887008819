"""The tables of a model that the default method reads."""

from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence

WIDTH = 16
MASK = (1 << 64) - 1
GOLDEN = 0x9E37_79B9_7F4A_7C15
_EXACT = 1 << 23
_MAX_PROBES = 64
_WORD_BYTES, _ROLES_AT = 16, 14


def mix(a: int, b: int) -> int:
    return (((a << 29 | a >> 35) ^ b) + 1) * GOLDEN & MASK


def look_up(table: Sequence[int], key: int) -> int:
    """The value of a key, or 0, from a hash table of fingerprints and values."""
    hashed = mix(0, key ^ key >> 32)
    home = (hashed >> 32) * (len(table) // 2 - _MAX_PROBES) >> 32
    for bucket in range(home, home + _MAX_PROBES):
        fingerprint, value = table[2 * bucket : 2 * bucket + 2]
        if value == 0 or fingerprint == hashed & 0xFFFF_FFFF:
            return value
    return 0


class Model:
    def __init__(self, sections: Mapping[str, bytes]) -> None:
        self.lang, self.open_rules = sections["settings"][:2].decode(), sections["settings"][2] != 0
        self._words = sections["lexicon.words"]
        self.known_words = len(self._words) // _WORD_BYTES
        self._alphabet = array("I", sections["lexicon.alphabet"])
        self._trie = array("Q", sections["lexicon.nodes"])
        self._traits = sections["lexicon.traits"]
        self.gate = array("b", sections.get("crf.gate", b""))
        count = 2 if self.gate else 1
        tables = [array("b", sections[f"crf.{name}"]) for name in ("entries", "windows", "rules")]
        # A style is one set of weights: entries, windows of shapes, and rules. If a model has two,
        # for prose and for chat, a linear classifier (the gate) picks one for each line.
        self.styles = [
            [table[len(table) * n // count : len(table) * (n + 1) // count] for table in tables]
            for n in range(count)
        ]

    def unit_id(self, key: int) -> int:
        """Returns the id of a unit's key in the model's alphabet, or 0 if it is unknown."""
        return look_up(self._alphabet, key)

    def roles(self, entry: int) -> int:
        """Returns the bit mask of a known word's roles, such as family name or prefix."""
        return self._words[_WORD_BYTES * entry + _ROLES_AT]

    def traits(self, unit_id: int) -> bytes:
        """The roles, onset, rhyme and tone of a Vietnamese unit."""
        return self._traits[4 * unit_id : 4 * unit_id + 4] or bytes(4)

    @property
    def empty_entry(self) -> int:
        return self._trie[0] >> 16 & _EXACT - 1

    def walk(self, ids: Iterable[int]) -> Iterator[tuple[int, bool]]:
        """Yields each prefix's entry in the double-array trie, and whether it is a known word."""
        slot = self._trie[0]
        for unit_id in ids:
            index = (slot >> 40) + unit_id
            if index >= len(self._trie) or (slot := self._trie[index]) & 0xFFFF != unit_id:
                return
            value = slot >> 16 & 2 * _EXACT - 1
            yield value & ~_EXACT, value ^ _EXACT < self.known_words

    def word(self, ids: list[int]) -> int | None:
        """The entry of the known word that these units spell."""
        steps = list(self.walk(ids))
        return steps[-1][0] if len(steps) == len(ids) and steps[-1][1] else None
