//! Whether an edit of a core changes what its ports do.

use std::time::Duration;

use rsforge_rtl::{Core, Direction};
use rsforge_tools::ToolError;

use crate::abc::{self, Answer, Engine};
use crate::circuit::{Signal, Simulation};
use crate::design::Design;
use crate::flatten::Flattener;
use crate::top::Top;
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
            design: Design::elaborate(core, true)?,
        })
    }

    /// `edited` has the same manifest. Each top may take up to `limit`.
    pub fn compare(&self, edited: &Core, limit: Duration) -> Result<Comparison, ToolError> {
        let design = match Design::elaborate(edited, true) {
            Err(Error::Tool(error)) => return Err(error),
            Err(_) => return Ok(Comparison::Unknown),
            Ok(design) => design,
        };
        // Left free, an x that both have, such as a word past a RAM's end, would differ between them.
        let same = self
            .core
            .sources
            .iter()
            .filter(|file| edited.sources.contains(file));
        let same = Vec::from_iter(same.map(|file| file.name.trim_end_matches(".v")));
        Top::both(self.core)
            .into_iter()
            .try_fold(Comparison::Equivalent, |worst, top| {
                match self.compare_top(top, &design, &same, limit) {
                    Ok(comparison) => Ok(worst.max(comparison)),
                    Err(Snag::Unfit(_)) => Ok(worst.max(Comparison::Unknown)),
                    Err(Snag::Tool(error)) => Err(error),
                }
            })
    }

    fn compare_top(
        &self,
        top: Top,
        edited: &Design,
        same: &[&str],
        limit: Duration,
    ) -> Result<Comparison, Snag> {
        let mut flat = Flattener::new();
        (flat.cleared, flat.two_valued) = (true, same.to_vec());
        let inputs = top.free_inputs(&mut flat.circuit);
        let [old, new] = [&self.design, edited]
            .map(|design| flat.add_part(design, top.side, inputs.ports.clone()));
        let valid = flat.flag(old, "m_axis_tvalid")?;
        let payload = top
            .payload(Direction::Output)
            .map(|port| (&*port.name, valid));
        let mut differs = Signal::LOW;
        for (port, matters) in payload.chain([
            ("m_axis_tvalid", Signal::HIGH),
            ("s_axis_tready", Signal::HIGH),
        ]) {
            for (a, b) in flat.wire(old, port)?.into_iter().zip(flat.wire(new, port)?) {
                let unlike = flat.circuit.xor(a, b);
                let counts = flat.circuit.and(unlike, matters);
                differs = flat.circuit.or(differs, counts);
            }
        }
        let differs = flat.circuit.and(differs, !inputs.reset);
        let mut simulation = Simulation::<u64>::new(&flat.circuit);
        for clock in 0..ROUNDS * top.patience {
            simulation.step(|node| inputs.sample(node, clock));
            if simulation.value(differs) != 0 {
                return Ok(Comparison::Different);
            }
        }
        Ok(
            match abc::ask(&self.design, &flat.circuit, differs, Engine::Miter, limit)? {
                Answer::Never => Comparison::Equivalent,
                Answer::Trace(..) => Comparison::Different,
                Answer::Unknown(_) => Comparison::Unknown,
            },
        )
    }
}
