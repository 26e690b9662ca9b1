//! A checked code, and its parity-check matrix.

use std::sync::{Arc, OnceLock};

use crate::basis::DualTables;
use crate::encode::Encoder;
use crate::rank::{self, Binary};
use crate::{Basis, BchSizes, CodeError, Extension, Family, Field, Packed, Symbol, family};

/// The numbers that name a code. [`Code::new`] checks them.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct CodeParams {
    /// Symbols a codeword.
    pub n: usize,
    /// Message symbols a codeword.
    pub k: usize,
    /// The degree of the field. It is also the bits of a symbol, except in a binary code.
    pub m: u32,
    /// The field polynomial, with its top bit.
    pub field_poly: u32,
    /// The primitive element α. It is 2 if the polynomial is primitive and no other is named.
    pub alpha: u32,
    /// The roots are α^(root_step·(first_root + i)) for i below n − k.
    pub first_root: u32,
    /// See `first_root`.
    pub root_step: u32,
    /// The form of symbols in messages and codewords.
    pub basis: Basis,
    /// The kind of code. Roots, a basis and an extension are for Reed–Solomon codes alone.
    pub family: Family,
    /// The last symbol is the value of the others at one root, and they vanish at the rest.
    pub extended: Option<Extension>,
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
            alpha: 2,
            first_root: 0,
            root_step: 1,
            basis: Basis::Conventional,
            family: Family::ReedSolomon,
            extended: None,
        }
    }
}

/// A systematic code. The first symbol sent is the highest coefficient.
///
/// Its methods panic on a word of the wrong length, or a symbol of more than m bits.
#[derive(Debug, Clone)]
pub struct Code {
    params: CodeParams,
    field: Field,
    dual: Option<DualTables>,
    pub(crate) encoder: Encoder,
    /// The first row of H, in a code of the rank metric.
    pub(crate) check_weights: Vec<Symbol>,
    pub(crate) packed: Arc<OnceLock<Packed>>,
}

impl Code {
    /// Checks the parameters and builds the code.
    pub fn new(params: CodeParams) -> Result<Self, CodeError> {
        let field = Field::with_alpha(params.m, params.field_poly, params.alpha)?;
        family::check(&params, &field)?;
        let dual = (params.basis == Basis::Dual)
            .then(|| DualTables::new(&field))
            .transpose()?;
        Ok(Self::build(params, field, dual))
    }

    fn build(params: CodeParams, field: Field, dual: Option<DualTables>) -> Self {
        let check_weights = rank::check_weights(&field, &params);
        Self {
            encoder: Encoder::new(&params, &field),
            check_weights,
            packed: Arc::default(),
            params,
            field,
            dual,
        }
    }

    /// The code of `n` symbols that has only the first of this one's roots, as far as `parity`
    /// check symbols allow. It is for Reed–Solomon and BCH codes.
    pub fn resized(&self, n: usize, parity: usize) -> Result<Self, CodeError> {
        let mut params = self.params.clone();
        (params.n, params.k) = (n, n.saturating_sub(parity));
        if let Family::Bch(bch) = &mut params.family {
            bch.t = self.t_with(parity).max(1);
        }
        family::check(&params, &self.field)?;
        Ok(Self::build(params, self.field.clone(), self.dual.clone()))
    }

    /// The same codewords, with the roots in falling order. Other families stay as they are.
    ///
    /// A solver can pass over the first syndromes and not over the last, so their order matters.
    #[must_use]
    pub fn mirrored(&self) -> Self {
        let mut code = self.clone();
        if self.params.family == Family::ReedSolomon {
            let (params, order) = (&mut code.params, self.field.order() as u32);
            let highest = (params.first_root + self.parity() as u32 - 1) % order;
            params.first_root = (order - highest) % order;
            params.root_step = order - params.root_step;
            params.extended = params.extended.map(|end| match end {
                Extension::Low => Extension::High,
                Extension::High => Extension::Low,
            });
        }
        code
    }

    /// The parameters that the code was built from.
    pub fn params(&self) -> &CodeParams {
        &self.params
    }

    /// The field of its locators. It is also that of its symbols, except in a binary code.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// Bits a symbol.
    pub fn symbol_bits(&self) -> usize {
        self.bch().map_or(self.params.m as usize, |_| 1)
    }

    /// The symbol with all those bits set.
    pub fn largest_symbol(&self) -> Symbol {
        Symbol::MAX >> (Symbol::BITS as usize - self.symbol_bits())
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

    /// The numbers of check symbols that [`resized`](Self::resized) takes, rising up to n − k. A
    /// binary code lists one for each t from 1, so two may be the same.
    pub fn parities(&self) -> Vec<usize> {
        let Some(bch) = self.bch() else {
            return (1..=self.parity()).collect();
        };
        BchSizes::of(bch, &self.params).parities(self.params.m)[..bch.t].to_vec()
    }

    /// How many syndromes a word has: n − k, or in a binary code the t odd ones.
    pub fn syndrome_count(&self) -> usize {
        self.bch().map_or(self.parity(), |bch| bch.t)
    }

    /// The least distance between two codewords. Of a BCH code it is the designed one, which the
    /// true one may exceed.
    pub fn distance(&self) -> usize {
        self.distance_with(self.parity())
    }

    /// Likewise with only this one of its [`parities`](Self::parities).
    pub fn distance_with(&self, parity: usize) -> usize {
        match self.params.family {
            Family::Bch(_) => 2 * self.t_with(parity) + 1 + usize::from(self.checks_weight()),
            Family::FiveTimesExtended => parity,
            _ => parity + 1,
        }
    }

    /// The number of errors that it corrects.
    pub fn t(&self) -> usize {
        self.t_with(self.parity())
    }

    /// Likewise with only this one of its [`parities`](Self::parities).
    pub fn t_with(&self, parity: usize) -> usize {
        match self.bch() {
            Some(bch) if parity == self.parity() => bch.t,
            Some(_) => self.parities().partition_point(|&own| own <= parity),
            None => parity / 2,
        }
    }

    /// β^exponent, where β = α^root_step is the ratio of neighbouring roots and locators.
    pub fn beta(&self, exponent: i64) -> Symbol {
        self.field
            .pow(self.field.exp(self.params.root_step.into()), exponent)
    }

    /// The root of the generator polynomial at which syndrome `i` is taken.
    pub fn root(&self, i: usize) -> Symbol {
        match self.params.family {
            Family::Bch(_) => self.beta(2 * i as i64 + 1),
            _ => self.beta(i64::from(self.params.first_root) + i as i64),
        }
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

    /// The symbols that have a locator. Those behind them take part in one check each.
    pub fn located(&self) -> usize {
        match self.params.family {
            Family::FiveTimesExtended => self.k(),
            Family::Bch(bch) => self.n() - usize::from(bch.overall_parity),
            _ => self.n() - usize::from(self.params.extended.is_some()),
        }
    }

    /// Whether its codewords are all words that vanish at n − k neighbouring powers of one element.
    pub fn has_roots(&self) -> bool {
        self.params.family == Family::ReedSolomon
    }

    /// Whether each symbol has weights of its own in the checks, which no constant step leads to.
    pub fn is_listed(&self) -> bool {
        self.has_rank_metric() || matches!(self.params.family, Family::Generalized { .. })
    }

    /// The locator of symbol `index`, or zero if it has none.
    ///
    /// It is β^(origin − index), unless the code has a list of them. Every origin gives the same
    /// correction, and the hardware picks the one with the cheapest constants. In the rank metric
    /// it is the square root of the symbol's weight in the first check, and not its evaluation point.
    pub fn locator(&self, index: usize, origin: usize) -> Symbol {
        match &self.params.family {
            _ if index >= self.located() => 0,
            Family::Generalized { locators, .. } => locators[index],
            _ if self.has_rank_metric() => self.field.frobenius(self.check_weights[index], -1),
            _ => self.beta(origin as i64 - index as i64),
        }
    }

    /// `H[row][index]`: the weight of symbol `index`, as a field element, in syndrome `row`.
    pub fn check(&self, row: usize, index: usize, origin: usize) -> Symbol {
        let (field, last) = (&self.field, self.located() - 1);
        if self.has_rank_metric() {
            return field.frobenius(self.check_weights[index], row as isize);
        }
        if let Family::Generalized { multipliers, .. } = &self.params.family {
            let power = field.pow(self.locator(index, origin), row as i64);
            return field.mul(multipliers[index], power);
        }
        let own_row = match self.params.extended {
            Some(Extension::Low) => 0,
            Some(Extension::High) => self.parity() - 1,
            None => self.n() - 1 - index,
        };
        if index > last && (row != own_row || self.bch().is_some()) {
            return 0;
        }
        field.pow(self.root(row), origin as i64 - index.min(last) as i64)
    }
}
