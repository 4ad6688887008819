"""The steps that rebuild every table and model, each from the corpora and the steps before it."""

import gzip
from collections.abc import Callable, Iterable
from pathlib import Path

from lexicons import errors, forms, latin, names, rules, social, thai, usage, vietnamese
from lexicons.relabel import relabel
from lexicons.sources import read_sources
from models import recipes, sentences, speller
from models import thai as thai_model
from models import vietnamese as vietnamese_model
from seamorph import Analyzer, _core, _models
from seamorph._io.reader import read_lines
from seamorph._io.wordlist import read_table
from seamorph._io.writer import whole_file
from seamorph._speller import pack
from seamorph._training.lexicon import read_lexicon
from seamorph._training.trainer import train

LEXICONS = recipes.ROOT / "lexicons"
DATA = recipes.ROOT / "python" / "seamorph" / "data"
_CREDIT = "# Computed by `python -m models`. NOTICE names the sources and their licences."
_LEXICON_COLUMNS = "word; frequency; tags; cluster; traits"


def _write(path: Path, data: bytes) -> None:
    with whole_file(path) as file:
        file.write(data)
    print(f"{path.relative_to(recipes.ROOT)}: {len(data) / 1e6:.1f} MB", flush=True)


def _write_table(name: str, columns: str, lines: Iterable[str], shipped: bool = True) -> None:
    """Writes a table such as `th/matrix.tsv`, and the package's copy of it."""
    text = "\n".join([_CREDIT, f"# Columns: {columns}.", *lines, ""]).encode()
    _write(LEXICONS / name, text)
    if shipped:
        _write(DATA / f"{name.replace('/', '.')}.gz", gzip.compress(text, mtime=0))


def _latin(corpora: Path) -> None:
    _write(LEXICONS / "latin-doubles.txt", "\n".join([_CREDIT, *latin.build(corpora), ""]).encode())


def _lexicon(lang: str, corpora: Path) -> None:
    entries = {"th": thai, "vi": vietnamese}[lang].build(corpora)
    _write_table(f"{lang}/lexicon.tsv", _LEXICON_COLUMNS, (entry.line() for entry in entries))


def _social(corpora: Path) -> None:
    entries = read_lexicon(LEXICONS / "th/lexicon.tsv")
    labelled = thai_model.material(corpora).corpora
    analyzer = recipes.analyzer(train(thai_model.QUICK, labelled, entries))
    _write_table(
        "th/social.tsv", social.COLUMNS, social.build(corpora, analyzer, entries), shipped=False
    )


def _thai_tables(corpora: Path) -> None:
    analyzer = Analyzer("th")
    news, chat = (
        list(usage.tagged(analyzer, read_lines(corpora / f"th/raw/{name}.txt.gz")))
        for name in ("news", "social")
    )
    lines = enumerate(recipes.raw_lines(corpora, "th", "everyday"))
    everyday = list(usage.tagged(analyzer, (line for n, line in lines if n % speller.HELD_OUT)))
    standard = thai_model.material(corpora).standard
    trees = thai_model.trees(corpora, "train")
    prose = [relabel(standard, *tree) for tree in trees]
    treebank = list(usage.labelled(analyzer, prose))
    slang = {
        row[0]: (row[2], row[3]) for _, row in read_table(LEXICONS / "th/social.tsv") if row[2]
    }
    words, strengths = usage.thai(
        corpora, analyzer, (news, chat, everyday, treebank), zip(trees, prose, strict=True), slang
    )
    _write_table("th/words.tsv", usage.WORDS, words)
    _write_table("th/strengths.tsv", usage.STRENGTHS, strengths)
    sources = [(news, 1), (treebank, usage.TREEBANK)]
    _write_table(
        "th/preferences.tsv", rules.PREFERENCES, rules.preferences(sources, analyzer._knows)
    )
    # The tagger's habits would drown the treebank's, and news has few kinds of line.
    sources = [(news[::20], 1), (chat, 1), (treebank, usage.TREEBANK)]
    _write_table("th/matrix.tsv", rules.MATRIX, rules.matrix(sources))


def _thai_forms(corpora: Path) -> None:
    posts = list(errors.vistec(corpora, "train"))
    rows = forms.build(corpora, Analyzer("th"), read_sources(corpora), posts)
    _write_table("th/forms.tsv", forms.COLUMNS, map("\t".join, rows))


def _vietnamese_tables(corpora: Path) -> None:
    words = usage.vietnamese(corpora, Analyzer("vi"))
    _write_table("vi/words.tsv", usage.WORDS, words, shipped=False)


def _speller(lang: str, corpora: Path) -> None:
    def table(name: str) -> list[list[str]]:
        path = LEXICONS / lang / f"{name}.tsv"
        return [row for _, row in read_table(path)] if path.exists() else []

    counted, listed = (table("words"), table("strengths")), table("forms")
    # The Thai forms have learnt from the very posts that the weights are fitted on.
    unseen = forms.of_social_lexicon() if lang == "th" else listed
    unfitted = _core.Speller(pack(lang, *counted, unseen, speller.UNFITTED), _models.shipped(lang))
    weights = speller.weights(unfitted, lang, speller.sources(corpora, lang))
    # `refine` packs the Thai tables again if it is given others.
    _write_table(f"{lang}/weights.tsv", speller.COLUMNS, map("\t".join, weights), lang == "th")
    _write(DATA / f"{lang}.speller", pack(lang, *counted, listed, weights))


def _write_other(name: str, model: bytes) -> None:
    _write(recipes.ROOT / "models" / f"{name}.model", gzip.compress(model, 6, mtime=0))


# The shipped models are mapped into memory, so they stay uncompressed.
STEPS: dict[str, Callable[[Path], None]] = {
    "latin": _latin,
    "th-lexicon": lambda corpora: _lexicon("th", corpora),
    "th-names": lambda corpora: _write_table(
        "th/names.tsv", names.COLUMNS, names.build(corpora), shipped=False
    ),
    "th-social": _social,
    "th": lambda corpora: _write(DATA / "th.model", thai_model.build(corpora)),
    "th-sentences": lambda corpora: _write(DATA / "th.model", sentences.build(corpora)),
    "th-tables": _thai_tables,
    "th-forms": _thai_forms,
    "th-speller": lambda corpora: _speller("th", corpora),
    "vi-lexicon": lambda corpora: _lexicon("vi", corpora),
    "vi": lambda corpora: _write(DATA / "vi.model", vietnamese_model.build(corpora)),
    "vi-tables": _vietnamese_tables,
    "vi-speller": lambda corpora: _speller("vi", corpora),
    "th-best": lambda corpora: _write_other("th-best", recipes.best(corpora)),
    "th-orchid": lambda corpora: _write_other("th-orchid", recipes.orchid(corpora)),
}
