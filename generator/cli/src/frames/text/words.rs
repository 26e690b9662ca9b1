//! Lines of symbols, with separators between them or without: also the files of `$readmemh`.

use super::number::{self, unquoted};
use super::{Dialect, Flow, Output, SEPARATORS};

/// A shorter word is more likely one symbol that is too large.
const SHORTEST_UNBROKEN: usize = 8;
/// A longer one is not a symbol that is padded with zeros.
const LONGEST_PADDED: usize = 16;

pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(SEPARATORS).filter(|word| !word.is_empty())
}

#[derive(Default)]
pub struct Words {
    /// If they are unbroken: the digits of a symbol.
    digits: Option<usize>,
    /// Those of a symbol that the end of a piece has cut.
    cut: Option<String>,
    /// That of the next word, once there has been a word or an `@`.
    address: Option<u128>,
}

impl Words {
    pub fn starting_with(line: &str, is_whole: bool, out: &Output) -> Self {
        Self {
            digits: unbroken_digits(line, is_whole, out),
            ..Self::default()
        }
    }

    fn check_address(&mut self, word: &str, out: &Output) -> Flow {
        let given = u128::from_str_radix(&word[1..].replace('_', ""), 16);
        let given = given.map_err(|_| out.fault("an `@` needs an address in hex behind it"))?;
        match self.address.replace(given) {
            Some(due) if due != given => Err(out.fault(&format!(
                "{word} stands at the address {due:x}: look for a lost or a repeated line above, or \
                 fill the gap"
            ))),
            _ => Ok(()),
        }
    }

    /// The word `goes_on` if the next piece has the rest of it.
    fn unbroken(&mut self, word: &str, digits: usize, goes_on: bool, out: &mut Output) -> Flow {
        let text = match self.cut.take() {
            Some(cut) => cut + word,
            None => without_prefix(word).to_owned(),
        };
        let mut rest = text.trim_end_matches('"');
        while let Some((symbol, behind)) = rest.split_at_checked(digits) {
            out.word(symbol, false)?;
            rest = behind;
        }
        if goes_on && rest.len() < digits {
            self.cut = Some(rest.to_owned());
        } else if !rest.is_empty() {
            let fault = format!(
                "a symbol has {digits} digits here, and these are not whole ones: mend them"
            );
            return Err(out.framer.bad_symbol(&fault));
        }
        Ok(())
    }
}

fn without_prefix(word: &str) -> &str {
    let word = word.trim_start_matches('"');
    (word.strip_prefix("0x").or(word.strip_prefix("0X"))).unwrap_or(word)
}

/// The digits of a symbol, if the first `line` has several symbols in a word.
fn unbroken_digits(line: &str, is_whole: bool, out: &Output) -> Option<usize> {
    let (shape, radix) = (out.shape(), out.radix);
    let digits = shape.packed_bits.div_ceil(radix.ilog2()) as usize;
    let all = words(line).filter(|word| !word.starts_with('@'));
    let bare = all
        .clone()
        .map(|word| without_prefix(word).trim_end_matches('"'));
    let (count, length) = (all.clone().count(), bare.clone().next()?.len());
    let total: usize = bare.clone().map(str::len).sum();
    let is_digit = |c: char| c.is_digit(radix) || c == '?';
    let is_grouped = bare
        .clone()
        .take(count - 1)
        .all(|word| word.len() == length)
        && (length.is_multiple_of(digits) || !is_whole)
        && bare
            .clone()
            .all(|word| word.len() <= length && word.chars().all(is_digit));
    if radix == 10 || length <= digits || !is_grouped {
        return None;
    }
    let fits = |word| {
        let value = number::parse(unquoted(word), radix, false);
        value.is_ok_and(|value| value.unwrap_or(0) <= shape.alphabet.largest())
    };
    let all_fit = all.clone().all(fits);
    let is_binary = |word: &str| word.bytes().all(|byte| byte <= b'1');
    let is_unbroken = if length == shape.packed_bits as usize && bare.clone().all(is_binary) {
        false
    } else if shape.is_open {
        length >= SHORTEST_UNBROKEN.max(2 * digits)
    } else if shape.allows(count) && (all_fit || (count > 1 && !shape.varies())) {
        false
    } else if total.is_multiple_of(digits) && shape.allows(total / digits) {
        count == 1 || length >= 4
    } else {
        length >= SHORTEST_UNBROKEN && (!all_fit || length > LONGEST_PADDED)
    };
    is_unbroken.then_some(digits)
}

impl Dialect for Words {
    fn name(&self) -> Option<&'static str> {
        self.digits
            .map(|_| "unbroken digits with the first symbol on the left")
    }

    fn piece(&mut self, text: &str, ends_line: bool, out: &mut Output) -> Flow {
        let goes_on = !ends_line && !text.ends_with(SEPARATORS);
        if let (Some(digits), Some(_)) = (self.digits, &self.cut)
            && (text.is_empty() || text.starts_with(SEPARATORS))
        {
            self.unbroken("", digits, false, out)?;
        }
        for word in words(text) {
            if word.starts_with('@') {
                self.check_address(word, out)?;
                continue;
            }
            self.address = Some(self.address.unwrap_or(0).wrapping_add(1));
            match self.digits {
                Some(digits) => self.unbroken(word, digits, goes_on, out)?,
                None => out.word(word, false)?,
            }
        }
        match ends_line {
            true => out.end_row(),
            false => Ok(()),
        }
    }
}
