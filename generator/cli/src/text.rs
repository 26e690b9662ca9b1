//! The one place that decodes users' text, whichever editor or system saved it.

use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// Turns bytes, in pieces of any size, into text with `\n` line ends and plain spaces.
/// Bytes that are not text become U+FFFD, so a comment in a legacy code page does no harm.
#[derive(Default)]
pub struct TextDecoder {
    /// The first bytes, until there are enough to tell the encoding.
    head: Vec<u8>,
    decoder: Option<Decoder>,
    after_return: bool,
}

impl TextDecoder {
    /// Decodes the next piece. The end of the input is a piece with `last` set.
    pub fn push(&mut self, bytes: &[u8], last: bool) -> String {
        let Some(decoder) = &mut self.decoder else {
            self.head.extend(bytes);
            if self.head.len() < 2 && !last {
                return String::new();
            }
            let head = std::mem::take(&mut self.head);
            self.decoder = Some(encoding_of(&head).new_decoder());
            return self.push(&head, last);
        };
        // With room for the worst case, one call takes all of the bytes.
        let room = decoder.max_utf8_buffer_length(bytes.len());
        let mut raw = String::with_capacity(room.unwrap_or_default());
        let _ = decoder.decode_to_string(bytes, &mut raw, last);
        let is_plain = |byte: u8| byte == b'\n' || (b' '..=b'~').contains(&byte);
        if !self.after_return && raw.bytes().fold(true, |all, byte| all & is_plain(byte)) {
            return raw;
        }
        raw.chars().filter_map(|c| self.plain(c)).collect()
    }

    fn plain(&mut self, c: char) -> Option<char> {
        let after_return = std::mem::replace(&mut self.after_return, c == '\r');
        match c {
            '\n' if after_return => None,
            '\n' | '\r' => Some('\n'),
            // Invisible: a byte-order mark in joined files, zero-width spaces, DOS's end of file.
            '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{1a}' => None,
            _ if c.is_whitespace() => Some(' '),
            _ => Some(c),
        }
    }
}

/// A byte-order mark overrides this. Without one, our files start in ASCII, which UTF-16 pads.
fn encoding_of(head: &[u8]) -> &'static Encoding {
    match head {
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ => UTF_8,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_may_end_anywhere() {
        let saved = "\u{feff}a\u{a0}b\r\n# α 𝔽\r\rc\n";
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(order).collect()
        };
        for text in [saved, &saved[3..]] {
            let little = utf16(text, u16::to_le_bytes);
            for bytes in [text.into(), little, utf16(text, u16::to_be_bytes)] {
                for size in 1..=bytes.len() {
                    let mut decoder = TextDecoder::default();
                    let pieces = bytes.chunks(size).map(|piece| decoder.push(piece, false));
                    let decoded = pieces.collect::<String>() + &decoder.push(&[], true);
                    assert_eq!(decoded, "a b\n# α 𝔽\n\nc\n", "{bytes:x?} by {size}");
                }
            }
        }
    }
}
