//! Inverses in logic alone: a table in a small field, a subfield where there is one of half the
//! bits, and otherwise a chain of products.

use rsforge_codec::Field;

use super::cells::Inverses;
use super::logic::Logic;
use crate::field::Tower;
use crate::graph::{Signal, pins};

/// The widest symbols that a table inverts, with and without a subfield to turn to.
const WIDEST_TABLES: [u32; 2] = [6, 9];
/// A table of 8 bits has half the levels and three times the LUTs, which pays for a lone inverse.
const WIDEST_LONE_TABLE: u32 = 8;

impl Logic {
    /// Of each symbol. Zero gives zero.
    pub fn inverses(&mut self, name: &str, field: &Field, x: &Signal) -> Signal {
        let bits = field.m() as usize;
        let is_lone = x.bits == bits;
        if field.m() <= WIDEST_TABLES[bits % 2] || (is_lone && field.m() <= WIDEST_LONE_TABLE) {
            let cell = Inverses {
                bits,
                modulus: field.poly() as usize,
                alpha: field.alpha().into(),
                symbols: x.bits / bits,
            };
            return self.cell((name, x.bits), bits.max(4) - 3, cell, pins![x = x]);
        }
        match Tower::new(field) {
            Some(tower) => self.over_subfield(name, &tower, x),
            None => self.by_chain(name, field, x),
        }
    }

    /// See [`Tower`] for the mathematics.
    fn over_subfield(&mut self, name: &str, tower: &Tower, x: &Signal) -> Signal {
        let (half, part) = (&tower.half, |part: &str| format!("{name}_{part}"));
        let h = half.m() as usize;
        let (down, up, low) = ([2 * h, h], [h, 2 * h], half.order() as u16);
        let a = self.mapped(&part("a"), down, x, |x| tower.split(x) >> h);
        let b = self.mapped(&part("b"), down, x, |x| tower.split(x) & low);
        let square = self.mapped(&part("square"), [h, h], &(&a ^ &b), |x| tower.square(x));
        let product = self.products(&part("ab"), half, &a, &b);
        let norm = self.assign(&part("norm"), 0, &(&product ^ &square));
        let scale = self.inverses(&part("scale"), half, &norm);
        let new_a = self.products(&part("new_a"), half, &b, &scale);
        let new_b = self.products(&part("new_b"), half, &a, &scale);
        let from_a = self.mapped(&part("from_a"), up, &new_a, |a| tower.join(a << h));
        let from_b = self.mapped(&part("from_b"), up, &new_b, |b| tower.join(b));
        self.assign(name, 1, &(&from_a ^ &from_b))
    }

    /// Itoh and Tsujii: with y(i) = x^(2^i − 1), y(i + j) = y(i)^(2^j) · y(j), and 1/x = y(m − 1)².
    fn by_chain(&mut self, name: &str, field: &Field, x: &Signal) -> Signal {
        let (bits, length) = ([field.m() as usize; 2], field.m() - 1);
        let (mut y, mut terms) = (x.clone(), 1);
        for bit in (0..length.ilog2()).rev() {
            let adds_one = (length >> bit & 1 == 1).then(|| (x.clone(), 1));
            for (factor, more) in [(y.clone(), terms)].into_iter().chain(adds_one) {
                let raised = format!("{name}_y{terms}_raised");
                let raised = self.mapped(&raised, bits, &y, |y| field.pow(y, 1 << more));
                terms += more;
                y = self.products(&format!("{name}_y{terms}"), field, &factor, &raised);
            }
        }
        self.mapped(name, bits, &y, |y| field.mul(y, y))
    }
}
