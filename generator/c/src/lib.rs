//! The functions of `rsforge_model.h`, which says what each does.
//!
//! # Safety
//! A codec is null, or from [`rsforge_open`] and not closed. An array is null, or as long as is said.

#![allow(unsafe_code, missing_docs, clippy::missing_safety_doc)]

mod dpi;

use std::cell::RefCell;
use std::ffi::{CStr, CString, c_char, c_int};
use std::panic::{AssertUnwindSafe, catch_unwind};

use rsforge::host::{Coder, Request, Word};

const FAILED: c_int = -1;
const ERROR: c_int = -2;

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
}

pub struct Codec {
    coder: Coder,
    /// The frame that SystemVerilog is passing in or reading back.
    staged: Word,
}

impl Codec {
    fn degree(&self) -> usize {
        self.coder.codec().model().symbol_degree()
    }

    fn encode(&self, message: Word) -> Result<Word, String> {
        Ok(self.coder.encode(vec![message])?.remove(0))
    }

    fn decode(&self, frame: Word) -> Result<(Word, c_int), String> {
        let outcome = self.coder.decode(vec![frame])?.remove(0);
        Ok((
            outcome.codeword,
            outcome.corrected.map_or(FAILED, |count| count as c_int),
        ))
    }
}

/// No panic may unwind into C. After an error, the text is kept and the `fallback` is returned.
fn guarded<T>(fallback: T, work: impl FnOnce() -> Result<T, String>) -> T {
    let outcome = catch_unwind(AssertUnwindSafe(work));
    let outcome =
        outcome.unwrap_or_else(|_| Err("a fault in rsforge itself: please report it".to_owned()));
    outcome.unwrap_or_else(|text| {
        LAST_ERROR.set(CString::new(text.replace('\0', " ")).unwrap_or_default());
        fallback
    })
}

fn opened<T>(codec: Option<T>) -> Result<T, String> {
    codec.ok_or_else(|| "the codec is NULL: check the result of rsforge_open".to_owned())
}

unsafe fn values<'a, T>(first: *const T, length: c_int) -> Result<&'a [T], String> {
    match usize::try_from(length) {
        Ok(length) if !first.is_null() => Ok(unsafe { std::slice::from_raw_parts(first, length) }),
        _ => Err("the array is NULL, or its length is negative: give a frame".to_owned()),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn rsforge_open(flags: *const c_char) -> Option<Box<Codec>> {
    guarded(None, || {
        let text = (!flags.is_null()).then(|| unsafe { CStr::from_ptr(flags) }.to_string_lossy());
        let words = text.and_then(|text| shlex::split(&text));
        let words =
            words.ok_or("the flags are NULL, or a quote is open: give such as \"--preset dvb\"")?;
        let coder = Request::of_flags(words.into_iter().map(Into::into))?.coder()?;
        Ok(Some(Box::new(Codec {
            coder,
            staged: Word::default(),
        })))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn rsforge_close(_codec: Option<Box<Codec>>) {}

#[unsafe(no_mangle)]
pub extern "C" fn rsforge_error() -> *const c_char {
    LAST_ERROR.with_borrow(|text| text.as_ptr())
}

fn size(codec: Option<&Codec>, of: fn(&Codec) -> usize) -> c_int {
    guarded(ERROR, || Ok(of(opened(codec)?) as c_int))
}

#[unsafe(no_mangle)]
pub extern "C" fn rsforge_message_length(codec: Option<&Codec>) -> c_int {
    size(codec, |own| {
        own.coder.codec().message_lengths().end() * own.degree()
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn rsforge_frame_length(codec: Option<&Codec>) -> c_int {
    size(codec, |own| {
        own.coder.codec().frame_lengths().end() * own.degree()
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn rsforge_value_bits(codec: Option<&Codec>) -> c_int {
    size(codec, |own| own.coder.symbol_bits() as usize / own.degree())
}

#[unsafe(no_mangle)]
pub extern "C" fn rsforge_set_parity(codec: Option<&mut Codec>, parity: c_int) -> c_int {
    guarded(ERROR, || {
        let codec = opened(codec)?;
        let parity = usize::try_from(parity)
            .map_err(|_| format!("the parity is {parity}: give a positive one"))?;
        codec.coder = codec.coder.with_parity(parity)?;
        Ok(0)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn rsforge_encode(
    codec: Option<&Codec>,
    message: *const u16,
    length: c_int,
    frame: *mut u16,
    capacity: c_int,
) -> c_int {
    guarded(ERROR, || {
        let coded = opened(codec)?
            .encode(unsafe { values(message, length) }?.to_vec().into())?
            .values;
        let length = coded.len() as c_int;
        if frame.is_null() || capacity < length {
            return Err(format!(
                "the frame has no room: give an array of {length} values"
            ));
        }
        unsafe { frame.copy_from_nonoverlapping(coded.as_ptr(), coded.len()) };
        Ok(length)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn rsforge_decode(
    codec: Option<&Codec>,
    frame: *mut u16,
    length: c_int,
    erased: *const u8,
) -> c_int {
    guarded(ERROR, || {
        let codec = opened(codec)?;
        let mut word = Word::from(unsafe { values(frame, length) }?.to_vec());
        let flags = unsafe { values(erased, length) }.unwrap_or_default();
        let flagged = flags.iter().enumerate().filter(|own| *own.1 != 0);
        word.flagged = flagged.map(|(index, _)| index / codec.degree()).collect();
        let (word, corrected) = codec.decode(word)?;
        unsafe { frame.copy_from_nonoverlapping(word.values.as_ptr(), word.values.len()) };
        Ok(corrected)
    })
}
