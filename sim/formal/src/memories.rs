//! That no memory of the decoder overflows, or gives a word that it does not hold.

use crate::Snag;
use crate::circuit::{Node, Signal};
use crate::flatten::Place;
use crate::subject::{Subject, constant, mask};

const BUFFER_WIRES: &str = "store errors_valid fetch errors_ready filling_q level_moves_q \
    beat_address_q errors_address fetch_address verdict_address fetch_verdict_address free_q";

/// A memory beside the buffer. In each list, the wires' lowest bits are all high for that event.
pub struct Memory {
    /// The end of its module's name.
    module: &'static str,
    /// A write, the one that fills a place, a read, and the one that empties it.
    events: [&'static [&'static str]; 4],
    addresses: [&'static str; 2],
    at_once: bool,
}

static MEMORIES: [Memory; 2] = [
    Memory {
        module: "_frame_queue",
        events: [&["push"], &[], &["pop"], &[]],
        addresses: ["newest_q", "oldest_q"],
        at_once: true,
    },
    Memory {
        module: "interleaver",
        events: [
            &["store"],
            &["write_pass_ends", "write_last_pass"],
            &["advance_q", "valid_q"],
            &["frees_q"],
        ],
        addresses: ["write_slot", "read_slot_q"],
        at_once: false,
    },
];

impl<'a> Subject<'a> {
    /// Those at and below the instance at `path`, each with its own path.
    pub fn memories(&mut self, path: &[&'a str]) -> Vec<(Vec<&'a str>, &'static Memory)> {
        let Ok(place) = self.find(path) else {
            return Vec::new();
        };
        let own = MEMORIES
            .iter()
            .filter(|memory| self.flat.kind(place).ends_with(memory.module));
        let mut found: Vec<_> = own.map(|memory| (path.to_vec(), memory)).collect();
        for name in self.flat.children(place) {
            found.extend(self.memories(&[path, &[name]].concat()));
        }
        found
    }

    fn find(&mut self, path: &[&str]) -> Result<Place, Snag> {
        path.iter()
            .try_fold(self.place, |place, name| self.flat.child(place, name))
    }

    pub fn misuse(&mut self, path: &[&str], memory: &Memory) -> Result<Signal, Snag> {
        let place = self.find(path)?;
        let mut ports = vec![("at_once", constant(memory.at_once.into()))];
        for (port, wires) in ["write", "fills", "read", "empties"]
            .into_iter()
            .zip(memory.events)
        {
            ports.push((port, vec![self.all(place, wires)?]));
        }
        let [write, read] = [
            self.flat.wire(place, memory.addresses[0])?,
            self.flat.wire(place, memory.addresses[1])?,
        ];
        // Registers that keep whatever they start with.
        let watched = self.flat.circuit.inputs(write.len());
        for &next in &watched {
            self.flat.circuit.nodes[next.node()] = Node::Register {
                next,
                cleared: false,
            };
        }
        ports.extend([
            ("watched", watched),
            ("write_address", write),
            ("read_address", read),
        ]);
        let monitor = self.monitor("memory_monitor", ports);
        self.flat.flag(monitor, "bad")
    }

    /// Whether a buffer whose flags are left free does what the real one cannot. That ends the run.
    pub fn buffer_strays(&mut self) -> Result<Signal, Snag> {
        let buffer = self.find(&["buffer"])?;
        let beats = self.buffer_size("BEATS")?;
        // The oldest frame may have only a beat left.
        let frames = (1usize << self.buffer_size("ADDRESS_BITS")?.min(23)).div_ceil(beats);
        let mut ports = vec![
            ("last_beat", constant(beats - 1)),
            ("beat_mask", mask(beats - 1)),
            ("most_frames", constant(frames)),
            ("frames_mask", mask(frames)),
        ];
        for wire in ["store", "fetch", "fetch_last"] {
            ports.push((wire, self.flat.wire(buffer, wire)?));
        }
        let monitor = self.monitor("holding_monitor", ports);
        let broken = self.flat.flag(monitor, "broken")?;
        self.inputs.reset_behind(broken, &mut self.flat.circuit);
        Ok(broken)
    }

    /// The outputs `bad_order` and `bad_count` of the buffer's monitor, once a reset has set it up.
    pub fn buffer_faults<const N: usize>(
        &mut self,
        outputs: [&str; N],
    ) -> Result<[Signal; N], Snag> {
        let (buffer, counter) = (self.find(&["buffer"])?, self.find(&["buffer", "position"])?);
        let (last, awaits) = (self.buffer_size("BEATS")? - 1, self.awaits_verdict(buffer));
        let insides = &self.prover.insides;
        let mut ports = vec![
            ("beats", constant(last + 1)),
            (
                "words",
                constant(1 << self.buffer_size("ADDRESS_BITS")?.min(23)),
            ),
            (
                "verdict_words",
                constant(1 << self.buffer_size("VERDICT_ADDRESS_BITS")?.min(23)),
            ),
            ("limit", constant(self.buffer_size("LIMIT")?)),
            // The counter of the beats ends on a power of two.
            ("first_position", constant(last.next_power_of_two() - last)),
            ("position", self.flat.wire(counter, "count_q")?),
            ("awaits", constant(awaits.into())),
            (
                "announces",
                constant((awaits || insides.always_queues_verdicts).into()),
            ),
            ("in_ready", self.flat.wire(buffer, insides.buffer_ready)?),
            (
                "verdict_valid",
                self.flat.wire(buffer, insides.verdict_valid)?,
            ),
        ];
        for wire in BUFFER_WIRES
            .split_whitespace()
            .chain(awaits.then_some("verdict_ready"))
        {
            ports.push((wire, self.flat.wire(buffer, wire)?));
        }
        let monitor = self.monitor("buffer_monitor", ports);
        // An asynchronous reset clears the core a clock before the monitor.
        let counts = if self.top.reset_port().1 {
            !self.inputs.reset
        } else {
            self.inputs.started
        };
        let mut faults = [Signal::LOW; N];
        for (fault, output) in faults.iter_mut().zip(outputs) {
            let bad = self.flat.flag(monitor, output)?;
            *fault = self.flat.circuit.and(bad, counts);
        }
        Ok(faults)
    }
}
