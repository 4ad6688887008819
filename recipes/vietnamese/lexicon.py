"""Computes the Vietnamese lexicon from the open word lists and the raw text."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from pathlib import Path

from recipes.corpora import rows
from recipes.lexicon import clusters, magnitude, unlabelled_analyzer, variety
from recipes.vietnamese import capitals, pairs
from recipes.vietnamese.capitals import CLAUSE
from seamorph._internals import Entry, is_syllable, read_lines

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
FAMILY_NAMES = (
    "nguyễn trần lê phạm hoàng huỳnh phan vũ võ đặng bùi đỗ hồ ngô dương lý đinh trương đoàn "
    "lâm mai trịnh đào cao lương lưu hà tạ châu tô chu thái quách phùng vương kiều tống lã "
    "triệu mạc nghiêm"
).split()
PREFIXES = ("phó bất vô phi siêu tái bán đa tiền hậu liên cựu tổng").split()
SUFFIXES = ("hóa viên gia sĩ học trưởng giả tính").split()

LONGEST = 5
PLACE_KIND = re.compile(r"^(Thành phố|Tỉnh|Phường|Xã|Đặc khu) ")

_plain = unlabelled_analyzer("vi", "longest", [])


@cache
def fold_syllable(syllable: str) -> str:
    """Maps all spellings of a syllable that the core treats as equal to one spelling."""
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


@cache
def written_clauses(corpora: Path) -> list[str]:
    """The distinct clauses of the raw text. Much of Wikipedia is made from templates."""
    paths = [corpora / f"vi/raw/{name}.txt.gz" for name in ("wikipedia", "tatoeba")]
    lines = (line for path in paths for line in read_lines(path))
    return list(dict.fromkeys(clause for line in lines for clause in CLAUSE.findall(line)))


def read_clauses(corpora: Path) -> tuple[list[str], set[str]]:
    """The folded clauses of the raw text, and the pairs of syllables that mostly have capitals."""
    written = written_clauses(corpora)
    capitalised = Counter(
        pair
        for clause in written
        if not clause[1:].islower()
        for pair in pairwise(clause.split())
        if pair[0][0].isupper() and pair[1][0].isupper()
    )
    names = Counter(
        {fold(" ".join(pair)): count for pair, count in reversed(capitalised.most_common())}
    )
    clauses = list(map(fold, written))
    counts = Counter(
        p for clause in clauses for p in map(" ".join, pairwise(clause.split())) if p in names
    )
    return clauses, {pair for pair, count in names.items() if 2 * count > counts[pair]}


def affix_traits(counts: Counter[str]) -> dict[str, list[str]]:
    """The traits of affixes and family names. An affix's cost is a Good-Turing estimate: an unseen
    word with the affix is as likely as the words seen once with it."""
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
    folder, (clauses, names) = corpora / "vi/wordlists", read_clauses(corpora)
    traits: dict[str, set[str]] = defaultdict(set)
    tags: dict[str, set[str]] = defaultdict(set)
    for word, listed, parts in listed_words(folder):
        if CLAUSE.fullmatch(word) and word.count(" ") < LONGEST:
            traits[fold(word)].update(listed)
            tags[fold(word)].update(parts)
    # The Chinese edition alone has many set phrases and Chinese compounds that are no words here.
    known = {
        w for w, listed in traits.items() if any(t[:3] == "in=" and t != "in=zh" for t in listed)
    }
    counts = Counter(syllable for clause in clauses for syllable in clause.split())
    known |= {
        syllable for syllable, count in counts.items() if count >= 3 and is_syllable(syllable)
    }
    for name in capitals.standalone(written_clauses(corpora)):
        # The lexicon has no case, so an unlisted name of syllables would join ordinary words.
        if (word := fold(name)) in known or capitals.is_foreign(name):
            traits[word].add("standalone")
            tags[word] |= set() if word in known else {"PROPN"}
            known.add(word)
    pair_traits = pairs.traits(clauses, names, known)

    # The text is segmented into the fewest words, and then again with the resulting word counts.
    entries = list(map(Entry, sorted(known)))
    for method in "maximal", "wfst":
        sentences = unlabelled_analyzer("vi", method, entries).segment_batch(clauses)
        counts = Counter(word for words in sentences for word in words)
        entries = [Entry(entry.word, counts[entry.word] + 1) for entry in entries]
    classes, bound, roles = (
        clusters(sentences, counts),
        variety(sentences, counts),
        affix_traits(counts),
    )
    apart = Counter(
        p
        for words in sentences
        for p in map(" ".join, pairwise(words))
        if p in pair_traits or p in traits
    )

    # Only loanwords have an alternative spelling with hyphens.
    loans = {fold(word.replace("-", " ")) for word, *_ in listed_words(folder) if "-" in word}

    def entry(word: str) -> Entry:
        frequency = counts[word] if word in known else apart[word]
        facts = [
            *sorted(traits[word]),
            f"raw={magnitude(frequency)}",
            *pair_traits.get(word, ()),
            *roles[word],
        ]
        facts += filter(None, [bound.get(word), "" if word in known else "candidate"])
        facts += ["simple"] * (word in loans)
        return Entry(
            word, frequency, tuple(sorted(tags[word])), classes.get(word, ""), tuple(facts)
        )

    return [entry(word) for word in sorted(known | pair_traits.keys() | traits.keys())]
