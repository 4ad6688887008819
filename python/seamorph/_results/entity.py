"""What `entities` returns."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise


@dataclass(frozen=True, slots=True)
class Entity:
    """A name, a date, a telephone number or the like.

    Attributes:
        text: What is written, `source[start:end]`.
        start: Its first offset.
        end: The offset after it.
        kind: One of person, place, organization, date, time, money, phone, id, email, url and
            hashtag.

    >>> seamorph.entities("โทร 081 000 5555")
    [Entity(text='081 000 5555', start=4, end=16, kind='phone')]
    """

    __module__ = "seamorph"

    text: str
    start: int
    end: int
    kind: str


def _owners(entities: Sequence[Entity], tokens: Iterable[tuple[int, int]]) -> Iterator[int | None]:
    """For the start and end of each token, the number of the first entity that it overlaps."""
    number = 0
    for start, end in tokens:
        while number < len(entities) and entities[number].end <= start:
            number += 1
        yield number if number < len(entities) and entities[number].start < end else None


def iob(
    entities: Sequence[Entity], tokens: Iterable[tuple[int, int]], labels: Mapping[str, str]
) -> list[str]:
    """For each token `O`, or `B-` or `I-` and the label of its kind. Other kinds are left out."""
    kept = [entity for entity in entities if entity.kind in labels]
    return [
        "O" if own is None else f"{'I' if own == before else 'B'}-{labels[kept[own].kind]}"
        for before, own in pairwise([None, *_owners(kept, tokens)])
    ]
