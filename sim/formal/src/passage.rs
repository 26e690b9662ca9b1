//! One frame's way through a top: between two others of unknown data, behind a reset from an unknown
//! state, and with no stall.

use rsforge_rtl::{Direction, Frame, Port, Prediction};

use crate::experiment::{Bench, Miss, Rig};
use crate::flatten::{Flattener, Ports};
use crate::logic::Logic;
use crate::top::Top;
use crate::{Prover, Snag};

pub struct Passage<'a> {
    pub top: Top<'a>,
    /// A message of zeros or its codeword, and its result, for the ports that do not depend on the data.
    blank: (Frame, Prediction),
    /// The frames on either side are the same as this one.
    repeats: bool,
}

impl Prover<'_> {
    /// A top, for an experiment that sees its inputs and these wires, or else all its ports.
    pub fn rig(&self, top: Top, wires: &[&str]) -> Result<Rig<'_>, Snag> {
        let mut flat = Flattener::new();
        let place = flat.add_part(&self.design, top.side, Ports::new());
        Rig::new(flat, place, wires)
    }
}

impl<'a> Passage<'a> {
    pub fn new(top: Top<'a>) -> Self {
        let spec = top.core.plan.spec();
        let mut zeros = Frame::new(vec![0; spec.code().k() * spec.interleave()]);
        if top.decodes() {
            zeros.symbols = spec.frames().encode(&zeros.symbols, spec.code().parity());
        }
        let result = top.predict(&zeros);
        Self {
            top,
            blank: (zeros, result),
            repeats: false,
        }
    }

    /// For a run up to the corrected frame. Where errors are listed, those of one frame decide where
    /// the next one's are kept, so the others cannot be unknown.
    pub fn of_corrections(top: Top<'a>) -> Self {
        Self {
            repeats: top.core.manifest.architecture["errors"] == "listed",
            ..Self::new(top)
        }
    }

    /// Sends the frame with these bits. Calls `watch` in each clock, until that says that it is done.
    pub fn send<V: Logic>(
        &self,
        bench: &mut Bench<V>,
        data: &[V],
        mut watch: impl FnMut(&Bench<V>) -> Result<bool, Miss>,
    ) -> Result<(), Miss> {
        let (top, spec) = (self.top, self.top.core.plan.spec());
        let (reset, low) = top.reset_port();
        bench.drive(reset, &[V::bit(!low)]);
        bench.step();
        let (beats, mut taken) = (top.beats(&top.symbols_in), 0);
        for _ in 0..2 * (top.patience + top.beats(&top.symbols_out)) {
            for (port, value) in [
                (reset, low),
                ("s_axis_tvalid", true),
                ("m_axis_tready", true),
            ] {
                bench.drive(port, &[V::bit(value)]);
            }
            let is_known =
                |port: &&Port| taken / beats == 1 || self.repeats || port.name != "s_axis_tdata";
            for port in top.payload(Direction::Input).filter(is_known) {
                let blank = port.driven(spec, &self.blank.0, taken % beats);
                bench.drive(&port.name, &self.bits(port, taken % beats, blank, data));
                if port.name == "s_axis_tdata" {
                    bench.release(&port.name, port.padding(spec));
                }
            }
            bench.step();
            taken += usize::from(bench.flag("s_axis_tready")?);
            if watch(bench)? {
                return Ok(());
            }
        }
        Err(Some(!0))
    }

    /// Likewise, and calls `check` for each output port in each beat of the frame's result.
    pub fn through<V: Logic>(
        &self,
        bench: &mut Bench<V>,
        data: &[V],
        mut check: impl FnMut(&Bench<V>, &Port, usize) -> Result<(), Miss>,
    ) -> Result<(), Miss> {
        let (beats, mut given) = (self.top.beats(&self.top.symbols_out), 0);
        self.send(bench, data, |bench| {
            if bench.flag("m_axis_tvalid")? {
                let mut ports = self
                    .top
                    .payload(Direction::Output)
                    .filter(|_| given >= beats);
                ports.try_for_each(|port| check(bench, port, given - beats))?;
                given += 1;
            }
            Ok(given == 2 * beats)
        })
    }

    /// An output's bits in `beat` of a frame with no errors and this data.
    pub fn output<V: Logic>(&self, port: &Port, beat: usize, data: &[V]) -> Vec<V> {
        let blank = port.given(self.top.core.plan.spec(), &self.blank.1, beat);
        self.bits(port, beat, blank, data)
    }

    /// A port's bits in `beat`. `blank` are its values for a frame of zeros.
    pub fn bits<V: Logic>(&self, port: &Port, beat: usize, blank: Vec<u16>, data: &[V]) -> Vec<V> {
        let has_data = port.name.ends_with("tdata");
        self.filled(port, beat, blank, if has_data { data } else { &[] })
    }

    /// Likewise of a port whose lanes hold these bits of a frame.
    pub fn in_lanes<V: Logic>(&self, port: &Port, beat: usize, data: &[V]) -> Vec<V> {
        self.filled(port, beat, vec![0; self.top.core.plan.spec().lanes()], data)
    }

    fn filled<V: Logic>(&self, port: &Port, beat: usize, blank: Vec<u16>, data: &[V]) -> Vec<V> {
        let (spec, mut bits) = (self.top.core.plan.spec(), vec![V::bit(false); port.bits]);
        for (index, value) in blank.iter().enumerate() {
            let place = port.place(spec, index, blank.len());
            let first = (beat * blank.len() + index) * place.len();
            for (bit, place) in place.enumerate() {
                let own = data.get(first + bit).cloned();
                bits[place] = own.unwrap_or(V::bit(value >> bit & 1 == 1));
            }
        }
        bits
    }
}
