"""The steps that rebuild the Thai tables and models."""

import gzip
import random
from functools import partial

from recipes import compounds, long_words, speller, unjudged
from recipes import usage as counts
from recipes.components import Model
from recipes.corpora import raw_lines
from recipes.entities import steps as entities
from recipes.lexicon import COLUMNS
from recipes.steps import DATA, Job, Steps, shipped
from recipes.thai import (
    forms,
    lexicon,
    names,
    non_commercial,
    readings,
    rules,
    segmenter,
    sentences,
    social,
    usage,
    vowel,
)
from recipes.thai.relabel import relabel
from recipes.training import seeded
from seamorph import Analyzer
from seamorph._internals import (
    Entry,
    analyzer_of,
    knows,
    pack_speller,
    read_lexicon,
    read_lines,
    train,
)

LEXICON = "lexicons/th/lexicon.tsv"
JUDGED = compounds.tables("th")
NAMES = "lexicons/th/names.tsv"
SEEDS = "lexicons/th/social-seeds.tsv"
SOCIAL = "lexicons/th/social.tsv"
WORDS = "lexicons/th/words.tsv"
STRENGTHS = "lexicons/th/strengths.tsv"
PREFERENCES = "lexicons/th/preferences.tsv"
MATRIX = "lexicons/th/matrix.tsv"
FORMS = "lexicons/th/forms.tsv"
WEIGHTS = "lexicons/th/weights.tsv"
SPELLER, READINGS = f"{DATA}/th.speller", f"{DATA}/th.readings"
BEST, ORCHID = "models/th-best.model", "models/th-orchid.model"

MODEL = Model("th", vowel=("syllables", "vowel."), sentences=("sentences.",), long=("long.",))
SEGMENTER, VOWEL, SENTENCES, LONG = map(
    MODEL.component, ("segmenter", "vowel", "sentences", "long")
)

STEPS = Steps([MODEL.unpacking()])


def _entries(job: Job) -> list[Entry]:
    return lexicon.read_with_social(job.path(LEXICON), job.path(SOCIAL))


@STEPS.add("th-lexicon", writes=[LEXICON, shipped(LEXICON)])
def _lexicon(job: Job) -> None:
    job.write_table(LEXICON, COLUMNS, map(Entry.line, lexicon.build(job.corpora)))


@STEPS.add("th-names", writes=[NAMES])
def _names(job: Job) -> None:
    job.write_table(NAMES, names.COLUMNS, names.build(job.corpora))


@STEPS.add("th-social", reads=[LEXICON, SEEDS], writes=[SOCIAL])
def _social(job: Job) -> None:
    entries, labelled = read_lexicon(job.path(LEXICON)), segmenter.material(job.corpora).corpora
    analyzer = analyzer_of(train(seeded(segmenter.QUICK, job.seed), labelled, entries))
    lines = social.build(job.corpora, analyzer, entries, job.rows(SEEDS))
    job.write_table(SOCIAL, social.COLUMNS, lines)


@STEPS.add(
    "th-segmenter",
    reads=[LEXICON, SOCIAL, NAMES, *JUDGED, *entities.labels("th")],
    writes=[SEGMENTER],
)
def _segmenter(job: Job) -> None:
    rare = [name for name, *_ in job.rows(NAMES)]
    named, taught = entities.all_labels(job, "th")
    slang = forms.of_social_lexicon(job.rows(SOCIAL))
    model = segmenter.build(job.corpora, _entries(job), rare, named, taught, slang, job.seed)
    MODEL.write_component(job, SEGMENTER, model)


@STEPS.add("th-vowel", reads=[SEGMENTER], writes=[VOWEL])
def _vowel(job: Job) -> None:
    syllables = read_lines(job.corpora / "th/wordlists/syllables.txt.gz")
    labelled = (s for corpus in segmenter.material(job.corpora).corpora for s in corpus.sentences)
    MODEL.write_component(job, VOWEL, vowel.build(job.read(SEGMENTER), syllables, labelled))


@STEPS.add("th-sentences", reads=[SEGMENTER], writes=[SENTENCES])
def _sentences(job: Job) -> None:
    analyzer = Analyzer(job.path(SEGMENTER))
    MODEL.write_component(job, SENTENCES, sentences.build(job.corpora, analyzer, job.seed))


@STEPS.add("th-long", reads=[SEGMENTER, *JUDGED], writes=[LONG])
def _long(job: Job) -> None:
    MODEL.write_component(job, LONG, long_words.thai(job.corpora, Analyzer(job.path(SEGMENTER))))


STEPS.extend([MODEL.assembling(), unjudged.step("th", MODEL.file)])

_TABLES = WORDS, PREFERENCES, MATRIX


@STEPS.add(
    "th-tables", reads=[MODEL.file, SOCIAL], writes=[STRENGTHS, *_TABLES, *map(shipped, _TABLES)]
)
def _tables(job: Job) -> None:
    """Makes all four tables in one step, since they count the same tagged text."""
    corpora, analyzer = job.corpora, Analyzer(job.path(MODEL.file))
    news, chat = (
        list(usage.tagged(analyzer, raw_lines(corpora, "th", name))) for name in ("news", "social")
    )
    lines = enumerate(raw_lines(corpora, "th", "everyday"))
    everyday = list(usage.tagged(analyzer, (line for n, line in lines if n % speller.HELD_OUT)))
    standard, trees = segmenter.material(corpora).standard, segmenter.trees(corpora, "train")
    prose = [relabel(standard, *tree) for tree in trees]
    treebank = list(usage.labelled(analyzer, prose))
    slang = {row[0]: (row[2], row[3]) for row in job.rows(SOCIAL) if row[2]}
    words, strengths = usage.build(
        corpora, analyzer, (news, chat, everyday, treebank), zip(trees, prose, strict=True), slang
    )
    job.write_table(WORDS, counts.WORDS, words)
    job.write_table(STRENGTHS, counts.STRENGTHS, strengths)
    sources = [(news, 1), (treebank, usage.TREEBANK)]
    preferences = rules.preferences(sources, partial(knows, analyzer))
    job.write_table(PREFERENCES, rules.PREFERENCES, preferences)
    # News is subsampled: its tags are the tagger's own, and would outweigh those of the treebank.
    sources = [(news[::20], 1), (chat, 1), (treebank, usage.TREEBANK)]
    job.write_table(MATRIX, rules.MATRIX, rules.matrix(sources))


@STEPS.add("th-forms", reads=[MODEL.file, WORDS, SOCIAL], writes=[FORMS, shipped(FORMS)])
def _forms(job: Job) -> None:
    analyzer = Analyzer(job.path(MODEL.file))
    rows = forms.build(job.corpora, analyzer, job.rows(WORDS), job.rows(SOCIAL))
    job.write_table(FORMS, forms.COLUMNS, map("\t".join, rows))


# The weights are shipped as a table too, since `refine` packs a speller from the user's tables.
@STEPS.add(
    "th-weights",
    reads=[MODEL.file, LEXICON, WORDS, STRENGTHS, SOCIAL],
    writes=[WEIGHTS, shipped(WEIGHTS)],
)
def _weights(job: Job) -> None:
    analyzer, entries = Analyzer(job.path(MODEL.file)), read_lexicon(job.path(LEXICON))
    sources = speller.thai_sources(job.corpora, analyzer, random.Random(job.seed))
    # The table of forms is left out, since it comes from the posts that the weights are fitted on.
    tables = job.rows(WORDS), job.rows(STRENGTHS), forms.of_social_lexicon(job.rows(SOCIAL))
    job.write_table(WEIGHTS, speller.COLUMNS, speller.weights(analyzer, entries, sources, *tables))


@STEPS.add("th-speller", reads=[WORDS, STRENGTHS, FORMS, WEIGHTS], writes=[SPELLER])
def _speller(job: Job) -> None:
    job.write_gzipped(
        SPELLER, pack_speller("th", *map(job.rows, (WORDS, STRENGTHS, FORMS, WEIGHTS)))
    )


@STEPS.add("th-readings", reads=[MODEL.file], writes=[READINGS])
def _readings(job: Job) -> None:
    job.write_gzipped(
        READINGS, readings.build(job.corpora, Analyzer(job.path(MODEL.file)), job.seed)
    )


@STEPS.add("th-best", reads=[LEXICON, SOCIAL], writes=[BEST])
def _best(job: Job) -> None:
    model = non_commercial.best(job.corpora, _entries(job), seeded(non_commercial.BEST, job.seed))
    job.write(BEST, gzip.compress(model, 6, mtime=0))


@STEPS.add("th-orchid", reads=[LEXICON, SOCIAL], writes=[ORCHID])
def _orchid(job: Job) -> None:
    recipe = seeded(non_commercial.ORCHID, job.seed)
    model = non_commercial.orchid(job.corpora, _entries(job), recipe)
    job.write(ORCHID, gzip.compress(model, 6, mtime=0))
