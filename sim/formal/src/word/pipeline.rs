//! That a result comes exactly as many enabled clocks behind its word as there are stages.

use super::function::Function;
use crate::circuit::{Node, Signal};
use crate::stream::is_registered;
use crate::subject::Subject;
use crate::top::Top;
use crate::{Group, Outcome, Prover, Snag, Task};

const BY_STRUCTURE: Outcome = Outcome::Proved {
    method: "structure",
};

impl Prover<'_> {
    pub fn pipelines(&self) -> Vec<Task<'_>> {
        let (stages, mut tasks) = (self.core.plan.spec().stages(), Vec::new());
        for top in Top::both(self.core) {
            let statement = |what: &str| format!("the {} {what}", top.side);
            let follows = match stages {
                0 => statement("has no state: its outputs follow from its inputs alone"),
                _ => statement(&format!(
                    "gives what follows from the word of {stages} enabled clocks before, and from no other"
                )),
            };
            let is_function = move || Function::new(self, top).map(|_| BY_STRUCTURE);
            tasks.push(Task::new(Group::Stream, follows, is_function));
            if stages > 0 {
                let holds = statement("changes no register while `enable` is low");
                let marks =
                    "raises `out_valid` for each word once and on time, and a reset drops them all";
                tasks.extend([
                    Task::new(Group::Stream, holds, move || self.holds(top)),
                    self.claim(
                        Group::Stream,
                        top,
                        "has no path from an input to an output",
                        is_registered,
                    ),
                    self.claim(Group::Stream, top, marks, marks_results),
                ]);
            }
        }
        tasks
    }

    fn holds(&self, top: Top) -> Result<Outcome, Snag> {
        let (mut flat, place) = self.tied(top, Signal::LOW);
        for port in top.ports() {
            flat.wire(place, &port.name)?;
        }
        let moves = |(index, node): (usize, &Node)| matches!(node, Node::Register { next, .. } if next.node() != index || next.is_inverted());
        match flat.circuit.nodes.iter().enumerate().any(moves) {
            true => Err(Snag::Unfit(
                "one takes something else than itself".to_owned(),
            )),
            false => Ok(BY_STRUCTURE),
        }
    }
}

/// Holds `out_valid` to a shift register of the proof's own.
fn marks_results(mut subject: Subject) -> Result<Outcome, Snag> {
    let [mut due, enable] = ["in_valid", "enable"].map(|port| subject.inputs.ports[port][0]);
    let (valid, reset) = (
        subject.flat.flag(subject.place, "out_valid")?,
        subject.inputs.reset,
    );
    let circuit = &mut subject.flat.circuit;
    for _ in 0..subject.top.core.plan.spec().stages() {
        let own = circuit.add(Node::Input);
        let moved = circuit.select(enable, due, own);
        circuit.nodes[own.node()] = Node::Register {
            next: circuit.and(moved, !reset),
            cleared: true,
        };
        due = own;
    }
    let differs = circuit.xor(valid, due);
    let bad = subject.once_set_up(differs);
    subject.by_pdr(bad)
}
