//! A checked Reed–Solomon code, and its systematic encoder.

use crate::basis::DualTables;
use crate::{Basis, CodeError, Field, Symbol};

const MOST_PARITY: usize = 4096;

/// The numbers that name a code. [`Code::new`] checks them.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct CodeParams {
    /// Symbols a codeword.
    pub n: usize,
    /// Message symbols a codeword.
    pub k: usize,
    /// Bits a symbol.
    pub m: u32,
    /// The primitive polynomial, with its top bit.
    pub field_poly: u32,
    /// The roots are α^(root_step·(first_root + i)) for i below n − k.
    pub first_root: u32,
    /// See `first_root`.
    pub root_step: u32,
    /// The form of symbols in messages and codewords.
    pub basis: Basis,
}

impl CodeParams {
    /// RS(n, k) over the default field of `m` bits, with roots from α^0 in steps of one.
    pub fn new(n: usize, k: usize, m: u32) -> Self {
        let field_poly = Field::default_poly(m).unwrap_or_default();
        Self {
            n,
            k,
            m,
            field_poly,
            first_root: 0,
            root_step: 1,
            basis: Basis::Conventional,
        }
    }
}

/// A systematic Reed–Solomon code. The first symbol sent is the highest coefficient.
///
/// Its methods panic on a word of the wrong length, or a symbol of more than m bits.
#[derive(Debug, Clone)]
pub struct Code {
    params: CodeParams,
    field: Field,
    dual: Option<DualTables>,
    /// The generator polynomial below its leading one, highest coefficient first.
    generator: Vec<Symbol>,
}

impl Code {
    /// Checks the parameters and builds the code.
    pub fn new(params: CodeParams) -> Result<Self, CodeError> {
        let field = Field::new(params.m, params.field_poly)?;
        check_lengths(&params, &field)?;
        check_roots(&params, field.order() as u32)?;
        let dual = (params.basis == Basis::Dual)
            .then(|| DualTables::new(&field))
            .transpose()?;
        let mut code = Self {
            params,
            field,
            dual,
            generator: Vec::new(),
        };
        let mut product = vec![1];
        for root in (0..code.parity()).map(|i| code.root(i)) {
            product.push(0);
            for i in (1..product.len()).rev() {
                product[i] ^= code.field.mul(product[i - 1], root);
            }
        }
        code.generator = product.split_off(1);
        Ok(code)
    }

    /// The parameters that the code was built from.
    pub fn params(&self) -> &CodeParams {
        &self.params
    }

    /// The field of its symbols.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// Symbols a codeword.
    pub fn n(&self) -> usize {
        self.params.n
    }

    /// Message symbols a codeword.
    pub fn k(&self) -> usize {
        self.params.k
    }

    /// Parity symbols a codeword, n − k.
    pub fn parity(&self) -> usize {
        self.n() - self.k()
    }

    /// The number of errors that it corrects.
    pub fn t(&self) -> usize {
        self.parity() / 2
    }

    /// β^exponent, where β = α^root_step is the ratio of neighbouring roots and locators.
    pub fn beta(&self, exponent: i64) -> Symbol {
        self.field
            .pow(self.field.exp(self.params.root_step.into()), exponent)
    }

    /// Root `i` of the generator polynomial.
    pub fn root(&self, i: usize) -> Symbol {
        self.beta(i64::from(self.params.first_root) + i as i64)
    }

    /// The field element that a symbol on the wire stands for.
    pub fn to_field(&self, wire: Symbol) -> Symbol {
        self.dual
            .as_ref()
            .map_or(wire, |dual| dual.to_field[usize::from(wire)])
    }

    /// How a field element is written on the wire.
    pub fn to_wire(&self, element: Symbol) -> Symbol {
        self.dual
            .as_ref()
            .map_or(element, |dual| dual.to_wire[usize::from(element)])
    }

    /// One step of the encoder: takes the next message element into the n − k of `remainder`.
    pub fn divide_step(&self, remainder: &mut [Symbol], element: Symbol) {
        let feedback = element ^ std::mem::take(&mut remainder[0]);
        remainder.rotate_left(1);
        for (cell, &tap) in remainder.iter_mut().zip(&self.generator) {
            *cell ^= self.field.mul(feedback, tap);
        }
    }

    /// The message, followed by its parity.
    pub fn encode(&self, message: &[Symbol]) -> Vec<Symbol> {
        assert_eq!(message.len(), self.k(), "a message has k symbols");
        let mut remainder = vec![0; self.parity()];
        for &symbol in message {
            self.divide_step(&mut remainder, self.to_field(symbol));
        }
        message
            .iter()
            .copied()
            .chain(remainder.iter().map(|&x| self.to_wire(x)))
            .collect()
    }
}

fn check_lengths(&CodeParams { n, k, m, .. }: &CodeParams, field: &Field) -> Result<(), CodeError> {
    if n > field.order() {
        let fitting = Field::smallest_m(n);
        let cure = match Field::default_poly(fitting) {
            Some(poly) => format!(
                "use --m {fitting} with its polynomial (--field-poly {poly:#x}), or lower --n"
            ),
            None => "lower --n to 65535 or less".to_owned(),
        };
        Err(CodeError::TooLong {
            n,
            m,
            longest: field.order(),
            cure,
        })
    } else if k == 0 || k >= n {
        Err(CodeError::MessageLength { n, k })
    } else if n - k > MOST_PARITY {
        Err(CodeError::TooMuchParity {
            parity: n - k,
            limit: MOST_PARITY,
        })
    } else {
        Ok(())
    }
}

fn check_roots(params: &CodeParams, order: u32) -> Result<(), CodeError> {
    let &CodeParams {
        m,
        first_root,
        root_step: step,
        ..
    } = params;
    if first_root > order {
        return Err(CodeError::FirstRoot {
            first_root,
            m,
            order,
        });
    }
    if step == 0 || step > order {
        return Err(CodeError::RootStepRange { step, m, order });
    }
    let shared = |s: u32| (2..=s).find(|f| s.is_multiple_of(*f) && order.is_multiple_of(*f));
    match shared(step) {
        Some(factor) => {
            let example = (1..step).rev().find(|&s| shared(s).is_none()).unwrap_or(1);
            Err(CodeError::RootStepFactor {
                step,
                factor,
                m,
                order,
                example,
            })
        }
        None => Ok(()),
    }
}
