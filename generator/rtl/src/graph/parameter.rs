//! The values that a module's Verilog parameters take.

use rsforge_codec::{Field, Symbol};

/// A non-zero field constant, with the power of α that it is.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Constant {
    pub value: Symbol,
    pub exponent: usize,
    pub bits: usize,
}

impl Constant {
    pub fn new(field: &Field, value: Symbol) -> Self {
        Self {
            value,
            exponent: field.log(value).unwrap_or_default(),
            bits: field.m() as usize,
        }
    }
}

/// Each is its bits, from the lowest.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Entries(pub Vec<Vec<bool>>);

impl Entries {
    pub fn of_numbers(bits: usize, numbers: impl IntoIterator<Item = usize>) -> Self {
        let entry = |number: usize| (0..bits).map(|bit| number >> bit & 1 == 1).collect();
        Self(numbers.into_iter().map(entry).collect())
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Parameter {
    /// In lower case. The Verilog has it in upper case.
    pub name: &'static str,
    pub value: Value,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Value {
    Number(i64),
    Flag(bool),
    /// The core's field: its degree, and its polynomial.
    Degree,
    Polynomial,
    /// The bits of a symbol on the wire.
    SymbolBits,
    /// Numbers of one width, the first in the low bits.
    Entries(Entries),
    /// The first is in the low bits.
    Constants(Vec<Constant>),
}

impl Parameter {
    pub fn new(name: &'static str, value: impl Into<Value>) -> Self {
        let value = value.into();
        Self { name, value }
    }

    /// `M` and `POLY`.
    pub fn field() -> Vec<Self> {
        vec![Self::new("m", Value::Degree), Self::polynomial()]
    }

    /// The same two, where `M` is the bits of a symbol on the wire.
    pub fn symbols() -> Vec<Self> {
        vec![Self::new("m", Value::SymbolBits), Self::polynomial()]
    }

    /// `M` alone.
    pub fn degree() -> Vec<Self> {
        vec![Self::new("m", Value::Degree)]
    }

    pub fn polynomial() -> Self {
        Self::new("poly", Value::Polynomial)
    }
}

impl From<usize> for Value {
    fn from(number: usize) -> Self {
        Self::Number(number as i64)
    }
}

impl From<i64> for Value {
    fn from(number: i64) -> Self {
        Self::Number(number)
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<Constant> for Value {
    fn from(constant: Constant) -> Self {
        Self::Constants(vec![constant])
    }
}

impl From<Vec<Constant>> for Value {
    fn from(constants: Vec<Constant>) -> Self {
        Self::Constants(constants)
    }
}

impl From<Entries> for Value {
    fn from(entries: Entries) -> Self {
        Self::Entries(entries)
    }
}
