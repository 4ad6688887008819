"""The steps of the teacher and of the small networks. They need the dependency group `teacher`."""

import random
from functools import partial

from recipes.entities import labelled, mixture, taught
from recipes.entities.examples import Scored
from recipes.entities.labelled import Named
from recipes.entities.swaps import Swapper
from recipes.entities.taught import Taught
from recipes.steps import DATA, Job, Step
from seamorph import Analyzer
from seamorph._internals import LANGUAGES

_OFFSETS = "lexicons/vi/entities-offsets.tsv"
_WRITTEN, _EVERYDAY = "lexicons/{}/entities-written.txt", "lexicons/{}/entities-everyday.txt"
_MODEL = f"{DATA}/{{}}.model"


def _tables(lang: str) -> list[str]:
    return [_WRITTEN.format(lang), _EVERYDAY.format(lang), *[_OFFSETS] * (lang == "vi")]


def labels(lang: str) -> list[str]:
    """The files that `all_labels` reads."""
    return [*_tables(lang), taught.FILE.format(lang)]


def all_labels(job: Job, lang: str) -> tuple[list[Named], list[Taught]]:
    """All the labelled lines, and the raw text that the teacher has labelled."""
    learnt, held_out = named(job, lang)
    return learnt + held_out, taught.read(job.path(taught.FILE.format(lang)), job.corpora, lang)


def named(job: Job, lang: str) -> tuple[list[Named], list[Named]]:
    """The labelled lines that the teacher learns from, and those that it is checked on."""
    written = labelled.written(job.rows(_WRITTEN.format(lang)) + job.rows(_EVERYDAY.format(lang)))
    if lang == "vi":
        return labelled.held_out([*labelled.by_offsets(job.corpora, job.rows(_OFFSETS)), *written])
    (kept, apart), part = labelled.held_out(written), partial(labelled.thai, job.corpora)
    return [*part("train"), *part("nested"), *kept], [*part("dev"), *apart]


def _teach(lang: str, job: Job) -> None:
    from recipes.entities.teaching import teach

    analyzer = Analyzer(job.path(_MODEL.format(lang)))
    news = labelled.written(job.rows(_WRITTEN.format(lang)))
    lines = teach(job.corpora, analyzer, *named(job, lang), news, job.seed)
    job.write(taught.FILE.format(lang), taught.pack(lines))


def _train(lang: str, job: Job) -> None:
    from recipes.entities import student

    model, rng = job.path(_MODEL.format(lang)), random.Random(job.seed)
    analyzers = Analyzer(model), Analyzer(model, "maximal")
    lines, of_teacher = all_labels(job, lang)
    sure = [Scored.of(analyzers[0], line) for line in lines]
    raw = [Scored(one.cut, one.names) for one in of_teacher]
    swap = Swapper(job.corpora, lang, (line.named() for line in (*sure, *raw)), rng)
    epoch = partial(mixture.epoch, analyzers, sure, raw, swap, rng)
    network = student.train(lang, epoch, student.Settings(), job.seed)
    job.write_gzipped(f"{DATA}/{lang}.entities", network)


TEACHERS = [
    Step(
        f"{lang}-teacher",
        partial(_teach, lang),
        [_MODEL.format(lang), *_tables(lang)],
        [taught.FILE.format(lang)],
        optional=True,
    )
    for lang in LANGUAGES
]
STEPS = [
    Step(
        f"{lang}-entities",
        partial(_train, lang),
        [_MODEL.format(lang), *labels(lang)],
        [f"{DATA}/{lang}.entities"],
    )
    for lang in LANGUAGES
]
