//! The data sheet of a word core.

use askama::Template;

use crate::emit::File;
use crate::emit::context::Context;
use crate::manifest::GENERATOR;
use crate::{Port, word};

#[derive(Template)]
#[template(path = "emit/datasheet/word.md")]
struct DataSheet<'a> {
    c: Context<'a>,
    generator: &'a str,
}

pub fn of_word(c: Context<'_>) -> File {
    let generator = GENERATOR;
    super::file(&DataSheet { c, generator })
}

impl DataSheet<'_> {
    /// The decoder's, each with its bits in the encoder.
    fn ports(&self) -> Vec<(Port, String)> {
        let ports = self.c.plan.ports();
        let with_bits = |port: Port| {
            let twin = ports.encoder.iter().find(|own| own.name == port.name);
            (
                port,
                twin.map_or("–".to_owned(), |own| own.bits.to_string()),
            )
        };
        ports.decoder.into_iter().map(with_bits).collect()
    }

    /// For t + 1 and t + 2 errors, as far as a codeword has the symbols.
    fn miscorrected(&self) -> Vec<(usize, String)> {
        let (spec, t) = (self.c.spec, self.c.spec.t());
        let share = |errors| match word::miscorrected(spec, errors) {
            0.0 => "0".to_owned(),
            share if share >= 1e-3 => format!("{:.3}%", 100.0 * share),
            share => format!("{share:.3e}"),
        };
        let weights = t + 1..=(t + 2).min(spec.padded_symbols());
        weights.map(|errors| (errors, share(errors))).collect()
    }
}
