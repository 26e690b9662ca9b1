//! The claims that hold for all time. They assume only a reset in the first clock.

use rsforge_rtl::Direction;

use crate::circuit::Signal;
use crate::stages::Stage;
use crate::subject::Subject;
use crate::top::Top;
use crate::{Group, Outcome, Prover, Snag, Task, delay_line};

const DECODER_STAGES: [(Stage, &str); 4] = [
    (Stage::Input, " from its port to its buffer"),
    (Stage::Errors, " on the way to its errors"),
    (Stage::Verdicts, " on the way to its verdict"),
    (Stage::Output, " from its buffer to its port"),
];
const PACED_STAGES: [(Stage, &str); 3] = [
    DECODER_STAGES[0],
    (Stage::Solver, " on the way to its search"),
    (Stage::Output, " from its search to its port"),
];
const PORT_TO_PORT: Outcome = Outcome::Skipped {
    reason: "it reaches from port to port, so its states are those of all blocks together",
};
/// Of a frame, if the queue of the frames' facts is to be proved.
const MOST_BEATS: usize = 16;
const COVERS: [(&str, &str); 3] = [
    ("seen_frame", "gives a frame"),
    ("seen_full", "is stalled until its input closes"),
    (
        "seen_reset",
        "is reset with a frame inside, and then gives another",
    ),
];

impl Prover<'_> {
    pub fn streams(&self) -> Vec<Task<'_>> {
        let [encoder, decoder] = Top::both(self.core);
        let mut tasks = Vec::new();
        let mut stages = Vec::from(match self.insides.is_paced {
            _ if self.insides.is_direct => &[(Stage::Whole, "")][..],
            _ if self.insides.ends_early => &DECODER_STAGES[..1],
            true => &PACED_STAGES,
            false => &DECODER_STAGES,
        });
        if Subject::new(self, decoder).sorter("interleaver").is_some() {
            stages.push((Stage::Sorted, " behind its interleaver"));
        }
        let mut through_encoder = [(Stage::Whole, "")];
        if Subject::new(self, encoder).delay_line().is_some() {
            let what = "moves its beats through its delay line one stage at a time";
            tasks.push(self.claim(Group::Stream, encoder, what, delay_line::shifts));
            through_encoder[0].1 = ", with that line cut to one stage";
        }
        for (top, stages) in [(encoder, &through_encoder[..]), (decoder, &stages)] {
            tasks.push(self.claim(
                Group::Stream,
                top,
                "has no path from an input to an output",
                is_registered,
            ));
            tasks.push(self.claim(
                Group::Stream,
                top,
                "holds a beat until it is taken, and gives or takes none right behind a reset",
                keeps_handshake,
            ));
            for &(stage, way) in stages {
                for (output, verb) in [("bad_repeat", "repeats"), ("bad_loss", "loses")] {
                    tasks.push(self.claim(
                        Group::Stream,
                        top,
                        &format!("{verb} no frame{way}"),
                        move |subject| {
                            let mut subject = if stage == Stage::Whole {
                                subject.with_short_delay_line()?
                            } else {
                                subject
                                    .without_buffer()?
                                    .apart_at_search(stage != Stage::Output)?
                            };
                            let monitor = subject.watch(stage)?;
                            let bad = subject.flat.flag(monitor, output)?;
                            subject.by_reachability(bad)
                        },
                    ));
                }
            }
        }
        if self.insides.ends_early {
            let statement = "the decoder loses no frame and overflows no memory behind its framer";
            let reason = "with --min-length, each mix of lengths inside it is a state of its own";
            let skipped = Outcome::Skipped { reason };
            tasks.push(Task::settled(Group::Stream, statement.to_owned(), skipped));
        } else if !self.insides.is_direct {
            tasks.extend(self.memories(decoder));
        }
        if self.core.plan.spec().sideband() > 0 {
            let statement = "the decoder never overflows its queue of marks".to_owned();
            tasks.push(Task::settled(Group::Stream, statement, PORT_TO_PORT));
        }
        for (top, (output, what)) in [encoder, decoder]
            .into_iter()
            .flat_map(|top| COVERS.map(|cover| (top, cover)))
        {
            tasks.push(self.claim(Group::Cover, top, what, move |mut subject| {
                // From zeros, a monitor cannot have seen anything before the run.
                subject.flat.cleared = true;
                let monitor = subject.watch(Stage::Whole)?;
                let seen = subject.flat.flag(monitor, output)?;
                let found = subject
                    .sample(seen, 64)
                    .map(|(clock, _)| Outcome::Covered { clock });
                found.ok_or(Snag::Unfit("it did not arise in any random run".to_owned()))
            }));
        }
        tasks
    }

    fn memories<'a>(&'a self, decoder: Top<'a>) -> Vec<Task<'a>> {
        let mut tasks = vec![
            self.claim(
                Group::Stream,
                decoder,
                match self.insides.is_paced {
                    true => "reads no word from its buffer before all of it is there",
                    false => "gives its buffer no error or verdict out of turn",
                },
                |subject| {
                    let mut subject = subject.without_buffer()?;
                    let [bad] = subject.buffer_faults(["bad_order"])?;
                    subject.by_reachability(bad)
                },
            ),
            self.claim(
                Group::Stream,
                decoder,
                "then never overflows that buffer, and takes each word from it once",
                |mut subject| {
                    let [bad, excluded] = subject.buffer_faults(["bad_count", "bad_order"])?;
                    subject.by_induction(bad, excluded)
                },
            ),
        ];
        if self.insides.is_paced {
            let what = "starts its solver on no word while it has another";
            tasks.push(self.claim(Group::Stream, decoder, what, |subject| {
                let mut subject = subject.without_buffer()?.apart_at_search(true)?;
                let bad = subject.solver_is_overrun()?;
                subject.by_reachability(bad)
            }));
        }
        for (path, memory) in Subject::new(self, decoder).memories(&[]) {
            let what = format!(
                "never overflows {}, and takes each word from it once",
                path.join(".")
            );
            let is_large = decoder.passes() > 1 || decoder.beats(&decoder.symbols_in) > MOST_BEATS;
            if path[0] == "fact_queue" && is_large {
                let statement = format!("the decoder {what}");
                tasks.push(Task::settled(Group::Stream, statement, PORT_TO_PORT));
                continue;
            }
            tasks.push(
                self.claim(Group::Stream, decoder, &what, move |mut subject| {
                    if let Some(sorter) = subject.sorter(path[0]) {
                        let bad = subject.missorts(sorter)?;
                        return subject.by_induction(bad, Signal::LOW);
                    }
                    let is_in_front = path.first() == Some(&"deinterleaver");
                    let mut subject = subject.without_buffer()?.apart_at_search(is_in_front)?;
                    let mut bad = subject.misuse(&path, memory)?;
                    // A queue with a word for each frame reaches from port to port, past the buffer.
                    if matches!(path[0], "trim" | "fact_queue") {
                        let strays = subject.buffer_strays(path[0] == "fact_queue")?;
                        bad = subject.flat.circuit.and(bad, !strays);
                    }
                    subject.by_reachability(bad)
                }),
            );
        }
        tasks
    }

    pub fn claim<'a>(
        &'a self,
        group: Group,
        top: Top<'a>,
        what: &str,
        decide: impl Fn(Subject) -> Result<Outcome, Snag> + Sync + 'a,
    ) -> Task<'a> {
        Task::new(group, format!("the {} {what}", top.side), move || {
            decide(Subject::new(self, top))
        })
    }
}

fn payload(subject: &mut Subject) -> Result<Vec<Signal>, Snag> {
    let ports = subject
        .top
        .payload(Direction::Output)
        .map(|port| subject.flat.wire(subject.place, &port.name));
    Ok(ports.collect::<Result<Vec<_>, _>>()?.concat())
}

pub fn is_registered(mut subject: Subject) -> Result<Outcome, Snag> {
    let mut outputs = payload(&mut subject)?;
    for port in subject.top.handshake_outputs() {
        outputs.push(subject.flat.flag(subject.place, port)?);
    }
    let cone = subject.flat.circuit.cone(&outputs, false);
    let reaches = |(name, bits): &(&String, &Vec<Signal>)| {
        *name != "rst_n" && bits.iter().any(|bit| cone[bit.node()])
    };
    match subject.inputs.ports.iter().find(reaches) {
        None => Ok(Outcome::Proved {
            method: "structure",
        }),
        Some((name, _)) => Err(Snag::Unfit(format!(
            "{name} reaches one through logic alone"
        ))),
    }
}

pub fn keeps_handshake(mut subject: Subject) -> Result<Outcome, Snag> {
    let mut ports = vec![("payload", payload(&mut subject)?)];
    for (port, wire) in [
        ("s_ready", "s_axis_tready"),
        ("m_valid", "m_axis_tvalid"),
        ("m_ready", "m_axis_tready"),
    ] {
        ports.push((port, subject.flat.wire(subject.place, wire)?));
    }
    let monitor = subject.monitor(&format!("{}_monitor", subject.top.side), ports);
    let bad = subject.flat.flag(monitor, "bad")?;
    subject.by_pdr(bad)
}
