//! Lists the segmentation methods for Python, and converts the values of their options.

use std::sync::Arc;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use super::Object;
use super::pruner::Rules;
use crate::languages;
use crate::methods::settings::{Range, Setting, Settings, Value};
use crate::methods::{self as all, METHODS, Spec};

type OptionRow<'py> = (&'static str, &'static str, &'static str, Object<'py>);
type MethodRow<'py> = (&'static str, Option<&'static str>, Vec<OptionRow<'py>>);

/// Returns each method's name, its language if it supports only one, and its options. An option has
/// a name, a line of help, a kind, and its maximum or its choices.
#[pyfunction]
pub fn methods(py: Python<'_>) -> PyResult<Vec<MethodRow<'_>>> {
    let option = |Setting { name, help, range }: &Setting| {
        let (kind, limit) = match range {
            Range::Number(highest) => ("number", highest.into_bound_py_any(py)?),
            Range::Count(highest) => ("count", highest.into_bound_py_any(py)?),
            Range::Choice(names) => ("choice", names.into_bound_py_any(py)?),
            Range::Rules => ("rules", py.None().into_bound(py)),
        };
        Ok((*name, *help, kind, limit))
    };
    let row = |spec: &Spec| {
        let options = spec.settings.iter().map(option).collect::<PyResult<_>>()?;
        Ok((spec.name, spec.language.map(|language| language.code), options))
    };
    METHODS.iter().map(row).collect()
}

/// Raises if a method does not support a language.
#[pyfunction]
pub fn check_method(method: &str, lang: &str) -> PyResult<()> {
    Ok(all::named(method)?.check(languages::named(lang)?)?)
}

/// Converts a dict of options, whose values are numbers, names or functions.
pub fn settings(options: Option<&Bound<PyDict>>) -> PyResult<Settings> {
    let entry = |(name, value): (Object, Object)| {
        let value = if value.is_callable() {
            Value::Rules(Arc::new(Rules(value.unbind())))
        } else {
            value.extract().map(Value::Name).or_else(|_| value.extract().map(Value::Number))?
        };
        Ok((name.extract()?, value))
    };
    options.into_iter().flatten().map(entry).collect::<PyResult<_>>().map(Settings)
}
