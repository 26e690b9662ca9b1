//! The buffer: where beats wait for their errors, and the only place where the decoder stalls.

use super::{Framing, spans_the_chip};
use crate::{OnFailure, Output, Spec};

/// Beats that may still be written after the buffer has reported that it is full.
const OVERRUN: usize = 3;

#[derive(Debug, Clone)]
pub struct Buffer {
    /// The part of a frame that is stored and given out.
    pub framing: Framing,
    pub address_bits: usize,
    /// The number of stored beats at which the input closes.
    pub limit: usize,
    pub verdict_address_bits: usize,
    /// A read may have to wait for the verdict. Otherwise that is never behind the last error.
    pub awaits_verdict: bool,
    /// Registers behind the RAMs, whose outputs are too slow to fan into a wide datapath.
    pub registers: usize,
}

impl Buffer {
    /// A buffer that never fills at line rate, when a beat waits for `wait` clocks.
    pub fn new(spec: &Spec, framing: Framing, wait: usize) -> Self {
        let arriving =
            wait / framing.steps * framing.beats + framing.beats.min(wait % framing.steps);
        // The last beat of a message also waits for the search to get through the parity.
        let lingering = usize::from(spec.output == Output::Message);
        let depth = (arriving + lingering + 1 + OVERRUN).next_power_of_two();
        let frames = depth.div_ceil(framing.beats).max(2).next_power_of_two();
        Self {
            framing,
            address_bits: depth.ilog2() as usize,
            limit: depth - OVERRUN,
            verdict_address_bits: frames.ilog2() as usize,
            awaits_verdict: spec.output == Output::Message
                || spec.on_failure == OnFailure::Passthrough,
            registers: usize::from(spec.lanes > 1) + usize::from(spans_the_chip(spec)),
        }
    }

    pub fn depth(&self) -> usize {
        1 << self.address_bits
    }

    /// Clocks from a beat's address to its data.
    pub fn read_latency(&self) -> usize {
        1 + self.registers
    }
}
