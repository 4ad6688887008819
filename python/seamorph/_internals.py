"""The private names that `recipes/`, `experiments/` and `benches/` may use.

The package itself never imports this module, and it is not part of the public interface.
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
    """Creates an analyser from the bytes of a model."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model").write_bytes(model)
        return Analyzer(Path(folder, "model"), method, **options)


def model_of(analyzer: Analyzer) -> core.Model:
    """Returns the `_core.Model` that an analyser wraps."""
    return analyzer._model


def engine_of(analyzer: Analyzer) -> core.Analyzer:
    """Returns the `_core.Analyzer` that an analyser wraps."""
    return analyzer._engine


def corrector_of(analyzer: Analyzer, speller: bytes) -> core.Analyzer:
    """Creates a `_core.Analyzer` from an analyser's model, with its n-grams, and a speller."""
    return core.Analyzer(core.Model(analyzer._model.data), "crf", []).with_speller(speller)


def trace(analyzer: Analyzer, text: str) -> list[list[Step]]:
    """Returns what each step of `refine` does to each line of a text."""
    assert isinstance(analyzer._method, Refine)
    return analyzer._method.trace(text)


def knows(analyzer: Analyzer, word: str) -> bool:
    """Whether a word is in the model's lexicon or among the user's words."""
    return analyzer._knows(word)
