//! Vectors of field elements, as plain loops that the compiler turns into vector instructions.
//!
//! All of it is inlined, so that it is compiled for whichever instructions its caller may use.

use std::ops::{BitAnd, BitOr, BitXor};

use super::products::{Job, Products};
use crate::{Field, Symbol};

pub const LANES: usize = 64;
/// The most bits that a lane's symbols have.
const WIDEST: usize = 10;

/// The integer that holds one frame's symbol.
pub trait Lane:
    Copy + Default + Ord + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self>
{
    /// The most bits of a symbol in it.
    const BITS: usize;

    /// Keeps the low bits.
    fn of(symbol: Symbol) -> Self;
    fn symbol(self) -> Symbol;
    fn read(bytes: &[u8]) -> Self;
    fn write(self, bytes: &mut [u8]);

    /// Does the job if the processor has instructions for it on such lanes.
    #[inline(always)]
    fn run_in_registers(_: &Products, _: Job<'_, Self>, _: &mut [Vector<Self>]) -> bool {
        false
    }
}

impl Lane for u8 {
    const BITS: usize = 8;

    #[inline(always)]
    fn of(symbol: Symbol) -> Self {
        symbol as Self
    }

    #[inline(always)]
    fn symbol(self) -> Symbol {
        self.into()
    }

    #[inline(always)]
    fn read(bytes: &[u8]) -> Self {
        bytes[0]
    }

    #[inline(always)]
    fn write(self, bytes: &mut [u8]) {
        bytes[0] = self;
    }

    #[inline(always)]
    fn run_in_registers(
        products: &Products,
        job: Job<'_, Self>,
        vectors: &mut [Vector<Self>],
    ) -> bool {
        products.instructions.multiply(products, job, vectors)
    }
}

impl Lane for u16 {
    const BITS: usize = WIDEST;

    #[inline(always)]
    fn of(symbol: Symbol) -> Self {
        symbol
    }

    #[inline(always)]
    fn symbol(self) -> Symbol {
        self
    }

    #[inline(always)]
    fn read(bytes: &[u8]) -> Self {
        Self::from_le_bytes([bytes[0], bytes[1]])
    }

    #[inline(always)]
    fn write(self, bytes: &mut [u8]) {
        bytes[..2].copy_from_slice(&self.to_le_bytes());
    }
}

/// What multiplying by α needs of a field.
#[derive(Debug, Clone, Copy)]
pub struct Reduction {
    top_bit: Symbol,
    poly: Symbol,
}

impl Reduction {
    pub fn new(field: &Field) -> Self {
        Self {
            top_bit: 1 << (field.m() - 1),
            poly: field.poly() as Symbol,
        }
    }
}

#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub struct Vector<L>(pub [L; LANES]);

/// A vector times α^0, α^1 and so on.
pub struct Multiples<L>(pub [Vector<L>; WIDEST]);

impl<L: Lane> Vector<L> {
    #[inline(always)]
    pub fn splat(symbol: Symbol) -> Self {
        Self([L::of(symbol); LANES])
    }

    #[inline(always)]
    pub fn from_fn(mut lane: impl FnMut(usize) -> L) -> Self {
        let mut vector = Self::splat(0);
        for index in 0..LANES {
            vector.0[index] = lane(index);
        }
        vector
    }

    #[inline(always)]
    pub fn plus(&self, other: &Self) -> Self {
        Self::from_fn(|lane| self.0[lane] ^ other.0[lane])
    }

    /// `yes` in the lanes where `self` is all ones, and `no` where it is zero.
    #[inline(always)]
    pub fn select(&self, yes: &Self, no: &Self) -> Self {
        Self::from_fn(|lane| no.0[lane] ^ (self.0[lane] & (yes.0[lane] ^ no.0[lane])))
    }

    /// Whether any lane is above `bound`.
    #[inline(always)]
    pub fn exceeds(&self, bound: usize) -> bool {
        !Self::from_fn(|lane| all_if(self.0[lane] > L::of(bound as Symbol))).is_zero()
    }

    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(L::default(), |any, &lane| any | lane) == L::default()
    }

    #[inline(always)]
    fn times_alpha(&self, reduction: Reduction) -> Self {
        let (top_bit, poly) = (L::of(reduction.top_bit), L::of(reduction.poly));
        Self::from_fn(|lane| {
            L::of(self.0[lane].symbol() << 1) ^ (poly & all_if(self.0[lane] & top_bit == top_bit))
        })
    }

    /// The product with a constant.
    #[inline(always)]
    pub fn scaled(&self, factor: Symbol, reduction: Reduction) -> Self {
        let mut product = Self::splat(0);
        for bit in (0..Symbol::BITS - factor.leading_zeros()).rev() {
            let term = all_if::<L>(factor >> bit & 1 == 1);
            product = product
                .times_alpha(reduction)
                .plus(&Self::from_fn(|lane| self.0[lane] & term));
        }
        product
    }

    #[inline(always)]
    pub fn multiples(&self, reduction: Reduction) -> Multiples<L> {
        let mut multiples = [*self; WIDEST];
        for bit in 1..L::BITS {
            multiples[bit] = multiples[bit - 1].times_alpha(reduction);
        }
        Multiples(multiples)
    }
}

impl<L: Lane> Multiples<L> {
    /// The product in each lane.
    #[inline(always)]
    pub fn times(&self, other: &Vector<L>) -> Vector<L> {
        let mut product = Vector::splat(0);
        for bit in 0..L::BITS {
            let (mask, multiple) = (L::of(1 << bit), &self.0[bit]);
            let term =
                Vector::from_fn(|lane| multiple.0[lane] & all_if(other.0[lane] & mask == mask));
            product = product.plus(&term);
        }
        product
    }
}

/// All ones, or zero.
#[inline(always)]
pub fn all_if<L: Lane>(condition: bool) -> L {
    L::of(Symbol::from(condition).wrapping_neg())
}
