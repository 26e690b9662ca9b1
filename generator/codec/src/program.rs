//! Straight-line programs over a field. The model runs one, and the hardware is scheduled from it.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::{Add, BitAnd, BitOr, Mul, Not};

use crate::{Field, Symbol};

/// A map that is linear over GF(2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Linear {
    /// x².
    Square,
    /// The y with y² = x.
    SquareRoot,
    /// For an odd m: a y with y² + y = x, if there is one.
    HalfTrace,
}

impl Linear {
    /// The map's value at `x`.
    pub fn of(self, field: &Field, x: Symbol) -> Symbol {
        let squared = |times: u32| field.pow(x, 1 << times);
        match self {
            Self::Square => squared(1),
            Self::SquareRoot => squared(field.m() - 1),
            // The even and the odd squarings differ by the trace. Those of which there is an odd
            // number lose no bit of x.
            Self::HalfTrace => (field.m() % 4 / 2..field.m())
                .step_by(2)
                .fold(0, |sum, i| sum ^ squared(i)),
        }
    }
}

/// A step, which names earlier steps by their index. A flag is the element 0 or 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Operation {
    Zero,
    /// The flag that is set.
    True,
    /// The program's element input of this number.
    Input(usize),
    /// Its flag input of this number.
    Flag(usize),
    Add(usize, usize),
    Multiply(usize, usize),
    /// Zero gives zero.
    Invert(usize),
    Map(Linear, usize),
    /// A flag as the element 0 or 1.
    Unit(usize),
    /// The second if the flag is set, and otherwise the third.
    Select(usize, usize, usize),
    NonZero(usize),
    Not(usize),
    And(usize, usize),
    Or(usize, usize),
}

/// Steps without a branch or a loop.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Program {
    /// Each step, and a word for the part of the work that it belongs to.
    pub steps: Vec<(Operation, &'static str)>,
}

impl Program {
    /// The value of every step.
    pub(crate) fn run(&self, field: &Field, inputs: &[Symbol], flags: &[bool]) -> Vec<Symbol> {
        let mut v: Vec<Symbol> = Vec::with_capacity(self.steps.len());
        for &(operation, _) in &self.steps {
            v.push(match operation {
                Operation::Zero => 0,
                Operation::True => 1,
                Operation::Input(number) => inputs[number],
                Operation::Flag(number) => flags[number].into(),
                Operation::Add(a, b) => v[a] ^ v[b],
                Operation::Multiply(a, b) => field.mul(v[a], v[b]),
                Operation::Invert(a) => field.inv(v[a]),
                Operation::Map(map, a) => map.of(field, v[a]),
                Operation::Unit(a) => v[a],
                Operation::Select(flag, a, b) => v[if v[flag] != 0 { a } else { b }],
                Operation::NonZero(a) => (v[a] != 0).into(),
                Operation::Not(a) => (v[a] == 0).into(),
                Operation::And(a, b) => v[a] & v[b],
                Operation::Or(a, b) => v[a] | v[b],
            });
        }
        v
    }
}

const ZERO: usize = 0;
const TRUE: usize = 1;

/// Records a program. It leaves out steps that are known already, or whose result is.
#[derive(Default)]
pub(crate) struct Recorder {
    program: RefCell<Program>,
    known: RefCell<HashMap<Operation, usize>>,
    part: RefCell<&'static str>,
}

/// An element or a flag in a program that is being recorded.
#[derive(Clone, Copy)]
pub(crate) struct Value<'a> {
    recorder: &'a Recorder,
    pub step: usize,
}

impl Recorder {
    pub fn new() -> Self {
        let recorder = Self::default();
        recorder.record(Operation::Zero);
        recorder.record(Operation::True);
        recorder
    }

    pub fn begin(&self, part: &'static str) {
        self.part.replace(part);
    }

    pub fn finish(self) -> Program {
        self.program.into_inner()
    }

    pub fn record(&self, operation: Operation) -> Value<'_> {
        let step = self.simplified(operation).unwrap_or_else(|| {
            *self.known.borrow_mut().entry(operation).or_insert_with(|| {
                let steps = &mut self.program.borrow_mut().steps;
                steps.push((operation, *self.part.borrow()));
                steps.len() - 1
            })
        });
        Value {
            recorder: self,
            step,
        }
    }

    fn simplified(&self, operation: Operation) -> Option<usize> {
        use Operation::*;
        let of = |step: usize| self.program.borrow().steps[step].0;
        Some(match operation {
            Multiply(ZERO, _) | Multiply(_, ZERO) | And(ZERO, _) | And(_, ZERO) => ZERO,
            Invert(ZERO) | Map(_, ZERO) | Unit(ZERO) | NonZero(ZERO) | Not(TRUE) => ZERO,
            Or(TRUE, _) | Or(_, TRUE) | Not(ZERO) => TRUE,
            Add(ZERO, a) | Add(a, ZERO) | Or(ZERO, a) | Or(a, ZERO) => a,
            And(TRUE, a) | And(a, TRUE) | Select(TRUE, a, _) | Select(ZERO, _, a) => a,
            Select(_, a, b) if a == b => a,
            Multiply(a, b) | Add(a, b) | And(a, b) | Or(a, b) if a > b => {
                let swapped = match operation {
                    Multiply(..) => Multiply(b, a),
                    Add(..) => Add(b, a),
                    And(..) => And(b, a),
                    _ => Or(b, a),
                };
                self.record(swapped).step
            }
            Multiply(a, b) => match (of(a), of(b)) {
                (Unit(flag), _) => self.record(Select(flag, b, ZERO)).step,
                (_, Unit(flag)) => self.record(Select(flag, a, ZERO)).step,
                _ => return None,
            },
            _ => return None,
        })
    }
}

impl<'a> Value<'a> {
    fn then(self, operation: impl FnOnce(usize) -> Operation) -> Self {
        self.recorder.record(operation(self.step))
    }

    pub fn zero(self) -> Self {
        self.then(|_| Operation::Zero)
    }

    pub fn inverse(self) -> Self {
        self.then(Operation::Invert)
    }

    pub fn map(self, map: Linear) -> Self {
        self.then(|a| Operation::Map(map, a))
    }

    pub fn squared(self) -> Self {
        self.map(Linear::Square)
    }

    pub fn non_zero(self) -> Self {
        self.then(Operation::NonZero)
    }

    pub fn unit(self) -> Self {
        self.then(Operation::Unit)
    }

    /// `yes` if this flag is set, and otherwise `no`.
    pub fn select(self, yes: Value<'a>, no: Value<'a>) -> Self {
        self.then(|flag| Operation::Select(flag, yes.step, no.step))
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $operation:ident,)+) => {$(
        impl $name for Value<'_> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.then(|a| Operation::$operation(a, other.step))
            }
        }
    )+};
}

operators! { Add add Add, Mul mul Multiply, BitAnd bitand And, BitOr bitor Or, }

impl Not for Value<'_> {
    type Output = Self;

    fn not(self) -> Self {
        self.then(Operation::Not)
    }
}
