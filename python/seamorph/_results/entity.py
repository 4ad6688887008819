"""The result of `entities`, and its conversion to IOB labels."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise


@dataclass(frozen=True, slots=True)
class Entity:
    """A named entity, or an expression such as a date or a telephone number.

    Attributes:
        text: The exact slice `source[start:end]`.
        start: The offset of the first character.
        end: The offset after the last character.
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
    """Yields, for each token's span, the index of the first entity that overlaps it, or None."""
    number = 0
    for start, end in tokens:
        while number < len(entities) and entities[number].end <= start:
            number += 1
        yield number if number < len(entities) and entities[number].start < end else None


def iob(
    entities: Sequence[Entity], tokens: Iterable[tuple[int, int]], labels: Mapping[str, str]
) -> list[str]:
    """Returns each token's IOB label. Entities whose kind is not in `labels` are ignored."""
    kept = [entity for entity in entities if entity.kind in labels]
    return [
        "O" if own is None else f"{'I' if own == before else 'B'}-{labels[kept[own].kind]}"
        for before, own in pairwise([None, *_owners(kept, tokens)])
    ]
