"""Trains the teacher, and has it label raw text."""

import random
from collections.abc import Sequence
from pathlib import Path

from recipes.entities.labelled import Named
from recipes.entities.lessons import Lesson, lessons, treebank
from recipes.entities.sample import sample
from recipes.entities.taught import TAGS, Taught, sure_tags
from recipes.entities.teacher import Teacher
from recipes.entities.words import CLASSES, Cut
from seamorph import Analyzer


def teach(
    corpora: Path,
    analyzer: Analyzer,
    named: Sequence[Named],
    held_out: Sequence[Named],
    written: Sequence[Named],
    seed: int,
) -> list[Taught]:
    """Trains the teacher, and returns its labels for a sample of raw text. The treebank and the
    `written` lines are the examples of news that guide the sampling."""
    tagged, tagged_apart = treebank(corpora, analyzer.lang)
    learnt = list(lessons(analyzer, tagged, named))
    teacher = Teacher({"names": CLASSES, "tags": len(TAGS)}, seed)
    teacher.fit([lesson.words for lesson in learnt], [lesson.labels for lesson in learnt])
    _report(teacher, list(lessons(analyzer, tagged_apart, held_out)))
    news = [*(sentence.text for sentence in tagged), *(line.text for line in written)]
    raw = sample(corpora, analyzer, news, random.Random(seed))
    scores = teacher.predict([cut.spelled() for _, cut in raw])
    return [
        Taught(*line, own["names"], sure_tags(own["tags"]))
        for line, own in zip(raw, scores, strict=True)
    ]


def _report(teacher: Teacher, held_out: Sequence[Lesson]) -> None:
    right_names = names = right_tags = tags = 0
    for (words, labels), found in zip(
        held_out, teacher.predict([lesson.words for lesson in held_out]), strict=True
    ):
        if "names" in labels:
            places = Cut("", [(n, n + 1) for n in range(len(words))])
            both = labels["names"], found["names"].argmax(1).tolist()
            gold, got = (set(places.names(classes)) for classes in both)
            right_names, names = right_names + 2 * len(gold & got), names + len(gold) + len(got)
        if "tags" in labels:
            right_tags += int((found["tags"].argmax(1) == labels["tags"]).sum())
            tags += len(words)
    print(f"teacher, held out: names F1 {right_names / names:.1%}, tags {right_tags / tags:.1%}")
