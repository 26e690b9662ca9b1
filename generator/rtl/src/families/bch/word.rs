//! The word decoder of a binary code: a locator polynomial in logic, tried at every bit at once.

use rsforge_codec::{BinaryArray, Field};

use crate::graph::Signal;
use crate::network::levels;
use crate::word::{Findings, Logic, WordSolver, symbol};
use crate::{Spec, bits_for};

pub struct BitSolver;

/// What the syndromes call for, apart from any overall parity bit.
struct Located {
    /// A flag for each bit that has a locator.
    roots: Signal,
    /// Their number, if they explain the syndromes.
    count: Signal,
    explained: Signal,
}

struct Places<'a> {
    spec: &'a Spec,
    field: &'a Field,
    m: usize,
    /// The bits that have a locator. Those on either side of 1 have the sparsest matrices.
    located: usize,
    origin: usize,
}

impl WordSolver for BitSolver {
    fn estimated_luts(&self, spec: &Spec) -> usize {
        let (m, n, t) = (spec.code.field().m() as usize, spec.code.n(), spec.t());
        let search = if t > 2 { t * m * m / 8 } else { t * m };
        t.saturating_sub(1) * t * 2 * m * m + n * (t * m / 6 + search)
    }

    fn solve(
        &self,
        logic: &mut Logic,
        spec: &Spec,
        (word, _): (&Signal, &Signal),
        shown: usize,
    ) -> ([&'static str; 2], Findings) {
        let (code, located) = (&spec.code, spec.code.located());
        let places = Places {
            spec,
            field: code.field(),
            m: code.field().m() as usize,
            located,
            origin: (code.n() - 1) / 2,
        };
        let syndromes = places.syndromes(logic, word);
        let (about, found) = match code.t() {
            1 => (
                [
                    "closed-form",
                    "a closed form for one error, which compares the syndrome with each bit's locator",
                ],
                places.one_error(logic, &syndromes),
            ),
            2 => (
                [
                    "closed-form",
                    "Peterson's closed form for two errors, with one product",
                ],
                places.two_errors(logic, &syndromes),
            ),
            _ => (
                [
                    "unrolled",
                    "Berlekamp–Massey for a binary code, with its t iterations unrolled",
                ],
                places.any_errors(logic, &syndromes),
            ),
        };
        (about, judge(logic, spec, word, found, shown))
    }
}

/// Holds what is `found` to the sum of the word's bits, if the code checks that.
fn judge(logic: &mut Logic, spec: &Spec, word: &Signal, found: Located, shown: usize) -> Findings {
    let (code, bits) = (&spec.code, found.count.bits);
    let (mut flags, mut count, mut passes) = (found.roots, found.count, found.explained);
    if code.checks_weight() {
        let is_odd = match code.has_odd_errors(&vec![0; code.n()]) {
            true => !&word.parity(),
            false => word.parity(),
        };
        let is_odd = logic.assign("is_odd", levels(word.bits), &is_odd);
        let has_more = logic.assign("has_more", 0, &(&is_odd ^ &count.slice(0, 1)));
        let mut too_many = has_more.clone();
        if code.located() < code.n() {
            too_many = &too_many & &!&(&count ^ &Signal::number(bits, code.t())).any();
            count = logic.assign("all_errors", 1, &(&count + &has_more.widened(bits)));
            if shown == code.n() {
                flags = logic.assign("all_roots", 0, &Signal::concat([&has_more, &flags]));
            }
        }
        passes = logic.assign("passes", 1, &(&passes & &!&too_many));
    }
    Findings {
        errors: logic.assign("errors", 0, &passes.gates(&flags.slice(0, shown))),
        corrected: logic.assign("corrected", 1, &passes.gates(&count)),
        failed: logic.assign("failed", 0, &!&passes),
    }
}

/// A coefficient, of which the first iterations know much.
#[derive(Clone)]
enum Term {
    Zero,
    One,
    Wire(Signal),
}

impl Places<'_> {
    fn locator(&self, index: usize, power: i64) -> u16 {
        (self.field).pow(self.spec.code.locator(index, self.origin), power)
    }

    fn syndromes(&self, logic: &mut Logic, word: &Signal) -> Signal {
        let (code, about) = (&self.spec.code, "The odd syndromes y<j> of the word x<i>.");
        let part = |row, index, bit| bit * code.check(row, index, self.origin);
        let bits = (&word.slice(0, self.located), code.t());
        let sums = logic.linear(("sums", about), [1, self.m], bits, &part);
        logic.may_keep_apart();
        let offsets = code.syndromes(&vec![0; code.n()], self.origin);
        let has_offsets = offsets.iter().any(|&own| own != 0);
        let offsets = Signal::of_symbols(self.m, &offsets).only_if(has_offsets);
        logic.assign("syndromes", 0, &(&sums ^ &offsets))
    }

    fn one_error(&self, logic: &mut Logic, syndrome: &Signal) -> Located {
        let locators = Vec::from_iter((0..self.located).map(|index| self.locator(index, 1)));
        let differences = &syndrome.repeated(self.located) ^ &Signal::of_symbols(self.m, &locators);
        let roots = logic.zeros("roots", self.m, &differences);
        let count = logic.assign("dirty", levels(self.m), &syndrome.any());
        let explained = &!&count | &roots.any();
        Located {
            explained: logic.assign("explained", levels(self.located), &explained),
            roots,
            count,
        }
    }

    /// The locators X are the roots of S1·X² + S1²·X + S1³ + S3. Its first two terms are linear in S1.
    fn two_errors(&self, logic: &mut Logic, syndromes: &Signal) -> Located {
        let (field, m) = (self.field, self.m);
        let [s1, s3] = [0, 1].map(|row| symbol(syndromes, row, m));
        let square = logic.mapped("square", [m, m], &s1, |x| field.mul(x, x));
        let cube = logic.products("cube", field, &s1, &square);
        let constant = logic.assign("constant_term", 0, &(&cube ^ &s3));
        let about = "S1 times X^2, plus S1^2 times X, for the locator X of each bit i.";
        let part = |index, _, x| {
            field.mul(
                field.mul(x, self.locator(index, 1)),
                x ^ self.locator(index, 1),
            )
        };
        let varying = logic.linear(("varying", about), field, (&s1, self.located), &part);
        let zeros = logic.equal("zeros", m, &varying, &constant.repeated(self.located));
        logic.may_keep_apart();

        let [dirty, double] = [("dirty", &s1), ("double", &constant)]
            .map(|(name, own)| logic.assign(name, levels(m), &own.any()));
        // There are no more roots than errors, so their parity counts them.
        let counted = &zeros.any() & &(&zeros.parity() ^ &double);
        let explained = dirty.select(&counted, &!&double);
        let count = Signal::concat([&double, &(&dirty & &!&double)]);
        Located {
            roots: logic.assign("roots", 0, &dirty.gates(&zeros)),
            count: logic.assign("length", 1, &count),
            explained: logic.assign("explained", levels(self.located) + 1, &explained),
        }
    }

    fn any_errors(&self, logic: &mut Logic, syndromes: &Signal) -> Located {
        let (field, t) = (self.field, self.spec.t());
        let (locator, spare) = self.iterate(logic, syndromes);
        let about = "Evaluates the error locator x<j> at each bit i, up to a nonzero factor.";
        let part = |index, power: usize, x| {
            field.mul(x, self.locator(index, (t / 2) as i64 - power as i64))
        };
        let values = logic.linear(("values", about), field, (&locator, self.located), &part);
        let roots = logic.zeros("roots", self.m, &values);
        logic.may_keep_apart();
        let count = logic.ones("found", bits_for(t), &roots);
        // There are at most t roots, so with a negative `spare` the sum stays short of t.
        let differs = &(&spare + &count.widened(spare.bits)) ^ &Signal::number(spare.bits, t);
        Located {
            explained: logic.assign("explained", 2, &!&differs.any()),
            roots,
            count,
        }
    }

    /// The locator, and t less its length. Here it stays in place, and the polynomial that
    /// corrects it moves up by two terms in each iteration.
    fn iterate(&self, logic: &mut Logic, syndromes: &Signal) -> (Signal, Signal) {
        let (field, m, t) = (self.field, self.m, self.spec.t());
        let mut delta = Vec::from_iter((0..t).map(|row| Term::Wire(symbol(syndromes, row, m))));
        let mut theta = Vec::from_iter((0..t - 1).map(|index| {
            let (odd, squarings) = BinaryArray::even_syndrome(index);
            let (name, odd) = (format!("s{}", 2 * index + 2), symbol(syndromes, odd, m));
            Term::Wire(logic.mapped(&name, [m, m], &odd, |x| field.pow(x, 1 << squarings)))
        }));
        let (mut locator, mut helper) = (vec![Term::Zero; t + 1], vec![Term::Zero; t + 1]);
        (locator[0], helper[1]) = (Term::One, Term::One);
        let (mut gamma, excess_bits) = (Term::One, bits_for(t) + 1);
        let mut excess = logic.assign("excess0", 0, &Signal::zeros(excess_bits));
        for step in 1..=t {
            let discrepancy = delta.remove(0);
            let swap = &self.wire(&discrepancy).any() & &!&excess.slice(excess_bits - 1, 1);
            let swap = logic.assign(&format!("swap{step}"), levels(m + 1), &swap);
            let one = Signal::number(excess_bits, 1);
            let counted = &swap.select(&!&excess, &excess) + &one;
            excess = logic.assign(&format!("excess{step}"), 1, &counted);

            let scales = [&gamma, &discrepancy];
            let new_delta = self.combined(logic, &format!("delta{step}"), scales, [&delta, &theta]);
            let new_locator = self.combined(
                logic,
                &format!("locator{step}"),
                scales,
                [&locator, &helper],
            );
            if step < t {
                let mut chosen = |name: &str, new: &[Term], old: &[Term]| {
                    let one = |(cell, pair)| {
                        self.chosen(logic, &format!("{name}{step}_{cell}"), &swap, pair)
                    };
                    Vec::from_iter(new.iter().zip(old).enumerate().map(one))
                };
                theta = chosen("theta", &delta[..delta.len() - 1], &theta);
                helper = [
                    vec![Term::Zero; 2],
                    chosen("helper", &locator[..t - 1], &helper),
                ]
                .concat();
                gamma = chosen("gamma", &[discrepancy], &[gamma]).remove(0);
            }
            (delta, locator) = (new_delta, new_locator);
        }
        let terms = Vec::from_iter(locator.iter().rev().map(|term| self.wire(term)));
        (logic.assign("locator", 0, &Signal::concat(&terms)), excess)
    }

    fn wire(&self, term: &Term) -> Signal {
        match term {
            Term::Zero => Signal::zeros(self.m),
            Term::One => Signal::number(self.m, 1),
            Term::Wire(own) => own.clone(),
        }
    }

    /// For each cell, the sum of the two `rows`' terms, each times its scale.
    fn combined(
        &self,
        logic: &mut Logic,
        name: &str,
        scales: [&Term; 2],
        rows: [&[Term]; 2],
    ) -> Vec<Term> {
        let of_cell = |cell: usize| {
            let products = [0, 1].map(|side| match (scales[side], &rows[side][cell]) {
                (Term::Zero, _) | (_, Term::Zero) => Term::Zero,
                (Term::One, other) | (other, Term::One) => other.clone(),
                (Term::Wire(a), Term::Wire(b)) => {
                    let name = format!("{name}_{cell}_{}", ["scaled", "correction"][side]);
                    Term::Wire(logic.products(&name, self.field, a, b))
                }
            });
            match products {
                [Term::Zero, other] | [other, Term::Zero] => other,
                [a, b] => Term::Wire(logic.assign(
                    &format!("{name}_{cell}"),
                    1,
                    &(&self.wire(&a) ^ &self.wire(&b)),
                )),
            }
        };
        (0..rows[0].len()).map(of_cell).collect()
    }

    fn chosen(&self, logic: &mut Logic, name: &str, swap: &Signal, pair: (&Term, &Term)) -> Term {
        match pair {
            (Term::Zero, Term::Zero) => Term::Zero,
            (new, old) => {
                Term::Wire(logic.assign(name, 1, &swap.select(&self.wire(new), &self.wire(old))))
            }
        }
    }
}
