//! The long delay line of an encoder that interpolates its parity. Each pattern of gaps in it is a state
//! of its own. So it is shown to be a plain shift register, and the other claims take one stage of it.

use crate::circuit::{Node, Signal};
use crate::flatten::Place;
use crate::subject::Subject;
use crate::{Outcome, Snag};

/// Each line's register, its output, and the wires whose product enters it.
const LINES: [(&str, &str, &[&str]); 2] = [
    ("valid_q", "coded_valid", &["valid"]),
    ("last_q", "coded_last", &["valid", "last"]),
];

impl Subject<'_> {
    /// The block that has one, if this top does.
    pub fn delay_line(&mut self) -> Option<Place> {
        let divider = self.flat.child(self.place, "divider").ok()?;
        self.flat
            .module(divider)
            .parameter("TAP_LATENCY")
            .map(|_| divider)
    }

    /// What a `stage` has to hold in the next clock.
    fn shifted(&mut self, divider: Place, [before, stage]: [Signal; 2]) -> Result<Signal, Snag> {
        let advance = self.flat.flag(divider, "advance")?;
        let next = self.flat.circuit.select(advance, before, stage);
        Ok(self.flat.circuit.and(next, !self.inputs.reset))
    }

    pub fn with_short_delay_line(mut self) -> Result<Self, Snag> {
        let Some(divider) = self.delay_line() else {
            return Ok(self);
        };
        LINES.iter().for_each(|line| self.flat.cut(divider, line.1));
        for (_, output, factors) in LINES {
            let (stage, input) = (
                self.flat.flag(divider, output)?,
                self.all(divider, factors)?,
            );
            let next = self.shifted(divider, [input, stage])?;
            self.flat.circuit.nodes[stage.node()] = Node::Register {
                next,
                cleared: false,
            };
        }
        Ok(self)
    }
}

pub fn shifts(mut subject: Subject) -> Result<Outcome, Snag> {
    let divider = subject
        .delay_line()
        .expect("the claim is made only of such a top");
    let mut bad = Signal::LOW;
    for (line, output, factors) in LINES {
        let mut before = subject.all(divider, factors)?;
        for stage in subject.flat.wire(divider, line)? {
            let due = subject.shifted(divider, [before, stage])?;
            let (circuit, reset) = (&mut subject.flat.circuit, subject.inputs.reset);
            // An asynchronous reset in the next clock would hide the stage's value.
            let [high, low] = [stage, !stage].map(|own| {
                let shown = circuit.and(own, !reset);
                circuit.later(shown)
            });
            let differs = circuit.select(due, low, high);
            (bad, before) = (circuit.or(bad, differs), stage);
        }
        let output = subject.flat.flag(divider, output)?;
        let differs = subject.flat.circuit.xor(output, before);
        bad = subject.flat.circuit.or(bad, differs);
    }
    subject.in_any_state(bad)
}
