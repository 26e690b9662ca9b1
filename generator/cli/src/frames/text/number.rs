//! One symbol as text, and whether a file's digits look like those of another base.

use super::words::words;

/// Room for 128 binary digits with a prefix, and any padding with zeros that a tool might print.
pub const LONGEST_WORD: usize = 192;
/// So many hex numbers without a letter are seldom chance.
const TELLING_WORDS: usize = 3;

/// A word without the quotes that a spreadsheet or a program puts around it.
pub fn unquoted(word: &str) -> &str {
    let between = |quote| word.strip_prefix(quote)?.strip_suffix(quote);
    between('"').or_else(|| between('\'')).unwrap_or(word)
}

/// The base that a word names for itself, and its digits.
fn prefixed(word: &str, radix: u32, in_source: bool) -> Option<(u32, &str)> {
    let base = |letter: &str| match letter {
        "h" | "H" | "x" | "X" => Some(16),
        "d" | "D" => Some(10),
        "o" | "O" => Some(8),
        "b" | "B" => Some(2),
        _ => None,
    };
    if let Some((size, rest)) = word.split_once('\'') {
        let (letter, digits) = rest.split_at_checked(1)?;
        let is_size = size.bytes().all(|byte| byte.is_ascii_digit());
        return Some((base(letter).filter(|_| is_size)?, digits));
    }
    if let Some((letter, digits)) = word.strip_suffix('"').and_then(|own| own.split_once('"')) {
        return Some((base(letter)?, digits));
    }
    let (letter, digits) = word.strip_prefix('0')?.split_at_checked(1)?;
    match letter {
        "x" | "X" | "o" | "O" => Some((base(letter)?, digits)),
        // In plain hex, 0b11 has four digits.
        "b" | "B" if radix != 16 || (in_source && digits.len() > 2) => Some((2, digits)),
        _ => None,
    }
}

/// The value of a word whose digits are in `radix` unless it says otherwise, or `None` for an
/// erasure. In a program's source it may have a suffix.
pub fn parse(word: &str, radix: u32, in_source: bool) -> Result<Option<u128>, String> {
    if word.len() > LONGEST_WORD {
        let start = word
            .char_indices()
            .nth(64)
            .map_or(word, |(end, _)| &word[..end]);
        return Err(not_a_symbol(&format!("{start}..."), radix));
    }
    let bare = unquoted(word);
    if (!bare.is_empty() && bare.bytes().all(|byte| byte == b'?')) || (in_source && bare == "None")
    {
        return Ok(None);
    }
    let (own_radix, mut digits) = prefixed(bare, radix, in_source).unwrap_or((radix, bare));
    if in_source {
        let typed = ["u8", "u16"]
            .iter()
            .find_map(|end| digits.strip_suffix(end));
        digits = typed
            .unwrap_or(digits)
            .trim_end_matches(['u', 'U', 'l', 'L']);
    }
    if own_radix == 10 {
        let whole = digits
            .split_once('.')
            .filter(|(_, rest)| rest.bytes().all(|byte| byte == b'0'));
        digits = whole.map_or(digits, |(whole, _)| whole);
    }
    let is_digit = |c: char| c.is_digit(own_radix);
    if !digits.starts_with(is_digit) || !digits.chars().all(|c| is_digit(c) || c == '_') {
        return Err(not_a_symbol(word, radix));
    }
    let value = u128::from_str_radix(&digits.replace('_', ""), own_radix);
    value.map(Some).map_err(|_| {
        format!("{word:?} does not fit in 128 bits, the widest symbol: put spaces between symbols")
    })
}

/// The same for a short word of digits alone, which most are.
#[inline]
pub fn plain(word: &str, radix: u32) -> Option<u64> {
    let digit = |value: u64, byte: u8| {
        Some(value * u64::from(radix) + u64::from(char::from(byte).to_digit(radix)?))
    };
    let is_short = (1..=16).contains(&word.len());
    is_short.then(|| word.bytes().try_fold(0, digit)).flatten()
}

fn not_a_symbol(word: &str, radix: u32) -> String {
    let is_binary = word.contains(|c: char| c.is_control() || c == char::REPLACEMENT_CHARACTER);
    let (name, like) = match radix {
        2 => ("binary digits", "00011111"),
        8 => ("octal", "37"),
        10 => ("decimal", "31"),
        _ => ("hex", "1f or 0x1f"),
    };
    let cure = if is_binary {
        "use --format bin for raw bytes, or save the text as UTF-8".to_owned()
    } else if radix != 16 && plain(word, 16).is_some() {
        "check --format".to_owned()
    } else {
        format!("write symbols like {like} with spaces between, and start a comment with #")
    };
    format!("{word:?} is not a symbol in {name}: {cure}")
}

/// What the words that were read as hex without a prefix have shown so far.
#[derive(Default)]
pub struct Look {
    has_letter: bool,
    /// The words that have another value in decimal.
    telling: usize,
    in_source: bool,
    /// One has another digit than 0 and 1.
    is_past_binary: bool,
    /// One is longer than a symbol in hex.
    is_long: bool,
    column_names: Option<String>,
}

impl Look {
    /// A symbol has `bits` bits.
    #[inline]
    pub fn note(&mut self, word: &str, bits: u32, in_source: bool) {
        if self.has_letter {
            return;
        }
        self.has_letter = word.bytes().any(|byte| byte.is_ascii_alphabetic());
        self.is_past_binary |= word.bytes().any(|byte| byte > b'1');
        self.is_long |= word.len() >= bits as usize;
        self.telling += usize::from(word.trim_start_matches('0').len() > 1);
        self.in_source = in_source;
    }

    /// Names such as d0, d1, d2 are hex too.
    pub fn doubt_column_names(&mut self, line: &str) {
        let cells = Vec::from_iter(words(line).map(unquoted).take(3));
        let stem = cells[0].trim_end_matches(['0', '1']);
        let counts_from = |first| {
            (first..)
                .zip(&cells)
                .all(|(i, cell)| *cell == format!("{stem}{i}"))
        };
        let is_named = stem.len() == 1 && stem.starts_with(char::is_alphabetic);
        if cells.len() == 3 && is_named && line.contains([',', ';']) && (0..2).any(counts_from) {
            self.column_names = Some(cells.join(", "));
        }
    }

    /// How the file may have been meant, if that is not how it was read.
    pub fn doubt(&self) -> Option<String> {
        let other = |kind: &str, format: &str| {
            Some(format!(
                "its digits look {kind}, and were read as hex: if they are {kind}, give --format {format}"
            ))
        };
        match (&self.column_names, self.telling) {
            (Some(names), _) => Some(format!(
                "its first line was read as symbols: if {names} name columns, put # in front of them"
            )),
            (_, 0) => None,
            _ if self.has_letter => None,
            _ if self.is_long && !self.is_past_binary => other("binary", "bits"),
            (_, telling) if self.in_source || telling >= TELLING_WORDS => other("decimal", "dec"),
            _ => None,
        }
    }
}
