//! The one-place changes that a file of Verilog allows.

use std::ops::Range;

/// Each operator that is changed, and what it may become.
const OPERATORS: [(&str, &[&str]); 16] = [
    ("&&", &["||"]),
    ("||", &["&&"]),
    ("==", &["!="]),
    ("!=", &["=="]),
    (">=", &[">"]),
    ("<<", &[">>"]),
    (">>", &["<<"]),
    ("&", &["|"]),
    ("|", &["&", "^"]),
    ("^", &["|", "&"]),
    ("xor", &["or", "and"]),
    ("+", &["-"]),
    ("-", &["+"]),
    (">", &[">=", "<"]),
    ("!", &[""]),
    ("~", &[""]),
];

/// These lines have nothing that computes. A loop's bounds are sizes.
const SKIPPED: [&str; 6] = ["`", "(*", "input", "output", "for", "function"];
/// In a line that only refuses wrong parameters.
const CHECK: &str = " error ();";

/// `text` in place of some bytes of a line.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Edit {
    /// From 0.
    pub line: usize,
    pub bytes: Range<usize>,
    pub text: String,
}

impl Edit {
    pub fn apply(&self, file: &str) -> String {
        let edited = |(number, line): (usize, &str)| {
            let mut line = line.to_owned();
            if number == self.line {
                line.replace_range(self.bytes.clone(), &self.text);
            }
            line
        };
        file.split_inclusive('\n').enumerate().map(edited).collect()
    }
}

pub fn of_file(file: &str) -> Vec<Edit> {
    let (mut edits, mut in_parameter) = (Vec::new(), false);
    for (line, text) in file.lines().enumerate() {
        let code = code_of(text);
        let tokens = tokens(code);
        // An instance sets each parameter. A default that is a list has a line for each value.
        let is_default = in_parameter || tokens.first().is_some_and(|own| own.1 == "parameter");
        in_parameter = is_default && !code.contains('}') && (in_parameter || code.contains('{'));
        let is_skipped = |start: &&str| {
            text.trim_start()
                .strip_prefix(start)
                .is_some_and(|rest| !start.ends_with(is_word) || !rest.starts_with(is_word))
        };
        if !is_default && !code.contains(CHECK) && !SKIPPED.iter().any(is_skipped) {
            edits.extend(of_line(&tokens).into_iter().map(|(bytes, text)| Edit {
                line,
                bytes,
                text,
            }));
        }
    }
    edits
}

/// A line, up to its first comment.
pub fn code_of(line: &str) -> &str {
    let comments = ["//", "/*"].into_iter().flat_map(|start| line.find(start));
    &line[..comments.min().unwrap_or(line.len())]
}

/// A word, a number or an operator, and where it starts.
type Token<'a> = (usize, &'a str);

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || "_'$".contains(c)
}

pub fn tokens(code: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut rest) = (Vec::new(), code.trim_start());
    while let Some(first) = rest.chars().next() {
        let pairs = ["&&", "||", "==", "!=", ">=", "<=", "<<", ">>", "+:", "-:"];
        let length = match first {
            _ if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
            _ if pairs.iter().any(|pair| rest.starts_with(pair)) => 2,
            _ => first.len_utf8(),
        };
        tokens.push((code.len() - rest.len(), &rest[..length]));
        rest = rest[length..].trim_start();
    }
    tokens
}

fn of_line(tokens: &[Token]) -> Vec<(Range<usize>, String)> {
    let find = |wanted| tokens.iter().position(|&(_, token)| token == wanted);
    // In a declaration only the value counts. A wider signal is the same signal.
    let first = match tokens.first() {
        Some((_, "wire" | "reg" | "localparam" | "integer")) => find("=").unwrap_or(tokens.len()),
        _ => 0,
    };
    let mut edits = Vec::new();
    for (index, &(start, token)) in tokens.iter().enumerate().skip(first) {
        let own = replacements(token).into_iter();
        edits.extend(own.map(|text| (start..start + token.len(), text)));
        let rest = &tokens[index + 1..];
        match token {
            "if" => {
                let forced = |bytes: Range<usize>| {
                    ["1'b0", "1'b1"].map(|bit| (bytes.clone(), bit.to_owned()))
                };
                edits.extend(bracketed(rest).into_iter().flat_map(forced));
            }
            // The register keeps its value.
            "<=" if index > 0 && first == 0 && tokens[index - 1].1.ends_with("_q") => {
                let value = rest
                    .first()
                    .zip(rest.iter().find(|(_, token)| *token == ";"));
                edits.extend(
                    value.map(|(&(from, _), &(to, _))| (from..to, tokens[index - 1].1.to_owned())),
                );
            }
            _ => {}
        }
    }
    edits
}

fn replacements(token: &str) -> Vec<String> {
    if let Some((_, others)) = OPERATORS.iter().find(|(operator, _)| *operator == token) {
        return others.iter().map(|&other| other.to_owned()).collect();
    }
    if let Ok(number) = token.parse::<u32>() {
        let neighbours = [number.checked_add(1), number.checked_sub(1)]
            .into_iter()
            .flatten();
        return neighbours.map(|number| number.to_string()).collect();
    }
    // In any base, the last digit holds the lowest bit.
    let last = token
        .chars()
        .last()
        .and_then(|digit| char::from_digit(digit.to_digit(16)? ^ 1, 16));
    let flipped = last.filter(|_| token.contains('\''));
    Vec::from_iter(flipped.map(|digit| format!("{}{digit}", &token[..token.len() - 1])))
}

/// The bytes between the bracket that `tokens` start with and its partner.
fn bracketed(tokens: &[Token]) -> Option<Range<usize>> {
    let mut depth = 0;
    let end = tokens.iter().find(|&&(_, token)| {
        depth += i32::from(token == "(") - i32::from(token == ")");
        depth == 0
    })?;
    Some(tokens[0].0 + 1..end.0).filter(|_| tokens[0].1 == "(")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn mutants(file: &str) -> Vec<String> {
        of_file(file).iter().map(|edit| edit.apply(file)).collect()
    }

    #[test]
    fn each_place_of_a_statement_is_changed() {
        assert_eq!(
            mutants("if (!(a)) b_q <= c ^ 4'ha;"),
            [
                "if (1'b0) b_q <= c ^ 4'ha;",
                "if (1'b1) b_q <= c ^ 4'ha;",
                "if ((a)) b_q <= c ^ 4'ha;",
                "if (!(a)) b_q <= b_q;",
                "if (!(a)) b_q <= c | 4'ha;",
                "if (!(a)) b_q <= c & 4'ha;",
                "if (!(a)) b_q <= c ^ 4'hb;",
            ]
        );
    }

    #[test]
    fn a_gate_is_changed_and_defaults_and_checks_stay() {
        let kept =
            "parameter [3:0] A = {\n2'h1,\n2'h2\n},\nif (A > 1) begin : g no error (); end\n";
        let changed = mutants(&format!("{kept}xor (y, a, b); /* 1 */"));
        let wanted = ["or", "and"].map(|gate| format!("{kept}{gate} (y, a, b); /* 1 */"));
        assert_eq!(changed, wanted);
    }

    #[test]
    fn comments_ports_and_widths_stay() {
        let kept = "// α + 1\n  input wire [M-1:0] a,\r\n  wire [7:0] b; // 1\n";
        let changed = mutants(&format!("{kept}wire [1:0] format = a[0 +: W];\n"));
        assert_eq!(changed, [format!("{kept}wire [1:0] format = a[1 +: W];\n")]);
    }
}
