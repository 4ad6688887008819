"""Computes the Thai lexicon from the open word lists and the raw text."""

import re
from collections import Counter, defaultdict
from pathlib import Path

from recipes.corpora import files, rows
from recipes.lexicon import clusters, magnitude, unlabelled_analyzer, variety
from seamorph._internals import Entry, read_lexicon, read_lines, read_table, with_words

# Every word of these lists is known.
DICTIONARIES = ("words", "lexitron", "icu", "countries", "provinces")
NAMES = ("names-family", "names-female", "names-male")
# These hold many phrases, so a word of theirs is known only if raw text has it.
COLLECTIONS = ("volubilis", "wikipedia-titles", "wordnet")
SHORT = {
    "lexitron": "lex",
    "volubilis": "vol",
    "wikipedia-titles": "wiki",
    "wordnet": "wn",
    "syllables": "syl",
}
WORDNET_TAGS = {"n": "NOUN", "v": "VERB", "a": "ADJ", "r": "ADV"}

SPELLING = re.compile(r"[ก-ฮเ-ไฯ][ก-ฺเ-ๅ็-๎.]{0,25}")
MISTYPED = re.compile(r"เเ|ํ|([ะ-ฺ็-์])\1|[่-๋][ัิ-ู]|(.)\2\2$")
NOMINALISERS = ("ความ", "การ")
FEWEST_IN_CORPUS = 5
FEWEST_IN_RAW_TEXT = 2
LONGEST_PHRASE = 16


def read_lists(folder: Path) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    """For each word, the lists that have it and its possible tags."""
    lists, tags = defaultdict(set), defaultdict(set)
    for name in (*DICTIONARIES, *NAMES, *COLLECTIONS, "syllables"):
        path = files(folder, f"{name}.*")[0]
        for word, *rest in rows(path, "," if name == "provinces" else "\t"):
            lists[word].add("names" if name in NAMES else name)
            if name == "wordnet":
                tags[word].add(WORDNET_TAGS.get(rest[0][-1], "ADJ"))
            elif name in (*NAMES, "countries", "provinces"):
                tags[word].add("PROPN")
    return lists, tags


def build(corpora: Path) -> list[Entry]:
    folder = corpora / "th/wordlists"
    lists, tags = read_lists(folder)
    national, textbooks, web = (
        Counter({word: int(count) for word, count, *_ in rows(folder / f"freq-{name}.txt.gz")})
        for name in ("national-corpus", "textbooks", "web")
    )

    def is_sound(word: str) -> bool:
        # The lists hold a few elongations, which would hide the word that they elongate.
        doubled = len(word) > 2 and word[-1] == word[-2] and bool(lists.get(word[:-1]))
        vouched = "lexitron" in lists[word] or national[word] * 200 > national[word[:-1]] > 0
        return (
            bool(SPELLING.fullmatch(word))
            and not MISTYPED.search(word)
            and (vouched or not doubled)
        )

    counted = {word for word, count in (national + textbooks).items() if count >= FEWEST_IN_CORPUS}
    words = {word for word in lists.keys() | counted if is_sound(word)}
    known = {word for word in words if lists[word].intersection(DICTIONARIES)}

    raw = [
        line
        for name in ("news", "social")
        for line in read_lines(corpora / f"th/raw/{name}.txt.gz")
    ]
    raw = list(dict.fromkeys(raw))
    others = {w for w in words - known if len(w) <= LONGEST_PHRASE and lists[w] - {"syllables"}}
    wide = unlabelled_analyzer("th", "maximal", map(Entry, sorted(known | others)))
    attested = Counter(word for words in wide.segment_batch(raw) for word in words)
    attested.update(national)
    others = {
        w
        for w in others
        if attested[w] >= FEWEST_IN_RAW_TEXT or ("names" in lists[w] and len(w) < 9)
    }
    # Short phrases and names often match by chance, so they stay candidates.
    known |= {
        w for w in others if national[w] >= 20 and len(w) > 3 and lists[w] - {"names", "syllables"}
    }

    # The corpora always split these prefixes off, so a word's uses after them are counted too.
    derived = {prefix + word for prefix in NOMINALISERS for word in known if len(word) > 3}
    narrow = unlabelled_analyzer("th", "maximal", map(Entry, sorted(known - derived)))
    sentences = narrow.segment_batch(raw)
    counts = Counter(word for words in sentences for word in words)
    posts = set(read_lines(corpora / "th/raw/social.txt.gz"))
    chat = Counter(
        w for line, words in zip(raw, sentences, strict=True) if line in posts for w in words
    )
    classes, bound = clusters(sentences, counts), variety(sentences, counts)

    def tightness(word: str) -> str:
        """How much commoner a compound is in raw text than the rarer of its halves alone."""
        halves = [(word[:at], word[at:]) for at in range(2, len(word) - 1)]
        rarer = [min(counts[a], counts[b]) for a, b in halves if a in known and b in known]
        if not rarer or word in derived or word not in known:
            return ""
        return f"tight={magnitude(counts[word]) - magnitude(max(rarer))}"

    def entry(word: str) -> Entry:
        traits = [
            "in=" + ",".join(sorted(SHORT.get(name, name) for name in lists[word])),
            f"tnc={magnitude(national[word])}",
            f"text={magnitude(textbooks[word]) // 2}",
            f"web={magnitude(web[word]) // 2}",
            f"raw={magnitude(attested[word] - national[word]) // 2}",
            f"chat={magnitude(chat[word])}",
            *filter(None, [bound.get(word), tightness(word), "" if word in known else "candidate"]),
        ]
        # The national corpus is segmented into the smallest words.
        traits += ["simple"] * (national[word] >= FEWEST_IN_CORPUS)
        frequency = national[word] + textbooks[word] + counts[word]
        return Entry(
            word, frequency, tuple(sorted(tags[word])), classes.get(word, ""), tuple(traits)
        )

    return [entry(word) for word in sorted(known | others | (counted & words))]


def read_with_social(lexicon: Path, social: Path) -> list[Entry]:
    """The lexicon that the models learn from, which also has the forms of the social lexicon."""
    forms = dict.fromkeys(form for _, (form, *_) in read_table(social))
    return with_words(read_lexicon(lexicon), forms, trait="social")
