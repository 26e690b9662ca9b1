//! Between a binary code's t, which `cfg_parity` gives, and its number of check bits.

use crate::Spec;
use crate::graph::{Entries, Graph, Signal, leaf, pins};

leaf! {
    Choices("choices", Template = "blocks/choices/choices.v", None) {
        entries: usize,
        key_bits: usize,
        value_bits: usize,
        keys: Entries,
        values: Entries,
    }
}

impl Choices {
    pub fn new(
        [key_bits, value_bits]: [usize; 2],
        entries: impl IntoIterator<Item = (usize, usize)>,
    ) -> Self {
        let (keys, values): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
        Self {
            entries: keys.len(),
            key_bits,
            value_bits,
            keys: Entries::of_numbers(key_bits, keys),
            values: Entries::of_numbers(value_bits, values),
        }
    }

    fn wire(self, top: &mut Graph, name: &str, key: &Signal) -> Signal {
        let value = Signal::wire(name, self.value_bits, key.clock);
        (top.instance(format!("look_up_{name}"), self))
            .reads(pins![key = key])
            .drives(pins![value = value]);
        value
    }
}

/// The check symbols that the port `cfg_parity` asks for. They are none if a t is out of range.
pub fn parity(top: &mut Graph, spec: &Spec, port: &Signal) -> Signal {
    if !(spec.is_binary() && port.exists()) {
        return port.clone();
    }
    let entries = (1..).zip(spec.code.parities());
    Choices::new([port.bits, spec.parity_bits()], entries).wire(top, "check_bits", port)
}

/// The errors that a word with this `parity` may have.
pub fn errors(top: &mut Graph, spec: &Spec, parity: &Signal) -> Signal {
    let entries = spec.code.parities().into_iter().zip(1..);
    Choices::new([parity.bits, spec.count_bits()], entries).wire(top, "beat_t", parity)
}
