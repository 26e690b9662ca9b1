//! What `rsforge_pkg.sv` imports beside the C interface.
//!
//! Open arrays would tie the library to one simulator's `svdpi` functions, and not all simulators
//! take a queue for one. So a frame is passed a value at a time.

use std::ffi::c_int;
use std::mem::take;

use crate::{Codec, ERROR, guarded, opened};

#[unsafe(no_mangle)]
pub extern "C" fn rsforge_dpi_clear(codec: Option<&mut Codec>) {
    if let Some(codec) = codec {
        take(&mut codec.staged);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn rsforge_dpi_push(codec: Option<&mut Codec>, value: u16, is_erased: u8) {
    if let Some(codec) = codec {
        let symbol = codec.staged.values.len() / codec.degree();
        codec
            .staged
            .flagged
            .extend((is_erased != 0).then_some(symbol));
        codec.staged.values.push(value);
    }
}

/// Returns the frame's length.
#[unsafe(no_mangle)]
pub extern "C" fn rsforge_dpi_encode(codec: Option<&mut Codec>) -> c_int {
    guarded(ERROR, || {
        let codec = opened(codec)?;
        let message = take(&mut codec.staged);
        codec.staged = codec.encode(message)?;
        Ok(codec.staged.values.len() as c_int)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn rsforge_dpi_decode(codec: Option<&mut Codec>) -> c_int {
    guarded(ERROR, || {
        let codec = opened(codec)?;
        let frame = take(&mut codec.staged);
        let corrected;
        (codec.staged, corrected) = codec.decode(frame)?;
        Ok(corrected)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn rsforge_dpi_value(codec: Option<&Codec>, index: c_int) -> u16 {
    codec
        .and_then(|own| own.staged.values.get(index as usize))
        .map_or(0, |&value| value)
}
