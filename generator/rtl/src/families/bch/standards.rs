//! The binary codes of the presets. A standard may have one for each of its code rates.

use crate::{BitOrder, Family, Options, ParityMask};

#[derive(Debug)]
pub struct Standard {
    /// The size and the t of each code, the default first.
    codes: &'static [(u32, u32)],
    /// The sizes are n, and each t takes m check bits from that. Otherwise they are k.
    fixes_length: bool,
    overall_parity: bool,
    parity_mask: ParityMask,
    bit_order: BitOrder,
}

const fn of_messages(codes: &'static [(u32, u32)]) -> Standard {
    Standard {
        codes,
        fixes_length: false,
        overall_parity: false,
        parity_mask: ParityMask::None,
        bit_order: BitOrder::LsbFirst,
    }
}

const fn nand(codes: &'static [(u32, u32)]) -> Standard {
    Standard {
        parity_mask: ParityMask::Erased,
        bit_order: BitOrder::MsbFirst,
        ..of_messages(codes)
    }
}

const fn of_lengths(codes: &'static [(u32, u32)]) -> Standard {
    Standard {
        fixes_length: true,
        ..of_messages(codes)
    }
}

pub static NAND_512_4: Standard = nand(&[(4096, 4)]);
pub static NAND_512_8: Standard = nand(&[(4096, 8)]);
pub static NAND_1024_24: Standard = nand(&[(8192, 24)]);
#[rustfmt::skip]
pub static DVB_S2: Standard = of_lengths(&[
    (32400, 12), (16200, 12), (21600, 12), (25920, 12), (38880, 12), (48600, 12), (51840, 12),
    (43200, 10), (54000, 10), (57600, 8), (58320, 8),
]);
#[rustfmt::skip]
pub static DVB_S2_SHORT: Standard = of_lengths(&[
    (7200, 12), (3240, 12), (5400, 12), (6480, 12), (9720, 12), (10800, 12), (11880, 12),
    (12600, 12), (13320, 12), (14400, 12),
]);
pub static POCSAG: Standard = Standard {
    overall_parity: true,
    ..of_messages(&[(21, 2)])
};
pub static CCSDS_TC: Standard = Standard {
    parity_mask: ParityMask::Invert,
    ..of_messages(&[(56, 1)])
};

impl Standard {
    /// The preset's `base` options as those of a binary code, with what `given` lacks of its size.
    ///
    /// A core whose frames vary gets the largest t and the longest frame, so that it takes them all.
    pub fn options(&self, base: Options, given: &Options) -> Options {
        let (m, default) = (base.m.unwrap_or_default(), self.codes[0]);
        let [any_length, any_t] =
            [given.variable_length, given.variable_parity].map(|own| own == Some(true));
        let is_named = |&&(n, t): &&(u32, u32)| {
            self.fixes_length && (given.n == Some(n) || given.k == Some(n - m * t))
        };
        let named = self.codes.iter().find(is_named).filter(|_| !any_t);
        let t = given.t.unwrap_or(named.unwrap_or(&default).1);
        let mut sizes = self
            .codes
            .iter()
            .filter(|code| code.1 == t || any_t)
            .map(|code| code.0);
        let size = if any_length {
            sizes.max()
        } else {
            sizes.next()
        };
        let size = (given.n.or(given.k).is_none()).then_some(size.unwrap_or(default.0));
        Options {
            family: Some(Family::Bch),
            n: size.filter(|_| self.fixes_length),
            k: size.filter(|_| !self.fixes_length),
            t: given.n.and(given.k).is_none().then_some(t),
            overall_parity: Some(self.overall_parity),
            parity_mask: Some(self.parity_mask),
            bit_order: Some(self.bit_order),
            ..base
        }
    }

    /// Whether these resolved options have one of its sizes, with its t or a choice that includes it.
    pub fn has(&self, resolved: &Options) -> bool {
        let size = if self.fixes_length {
            resolved.n
        } else {
            resolved.k
        };
        let takes =
            |t| resolved.t == t || (resolved.variable_parity == Some(true) && resolved.t > t);
        (self.codes.iter()).any(|&(own, t)| size == Some(own) && takes(Some(t)))
    }
}
