//! The self-checking test bench, and its vectors from the model.

use askama::Template;
use rsforge_codec::Symbol;

use super::context::Context;
use super::modules::framed;
use super::{File, render};
use crate::plan::bits_for;

/// Longer codes get fewer frames, to keep the files small.
const SHORT_CODE: usize = 4096;

#[derive(Template)]
#[template(path = "extras/bench.v")]
struct Bench<'a> {
    c: Context<'a>,
    tops: &'a [Top],
    timeout: usize,
}

/// The vectors of one top, a beat a line.
struct Top {
    name: &'static str,
    status: bool,
    stimulus: Vec<String>,
    expected: Vec<String>,
    expected_bits: usize,
}

/// A value and its width.
type Field = (usize, usize);

pub fn files(c: Context<'_>) -> Vec<File> {
    let count_bits = bits_for(c.r);
    let top = |name, status_bits: usize| Top {
        name,
        status: status_bits > 0,
        stimulus: Vec::new(),
        expected: Vec::new(),
        expected_bits: c.lanes * c.m + 2 + status_bits,
    };
    let (mut encoder, mut decoder) = (top("encoder", 0), top("decoder", 1 + count_bits));
    let weights = [c.t, c.t + 1, 0, 1, c.t.div_ceil(2), c.t];
    let weights = &weights[..if c.n <= SHORT_CODE { weights.len() } else { 2 }];
    let mut random = Random(1);
    for &weight in weights {
        let message: Vec<Symbol> = (0..c.k).map(|_| random.below(1 << c.m) as Symbol).collect();
        let mut word = c.code().encode(&message);
        encoder.stimulus.extend(beats(c, &message, &[]));
        encoder.expected.extend(beats(c, &word, &[(0, 1)]));

        let mut positions: Vec<usize> = (0..c.n).collect();
        for _ in 0..weight {
            let position = positions.swap_remove(random.below(positions.len()));
            word[position] ^= 1 + random.below((1 << c.m) - 1) as Symbol;
        }
        let decoded = c.plan.predict(&word, false);
        let failed = (decoded.failed.into(), 1);
        decoder.stimulus.extend(beats(c, &word, &[]));
        decoder.expected.extend(beats(
            c,
            &decoded.output,
            &[failed, failed, (decoded.corrected, count_bits)],
        ));
    }

    let tops = [encoder, decoder];
    let unstalled = 2 * weights.len() * c.plan.decoder.framing.steps + c.plan.decoder.latency;
    let bench = render(&Bench {
        c,
        tops: &tops,
        timeout: 4 * unstalled + 100,
    });
    let mut files = vec![File {
        name: format!("{}_tb.v", c.name),
        text: framed(c, &bench),
    }];
    for top in &tops {
        for (kind, lines) in [("stimulus", &top.stimulus), ("expected", &top.expected)] {
            files.push(File {
                name: format!("{}_{}_{kind}.hex", c.name, top.name),
                text: lines.join("\n") + "\n",
            });
        }
    }
    files
}

/// A frame in hex. Above the symbols of a beat stand `tlast` and, in the last beat, the `status`.
fn beats(c: Context<'_>, symbols: &[Symbol], status: &[Field]) -> Vec<String> {
    let count = symbols.len().div_ceil(c.lanes);
    let line = |(index, beat): (usize, &[Symbol])| {
        let lanes =
            (0..c.lanes).map(|lane| (beat.get(lane).map_or(0, |&symbol| symbol.into()), c.m));
        let last = usize::from(index + 1 == count);
        let flags = [(1, 1)]
            .iter()
            .chain(status)
            .map(|&(value, bits)| (value * last, bits));
        let bits: Vec<u32> = (lanes.chain(flags))
            .flat_map(|(value, bits): Field| (0..bits).map(move |bit| (value >> bit & 1) as u32))
            .collect();
        let digit = |nibble: &[u32]| {
            char::from_digit(nibble.iter().rfold(0, |sum, bit| sum << 1 | bit), 16)
        };
        bits.chunks(4).rev().filter_map(digit).collect()
    };
    symbols.chunks(c.lanes).enumerate().map(line).collect()
}

/// Knuth's linear congruential generator. A crate's could change with its version, and the
/// vectors must not.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6364136223846793005)
            .wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }
}
