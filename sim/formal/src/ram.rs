//! A memory that is simulated by its words. As flip-flops a large one would take all the time.

use std::collections::HashMap;
use std::ops::Range;

use crate::circuit::Signal;
use crate::logic::Logic;

pub struct Ram {
    pub addresses: Range<usize>,
    /// A read of the word that is being written may give anything.
    pub collides: bool,
    pub reads: Vec<ReadPort>,
    /// In rising priority.
    pub writes: Vec<WritePort>,
}

/// It has no clock.
pub struct ReadPort {
    pub address: Vec<Signal>,
    /// Inputs in a row, behind the address and, if the RAM `collides`, the writes' controls.
    pub data: Range<usize>,
}

pub struct WritePort {
    /// For each bit.
    pub enable: Vec<Signal>,
    pub address: Vec<Signal>,
    pub data: Vec<Signal>,
}

/// What a RAM is known to hold: for each bit of a word, its value and the lanes that have one.
pub struct Content<V>(HashMap<usize, Vec<(V, u64)>>);

impl<V: Logic> Content<V> {
    pub fn new() -> Self {
        Self(HashMap::new())
    }

    /// Takes a clock's writes. One that may go anywhere leaves nothing known.
    pub fn write(&mut self, ram: &Ram, value: impl Fn(Signal) -> V) {
        for port in &ram.writes {
            let enables = port.enable.iter().map(|&bit| value(bit).lanes());
            let enables: Option<Vec<u64>> = enables.collect();
            if enables
                .as_ref()
                .is_some_and(|all| all.iter().all(|&lanes| lanes == 0))
            {
                continue;
            }
            // Yosys leaves the address undefined where nothing is written.
            let writing = enables.iter().flatten().fold(0, |any, own| any | own);
            let address = by_number(&port.address, |bit| value(bit).and(&V::constant(writing)));
            let (Some(enables), Some(addresses)) = (enables, address) else {
                self.0.clear();
                continue;
            };
            for (address, lanes) in addresses
                .into_iter()
                .filter(|(at, _)| ram.addresses.contains(at))
            {
                let blank = || vec![(V::constant(0), 0); port.data.len()];
                let word = self.0.entry(address).or_insert_with(blank);
                for ((bit, known), (&data, enable)) in
                    word.iter_mut().zip(port.data.iter().zip(&enables))
                {
                    *bit = choose(lanes & enable, &value(data), bit);
                    *known |= lanes & enable;
                }
            }
        }
    }

    /// Puts what is known of the port's word into `data`, which comes with values that mean nothing.
    pub fn read(&self, ram: &Ram, port: &ReadPort, value: impl Fn(Signal) -> V, data: &mut [V]) {
        for (address, mut lanes) in by_number(&port.address, &value).unwrap_or_default() {
            for write in ram.writes.iter().filter(|_| ram.collides) {
                let enables = write
                    .enable
                    .iter()
                    .map(|&bit| value(bit).lanes().unwrap_or(!0));
                let writing = enables.fold(0, |any, own| any | own);
                let written = |bit| value(bit).and(&V::constant(writing));
                let addresses = by_number(&write.address, written).unwrap_or(vec![(address, !0)]);
                let same = addresses.iter().find(|(own, _)| *own == address);
                lanes &= !(writing & same.map_or(0, |same| same.1));
            }
            for (bit, (held, known)) in data
                .iter_mut()
                .zip(self.0.get(&address).into_iter().flatten())
            {
                *bit = choose(lanes & known, held, bit);
            }
        }
    }
}

fn choose<V: Logic>(lanes: u64, yes: &V, no: &V) -> V {
    let (yes, no) = (yes.and(&V::constant(lanes)), no.and(&V::constant(!lanes)));
    yes.xor(&no)
}

/// Each number that some lanes have, with those lanes. `None` if a bit is not known.
fn by_number<V: Logic>(bits: &[Signal], value: impl Fn(Signal) -> V) -> Option<Vec<(usize, u64)>> {
    let bits: Vec<u64> = bits
        .iter()
        .map(|&bit| value(bit).lanes())
        .collect::<Option<_>>()?;
    let (mut numbers, mut left) = (Vec::new(), u64::MAX);
    while left != 0 {
        let (lane, mut number, mut lanes) = (left.trailing_zeros(), 0usize, left);
        for &bit in bits.iter().rev() {
            let is_set = bit >> lane & 1 == 1;
            number = number.saturating_mul(2).saturating_add(is_set.into());
            lanes &= if is_set { bit } else { !bit };
        }
        numbers.push((number, lanes));
        left &= !lanes;
    }
    Some(numbers)
}
