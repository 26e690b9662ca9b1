//! The systematic encoders.

use crate::rank::values_at;
use crate::{Code, CodeParams, Extension, Family, Field, Symbol, bch, pack, unpack};

/// The constants with which a code makes its parity.
#[derive(Debug, Clone)]
pub(crate) enum Encoder {
    Division {
        /// The generator polynomial below its leading one, highest coefficient first.
        generator: Vec<Symbol>,
        /// The root of the extension symbol, and the generator's value there.
        extension: Option<(Symbol, Symbol)>,
    },
    /// Parity symbol j takes message symbol i times `scales[i]·scales[j] / (locators[i] + locators[j])`.
    Cauchy {
        locators: Vec<Symbol>,
        scales: Vec<Symbol>,
    },
    /// The parity is the message's values at the roots, the highest first.
    Values,
    /// The parity is found as erasures are.
    Erasing,
}

impl Encoder {
    pub fn new(params: &CodeParams, field: &Field) -> Self {
        match &params.family {
            Family::ReedSolomon => Self::division(params, field),
            Family::Generalized {
                locators,
                multipliers,
            } => Self::cauchy(params.k, locators, multipliers, field),
            Family::FiveTimesExtended => Self::Values,
            Family::Gabidulin { .. } => Self::Erasing,
            &Family::Bch(own) => {
                let roots = bch::all_roots(own, params, field);
                Self::with_roots(roots, own.overall_parity.then_some(1), field)
            }
        }
    }

    fn division(params: &CodeParams, field: &Field) -> Self {
        let first = i64::from(params.first_root);
        let exponents = (first..).take(params.n - params.k);
        let mut roots: Vec<Symbol> = exponents
            .map(|i| field.exp(i * i64::from(params.root_step)))
            .collect();
        let own_root = params.extended.map(|end| match end {
            Extension::Low => roots.remove(0),
            Extension::High => roots.remove(roots.len() - 1),
        });
        Self::with_roots(roots, own_root, field)
    }

    fn with_roots(roots: Vec<Symbol>, own_root: Option<Symbol>, field: &Field) -> Self {
        let mut product = vec![1];
        for root in roots {
            product.push(0);
            for i in (1..product.len()).rev() {
                product[i] ^= field.mul(product[i - 1], root);
            }
        }
        Self::Division {
            extension: own_root.map(|root| (root, field.horner(&product, root))),
            generator: product.split_off(1),
        }
    }

    /// Lagrange's interpolation through the parity's locators, in barycentric form.
    fn cauchy(k: usize, locators: &[Symbol], multipliers: &[Symbol], field: &Field) -> Self {
        let scale = |(index, (&x, &multiplier)): (usize, (&Symbol, &Symbol))| {
            let others = locators[k..].iter().filter(|&&other| other != x);
            let product = others.fold(multiplier, |product, other| field.mul(product, x ^ other));
            if index < k {
                product
            } else {
                field.inv(product)
            }
        };
        Self::Cauchy {
            scales: locators
                .iter()
                .zip(multipliers)
                .enumerate()
                .map(scale)
                .collect(),
            locators: locators.to_vec(),
        }
    }
}

impl Code {
    /// g(x), highest coefficient first, if it is a Reed–Solomon or a BCH code. That of an extended
    /// code is for the symbols in front of the extension.
    pub fn generator(&self) -> Option<Vec<Symbol>> {
        match &self.encoder {
            Encoder::Division { generator, .. } => Some([&[1], &generator[..]].concat()),
            _ => None,
        }
    }

    /// One step of the encoder: takes the next message element into the n − k of `remainder`,
    /// which are the parity of the message so far, without any mask.
    ///
    /// # Panics
    /// For a code in which each position has weights of its own.
    pub fn divide_step(&self, remainder: &mut [Symbol], element: Symbol) {
        let field = self.field();
        match &self.encoder {
            Encoder::Division {
                generator,
                extension,
            } => {
                let (cells, own_cell) = remainder.split_at_mut(generator.len());
                let feedback = element ^ cells.first_mut().map_or(0, std::mem::take);
                cells.rotate_left(cells.len().min(1));
                for (cell, &tap) in cells.iter_mut().zip(generator) {
                    *cell ^= field.mul(feedback, tap);
                }
                // The feedback is the quotient, and the codeword is that times the generator.
                if let Some((root, weight)) = *extension {
                    own_cell[0] = field.mul(own_cell[0], root) ^ field.mul(feedback, weight);
                }
            }
            Encoder::Values => {
                for (row, value) in remainder.iter_mut().rev().enumerate() {
                    *value = field.mul(*value, self.root(row)) ^ element;
                }
            }
            Encoder::Cauchy { .. } | Encoder::Erasing => {
                panic!("this code's encoder has no like steps")
            }
        }
    }

    /// The parity, as field elements, of a lone one at each of a message's last `count` places,
    /// from the end.
    pub fn unit_parities(&self, count: usize) -> Vec<Vec<Symbol>> {
        let mut parity = vec![0; self.parity()];
        let of_place = |behind: usize| {
            if let Encoder::Cauchy { .. } | Encoder::Erasing = self.encoder {
                let mut message = vec![0; self.k()];
                message[self.k() - 1 - behind] = 1;
                return self.encode(&message).split_off(self.k());
            }
            self.divide_step(&mut parity, Symbol::from(behind == 0));
            parity.clone()
        };
        (0..count).map(of_place).collect()
    }

    /// For each bit of the message: what it adds to the codeword.
    pub fn generator_matrix(&self) -> Vec<Vec<Symbol>> {
        let (bits, blank) = (self.symbol_bits(), self.encode(&vec![0; self.k()]));
        let row = |bit: usize| {
            let mut message = vec![0; self.k()];
            message[bit / bits] = 1 << (bit % bits);
            let word = self.encode(&message);
            word.iter().zip(&blank).map(|(a, b)| a ^ b).collect()
        };
        (0..self.k() * bits).map(row).collect()
    }

    /// The message, followed by its parity.
    pub fn encode(&self, message: &[Symbol]) -> Vec<Symbol> {
        assert_eq!(message.len(), self.k(), "a message has k symbols");
        if let Some(packed) = self.packed() {
            let mut word = pack(message);
            word.resize(self.n().div_ceil(8), 0);
            packed.encode(&mut word);
            return unpack(&word, self.n());
        }
        let field = self.field();
        let mut parity = vec![0; self.parity()];
        if let Encoder::Cauchy { locators, scales } = &self.encoder {
            for (i, &symbol) in message
                .iter()
                .enumerate()
                .filter(|(_, symbol)| **symbol != 0)
            {
                let scaled = field.mul(symbol, scales[i]);
                for (sum, j) in parity.iter_mut().zip(self.k()..) {
                    let weight = field.mul(scales[j], field.inv(locators[i] ^ locators[j]));
                    *sum ^= field.mul(scaled, weight);
                }
            }
        } else if let Encoder::Erasing = self.encoder {
            let syndromes = self.checks().syndromes(message);
            parity = values_at(field, &self.check_weights[self.k()..], &syndromes);
        } else {
            for &symbol in message {
                self.divide_step(&mut parity, self.to_field(symbol));
            }
        }
        let parity = parity.iter().map(|&x| self.to_wire(x));
        message.iter().copied().chain(parity).collect()
    }
}
