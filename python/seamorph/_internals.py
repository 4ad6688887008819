"""All that `recipes/`, `experiments/` and `benches/` may use of the package beyond its interface.

The package itself never imports this module, and nothing in it is promised to users.
"""

import tempfile
from pathlib import Path
from typing import Any

from seamorph import _core as core
from seamorph._analyzer import Analyzer
from seamorph._analyzer.models import LANGUAGES
from seamorph._analyzer.options import METHODS
from seamorph._core import is_syllable, thai_sound
from seamorph._files.corpora.formats import read_corpus
from seamorph._files.corpora.orchid import read_orchid_tokens
from seamorph._files.corpora.sentence import Sentence, Word
from seamorph._files.text.reader import read_lines
from seamorph._files.text.writer import whole_file
from seamorph._files.wordlists.words import read_table
from seamorph._languages import language
from seamorph._languages.thai.noise import repeat_length
from seamorph._languages.thai.syllables import of_word as thai_syllables
from seamorph._refine import Refine
from seamorph._refine.matrix import START, STOP
from seamorph._refine.refiner import UNKNOWN
from seamorph._refine.report import STEPS as REFINE_STEPS
from seamorph._refine.report import Step
from seamorph._statistics.stats import extra_letters
from seamorph._statistics.usage import ANY, EDGE, Row, stand_in
from seamorph._training import wfst
from seamorph._training.evaluation import evaluate, locate, score
from seamorph._training.lexicon import Entry, read_lexicon, with_words
from seamorph._training.recipe import AdaGrad, Recipe
from seamorph._training.sections import with_section, with_sections
from seamorph._training.speller import pack as pack_speller
from seamorph._training.teaching import teach
from seamorph._training.trainer import Corpus, train


def analyzer_of(model: bytes, method: str = "crf", **options: Any) -> Analyzer:
    """An analyser for a model that is in no file yet."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model").write_bytes(model)
        return Analyzer(Path(folder, "model"), method, **options)


def model_of(analyzer: Analyzer) -> core.Model:
    """The core's model behind an analyser."""
    return analyzer._model


def engine_of(analyzer: Analyzer) -> core.Analyzer:
    """The core's analyser behind an analyser."""
    return analyzer._engine


def corrector_of(analyzer: Analyzer, speller: bytes) -> core.Analyzer:
    """The core's analyser with a packed speller, which uses the analyser's own language model."""
    return core.Analyzer(core.Model(analyzer._model.data), "crf", []).with_speller(speller)


def trace(analyzer: Analyzer, text: str) -> list[list[Step]]:
    """What each step of `refine` does to each line of a text."""
    assert isinstance(analyzer._method, Refine)
    return analyzer._method.trace(text)


def knows(analyzer: Analyzer, word: str) -> bool:
    """Whether the model or the user's words have a word."""
    return analyzer._knows(word)
