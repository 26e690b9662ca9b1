//! Small pieces of layout that the templates call.

use crate::network::Gate;

/// Where a list is broken. With its indent, a line stays near 100 columns.
const LINE: usize = 80;

/// A sized hex literal.
pub fn hex(bits: usize, value: usize) -> String {
    format!("{bits}'h{value:0digits$x}", digits = bits.div_ceil(4))
}

/// The range of a declaration; nothing for one bit.
pub fn range(bits: usize) -> String {
    if bits == 1 {
        String::new()
    } else {
        format!("[{}:0]", bits - 1)
    }
}

/// `text`, or nothing.
pub fn when(condition: bool, text: &'static str) -> &'static str {
    if condition { text } else { "" }
}

/// One of two texts.
pub fn either(condition: bool, yes: &'static str, no: &'static str) -> &'static str {
    if condition { yes } else { no }
}

/// Joins `items` by `separator`, or by `line_break` where a line grows long.
pub fn wrapped(
    items: impl Iterator<Item = impl AsRef<str>>,
    separator: &str,
    line_break: &str,
) -> String {
    let mut text = String::new();
    let mut line_start = 0;
    for item in items {
        if text.len() - line_start + item.as_ref().len() > LINE {
            text.push_str(line_break);
            line_start = text.len();
        } else if !text.is_empty() {
            text.push_str(separator);
        }
        text.push_str(item.as_ref());
    }
    text
}

pub fn targets(gates: &[Gate]) -> impl Iterator<Item = &String> {
    gates.iter().map(|gate| &gate.target)
}

/// A gate's right side. A long one is a reduction, which synthesis builds as a tree and not a chain.
pub fn xor(gate: &Gate) -> String {
    match gate.operands.len() {
        0 => "1'b0".to_owned(),
        1..=4 => gate.operands.join(" ^ "),
        _ => format!("^{{{}}}", wrapped(gate.operands.iter(), ", ", ",\n      ")),
    }
}
