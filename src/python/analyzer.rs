//! `_core.Analyzer`.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyList, PyString, PyTuple};

use super::Object;
use super::batch::{many, one};
use super::memory::require_tuples;
use super::methods::settings;
use super::model::Model;
use super::results::{Names, entities, offsets, term_spans, terms, words};
use super::strings::{Text, code_points, slice, string, with_code_points};
use super::threads::alone;
use crate::engine::{Engine, Fields, Options, Size, Span};
use crate::languages::ToneStyle;

/// An analyser, with the Python strings of its tags and kinds.
#[pyclass(frozen, module = "seamorph._core")]
pub struct Analyzer {
    pub engine: Engine,
    names: Names,
}

/// A size comes as its name, or as the flag `fine`.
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
    /// `options` are those of the method, checked already. `simd` is one of `simd_levels`.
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
        let mut engine = Engine::new(model.0.clone())?.with_method(method, &settings(options)?)?;
        for (word, tag) in words {
            engine.add_word(&code_points(&word)?, tag.as_deref())?;
        }
        for word in without {
            engine.forbid_word(&code_points(&word)?)?;
        }
        for (written, meant) in corrections {
            engine.add_correction(&code_points(&written)?, &code_points(&meant)?)?;
        }
        for (word, respelling) in readings {
            engine.add_reading(&code_points(&word)?, &code_points(&respelling)?)?;
        }
        if let Some(name) = simd {
            engine = engine.with_simd(name)?;
        }
        Ok(Self { names: Names::new(py, &engine), engine })
    }

    /// The names of the sets of vector instructions that this processor has.
    #[staticmethod]
    fn simd_levels() -> Vec<&'static str> {
        crate::lattice::levels().into_iter().map(|level| level.0).collect()
    }

    fn segment<'py>(&self, text: &Object<'py>, spaces: bool, size: Size) -> PyResult<Object<'py>> {
        one(
            text,
            |text, worker, out| {
                self.engine.cut(
                    text,
                    Options { tags: false, spaces, size, ..Options::default() },
                    worker,
                    out,
                )
            },
            words,
        )
    }

    fn segment_batch<'py>(
        &self,
        texts: &Bound<'py, PyList>,
        threads: usize,
        spaces: bool,
        size: Size,
    ) -> PyResult<Bound<'py, PyList>> {
        many(
            texts,
            threads,
            |text, worker, out| {
                self.engine.cut(
                    text,
                    Options { tags: false, spaces, size, ..Options::default() },
                    worker,
                    out,
                )
            },
            words,
        )
    }

    fn tag<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        let options = Options { tags: true, ..Options::default() };
        one(
            text,
            |text, worker, out| self.engine.cut(text, options, worker, out),
            |text, spans| self.names.pairs(text, spans),
        )
    }

    fn tag_batch<'py>(
        &self,
        texts: &Bound<'py, PyList>,
        threads: usize,
    ) -> PyResult<Bound<'py, PyList>> {
        let options = Options { tags: true, ..Options::default() };
        many(
            texts,
            threads,
            |text, worker, out| self.engine.cut(text, options, worker, out),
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
        let tags = alone(py, 4 * words.len(), |worker| self.engine.tag_words(&words, worker))?;
        Ok(tags.into_iter().map(|tag| self.names.tag(py, tag)).collect())
    }

    fn analyze<'py>(
        slf: &Bound<'py, Self>,
        text: &Object<'py>,
        spaces: bool,
        size: Size,
    ) -> PyResult<Object<'py>> {
        let (Self { engine, names }, options) =
            (slf.get(), Options { tags: true, spaces, size, ..Options::default() });
        one(
            text,
            |text, worker, out| engine.analyze(text, options, worker, out),
            |text, tokens| names.tokens(slf, text, tokens),
        )
    }

    fn analyze_batch<'py>(
        slf: &Bound<'py, Self>,
        texts: &Bound<'py, PyList>,
        threads: usize,
        spaces: bool,
        size: Size,
    ) -> PyResult<Bound<'py, PyList>> {
        let (Self { engine, names }, options) =
            (slf.get(), Options { tags: true, spaces, size, ..Options::default() });
        many(
            texts,
            threads,
            |text, worker, out| engine.analyze(text, options, worker, out),
            |text, tokens| names.tokens(slf, text, tokens),
        )
    }

    fn segment_arrow(
        &self,
        column: &Object,
        threads: usize,
        spaces: bool,
        size: Size,
    ) -> PyResult<super::arrow::Words> {
        let options = Options { tags: false, spaces, size, ..Options::default() };
        super::arrow::lists(column, threads, |texts, worker| {
            self.engine.column(texts, options, worker)
        })
    }

    /// The entities of a text, each as its text, start, end and kind.
    fn entities<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(text, |text, worker, out| self.engine.entities(text, worker, out), entities)
    }

    fn entities_batch<'py>(
        &self,
        texts: &Bound<'py, PyList>,
        threads: usize,
    ) -> PyResult<Bound<'py, PyList>> {
        many(texts, threads, |text, worker, out| self.engine.entities(text, worker, out), entities)
    }

    fn line_breaks<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(
            text,
            |text, worker, out| self.engine.line_breaks(text, worker, out),
            |text, found| {
                require_tuples(found.len())?;
                Ok(PyList::new(text.string.py(), found)?.into_any())
            },
        )
    }

    fn wrap<'py>(&self, text: &Object<'py>, width: usize) -> PyResult<Object<'py>> {
        one(text, |text, worker, out| self.engine.wrap(text, width, worker, out), words)
    }

    fn terms<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(text, |text, worker, out| self.engine.terms(text, worker, out), terms)
    }

    fn terms_batch<'py>(
        &self,
        texts: &Bound<'py, PyList>,
        threads: usize,
    ) -> PyResult<Bound<'py, PyList>> {
        many(texts, threads, |text, worker, out| self.engine.terms(text, worker, out), terms)
    }

    fn terms_arrow(&self, column: &Object, threads: usize) -> PyResult<super::arrow::Words> {
        super::arrow::lists(column, threads, |texts, worker| {
            self.engine.column_of_terms(texts, worker)
        })
    }

    fn term_spans<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(text, |text, worker, out| self.engine.term_spans(text, worker, out), term_spans)
    }

    fn highlight<'py>(&self, text: &Object<'py>, query: &Object<'py>) -> PyResult<Object<'py>> {
        let query = code_points(query)?;
        one(
            text,
            |text, worker, out| self.engine.highlight(text, &query, worker, out),
            |text, found| offsets(text, found.iter().cloned()),
        )
    }

    /// The lines of the command's text format, with one to three fields for each word.
    fn join_batch<'py>(
        &self,
        texts: &Bound<'py, PyList>,
        threads: usize,
        fields: usize,
        spaces: bool,
        size: Size,
    ) -> PyResult<Bound<'py, PyList>> {
        let fields = [Fields::Word, Fields::Tag, Fields::Norm][fields.clamp(1, 3) - 1];
        let options = Options { tags: false, spaces, size, ..Options::default() };
        many(
            texts,
            threads,
            |text, worker, out| self.engine.join(text, fields, options, worker, out),
            |text, bytes| Ok(PyBytes::new(text.string.py(), bytes).into_any()),
        )
    }

    fn sentences<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(text, |text, worker, out| self.engine.sentences(text, worker, out), words)
    }

    fn sentence_spans<'py>(&self, text: &Object<'py>) -> PyResult<Object<'py>> {
        one(
            text,
            |text, worker, out| self.engine.sentences(text, worker, out),
            |text, spans| offsets(text, spans.iter().map(Span::range)),
        )
    }

    fn normalize<'py>(&self, text: &Object<'py>, new_tones: bool) -> PyResult<Object<'py>> {
        let style = if new_tones { ToneStyle::New } else { ToneStyle::Old };
        with_code_points(text, |original, text| {
            let py = original.py();
            let mended =
                alone(py, text.len(), |worker| self.engine.normalize(text, style, worker))?;
            if mended == text {
                slice(original, 0..text.len())
            } else {
                Ok(string(py, &mended)?.into_any())
            }
        })
    }

    fn restore_accents<'py>(&self, text: &Object<'py>) -> PyResult<Bound<'py, PyString>> {
        with_code_points(text, |original, text| {
            let py = original.py();
            string(py, &alone(py, text.len(), |worker| self.engine.restore_accents(text, worker))?)
        })
    }

    /// The start of each word, and the probability that it is cut right.
    fn confidences(&self, text: &Object) -> PyResult<(Vec<u32>, Vec<f32>)> {
        with_code_points(text, |string, text| {
            let words =
                alone(string.py(), text.len(), |worker| self.engine.confidences(text, worker))?;
            require_tuples(words.len())?;
            Ok(words.into_iter().map(|(span, probability)| (span.start, probability)).unzip())
        })
    }

    fn nbest<'py>(&self, text: &Object<'py>, n: usize) -> PyResult<Vec<(Object<'py>, f64)>> {
        with_code_points(text, |string, text| {
            let paths = alone(string.py(), text.len().saturating_mul(n), |worker| {
                self.engine.nbest(text, n, worker)
            })?;
            paths
                .iter()
                .map(|(spans, score)| Ok((words(Text { string, points: text }, spans)?, *score)))
                .collect()
        })
    }

    /// The nodes of the lattice: start, end, tag, score, probability, known, reopened, chosen.
    fn candidates<'py>(&self, text: &Object<'py>) -> PyResult<Vec<Bound<'py, PyTuple>>> {
        with_code_points(text, |string, text| {
            let py = string.py();
            let nodes =
                alone(py, text.len(), |worker| self.engine.candidates(text, worker))?.into_iter();
            // Each becomes a long tuple, and then an object.
            require_tuples(4 * nodes.len())?;
            nodes
                .map(|n| {
                    (
                        n.span.start,
                        n.span.end,
                        self.names.tag(py, n.span.tag),
                        n.score,
                        n.probability,
                        n.known,
                        n.reopened,
                        n.chosen,
                    )
                        .into_pyobject(py)
                })
                .collect()
        })
    }
}
