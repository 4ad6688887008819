"""Computes the Vietnamese lexicon from the open word lists and the raw text."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from common import clusters, magnitude, rows, unlabelled_analyzer, variety

from seamorph._core import is_syllable
from seamorph._io.reader import read_lines
from seamorph._training.lexicon import Entry

WIKTIONARY_TAGS = {
    "noun": "NOUN",
    "classifier": "NOUN",
    "verb": "VERB",
    "adjective": "ADJ",
    "adverb": "ADV",
    "proper noun": "PROPN",
    "pronoun": "PRON",
    "numeral or number": "NUM",
    "preposition": "ADP",
    "conjunction": "SCONJ",
    "particle": "PART",
    "interjection": "INTJ",
    "determiner": "DET",
}
# Model-written lists. The affixes are those that derive words freely today.
FAMILY_NAMES = [
    "nguyễn",
    "trần",
    "lê",
    "phạm",
    "hoàng",
    "huỳnh",
    "phan",
    "vũ",
    "võ",
    "đặng",
    "bùi",
    "đỗ",
    "hồ",
    "ngô",
    "dương",
    "lý",
    "đinh",
    "trương",
    "đoàn",
    "lâm",
    "mai",
    "trịnh",
    "đào",
    "cao",
    "lương",
    "lưu",
    "hà",
    "tạ",
    "châu",
    "tô",
    "chu",
    "thái",
    "quách",
    "phùng",
    "vương",
    "kiều",
    "tống",
    "lã",
    "triệu",
    "mạc",
    "nghiêm",
]
PREFIXES = [
    "phó",
    "bất",
    "vô",
    "phi",
    "siêu",
    "tái",
    "bán",
    "đa",
    "tiền",
    "hậu",
    "liên",
    "cựu",
    "tổng",
]
SUFFIXES = ["hóa", "viên", "gia", "sĩ", "học", "trưởng", "giả", "tính"]

LONGEST = 5
FEWEST_FOR_A_CANDIDATE = 6
LEAST_ASSOCIATION = 3.0
CLAUSE = re.compile(r"[^\W\d_]+(?: [^\W\d_]+)*")
PLACE_KIND = re.compile(r"^(Thành phố|Tỉnh|Phường|Xã|Đặc khu) ")

_plain = unlabelled_analyzer("vi", "longest", [])


@cache
def fold_syllable(syllable: str) -> str:
    """One spelling for all that the core looks up alike."""
    return re.sub(
        r"(^(?:[^aăâeêioôơuư]+|qu))([yỳýỷỹỵ])$", _with_i, _plain.normalize(syllable.lower())
    )


def _with_i(match: re.Match[str]) -> str:
    is_onset = is_syllable(match[1] + "a") and not is_syllable(match[1])
    return (
        match[1] + match[2].translate(str.maketrans("yỳýỷỹỵ", "iìíỉĩị")) if is_onset else match[0]
    )


def fold(word: str) -> str:
    return " ".join(map(fold_syllable, word.split()))


def listed_words(folder: Path) -> Iterator[tuple[str, list[str], list[str]]]:
    """Each word of each list, with its traits and tags."""
    for word, parts, editions in ([*row, "", ""][:3] for row in rows(folder / "wiktionary.tsv.gz")):
        tags = [WIKTIONARY_TAGS[part] for part in parts.split("|") if part in WIKTIONARY_TAGS]
        kind = (
            "phrase" if re.search("idiom|phrase", parts) else "title" if word.istitle() else "plain"
        )
        yield word, [kind, f"in={editions}"], tags
    for word, *_ in rows(folder / "places.txt.gz"):
        yield PLACE_KIND.sub("", word), ["place"], []
    for word, *_ in rows(folder / "names-given.txt.gz"):
        yield word, ["given"], []
    for word, *_ in rows(folder / "wikipedia-titles.txt.gz"):
        yield word, ["article"], []


class RawText:
    """The clauses of the raw text, and how often their syllables stand together."""

    def __init__(self, corpora: Path) -> None:
        paths = [corpora / f"vi/raw/{name}.txt.gz" for name in ("wikipedia", "tatoeba")]
        # Much of Wikipedia is made from templates, whose clauses must count only once.
        written = dict.fromkeys(
            c for path in paths for line in read_lines(path) for c in CLAUSE.findall(line)
        )
        self.clauses: list[str] = []
        self.grams: Counter[str] = Counter()
        self.capitalised: Counter[str] = Counter()
        for clause in written:
            original = clause.split()
            syllables = list(map(fold_syllable, original))
            self.clauses.append(" ".join(syllables))
            pairs = list(map(" ".join, zip(syllables, syllables[1:], strict=False)))
            self.grams.update(syllables)
            self.grams.update(pairs)
            if not clause[1:].islower():
                names = zip(pairs, original, original[1:], strict=False)
                self.capitalised.update(p for p, a, b in names if a[0].isupper() and b[0].isupper())
        self.total = sum(clause.count(" ") + 1 for clause in self.clauses)

    def association(self, pair: str) -> float:
        """The pointwise mutual information of two syllables."""
        first, second = pair.split()
        return math.log(self.grams[pair] * self.total / (self.grams[first] * self.grams[second]))

    def traits(self, word: str, as_word: int) -> list[str]:
        """What the text says of a word that a search cut out `as_word` times."""
        syllables, count = word.split(), self.grams[word]
        if len(syllables) > 2 or count < 3:
            return [f"raw={magnitude(as_word)}"]
        traits = [f"raw={magnitude(count)}", f"whole={6 * as_word // count}"]
        if len(syllables) == 2:
            shares = sorted(int(-math.log(count / self.grams[part])) for part in syllables)
            traits += [
                f"pmi={self.association(word):.0f}",
                f"share={shares[0]}",
                f"shares={shares[0] // 2}.{shares[1] // 2}",
                f"capital={3 * self.capitalised[word] // count}",
            ]
        return traits


def affix_traits(counts: Counter[str]) -> dict[str, list[str]]:
    """Good-Turing: an unseen word with an affix is as likely as those seen once with it."""
    traits, total = defaultdict(list), counts.total()
    once = [word.split() for word, count in counts.items() if count == 1 and " " in word]
    for role, affixes, place in ("prefix", PREFIXES, 0), ("suffix", SUFFIXES, -1):
        for affix in map(fold, affixes):
            seen_once = sum(syllables[place] == affix for syllables in once)
            traits[affix].append(f"{role}={-math.log(max(seen_once, 0.5) / total):.2f}")
    for name in FAMILY_NAMES:
        traits[fold(name)].append("family")
    return traits


def build(corpora: Path) -> list[Entry]:
    folder, raw = corpora / "vi/wordlists", RawText(corpora)
    traits: dict[str, set[str]] = defaultdict(set)
    tags: dict[str, set[str]] = defaultdict(set)
    for word, listed, parts in listed_words(folder):
        if CLAUSE.fullmatch(word) and word.count(" ") < LONGEST:
            traits[fold(word)].update(listed)
            tags[fold(word)].update(parts)
    spoken = Counter(
        {word: int(count) for word, count in rows(folder / "freq-syllables.txt.gz", " ")}
    )
    known = {
        fold(word)
        for word in (spoken + raw.grams)
        if is_syllable(word) and raw.grams[fold(word)] >= 3
    }
    # The Chinese edition alone has many set phrases and Chinese compounds that are no words here.
    known |= {
        w
        for w, listed in traits.items()
        if any(t.startswith("in=") and t != "in=zh" for t in listed)
    }

    # Each round cuts the text with the counts of the round before.
    counts = Counter({word: raw.grams[word] for word in known})
    for _ in range(2):
        entries = [Entry(word, counts[word] + 1) for word in sorted(known)]
        sentences = unlabelled_analyzer("vi", "wfst", entries).segment_batch(raw.clauses)
        counts = Counter(word for words in sentences for word in words)
    classes, bound, roles = (
        clusters(sentences, counts),
        variety(sentences, counts),
        affix_traits(counts),
    )

    # Two syllables that the search leaves apart, yet that keep company, may be a word.
    apart = Counter(
        f"{a} {b}" for words in sentences for a, b in zip(words, words[1:], strict=False)
    )
    likely = {
        pair
        for pair, count in apart.items()
        if min(count, raw.grams[pair]) >= FEWEST_FOR_A_CANDIDATE
        and pair.count(" ") == 1
        and raw.association(pair) >= LEAST_ASSOCIATION
    }

    def entry(word: str) -> Entry:
        as_word = counts[word] or apart[word]
        facts = [*sorted(traits[word]), *raw.traits(word, as_word), *roles[word]]
        facts += filter(None, [bound.get(word), "" if word in known else "candidate"])
        return Entry(word, as_word, tuple(sorted(tags[word])), classes.get(word, ""), tuple(facts))

    return [entry(word) for word in sorted(known | likely | traits.keys())]
