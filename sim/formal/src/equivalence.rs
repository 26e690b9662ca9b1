//! Whether an edit of a core changes what its ports do.

use std::time::{Duration, Instant};

use rsforge_rtl::{Core, Direction};
use rsforge_tools::ToolError;

use crate::abc::{self, Answer, Engine};
use crate::circuit::{Circuit, Signal};
use crate::design::{Design, Purpose};
use crate::flatten::Flattener;
use crate::simulation::Simulation;
use crate::top::Top;
use crate::twins::{Histories, Twins};
use crate::{Error, Snag};

/// The clocks of the random runs, in frames' times.
const ROUNDS: usize = 64;

/// How an edited core compares with the one that it was made from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Comparison {
    /// Proved: under any inputs, the same handshakes and the same beats in the same clocks.
    Equivalent,
    /// Neither was shown in time.
    Unknown,
    /// Some inputs tell them apart.
    Different,
}

/// A core to compare edits with. Both start from registers of zeros, with a reset.
pub struct Reference<'a> {
    core: &'a Core,
    design: Design,
}

impl<'a> Reference<'a> {
    /// Lowers the core to gates.
    pub fn new(core: &'a Core) -> Result<Self, Error> {
        Ok(Self {
            core,
            design: Design::elaborate(core, Purpose::Comparison)?,
        })
    }

    /// The names of the wires in all modules, each behind those of its generate blocks and a dot.
    pub fn wires(&self) -> impl Iterator<Item = &str> {
        let modules = self.design.modules.values();
        modules.flat_map(|module| module.netnames.keys().map(String::as_str))
    }

    /// `edited` has the same manifest. Each top may take up to `limit`.
    pub fn compare(&self, edited: &Core, limit: Duration) -> Result<Comparison, ToolError> {
        Ok(self.examine(edited, limit)?.0)
    }

    /// Likewise, with the reason for a comparison that is unknown.
    pub fn examine(
        &self,
        edited: &Core,
        limit: Duration,
    ) -> Result<(Comparison, Option<String>), ToolError> {
        let design = match Design::elaborate(edited, Purpose::Comparison) {
            Err(Error::Tool(error)) => return Err(error),
            Err(error) => {
                let reason = error.to_string().lines().next().map(str::to_owned);
                return Ok((Comparison::Unknown, reason));
            }
            Ok(design) => design,
        };
        // Left free, an x that both have, such as a word past a RAM's end, would differ between them.
        let same = self
            .core
            .sources
            .iter()
            .filter(|file| edited.sources.contains(file));
        let same = Vec::from_iter(same.map(|file| file.name.trim_end_matches(".v")));
        let mut doubt = None;
        for top in Top::all(self.core) {
            match self.differs(top, &design, &same, limit) {
                Ok(false) => {}
                Ok(true) => return Ok((Comparison::Different, None)),
                Err(Snag::Unfit(reason)) => doubt = Some(reason),
                Err(Snag::Tool(error)) => return Err(error),
            }
        }
        Ok(match doubt {
            None => (Comparison::Equivalent, None),
            Some(_) => (Comparison::Unknown, doubt),
        })
    }

    fn differs(
        &self,
        top: Top,
        edited: &Design,
        same: &[&str],
        limit: Duration,
    ) -> Result<bool, Snag> {
        let mut flat = Flattener::new();
        (flat.cleared, flat.two_valued) = (true, same.to_vec());
        let inputs = top.free_inputs(&mut flat.circuit);
        let [old, new] = [&self.design, edited]
            .map(|design| flat.add_part(design, top.side, inputs.ports.clone()));
        let handshake = top.handshake_outputs();
        let valid = handshake
            .first()
            .map_or(Ok(Signal::HIGH), |port| flat.flag(old, port))?;
        let payload = top
            .payload(Direction::Output)
            .map(|port| (&*port.name, valid));
        let (mut differs, mut outputs) = (Signal::LOW, [vec![], vec![]]);
        for (port, matters) in payload.chain(handshake.iter().map(|&port| (port, Signal::HIGH))) {
            for (a, b) in flat.wire(old, port)?.into_iter().zip(flat.wire(new, port)?) {
                outputs[0].push(a);
                outputs[1].push(b);
                let unlike = flat.circuit.xor(a, b);
                let counts = flat.circuit.and(unlike, matters);
                differs = flat.circuit.or(differs, counts);
            }
        }
        let differs = flat.circuit.and(differs, !inputs.reset);
        let mut histories = Histories::new(&flat.circuit, &outputs);
        let mut simulation = Simulation::<u64>::new(&flat.circuit);
        for clock in 0..ROUNDS * top.patience {
            simulation.step(|node| inputs.sample(node, clock));
            if simulation.value(differs) != 0 {
                return Ok(true);
            }
            histories.record(&simulation);
        }
        if let Some(answer) = self.by_twins(&mut flat.circuit, differs, histories.twins(), limit)? {
            return Ok(answer);
        }
        // Neither method settles all that the other does, and which is stuck depends on ABC's version.
        for engine in [Engine::Miter, Engine::Portfolio] {
            match abc::ask(&self.design, &flat.circuit, differs, engine, limit)? {
                Answer::Never => return Ok(false),
                Answer::Trace(..) => return Ok(true),
                Answer::Unknown(_) => {}
            }
        }
        Err(Snag::Unfit(format!("the time ran out on the {}", top.side)))
    }

    /// Whether `differs` can be high, if the merged circuit settles that in time.
    fn by_twins(
        &self,
        circuit: &mut Circuit,
        differs: Signal,
        mut twins: Twins,
        limit: Duration,
    ) -> Result<Option<bool>, ToolError> {
        let start = Instant::now();
        while let Some(left) = limit.checked_sub(start.elapsed()) {
            let bad = twins.merge(circuit, differs);
            let (trace, last) = match abc::ask(&self.design, circuit, bad, Engine::Miter, left)? {
                Answer::Never => return Ok(Some(false)),
                Answer::Trace(trace, last) => (trace, last),
                Answer::Unknown(_) => break,
            };
            // Either the ports differ, or a clock later a pair that only seemed equal does.
            let (mut simulation, mut separated) = (Simulation::<u64>::new(circuit), false);
            for clock in 0..=last + 1 {
                simulation.step(|node| trace.value(node, clock));
                if simulation.value(differs) != 0 {
                    return Ok(Some(true));
                }
                separated |= twins.separate(&simulation);
            }
            if !separated {
                break;
            }
        }
        Ok(None)
    }
}
