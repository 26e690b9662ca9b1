//! Wires, and the few operations that a top does on them itself.

use std::ops::{Add, BitAnd, BitOr, BitXor, Not, Range};
use std::sync::Arc;

/// A wire or an expression, with its width and its time.
#[derive(Debug, Clone)]
pub struct Signal {
    pub expr: Arc<Expr>,
    /// Zero for what a core does not have. Such a signal drops out of pins and concatenations.
    pub bits: usize,
    /// The clock in which it first tells of a frame whose first beat was taken in clock 0.
    pub clock: usize,
}

#[derive(Debug)]
pub enum Expr {
    /// A `strobe` starts or validates something, so a reset has to clear any delay of it.
    Wire {
        name: String,
        strobe: bool,
    },
    Number(usize),
    /// The bits from `low` on.
    Slice {
        wire: Signal,
        low: usize,
    },
    /// The first is in the high bits.
    Concat(Vec<Signal>),
    Repeat(Signal),
    Not(Signal),
    /// All its bits, joined by one operator.
    Reduce(Operator, Signal),
    Binary(Operator, Signal, Signal),
    Select(Signal, Signal, Signal),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    And,
    Or,
    Xor,
    Add,
}

impl Expr {
    fn operands(&self) -> Vec<&Signal> {
        match self {
            Self::Wire { .. } | Self::Number(_) => Vec::new(),
            Self::Slice { wire: a, .. } | Self::Repeat(a) | Self::Not(a) | Self::Reduce(_, a) => {
                vec![a]
            }
            Self::Concat(parts) => parts.iter().collect(),
            Self::Binary(_, a, b) => vec![a, b],
            Self::Select(condition, a, b) => vec![condition, a, b],
        }
    }
}

impl Signal {
    fn new(expr: Expr, bits: usize) -> Self {
        let clock = expr.operands().iter().fold(0, |last, x| last.max(x.clock));
        Self {
            expr: Arc::new(expr),
            bits,
            clock,
        }
    }

    pub fn wire(name: impl Into<String>, bits: usize, clock: usize) -> Self {
        let (name, strobe) = (name.into(), false);
        Self::new(Expr::Wire { name, strobe }, bits).at(clock)
    }

    pub fn strobe(name: impl Into<String>, clock: usize) -> Self {
        let (name, strobe) = (name.into(), true);
        Self::new(Expr::Wire { name, strobe }, 1).at(clock)
    }

    pub fn number(bits: usize, value: usize) -> Self {
        Self::new(Expr::Number(value), bits)
    }

    /// A constant of `symbols` with some `bits` each, the first in its low bits.
    pub fn of_symbols(bits: usize, symbols: &[u16]) -> Self {
        let number = |group: &[u16]| {
            let value = (group.iter()).rfold(0, |high, &own| high << bits | usize::from(own));
            Self::number(group.len() * bits, value)
        };
        Self::concat(&Vec::from_iter(symbols.chunks(16 / bits).rev().map(number)))
    }

    pub fn zeros(bits: usize) -> Self {
        Self::number(bits, 0)
    }

    pub fn ones(bits: usize) -> Self {
        Self::number(1, 1).repeated(bits)
    }

    pub fn none() -> Self {
        Self::zeros(0)
    }

    /// The first part is in the high bits.
    pub fn concat<'a>(parts: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut parts = Vec::from_iter(parts.into_iter().filter(|part| part.exists()).cloned());
        match parts.iter().map(|part| part.bits).sum() {
            _ if parts.len() == 1 => parts.remove(0),
            bits => Self::new(Expr::Concat(parts), bits),
        }
    }

    pub fn exists(&self) -> bool {
        self.bits > 0
    }

    /// Itself if `present`, and otherwise nothing.
    pub fn only_if(&self, present: bool) -> Self {
        if present { self.clone() } else { Self::none() }
    }

    /// Itself if it exists, and otherwise `fallback`.
    pub fn or_else(&self, fallback: Self) -> Self {
        if self.exists() {
            self.clone()
        } else {
            fallback
        }
    }

    /// The same signal, taken as that of another clock.
    pub fn at(&self, clock: usize) -> Self {
        Self {
            clock,
            ..self.clone()
        }
    }

    /// Some bits of a wire.
    pub fn slice(&self, low: usize, bits: usize) -> Self {
        assert!(self.name().is_some() && low + bits <= self.bits);
        let wire = self.clone();
        if bits == self.bits {
            return wire;
        }
        Self::new(Expr::Slice { wire, low }, bits)
    }

    pub fn repeated(&self, times: usize) -> Self {
        match times {
            1 => self.clone(),
            _ => Self::new(Expr::Repeat(self.clone()), self.bits * times),
        }
    }

    /// With zeros on top.
    pub fn widened(&self, bits: usize) -> Self {
        Self::concat([&Self::zeros(bits - self.bits), self])
    }

    pub fn any(&self) -> Self {
        self.reduced(Operator::Or)
    }

    /// Whether an odd number of its bits is set.
    pub fn parity(&self) -> Self {
        self.reduced(Operator::Xor)
    }

    fn reduced(&self, operator: Operator) -> Self {
        match self.bits {
            1 => self.clone(),
            _ => Self::new(Expr::Reduce(operator, self.clone()), 1),
        }
    }

    /// `yes` while this bit is set, and otherwise `no`.
    pub fn select(&self, yes: &Self, no: &Self) -> Self {
        assert_eq!((self.bits, yes.bits), (1, no.bits));
        Self::new(Expr::Select(self.clone(), yes.clone(), no.clone()), no.bits)
    }

    /// `value` while this bit is set, and otherwise zeros.
    pub fn gates(&self, value: &Self) -> Self {
        self.select(value, &Self::zeros(value.bits))
    }

    /// An operand that does not exist leaves the other as it is.
    fn binary(&self, operator: Operator, other: &Self) -> Self {
        if !self.exists() || !other.exists() {
            return self.or_else(other.clone());
        }
        assert_eq!(self.bits, other.bits);
        Self::new(
            Expr::Binary(operator, self.clone(), other.clone()),
            self.bits,
        )
    }

    /// If it is a wire.
    pub fn name(&self) -> Option<&str> {
        match &*self.expr {
            Expr::Wire { name, .. } if self.exists() => Some(name),
            _ => None,
        }
    }

    pub fn is_strobe(&self) -> bool {
        matches!(*self.expr, Expr::Wire { strobe: true, .. })
    }

    /// The wires that it is made of.
    pub fn wires(&self) -> Vec<&Self> {
        match self.name() {
            Some(_) => vec![self],
            None => (self.expr.operands().into_iter())
                .flat_map(Self::wires)
                .collect(),
        }
    }

    /// If it is some bits of a wire, or all: that wire's name, and the bits.
    fn as_part(&self) -> Option<(&str, Range<usize>)> {
        match &*self.expr {
            Expr::Slice { wire, low } => Some((wire.name()?, *low..low + self.bits)),
            _ => Some((self.name()?, 0..self.bits)),
        }
    }

    /// The parts of wires that it is made of.
    pub fn parts(&self) -> Vec<(&str, Range<usize>)> {
        match self.as_part() {
            Some(part) => vec![part],
            None => (self.expr.operands().into_iter())
                .flat_map(Self::parts)
                .collect(),
        }
    }

    /// The same expression, of what `change` gives for each of those parts.
    pub fn with_parts(&self, change: &dyn Fn(&str, Range<usize>) -> Self) -> Self {
        if let Some((name, bits)) = self.as_part() {
            return change(name, bits);
        }
        let new = |operand: &Self| operand.with_parts(change);
        let expr = match &*self.expr {
            Expr::Wire { .. } | Expr::Number(_) | Expr::Slice { .. } => return self.clone(),
            Expr::Concat(parts) => Expr::Concat(parts.iter().map(new).collect()),
            Expr::Repeat(a) => Expr::Repeat(new(a)),
            Expr::Not(a) => Expr::Not(new(a)),
            Expr::Reduce(operator, a) => Expr::Reduce(*operator, new(a)),
            Expr::Binary(operator, a, b) => Expr::Binary(*operator, new(a), new(b)),
            Expr::Select(condition, a, b) => Expr::Select(new(condition), new(a), new(b)),
        };
        Self::new(expr, self.bits)
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $operator:ident),*) => {$(
        impl $trait for &Signal {
            type Output = Signal;

            fn $method(self, other: Self) -> Signal {
                self.binary(Operator::$operator, other)
            }
        }
    )*};
}

operators!(BitAnd bitand And, BitOr bitor Or, BitXor bitxor Xor, Add add Add);

impl Not for &Signal {
    type Output = Signal;

    fn not(self) -> Signal {
        match &*self.expr {
            Expr::Not(inner) => inner.clone(),
            _ => Signal::new(Expr::Not(self.clone()), self.bits),
        }
    }
}
