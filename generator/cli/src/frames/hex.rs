//! `--format hex`: a frame a line. No line is ever held whole, so it may be of any length.

use rsforge_codec::Symbol;

use super::{Alphabet, Convert, Flow, Frame, Halt, OnFrame, Parser, Place, Shape, Sink};
use crate::text::TextDecoder;

/// Room for 128 bits, and any padding with zeros that a tool might print.
const LONGEST_WORD: usize = 64;
/// A line that is too long is counted this far, for the message. It might never end.
const MOST_SURPLUS: usize = 10_000;

pub(super) fn line(coordinates: &[Symbol], erased: &[usize], alphabet: Alphabet) -> Vec<u8> {
    let digits = alphabet.bits().div_ceil(4);
    let mut line = Vec::with_capacity(coordinates.len() / alphabet.degree * (digits as usize + 1));
    for (index, symbol) in alphabet.numbers(coordinates).enumerate() {
        let digit = |place: u32| b"0123456789abcdef"[(symbol >> (4 * place) & 0xf) as usize];
        match erased.binary_search(&index) {
            Ok(_) => line.push(b'?'),
            Err(_) => line.extend((0..digits).rev().map(digit)),
        }
        line.push(b' ');
    }
    line.pop();
    line.push(b'\n');
    line
}

pub(super) struct HexParser<'a> {
    shape: &'a Shape,
    text: TextDecoder,
    line: u64,
    in_comment: bool,
    word: String,
    frame: Frame,
}

impl<'a> HexParser<'a> {
    pub fn new(shape: &'a Shape) -> Self {
        Self {
            shape,
            text: TextDecoder::default(),
            line: 1,
            in_comment: false,
            word: String::new(),
            frame: Frame::default(),
        }
    }

    /// Those of the line so far.
    fn symbols(&self) -> usize {
        self.frame.coordinates.len() / self.shape.alphabet.degree
    }

    fn end_word(&mut self) -> Flow {
        if self.word.is_empty() {
            return Ok(());
        }
        let value = match value_of(&self.word) {
            Ok(Some(value)) => Ok(value),
            Ok(None) if self.shape.takes_erasures => {
                self.frame.erased.push(self.symbols());
                Ok(0)
            }
            Ok(None) => {
                Err("`?` marks an erasure, which a message cannot have: give its value".to_owned())
            }
            Err(fault) => Err(fault),
        };
        value
            .and_then(|value| self.shape.alphabet.push(value, &mut self.frame.coordinates))
            .map_err(|fault| self.bad_symbol(&fault))?;
        self.word.clear();
        if self.symbols() > self.shape.longest + MOST_SURPLUS {
            return Err(self.bad_length("at least "));
        }
        Ok(())
    }

    fn end_line(&mut self, on_frame: &mut OnFrame) -> Flow {
        self.end_word()?;
        if self.shape.allows(self.symbols()) {
            on_frame(&mut self.frame, Place::Line(self.line))?;
        } else if !self.frame.coordinates.is_empty() {
            return Err(self.bad_length(""));
        }
        self.frame.coordinates.clear();
        self.frame.erased.clear();
        self.in_comment = false;
        self.line += 1;
        Ok(())
    }

    fn bad_symbol(&self, fault: &str) -> Halt {
        let (place, symbol) = (Place::Line(self.line), self.symbols() + 1);
        Halt::BadFrame(format!("{place}, symbol {symbol}: {fault}"))
    }

    fn bad_length(&self, bound: &str) -> Halt {
        let rule = &self.shape.rule;
        Halt::BadFrame(format!(
            "{}: {rule}, and this line has {bound}{}: put one frame on each \
             line, or check the code",
            Place::Line(self.line),
            self.symbols(),
        ))
    }
}

impl Parser for HexParser<'_> {
    fn push(&mut self, bytes: &mut [u8], convert: &mut dyn Convert, sink: &mut Sink) -> Flow {
        let on_frame: &mut OnFrame =
            &mut |frame, place| convert.one(frame, place, sink).map_err(Halt::Unwritable);
        for c in self.text.push(bytes, bytes.is_empty()).chars() {
            match c {
                '\n' => self.end_line(on_frame)?,
                _ if self.in_comment => {}
                '#' => self.in_comment = true,
                ' ' | ',' | ';' => self.end_word()?,
                _ if self.word.len() < LONGEST_WORD => self.word.push(c),
                _ => return Err(self.bad_symbol(&not_a_symbol(&format!("{}...", self.word)))),
            }
        }
        if bytes.is_empty() {
            self.end_line(on_frame)?;
        }
        Ok(())
    }
}

/// `None` for an erasure.
fn value_of(word: &str) -> Result<Option<u128>, String> {
    // Spreadsheets may put a cell in quotes.
    let unquoted = word
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    let bare = unquoted.unwrap_or(word);
    if bare.bytes().all(|byte| byte == b'?') && !bare.is_empty() {
        return Ok(None);
    }
    let digits = bare
        .strip_prefix("0x")
        .or(bare.strip_prefix("0X"))
        .unwrap_or(bare);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        return Err(not_a_symbol(word));
    }
    u128::from_str_radix(digits, 16).map(Some).map_err(|_| {
        format!("{word:?} does not fit in 128 bits, the widest symbol: put spaces between symbols")
    })
}

fn not_a_symbol(word: &str) -> String {
    let is_binary = word.contains(|c: char| c.is_control() || c == char::REPLACEMENT_CHARACTER);
    let cure = if is_binary {
        "use --format bin for raw bytes, or save the text as UTF-8"
    } else {
        "write symbols like 1f or 0x1f with spaces between, and start a comment with #"
    };
    format!("{word:?} is not a symbol in hex: {cure}")
}
