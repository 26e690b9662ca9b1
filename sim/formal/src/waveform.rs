//! A counterexample as a VCD file. A clock is 10 ns.

use std::fmt::Write;

use rsforge_tools::fingerprint;

use crate::circuit::Signal;
use crate::design::Design;
use crate::flatten::{Flattener, Place};
use crate::simulation::Simulation;
use crate::{Outcome, Snag};

/// A wider wire is a memory or a matrix, which nobody reads in a waveform.
const WIDEST: usize = 1024;

pub struct Waveform {
    wires: Vec<Vec<Signal>>,
    shown: Vec<String>,
    text: String,
}

impl Waveform {
    /// For the wires of an instance, and of those directly in it.
    pub fn new(flat: &mut Flattener, top: Place) -> Result<Self, Snag> {
        let text = format!(
            "$timescale 1ns $end\n$scope module {} $end\n$var wire 1 c clk $end\n",
            flat.kind(top)
        );
        let mut waveform = Self {
            wires: Vec::new(),
            shown: Vec::new(),
            text,
        };
        waveform.declare(flat, top)?;
        for name in flat.children(top) {
            let child = flat.child(top, name)?;
            let _ = writeln!(waveform.text, "$scope module {name} $end");
            waveform.declare(flat, child)?;
            waveform.text += "$upscope $end\n";
        }
        waveform.text += "$upscope $end\n$enddefinitions $end\n";
        waveform.shown = vec![String::new(); waveform.wires.len()];
        Ok(waveform)
    }

    fn declare(&mut self, flat: &mut Flattener, place: Place) -> Result<(), Snag> {
        for (name, wire) in &flat.module(place).netnames {
            if !name.contains('$') && name != "clk" && (1..=WIDEST).contains(&wire.bits.len()) {
                let _ = writeln!(
                    self.text,
                    "$var wire {} s{} {name} $end",
                    wire.bits.len(),
                    self.wires.len()
                );
                self.wires.push(flat.wire(place, name)?);
            }
        }
        Ok(())
    }

    /// Adds the clock that one lane of `simulation` is in.
    pub fn record(&mut self, simulation: &Simulation<u64>, lane: u32) {
        let time = 10 * (simulation.clock - 1);
        let _ = writeln!(self.text, "#{time}\n1c");
        for (number, (wire, shown)) in self.wires.iter().zip(&mut self.shown).enumerate() {
            let digit = |&bit: &Signal| {
                if simulation.value(bit) >> lane & 1 == 1 {
                    '1'
                } else {
                    '0'
                }
            };
            let value: String = wire.iter().rev().map(digit).collect();
            if value != *shown {
                let _ = writeln!(self.text, "b{value} s{number}");
                *shown = value;
            }
        }
        let _ = writeln!(self.text, "#{}\n0c", time + 5);
    }

    pub fn refute(self, design: &Design) -> Result<Outcome, Snag> {
        let name = format!("{}.vcd", &fingerprint([&self.text])[..8]);
        Ok(Outcome::Refuted {
            waveform: design.keep(&name, self.text.as_bytes())?,
        })
    }
}
