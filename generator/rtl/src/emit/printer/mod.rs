//! The only Rust that writes Verilog: literals, expressions, and the modules that are graphs.

mod expression;
mod structure;

use std::fmt::{self, Display, Formatter};

use rsforge_codec::Symbol;
pub use structure::structure;

use crate::graph::{Constant, Entries, Parameter, Value};
use crate::{Plan, Reset};

/// Where a list is broken. With its indent, a line stays near 100 columns.
const LINE: usize = 92;

/// What all modules of a core have in common.
#[derive(Debug, Clone, Copy)]
pub struct Style<'a> {
    /// The prefix of their names.
    pub core: &'a str,
    pub m: usize,
    /// Of a symbol on the wire.
    pub element_bits: usize,
    pub poly: u32,
    pub reset: ResetStyle,
}

/// The words of a process with a reset. By itself it prints as the port's name.
#[derive(Debug, Clone, Copy)]
pub struct ResetStyle {
    pub port: &'static str,
    /// The process's sensitivity list.
    pub edges: &'static str,
    /// The condition of its first branch.
    pub active: &'static str,
    pub is_asynchronous: bool,
}

impl Display for ResetStyle {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(self.port)
    }
}

impl<'a> Style<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        let (field, reset) = (plan.spec.code.field(), plan.spec.reset);
        let (edges, active) = match reset {
            Reset::Sync => ("posedge clk", "rst"),
            Reset::AsyncLow => ("posedge clk or negedge rst_n", "!rst_n"),
        };
        Self {
            core: &plan.name,
            m: field.m() as usize,
            element_bits: plan.spec.element_bits(),
            poly: field.poly(),
            reset: ResetStyle {
                port: reset.port(),
                edges,
                active,
                is_asynchronous: reset == Reset::AsyncLow,
            },
        }
    }

    pub fn value(self, value: impl Into<Value>) -> Printed<'a> {
        Printed(self, value.into())
    }

    pub fn symbol(&self, value: &Symbol) -> String {
        hex(self.m, (*value).into())
    }

    /// A concatenation with the first symbol in its low bits.
    pub fn word(&self, symbols: &[Symbol], indent: usize) -> String {
        let symbols = symbols.iter().rev().map(|symbol| self.symbol(symbol));
        format!("{{{}}}", listed(symbols, indent))
    }

    /// The parameter list of a module that is written for these values.
    pub fn declarations(self, fixed: &[Parameter]) -> String {
        let declaration = |own: &Parameter| {
            let value = self.value(own.value.clone());
            format!("\n  parameter {} = {value}", own.name.to_uppercase())
        };
        let declarations = Vec::from_iter(fixed.iter().map(declaration));
        format!("#({}\n)", declarations.join(","))
    }

    /// What stops the elaboration of that module with any other values.
    pub fn checks(self, module: &str, fixed: &[Parameter]) -> String {
        let check = |own: &Parameter| {
            let (name, value) = (own.name.to_uppercase(), self.value(own.value.clone()));
            format!(
                "    if ({name} != {value}) begin : g_check_{} \
                 {name}_of_{module}_is_fixed_at_generation error (); end\n",
                own.name
            )
        };
        let checks = String::from_iter(fixed.iter().map(check));
        format!("generate\n{checks}  endgenerate")
    }
}

/// A parameter's value.
pub struct Printed<'a>(Style<'a>, Value);

impl Display for Printed<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match &self.1 {
            Value::Number(number) => write!(out, "{number}"),
            Value::Flag(flag) => write!(out, "1'b{}", u8::from(*flag)),
            Value::Degree => write!(out, "{}", self.0.m),
            Value::Polynomial => write!(out, "'h{:x}", self.0.poly),
            Value::SymbolBits => write!(out, "{}", self.0.element_bits),
            Value::Entries(entries) => write_entries(entries, out),
            Value::Constants(constants) => write_constants(constants, out),
        }
    }
}

fn write_entries(entries: &Entries, out: &mut Formatter<'_>) -> fmt::Result {
    let literal = |bits: &[bool]| {
        let value = (bits.iter()).rfold(0, |high, &bit| high << 1 | usize::from(bit));
        hex(bits.len(), value)
    };
    let pieces = entries.0.iter().flat_map(|entry| entry.chunks(32));
    write!(out, "{{{}}}", listed(pieces.rev().map(literal), 4))
}

fn write_constants(constants: &[Constant], out: &mut Formatter<'_>) -> fmt::Result {
    let literal = |own: &Constant| hex(own.bits, own.value.into());
    if let [only] = constants {
        return write!(out, "{} /* alpha^{} */", literal(only), only.exponent);
    }
    writeln!(out, "{{")?;
    for (index, own) in constants.iter().enumerate().rev() {
        let (literal, comma) = (literal(own), if index == 0 { ' ' } else { ',' });
        writeln!(
            out,
            "    {literal}{comma}  // {index}: alpha^{}",
            own.exponent
        )?;
    }
    write!(out, "  }}")
}

/// A paragraph that prints as comment lines.
#[derive(Debug, Clone)]
pub struct Comment(pub String);

impl Display for Comment {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "// {}", wrapped(self.0.split(' '), " ", "\n// "))
    }
}

/// A sized hex literal.
pub fn hex(bits: usize, value: usize) -> String {
    format!("{bits}'h{value:0digits$x}", digits = bits.div_ceil(4))
}

/// The range of a declaration; nothing for one bit.
pub fn range(bits: usize) -> String {
    match bits {
        1 => String::new(),
        _ => format!("[{}:0]", bits - 1),
    }
}

/// Items apart by commas. Further lines have this `indent`.
pub fn listed(items: impl IntoIterator<Item = impl Display>, indent: usize) -> String {
    let items = items.into_iter().map(|item| item.to_string());
    wrapped(items, ", ", &format!(",\n{:indent$}", ""))
}

/// Joins `items` by `separator`, or by `line_break` where a line grows long.
pub fn wrapped(
    items: impl IntoIterator<Item = impl AsRef<str>>,
    separator: &str,
    line_break: &str,
) -> String {
    let mut text = String::new();
    let mut line_start = 0;
    for item in items {
        if !text.is_empty() && text.len() - line_start + item.as_ref().len() > LINE {
            text.push_str(line_break);
            line_start = text.len();
        } else if !text.is_empty() {
            text.push_str(separator);
        }
        text.push_str(item.as_ref());
    }
    text
}
