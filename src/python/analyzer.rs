//! `_core.Analyzer`. Each method converts its arguments, calls the facade once and converts the
//! result.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyList, PyString, PyTuple};

use super::Object;
use super::arrow::{self, Words};
use super::batch::{many, one, whole};
use super::column::Column;
use super::join::{Fields, join};
use super::memory::require_tuples;
use super::methods::settings;
use super::model::Model;
use super::results::{self, Names, as_string, entities, offsets, term_spans, terms, words};
use super::strings::{code_points, slice};
use super::threads::alone;
use crate::analyzer::{self, Request, Size};
use crate::engine::Span;
use crate::languages::ToneStyle;
use crate::languages::phonology::Notation;

/// An analyser, with the Python strings of its tags and kinds.
#[pyclass(frozen, module = "seamorph._core")]
pub struct Analyzer {
    pub inner: analyzer::Analyzer,
    names: Names,
}

type List<'py> = Bound<'py, PyList>;

const TAGGED: Request = Request { tags: true, spaces: false, size: Size::Word };

fn notation(is_ipa: bool) -> Notation {
    if is_ipa { Notation::Ipa } else { Notation::Roman }
}

/// Python passes a size as the string "long", or as the boolean `fine`.
impl FromPyObject<'_, '_> for Size {
    type Error = PyErr;

    #[inline]
    fn extract(size: Borrowed<PyAny>) -> PyResult<Self> {
        match size.cast::<PyString>() {
            Ok(name) if *name == "long" => Ok(Self::Long),
            _ => Ok(if size.extract()? { Self::Fine } else { Self::Word }),
        }
    }
}

#[pymethods]
impl Analyzer {
    /// `options` holds the method's options, already validated. `simd` is one of `simd_levels`.
    #[new]
    #[pyo3(signature = (model, method, words, options=None, without=Vec::new(), simd=None, corrections=Vec::new(), readings=Vec::new()))]
    #[allow(clippy::too_many_arguments)]
    fn new(
        py: Python,
        model: &Model,
        method: &str,
        words: Vec<(Object, Option<String>)>,
        options: Option<&Bound<PyDict>>,
        without: Vec<Object>,
        simd: Option<&str>,
        corrections: Vec<(Object, Object)>,
        readings: Vec<(Object, Object)>,
    ) -> PyResult<Self> {
        let mut inner = analyzer::Analyzer::of(model.0.clone())?;
        inner.engine_mut().set_method(method, &settings(options)?)?;
        for (word, tag) in words {
            inner.add_word(&code_points(&word)?, tag.as_deref())?;
        }
        for word in without {
            inner.forbid_word(&code_points(&word)?)?;
        }
        for (written, meant) in corrections {
            inner.add_correction(&code_points(&written)?, &code_points(&meant)?)?;
        }
        for (word, respelling) in readings {
            inner.add_respelling(&code_points(&word)?, &code_points(&respelling)?)?;
        }
        if let Some(name) = simd {
            inner.engine_mut().set_simd(name)?;
        }
        Ok(Self { names: Names::new(py, inner.engine()), inner })
    }

    /// Returns the names of the SIMD instruction sets that this processor supports.
    #[staticmethod]
    fn simd_levels() -> Vec<&'static str> {
        crate::lattice::levels().into_iter().map(|level| level.0).collect()
    }

    /// Returns a copy of the analyser that uses the speller file in `data`.
    fn with_speller(&self, py: Python, data: &[u8]) -> PyResult<Self> {
        let inner = self.inner.clone().with_speller(data)?;
        Ok(Self { names: Names::new(py, inner.engine()), inner })
    }

    fn fingerprint(&self) -> PyResult<String> {
        Ok(self.inner.fingerprint()?)
    }

    fn segment<'py>(&self, text: &Object<'py>, spaces: bool, size: Size) -> PyResult<Object<'py>> {
        let request = Request { tags: false, spaces, size };
        one(&self.inner, text, |calls, text, out| calls.segment(text, request, out), words)
    }

    fn segment_batch<'py>(
        &self,
        texts: &List<'py>,
        threads: usize,
        spaces: bool,
        size: Size,
    ) -> PyResult<List<'py>> {
        let request = Request { tags: false, spaces, size };
        many(
            &self.inner,
            texts,
            threads,
            |calls, text, out| calls.segment(text, request, out),
            words,
        )
    }

    fn segment_arrow(
        &self,
        column: &Object,
        threads: usize,
        spaces: bool,
        size: Size,
    ) -> PyResult<Words> {
        let request = Request { tags: false, spaces, size };
        arrow::lists(column, threads, |texts, space| {
            Column::of_words(&self.inner, texts, request, space)
        })
    }

    fn tag<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(
            &self.inner,
            text,
            |calls, text, out| calls.segment(text, TAGGED, out),
            |text, spans| self.names.pairs(text, spans),
        )
    }

    fn tag_batch<'py>(&self, texts: &List<'py>, threads: usize) -> PyResult<List<'py>> {
        many(
            &self.inner,
            texts,
            threads,
            |calls, text, out| calls.segment(text, TAGGED, out),
            |text, spans| self.names.pairs(text, spans),
        )
    }

    fn tag_words<'py>(
        &self,
        py: Python<'py>,
        words: Vec<Object<'py>>,
    ) -> PyResult<Vec<&Object<'py>>> {
        require_tuples(4 * words.len())?;
        let words = words.iter().map(code_points).collect::<PyResult<Vec<_>>>()?;
        let tags =
            alone(py, 4 * words.len(), |space| self.inner.on_code_points(space).tag_words(&words))?;
        Ok(tags.into_iter().map(|tag| self.names.tag(py, tag)).collect())
    }

    fn analyze<'py>(
        slf: &Bound<'py, Self>,
        text: &Object<'py>,
        spaces: bool,
        size: Size,
    ) -> PyResult<Object<'py>> {
        let (Self { inner, names }, request) = (slf.get(), Request { tags: true, spaces, size });
        one(
            inner,
            text,
            |calls, text, out| calls.analyze(text, request, out),
            |text, tokens| names.tokens(slf, text, tokens),
        )
    }

    fn analyze_batch<'py>(
        slf: &Bound<'py, Self>,
        texts: &List<'py>,
        threads: usize,
        spaces: bool,
        size: Size,
    ) -> PyResult<List<'py>> {
        let (Self { inner, names }, request) = (slf.get(), Request { tags: true, spaces, size });
        many(
            inner,
            texts,
            threads,
            |calls, text, out| calls.analyze(text, request, out),
            |text, tokens| names.tokens(slf, text, tokens),
        )
    }

    /// Returns each text as a line in the command's text format, with one to three fields a word.
    fn join_batch<'py>(
        &self,
        texts: &List<'py>,
        threads: usize,
        fields: usize,
        spaces: bool,
        size: Size,
    ) -> PyResult<List<'py>> {
        let fields = [Fields::Word, Fields::Tag, Fields::Norm][fields.clamp(1, 3) - 1];
        let (engine, request) = (self.inner.engine(), Request { tags: false, spaces, size });
        many(
            &self.inner,
            texts,
            threads,
            |calls, text, out| join(calls, engine, text, fields, request, out),
            |text, bytes| Ok(PyBytes::new(text.string.py(), bytes).into_any()),
        )
    }

    fn nbest<'py>(&self, text: &Object<'py>, n: usize) -> PyResult<Vec<(Object<'py>, f64)>> {
        whole(
            &self.inner,
            text,
            n,
            |calls, text| calls.nbest(text, n),
            |text, paths| {
                paths.iter().map(|(spans, score)| Ok((words(text, spans)?, *score))).collect()
            },
        )
    }

    /// Returns the lattice's nodes: start, end, tag, score, probability, known, reopened, chosen.
    fn candidates<'py>(&self, text: &Object<'py>) -> PyResult<Vec<Bound<'py, PyTuple>>> {
        whole(
            &self.inner,
            text,
            1,
            |calls, text| calls.candidates(text),
            |text, nodes| self.names.candidates(text.string.py(), &nodes),
        )
    }

    /// Returns the entities of a text, each as its text, start, end and kind.
    fn entities<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(&self.inner, text, |calls, text, out| calls.entities(text, out), entities)
    }

    fn entities_batch<'py>(&self, texts: &List<'py>, threads: usize) -> PyResult<List<'py>> {
        many(&self.inner, texts, threads, |calls, text, out| calls.entities(text, out), entities)
    }

    fn sentences<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(&self.inner, text, |calls, text, out| calls.sentences(text, out), words)
    }

    fn sentence_spans<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(
            &self.inner,
            text,
            |calls, text, out| calls.sentences(text, out),
            |text, spans| offsets(text, spans.iter().map(Span::range)),
        )
    }

    fn line_breaks<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(&self.inner, text, |calls, text, out| calls.line_breaks(text, out), results::numbers)
    }

    fn wrap<'py>(&self, text: &Object<'py>, width: usize) -> PyResult<Object<'py>> {
        one(&self.inner, text, |calls, text, out| calls.wrap(text, width, out), words)
    }

    fn terms<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(&self.inner, text, |calls, text, out| calls.terms(text, out), terms)
    }

    fn terms_batch<'py>(&self, texts: &List<'py>, threads: usize) -> PyResult<List<'py>> {
        many(&self.inner, texts, threads, |calls, text, out| calls.terms(text, out), terms)
    }

    fn terms_arrow(&self, column: &Object, threads: usize) -> PyResult<Words> {
        arrow::lists(column, threads, |texts, space| Column::of_terms(&self.inner, texts, space))
    }

    fn term_spans<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(&self.inner, text, |calls, text, out| calls.term_spans(text, out), term_spans)
    }

    fn prefix_term_spans<'py>(&self, query: &Object<'py>) -> PyResult<Object<'py>> {
        one(&self.inner, query, |calls, query, out| calls.prefix_term_spans(query, out), term_spans)
    }

    fn highlight<'py>(&self, text: &Object<'py>, query: &Object<'py>) -> PyResult<Object<'py>> {
        let query = code_points(query)?;
        one(
            &self.inner,
            text,
            |calls, text, out| calls.highlight(text, &query, out),
            |text, found| offsets(text, found.iter().cloned()),
        )
    }

    fn normalize<'py>(&self, text: &Object<'py>, new_tones: bool) -> PyResult<Object<'py>> {
        let tones = if new_tones { ToneStyle::New } else { ToneStyle::Old };
        whole(
            &self.inner,
            text,
            1,
            |calls, text| calls.normalize(text, tones),
            |text, new| {
                if new == text.points {
                    slice(text.string, 0..new.len())
                } else {
                    as_string(text, &new)
                }
            },
        )
    }

    fn restore_accents<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        whole(
            &self.inner,
            text,
            1,
            |calls, text| calls.restore_accents(text),
            |text, new| as_string(text, &new),
        )
    }

    fn correct<'py>(&self, text: &Object<'py>, least: f32) -> PyResult<Object<'py>> {
        one(&self.inner, text, |calls, text, out| calls.correct(text, least, out), as_string)
    }

    fn correct_batch<'py>(
        &self,
        texts: &List<'py>,
        threads: usize,
        least: f32,
    ) -> PyResult<List<'py>> {
        many(
            &self.inner,
            texts,
            threads,
            |calls, text, out| calls.correct(text, least, out),
            as_string,
        )
    }

    /// Returns the start, end, kind, candidates and confidence of each correction.
    fn suggest<'py>(
        &self,
        text: &Object<'py>,
        least: f32,
        real_words: bool,
    ) -> PyResult<Object<'py>> {
        one(
            &self.inner,
            text,
            |calls, text, out| calls.suggest(text, least, real_words, out),
            results::corrections,
        )
    }

    fn speak<'py>(&self, text: &Object<'py>, is_ipa: bool) -> PyResult<Object<'py>> {
        one(
            &self.inner,
            text,
            |calls, text, out| calls.speak(text, notation(is_ipa), out),
            as_string,
        )
    }

    fn speak_batch<'py>(
        &self,
        texts: &List<'py>,
        threads: usize,
        is_ipa: bool,
    ) -> PyResult<List<'py>> {
        many(
            &self.inner,
            texts,
            threads,
            |calls, text, out| calls.speak(text, notation(is_ipa), out),
            as_string,
        )
    }
}
