//! The finder of alignment markers, and its perfect hash: hash and displace.

use std::sync::Arc;

use askama::Template;

use super::marker;
use crate::emit::{Style, hex, render};
use crate::graph::{Clocking, Connected, Module, Parameter, Used, leaf};
use crate::link::model::number_of;

/// With a distance, they fill a block RAM's word of 36 bits.
const WINDOW: usize = 28;
const BUCKET_BITS: usize = 6;

leaf! {
    Finder("alignment_finder", Template = "link/ethernet/finder.v", Reset) {
        line_bits: usize,
        window: usize,
        bucket_low: usize,
        bucket_bits: usize,
        slot_low: usize,
        slot_bits: usize,
    }
    with { tables: Vec<Arc<Table>> }
    uses |p| [p.tables]
}

/// What a beat begins with if it is 1, 2 and so on up to `line_bits` bits into a marker.
fn windows(line_bits: usize) -> Vec<usize> {
    let marker = marker();
    let windows = marker[1..].windows(WINDOW).take(line_bits);
    windows.map(|own| number_of(own) as usize).collect()
}

/// Where the first marker starts that shows at the start of a beat, from the beat `from` on.
pub fn find(line: &[bool], line_bits: usize, from: usize) -> Option<usize> {
    let windows = windows(line_bits);
    (from..line.len() / line_bits).find_map(|beat| {
        let window = number_of(&line[beat * line_bits..][..WINDOW]) as usize;
        Some(beat * line_bits - 1 - windows.iter().position(|&own| own == window)?)
    })
}

impl Finder {
    pub const LATENCY: usize = 5;

    pub fn new(line_bits: usize) -> Self {
        let slot_bits = (line_bits * 3 / 2).next_power_of_two().ilog2() as usize;
        let lows =
            (0..=WINDOW - BUCKET_BITS).flat_map(|a| (0..=WINDOW - slot_bits).map(move |b| (a, b)));
        let finders = lows.map(|(bucket_low, slot_low)| Self {
            line_bits,
            window: WINDOW,
            bucket_low,
            bucket_bits: BUCKET_BITS,
            slot_low,
            slot_bits,
            tables: Vec::new(),
        });
        (finders.into_iter().find_map(Self::with_tables))
            .expect("each of the four widths has such a hash")
    }

    /// The fullest bucket comes first, and each takes the first displacement that finds its slots free.
    fn with_tables(mut self) -> Option<Self> {
        let (windows, slot_count) = (windows(self.line_bits), 1 << self.slot_bits);
        let mut buckets = Vec::from_iter((0..1 << BUCKET_BITS).map(|number| (number, Vec::new())));
        for (distance, window) in windows.iter().enumerate() {
            let slot = (window >> self.slot_low) % slot_count;
            buckets[(window >> self.bucket_low) % (1 << BUCKET_BITS)]
                .1
                .push((slot, distance));
        }
        buckets.sort_by_key(|own| std::cmp::Reverse(own.1.len()));
        let (mut displacements, mut slots) = (vec![0; buckets.len()], vec![None; slot_count]);
        for (number, members) in buckets {
            let is_free = |by: &usize| members.iter().all(|own| slots[own.0 ^ by].is_none());
            displacements[number] = (0..slot_count).find(is_free)?;
            for (slot, distance) in members {
                if slots[slot ^ displacements[number]]
                    .replace(distance)
                    .is_some()
                {
                    return None;
                }
            }
        }
        // A free slot has a window that hashes elsewhere, and so never matches there.
        let entry = |distance: Option<usize>| {
            distance.map_or(windows[0], |own| own << WINDOW | windows[own])
        };
        let tables = [
            Table {
                name: "alignment_buckets",
                about: "For each hash bucket: the value that is XORed onto a window's slot number.",
                index_bits: BUCKET_BITS,
                word_bits: self.slot_bits,
                words: displacements,
            },
            Table {
                name: "alignment_slots",
                about: "For each hash slot: the offset into the marker minus 1, then (low bits) the marker's bits there.",
                index_bits: self.slot_bits,
                word_bits: crate::bits_for(self.line_bits - 1) + WINDOW,
                words: slots.into_iter().map(entry).collect(),
            },
        ];
        self.tables = tables.map(Arc::new).into();
        Some(self)
    }
}

#[derive(Debug)]
pub struct Table {
    name: &'static str,
    about: &'static str,
    index_bits: usize,
    word_bits: usize,
    words: Vec<usize>,
}

#[derive(Template)]
#[template(path = "link/ethernet/table.v")]
struct Text<'a> {
    style: Style<'a>,
    table: &'a Table,
}

impl Table {
    fn literal(&self, word: &usize) -> String {
        hex(self.word_bits, *word)
    }
}

impl Module for Table {
    fn name(&self) -> &str {
        self.name
    }

    fn clocking(&self) -> Clocking {
        Clocking::Clock
    }

    fn parameters(&self) -> Vec<Parameter> {
        Vec::new()
    }

    fn parts(&self) -> Vec<Used> {
        Vec::new()
    }

    fn text(&self, style: Style<'_>, _: &Connected) -> String {
        render(&Text { style, table: self })
    }

    fn is_fixed(&self) -> bool {
        true
    }
}
