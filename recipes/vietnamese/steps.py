"""The steps that rebuild the Vietnamese tables and model."""

import random

from recipes import compounds, long_words, speller, unjudged
from recipes import usage as counts
from recipes.components import Model
from recipes.corpora import rows
from recipes.entities import steps as entities
from recipes.lexicon import COLUMNS
from recipes.steps import DATA, Job, Steps, shipped
from recipes.vietnamese import lexicon, ngrams, segmenter, topics, usage
from seamorph import Analyzer
from seamorph._internals import Entry, analyzer_of, pack_speller, read_lexicon, with_sections

LEXICON = "lexicons/vi/lexicon.tsv"
JUDGED = compounds.tables("vi")
CHAT = "lexicons/vi/chat-practical.txt", "lexicons/vi/chat-social.txt"
WORDS = "lexicons/vi/words.tsv"
FORMS = "lexicons/vi/forms.tsv"
WEIGHTS = "lexicons/vi/weights.tsv"
TOPICS = "build/vi-without-topics.ngrams"
SPELLER = f"{DATA}/vi.speller"

MODEL = Model("vi", network=("wfst.network",), ngrams=("ngrams.",), long=("long.",))
SEGMENTER, NETWORK, NGRAMS, LONG = map(MODEL.component, ("segmenter", "network", "ngrams", "long"))

STEPS = Steps([MODEL.unpacking()])


def _messages(job: Job) -> list[str]:
    return [line for name in CHAT for line, *_ in rows(job.path(name))]


@STEPS.add("vi-lexicon", writes=[LEXICON, shipped(LEXICON)])
def _lexicon(job: Job) -> None:
    job.write_table(LEXICON, COLUMNS, map(Entry.line, lexicon.build(job.corpora)))


@STEPS.add(
    "vi-segmenter", reads=[LEXICON, FORMS, *JUDGED, *entities.labels("vi")], writes=[SEGMENTER]
)
def _segmenter(job: Job) -> None:
    _, taught = entities.all_labels(job, "vi")
    model = segmenter.build(job.corpora, job.path(LEXICON), taught, job.rows(FORMS), job.seed)
    MODEL.write_component(job, SEGMENTER, model)


@STEPS.add("vi-network", reads=[SEGMENTER, LEXICON], writes=[NETWORK])
def _network(job: Job) -> None:
    model = segmenter.with_network(job.read(SEGMENTER), job.corpora, job.path(LEXICON), job.seed)
    MODEL.write_component(job, NETWORK, model)


@STEPS.add("vi-ngrams", reads=CHAT, writes=[NGRAMS])
def _ngrams(job: Job) -> None:
    MODEL.write_component(job, NGRAMS, ngrams.build(job.corpora, _messages(job)))


@STEPS.add("vi-long", reads=[SEGMENTER, *JUDGED], writes=[LONG])
def _long(job: Job) -> None:
    MODEL.write_component(
        job, LONG, long_words.vietnamese(job.corpora, Analyzer(job.path(SEGMENTER)))
    )


STEPS.extend([MODEL.assembling(), unjudged.step("vi", MODEL.file)])


@STEPS.add("vi-tables", reads=[MODEL.file, *CHAT], writes=[WORDS])
def _tables(job: Job) -> None:
    analyzer = Analyzer(job.path(MODEL.file))
    job.write_table(WORDS, counts.WORDS, usage.build(job.corpora, analyzer, _messages(job)))


@STEPS.add("vi-topics", reads=CHAT, writes=[TOPICS])
def _topics(job: Job) -> None:
    job.write(TOPICS, ngrams.build(job.corpora, _messages(job), topics.is_held_out))


@STEPS.add("vi-weights", reads=[MODEL.file, TOPICS, LEXICON, WORDS, FORMS], writes=[WEIGHTS])
def _weights(job: Job) -> None:
    """Fits the weights with a language model that lacks whole topics, as it will lack a user's."""
    analyzer = analyzer_of(with_sections(job.read(MODEL.file), job.read(TOPICS), "ngrams."))
    entries, strange = read_lexicon(job.path(LEXICON)), topics.paragraphs(job.corpora, "fitted")
    sources = speller.vietnamese_sources(job.corpora, analyzer, strange, random.Random(job.seed))
    lines = speller.weights(analyzer, entries, sources, job.rows(WORDS), [], job.rows(FORMS))
    job.write_table(WEIGHTS, speller.COLUMNS, lines)


@STEPS.add("vi-speller", reads=[WORDS, FORMS, WEIGHTS], writes=[SPELLER])
def _speller(job: Job) -> None:
    job.write_gzipped(
        SPELLER, pack_speller("vi", job.rows(WORDS), [], job.rows(FORMS), job.rows(WEIGHTS))
    )
