//! Numbers and polynomials, as users write them.

/// Reads a number: decimal, `0x` hex, `0b` binary or a Verilog literal such as `9'h11d`. The error
/// says what is expected.
pub fn parse_number(text: &str) -> Result<u32, String> {
    let text = text.trim().to_ascii_lowercase();
    let (size, prefixed) = match text.split_once('\'') {
        Some((size, rest)) => (size, Some(rest)),
        None => (
            "",
            text.strip_prefix('0')
                .filter(|rest| rest.starts_with(['x', 'b', 'o'])),
        ),
    };
    let (radix, digits) = match prefixed.map(|rest| rest.split_at_checked(1)) {
        None => (10, &*text),
        Some(Some(("x" | "h", digits))) => (16, digits),
        Some(Some(("d", digits))) => (10, digits),
        Some(Some(("o", digits))) => (8, digits),
        Some(Some(("b", digits))) => (2, digits),
        Some(_) => (10, ""),
    };
    let number = u32::from_str_radix(&digits.replace('_', ""), radix).ok();
    let number = number.filter(|_| !digits.starts_with(['+', '_']));
    match (number, size.parse::<u32>()) {
        (Some(number), Ok(bits)) if number.checked_shr(bits).unwrap_or(0) != 0 => {
            let needed = number.ilog2() + 1;
            Err(format!(
                "the value has {needed} bits, so write {needed}' in front of it"
            ))
        }
        (Some(number), bits) if bits.is_ok() || size.is_empty() => Ok(number),
        _ => Err("use a whole number below 2^32, in decimal or as 0x hex".to_owned()),
    }
}

/// Reads a polynomial over GF(2): as a number with a bit for each term, or as `x^8+x^4+x^3+x^2+1`.
pub fn parse_polynomial(text: &str) -> Result<u32, String> {
    const FORMS: &str = "write it as 0x11d, 285, 0b100011101, 9'h11d or x^8+x^4+x^3+x^2+1";
    if !text.contains(['+', '^']) || text.trim_start().starts_with('+') {
        let is_literal = text.contains('\'');
        return parse_number(text).map_err(|cure| {
            if is_literal {
                cure
            } else {
                format!("{cure}, or {FORMS}")
            }
        });
    }
    let mut poly = 0u32;
    for term in text.split('+').map(str::trim) {
        let bit = exponent(term).and_then(|exponent| 1u32.checked_shl(exponent));
        match bit.ok_or_else(|| format!("{term:?} is no term of a polynomial: {FORMS}"))? {
            bit if poly & bit == 0 => poly |= bit,
            _ => {
                return Err(format!(
                    "the term {term} is there twice: remove or correct one"
                ));
            }
        }
    }
    Ok(poly)
}

/// Of `1`, `x`, `x^8`, `x**8`, `x8` or `x⁸`. MATLAB writes D for x.
fn exponent(term: &str) -> Option<u32> {
    if term == "1" {
        return Some(0);
    }
    let raised = term.strip_prefix(['x', 'X', 'D', 'z'])?;
    if raised.is_empty() {
        return Some(1);
    }
    let digit = |c: char| {
        let high = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|own| own == c);
        high.map_or(c, |value| char::from(b'0' + value as u8))
    };
    let digits = raised.trim_matches(['^', '*', ' ', '{', '}']).chars();
    digits.map(digit).collect::<String>().parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_gives_the_same_polynomial() {
        for text in [
            "285",
            "0X11D",
            "0b1_0001_1101",
            "0o435",
            "9'h11d",
            "'d285",
            "9'B100011101",
            "x^8+x^4+x^3+x^2+1",
            " 1 + D^2 + D^3 + D^4 + D^8",
            "x**8 + x**4 + x**3 + x**2 + x**0",
            "X8+X4+X3+X2+1",
            "x⁸+x⁴+x³+x²+1",
            "x^{8}+x^{4}+x^{3}+x^{2}+1",
        ] {
            assert_eq!(parse_polynomial(text), Ok(0x11d), "{text}");
        }
        assert_eq!(parse_polynomial("x^3+x+1"), Ok(0xb));
    }

    #[test]
    fn a_wrong_spelling_is_not_read_as_another_value() {
        for (text, cure) in [
            ("8'h11d", "write 9'"),
            ("x^8+x^4+x^4+1", "twice"),
            ("x^8+2x+1", "\"2x\" is no term"),
            ("x^8++1", "no term"),
            ("x^40+1", "no term"),
            ("x^8+x^+1", "no term"),
            ("11d", "0x11d"),
            ("+285", "whole number"),
            ("a'h11d", "whole number"),
            ("9'", "whole number"),
            ("9'é", "whole number"),
            ("0b12", "whole number"),
        ] {
            let error = parse_polynomial(text).unwrap_err();
            assert!(error.contains(cure), "{text}: {error}");
        }
    }
}
