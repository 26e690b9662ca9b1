//! That no memory of the decoder overflows, or gives a word that it does not hold.

use crate::Snag;
use crate::circuit::{Node, Signal};
use crate::flatten::Place;
use crate::subject::{Subject, constant, mask};

const LEVEL_WIRES: &str = "store fetch filling_q level_moves_q fetch_address free_q";
const ERRORS_WIRES: &str =
    "errors_valid errors_ready errors_address verdict_address fetch_verdict_address";

/// A memory beside the buffer. In each list, the wires' lowest bits are all high for that event.
pub struct Memory {
    /// The end of its module's name.
    module: &'static str,
    /// A write, the one that fills a place, a read, and the one that empties it.
    events: [&'static [&'static str]; 4],
    addresses: [&'static str; 2],
    at_once: bool,
}

static MEMORIES: [Memory; 3] = [
    Memory {
        module: "_error_list",
        events: [&["push"], &[], &["pop"], &[]],
        addresses: ["push_address", "pop_address"],
        at_once: false,
    },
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
    ///
    /// With `in_beats` its room is counted in those. That is more exact, and has more states.
    pub fn buffer_strays(&mut self, in_beats: bool) -> Result<Signal, Snag> {
        let buffer = self.find(&["buffer"])?;
        let beats = self.buffer_size("BEATS")?;
        // The oldest frame may have only a beat left.
        let words = self.buffer_words()?;
        let frames = words.div_ceil(beats);
        let least = if in_beats { frames * beats - words } else { 0 };
        let mut ports = vec![
            ("least_fetched", constant(least)),
            ("last_beat", constant(beats - 1)),
            ("beat_mask", mask(beats - 1)),
            ("most_frames", constant(frames)),
            ("frames_mask", mask(frames)),
        ];
        for wire in ["store", "fetch"] {
            ports.push((wire, self.flat.wire(buffer, wire)?));
        }
        let counts = self.prover.insides.is_paced;
        let last = match counts {
            true => vec![Signal::LOW],
            false => self.flat.wire(buffer, "fetch_last")?,
        };
        ports.extend([("counts", constant(counts.into())), ("fetch_last", last)]);
        let monitor = self.monitor("holding_monitor", ports);
        let broken = self.flat.flag(monitor, "broken")?;
        self.inputs.reset_behind(broken, &mut self.flat.circuit);
        Ok(broken)
    }

    fn buffer_words(&mut self) -> Result<usize, Snag> {
        match self.prover.insides.has_any_depth {
            true => self.buffer_size("WORDS"),
            false => Ok(1 << self.buffer_size("ADDRESS_BITS")?.min(23)),
        }
    }

    /// The further ports of the monitor, if the buffer stores errors and verdicts.
    fn stored_errors(&mut self, buffer: Place) -> Result<Vec<(&'static str, Vec<Signal>)>, Snag> {
        let (counter, insides) = (self.find(&["buffer", "position"])?, &self.prover.insides);
        let (last, awaits) = (self.buffer_size("BEATS")? - 1, self.awaits_verdict(buffer));
        let verdict_bits = self.buffer_size("VERDICT_ADDRESS_BITS")?.min(23);
        let announces = awaits || insides.always_queues_verdicts;
        let mut ports = vec![
            ("verdict_words", constant(1 << verdict_bits)),
            // The counter of the beats ends on a power of two.
            ("first_position", constant(last.next_power_of_two() - last)),
            ("position", self.flat.wire(counter, "count_q")?),
            ("awaits", constant(awaits.into())),
            ("announces", constant(announces.into())),
            ("in_ready", self.flat.wire(buffer, insides.buffer_ready)?),
            (
                "verdict_valid",
                self.flat.wire(buffer, insides.verdict_valid)?,
            ),
        ];
        for wire in ERRORS_WIRES
            .split_whitespace()
            .chain(awaits.then_some("verdict_ready"))
        {
            ports.push((wire, self.flat.wire(buffer, wire)?));
        }
        Ok(ports)
    }

    /// Whether a paced decoder's solver starts on a word while it has another.
    pub fn solver_is_overrun(&mut self) -> Result<Signal, Snag> {
        let (solver, sweep) = (self.find(&["solver"])?, self.find(&["sweep"])?);
        let array = self
            .flat
            .child(solver, "g_array[0].array")
            .unwrap_or(solver);
        let (running, solved) = (
            self.flat.flag(array, "running")?,
            self.flat.flag(sweep, "solved_q")?,
        );
        let (starts, counts) = (self.flat.flag(solver, "start_next")?, self.inputs.started);
        let circuit = &mut self.flat.circuit;
        let (has_word, starts) = (circuit.or(running, solved), circuit.and(starts, counts));
        Ok(circuit.and(has_word, starts))
    }

    /// The outputs `bad_order` and `bad_count` of the buffer's monitor, once a reset has set it up.
    pub fn buffer_faults<const N: usize>(
        &mut self,
        outputs: [&str; N],
    ) -> Result<[Signal; N], Snag> {
        let (buffer, words) = (self.find(&["buffer"])?, self.buffer_words()?);
        let mut ports = vec![
            ("beats", constant(self.buffer_size("BEATS")?)),
            ("words", constant(words)),
            ("free_mask", mask(2 * words.next_power_of_two() - 1)),
            ("limit", constant(self.buffer_size("LIMIT")?)),
            (
                "beat_address",
                self.flat.wire(buffer, self.prover.insides.beat_address)?,
            ),
        ];
        for wire in LEVEL_WIRES.split_whitespace() {
            ports.push((wire, self.flat.wire(buffer, wire)?));
        }
        let monitor = if self.prover.insides.is_paced {
            ports.push(("has_room", self.flat.wire(buffer, "has_room")?));
            self.monitor("paced_monitor", ports)
        } else {
            ports.extend(self.stored_errors(buffer)?);
            self.monitor("buffer_monitor", ports)
        };
        let mut faults = [Signal::LOW; N];
        for (fault, output) in faults.iter_mut().zip(outputs) {
            let bad = self.flat.flag(monitor, output)?;
            *fault = self.once_set_up(bad);
        }
        Ok(faults)
    }

    /// A monitor's finding, from the clock in which a reset has set it up.
    pub fn once_set_up(&mut self, bad: Signal) -> Signal {
        // An asynchronous reset clears the core a clock before the monitor.
        let counts = if self.top.reset_port().1 {
            !self.inputs.reset
        } else {
            self.inputs.started
        };
        self.flat.circuit.and(bad, counts)
    }
}
