//! Codes, errors of a given rank, and a rank that owes nothing to the codec.

use fastrand::Rng;
use rsforge_codec::{Code, CodeParams, Family, Symbol};

pub fn code(n: usize, k: usize, m: u32) -> Code {
    Code::new(CodeParams::gabidulin(n, k, m)).unwrap()
}

pub fn symbols(count: usize, m: u32, random: &mut Rng) -> Vec<Symbol> {
    (0..count).map(|_| random.u16(..) >> (16 - m)).collect()
}

/// With random locators, and at least `least_parity` check symbols.
pub fn random_code(m: u32, least_parity: usize, random: &mut Rng) -> Code {
    let n = if random.bool() {
        m as usize
    } else {
        random.usize(least_parity + 1..=m as usize)
    };
    let mut params = CodeParams::new(n, random.usize(1..=n - least_parity), m);
    params.family = Family::Gabidulin {
        locators: independent(n, 1, m, random),
    };
    Code::new(params).unwrap()
}

/// The rank over GF(2) of columns of `height` symbols each.
pub fn rank(columns: &[Symbol], height: usize) -> usize {
    let mut basis: Vec<Vec<Symbol>> = Vec::new();
    for column in columns.chunks(height) {
        let lesser = |column: Vec<Symbol>, other: &Vec<Symbol>| sum(&column, other).min(column);
        let rest = basis.iter().fold(column.to_vec(), lesser);
        basis.extend(rest.iter().any(|&x| x != 0).then_some(rest));
    }
    basis.len()
}

pub fn sum(a: &[Symbol], b: &[Symbol]) -> Vec<Symbol> {
    a.iter().zip(b).map(|(a, b)| a ^ b).collect()
}

/// `count` independent columns of `height` symbols of `bits` bits.
pub fn independent(count: usize, height: usize, bits: u32, random: &mut Rng) -> Vec<Symbol> {
    let mut draws = std::iter::repeat_with(|| symbols(count * height, bits, random));
    draws
        .find(|columns| rank(columns, height) == count)
        .unwrap()
}

/// The sum of each column times its row, as a frame of `height` words of `n` symbols.
pub fn outer(columns: &[Symbol], rows: &[u16], n: usize, height: usize) -> Vec<Symbol> {
    let term = |frame: Vec<Symbol>, (column, row): (&[Symbol], &u16)| {
        let symbols = (0..n).flat_map(|i| column.iter().map(move |x| x * (row >> i & 1)));
        sum(&frame, &Vec::from_iter(symbols))
    };
    columns
        .chunks(height)
        .zip(rows)
        .fold(vec![0; n * height], term)
}

/// Uniform among the errors of this rank.
pub fn error(code: &Code, height: usize, weight: usize, random: &mut Rng) -> Vec<Symbol> {
    let columns = independent(weight, height, code.field().m(), random);
    let rows = independent(weight, 1, code.n() as u32, random);
    outer(&columns, &rows, code.n(), height)
}
