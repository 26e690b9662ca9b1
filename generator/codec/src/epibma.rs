//! Berlekamp–Massey in the layout of Wu's ePIBMA, in the form that divides: one multiplication a
//! cell, on n − k cells, and no evaluator. Horiguchi and Kötter's formula gives the error values.

use crate::{Code, Solution, Symbol};

/// The registers after the last iteration. Coefficients run from x^0 upwards.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Epibma {
    /// Λ, with t + 1 coefficients, of which the first is 1.
    pub locator: Vec<Symbol>,
    /// θ, with n − k coefficients: the locator before the last change of length, times a power of x.
    pub auxiliary: Vec<Symbol>,
    /// The inverse of the discrepancy that caused that change, or zero if there was none.
    pub scale: Symbol,
    /// How many errors the syndromes call for, or `None` if they are too many.
    pub errors: Option<usize>,
    power: i64,
}

impl Epibma {
    /// What the root search needs of them.
    pub fn solution(&self, code: &Code) -> Solution {
        let scaled = |&value: &Symbol| code.field().mul(value, self.scale);
        let evaluator = self.auxiliary.iter().map(scaled).collect();
        reciprocal(self.locator.clone(), evaluator, self.power, self.errors)
    }
}

fn reciprocal(
    locator: Vec<Symbol>,
    evaluator: Vec<Symbol>,
    power: i64,
    errors: Option<usize>,
) -> Solution {
    Solution {
        locator,
        evaluator,
        power,
        divided: false,
        reciprocal: true,
        errors,
    }
}

/// δ holds the syndromes that are still to be tried, and above them the locator.
struct Registers<'a> {
    code: &'a Code,
    delta: Vec<Symbol>,
    theta: Vec<Symbol>,
    scale: Symbol,
    length: usize,
}

impl<'a> Registers<'a> {
    fn new(code: &'a Code, syndromes: &[Symbol]) -> Self {
        assert_eq!(syndromes.len(), code.parity(), "a word has n − k syndromes");
        Self {
            code,
            delta: [syndromes, &[1]].concat(),
            theta: vec![0; syndromes.len() + 1],
            scale: 0,
            length: 0,
        }
    }

    /// δ += factor · θ.
    fn add(&mut self, factor: Symbol) {
        for (own, &other) in self.delta.iter_mut().zip(&self.theta) {
            *own ^= self.code.field().mul(factor, other);
        }
    }

    /// Whether the discrepancy of `step` makes the locator longer.
    fn grows(&self, step: usize) -> bool {
        self.delta[0] != 0 && 2 * self.length <= step
    }

    /// With `swap`, θ takes the old δ.
    fn iterate(&mut self, step: usize, swap: bool) {
        let (field, discrepancy) = (self.code.field(), self.delta[0]);
        if self.grows(step) {
            self.length = step + 1 - self.length;
        }
        // That cell of θ is a syndrome, and would be added to the locator.
        self.theta[self.code.parity() - 1 - step] = 0;
        shift_down(&mut self.delta);
        let old = swap.then(|| self.delta.clone());
        self.add(field.mul(discrepancy, self.scale));
        if let Some(old) = old {
            (self.theta, self.scale) = (old, field.inv(discrepancy));
        }
    }

    fn power(&self) -> i64 {
        i64::from(self.code.params().first_root) + self.code.parity() as i64 - 1
    }
}

fn shift_down(cells: &mut Vec<Symbol>) {
    cells.remove(0);
    cells.push(0);
}

impl Code {
    /// All n − k iterations, which leave θ at a place that depends on the errors.
    pub fn solve_epibma(&self, syndromes: &[Symbol]) -> Epibma {
        let (mut own, t) = (Registers::new(self, syndromes), self.t());
        for step in 0..self.parity() {
            own.iterate(step, own.grows(step));
        }
        Epibma {
            locator: own.delta[..=t].to_vec(),
            auxiliary: own.theta[..self.parity()].to_vec(),
            scale: own.scale,
            errors: (own.length <= t).then_some(own.length),
            power: own.power(),
        }
    }

    /// The same with both polynomials in t + 1 fixed cells, for a search that has a register for each.
    ///
    /// After t + ℓ iterations a locator of length ℓ is final, or the word fails. The others only test
    /// their discrepancies, and move θ down in place of δ. That multiplies Λ by a power of x and
    /// divides θ by it, which changes no root and no error value. A last iteration adds the scaled θ
    /// to Λ, and at a root that sum is the scaled θ alone.
    pub fn solve_epibma_aligned(&self, syndromes: &[Symbol]) -> Solution {
        let (r, t) = (self.parity(), self.t());
        let (mut own, mut fails) = (Registers::new(self, syndromes), false);
        for step in 0..r {
            if step < t + own.length {
                // Without a discrepancy the first swap leaves the scale at zero, and so has no effect.
                own.iterate(step, step == 0 || own.grows(step));
                continue;
            }
            fails |= own.delta[0] != 0 || own.delta[r - 1 - step] != 0;
            own.theta[r - 1 - step] = 0;
            own.add(self.field().mul(own.delta[0], own.scale));
            shift_down(&mut own.theta);
        }
        let (spare, errors) = (r - 2 * t, (!fails).then_some(own.length));
        let locator = own.delta[spare..=r - t].to_vec();
        own.add(own.scale);
        let evaluator = own.delta[spare..=r - t].to_vec();
        reciprocal(locator, evaluator, own.power() - 2 * spare as i64, errors)
    }
}
