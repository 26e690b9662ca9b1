//! The claims about the blocks of a link. The codec inside has its own.

mod gearbox;
mod samples;

use crate::circuit::Signal;
use crate::flatten::Place;
use crate::stream::{is_registered, keeps_handshake};
use crate::subject::{Subject, constant, mask};
use crate::top::Top;
use crate::{Group, Outcome, Prover, Snag, Task};

type Wires = Vec<(&'static str, Vec<Signal>)>;

impl Prover<'_> {
    pub fn link_claims(&self) -> Vec<Task<'_>> {
        let [transmitter, receiver] = Top::both(self.core);
        let mut tasks = Vec::new();
        for top in [transmitter, receiver] {
            let statement = format!(
                "the {} is right on a line with errors, at full rate and under stalls",
                name(top)
            );
            tasks.push(Task::new(Group::Samples, statement, move || {
                self.sample_link(top)
            }));
            tasks.push(self.link_claim(
                top,
                "has no path from an input to an output",
                is_registered,
            ));
            let what =
                "holds a beat until it is taken, and gives or takes none right behind a reset";
            tasks.push(self.link_claim(top, what, |subject| keeps_handshake(subject.apart()?)));
            for instance in self.instances_of(top, "gearbox") {
                let scope = if instance == gearbox::ALIGNER {
                    ", from any start that it holds"
                } else {
                    ""
                };
                let what = format!("neither loses nor repeats a bit in its {instance}{scope}");
                tasks.push(self.link_claim(top, &what, move |subject| {
                    gearbox::counts(subject, instance)
                }));
            }
        }
        let keeps_rate = self
            .core
            .manifest
            .link
            .as_ref()
            .is_some_and(|own| own.keeps_line_rate);
        let never_stops = match self.instances_of(transmitter, "gearbox").len() {
            1 => "never stops while it is offered beats",
            _ => "never stops while its codec offers beats",
        };
        let rules = [
            (
                "bad_last",
                "sets m_axis_tlast on just the beats with a frame's last bit",
            ),
            ("bad_rest", never_stops),
            ("bad_gap", "leaves no gap on the line if nothing stalls"),
        ];
        for (output, what) in rules
            .into_iter()
            .filter(|own| keeps_rate || own.0 != "bad_gap")
        {
            tasks.push(self.link_claim(transmitter, what, move |subject| sends(subject, output)));
        }
        let what = "never overflows its store, and gives from it just the frames that it keeps";
        tasks.push(self.link_claim(receiver, what, stores));
        if !self.instances_of(receiver, "codeword_lock").is_empty() {
            let what =
                "gives codewords only in lock, and ends a lock with the third failure in a row";
            tasks.push(self.link_claim(receiver, what, locks));
        }
        tasks
    }

    fn link_claim<'a>(
        &'a self,
        top: Top<'a>,
        what: &str,
        decide: impl Fn(Subject) -> Result<Outcome, Snag> + Sync + 'a,
    ) -> Task<'a> {
        Task::new(
            Group::Stream,
            format!("the {} {what}", name(top)),
            move || decide(Subject::new(self, top)),
        )
    }

    /// The names of a top's own instances of this block.
    fn instances_of(&self, top: Top, block: &str) -> Vec<&str> {
        let (cells, wanted) = (
            &self.design.modules[self.design.part(top.side)].cells,
            format!("{}_{block}", self.core.plan.name()),
        );
        let chosen = cells
            .iter()
            .filter(|own| crate::design::source_name(&own.1.r#type) == wanted);
        chosen.map(|own| own.0.as_str()).collect()
    }
}

fn name(top: Top) -> &'static str {
    if top.decodes() {
        "receiver"
    } else {
        "transmitter"
    }
}

impl Subject<'_> {
    /// Leaves free what would bring in the codec's arithmetic, or the count to the next marker.
    fn apart(mut self) -> Result<Self, Snag> {
        if let Ok(input) = self.flat.child(self.place, "block_input") {
            self.flat.cut(input, "ends_period");
        }
        if self.top.decodes() {
            for wire in [
                "stored_valid",
                "stored",
                "stored_last",
                "keep",
                "failed",
                "corrected",
            ] {
                self.flat.cut(self.place, wire);
            }
        }
        Ok(self)
    }

    /// Some wires of an instance, for a monitor's ports of the same names.
    fn wires(&mut self, place: Place, names: &[&'static str]) -> Result<Wires, Snag> {
        names
            .iter()
            .map(|&name| Ok((name, self.flat.wire(place, name)?)))
            .collect()
    }

    /// Lets an instance have any inputs.
    fn freed(&mut self, instance: &str, inputs: &[&str]) -> Result<Place, Snag> {
        let place = self.flat.child(self.place, instance)?;
        inputs.iter().for_each(|wire| self.flat.cut(place, wire));
        Ok(place)
    }

    fn size(&self, place: Place, parameter: &str) -> Result<usize, Snag> {
        let size = self
            .flat
            .module(place)
            .parameter(parameter)
            .filter(|&size| size < 1 << 20);
        size.ok_or_else(|| {
            Snag::Unfit(format!(
                "{} has no parameter {parameter}",
                self.flat.kind(place)
            ))
        })
    }

    fn fault(&mut self, monitor: &str, ports: Wires, output: &str) -> Result<Signal, Snag> {
        let monitor = self.monitor(monitor, ports);
        self.flat.flag(monitor, output)
    }
}

fn sends(subject: Subject, output: &str) -> Result<Outcome, Snag> {
    let mut subject = subject.apart()?;
    let (top, mut offers) = (subject.place, "s_axis_tvalid");
    // Each leaves out of the search what it does not depend on.
    match output {
        "bad_last" => _ = subject.freed("line_gearbox", &["pop"])?,
        "bad_gap" => [offers, "m_axis_tready"]
            .iter()
            .for_each(|port| subject.flat.tie_high(top, port)),
        // Two gearboxes and the codec between them have too many states together.
        _ if subject.flat.child(top, "group_gearbox").is_ok() => {
            offers = "coded_valid";
            [offers, "coded_last"]
                .iter()
                .for_each(|wire| subject.flat.cut(top, wire));
        }
        _ => {}
    }
    let model = subject.top.core.plan.link_model().expect("it has a link");
    let mut ports = vec![
        ("mask", mask(model.frame_bits())),
        ("line_bits", constant(model.line_bits())),
        ("frame_bits", constant(model.frame_bits())),
        ("wait_mask", constant(subject.top.patience - 1)),
    ];
    for (port, wire) in [
        ("s_valid", offers),
        ("m_valid", "m_axis_tvalid"),
        ("m_ready", "m_axis_tready"),
        ("m_last", "m_axis_tlast"),
    ] {
        ports.push((port, subject.flat.wire(subject.place, wire)?));
    }
    let bad = subject.fault("line_monitor", ports, output)?;
    subject.by_reachability(bad)
}

fn stores(mut subject: Subject) -> Result<Outcome, Snag> {
    let decisions = ["in_valid", "keep_earlier", "drop_earlier", "keep", "drop"];
    let store = subject.freed("store", &[&decisions[..], &["out_ready"]].concat())?;
    let words = 1 << subject.size(store, "ADDRESS_BITS")?.min(20);
    let mut ports = subject.wires(store, &decisions)?;
    ports.extend(subject.wires(
        store,
        &["has_room", "read", "write_q", "kept_q", "read_q", "address"],
    )?);
    ports.extend([("mask", mask(words)), ("words", constant(words))]);
    let bad = subject.fault("store_monitor", ports, "bad")?;
    let bad = subject.once_set_up(bad);
    subject.by_induction(bad, Signal::LOW)
}

fn locks(mut subject: Subject) -> Result<Outcome, Snag> {
    let inputs = [
        "takes",
        "takes_last",
        "symbol",
        "in_failed",
        "passes",
        "passes_last",
        "lost_group",
    ];
    let lock = subject.freed("lock", &inputs)?;
    let ports = subject.wires(lock, &["ordered", "failed", "is_kept", "locked"])?;
    let bad = subject.fault("lock_monitor", ports, "bad")?;
    subject.by_reachability(bad)
}
