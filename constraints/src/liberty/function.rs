//! The Boolean function of a cell with two inputs, as a truth table of four bits.

use std::iter::Peekable;
use std::str::Chars;

/// The tables of the two inputs.
const INPUTS: [u8; 2] = [0b1010, 0b1100];
const ALL: u8 = 0b1111;
/// No function of two inputs needs more, and a longer one could nest too deep for the stack.
const LONGEST: usize = 200;

/// Whether `function` is the NAND of these pins, in any of its spellings.
pub(super) fn is_nand(function: &str, pins: [&str; 2]) -> bool {
    let mut reader = Reader {
        text: function.chars().peekable(),
        pins,
    };
    let nand = ALL ^ (INPUTS[0] & INPUTS[1]);
    function.len() <= LONGEST && reader.sum() == Some(nand) && reader.peek().is_none()
}

struct Reader<'a> {
    text: Peekable<Chars<'a>>,
    pins: [&'a str; 2],
}

impl Reader<'_> {
    fn peek(&mut self) -> Option<char> {
        while self.text.next_if(|c| c.is_whitespace()).is_some() {}
        self.text.peek().copied()
    }

    fn takes(&mut self, signs: &str) -> bool {
        self.peek();
        self.text.next_if(|&c| signs.contains(c)).is_some()
    }

    fn sum(&mut self) -> Option<u8> {
        let mut table = self.product()?;
        while self.takes("+|") {
            table |= self.product()?;
        }
        Some(table)
    }

    /// Operands with nothing between them are a product too.
    fn product(&mut self) -> Option<u8> {
        let mut table = self.operand()?;
        while self.takes("*&") || self.peek().is_some_and(|c| !"+|)".contains(c)) {
            table &= self.operand()?;
        }
        Some(table)
    }

    fn operand(&mut self) -> Option<u8> {
        let table = if self.takes("!") {
            ALL ^ self.operand()?
        } else if self.takes("(") {
            self.sum().filter(|_| self.takes(")"))?
        } else {
            let letter = || self.text.next_if(|&c| c.is_alphanumeric() || c == '_');
            let name = String::from_iter(std::iter::from_fn(letter));
            INPUTS[self.pins.iter().position(|&pin| pin == name)?]
        };
        Some(if self.takes("'") { ALL ^ table } else { table })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_nand_is_known_by_its_function() {
        for function in [
            "(!(A B))",
            "!(A*B)",
            "(!A) | (!B)",
            "!(B & A)",
            "(A B)'",
            "A'+B'",
        ] {
            assert!(is_nand(function, ["A", "B"]), "{function}");
        }
        for function in [
            "!A B", "(!A&!B)", "!(A^B)", "!(A C)", "!(A B", "!(A B))", "A|!B", "",
        ] {
            assert!(!is_nand(function, ["A", "B"]), "{function}");
        }
    }
}
