//! Imports and exports columns through the Arrow C interface.
//!
//! The interface consists of raw pointers, so it needs `unsafe`. In return no word becomes a Python
//! string; `benches/` measures the gain.

use std::sync::Arc;

use arrow_array::cast::AsArray;
use arrow_array::ffi::{FFI_ArrowArray, FFI_ArrowSchema, from_ffi_and_data_type, to_ffi};
use arrow_array::ffi_stream::FFI_ArrowArrayStream;
use arrow_array::{Array, ArrayRef, LargeListArray, LargeStringArray, make_array};
use arrow_buffer::{NullBufferBuilder, OffsetBuffer};
use arrow_schema::{ArrowError, DataType, Field};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyCapsule;

use super::column::Column;
use super::threads::{Job, Plan};
use crate::analyzer::Workspace;
use crate::error::Error;

/// A Thai character takes three bytes of UTF-8, which is close enough for dividing the work.
const BYTES_PER_CHARACTER: usize = 3;

fn invalid(error: impl ToString) -> PyErr {
    PyValueError::new_err(format!("the Arrow column is invalid: {}", error.to_string()))
}

/// A list of words for each row, for any library that reads the Arrow C interface.
#[pyclass(frozen, module = "seamorph._core")]
pub struct Words(LargeListArray);

#[pymethods]
impl Words {
    /// Exports the column. The protocol lets a producer ignore the requested schema.
    #[pyo3(signature = (requested_schema=None))]
    fn __arrow_c_array__<'py>(
        &self,
        py: Python<'py>,
        requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<(Bound<'py, PyCapsule>, Bound<'py, PyCapsule>)> {
        drop(requested_schema);
        let (array, schema) = to_ffi(&self.0.to_data()).map_err(invalid)?;
        Ok((
            PyCapsule::new_with_value(py, schema, c"arrow_schema")?,
            PyCapsule::new_with_value(py, array, c"arrow_array")?,
        ))
    }

    fn __len__(&self) -> usize {
        self.0.len()
    }
}

/// Returns the binary type that has the same layout as a string type.
fn as_bytes(kind: DataType) -> PyResult<DataType> {
    Ok(match kind {
        DataType::Utf8 => DataType::Binary,
        DataType::LargeUtf8 => DataType::LargeBinary,
        DataType::Utf8View => DataType::BinaryView,
        DataType::Null => DataType::Null,
        DataType::Dictionary(keys, values) if keys.is_dictionary_key_type() => {
            DataType::Dictionary(keys, as_bytes(*values)?.into())
        }
        kind => {
            return Err(PyTypeError::new_err(format!("the column must hold strings, not {kind}")));
        }
    })
}

/// Imports a string array as a binary array, and validates its offsets. The threads validate its
/// UTF-8 later.
fn import(array: FFI_ArrowArray, schema: &FFI_ArrowSchema) -> PyResult<ArrayRef> {
    let kind = as_bytes(DataType::try_from(schema).map_err(invalid)?)?;
    if array.is_released() {
        return Err(invalid("it has been consumed already"));
    }
    // SAFETY: the array is live, and its producer gave a schema with the same layout for it.
    let data = unsafe { from_ffi_and_data_type(array, kind) }.map_err(invalid)?;
    data.validate_full().map_err(invalid)?;
    Ok(make_array(data))
}

fn chunks(column: &Bound<PyAny>) -> PyResult<Vec<ArrayRef>> {
    if column.hasattr("__arrow_c_array__")? {
        let (schema, array): (Bound<PyCapsule>, Bound<PyCapsule>) =
            column.call_method0("__arrow_c_array__")?.extract()?;
        let (schema_at, array_at) = (
            schema.pointer_checked(Some(c"arrow_schema"))?,
            array.pointer_checked(Some(c"arrow_array"))?,
        );
        // SAFETY: capsules with these names hold these structs, and both outlive this block.
        // `from_raw` leaves a released array behind, so it is not freed twice.
        let (schema, array) = unsafe {
            (schema_at.cast().as_ref(), FFI_ArrowArray::from_raw(array_at.as_ptr().cast()))
        };
        return Ok(vec![import(array, schema)?]);
    }
    let capsule: Bound<PyCapsule> = column.call_method0("__arrow_c_stream__")?.cast_into()?;
    let stream_at = capsule.pointer_checked(Some(c"arrow_array_stream"))?;
    // SAFETY: as for the array above.
    let mut stream = unsafe { FFI_ArrowArrayStream::from_raw(stream_at.as_ptr().cast()) };
    let (Some(_), Some(get_schema), Some(get_next)) =
        (stream.release(), stream.get_schema(), stream.get_next())
    else {
        return Err(invalid("it has been consumed already"));
    };
    let check = |status| {
        if status == 0 { Ok(()) } else { Err(invalid(std::io::Error::from_raw_os_error(status))) }
    };
    let (mut schema, mut chunks) = (FFI_ArrowSchema::empty(), Vec::new());
    // SAFETY: the stream is live, this is its own callback, and `schema` is there to be filled.
    check(unsafe { get_schema(&raw mut stream, &raw mut schema) })?;
    loop {
        let mut array = FFI_ArrowArray::empty();
        // SAFETY: as for the schema.
        check(unsafe { get_next(&raw mut stream, &raw mut array) })?;
        if array.is_released() {
            return Ok(chunks);
        }
        chunks.push(import(array, &schema)?);
    }
}

fn rows(chunk: &ArrayRef) -> Box<dyn Iterator<Item = Option<&[u8]>> + '_> {
    match chunk.data_type() {
        DataType::Binary => Box::new(chunk.as_binary::<i32>().iter()),
        DataType::LargeBinary => Box::new(chunk.as_binary::<i64>().iter()),
        DataType::BinaryView => Box::new(chunk.as_binary_view().iter()),
        DataType::Dictionary(..) if !chunk.as_any_dictionary().values().is_empty() => {
            let coded = chunk.as_any_dictionary();
            let values = Vec::from_iter(rows(coded.values()));
            let keys = coded.normalized_keys().into_iter().enumerate();
            Box::new(keys.map(move |(row, key)| values[key].filter(|_| chunk.is_valid(row))))
        }
        _ => Box::new(std::iter::repeat_n(None, chunk.len())),
    }
}

/// Applies `cut` to the strings of a column, in threads, and returns a list of strings for each
/// row. Nulls stay null.
pub fn lists(
    column: &Bound<PyAny>,
    threads: usize,
    cut: impl Sync + Fn(&[&str], &mut Workspace) -> crate::error::Result<Column>,
) -> PyResult<Words> {
    let (chunks, mut nulls, mut words) =
        (chunks(column)?, NullBufferBuilder::new(0), Column::default());
    let bytes: usize = chunks.iter().flat_map(rows).map(|row| 1 + row.map_or(0, <[u8]>::len)).sum();
    let plan = Plan::new(bytes / BYTES_PER_CHARACTER, threads);
    words.bytes.try_reserve(bytes).map_err(Error::from)?;
    let mut rows = chunks.iter().flat_map(rows).inspect(|row| nulls.append(row.is_some()));
    let jobs = std::iter::from_fn(|| {
        let (mut texts, mut bytes) = (Vec::new(), 0);
        while bytes < BYTES_PER_CHARACTER * plan.job_size
            && let Some(row) = rows.next()
        {
            texts.push(row.unwrap_or_default());
            bytes += 1 + row.map_or(0, <[u8]>::len);
        }
        (!texts.is_empty()).then_some(Ok(Job {
            input: texts,
            kept: (),
            size: bytes / BYTES_PER_CHARACTER,
        }))
    });
    let work = |texts: Vec<&[u8]>, space: &mut _| {
        let texts: Result<Vec<_>, _> = texts.into_iter().map(simdutf8::compat::from_utf8).collect();
        texts.map(|texts| cut(&texts, space))
    };
    plan.run(column.py(), jobs, work, |part, ()| Ok(words.append(&part.map_err(invalid)??)?))?;
    drop(rows);
    let build = || -> Result<_, ArrowError> {
        // SAFETY: the bytes are whole characters of checked strings, and the offsets rise from 0
        // to their end. Checking them again makes the call take 5% longer.
        let strings = unsafe {
            LargeStringArray::new_unchecked(
                OffsetBuffer::new(words.words.into()),
                words.bytes.into(),
                None,
            )
        };
        let field = Arc::new(Field::new_list_field(DataType::LargeUtf8, true));
        LargeListArray::try_new(
            field,
            OffsetBuffer::new(words.texts.into()),
            Arc::new(strings),
            nulls.finish(),
        )
    };
    build().map(Words).map_err(invalid)
}
