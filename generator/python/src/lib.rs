//! `rsforge._native`. The Python beside it has the public interface, and `_native.pyi` the types.

use std::ffi::OsString;
use std::panic::{AssertUnwindSafe, catch_unwind};

use pyo3::exceptions::{PyOverflowError, PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyList};
use rsforge::host::{self, Request, Role, Word};

/// As Rust's own programs report a panic.
const PANICKED: u8 = 101;

/// Does `work` while other threads run. A refusal is a `ValueError`.
fn detached<T: Send>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<T, String> + Send,
) -> PyResult<T> {
    match py.detach(|| catch_unwind(AssertUnwindSafe(work))) {
        Ok(result) => result.map_err(PyValueError::new_err),
        Err(_) => Err(PyRuntimeError::new_err(
            "a fault in rsforge itself: please report it, with the lines above",
        )),
    }
}

#[pyclass(frozen, module = "rsforge._native")]
struct Coder(host::Coder);

/// Its count, its codeword, its message and its list.
type Outcome<'py> = (
    Option<usize>,
    Bound<'py, PyAny>,
    Bound<'py, PyAny>,
    Option<Vec<Bound<'py, PyAny>>>,
);
/// Rows of little-endian 16-bit symbols.
type Rows<'py> = Bound<'py, PyByteArray>;

impl Coder {
    fn word(&self, frame: &Bound<'_, PyAny>, role: Role) -> PyResult<Word> {
        if let Ok(bytes) = frame.cast::<PyBytes>() {
            return self
                .0
                .read_bytes(bytes.as_bytes(), role)
                .map_err(PyValueError::new_err);
        }
        let number = |item: Bound<'_, PyAny>| match item.extract::<Option<u128>>() {
            Err(error) if error.is_instance_of::<PyOverflowError>(frame.py()) => {
                Ok(Err(item.to_string()))
            }
            other => other.map(Ok),
        };
        let numbers = frame
            .cast::<PyList>()?
            .iter()
            .map(number)
            .collect::<PyResult<Vec<_>>>()?;
        self.0
            .read_numbers(numbers.into_iter())
            .map_err(PyValueError::new_err)
    }

    fn words(&self, frames: &[Bound<'_, PyAny>], role: Role) -> PyResult<Vec<Word>> {
        let word = |(row, frame): (usize, &Bound<'_, PyAny>)| {
            self.word(frame, role).map_err(|error| match frames.len() {
                1 => error,
                _ => PyErr::from_type(
                    error.get_type(frame.py()),
                    format!("row {row}: {}", error.value(frame.py())),
                ),
            })
        };
        frames.iter().enumerate().map(word).collect()
    }

    /// As bytes if the `original` was, and otherwise as a list.
    fn like<'py>(&self, original: &Bound<'py, PyAny>, word: &Word) -> PyResult<Bound<'py, PyAny>> {
        match original.is_instance_of::<PyBytes>() {
            true => Ok(PyBytes::new(original.py(), &self.0.bytes(word)).into_any()),
            false => Ok(PyList::new(original.py(), self.0.numbers(word))?.into_any()),
        }
    }
}

fn words_in(rows: &[u8], length: usize) -> Vec<Word> {
    let word = |row: &[u8]| {
        Vec::from_iter(
            row.as_chunks()
                .0
                .iter()
                .map(|&pair| u16::from_le_bytes(pair)),
        )
    };
    rows.chunks(2 * length.max(1))
        .map(word)
        .map(Word::from)
        .collect()
}

fn rows_of<'a>(words: impl Iterator<Item = &'a Word>) -> Vec<u8> {
    let mut pairs = Vec::new();
    words.for_each(|word| pairs.extend(word.values.iter().map(|own| own.to_le_bytes())));
    pairs.into_flattened()
}

#[pymethods]
impl Coder {
    #[new]
    fn new(py: Python<'_>, options: Vec<(String, OsString)>) -> PyResult<Self> {
        detached(py, || Request::of_keys(options)?.coder().map(Self))
    }

    fn with_parity(&self, py: Python<'_>, parity: usize) -> PyResult<Self> {
        detached(py, || self.0.with_parity(parity).map(Self))
    }

    fn sizes(&self) -> (usize, usize, u32, usize, bool) {
        let (codec, model) = (self.0.codec(), self.0.codec().model());
        let [message, frame] =
            [codec.message_lengths(), codec.frame_lengths()].map(|own| *own.end());
        let t = (model.distance(codec.parity()) - 1) / 2;
        (
            message,
            frame,
            self.0.symbol_bits(),
            t,
            model.symbol_degree() == 1 && !model.lists(),
        )
    }

    fn encode<'py>(
        &self,
        py: Python<'py>,
        messages: Vec<Bound<'py, PyAny>>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let words = self.words(&messages, Role::Message)?;
        let frames = detached(py, || self.0.encode(words))?;
        messages
            .iter()
            .zip(&frames)
            .map(|(message, frame)| self.like(message, frame))
            .collect()
    }

    /// The `erasures` are those of every frame.
    fn decode<'py>(
        &self,
        py: Python<'py>,
        frames: Vec<Bound<'py, PyAny>>,
        erasures: Vec<usize>,
    ) -> PyResult<Vec<Outcome<'py>>> {
        let mut words = self.words(&frames, Role::Frame)?;
        words
            .iter_mut()
            .for_each(|word| word.flagged.clone_from(&erasures));
        let outcomes = detached(py, || self.0.decode(words))?;
        let convert = |(frame, own): (_, host::Outcome)| {
            let list = own.list.map(|all| {
                all.iter()
                    .map(|word| self.like(frame, word))
                    .collect::<PyResult<_>>()
            });
            Ok((
                own.corrected,
                self.like(frame, &own.codeword)?,
                self.like(frame, &own.message)?,
                list.transpose()?,
            ))
        };
        frames.iter().zip(outcomes).map(convert).collect()
    }

    fn encode_rows<'py>(&self, py: Python<'py>, rows: &[u8], length: usize) -> PyResult<Rows<'py>> {
        let frames = detached(py, || {
            Ok(rows_of(self.0.encode(words_in(rows, length))?.iter()))
        })?;
        Ok(PyByteArray::new(py, &frames))
    }

    fn decode_rows<'py>(
        &self,
        py: Python<'py>,
        rows: &[u8],
        length: usize,
    ) -> PyResult<(Vec<Option<usize>>, Rows<'py>, Rows<'py>)> {
        let (counts, codewords, messages) = detached(py, || {
            let all = self.0.decode(words_in(rows, length))?;
            let counts = all.iter().map(|own| own.corrected).collect();
            Ok((
                counts,
                rows_of(all.iter().map(|own| &own.codeword)),
                rows_of(all.iter().map(|own| &own.message)),
            ))
        })?;
        Ok((
            counts,
            PyByteArray::new(py, &codewords),
            PyByteArray::new(py, &messages),
        ))
    }
}

#[pyfunction]
fn generate(py: Python<'_>, options: Vec<(String, OsString)>) -> PyResult<String> {
    detached(py, || Request::of_keys(options)?.generate())
}

#[pyfunction]
fn run(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    detached(py, || Ok(rsforge::run(arguments))).unwrap_or(PANICKED)
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<Coder>()?;
    module.add_function(wrap_pyfunction!(generate, module)?)?;
    module.add_function(wrap_pyfunction!(run, module)?)
}
