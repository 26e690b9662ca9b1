//! The memories that sort an interleaved frame in place.
//!
//! Like the buffer, each has a proof by induction of its own. To the other claims it may then have
//! room, and let its reader go on, at any time.

use crate::Snag;
use crate::circuit::Signal;
use crate::flatten::Place;
use crate::subject::{Subject, constant, mask};

const SORTERS: [&str; 2] = ["deinterleaver", "interleaver"];

const WIRES: &str = "store read filling_q level_moves_q free_q valid_q permits_q \
    at_start_q read_marked write_marked";

impl Subject<'_> {
    /// The instance of this name and its words, if it sorts in place.
    pub fn sorter(&mut self, name: &str) -> Option<(Place, usize)> {
        let place = self
            .flat
            .child(self.place, name)
            .ok()
            .filter(|_| SORTERS.contains(&name))?;
        let words = self.flat.module(place).parameter("WORDS")?;
        Some((place, words.clamp(2, 1 << 22)))
    }

    pub fn free_sorters(&mut self) {
        for name in SORTERS {
            if let Some((place, _)) = self.sorter(name) {
                self.flat.cut(place, "has_room");
                self.flat.cut(place, "permits_q");
            }
        }
    }

    /// Whether it overflows, reads ahead of its writer, or waits when it need not.
    pub fn missorts(&mut self, (place, words): (Place, usize)) -> Result<Signal, Snag> {
        let mut ports = vec![
            ("words", constant(words)),
            ("free_mask", mask(2 * words.next_power_of_two() - 1)),
            // Each position ends on a power of two.
            (
                "first_position",
                constant((words - 1).next_power_of_two() - (words - 1)),
            ),
        ];
        for (port, walker) in [("write_position", "writer"), ("read_position", "reader")] {
            let walker = self.flat.child(place, walker)?;
            ports.push((port, self.flat.wire(walker, "position_q")?));
        }
        for wire in WIRES.split_whitespace() {
            ports.push((wire, self.flat.wire(place, wire)?));
        }
        let monitor = self.monitor("sorter_monitor", ports);
        let bad = self.flat.flag(monitor, "bad")?;
        Ok(self.once_set_up(bad))
    }
}
