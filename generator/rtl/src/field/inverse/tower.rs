//! An inverter without a ROM, for an even m: the field as two coordinates in its subfield.
//!
//! With y + ȳ = 1, the element x = a·y + b·ȳ has the conjugate b·y + a·ȳ and the norm
//! a·b + yȳ·(a + b)². The norm lies in the subfield, and 1/x is the conjugate over it.

use askama::Template;
use rsforge_codec::{Field, Symbol};

use crate::emit::{Style, hex, listed, render};
use crate::graph::Parameter;

const MOST_WORK: usize = 1 << 20;

#[derive(Debug, Clone)]
pub struct Tower {
    pub half: Field,
    /// The rows of three matrices over GF(2): to a above b, from a + b to its part of the norm,
    /// and back.
    split: Vec<Symbol>,
    square: Vec<Symbol>,
    join: Vec<Symbol>,
}

#[derive(Template)]
#[template(path = "field/inverse/tower.v")]
struct Text<'a> {
    style: Style<'a>,
    fixed: &'a [Parameter],
    poly: u32,
    split: String,
    square: String,
    join: String,
    inverses: String,
}

impl Tower {
    /// A clock each for the split, the norm, its inverse, the products and the join.
    pub const LATENCY: usize = 5;

    /// The form with the sparsest matrices, if the field has any.
    pub fn new(field: &Field) -> Option<Self> {
        let bits = Some(field.m() / 2).filter(|bits| 2 * bits == field.m())?;
        let half = Field::new(bits, Field::default_poly(bits)?).ok()?;
        let elements = || 1..=field.order() as Symbol;
        let value = |polynomial: u32, x| {
            let terms = (0..=bits).filter(|i| polynomial >> i & 1 == 1);
            terms.fold(0, |sum, i| sum ^ field.pow(x, i.into()))
        };
        let conjugate = |x| field.pow(x, 1 << bits);
        let form = |generator: Symbol, y: Symbol| {
            let embedded = |a: Symbol| value(a.into(), generator);
            let joined = |pair: Symbol| {
                let (a, b) = (pair >> bits, pair & half.order() as Symbol);
                field.mul(embedded(a), y) ^ field.mul(embedded(b), conjugate(y))
            };
            let mut pairs = vec![0; field.order() + 1];
            elements().for_each(|pair| pairs[usize::from(joined(pair))] = pair);
            // An element of the subfield is both its coordinates.
            let norm_of_y = pairs[usize::from(field.mul(y, conjugate(y)))] >> bits;
            Self {
                split: rows(field.m(), |x| pairs[usize::from(x)]),
                square: rows(bits, |sum| half.mul(norm_of_y, half.mul(sum, sum))),
                join: rows(field.m(), joined),
                half: half.clone(),
            }
        };
        let generators = elements().filter(|&x| value(half.poly(), x) == 0);
        let choices = generators.flat_map(|g| {
            elements()
                .filter(|&y| y ^ conjugate(y) == 1)
                .map(move |y| (g, y))
        });
        // Each takes a pass over the field.
        choices
            .take(MOST_WORK >> field.m())
            .map(|(generator, y)| form(generator, y))
            .min_by_key(Self::luts)
    }

    /// From an element to a above b.
    pub fn split(&self, x: Symbol) -> Symbol {
        apply(&self.split, x)
    }

    /// From a + b to its part of the norm.
    pub fn square(&self, sum: Symbol) -> Symbol {
        apply(&self.square, sum)
    }

    pub fn join(&self, pair: Symbol) -> Symbol {
        apply(&self.join, pair)
    }

    fn luts(&self) -> u32 {
        let rows = self.split.iter().chain(&self.square).chain(&self.join);
        rows.map(|row| (row.count_ones() - 1).div_ceil(3)).sum()
    }

    pub fn text(&self, style: Style<'_>, fixed: &[Parameter]) -> String {
        let literals = |bits: usize, words: Vec<usize>| {
            listed(words.into_iter().rev().map(|word| hex(bits, word)), 4)
        };
        let columns = |matrix: &[Symbol]| {
            let columns = rows(matrix.len() as u32, |x| matrix[x.ilog2() as usize]);
            literals(matrix.len(), columns.into_iter().map(usize::from).collect())
        };
        render(&Text {
            style,
            fixed,
            poly: self.half.poly(),
            split: columns(&self.split),
            square: columns(&self.square),
            join: columns(&self.join),
            inverses: literals(1 << self.half.m(), self.inverse_bits()),
        })
    }

    /// For each bit of an inverse in the subfield, its truth table.
    fn inverse_bits(&self) -> Vec<usize> {
        let inverses = || (0..=self.half.order() as Symbol).map(|x| usize::from(self.half.inv(x)));
        let table = |bit| inverses().rfold(0, |table, inverse| table << 1 | (inverse >> bit & 1));
        (0..self.half.m()).map(table).collect()
    }
}

/// For each output bit of a linear map, the input bits that it adds.
fn rows(bits: u32, map: impl Fn(Symbol) -> Symbol) -> Vec<Symbol> {
    let row = |output| {
        (0..bits).fold(0, |row, input| {
            row | (map(1 << input) >> output & 1) << input
        })
    };
    (0..bits).map(row).collect()
}

fn apply(rows: &[Symbol], x: Symbol) -> Symbol {
    (rows.iter()).rfold(0, |high, row| {
        high << 1 | (row & x).count_ones() as Symbol & 1
    })
}
