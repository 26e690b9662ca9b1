//! Standard output, in the format and the order of the input.

use std::fmt::Display;
use std::io::{self, BufWriter, StdoutLock, Write};

use rsforge_codec::Symbol;

use super::{Alphabet, Form, Format, Frame, Order, PIECE_BYTES};

pub struct Sink {
    stdout: BufWriter<StdoutLock<'static>>,
    format: Format,
    order: Order,
    alphabet: Alphabet,
}

impl Sink {
    pub(super) fn new(form: Form, alphabet: Alphabet) -> Self {
        Self {
            stdout: BufWriter::with_capacity(PIECE_BYTES / 2, io::stdout().lock()),
            format: form.format.unwrap_or_default(),
            order: form.order.unwrap_or_default(),
            alphabet,
        }
    }

    pub fn frame(&mut self, coordinates: &[Symbol], erased: &[usize]) -> io::Result<()> {
        let bytes = self.in_order(coordinates, erased, |coordinates, erased| {
            match self.format {
                Format::Bin => self.alphabet.bytes(coordinates),
                _ => self.text_line(coordinates, erased),
            }
        });
        self.stdout.write_all(&bytes)
    }

    /// A frame as a JSON list, with `null` for an erasure.
    pub fn json(&self, coordinates: &[Symbol], erased: &[usize]) -> String {
        self.in_order(coordinates, erased, |coordinates, erased| {
            self.alphabet.json(coordinates, erased)
        })
    }

    pub fn bytes(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.stdout.write_all(bytes)
    }

    pub fn line(&mut self, text: impl Display) -> io::Result<()> {
        writeln!(self.stdout, "{text}")
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        self.stdout.flush()
    }

    fn in_order<T>(
        &self,
        coordinates: &[Symbol],
        erased: &[usize],
        write: impl FnOnce(&[Symbol], &[usize]) -> T,
    ) -> T {
        if self.order == Order::HighFirst {
            return write(coordinates, erased);
        }
        let reversed = Frame::reversed(coordinates, erased, self.alphabet.degree);
        write(&reversed.coordinates, &reversed.erased)
    }

    fn text_line(&self, coordinates: &[Symbol], erased: &[usize]) -> Vec<u8> {
        let digit_bits = if self.format == Format::Bits { 1 } else { 4 };
        let digits = self.alphabet.bits().div_ceil(digit_bits);
        let symbols = coordinates.len() / self.alphabet.degree;
        let mut line = Vec::with_capacity(symbols * (digits as usize + 1));
        for (index, symbol) in self.alphabet.numbers(coordinates).enumerate() {
            let value = |place: u32| symbol >> (digit_bits * place) & ((1 << digit_bits) - 1);
            let digit = |place| b"0123456789abcdef"[value(place) as usize];
            match erased.binary_search(&index) {
                Ok(_) => line.push(b'?'),
                Err(_) if self.format == Format::Dec => line.extend(symbol.to_string().bytes()),
                Err(_) => line.extend((0..digits).rev().map(digit)),
            }
            line.push(b' ');
        }
        line.pop();
        line.push(b'\n');
        line
    }
}
