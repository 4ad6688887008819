"""Brings labelled Thai sentences to the project's standard. These labels are derived by rule."""

from collections.abc import Iterator

from recipes.thai.standard import NOMINALISERS, Standard, runs, stands_apart
from recipes.thai.treebank import Heads
from seamorph._internals import Sentence, Word


def relabel(standard: Standard, sentence: Sentence, heads: Heads | None = None) -> Sentence:
    """The sentence with the parts of each word joined and each phrase split. `heads` has its
    dependency arcs, if any."""
    text, words = sentence
    relabelled: list[Word] = []
    first = 0
    while first < len(words):
        joinable = (
            last
            for last, string in runs(sentence, first)
            if standard.is_word(string)
            and not _is_two_words(standard, sentence, heads, first, last)
        )
        last = max(joinable, default=first)
        if last == first:
            relabelled += _cut(standard, text, words[first])
        else:
            string = text[words[first].start : words[last].end]
            tag = words[first].tag and standard.judged_words.get(string)
            if heads:
                tag = _joined_tag(standard, sentence, heads, first, last)
            relabelled.append(Word(words[first].start, words[last].end, tag))
        first = last + 1
    return Sentence(text, relabelled)


def _is_two_words(
    standard: Standard, sentence: Sentence, heads: Heads | None, first: int, last: int
) -> bool:
    """Whether a run that spells a word is separate words in this sentence. Without arcs, an
    ambiguous run stays split."""
    text, words = sentence
    string = text[words[first].start : words[last].end]
    if heads:
        return stands_apart(sentence, heads, first, last) and not standard.is_function_word(string)
    return standard.is_ambiguous(string) or text[slice(*words[last][:2])] in NOMINALISERS


def _joined_tag(
    standard: Standard, sentence: Sentence, heads: Heads, first: int, last: int
) -> str | None:
    """The tag of the run's head, unless the treebank or WordNet know the word by other tags."""
    text, words = sentence
    string = text[words[first].start : words[last].end]
    head = next(n for n in range(first, last + 1) if not first <= heads[n] <= last)
    tag, seen, listed = words[head].tag, standard.tags(string), standard.sources.tags(string)
    if seen:
        return tag if tag in seen else standard.usual_tag(string)
    if (judged := standard.judged_words.get(string)) in ("NOUN", "PROPN"):
        return judged
    # WordNet has only open classes, and calls a Thai stative verb an adjective.
    is_contradicted = tag in ("NOUN", "VERB") and listed and listed <= {"NOUN", "VERB"} - {tag}
    return min(listed) if is_contradicted else tag


def _cut(standard: Standard, text: str, word: Word) -> Iterator[Word]:
    start, end, tag = word
    if tag == "PROPN" or not standard.is_phrase(text[start:end]):
        yield word
        return
    before = ""
    for part in standard.parts(text[start:end]):
        own = "VERB" if before in NOMINALISERS else standard.usual_tag(part) or tag
        yield Word(start, start + len(part), tag and own)
        start, before = start + len(part), part
