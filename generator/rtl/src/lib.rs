//! From a request to Verilog: [`Options`] are checked into a [`Spec`].

mod error;
#[allow(dead_code)]
mod name;
mod spec;

pub use error::RequestError;
pub use spec::{
    Basis, Fold, OnFailure, Options, Output, Preset, Reset, Spec, nearest, parse_number,
};
