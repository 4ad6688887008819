"""The teacher's step, and those of the small networks. They need the dependency group `teacher`."""

import random
from functools import partial

from recipes.entities import labelled, mixture, taught
from recipes.entities.examples import Scored
from recipes.entities.labelled import Named
from recipes.entities.swaps import Swapper
from recipes.steps import DATA, Job, Step
from seamorph import Analyzer
from seamorph._internals import LANGUAGES

# For each language that the teacher serves: how many stretches of raw text it labels.
_TAUGHT = {"th": 6000}
_OFFSETS = "lexicons/vi/entities-offsets.tsv"
_WRITTEN, _MODEL = "lexicons/{}/entities-written.txt", f"{DATA}/{{}}.model"


def _inputs(lang: str) -> list[str]:
    return [_MODEL.format(lang), _WRITTEN.format(lang), *[_OFFSETS] * (lang == "vi")]


def _labels(lang: str) -> list[str]:
    return [taught.FILE.format(lang)] * (lang in _TAUGHT)


def named(job: Job, lang: str) -> tuple[list[Named], list[Named]]:
    """The labelled lines that the teacher learns from, and those that it is checked on."""
    written = labelled.written(job.rows(_WRITTEN.format(lang)))
    if lang == "vi":
        return labelled.held_out([*labelled.by_offsets(job.corpora, job.rows(_OFFSETS)), *written])
    (kept, apart), part = labelled.held_out(written), partial(labelled.thai, job.corpora)
    return [*part("train"), *part("nested"), *kept], [*part("dev"), *apart]


def _teach(job: Job) -> None:
    from recipes.entities.teaching import teach

    for lang, most in _TAUGHT.items():
        analyzer = Analyzer(job.path(_MODEL.format(lang)))
        written = labelled.written(job.rows(_WRITTEN.format(lang)))
        lines = teach(job.corpora, analyzer, *named(job, lang), written, most, job.seed)
        job.write(taught.FILE.format(lang), taught.pack(lines))


def _train(lang: str, job: Job) -> None:
    from recipes.entities import student

    model, rng = job.path(_MODEL.format(lang)), random.Random(job.seed)
    analyzers = Analyzer(model), Analyzer(model, "maximal")
    sure = [Scored.of(analyzers[0], line) for part in named(job, lang) for line in part]
    raw = [
        Scored(one.cut, one.names) for file in _labels(lang) for one in taught.read(job.path(file))
    ]
    swap = Swapper(job.corpora, lang, (line.named() for line in (*sure, *raw)), rng)
    epoch = partial(mixture.epoch, analyzers, sure, raw, swap, rng)
    job.write(f"{DATA}/{lang}.entities", student.train(lang, epoch, student.Settings(), job.seed))


TEACHER = Step(
    "teacher",
    _teach,
    [name for lang in _TAUGHT for name in _inputs(lang)],
    list(map(taught.FILE.format, _TAUGHT)),
    optional=True,
)
STEPS = [
    Step(
        f"{lang}-entities",
        partial(_train, lang),
        [*_inputs(lang), *_labels(lang)],
        [f"{DATA}/{lang}.entities"],
    )
    for lang in LANGUAGES
]
