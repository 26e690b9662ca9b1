//! The gearbox, which every link uses wherever a stream of bits changes its width.

mod shifts;

use std::collections::BTreeSet;

use crate::graph::{Entries, Graph, Instance, Row, Signal, leaf, pins};
use crate::stream::Counter;

leaf! {
    Gearbox("gearbox", Template = "link/gearbox/gearbox.v", Reset) {
        in_bits: usize,
        in_last_bits: usize,
        out_bits: usize,
        out_last_bits: usize,
        size: usize,
        limit: usize,
        tag_bits: usize,
        stages: usize,
        shifts: Entries,
        reaches: Entries,
    }
}

/// How one side cuts a frame into beats.
#[derive(Debug, Clone, Copy)]
pub struct Cut {
    pub bits: usize,
    pub last_bits: usize,
    pub beats: usize,
}

impl Cut {
    pub fn frame(frame_bits: usize, bits: usize) -> Self {
        let beats = frame_bits.div_ceil(bits);
        Self {
            bits,
            last_bits: frame_bits - (beats - 1) * bits,
            beats,
        }
    }

    /// Of a side that has no frames.
    pub fn stream(bits: usize) -> Self {
        Self::frame(bits, bits)
    }
}

/// What a gearbox with no synchronizer has to allow for.
#[derive(Debug, Clone, Copy, Default)]
pub struct Slack {
    /// The most bits with which it still takes a beat. Without it, it takes every beat.
    pub limit: Option<usize>,
    /// Its output may be held.
    pub is_held: bool,
    /// The bits that it starts with.
    pub lead: usize,
}

/// Beats that move on with an `advance` that is known from elsewhere.
#[derive(Debug, Clone)]
pub struct Flow {
    pub valid: Signal,
    pub data: Signal,
    pub last: Signal,
}

impl Flow {
    /// The wires `name`, `name_valid` and `name_last`.
    pub fn wires(name: &str, bits: usize) -> Self {
        let flag = |end| Signal::wire(format!("{name}_{end}"), 1, 0);
        Self {
            valid: flag("valid"),
            data: Signal::wire(name, bits, 0),
            last: flag("last"),
        }
    }
}

impl Gearbox {
    /// It pops a beat while it holds any of `levels` bits.
    pub fn new(input: Cut, output: Cut, [size, limit]: [usize; 2], levels: &[usize]) -> Self {
        let distances = BTreeSet::from_iter(levels.iter().map(|level| size - level));
        let stages = shifts::stages(&distances, output.bits);
        let list = |of: fn(&shifts::Stage) -> usize| {
            Entries::of_numbers(32, stages.iter().map(of).chain([0]))
        };
        Self {
            in_bits: input.bits,
            in_last_bits: input.last_bits,
            out_bits: output.bits,
            out_last_bits: output.last_bits,
            size,
            limit,
            tag_bits: 1,
            stages: stages.len(),
            shifts: list(|own| own.shift),
            reaches: list(|own| own.reach),
        }
    }

    /// One that nothing but its two sides steers. Its sizes follow from all states that it can reach.
    pub fn fixed(input: Cut, output: Cut, slack: Slack) -> Self {
        let limit = slack.limit.unwrap_or(usize::MAX);
        let mut open = vec![(0, 0), (slack.lead, 0)];
        let (mut seen, mut levels) = (BTreeSet::new(), Vec::new());
        while let Some((level, beat)) = open.pop() {
            if !seen.insert((level, beat)) {
                continue;
            }
            let next = (beat + 1) % output.beats;
            let taken = if next == 0 {
                output.last_bits
            } else {
                output.bits
            };
            let popped = level.checked_sub(taken).map(|rest| (rest, next));
            levels.extend(popped.map(|_| level));
            let stays = (popped.is_none() || slack.is_held).then_some((level, beat));
            let pushes = [0, input.bits, input.last_bits];
            for (rest, beat) in popped.into_iter().chain(stays) {
                let pushes = pushes.iter().filter(|&&bits| bits == 0 || level <= limit);
                open.extend(pushes.map(|bits| (rest + bits, beat)));
            }
        }
        let size = seen.last().map_or(0, |&(level, _)| level);
        Self::new(input, output, [size, limit.min(size)], &levels)
    }

    pub fn latency(&self) -> usize {
        self.stages + 2
    }

    pub fn room_bits(&self) -> usize {
        (self.size + 1).next_power_of_two().ilog2() as usize + 1
    }

    /// The flags and the room of a load that keeps `level` bits.
    pub fn load_of(&self, level: usize) -> [Signal; 2] {
        let flags = [
            level > self.limit,
            level >= self.out_last_bits,
            level >= self.out_bits,
        ];
        let flags = flags
            .iter()
            .fold(0, |high, &flag| high << 1 | usize::from(flag));
        [
            Signal::number(3, flags),
            Signal::number(self.room_bits(), self.size - level),
        ]
    }

    /// Adds it as `name`, for the caller to connect what steers it.
    pub fn add<'a>(
        self,
        top: &'a mut Graph,
        name: &str,
        advance: &Signal,
        [from, to]: [&Flow; 2],
    ) -> &'a mut Instance {
        let caption = format!("{} to {} bits", self.in_bits, self.out_bits);
        (top.instance(name, self).shown(Row::Stream, caption))
            .reads(pins![
                advance = advance,
                in_valid = from.valid,
                in_last = from.last,
                in_data = from.data
            ])
            .drives(pins![out_valid = to.valid, out_data = to.data])
    }

    /// Adds it with a counter of a frame's `beats` coming out. Returns its `in_ready`.
    pub fn add_framed(
        self,
        top: &mut Graph,
        (name, beats): (&str, usize),
        advance: &Signal,
        [from, to]: [&Flow; 2],
    ) -> Signal {
        let [ready, pop, last] =
            ["ready", "pop", "last"].map(|end| Signal::wire(format!("{name}_{end}"), 1, 0));
        let (low, [load_flags, load_room]) = (Signal::zeros(1), self.load_of(0));
        self.add(top, name, advance, [from, to])
            .reads(pins![
                load = low,
                load_room = load_room,
                load_flags = load_flags,
                hold = low,
                last = last,
                tag = last
            ])
            .drives(pins![in_ready = ready, pop = pop, out_tag = to.last]);
        (top.instance(format!("{name}_beats"), Counter { period: beats }))
            .reads(pins![step = advance & &pop])
            .drives(pins![last = last]);
        ready
    }
}
