//! The decoder of the five-times-extended code: e errors and x erasures with 2e + x ≤ 4.
//!
//! Parity symbol j adds to syndrome j alone, so it can spoil that row and no other. The decoder
//! - finds the message's errors, and the rows that may be spoilt;
//! - solves the other rows for the values at the message's errors and erasures;
//! - takes what is left of each syndrome as the error in its parity symbol;
//! - counts the changes. The result is always a codeword, so this count alone decides.
//!
//! Since m is odd, a² + ab + b² is zero only if a and b are. Several steps rest on that.

use std::array::from_fn;
use std::sync::LazyLock;

use crate::program::{Recorder, Value};
use crate::{Code, Linear, Operation, Program, Search, Symbol};

const ROWS: usize = 5;
const PLACES: usize = 4;

/// The decoder as a program, and the steps that hold its results.
///
/// Its element inputs are the five syndromes, then the locators of up to four erasures in the
/// message, with zeros behind them. Its flags say which parity symbols are erased, by their rows.
#[derive(Debug)]
#[non_exhaustive]
pub struct Ext5 {
    /// The steps.
    pub program: Program,
    /// The locators of up to four symbols of the message, or zeros.
    pub locators: [usize; PLACES],
    /// What to add to those symbols.
    pub values: [usize; PLACES],
    /// What to add to the parity, in sending order.
    pub parity: [usize; ROWS],
    /// The flag of a word that cannot be corrected.
    pub failed: usize,
}

/// What the decoder is given.
struct Word<'a> {
    s: [Value<'a>; ROWS],
    erasures: [Value<'a>; PLACES],
    erased_rows: [Value<'a>; ROWS],
    /// `more_than[i]`: the message has more than i erasures.
    more_than: [Value<'a>; PLACES],
}

/// A guess that is right if the word can be corrected.
#[derive(Clone, Copy)]
struct Guess<'a> {
    /// The message has an error, whose locator is this quotient.
    error: Value<'a>,
    quotient: [Value<'a>; 2],
    /// Rows that may be spoilt, beside the erased ones.
    spoilt: [Value<'a>; ROWS],
}

impl Ext5 {
    /// The decoder for words with erasures, or the smaller one for words without.
    pub fn new(erasures: bool) -> &'static Self {
        static BOTH: LazyLock<[Ext5; 2]> = LazyLock::new(|| [false, true].map(Ext5::record));
        &BOTH[usize::from(erasures)]
    }

    /// The errors of a word with these syndromes, for the origin k − 1, and these erased indices,
    /// in rising order.
    pub fn search(&self, code: &Code, syndromes: &[Symbol], erased: &[usize]) -> Search {
        let (n, k) = (code.n(), code.k());
        let in_message = erased.iter().rev().filter(|&&index| index < k);
        let mut inputs = syndromes.to_vec();
        inputs.extend(in_message.map(|&index| code.locator(index, k - 1)));
        let overflow = inputs.len() > ROWS + PLACES;
        inputs.resize(ROWS + PLACES, 0);
        let flags: [bool; ROWS] = from_fn(|row| erased.contains(&(n - 1 - row)));
        let results = self.program.run(code.field(), &inputs, &flags);

        let mut errors = vec![0; k];
        for (&locator, &value) in self.locators.iter().zip(&self.values) {
            if let Some(degree) = code.field().log(results[locator]) {
                errors[k - 1 - degree] ^= results[value];
            }
        }
        errors.extend(self.parity.map(|step| results[step]));
        Search::new(
            vec![false; n],
            errors,
            results[self.failed] == 0 && !overflow,
        )
    }

    fn record(erasures: bool) -> Self {
        let recorder = Recorder::new();
        let optional = |input| recorder.record(if erasures { input } else { Operation::Zero });
        recorder.begin("given");
        let listed = from_fn(|place| optional(Operation::Input(ROWS + place)));
        let word = Word {
            s: from_fn(|row| recorder.record(Operation::Input(row))),
            erasures: listed,
            erased_rows: from_fn(|row| optional(Operation::Flag(row))),
            more_than: listed.map(Value::non_zero),
        };
        recorder.begin("locate");
        let (locators, spoilt) = word.locate();
        recorder.begin("solve");
        let columns = locators.map(column);
        let values = solve(&columns, word.s, spoilt);
        recorder.begin("verify");
        let explained = |row| (0..PLACES).map(move |place| values[place] * columns[place][row]);
        let left: [_; ROWS] =
            from_fn(|row| explained(row).fold(word.s[row], |sum, term| sum + term));
        let failed = word.too_far(values, left).step;
        Self {
            locators: locators.map(|value| value.step),
            values: values.map(|value| value.step),
            parity: from_fn(|index| left[ROWS - 1 - index].step),
            failed,
            program: recorder.finish(),
        }
    }
}

impl<'a> Word<'a> {
    /// For each i: whether there are more than i erasures.
    fn erasure_count(&self) -> [Value<'a>; 5] {
        count(self.more_than.into_iter().chain(self.erased_rows))
    }

    /// The message's erasures and then its errors, and the rows that are not to be used.
    fn locate(&self) -> ([Value<'a>; PLACES], [Value<'a>; ROWS]) {
        let (zero, count) = (self.s[0].zero(), self.erasure_count());
        let (alone, double, square_root) = self.without_erasures(!count[0]);
        let (one, two) = (self.beside_one_erasure(), self.beside_two_erasures());
        let pick = |field: &dyn Fn(&Guess<'a>) -> Value<'a>| {
            let beside = self.more_than[1].select(field(&two), field(&one));
            self.more_than[0].select(beside, field(&alone))
        };
        let flag = |field: &dyn Fn(&Guess<'a>) -> Value<'a>| pick(field) & !count[2];
        let quotient =
            pick(&|guess| guess.quotient[0]) * pick(&|guess| guess.quotient[1]).inverse();

        // Two errors: their locators are the roots of x² + quotient·x + product.
        let [s0, s1, s2, s3, _] = self.s;
        let product = (s1 * s3 + s2.squared()) * (s0 * s2 + s1.squared());
        let root = (product * (s0 * s3 + s1 * s2).squared().inverse()).map(Linear::HalfTrace);
        let single =
            (square_root & !self.more_than[0]).select(quotient.map(Linear::SquareRoot), quotient);
        let first = flag(&|guess| guess.error).select(double.select(quotient * root, single), zero);
        let second = double.select(quotient * root + quotient, zero);

        let [a, b, c, d] = self.erasures;
        let [any, two, three, _] = self.more_than;
        let locators = [
            any.select(a, first),
            two.select(b, any.select(first, second)),
            three.select(c, two.select(first, zero)),
            d,
        ];
        (
            locators,
            from_fn(|row| self.erased_rows[row] | flag(&|guess| guess.spoilt[row])),
        )
    }

    /// No erasure in the message. Also says whether it has two errors, and whether the quotient is
    /// the square of the locator.
    fn without_erasures(&self, none_at_all: Value<'a>) -> (Guess<'a>, Value<'a>, Value<'a>) {
        let [s0, s1, s2, s3, s4] = self.s;
        // Errors in the message reach three rows at least, and those in the parity two at most.
        let reached = (0..ROWS).map(|row| self.s[row].non_zero() & !self.erased_rows[row]);
        let error = count::<3>(reached)[2];
        // One error makes a geometric series of the rows that are not spoilt. Two never do.
        let low_minor = s0 * s2 + s1.squared();
        let low = none_at_all & !low_minor.non_zero();
        let high = none_at_all & !low & !(s2 * s4 + s3.squared()).non_zero();
        let outer = none_at_all & !low & !high & !(s0 * s4 + s1 * s3).non_zero();
        let double = error & none_at_all & !low & !high & !outer;
        let spoilt = [high, high, outer, low, low];

        let clean: [_; ROWS] = from_fn(|row| !spoilt[row] & !self.erased_rows[row]);
        let pairs: [_; 4] = from_fn(|row| clean[row] & clean[row + 1]);
        let of_pair = |offset, otherwise| {
            let rows = pairs.iter().zip(&self.s[offset..]);
            rows.fold(otherwise, |rest, (pair, &syndrome)| {
                pair.select(syndrome, rest)
            })
        };
        let quotient = [
            double.select(s0 * s3 + s1 * s2, of_pair(1, s2)),
            double.select(low_minor, of_pair(0, s0)),
        ];
        let square = !(pairs[0] | pairs[1] | pairs[2] | pairs[3]);
        (
            Guess {
                error,
                quotient,
                spoilt,
            },
            double,
            square,
        )
    }

    /// The syndromes with the first erasure taken out: each pair of rows that are `gap` apart.
    fn reduced(&self, row: usize, gap: usize) -> Value<'a> {
        self.s[row + gap] + column(self.erasures[0])[gap] * self.s[row]
    }

    fn beside_one_erasure(&self) -> Guess<'a> {
        // If three rows agree on the erasure's value, the message has no error. Among three rows
        // two pairs are 1, 2 or 4 apart.
        let agree = |a: usize, b: usize| {
            let usable = !self.erased_rows[a] & !self.erased_rows[b];
            (b - a != 3).then(|| usable & !self.reduced(a, b - a).non_zero())
        };
        let mut trusted = [self.s[0].zero(); ROWS];
        for members in (0..1u8 << ROWS).filter(|members| members.count_ones() == 3) {
            let rows: Vec<usize> = (0..ROWS).filter(|row| members >> row & 1 == 1).collect();
            let pairs = [(0, 1), (1, 2), (0, 2)].into_iter();
            let agreed = pairs.filter_map(|(a, b)| agree(rows[a], rows[b])).take(2);
            let agreed = agreed.fold(!self.s[0].zero(), |all, pair| all & pair);
            for row in rows {
                trusted[row] = trusted[row] | agreed;
            }
        }
        let error = !(trusted[0] | trusted[1] | trusted[2]);

        let (a, u) = (self.erasures[0], |row| self.reduced(row, 1));
        let (low, middle) = (
            self.erased_rows[0] | self.erased_rows[1],
            self.erased_rows[2],
        );
        let across = self.reduced(1, 2);
        let quotient = [
            middle.select(a * across + u(3), low.select(u(3), u(1))),
            middle.select(across + a.squared() * u(0), low.select(u(2), u(0))),
        ];
        let spoilt = trusted.map(|trusted| !error & !trusted);
        Guess {
            error,
            quotient,
            spoilt,
        }
    }

    fn beside_two_erasures(&self) -> Guess<'a> {
        let [t0, t1, t2] =
            from_fn(|row| self.reduced(row + 1, 1) + self.erasures[1] * self.reduced(row, 1));
        let error = t1.non_zero() & !(t0 * t2 + t1.squared()).non_zero();
        // An error in the parity shows in t0 just if it is in one of the first three rows.
        let (low, high) = (!error & t0.non_zero(), !error & !t0.non_zero());
        Guess {
            error,
            quotient: [t1, t0],
            spoilt: [low, low, low, high, high],
        }
    }

    /// Whether these changes break 2e + x ≤ 4.
    fn too_far(&self, values: [Value<'a>; PLACES], left: [Value<'a>; ROWS]) -> Value<'a> {
        let changes = values.into_iter().chain(left);
        let erased = self.more_than.into_iter().chain(self.erased_rows);
        let errors = changes
            .zip(erased)
            .map(|(change, erased)| change.non_zero() & !erased);
        let (errors, erasures) = (count::<3>(errors), self.erasure_count());
        erasures[4] | (errors[0] & erasures[2]) | (errors[1] & erasures[0]) | errors[2]
    }
}

/// The column of H for a locator; zeros for zero.
fn column(x: Value<'_>) -> [Value<'_>; ROWS] {
    let square = x.squared();
    [x.non_zero().unit(), x, square, x * square, square.squared()]
}

/// For each i below N: whether more than i flags are set.
fn count<'a, const N: usize>(mut flags: impl Iterator<Item = Value<'a>>) -> [Value<'a>; N] {
    let first = flags.next().expect("there is a flag");
    let start = from_fn(|i| if i == 0 { first } else { first.zero() });
    flags.fold(start, |more, flag| {
        from_fn(|i| more[i] | if i == 0 { flag } else { flag & more[i - 1] })
    })
}

/// Gaussian elimination on the rows that are not spoilt. A column of zeros gets the value zero.
fn solve<'a>(
    columns: &[[Value<'a>; ROWS]; PLACES],
    syndromes: [Value<'a>; ROWS],
    spoilt: [Value<'a>; ROWS],
) -> [Value<'a>; PLACES] {
    let zero = syndromes[0].zero();
    let row = |row: usize| -> Vec<Value> {
        let entries = columns.iter().chain([&syndromes]);
        entries
            .map(|column| spoilt[row].select(zero, column[row]))
            .collect()
    };
    let mut rows: Vec<Vec<Value>> = (0..ROWS).map(row).collect();
    let mut pivots = Vec::new();
    for _ in 0..PLACES {
        // Swaps bring a row that begins with no zero to the front.
        let mut pivot = rows.remove(0);
        for row in &mut rows {
            let keep = pivot[0].non_zero();
            for (own, other) in pivot.iter_mut().zip(row) {
                (*own, *other) = (keep.select(*own, *other), keep.select(*other, *own));
            }
        }
        let inverse = pivot[0].inverse();
        let pivot: Vec<Value> = pivot[1..].iter().map(|&entry| entry * inverse).collect();
        for row in &mut rows {
            let factor = row.remove(0);
            for (entry, &above) in row.iter_mut().zip(&pivot) {
                *entry = *entry + factor * above;
            }
        }
        pivots.push(pivot);
    }
    let mut values = [zero; PLACES];
    for (place, pivot) in pivots.iter().enumerate().rev() {
        let known = pivot.iter().zip(&values[place + 1..]);
        values[place] = known.fold(pivot[pivot.len() - 1], |sum, (&entry, &value)| {
            sum + entry * value
        });
    }
    values
}
