//! A symbol of a file is one number. In the model it is one or more coordinates.

use rsforge_codec::Symbol;
use rsforge_rtl::Model;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Alphabet {
    /// The coordinates of a symbol.
    pub degree: usize,
    field_size: usize,
}

impl Alphabet {
    /// Ethernet's blocks of 66 bits.
    pub const BLOCKS: Self = Self {
        degree: 6,
        field_size: 1 << 11,
    };

    pub fn of(model: &Model) -> Self {
        Self {
            degree: model.symbol_degree(),
            field_size: model.field_size(),
        }
    }

    pub fn of_bits(bits: u32) -> Self {
        Self {
            degree: 1,
            field_size: 1 << bits,
        }
    }

    /// The width of a symbol.
    pub fn bits(self) -> u32 {
        self.coordinate_bits() * self.degree as u32
    }

    /// The symbols that `coordinates` make.
    pub fn numbers(self, coordinates: &[Symbol]) -> impl Iterator<Item = u128> {
        let m = self.coordinate_bits();
        let number =
            move |symbol: &[Symbol]| (symbol.iter()).rfold(0, |high, &c| high << m | u128::from(c));
        coordinates.chunks(self.degree).map(number)
    }

    /// A JSON list of those symbols, with `null` at the rising indices `erased`.
    pub(super) fn json(self, coordinates: &[Symbol], erased: &[usize]) -> String {
        let text = |(index, number): (usize, u128)| match erased.binary_search(&index) {
            Ok(_) => "null".to_owned(),
            Err(_) => number.to_string(),
        };
        let items: Vec<String> = self.numbers(coordinates).enumerate().map(text).collect();
        format!("[{}]", items.join(", "))
    }

    /// Appends the coordinates of `number`, or says why it is no symbol.
    pub fn push(self, number: u128, coordinates: &mut Vec<Symbol>) -> Result<(), String> {
        if number > self.largest() {
            return Err(self.too_large(number));
        }
        if self.degree == 1 {
            coordinates.push(number as Symbol);
            return Ok(());
        }
        let m = self.coordinate_bits();
        let coordinate = |j| (number >> (j * m) & ((1 << m) - 1)) as Symbol;
        coordinates.extend((0..self.degree as u32).map(coordinate));
        Ok(())
    }

    fn coordinate_bits(self) -> u32 {
        (self.field_size - 1).ilog2() + 1
    }

    pub fn largest(self) -> u128 {
        match self.degree {
            1 => self.field_size as u128 - 1,
            _ => u128::MAX >> (u128::BITS - self.bits()),
        }
    }

    fn too_large(self, number: u128) -> String {
        let (bits, size) = (self.bits(), self.field_size);
        let (fault, check) = if !size.is_power_of_two() {
            (
                format!("is not in GF({size})"),
                "--prime and --format; by default text is in hex, also for a prime",
            )
        } else if bits == 1 {
            (
                "is not a bit".to_owned(),
                "--format: a symbol of a BCH code is 0 or 1, and --format bin packs them into bytes",
            )
        } else if self == Self::BLOCKS {
            ("does not fit in 66 bits".to_owned(), "--format")
        } else if self.degree > 1 {
            (
                format!("does not fit in E * m = {bits} bits"),
                "--m, --symbol-degree and --format",
            )
        } else {
            (
                format!("does not fit in m = {bits} bits"),
                "--m and --format",
            )
        };
        let largest = self.largest();
        format!("{number:#x} {fault}: keep symbols to {largest:#x} at most, or check {check}")
    }
}
