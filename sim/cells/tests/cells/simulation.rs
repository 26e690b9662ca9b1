//! The models in rust-hdl's simulator, each at the job that it has in a decoder.

use fastrand::Rng;
use rsforge_cells::{
    ChienCell, Element, GaussElement, GfDigitStep, GfMatrix, GfProduct, GfScale, Matrix, PivotCell,
    RibmElement, SyndromeCell, TapCell,
};
use rsforge_codec::{Code, Field, Symbol};
use rust_hdl_core::prelude::{Bits, Block, Clock, In, Out, Signal, bits, check_all, simulate};

use crate::WIDEST_EPIBMA;

pub fn check<const M: usize>(code: &Code) {
    let rng = &mut Rng::with_seed(code.field().poly().into());
    multipliers::<M>(code.field(), rng);
    digit_steps::<M>(code.field(), rng);
    synthesis_steps::<M>(code.field(), rng);
    elimination_steps::<M>(code.field(), rng);
    binary_elimination::<M>(code.field(), rng);
    for weight in 0..=code.t() + 1 {
        let word = damaged_codeword(code, weight, rng);
        let origin = code.n() - 1;
        let syndromes = code.syndromes(&word, origin);
        assert_eq!(horner::<M>(code, &word, rng), syndromes, "{word:x?}");

        let solution = code.solve_ribm(&syndromes);
        let wanted = [&solution.evaluator[..], &solution.locator[..]].concat();
        assert_eq!(ribm::<M>(code, &syndromes), wanted, "{word:x?}");

        let roots = code.search(&solution, origin).roots;
        assert_eq!(chien::<M>(code, &solution.locator), roots, "{word:x?}");
        if M <= WIDEST_EPIBMA {
            crate::epibma::check::<M>(code, &word);
        }
    }
}

/// From the top digit down, the steps add up to both products.
fn digit_steps<const M: usize>(field: &Field, rng: &mut Rng) {
    let mut cell = connected(GfDigitStep::<M, 3>::new(field));
    for _ in 0..16 {
        let [a, x, b, y] = [(); 4].map(|()| rng.u16(..=field.order() as Symbol));
        let mut sum = 0;
        for low in (0..M).step_by(3).rev() {
            (cell.so_far.next, cell.a.next, cell.b.next) = (element(sum), element(a), element(b));
            (cell.a_digit.next, cell.b_digit.next) = (element(x >> low & 7), element(y >> low & 7));
            settle(&mut cell);
            sum = symbol(&cell.sum);
        }
        assert_eq!(sum, field.mul(a, x) ^ field.mul(b, y));
    }
}

/// Every pair in a small field. In a larger one, every pair of single bits and some at random.
fn multipliers<const M: usize>(field: &Field, rng: &mut Rng) {
    let top = field.order() as Symbol;
    let operands: Vec<Symbol> = if M <= 4 {
        (0..=top).collect()
    } else {
        let single_bits = (0..M).map(|bit| 1 << bit);
        let random = (0..4).map(|_| rng.u16(..=top));
        single_bits.chain(random).chain([0, top]).collect()
    };
    let mut pipeline = connected(GfProduct::<M>::new(field));
    let mut in_flight = None;
    for &a in &operands {
        let mut scale = connected(GfScale::<M>::new(field, a));
        for &b in &operands {
            scale.x.next = element(b);
            settle(&mut scale);
            assert_eq!(symbol(&scale.scaled), field.mul(a, b), "{a:#x} * {b:#x}");

            (pipeline.a.next, pipeline.b.next) = (element(a), element(b));
            tick(&mut pipeline, |cell| &mut cell.clk);
            if let Some(wanted) = in_flight.replace(field.mul(a, b)) {
                assert_eq!(symbol(&pipeline.product), wanted, "before {a:#x} * {b:#x}");
            }
        }
    }
}

/// A cell finds the relations among vectors of one bit, whose tags follow them.
fn binary_elimination<const M: usize>(field: &Field, rng: &mut Rng) {
    let mut cell = connected(PivotCell::<M>::default());
    let mut pivot = None;
    for step in 0..64 {
        let (first, lowest, tag) = (
            step % 4 == 0,
            rng.bool(),
            rng.u16(..=field.order() as Symbol),
        );
        (cell.first.next, cell.lowest.next, cell.rest.next) = (first, lowest, element(tag));
        tick(&mut cell, |cell| &mut cell.clk);
        pivot = pivot.filter(|_| !first);
        let addend = if lowest { *pivot.get_or_insert(tag) } else { 0 };
        assert_eq!(symbol(&cell.reduced), tag ^ addend, "step {step}");
    }
}

/// The syndromes, from cells that hold a stale sum and are stalled at random.
fn horner<const M: usize>(code: &Code, word: &[Symbol], rng: &mut Rng) -> Vec<Symbol> {
    let syndrome = |i| {
        let mut cell = connected(SyndromeCell::<M>::new(code.field(), code.root(i), true));
        let mut offer = |enable, first, term| {
            (cell.enable.next, cell.first.next) = (enable, first);
            cell.term.next = element(term);
            tick(&mut cell, |cell| &mut cell.clk);
        };
        offer(true, true, 1);
        for (index, &term) in word.iter().enumerate() {
            offer(true, index == 0, term);
            if rng.u8(..4) == 0 {
                offer(false, rng.bool(), term ^ 1);
            }
        }
        symbol(&cell.sum)
    };
    (0..code.parity()).map(syndrome).collect()
}

/// The evaluator and then the locator, from one element that serves the whole array.
fn ribm<const M: usize>(code: &Code, syndromes: &[Symbol]) -> Vec<Symbol> {
    let cells = code.parity() + code.t();
    let mut expand = connected(GfMatrix::<M>::new(code.field()));
    let mut broadcast = |operand, port: &mut Matrix<In, M>| {
        expand.a.next = element(operand);
        settle(&mut expand);
        for (input, column) in port.iter_mut().zip(&expand.matrix) {
            input.next = column.val();
        }
    };
    let mut cell = connected(RibmElement::<M>::default());
    let mut delta = [syndromes, &vec![0; code.t()], &[1]].concat();
    let mut theta = vec![0; cells];
    let (mut gamma, mut length) = (1, 0);
    for step in 0..code.parity() {
        let discrepancy = delta.remove(0);
        broadcast(gamma, &mut cell.gamma_matrix);
        broadcast(discrepancy, &mut cell.discrepancy_matrix);
        cell.swap.next = discrepancy != 0 && 2 * length <= step;
        for (delta, theta) in delta.iter_mut().zip(&mut theta) {
            (cell.delta_above.next, cell.theta.next) = (element(*delta), element(*theta));
            settle(&mut cell);
            (*delta, *theta) = (symbol(&cell.delta_next), symbol(&cell.theta_next));
        }
        delta.push(0);
        if cell.swap.val() {
            (gamma, length) = (discrepancy, step + 1 - length);
        }
    }
    delta[..=2 * code.t()].to_vec()
}

/// For each symbol: whether the locator's terms add up to zero there.
fn chien<const M: usize>(code: &Code, locator: &[Symbol]) -> Vec<bool> {
    let field = code.field();
    let mut values = vec![0; code.n()];
    for (degree, &coefficient) in (0..).zip(locator) {
        let mut cell = connected(ChienCell::<M>::new(field, code.beta(degree)));
        let at_first_symbol = code.beta(degree * (1 - code.n() as i64));
        cell.coefficient.next = element(field.mul(coefficient, at_first_symbol));
        for (index, value) in values.iter_mut().enumerate() {
            (cell.enable.next, cell.load.next) = (true, index == 0);
            tick(&mut cell, |cell| &mut cell.clk);
            *value ^= symbol(&cell.term);
        }
    }
    values.iter().map(|&value| value == 0).collect()
}

/// Each step gives a term of the discrepancy, and then scales and corrects the tap.
fn synthesis_steps<const M: usize>(field: &Field, rng: &mut Rng) {
    let (mut cell, mut tap) = (connected(TapCell::<M>::new(field)), 0);
    for _ in 0..6 {
        let operands = [0; 4].map(|_| rng.u16(..=field.order() as Symbol));
        let [term, gamma, helper, discrepancy] = operands;
        [
            cell.term.next,
            cell.gamma.next,
            cell.helper.next,
            cell.discrepancy.next,
        ] = operands.map(element);
        for clock in 0..4 {
            [cell.scaling.next, cell.summing.next, cell.updating.next] =
                [1, 2, 3].map(|own| own == clock);
            tick(&mut cell, |cell| &mut cell.clk);
            assert!(clock != 1 || symbol(&cell.product) == field.mul(term, tap));
        }
        tap = field.mul(gamma, tap) ^ field.mul(helper, discrepancy);
        assert_eq!(symbol(&cell.tap), tap);
    }
}

/// A pivot, an entry to hold, and then entries that are cleared by those two.
fn elimination_steps<const M: usize>(field: &Field, rng: &mut Rng) {
    let mut cell = connected(GaussElement::<M>::new(field));
    let stream = [0; 8].map(|_| [0; 2].map(|_| rng.u16(..=field.order() as Symbol)));
    let (pivot, held) = (stream[0][0], stream[1][0]);
    for (clock, [entry, factor]) in stream.into_iter().enumerate() {
        (cell.found.next, cell.swap.next) = (clock > 0, clock < 2);
        (cell.entry.next, cell.late_factor.next) = (element(entry), element(factor));
        tick(&mut cell, |cell| &mut cell.clk);
        if clock > 2 {
            let wanted = field.mul(pivot, stream[clock - 1][0]) ^ field.mul(factor, held);
            assert_eq!(symbol(&cell.result), wanted);
        }
    }
}

fn damaged_codeword(code: &Code, errors: usize, rng: &mut Rng) -> Vec<Symbol> {
    let top = code.field().order() as Symbol;
    let message: Vec<Symbol> = (0..code.k()).map(|_| rng.u16(..=top)).collect();
    let mut word = code.encode(&message);
    for position in rng.choose_multiple(0..code.n(), errors) {
        word[position] ^= rng.u16(1..=top);
    }
    word
}

pub fn connected<B: Block>(mut block: B) -> B {
    block.connect_all();
    check_all(&block).unwrap();
    block
}

pub fn settle(block: &mut impl Block) {
    assert!(simulate(block, 200), "the model does not settle");
}

/// One rising edge, after the inputs have settled.
pub fn tick<B: Block>(block: &mut B, clock: fn(&mut B) -> &mut Signal<In, Clock>) {
    for level in [false, true] {
        clock(block).next = level.into();
        settle(block);
    }
}

pub fn element<const M: usize>(symbol: Symbol) -> Bits<M> {
    bits(symbol.into())
}

pub fn symbol<const M: usize>(port: &Element<Out, M>) -> Symbol {
    port.val().to_u16()
}
