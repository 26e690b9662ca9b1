//! A frame's way through a top, in stages that each neither lose nor repeat one.
//!
//! The encoder is one stage. The decoder's lie on either side of its buffer, which has its own proof.

use crate::Snag;
use crate::circuit::Signal;
use crate::flatten::Place;
use crate::subject::{Subject, constant, mask};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    /// From port to port.
    Whole,
    /// From the input port to the beats of each codeword, or to a memory that sorts them in place.
    Input,
    /// From those to their errors.
    Errors,
    /// From those to their verdict.
    Verdicts,
    /// From those to the start of a search that goes at the output's pace.
    Solver,
    /// From the buffer, or from the start of that search, to the output port.
    Output,
    /// From an interleaver that sorts in place, at which the last stage then ends, to that port.
    Sorted,
}

/// One end of a stage.
struct End {
    valid: Signal,
    ready: Signal,
    last: Option<Signal>,
    /// The number of a frame's last beat, unless frames vary, and the most that it can be.
    count: Option<(Vec<Signal>, usize)>,
}

fn fixed(beats: usize) -> Option<(Vec<Signal>, usize)> {
    Some((constant(beats.max(1) - 1), beats.max(1) - 1))
}

impl Subject<'_> {
    /// Connects the monitor that counts its frames.
    pub fn watch(&mut self, stage: Stage) -> Result<Place, Snag> {
        let (mut held_up, passes) = (Signal::LOW, self.top.passes());
        let (source, sink) = match stage {
            Stage::Whole => (self.input_port()?, self.output_port()?),
            Stage::Input => match self.sorter("deinterleaver") {
                Some(sorter) => (self.input_port()?, self.sorter_input(sorter, &mut held_up)?),
                None => {
                    held_up = !self.flat.flag(self.place, self.prover.insides.top_ready)?;
                    let beats = passes * self.beats_of_codeword()?;
                    match self.prover.insides.ends_early {
                        true => (self.input_port()?, self.words()?),
                        false => (self.input_port()?, self.inner("beat_valid", beats)?),
                    }
                }
            },
            Stage::Errors => {
                let beats = self.buffer_size("BEATS")?;
                (self.words()?, self.buffer_input("errors_valid", beats)?)
            }
            Stage::Verdicts => (
                self.words()?,
                self.buffer_input(self.prover.insides.verdict_valid, 1)?,
            ),
            Stage::Solver => (self.words()?, self.search_start(1)?),
            Stage::Output => {
                // A beat may wait for its list of errors, which is left free.
                if let Ok(list) = self.flat.child(self.place, "list") {
                    let ready = self.flat.wire(list, "ready")?.into_iter();
                    held_up = !ready.fold(Signal::HIGH, |all, own| self.flat.circuit.and(all, own));
                }
                let source = match self.prover.insides.is_paced {
                    true => self.search_start(passes)?,
                    false => self.buffer_output(passes)?,
                };
                match self.sorter("interleaver") {
                    Some(sorter) => (source, self.sorter_input(sorter, &mut held_up)?),
                    None => (source, self.output_port()?),
                }
            }
            Stage::Sorted => (self.sorter_output()?, self.output_port()?),
        };
        let mask = |end: &End| mask(end.count.as_ref().map_or(0, |&(_, most)| most));
        let number = |end: &End| end.count.clone().map_or(Vec::new(), |(number, _)| number);
        let flag = |condition: bool| constant(condition.into());
        Ok(self.monitor(
            "stage_monitor",
            vec![
                ("in_mask", mask(&source)),
                ("out_mask", mask(&sink)),
                ("frames_mask", constant((1 << self.top.frame_bits()) - 1)),
                ("wait_mask", constant(self.top.patience - 1)),
                ("s_valid", vec![source.valid]),
                ("s_ready", vec![source.ready]),
                ("s_last", source.last.into_iter().collect()),
                ("s_counts", flag(source.count.is_some())),
                ("s_final", number(&source)),
                ("m_valid", vec![sink.valid]),
                ("m_ready", vec![sink.ready]),
                ("m_last", sink.last.into_iter().collect()),
                ("m_counts", flag(sink.count.is_some())),
                ("m_final", number(&sink)),
                ("m_marks", flag(sink.last.is_some())),
                ("held_up", vec![held_up]),
            ],
        ))
    }

    pub fn buffer_size(&mut self, parameter: &str) -> Result<usize, Snag> {
        let buffer = self.flat.child(self.place, "buffer")?;
        let size = self
            .flat
            .module(buffer)
            .parameter(parameter)
            .filter(|size| (1..1 << 23).contains(size));
        size.ok_or(Snag::Unfit(format!(
            "the buffer has no parameter {parameter}"
        )))
    }

    /// Whether a read of the buffer may have to wait for its verdict.
    pub fn awaits_verdict(&self, buffer: Place) -> bool {
        let module = self.flat.module(buffer);
        match self.prover.insides.always_queues_verdicts {
            true => module.parameter("AWAITS_VERDICT") == Some(1),
            false => module.netnames.contains_key("verdict_ready"),
        }
    }

    fn beats_of_codeword(&mut self) -> Result<usize, Snag> {
        let (top, spec) = (self.top, self.top.core.plan.spec());
        let padding = if spec.variable_length() {
            spec.frames().puncture * spec.interleave()
        } else {
            0
        };
        if top.passes() == 1 {
            return Ok(top.beats(&(top.symbols_in + padding)));
        }
        let sorter = self.flat.child(self.place, "deinterleaver")?;
        let lanes = self
            .flat
            .module(sorter)
            .parameter("OUT_LANES")
            .unwrap_or(1)
            .max(1);
        Ok(((top.symbols_in + padding) / top.passes()).div_ceil(lanes))
    }

    fn inner(&mut self, valid: &str, beats: usize) -> Result<End, Snag> {
        Ok(End {
            valid: self.flat.flag(self.place, valid)?,
            ready: Signal::HIGH,
            last: None,
            count: fixed(beats),
        })
    }

    /// The beats that the arithmetic takes, with their `last`.
    fn words(&mut self) -> Result<End, Snag> {
        Ok(End {
            last: Some(self.flat.flag(self.place, "beat_last")?),
            count: None,
            ..self.inner("beat_valid", 1)?
        })
    }

    fn buffer_input(&mut self, valid: &str, beats: usize) -> Result<End, Snag> {
        let buffer = self.flat.child(self.place, "buffer")?;
        Ok(End {
            valid: self.flat.flag(buffer, valid)?,
            ready: Signal::HIGH,
            last: None,
            count: fixed(beats),
        })
    }

    /// The solver offers a result, and the search takes it. A frame has some `passes` of those.
    fn search_start(&mut self, passes: usize) -> Result<End, Snag> {
        let sweep = self.flat.child(self.place, "sweep")?;
        Ok(End {
            valid: self.flat.flag(sweep, "solved_q")?,
            ready: !self.flat.flag(sweep, "waiting")?,
            last: None,
            count: fixed(passes),
        })
    }

    /// A stage that ends here is also `held_up` while the sorter has no room.
    fn sorter_input(
        &mut self,
        (sorter, words): (Place, usize),
        held_up: &mut Signal,
    ) -> Result<End, Snag> {
        let has_room = self.flat.flag(sorter, "has_room")?;
        *held_up = self.flat.circuit.or(*held_up, !has_room);
        Ok(End {
            valid: self.flat.flag(sorter, "store")?,
            ready: Signal::HIGH,
            last: None,
            count: fixed(words),
        })
    }

    fn sorter_output(&mut self) -> Result<End, Snag> {
        let missing = || Snag::Unfit("the interleaver has no parameter WORDS".to_owned());
        let (sorter, words) = self.sorter("interleaver").ok_or_else(missing)?;
        let (permitted, valid) = (
            self.flat.flag(sorter, "permits_q")?,
            self.flat.flag(sorter, "read")?,
        );
        let is_at_gate = self.flat.flag(sorter, "at_gate")?;
        let offered = self.flat.circuit.or(permitted, !is_at_gate);
        Ok(End {
            valid,
            ready: self.flat.circuit.or(valid, !offered),
            last: None,
            count: fixed(words),
        })
    }

    fn port(&mut self, end: char, count: Option<(Vec<Signal>, usize)>) -> Result<End, Snag> {
        let mut flag = |signal| self.flat.flag(self.place, &format!("{end}_axis_t{signal}"));
        Ok(End {
            valid: flag("valid")?,
            ready: flag("ready")?,
            last: Some(flag("last")?),
            count,
        })
    }

    fn output_port(&mut self) -> Result<End, Snag> {
        let (top, spec) = (self.top, self.top.core.plan.spec());
        // Where the trim cuts a frame is left free.
        let varies = spec.variable_length()
            || spec.variable_parity()
            || self.flat.child(self.place, "trim").is_ok();
        self.port('m', fixed(top.beats(&top.symbols_out)).filter(|_| !varies))
    }

    fn input_port(&mut self) -> Result<End, Snag> {
        let (top, spec) = (self.top, self.top.core.plan.spec());
        let Some(parity) = self
            .inputs
            .ports
            .get("cfg_parity")
            .filter(|_| !top.decodes() && !spec.variable_length())
        else {
            return self.port(
                's',
                fixed(top.beats(&top.symbols_in)).filter(|_| !spec.variable_length()),
            );
        };
        // With a parity that is out of range, the encoder takes as many symbols as it gives.
        let (circuit, most) = (&mut self.flat.circuit, top.beats(&top.symbols_out) - 1);
        let mut last = constant(most);
        let parities = (1..).zip(spec.code().parities());
        for (choice, symbols) in parities.skip(spec.frames().puncture) {
            let bits = parity
                .iter()
                .enumerate()
                .map(|(i, &bit)| if choice >> i & 1 == 1 { bit } else { !bit });
            let chosen = bits.fold(Signal::HIGH, |all, bit| circuit.and(all, bit));
            let own = constant(top.beats(&((spec.code().n() - symbols) * spec.interleave())) - 1);
            last = own
                .into_iter()
                .zip(last)
                .map(|(own, other)| circuit.select(chosen, own, other))
                .collect();
        }
        self.port('s', Some((last, most)))
    }

    /// A beat is on offer once its errors and its verdict are there.
    fn buffer_output(&mut self, passes: usize) -> Result<End, Snag> {
        let buffer = self.flat.child(self.place, "buffer")?;
        let awaited = self.awaits_verdict(buffer).then_some("verdict_ready");
        let there = ["errors_ready"].into_iter().chain(awaited);
        let (offered, valid) = (
            self.all(buffer, &Vec::from_iter(there))?,
            self.flat.flag(buffer, "fetch")?,
        );
        let (ready, count) = (
            self.flat.circuit.or(valid, !offered),
            fixed(passes * self.buffer_size("BEATS")?),
        );
        Ok(End {
            valid,
            ready,
            last: None,
            count,
        })
    }
}
