//! The self-checking test bench, and its vectors from the model.

use askama::Template;
use rsforge_codec::Symbol;

use super::context::Context;
use super::{File, framed, render};
use crate::ports::{packed, payload};
use crate::{Direction, Frame, Port, Prediction, Spec};

/// Of longer frames there are fewer, to keep the files small.
const SHORT_FRAME: usize = 4096;

#[derive(Template)]
#[template(path = "emit/bench/bench.v")]
struct Bench<'a> {
    c: Context<'a>,
    tops: &'a [Top],
    /// The times that it sends each top's vectors.
    rounds: usize,
    timeout: usize,
}

#[derive(Template)]
#[template(path = "emit/bench/word.v")]
struct WordBench<'a> {
    c: Context<'a>,
    tops: &'a [Top],
}

/// The vectors of one top, a beat a line.
struct Top {
    name: &'static str,
    stimulus: Lines,
    expected: Lines,
}

/// Beats in hex. The first of `ports` is in the low bits.
struct Lines {
    ports: Vec<Port>,
    lines: Vec<String>,
}

impl Top {
    fn new(name: &'static str, ports: &[Port]) -> Self {
        let lines = |direction| Lines {
            ports: payload(ports, direction),
            lines: Vec::new(),
        };
        Self {
            name,
            stimulus: lines(Direction::Input),
            expected: lines(Direction::Output),
        }
    }

    fn add(&mut self, c: Context<'_>, frame: &Frame, response: &Prediction) {
        let beats = |symbols: usize| symbols.div_ceil(c.lanes);
        for beat in 0..beats(frame.symbols.len()) {
            self.stimulus
                .add(c.spec, |port| port.driven(c.spec, frame, beat));
        }
        for beat in 0..beats(response.output.len()) {
            self.expected
                .add(c.spec, |port| port.given(c.spec, response, beat));
        }
    }
}

impl Lines {
    fn add(&mut self, spec: &Spec, values: impl Fn(&Port) -> Vec<u16>) {
        self.push(&packed(spec, &self.ports, values));
    }

    fn push(&mut self, bits: &[bool]) {
        let digit = |nibble: &[bool]| {
            char::from_digit(
                nibble
                    .iter()
                    .rfold(0, |sum, &bit| sum << 1 | u32::from(bit)),
                16,
            )
        };
        self.lines
            .push(bits.chunks(4).rev().filter_map(digit).collect());
    }

    fn bits(&self) -> usize {
        self.offset(&self.ports.len())
    }

    fn offset(&self, number: &usize) -> usize {
        self.ports[..*number].iter().map(|port| port.bits).sum()
    }
}

/// A message and what becomes of it on its way. Each frame in turn tries something else.
fn frames(c: Context<'_>, number: usize, random: &mut Random) -> [Frame; 2] {
    let (spec, depth) = (c.spec, c.spec.interleave);
    let parities = spec.parities();
    let parity = parities[parities.len() - 1 - number / 2 % parities.len()];
    let k = if spec.variable_length && number % 2 == 1 {
        1 + random.below(c.k)
    } else {
        c.n - parity
    };
    let symbols: Vec<Symbol> = (0..k * depth)
        .map(|_| random.below(1 << c.m) as Symbol)
        .collect();
    let message = Frame {
        parity: Some(parity),
        ..Frame::new(symbols)
    };
    let sent = spec.frames().encode(&message.symbols, parity);
    let mut word = Frame {
        symbols: sent.clone(),
        ..message.clone()
    };

    let most = c.code().distance_with(parity) - 1 - spec.puncture;
    let erasures = if spec.erasures && number >= 3 {
        random.below(most + 1)
    } else {
        0
    };
    let t = match spec.joint() {
        Some(joint) => joint.radius(spec.puncture + erasures),
        None => (most - erasures) / 2,
    };
    let errors = [t, t + 1, 0, 1, t.div_ceil(2), t][number % 6];
    // A joint decoder is for errors that hit whole columns.
    let together = if spec.joint.is_some() { depth } else { 1 };
    for codeword in (0..depth).step_by(together) {
        let mut positions: Vec<usize> = (codeword..word.symbols.len()).step_by(depth).collect();
        for count in 0..(erasures + errors).min(positions.len()) {
            let position = positions.swap_remove(random.below(positions.len()));
            for symbol in &mut word.symbols[position..position + together] {
                *symbol ^= 1 + random.below((1 << c.m) - 1) as Symbol;
            }
            word.erased.extend((count < erasures).then_some(position));
        }
    }
    word.erased.sort_unstable();
    if c.code().has_rank_metric() {
        // Adding each column of the error to the next keeps its rank, and spreads it over the frame.
        for index in depth..sent.len() {
            let before = index - depth;
            if !spec
                .frames()
                .columns(&word.erased)
                .contains(&(before / depth))
            {
                word.symbols[index] ^= word.symbols[before] ^ sent[before];
            }
        }
    }
    word.is_bypassed = number % 6 == 4;
    [message, word].map(|mut frame| {
        let mut mark = |_| {
            Vec::from_iter((0..spec.sideband().div_ceil(16)).map(|_| random.below(1 << 16) as u16))
        };
        frame.marks = (0..frame.symbols.len().div_ceil(c.lanes))
            .map(&mut mark)
            .collect();
        frame
    })
}

pub fn files(c: Context<'_>) -> Vec<File> {
    let ports = c.plan.ports();
    let (mut encoder, mut decoder) = (
        Top::new("encoder", &ports.encoder),
        Top::new("decoder", &ports.decoder),
    );
    let count = match c.spec.frame_symbols() {
        _ if c.spec.is_word() => 48,
        ..=SHORT_FRAME => 6,
        _ => 2,
    };
    let mut random = Random(1);
    // A link's state outlasts a frame, so its vectors cannot be sent again.
    let (rounds, unstalled) = if let Some(link) = c.plan.link_model() {
        let (sent, received) = link.trial(&mut || random.word());
        for (lines, beats) in [
            (&mut encoder.stimulus, &sent.input),
            (&mut encoder.expected, &sent.output),
            (&mut decoder.stimulus, &received.input),
            (&mut decoder.expected, &received.output()),
        ] {
            beats.iter().for_each(|beat| lines.push(beat));
        }
        let timing = c.plan.outline();
        (
            1,
            sent.frames.len() * timing.cycles_per_frame + timing.latency_cycles,
        )
    } else {
        for number in 0..count {
            let [message, word] = frames(c, number, &mut random);
            encoder.add(c, &message, &c.plan.predict_encoder(&message));
            decoder.add(c, &word, &c.plan.predict_decoder(&word));
        }
        (
            2,
            2 * count * c.plan.decoder.period + c.plan.decoder.latency,
        )
    };

    let tops = [encoder, decoder];
    let bench = match c.spec.is_word() {
        true => render(&WordBench { c, tops: &tops }),
        false => render(&Bench {
            c,
            tops: &tops,
            rounds,
            timeout: 4 * unstalled + 100,
        }),
    };
    let mut files = vec![File {
        name: format!("{}_tb.v", c.name),
        text: framed(c, &bench),
    }];
    for top in &tops {
        for (kind, lines) in [("stimulus", &top.stimulus), ("expected", &top.expected)] {
            files.push(File {
                name: format!("{}_{}_{kind}.hex", c.name, top.name),
                text: lines.lines.join("\n") + "\n",
            });
        }
    }
    files
}

/// Knuth's linear congruential generator. A crate's could change with its version, and the
/// vectors must not.
struct Random(u64);

impl Random {
    fn word(&mut self) -> u64 {
        (0..4).fold(0, |high, _| high << 16 | self.below(1 << 16) as u64)
    }

    fn below(&mut self, limit: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6364136223846793005)
            .wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }
}
