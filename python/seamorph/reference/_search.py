"""Scores every span of a line, and finds the best path by Viterbi search."""

from itertools import pairwise

from seamorph.reference._line import Language, Line
from seamorph.reference._model import WIDTH, Model
from seamorph.reference._text import Unit

_BEHIND = 2
_MAX_CUT = 511
_GATE = 230


def best_path(model: Model, language: Language, units: list[Unit]) -> list[tuple[int, int]]:
    """The start and end of each word, in units."""
    line, longest = Line(units, [model.unit_id(unit.key) for unit in units], set()), []
    for start in range(len(units)):
        steps = list(model.walk(line.ids[start : start + WIDTH]))
        line.known.update((start, end) for end, (_, known) in enumerate(steps, start + 1) if known)
        longest.append(steps[-1][0] if steps else model.empty_entry)
    settled = language.settle(model, line)
    for word in settled:
        units[word.start].hard = units[word.stop].hard = True
    spans, cuts = _scores(model, language, line, longest)
    # For each boundary: the score of the best path to it, and where that path's last word starts.
    best, wall = [(0, 0)], 0
    for last, unit in enumerate(units):
        wall = last if unit.hard else max(wall, last + 1 - WIDTH)
        starts = range(wall, last + 1)
        scores = [best[start][0] + cuts[start] + spans[start][last - start] for start in starts]
        # On a tie, the longest word wins.
        best.append((max(scores), wall + scores.index(max(scores))))
    path = [len(units)]
    while path[-1]:
        path.append(best[path[-1]][1])
    inside = {cut for word in settled for cut in word[1:]}
    return list(pairwise(sorted(set(path) - inside)))


def _scores(
    model: Model, language: Language, line: Line, longest: list[int]
) -> tuple[list[list[int]], list[int]]:
    """Returns each unit's span scores, by length, and the score of a boundary before each unit."""
    units = line.units
    is_second_style = bool(model.gate) and sum(model.gate[entry] for entry in longest) > _GATE
    entries, windows, rules = model.styles[is_second_style]

    # The entry of the longest match holds the summed weights of all shorter ones too.
    spans = []
    cuts = [0] * (len(units) + WIDTH)
    shapes = [0, 0, *(unit.shape for unit in units), 0]
    for start, entry in enumerate(longest):
        row = entries[2 * WIDTH * entry : 2 * WIDTH * (entry + 1)]
        spans.append(list(row[:WIDTH]))
        for place, weight in enumerate(row[WIDTH:], start - _BEHIND):
            cuts[max(place, 0)] += weight
        a, b, c, d = shapes[start : start + 4]
        cuts[start] += windows[a << 12 | b << 8 | c << 4 | d]

    for start, end, rule, stem in language.propose(model, line):
        lane = end - start - 1
        score = entries[2 * WIDTH * stem[0] + stem[1] - 1] if stem else spans[start][lane]
        index = (rule * 2 + ((start, end) in line.known)) * WIDTH + (0 if stem else min(lane, 4))
        spans[start][lane] = min(max(score + rules[index], -128), 127)
    return spans, [min(max(cut, -_MAX_CUT), _MAX_CUT) for cut in cuts]
