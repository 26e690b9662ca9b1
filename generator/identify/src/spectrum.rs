//! The values of some polynomials at every element of a field, by the additive transform of Gao and
//! Mateer, "Additive fast Fourier transforms over finite fields".

use rsforge_codec::{Field, Symbol};

/// One halving of a subspace. Each polynomial f becomes two of half the length, by
/// f(scale · x) = even(x² + x) + x · odd(x² + x).
struct Level {
    scale: Symbol,
    /// The subspace over `scale`, without its last dimension.
    points: Vec<Symbol>,
}

pub struct Transform {
    field: Field,
    levels: Vec<Level>,
}

pub struct Spectra {
    /// For each element, the value of each word there.
    values: Vec<Symbol>,
    pub words: usize,
}

impl Spectra {
    pub fn at(&self, x: Symbol) -> &[Symbol] {
        &self.values[usize::from(x) * self.words..][..self.words]
    }
}

impl Transform {
    pub fn new(field: &Field) -> Self {
        let mut basis = Vec::from_iter((0..field.m()).map(|bit| 1 << bit));
        let mut levels = Vec::new();
        while let Some(scale) = basis.pop() {
            let mut points = vec![0];
            for vector in &mut basis {
                let scaled = field.mul(*vector, field.inv(scale));
                points.extend(Vec::from_iter(points.iter().map(|point| point ^ scaled)));
                *vector = field.mul(scaled, scaled) ^ scaled;
            }
            levels.push(Level { scale, points });
        }
        let field = field.clone();
        Self { field, levels }
    }

    /// Each word has its highest coefficient first, and is shorter than the field is large.
    pub fn of(&self, words: &[Vec<Symbol>]) -> Spectra {
        let (field, width) = (&self.field, words.len());
        let size = words
            .iter()
            .map(Vec::len)
            .fold(1, usize::max)
            .next_power_of_two();
        let levels = &self.levels[..size.ilog2() as usize];
        let mut terms = vec![0; size * width];
        for (number, word) in words.iter().enumerate() {
            for (power, &coefficient) in word.iter().rev().enumerate() {
                terms[power * width + number] = coefficient;
            }
        }
        // The polynomials of a level are interleaved, so that each step is on a long run of memory.
        for (number, level) in levels.iter().enumerate() {
            let mut factor = 1;
            for same_power in terms.chunks_mut(width << number) {
                same_power
                    .iter_mut()
                    .for_each(|term| *term = field.mul(*term, factor));
                factor = field.mul(factor, level.scale);
            }
            expand(&mut terms, width << number);
        }
        let mut values = Vec::with_capacity((field.order() + 1) * width);
        for x in 0..=field.order() as Symbol {
            let constant = usize::from(x.reverse_bits() >> (Symbol::BITS - field.m())) % size;
            values.extend(&terms[constant * width..][..width]);
        }
        for level in levels.iter().rev() {
            for block in values.chunks_mut(2 * level.points.len() * width) {
                let (even, odd) = block.split_at_mut(level.points.len() * width);
                let rows = even.chunks_mut(width).zip(odd.chunks_mut(width));
                for ((even, odd), &point) in rows.zip(&level.points) {
                    for (even, odd) in even.iter_mut().zip(odd) {
                        *even ^= field.mul(*odd, point);
                        *odd ^= *even;
                    }
                }
            }
        }
        Spectra {
            values,
            words: width,
        }
    }
}

/// Writes polynomials in powers of x² + x. Each of their coefficients is a run of `stride`.
fn expand(terms: &mut [Symbol], stride: usize) {
    let mut quarter = terms.len() / 4;
    while quarter >= stride {
        for block in terms.chunks_mut(4 * quarter) {
            let (low, high) = block.split_at_mut(2 * quarter);
            let (third, fourth) = high.split_at_mut(quarter);
            for ((second, third), fourth) in low[quarter..].iter_mut().zip(third).zip(fourth) {
                *third ^= *fourth;
                *second ^= *third;
            }
        }
        quarter /= 2;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_values_are_those_of_horners_rule() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (m, poly, alpha) in [(3, 0xb, 2), (6, 0x43, 2), (8, 0x11b, 3)] {
            let field = Field::with_alpha(m, poly, alpha).unwrap();
            for longest in [1, 2, 3, 5, field.order()] {
                let mut word = |length| Vec::from_iter((0..length).map(|_| rng.u16(..1 << m)));
                let words = [word(longest), word(longest.div_ceil(2)), word(longest)];
                let spectra = Transform::new(&field).of(&words);
                for x in 0..1 << m {
                    let value = |word: &Vec<Symbol>| {
                        word.iter().fold(0, |sum, own| field.mul(sum, x) ^ own)
                    };
                    assert_eq!(spectra.at(x), words.each_ref().map(value));
                }
            }
        }
    }
}
