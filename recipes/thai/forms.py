"""Computes the Thai forms that `correct` looks up: slang, and misspellings that pass for words."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path

from recipes import errors
from recipes.thai.sources import DICTIONARIES, LETTERS, Sources, read_sources
from seamorph import Analyzer
from seamorph._internals import Row, model_of, thai_sound

COLUMNS = (
    'form; standard words; "always", "in chat" or "in context"; log-odds; slang or misspelling'
)

_ODDS = {"always": 4.0, "in context": 0.0}
# A standard word that has this many more letters around the form is merely abbreviated by it.
_ABBREVIATED = 3
# The minimum length of a misspelling, and how many times commoner its standard word must be.
_SHORTEST, _COMMONER = 6, 5
# Two words this long rarely differ in one letter by chance, so any consonant may be missing.
_LONG = 9
_FEWEST_USES = 30
# From this string similarity upwards, one label is enough to pair a form with a word.
_CLOSE = 0.7
# The speller raises the log-odds in chat by this much. The labels come from chat, so it is
# subtracted here.
_CAUTION = 2.4
# A slang form that is also a word has even odds if the raw posts have it `_EVEN` times. Its
# log-odds are capped at `_SURE`.
_EVEN, _SURE = 50, 2.0
# Above this chattiness, a dictionary word counts as only a colloquial spelling.
_SPOKEN = 3.3


def of_social_lexicon(rows: Iterable[Row]) -> list[Row]:
    return [[form, meant, use, str(_ODDS[use]), "slang"] for form, _, meant, use, _ in rows if use]


def build(
    corpora: Path, analyzer: Analyzer, words: Sequence[Row], social: Sequence[Row]
) -> list[Row]:
    """The rows of the table of forms. `words` and `social` are the rows of those two tables."""
    sources, posts = read_sources(corpora), errors.vistec(corpora, "train")
    uses = Counter({word: int(count) for word, count, *_ in words})
    rows = {row[0]: row for row in _misspellings(analyzer, sources, uses)}
    in_posts = {row[0]: int(row[-1]) for row in social}
    for form, meant, use, odds, kind in of_social_lexicon(social):
        if use == "always" and _is_word(sources, form):
            use, odds = "in context", f"{min(math.log((in_posts[form] + 1) / _EVEN), _SURE):.1f}"
        rows[form] = [form, meant, use, odds, kind]
    # VISTEC and Wisesight's labels disagree on which colloquial spellings are standard.
    vouched = Counter(e.meant[0] for _, found in errors.wisesight(corpora, "train") for e in found)
    settled = {word for word, count in vouched.items() if count > 2}
    settled |= {form for form, _, use, *_ in of_social_lexicon(social) if use == "always"}
    spoken = {word for word, _, chattiness, *_ in words if float(chattiness) > _SPOKEN}
    for form, meant, use, odds, kind in _labelled(analyzer, sources, posts):
        known_use = rows[form][2] if form in rows else None
        if form in settled or known_use == "always":
            continue
        # A form that is also a real word is corrected only in context.
        if _is_word(sources, form) and (form not in spoken or known_use == "in context"):
            use = "in context"
        # A form that is far commoner in raw posts than as a standard word keeps its odds.
        if known_use and in_posts.get(form, 0) > _COMMONER * uses[form]:
            odds = max(odds, rows[form][3], key=float)
        rows[form] = [form, meant, use, odds, kind]
    return sorted(rows.values())


def _is_word(sources: Sources, form: str) -> bool:
    """Whether LEXiTRON and ICU both list a form. The largest word list has too much slang."""
    return {"lexitron", "icu"} <= sources.lists(form)


def _labelled(
    analyzer: Analyzer, sources: Sources, posts: Iterable[errors.Labelled]
) -> Iterator[Row]:
    """Yields rows for the labelled forms. A form's odds are those of people correcting it to its
    commonest standard word."""
    uses: Counter[str] = Counter()
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for text, found in posts:
        # Each form counts once in a post.
        uses.update({token.norm for token in analyzer.analyze(text)})
        for form, meant in sorted({(text[e.start : e.end], e.meant[0]) for e in found}):
            votes[analyzer.normalize(form)][meant] += 1
    for form, ballot in votes.items():
        ((meant, times),) = ballot.most_common(1)
        is_abbreviation = re.fullmatch("[ก-ฮ]+", form) and len(meant) > len(form) + 1
        is_abbreviation = is_abbreviation or (
            form in meant and len(meant) >= len(form) + _ABBREVIATED
        )
        if form == meant or is_abbreviation or len(form) < 2 or not LETTERS.fullmatch(meant):
            continue
        is_close = SequenceMatcher(None, form, meant).ratio() >= _CLOSE and len(form) > _ABBREVIATED
        odds = math.log((times + 0.5) / (max(uses[form] - times, 0) + 0.5))
        if is_close and not sources.lists(form) and meant in sources.common:
            yield [form, meant, "always", f"{odds:.1f}", "misspelling"]
        # A single label may be one writer's typo, or the labeller's mistake.
        elif times > 1 or (is_close and not _is_word(sources, form)):
            # Odds from few labels are discounted.
            doubt = _CAUTION + 0.5 / times
            yield [form, meant, "in chat", f"{odds - doubt:.1f}", "slang"]


def _misspellings(analyzer: Analyzer, sources: Sources, uses: Counter[str]) -> Iterator[Row]:
    """Yields rows for the words that resemble a far commoner word that more dictionaries list."""

    def dictionaries(word: str) -> int:
        return len(sources.lists(word) & DICTIONARIES)

    common = (w for w, n in uses.most_common() if n >= _FEWEST_USES and dictionaries(w) > 1)
    by_rest = defaultdict(list)
    for word in common:
        for rest in _rests(word):
            by_rest[rest].append(word)
    known = {word: tags for word, _, _, tags in model_of(analyzer).words()}
    for word in sorted(filter(LETTERS.fullmatch, known.keys() | uses.keys())):
        is_name = "PROPN" in known.get(word, ()) or "names" in sources.lists(word)
        # The official spelling of a loan ends in ต, and is often the rarer.
        if len(word) < _SHORTEST or dictionaries(word) > 1 or is_name or word.endswith("ต"):
            continue
        alike = (other for rest in _rests(word) for other in by_rest.get(rest, ()))
        found = [other for other in alike if _key(other) == _key(word)]
        if len(word) >= _LONG:
            found += [
                other
                for at in range(2, len(word))
                for other in by_rest.get((word[:at], word[at:]), ())
            ]
        meant = max(found, key=uses.__getitem__, default=word)
        if uses[meant] >= _COMMONER * max(uses[word], 1) and meant != word:
            yield [word, meant, "always", str(_ODDS["always"] / 2), "misspelling"]


def _key(word: str) -> str:
    """A key shared by words that sound alike, or that differ only in the look-alikes ฎ and ฏ."""
    return thai_sound(word.replace("ฎ", "ฏ"))


def _rests(word: str) -> list[tuple[str, str]]:
    """The text before and after each consonant, except the first, on which the tone depends."""
    consonants = [at for at, letter in enumerate(word) if "ก" <= letter <= "ฮ"]
    return [(word[:at], word[at + 1 :]) for at in consonants[1:]]
