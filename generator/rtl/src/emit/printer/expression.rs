//! A signal as a Verilog expression.

use std::fmt::{self, Display, Formatter};

use super::listed;
use crate::graph::{Expr, Operator, Signal};

impl Display for Signal {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (bits, is_flag) = (self.bits, self.bits == 1);
        match &*self.expr {
            Expr::Wire { name, .. } => out.write_str(name),
            Expr::Number(value) if is_flag => write!(out, "1'b{value}"),
            Expr::Number(value) => write!(out, "{bits}'d{value}"),
            Expr::Slice { wire, low } if is_flag => write!(out, "{wire}[{low}]"),
            Expr::Slice { wire, low } => write!(out, "{wire}[{}:{low}]", low + bits - 1),
            Expr::Concat(parts) => write!(out, "{{{}}}", listed(parts, 6)),
            Expr::Repeat(part) => write!(out, "{{{}{{{part}}}}}", bits / part.bits),
            Expr::Not(a) => write!(out, "{}{}", if is_flag { '!' } else { '~' }, Nested(a)),
            Expr::Reduce(operator, a) => write!(out, "{}{}", sign(*operator, false), Nested(a)),
            Expr::Binary(operator, a, b) => {
                let sign = sign(*operator, is_flag);
                write!(out, "{} {sign} {}", Nested(a), Nested(b))
            }
            Expr::Select(condition, a, b) => {
                write!(out, "{} ? {} : {}", Nested(condition), Nested(a), Nested(b))
            }
        }
    }
}

fn sign(operator: Operator, is_logical: bool) -> &'static str {
    match (operator, is_logical) {
        (Operator::And, true) => "&&",
        (Operator::And, false) => "&",
        (Operator::Or, true) => "||",
        (Operator::Or, false) => "|",
        (Operator::Xor, _) => "^",
        (Operator::Add, _) => "+",
    }
}

/// An operand, in parentheses unless it binds tighter than any operator.
struct Nested<'a>(&'a Signal);

impl Display for Nested<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self.0.expr {
            Expr::Reduce(..) | Expr::Binary(..) | Expr::Select(..) => write!(out, "({})", self.0),
            _ => self.0.fmt(out),
        }
    }
}
