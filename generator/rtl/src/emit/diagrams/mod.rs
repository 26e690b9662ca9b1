//! The data sheet's two drawings.

mod blocks;
mod timing;

use super::context::Context;
use super::{File, render};

/// With a link, those two are of the codec, and a third has the tops around it.
pub fn files(c: Context<'_>) -> Vec<File> {
    let file = |kind, text| File {
        name: format!("{}_{kind}.svg", c.name),
        text,
    };
    let codec = c.plan.codec();
    let inner = codec.as_ref().map_or(c, Context::new);
    let mut files = vec![
        file("blocks", render(&blocks::Drawing::new(inner))),
        file("timing", render(&timing::Drawing::new(inner))),
    ];
    files.extend(
        codec
            .is_some()
            .then(|| file("link", render(&blocks::Drawing::new(c)))),
    );
    files
}
