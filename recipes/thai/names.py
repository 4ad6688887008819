"""Collects Thai names and loanwords: entries of the looser lists not made up of common words."""

from pathlib import Path

from recipes.lexicon import unlabelled_analyzer
from recipes.thai.lexicon import MISTYPED, SPELLING
from recipes.thai.sources import DICTIONARIES, LETTERS, read_sources
from seamorph._internals import Entry

COLUMNS = "a name or a loan"

_LENGTHS = range(4, 15)
# A frequent word of this many letters is unlikely to occur inside a name by chance.
_TELLING = 4
# A head word, such as the โรค of โรคซาร์ส, is this frequent in the national corpus.
_HEAD = 300
# The shortest piece of a title that counts as a separate name.
_SHORTEST_PART = 3
# A shorter title that spells two other titles is just as often a single name.
_SHORTEST_PAIR = 9


def build(corpora: Path) -> list[str]:
    sources = read_sources(corpora)
    titles = sources.listed_in("wikipedia-titles") | sources.blackboard.keys()
    dictionary = set[str]().union(*map(sources.listed_in, DICTIONARIES))
    cutter = unlabelled_analyzer("th", "maximal", map(Entry, sorted(sources.common)))

    def is_opaque(string: str) -> bool:
        known = [token.text for token in cutter.analyze(string) if token.known]
        telling = [w for w in known if len(w) >= _TELLING and sources.national[w] >= _HEAD]
        is_explained = "".join(known) == string and min(sources.national[w] for w in known) >= _HEAD
        return not (telling or is_explained)

    def is_two(string: str) -> bool:
        """Whether a string is two names, or a head word and a name. The lists of titles have both,
        written without spaces."""
        for at in range(2, len(string) - _SHORTEST_PART + 1):
            first, last = string[:at], string[at:]
            is_head = first in dictionary and sources.national[first] >= _HEAD
            is_name = at >= _SHORTEST_PART and len(string) >= _SHORTEST_PAIR and first in titles
            if (is_head or is_name) and (last in titles or last in dictionary):
                return True
        return False

    def is_sound(string: str) -> bool:
        is_spelled = LETTERS.fullmatch(string) and SPELLING.fullmatch(string)
        return len(string) in _LENGTHS and bool(is_spelled) and not MISTYPED.search(string)

    loose = filter(is_sound, titles | sources.listed_in("volubilis"))
    names = {string for string in loose if is_opaque(string) and not is_two(string)}
    return sorted((names | set(filter(is_sound, sources.listed_in("names")))) - dictionary)
