//! The cells of the ePIBMA decoders in rust-hdl's simulator: from syndromes to error values.

use rsforge_cells::{EpibmaElement, GfGatedProduct, GfSerialProduct, HornerCell};
use rsforge_codec::{Code, Field, Symbol};

use crate::simulation::{connected, element, settle, symbol, tick};

pub fn check<const M: usize>(code: &Code, word: &[Symbol]) {
    let (field, origin) = (code.field(), code.n() - 1);
    let syndromes = code.syndromes(word, origin);
    let wanted = code.solve_epibma(&syndromes);
    let (delta, theta) = solve::<M>(code, &syndromes);
    assert_eq!(
        (&delta[..=code.t()], &theta),
        (&wanted.locator[..], &wanted.auxiliary)
    );

    let search = code.search(&code.solve_ribm(&syndromes), origin);
    let power = i64::from(code.params().first_root) + code.parity() as i64 - 2;
    let odd = Vec::from_iter(wanted.locator.iter().skip(1).step_by(2).copied());
    for index in (0..code.n()).filter(|&index| search.corrected.is_some() && search.roots[index]) {
        let x = field.inv(code.locator(index, origin));
        let values = [
            evaluate::<M>(field, &theta, x),
            evaluate::<M>(field, &odd, field.mul(x, x)),
        ];
        let denominator = field.mul(wanted.scale, gated::<M>(field, values));
        assert_eq!(
            field.mul(field.pow(x, power), field.inv(denominator)),
            search.errors[index]
        );
    }
}

/// δ and θ, from one element that serves the whole array.
fn solve<const M: usize>(code: &Code, syndromes: &[Symbol]) -> (Vec<Symbol>, Vec<Symbol>) {
    let (field, r) = (code.field(), code.parity());
    let mut cell = connected(EpibmaElement::<M>::default());
    let (mut delta, mut theta) = ([syndromes, &[1]].concat(), vec![0; r]);
    let (mut scale, mut length) = (0, 0);
    for step in 0..r {
        let discrepancy = delta.remove(0);
        let quotient = serial::<M>(field, scale, discrepancy);
        for (j, column) in cell.quotient_matrix.iter_mut().enumerate() {
            column.next = element(field.mul(quotient, 1 << j));
        }
        cell.swap.next = discrepancy != 0 && 2 * length <= step;
        theta[r - 1 - step] = 0;
        for (delta, theta) in delta.iter_mut().zip(&mut theta) {
            (cell.delta_above.next, cell.theta.next) = (element(*delta), element(*theta));
            tick(&mut cell, |cell| &mut cell.clk);
            (*delta, *theta) = (symbol(&cell.delta_next), symbol(&cell.theta_next));
        }
        delta.push(0);
        if cell.swap.val() {
            (scale, length) = (field.inv(discrepancy), step + 1 - length);
        }
    }
    (delta, theta)
}

fn serial<const M: usize>(field: &Field, a: Symbol, b: Symbol) -> Symbol {
    let mut cell = connected(GfSerialProduct::<M, 1>::new(field));
    (cell.a.next, cell.b.next) = (element(a), element(b));
    for clock in 0..=M {
        cell.load.next = clock == 0;
        tick(&mut cell, |cell| &mut cell.clk);
    }
    symbol(&cell.product)
}

/// With a stalled clock in between, in which the operands are wrong.
fn gated<const M: usize>(field: &Field, [a, b]: [Symbol; 2]) -> Symbol {
    let mut cell = connected(GfGatedProduct::<M>::new(field));
    for (enable, wanted, a) in [(true, false, a), (false, false, a ^ 1), (true, true, 0)] {
        (cell.enable.next, cell.wanted.next) = (enable, wanted);
        (cell.a.next, cell.b.next) = (element(a), element(b));
        tick(&mut cell, |cell| &mut cell.clk);
    }
    symbol(&cell.product)
}

fn evaluate<const M: usize>(field: &Field, coefficients: &[Symbol], x: Symbol) -> Symbol {
    let mut cell = connected(HornerCell::<M>::new(field));
    cell.point.next = element(x);
    for (step, &coefficient) in coefficients.iter().rev().enumerate() {
        cell.start.next = step == 0;
        tick(&mut cell, |cell| &mut cell.clk);
        cell.coefficient.next = element(coefficient);
        settle(&mut cell);
    }
    symbol(&cell.sum)
}
