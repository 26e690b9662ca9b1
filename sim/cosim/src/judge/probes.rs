//! The events inside the decoder that the model has predicted and the Verilog still owes.

use std::collections::VecDeque;

use super::{Difference, Fault};
use crate::layout::Tap;
use crate::simulator::{Clock, flag};

struct Event {
    frame: usize,
    number: usize,
    values: Vec<u16>,
}

pub(super) struct Probes<'a> {
    queues: Vec<(&'a Tap, VecDeque<Event>)>,
}

impl<'a> Probes<'a> {
    pub fn new(taps: &'a [Tap]) -> Self {
        Self {
            queues: taps.iter().map(|tap| (tap, VecDeque::new())).collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.queues.is_empty()
    }

    pub fn expect(&mut self, frame: usize, events: Vec<Vec<Vec<u16>>>) {
        for ((_, queue), events) in self.queues.iter_mut().zip(events) {
            let numbered = events.into_iter().enumerate();
            queue.extend(numbered.map(|(number, values)| Event {
                frame,
                number,
                values,
            }));
        }
    }

    pub fn forget(&mut self) {
        self.queues.iter_mut().for_each(|(_, queue)| queue.clear());
    }

    /// Compares this clock's events in the order of the data flow, and returns their number.
    pub fn compare(&mut self, clock: &Clock) -> Result<usize, Fault> {
        let mut count = 0;
        for (number, (tap, queue)) in self.queues.iter_mut().enumerate() {
            if !clock.has(flag::FIRST_PROBE << number) {
                continue;
            }
            let block = tap.probe.block;
            let Some(event) = queue.pop_front() else {
                return Err(
                    Difference::new(&tap.probe.valid, "0, as no result is due", "1")
                        .in_block(block),
                );
            };
            let fields = tap.probe.fields.iter().zip(&tap.fields);
            let places =
                fields.flat_map(|(field, slot)| (0..field.count).map(move |i| (field, slot, i)));
            for ((field, slot, index), &expected) in places.zip(&event.values) {
                let name = || match field.count {
                    1 => field.signal.clone(),
                    _ => format!("{}, value {index}", field.signal),
                };
                Difference::of_values(
                    name,
                    expected,
                    slot.read(
                        &clock.probes[number],
                        index * field.bits..(index + 1) * field.bits,
                    ),
                )
                .map_err(|difference| difference.in_block(block).at(event.frame, event.number))?;
            }
            count += 1;
        }
        Ok(count)
    }

    /// The first block that has not finished with the frames up to `frame`.
    pub fn overdue(&self, frame: usize) -> Option<Fault> {
        self.queues.iter().find_map(|(tap, queue)| {
            let event = queue.front().filter(|event| event.frame <= frame)?;
            let difference = Difference::new(&tap.probe.valid, "a result", "none: it never comes");
            Some(
                difference
                    .in_block(tap.probe.block)
                    .at(event.frame, event.number),
            )
        })
    }
}
