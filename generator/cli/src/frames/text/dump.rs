//! The output of `xxd`, `hexdump` and `od`: the bytes of a binary file, behind their offsets.
//!
//! A line waits for the next offset, which tells whether it is whole.

use super::{Dialect, Flow, Halt, Output, Place, number};

/// No tool writes a longer line, and no `*` stands for more bytes.
const LONGEST_LINE: usize = 4096;
const LONGEST_REPEAT: u64 = 1 << 32;

/// What the fields of a line are.
#[derive(Clone, Copy)]
struct Fields {
    radix: u32,
    /// The bytes of each, low one first. Without that, a field has any number, from the left.
    bytes: Option<usize>,
}

struct Line {
    number: u64,
    offset: String,
    bytes: Vec<u8>,
}

pub struct Dump {
    /// As `xxd` has it: a colon behind the offset, and two spaces in front of the text.
    has_colon: bool,
    fields: Fields,
    /// Those in which the offsets so far make sense, the likeliest first.
    offset_radixes: Vec<u32>,
    waiting: Option<Line>,
    /// A `*` has followed that line.
    repeats: bool,
    /// Those of a symbol that is not complete.
    low_bytes: Vec<u8>,
}

/// A line's offset, its fields and its column of text.
fn columns(line: &str, has_colon: bool) -> (&str, Vec<&str>, &str) {
    let (offset, rest) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
    let (rest, offset) = (rest.trim_start(), offset.trim_end_matches(':'));
    let (fields, text) = match has_colon {
        true => rest.split_once("  "),
        false => rest.split_once(['|', '>']),
    }
    .unwrap_or((rest, ""));
    let offset = offset.strip_prefix("0x").unwrap_or(offset);
    (offset, fields.split_whitespace().collect(), text.trim())
}

impl Dump {
    /// If `line` is the first of a dump.
    pub fn starting_with(line: &str, out: &Output) -> Option<Self> {
        let has_colon = line.split_whitespace().next()?.ends_with(':');
        let (offset, fields, text) = columns(line, has_colon);
        let (start, width) = (number::plain(offset, 16)?, fields.first()?.len());
        let is_even = fields.iter().all(|field| field.len() == width);
        let symbol_digits = out.shape().packed_bits.div_ceil(4) as usize;
        // No symbol is written with so many more digits than the others.
        let stands_out = (6..=8).contains(&offset.len())
            && fields
                .iter()
                .all(|field| field.len() != offset.len() && field.len() <= 8)
            && (start == 0 || (is_even && symbol_digits < 6))
            && symbol_digits != offset.len()
            && out.radix != 2;
        let is_numbers = fields
            .iter()
            .all(|field| field.chars().all(|c| c.is_ascii_hexdigit()));
        let is_marked = (has_colon && offset.len() > 1) || (offset.len() > 5 && !text.is_empty());
        if line.len() > LONGEST_LINE || !is_numbers || !(is_marked || stands_out) {
            return None;
        }
        let symbol_bytes = out.shape().packed_bits.div_ceil(8) as usize;
        let (radix, bytes) = match width {
            _ if has_colon => (if out.radix == 2 { 2 } else { 16 }, None),
            2 if is_marked => (16, Some(1)),
            _ if out.radix == 10 => (10, Some(symbol_bytes)),
            3 | 6 if is_even => (8, Some(width / 3)),
            _ => (16, Some(width.div_ceil(2))),
        };
        Some(Self {
            has_colon,
            fields: Fields { radix, bytes },
            offset_radixes: match offset.len() {
                7 if !has_colon => vec![8, 16, 10],
                _ => vec![16, 8, 10],
            },
            waiting: None,
            repeats: false,
            low_bytes: Vec::new(),
        })
    }

    fn bytes_of(&self, field: &str) -> Option<Vec<u8>> {
        let Fields { radix, bytes } = self.fields;
        let Some(count) = bytes else {
            let digits = field.as_bytes().chunks(8 / radix.ilog2() as usize);
            let byte = |digits: &[u8]| {
                let is_whole = digits.len() * radix.ilog2() as usize == 8;
                let value = number::plain(str::from_utf8(digits).ok()?, radix)?;
                is_whole.then_some(value as u8)
            };
            return digits.map(byte).collect();
        };
        let is_padded = radix != 16 || field.len() == 2 * count;
        let value = u128::from(number::plain(field, radix).filter(|_| is_padded)?).to_le_bytes();
        let (own, rest) = value.split_at(count);
        rest.iter().all(|&byte| byte == 0).then(|| own.to_vec())
    }

    /// The bytes from the `line` to the `next` offset. The last field of all may be filled up.
    fn distance(&mut self, line: &Line, next: &str, is_end: bool) -> Result<u64, String> {
        let (length, filling) = (
            line.bytes.len() as u64,
            self.fields.bytes.unwrap_or(1) as u64,
        );
        let distance = |&radix: &u32| {
            let distance =
                number::plain(next, radix)?.checked_sub(number::plain(&line.offset, radix)?)?;
            let fits = match self.repeats {
                true => {
                    distance.is_multiple_of(length) && (length..LONGEST_REPEAT).contains(&distance)
                }
                false => {
                    distance == length
                        || (is_end && distance < length && distance + filling > length)
                }
            };
            fits.then_some(distance)
        };
        let distances = Vec::from_iter(self.offset_radixes.iter().filter_map(distance));
        let radixes = self
            .offset_radixes
            .iter()
            .copied()
            .filter(|radix| distance(radix).is_some());
        self.offset_radixes = radixes.collect();
        // Both `od -x` and `hexdump` write such fields.
        let is_either = self.fields.radix == 16 && self.fields.bytes == Some(2);
        match distances[..] {
            [] => Err(format!(
                "it has {length} bytes, and the next offset does not follow from that: look for a \
                 lost or a damaged line"
            )),
            [one, other, ..] if is_either && one != other => {
                Err("the `*` behind it leaves open how often it repeats: dump with -v".to_owned())
            }
            [distance, ..] => Ok(distance),
        }
    }

    /// Gives `count` bytes of a line, which may repeat.
    fn give(&mut self, line: &Line, count: u64, out: &mut Output) -> Flow {
        let width = out.shape().packed_bits.div_ceil(8) as usize;
        let now = std::mem::replace(&mut out.framer.line, line.number);
        for (_, &byte) in (0..count).zip(line.bytes.iter().cycle()) {
            self.low_bytes.push(byte);
            if self.low_bytes.len() == width {
                let bytes = self.low_bytes.drain(..);
                out.symbol(Some(
                    bytes.rfold(0, |high, byte| high << 8 | u128::from(byte)),
                ))?;
            }
        }
        out.framer.line = now;
        out.confirm()
    }
}

impl Dialect for Dump {
    fn name(&self) -> Option<&'static str> {
        Some(match self.fields {
            Fields { radix: 8, .. } => "a dump of bytes in octal",
            Fields {
                bytes: Some(2..), ..
            } => "a dump of words, each with its low byte first",
            _ => "a dump of bytes",
        })
    }

    fn piece(&mut self, text: &str, _: bool, out: &mut Output) -> Flow {
        let (offset, fields, column) = columns(text, self.has_colon);
        if offset.is_empty() || offset.starts_with('#') || offset == "*" {
            self.repeats |= offset == "*";
            return Ok(());
        }
        let bytes: Option<Vec<_>> = fields.iter().map(|field| self.bytes_of(field)).collect();
        let bytes = bytes.map(|all| all.concat()).filter(|bytes| {
            // Text that is longer than the data is more data, behind a stray space.
            text.len() <= LONGEST_LINE && (!self.has_colon || column.chars().count() <= bytes.len())
        });
        let (Some(bytes), Some(_)) = (bytes, number::plain(offset, 16)) else {
            return Err(out.fault(
                "the first line is that of a dump, and this one is not of its kind: mend it, or \
                 give --format dec for the decimal fields of `od`",
            ));
        };
        if let Some(line) = self.waiting.take() {
            let at_line = |fault| Halt::BadFrame(format!("{}: {fault}", Place::Line(line.number)));
            let count = self
                .distance(&line, offset, bytes.is_empty())
                .map_err(at_line)?;
            self.give(&line, count, out)?;
        }
        let (number, offset) = (out.framer.line, offset.to_owned());
        self.waiting = (!bytes.is_empty()).then_some(Line {
            number,
            offset,
            bytes,
        });
        self.repeats = false;
        Ok(())
    }

    fn finish(&mut self, out: &mut Output) -> Flow {
        if self.repeats {
            return Err(out.fault("the dump ends on `*`, without its last offset: complete it"));
        }
        if let Some(line) = self.waiting.take() {
            self.give(&line, line.bytes.len() as u64, out)?;
        }
        match self.low_bytes.is_empty() {
            true => Ok(()),
            false => Err(out.fault("the dump ends within a symbol: check the file, and --m")),
        }
    }
}
