//! `encode` and `decode` with `--link`: between frames or blocks, and the bits of a line.
//!
//! A line is a stream of bytes, each with its bits in the link's own order. With `--format bits` it is
//! a digit for each bit, in the order of time.

use std::io;

use rsforge_codec::Symbol;
use rsforge_rtl::link::ccsds::{Codeblock, Deframer};
use rsforge_rtl::link::ethernet::{Block, BlockEncoder, CaptureDecoder, Codeword, idle_behind};
use rsforge_rtl::{Link, Spec};

use crate::error::{Error, Result};
use crate::frames::{Alphabet, Convert, Format, Frame, Place, Shape, Sink, StreamArgs};
use crate::print;

fn line_alphabet(input: &StreamArgs) -> Alphabet {
    Alphabet::of_bits(if input.source.form.format == Some(Format::Bits) {
        1
    } else {
        8
    })
}

/// Takes a line's bits, and `None` at its end.
type Receive<'a> =
    dyn FnMut(Option<&mut dyn Iterator<Item = bool>>, &mut Sink) -> io::Result<()> + 'a;

struct Capture<'a> {
    /// The places of a symbol's bits, in the order of time.
    order: Vec<u32>,
    receive: &'a mut Receive<'a>,
}

impl<'a> Capture<'a> {
    fn read(
        input: &StreamArgs,
        link: Link,
        written: Alphabet,
        receive: &'a mut Receive<'a>,
    ) -> Result {
        let alphabet = line_alphabet(input);
        let mut order = Vec::from_iter(0..alphabet.bits());
        if link == Link::Ccsds {
            order.reverse();
        }
        let shape = Shape::of_stream(alphabet, "a line is bytes");
        input
            .source
            .stream_to(&shape, written, &mut Self { order, receive })
    }

    fn push(&mut self, symbols: impl Iterator<Item = Symbol>, sink: &mut Sink) -> io::Result<()> {
        let mut bits =
            symbols.flat_map(|own| self.order.iter().map(move |bit| own >> bit & 1 == 1));
        (self.receive)(Some(&mut bits), sink)
    }
}

impl Convert for Capture<'_> {
    fn one(&mut self, symbol: &mut Frame, _: Place, sink: &mut Sink) -> io::Result<()> {
        self.push(symbol.coordinates.iter().copied(), sink)
    }

    fn many(&mut self, bytes: &mut [u8], _: u64, sink: &mut Sink) -> io::Result<bool> {
        for piece in bytes.chunks(1 << 10) {
            self.push(piece.iter().map(|&own| own.into()), sink)?;
        }
        Ok(true)
    }

    fn finish(&mut self, sink: &mut Sink) -> io::Result<()> {
        (self.receive)(None, sink)
    }
}

/// Hands each codeblock of a CCSDS line to `decoding`.
pub fn decode_codeblocks(
    mut deframer: Deframer,
    input: &StreamArgs,
    decoding: &mut dyn Convert,
) -> Result {
    Capture::read(
        input,
        Link::Ccsds,
        Alphabet::of_bits(8),
        &mut |bits, sink| {
            let is_end = bits.is_none();
            let found = match bits {
                Some(bits) => deframer.push(bits),
                None => deframer.finish(),
            };
            if let Some(bits) = deframer.partial_bits().filter(|_| is_end) {
                print::note(format_args!(
                    "note: the input ends {bits} bits behind a marker, so that codeblock is left out"
                ));
            }
            found
                .into_iter()
                .try_for_each(|Codeblock { start, symbols, .. }| {
                    let mut frame = Frame {
                        coordinates: symbols,
                        erased: Vec::new(),
                    };
                    decoding.one(&mut frame, Place::Bit(start), sink)
                })
        },
    )
}

/// Writes the blocks of a 64b/66b line, and tells `count` what became of each codeword.
pub fn decode_blocks(
    mut decoder: CaptureDecoder,
    input: &StreamArgs,
    count: &mut dyn FnMut(Option<usize>, Place),
) -> Result {
    Capture::read(
        input,
        Link::Ethernet,
        Alphabet::BLOCKS,
        &mut |bits, sink| {
            let found = match bits {
                Some(bits) => decoder.push(bits),
                None => decoder.finish(),
            };
            found.into_iter().try_for_each(|Codeword { start, blocks, corrected, .. }| {
            count(corrected, Place::Bit(start));
            if input.json {
                // JSON's numbers lose the low bits of a block.
                let blocks = Vec::from_iter(blocks.iter().map(|block| format!("{block:017x}")));
                let (ok, corrected) = (corrected.is_some(), corrected.unwrap_or(0));
                return sink.line(format_args!(r#"{{"ok": {ok}, "corrected": {corrected}, "bit": {start}, "blocks": {blocks:?}}}"#));
            }
            let mut coordinates = Vec::new();
            for block in blocks {
                Alphabet::BLOCKS.push(block, &mut coordinates).expect("a block has 66 bits");
            }
            sink.frame(&coordinates, &[])
        })
        },
    )
}

/// How a command ends that has found so many `frames`, of which some `failed`.
pub fn outcome(spec: &Spec, [frames, failed]: [u64; 2], first_failure: Option<Place>) -> Result {
    let (fate, suspects) = match spec.link() {
        Link::Ccsds => (
            "came out as they were received; noise that looks like a marker gives such frames too",
            "--interleave, --randomizer, --basis and the code",
        ),
        _ => ("their blocks have bad sync headers", "the code"),
    };
    match first_failure {
        None if frames > 0 => Ok(()),
        None => Err(Error::Failed(format!(
            "there is no frame in the input: check --format, {suspects}"
        ))),
        Some(place) => Err(Error::Failed(format!(
            "{failed} of {frames} frames could not be corrected, and {fate}; the first is {place}{}",
            if failed == frames {
                format!("\nas none could, check {suspects}")
            } else {
                String::new()
            }
        ))),
    }
}

struct Blocks<'a> {
    encoder: BlockEncoder<'a>,
    held: Vec<Block>,
    symbol_bits: usize,
    json: bool,
}

pub fn encode_blocks(encoder: BlockEncoder, input: &StreamArgs) -> Result {
    let (shape, written) = (
        Shape::of_stream(Alphabet::BLOCKS, "a block has 66 bits"),
        line_alphabet(input),
    );
    let mut blocks = Blocks {
        encoder,
        held: Vec::new(),
        symbol_bits: written.bits() as usize,
        json: input.json,
    };
    input.source.stream_to(&shape, written, &mut blocks)
}

impl Blocks<'_> {
    fn push(&mut self, block: Block, sink: &mut Sink) -> io::Result<()> {
        self.held.push(block);
        if self.held.len() < self.encoder.wanted() {
            return Ok(());
        }
        let bits = self.encoder.encode(&std::mem::take(&mut self.held));
        let symbol = |bits: &[bool]| {
            bits.iter()
                .rfold(0, |high, &bit| high << 1 | Symbol::from(bit))
        };
        let line = Vec::from_iter(bits.chunks(self.symbol_bits).map(symbol));
        match self.json {
            true => sink.line(format_args!(r#"{{"line": {}}}"#, sink.json(&line, &[]))),
            false => sink.frame(&line, &[]),
        }
    }
}

impl Convert for Blocks<'_> {
    fn one(&mut self, block: &mut Frame, _: Place, sink: &mut Sink) -> io::Result<()> {
        (Alphabet::BLOCKS.numbers(&block.coordinates)).try_for_each(|block| self.push(block, sink))
    }

    fn many(&mut self, _: &mut [u8], _: u64, _: &mut Sink) -> io::Result<bool> {
        Ok(false)
    }

    fn finish(&mut self, sink: &mut Sink) -> io::Result<()> {
        if !self.held.is_empty() {
            let idles = self.encoder.wanted() - self.held.len();
            print::note(format_args!(
                "note: the last codeword is filled with idle blocks: {idles}"
            ));
        }
        while let Some(&last) = self.held.last() {
            self.push(idle_behind(last), sink)?;
        }
        Ok(())
    }
}
