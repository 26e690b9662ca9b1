//! Errors as a list beside the buffer, which then keeps only a flag for each beat.

use super::buffer::Read;
use super::{Address, Beats, Corrections, Hold, Queue, Store};
use crate::emit::counted;
use crate::graph::{Graph, ProbeId, Row, Signal, leaf, pins};
use crate::{Spec, bits_for};

/// Clocks from a beat's last error to the one in which it may come from the buffer.
const LEAD: usize = 6;
const LATENCY: usize = 2;
/// Beats that have left the buffer's RAM, and may still lack their errors.
const IN_REGISTERS: usize = 4;

leaf! {
    List("error_list", Template = "stream/error_list/list.v", Reset)
    with { symbol_bits: usize, lanes: usize, entries: usize, queued_beats: usize }
    uses |_| [Queue {}, Address {}, Store {}]
}
leaf! {
    Errors("errors", Template = "stream/error_list/errors.v", Reset) {
        symbol_bits: usize,
        lanes: usize,
        ways: usize,
        entries: usize,
        queued_beats: usize,
        width: usize,
    }
    uses |p| [List {
        symbol_bits: p.symbol_bits,
        lanes: p.lanes,
        entries: p.entries,
        queued_beats: p.queued_beats,
    }]
}

/// The errors of the stored beats, in their order. Words take turns in the parts of each wire.
#[derive(Debug, Clone)]
pub struct ErrorList {
    /// A clock before the others.
    pub valid_next: Signal,
    pub values: Signal,
    pub lanes: Signal,
    /// No other error of that beat follows.
    pub ends_beat: Signal,
    /// On the errors of each beat, once they have been put together.
    pub probe: ProbeId,
    valid: Signal,
    errors: Signal,
}

impl ErrorList {
    /// A word's last error comes in `clock` at the latest.
    pub fn wires(top: &mut Graph, spec: &Spec, beats: &Beats, ways: usize, clock: usize) -> Self {
        let wire = |name: &str, bits| Signal::wire(format!("listed_{name}"), ways * bits, clock);
        let valid = Signal::strobe("patch_valid", clock + LEAD + LATENCY);
        let errors = Signal::wire("patch_errors", beats.data.bits, valid.clock);
        let probe = top.watch(
            "forney",
            &valid,
            beats.stored.beats,
            &[(&errors, spec.element_bits())],
        );
        Self {
            valid_next: wire("next", 1),
            values: wire("values", spec.element_bits()),
            lanes: wire("lanes", bits_for(spec.lanes - 1)),
            ends_beat: wire("ends_beat", 1),
            probe: top.stalls(probe, &Signal::wire("list.giving_q", 1, 0)),
            valid,
            errors,
        }
    }

    /// Holds each verdict back until the word's errors are listed. The buffer takes `reading` clocks
    /// from there to its first beat.
    pub(super) fn release(
        &self,
        top: &mut Graph,
        found: &Corrections,
        reading: usize,
    ) -> Corrections {
        let clock = self.values.clock + LEAD - reading;
        let late = Corrections {
            failed: Signal::wire("release_failed", 1, clock),
            count: Signal::wire("release_count", found.count.bits, clock),
            verdict_next: Signal::strobe("release_next", clock - 1),
            ..found.clone()
        };
        let hold = Hold {
            width: 1 + found.count.bits,
            clocks: clock - 1 - found.verdict_valid.clock,
            stay: 2,
            period: found.period,
        };
        top.instance("hold_verdict", hold)
            .reads(pins![
                start = found.verdict_valid,
                early = Signal::concat([&found.failed, &found.count])
            ])
            .drives(pins![
                done = late.verdict_next,
                late = Signal::concat([&late.failed, &late.count])
            ]);
        Corrections {
            verdict_valid: top.aligned("release_valid", &late.verdict_next, clock),
            ..late
        }
    }

    /// Gives the `flagged` beats their errors. They come from a buffer of `depth` beats.
    pub(super) fn wire(
        &self,
        top: &mut Graph,
        spec: &Spec,
        beats: &Beats,
        (flagged, depth): (&Read, usize),
    ) -> Read {
        let (ways, t, stored) = (self.valid_next.bits, spec.degree(), beats.stored.beats);
        let entries = (depth + IN_REGISTERS).div_ceil(stored).div_ceil(ways) * t;
        // All of one word's, and one more so that the next can begin before they have left.
        let queued_beats = t.min(stored) + 1;
        let out = Read {
            valid: self.valid.clone(),
            errors: self.errors.clone(),
            last_clock: flagged.last_clock + LATENCY,
            ..Read::wires(
                "patch",
                flagged.beat.bits,
                0,
                flagged.count.bits,
                self.valid.clock,
            )
        };
        let passing = |read: &Read| Signal::concat([&read.failed, &read.count, &read.beat]);
        let errors = Errors {
            symbol_bits: spec.element_bits(),
            lanes: spec.lanes,
            ways,
            entries,
            queued_beats,
            width: passing(flagged).bits,
        };
        let path = |ram: &str| match ways {
            1 => format!("g_way[0].list.{ram}"),
            _ => format!("g_way[0..{}].list.{ram}", ways - 1),
        };
        top.instance("list", errors)
            .shown(Row::Stream, counted(ways * entries, "error"))
            .stores(
                &path("list_store.ram"),
                entries,
                (self.values.bits + self.lanes.bits) / ways + 1,
            )
            .stores(&path("beat_store.ram"), queued_beats, self.errors.bits)
            .reads(pins![
                valid_next = self.valid_next,
                values = self.values,
                lanes = self.lanes,
                ends_beat = self.ends_beat,
                in_valid = flagged.valid,
                in_last = flagged.last,
                has_errors = flagged.errors,
                in_beat = passing(flagged),
                ready_next = out.ready_next,
            ])
            .drives(pins![
                in_ready_next = flagged.ready_next,
                out_valid = out.valid,
                out_last = out.last,
                out_beat = passing(&out),
                out_errors = out.errors,
            ]);
        out
    }
}
