//! The data sheet's two drawings.

mod blocks;
mod timing;

use super::context::Context;
use super::{File, render};

pub fn files(c: Context<'_>) -> [File; 2] {
    [
        ("blocks", render(&blocks::Drawing::new(c))),
        ("timing", render(&timing::Drawing::new(c))),
    ]
    .map(|(kind, text)| File {
        name: format!("{}_{kind}.svg", c.name),
        text,
    })
}
