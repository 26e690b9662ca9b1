//! The choice of instructions at run time, and the project's only unsafe code.

#![allow(unsafe_code)]

use super::products::{Job, Products};
use super::vector::Vector;

/// A set of instructions that this processor has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Instructions(Set);

/// Only `Instructions::available` makes one, so a value proves that its instructions are there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Set {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Gfni,
}

impl Instructions {
    /// All of them, the fastest last.
    pub fn available() -> Vec<Self> {
        #[cfg(target_arch = "x86_64")]
        let avx2 = is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("popcnt");
        let sets = [
            (Set::Portable, true),
            #[cfg(target_arch = "x86_64")]
            (Set::Avx2, avx2),
            #[cfg(target_arch = "x86_64")]
            (Set::Gfni, avx2 && is_x86_feature_detected!("gfni")),
        ];
        sets.into_iter()
            .filter_map(|(set, there)| there.then_some(Self(set)))
            .collect()
    }

    /// The fastest.
    pub fn best() -> Self {
        Self::available().pop().unwrap_or(Self(Set::Portable))
    }

    /// `portable`, `avx2` or `gfni`.
    pub fn name(self) -> String {
        format!("{:?}", self.0).to_lowercase()
    }

    /// Runs `job`, compiled for these instructions as far as it is inlined.
    #[inline(always)]
    pub(super) fn run<R>(self, job: impl FnOnce() -> R) -> R {
        match self.0 {
            Set::Portable => job(),
            // SAFETY: both sets have these.
            #[cfg(target_arch = "x86_64")]
            Set::Avx2 | Set::Gfni => unsafe { x86::with_avx2(job) },
        }
    }

    /// Bit i is the top bit of lane i. All its bits are alike.
    #[inline(always)]
    pub(super) fn mask(self, flags: &Vector<u8>) -> u64 {
        #[cfg(target_arch = "x86_64")]
        if self.0 != Set::Portable {
            // SAFETY: the others have AVX2.
            return unsafe { x86::mask(flags) };
        }
        // Each byte keeps a bit of its own, and the product sums them in its top byte.
        let gather = |bytes| {
            (u64::from_le_bytes(bytes) & 0x8040_2010_0804_0201).wrapping_mul(u64::MAX / 255) >> 56
        };
        flags
            .0
            .as_chunks()
            .0
            .iter()
            .rfold(0, |high, &bytes| high << 8 | gather(bytes))
    }

    /// Does a job on bytes, or returns false if it has no instructions for that.
    #[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables, unreachable_code))]
    pub(super) fn multiply(
        self,
        products: &Products,
        job: Job<'_, u8>,
        vectors: &mut [Vector<u8>],
    ) -> bool {
        match self.0 {
            Set::Portable => return false,
            // SAFETY: each function needs what its set has.
            #[cfg(target_arch = "x86_64")]
            Set::Avx2 => unsafe { x86::by_shuffles(products, job, vectors) },
            #[cfg(target_arch = "x86_64")]
            Set::Gfni => unsafe { x86::by_affine_maps(products, job, vectors) },
        }
        true
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;
    use std::mem::transmute;

    use super::super::matrix::GROUP;
    use super::{Job, Products, Vector};

    type Halves = [__m256i; 2];

    #[target_feature(enable = "avx2,bmi1,popcnt")]
    pub fn with_avx2<R>(job: impl FnOnce() -> R) -> R {
        job()
    }

    fn halves(vector: &Vector<u8>) -> Halves {
        // SAFETY: both types are 64 bytes that may have any value.
        unsafe { transmute::<Vector<u8>, Halves>(*vector) }
    }

    fn whole(halves: Halves) -> Vector<u8> {
        // SAFETY: likewise.
        unsafe { transmute::<Halves, Vector<u8>>(halves) }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    pub fn mask(flags: &Vector<u8>) -> u64 {
        let [low, high] = halves(flags);
        u64::from(_mm256_movemask_epi8(low) as u32)
            | u64::from(_mm256_movemask_epi8(high) as u32) << 32
    }

    /// `prepare` works once on an input, for all of the `product`s with it.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn work<T: Copy>(
        job: Job<'_, u8>,
        vectors: &mut [Vector<u8>],
        prepare: impl Fn(__m256i) -> T,
        product: impl Fn(u8, T) -> __m256i,
    ) {
        let prepare = |vector: &Vector<u8>| {
            let [low, high] = halves(vector);
            [prepare(low), prepare(high)]
        };
        let Job::Apply(matrix, inputs) = job else {
            return job.with(vectors, |factor, vector| {
                let [low, high] = prepare(vector);
                whole([product(factor as u8, low), product(factor as u8, high)])
            });
        };
        let prepared: Vec<[T; 2]> = inputs.iter().map(prepare).collect();
        for (group, entries) in matrix.groups(vectors) {
            let mut sums = [[_mm256_setzero_si256(); 2]; GROUP];
            for (input, entries) in prepared.iter().zip(entries) {
                for (sum, &entry) in sums.iter_mut().zip(entries) {
                    sum[0] = _mm256_xor_si256(sum[0], product(entry as u8, input[0]));
                    sum[1] = _mm256_xor_si256(sum[1], product(entry as u8, input[1]));
                }
            }
            *group = sums.map(whole);
        }
    }

    #[target_feature(enable = "avx2")]
    pub fn by_shuffles(products: &Products, job: Job<'_, u8>, vectors: &mut [Vector<u8>]) {
        let low = |x| _mm256_and_si256(x, _mm256_set1_epi8(0x0f));
        let nibbles = |x| [low(x), low(_mm256_srli_epi16::<4>(x))];
        let look_up = |table: [u8; 16], nibbles| {
            // SAFETY: both types are 16 bytes that may have any value.
            let table = unsafe { transmute::<[u8; 16], __m128i>(table) };
            _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(table), nibbles)
        };
        let tables = &*products.nibbles;
        work(job, vectors, nibbles, |entry, [low, high]| {
            let tables = &tables[usize::from(entry)];
            _mm256_xor_si256(look_up(tables[0], low), look_up(tables[1], high))
        });
    }

    #[target_feature(enable = "avx2,gfni")]
    pub fn by_affine_maps(products: &Products, job: Job<'_, u8>, vectors: &mut [Vector<u8>]) {
        let maps = &*products.affine;
        work(
            job,
            vectors,
            |x| x,
            |entry, x| {
                _mm256_gf2p8affine_epi64_epi8::<0>(
                    x,
                    _mm256_set1_epi64x(maps[usize::from(entry)] as i64),
                )
            },
        );
    }
}
