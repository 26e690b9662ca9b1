//! Verilog that Yosys passes over in silence, or reads differently from a simulator.

use std::collections::HashSet;

use rsforge_rtl::File;

use crate::{Group, Outcome, Prover, Task};

const PRAGMAS: [&str; 3] = ["translate_off", "full_case", "parallel_case"];
const PRAGMA_PREFIXES: [&str; 3] = ["synopsys", "synthesis", "pragma"];
/// Behind any other word, `#(` begins an instance's parameters.
const DELAYED: &str = "assign wire tri always initial forever begin end else \
    and nand or nor xor xnor buf not";
/// A process ends where one of these begins.
const ITEMS: &str = "always initial assign function task generate endgenerate endmodule \
    wire localparam parameter genvar";

/// A word, a comment, a string or a sign, with its line.
type Token<'a> = (usize, &'a str);

impl Prover<'_> {
    pub fn source(&self) -> Task<'_> {
        let statement = "the Verilog has no delay, pragma, condition on the tool or race, \
            which the gates would not show";
        let outcome = match findings(&self.core.sources).into_iter().next() {
            None => Outcome::Proved { method: "its text" },
            Some(reason) => Outcome::Undecided { reason },
        };
        Task::settled(Group::Source, statement.to_owned(), outcome)
    }
}

fn findings(files: &[File]) -> Vec<String> {
    let texts = Vec::from_iter(files.iter().map(|file| tokens(&file.text)));
    let definitions = texts.iter().flat_map(|tokens| tokens.windows(2));
    let own_macros: HashSet<&str> = (definitions.filter(|pair| pair[0].1 == "`define"))
        .map(|pair| pair[1].1)
        .collect();
    let mut findings = Vec::new();
    for (file, tokens) in files.iter().zip(&texts) {
        let (comments, code): (Vec<Token>, Vec<Token>) = (tokens.iter())
            .partition(|(_, token)| token.starts_with("//") || token.starts_with("/*"));
        let pragmas = comments
            .iter()
            .filter_map(|&(line, text)| Some((line, pragma(text)?)));
        let others = (0..code.len()).filter_map(|at| construct(&code, at, &own_macros));
        let describe = |(line, what)| format!("{}, line {line}: {what}", file.name);
        findings.extend(pragmas.chain(others).map(describe));
    }
    findings
}

fn pragma(comment: &str) -> Option<String> {
    let mut words = comment
        .split(|c| !is_word(c))
        .filter(|word| !word.is_empty());
    words.next().filter(|word| PRAGMA_PREFIXES.contains(word))?;
    words
        .find(|word| PRAGMAS.contains(word))
        .map(only_for_synthesis)
}

fn only_for_synthesis(pragma: &str) -> String {
    format!("{pragma} holds for synthesis and not for simulation; take it out")
}

/// What is wrong with the construct that starts `at` a token, and its line.
fn construct(code: &[Token], at: usize, own_macros: &HashSet<&str>) -> Option<(usize, String)> {
    let word = |index: usize| code.get(index).map_or("", |(_, token)| token);
    let is_edge = |index| matches!(word(index), "posedge" | "negedge");
    let before = word(at.wrapping_sub(1));
    let what = match word(at) {
        // A user's RAM need not define it, and either branch gives the same results.
        "`ifdef" if word(at + 1).ends_with("_RAM_HAS_WORDS") => return None,
        "`ifdef" | "`ifndef" | "`elsif" if !own_macros.contains(word(at + 1)) => format!(
            "{} is defined by the tool or not at all; keep only the branch that you build",
            word(at + 1)
        ),
        "#" if word(at + 1) != "(" || !before.starts_with(is_word) || is_among(DELAYED, before) => {
            "a delay, which synthesis drops; take it out".to_owned()
        }
        "@" if is_edge(at + 2) => return race(code, at),
        "@" if word(at + 1) != "*" && word(at + 2) != "*" => {
            "a sensitivity list, which synthesis ignores; write @*".to_owned()
        }
        attribute if PRAGMAS[1..].contains(&attribute) => only_for_synthesis(attribute),
        _ => return None,
    };
    Some((code[at].0, what))
}

/// A blocking assignment in the clocked process `at` a token, to what is also used outside it.
fn race(code: &[Token], at: usize) -> Option<(usize, String)> {
    let length = code[at..]
        .iter()
        .position(|(_, token)| is_among(ITEMS, token))?;
    let (mut depth, mut targets) = (0, Vec::new());
    for &(line, token) in &code[at..at + length] {
        depth += i32::from("([".contains(token)) - i32::from(")]".contains(token));
        match token {
            _ if depth > 0 => {}
            "=" => {
                let is_shared = |name: &&&str| is_used_outside(code, at..at + length, name);
                if let Some(name) = targets.iter().find(is_shared) {
                    let what =
                        format!("{name} is set with = on a clock edge, which is a race; use <=");
                    return Some((line, what));
                }
            }
            ";" | ")" | ":" | "begin" | "end" | "else" => targets.clear(),
            _ if token.starts_with(is_word) => targets.push(token),
            _ => {}
        }
    }
    None
}

/// Whether `name` is a port, or stands outside `process` in more than its declaration.
fn is_used_outside(code: &[Token], process: std::ops::Range<usize>, name: &str) -> bool {
    let mut uses = (0..code.len()).filter(|at| !process.contains(at) && code[*at].1 == name);
    let is_output = |at: usize| {
        let statement = code[..at]
            .iter()
            .rev()
            .take_while(|(_, token)| *token != ";");
        statement.into_iter().any(|(_, token)| *token == "output")
    };
    uses.next().is_some_and(is_output) || uses.next().is_some()
}

fn is_among(words: &str, token: &str) -> bool {
    words.split_whitespace().any(|word| word == token)
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || "_$`'".contains(c)
}

fn tokens(text: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut rest, mut line) = (Vec::new(), text, 1);
    while let Some(first) = rest.chars().next() {
        let through =
            |skip: usize, end: &str| rest[skip..].find(end).map(|at| skip + at + end.len());
        let length = match first {
            '/' if rest.starts_with("//") => through(2, "\n"),
            '/' if rest.starts_with("/*") => through(2, "*/"),
            '"' => string_length(rest),
            '\\' => rest.find(char::is_whitespace),
            '<' | '>' | '=' | '!' => rest[1..].find(|c| c != '=').map(|at| at + 1),
            _ if is_word(first) => rest.find(|c| !is_word(c)),
            _ => Some(first.len_utf8()),
        };
        let token;
        (token, rest) = rest.split_at(length.unwrap_or(rest.len()));
        if !first.is_whitespace() {
            tokens.push((line, token));
        }
        line += token.matches('\n').count();
    }
    tokens
}

fn string_length(text: &str) -> Option<usize> {
    let mut escaped = true;
    let end = text.find(|c| {
        let ends = c == '"' && !escaped;
        escaped = c == '\\' && !escaped;
        ends
    });
    end.map(|at| at + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(body: &str) -> Vec<String> {
        let text =
            format!("module a #(parameter W = 1) (input clk, output reg y);\n{body}\nendmodule");
        let name = "a.v".to_owned();
        findings(&[File { name, text }])
    }

    #[test]
    fn each_construct_is_named_with_its_line() {
        for (body, words) in [
            (
                "`ifndef SYNTHESIS\n`endif",
                "SYNTHESIS is defined by the tool",
            ),
            ("// synthesis translate_off", "translate_off"),
            ("case (x) /* synopsys full_case */ endcase", "full_case"),
            ("(* parallel_case *) case (x) endcase", "parallel_case"),
            ("assign #3 y = x;", "delay"),
            ("assign #(W) y = x;", "delay"),
            ("always @(posedge clk) y <= #(1) x;", "delay"),
            ("always @(x) y = x ^ z;", "sensitivity"),
            ("always @(posedge clk) if (x) y[0] = x;", "y is set with ="),
            (
                "reg q; always @(posedge clk) {q} = x; assign z = q;",
                "q is set",
            ),
        ] {
            let found = found(body);
            assert!(
                found.len() == 1 && found[0].starts_with("a.v, line 2: "),
                "{body}: {found:?}"
            );
            assert!(found[0].contains(words), "{body}: {found:?}");
        }
    }

    #[test]
    fn what_all_tools_read_alike_is_let_through() {
        for body in [
            "`ifndef GUARD\n`define GUARD\n`endif",
            "// no translate_off here, and no #1\ninitial $display(\"\\\" #1 @(x)\");",
            "b #(.W(2)) inner (); always @* y = x; always @(*) z = x;",
            "reg t; always @(posedge clk) begin t = x == 1; for (i = 0; i < 2; i = i + 1) y <= t; end",
        ] {
            assert_eq!(found(body), [""; 0], "{body}");
        }
    }
}
