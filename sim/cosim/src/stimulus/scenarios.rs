//! What each scenario sends.

use rsforge_rtl::Spec;

use super::{Make, Pace, Stimulus};
use crate::layout::Side::{self, Decoder, Encoder};
use crate::script::{Fill, Frame};

/// The plainest come first, so that a mismatch is reported in the simplest setting that shows it.
pub(super) fn list(spec: &Spec, power_ups: usize) -> Vec<(&'static str, Side, Make)> {
    let both = |name, make: Make| [(name, Encoder, make), (name, Decoder, make)];
    let mut all = Vec::from(both("isolated frames", isolated));
    all.extend(both("back to back", back_to_back));
    all.push(("error weights", Decoder, weights));
    all.push(("error positions", Decoder, positions));
    all.push(("crafted syndromes", Decoder, crafted));
    if spec.joint().is_some() {
        all.push(("near the radius", Decoder, near_radius));
    }
    if spec.erasures() {
        all.push(("erasures", Decoder, erasures));
    }
    if spec.variable_length() || spec.variable_parity() {
        all.extend(both("variable frames", variable));
    }
    all.extend(both("plain data", plain));
    all.extend(both("random stalls", stalls));
    let is_stream = !spec.is_word();
    if is_stream {
        all.extend(both("full buffers", full_buffers));
        all.extend(both("framing", framing));
    }
    all.extend(both("resets", resets));
    all.extend(both("mixture", |s| mixture(s, 2 * s.afford(1, 150))));
    all.extend(both("power-up from zeros", |s| power_up(s, Fill::Zeros)));
    all.extend(both("power-up from ones", |s| power_up(s, Fill::Ones)));
    for _ in 1..power_ups {
        all.extend(both("power-up", |s| power_up(s, Fill::Random)));
    }
    all.extend(both("long resets", long_resets));
    if is_stream && !spec.variable_length() {
        all.extend(both("tlast tied low", tlast_tied_low));
    }
    if spec.variable_length() || spec.variable_parity() {
        all.push(("variable timing", Decoder, variable_timing));
        all.extend(both("frame endings", endings));
    }
    if is_stream && spec.lanes() > 1 && spec.joint().is_none() {
        all.push(("crowded beats", Decoder, crowded_beats));
    }
    if spec.variable_length() && spec.options().min_length < Some(spec.code().n() as u32) {
        all.push(("short frames", Decoder, short_frames));
    }
    all
}

fn isolated(s: &mut Stimulus) {
    let t = s.t();
    for weight in [t, 0, 1, t + 1].into_iter().take(s.afford(2, 4)) {
        let frame = if s.side == Decoder {
            s.of_weight(weight)
        } else {
            s.frame()
        };
        s.send_timed(vec![frame]);
    }
}

/// Long enough that a buffer which is too small, or a solver that lags, must hold up the input.
fn back_to_back(s: &mut Stimulus) {
    let frames = s.timed_frames(s.afford(1, 300).max(2 * s.shape.frames_in_flight()));
    s.send_timed(frames);
}

fn weights(s: &mut Stimulus) {
    let (n, r, t) = (s.n(), s.code.parity(), s.t());
    let dense = if s.afford(1, r + 4) > t + 3 {
        r + 3
    } else {
        t + 3
    };
    let mut weights: Vec<usize> = (0..=dense)
        .chain([r, r + 1, n / 2, n])
        .filter(|&w| w <= n)
        .collect();
    weights.sort_unstable();
    weights.dedup();
    for _ in 0..s.afford(weights.len(), 10) {
        let frames = weights.iter().map(|&weight| s.of_weight(weight)).collect();
        s.send(frames, Pace::Free);
        s.rng.shuffle(&mut weights);
    }
}

fn positions(s: &mut Stimulus) {
    let t = s.t();
    let mut frames = s.errors_everywhere(2 * s.afford(1, 300));
    for weight in [t, 1, t + 1, 2].into_iter().cycle().take(s.afford(6, 12)) {
        frames.extend(s.placed_errors(weight));
    }
    s.send(frames, Pace::Free);
}

/// The worst for a decoder that takes its errors one at a time, and must still keep line rate.
fn crowded_beats(s: &mut Stimulus) {
    let (t, mut frames) = (s.t(), Vec::new());
    for singles in [0, 1, 2, t / 2, t.saturating_sub(1)]
        .into_iter()
        .take(s.afford(6, 5))
    {
        let ends = [
            (t, false),
            (singles, true),
            (0, false),
            (0, true),
            (singles, false),
            (t, true),
        ];
        frames.extend(ends.map(|(singles, at_start)| s.crowded(singles, at_start)));
    }
    s.send_timed(frames);
}

fn crafted(s: &mut Stimulus) {
    let rounds = s.afford(2, 40);
    let frames = (0..rounds)
        .flat_map(|round| s.crafted_frames(round))
        .collect();
    s.send(frames, Pace::Free);
}

/// A joint decoder fails most often at its radius, and on errors that depend on one another.
fn near_radius(s: &mut Stimulus) {
    let (radius, t) = (s.t(), s.shape.spec.t());
    let weights = [radius, radius, radius - 1, radius + 1, radius.min(t), 2].map(|w| w.min(s.n()));
    for round in 0..s.afford(2, 60).max(3) {
        s.proportional = round % 4 == 2;
        let frames = weights.map(|weight| s.of_weight(weight));
        s.send(frames.into(), Pace::Free);
    }
}

fn erasures(s: &mut Stimulus) {
    let (bound, n) = (s.bound(), s.n());
    let mut counts = s.choose(1..bound + 1, s.afford(3, bound));
    counts.extend([bound, bound + 1, (2 * bound + 1).min(n), n]);
    for _ in 0..s.afford(5 * counts.len(), 6) {
        let frames = counts
            .iter()
            .flat_map(|&count| s.with_erasures(count))
            .collect();
        s.send(frames, Pace::Free);
    }
}

fn variable(s: &mut Stimulus) {
    for round in 0..s.afford(16, 12).max(2) {
        let mut frames = s.frames(8);
        if s.side == Decoder {
            frames.extend((0..3).filter_map(|_| s.root_in_padding()));
        }
        frames.extend(s.malformed_frames());
        let pace = if round == 0 {
            Pace::Free
        } else {
            Pace::any(&mut s.rng, s.shape.period())
        };
        s.send(frames, pace);
    }
}

fn variable_timing(s: &mut Stimulus) {
    let mut frames = s.timed_frames(1);
    frames.extend(s.frames(s.afford(2, 40).max(3)));
    s.send_timed(frames);
}

/// The most frames are inside if the shortest follow the longest, and more if the output stalls.
fn short_frames(s: &mut Stimulus) {
    let least = s.shape.spec.least_beats();
    let count = 2 * s.shape.transit().div_ceil(least) + 4;
    for pace in [
        None,
        Some(Pace::Shut(2 * s.shape.transit())),
        Some(Pace::Runs(2 * least)),
    ] {
        let mut frames = Vec::new();
        for count in [count, 1, count / 4] {
            frames.extend(s.timed_frames(1));
            frames.extend((0..count).map(|_| s.no_longer_than(least * s.shape.lanes)));
        }
        match pace {
            Some(pace) => s.send(frames, pace),
            None => s.send_timed(frames),
        }
    }
}

fn endings(s: &mut Stimulus) {
    for _ in 0..s.afford(8, 12) {
        let frames = s.odd_endings();
        let pace = Pace::any(&mut s.rng, s.shape.period());
        s.send(frames, pace);
    }
}

fn tlast_tied_low(s: &mut Stimulus) {
    let count = s.afford(4, 40).max(2);
    let frames = (0..count).map(|_| s.without_tlast()).collect();
    s.send_timed(frames);
}

fn plain(s: &mut Stimulus) {
    let frames = s.plain_frames();
    s.send(frames, Pace::Free);
}

fn stalls(s: &mut Stimulus) {
    let random = |source, sink| Pace::Random { source, sink };
    let paces = [
        random(70, 60),
        Pace::AwaitingValid,
        Pace::Runs(2 * s.shape.period()),
        random(100, 50),
        random(50, 100),
        random(95, 95),
        Pace::Runs(9),
        random(100, 15),
        random(15, 100),
    ];
    let count = s
        .afford(8, 60)
        .max(s.shape.frames_in_flight().min(s.afford(1, 60)));
    for pace in paces.into_iter().take(s.afford(1, paces.len()).max(2)) {
        let frames = s.frames(count);
        s.send(frames, pace);
    }
}

fn full_buffers(s: &mut Stimulus) {
    // A buffer may be rounded up to a power of two, and the registers around it hold beats too.
    let mut held = 2 * s.shape.frames_in_flight() + 16 / s.shape.beats_out();
    if s.side == Decoder && s.shape.spec.interleave() > 1 {
        held += 2 + 20 / s.shape.beats_out();
    }
    for extra in 0..s.afford(held, 4) {
        let frames = s.frames(held + 1 + extra * held);
        s.send(
            frames,
            Pace::Shut((held + 1) * s.shape.period() + 16 + extra),
        );
    }
}

fn framing(s: &mut Stimulus) {
    for round in 0..s.afford(8, 12) {
        let mut frames = s.slipped_frames();
        let beats = s.shape.beats_in();
        if beats > 1 {
            // Several in a row, and around the border of message and parity.
            let border = s.code.k() / s.shape.lanes + round % 3;
            for length in [1, s.rng.usize(1..beats), border.clamp(1, beats - 1)] {
                frames.push(s.cut_short(length));
            }
        }
        frames.extend([s.without_tlast(), s.without_tlast()]);
        // Every other round ends on a short frame, which must come out with no further input.
        if beats > 1 && round % 2 == 0 {
            frames.push(s.cut_short(1 + round % (beats - 1)));
        }
        let pace = if round == 0 {
            Pace::Free
        } else {
            Pace::any(&mut s.rng, s.shape.period())
        };
        s.send(frames, pace);
    }
}

fn resets(s: &mut Stimulus) {
    let (beats, transit) = (s.shape.beats_in(), s.shape.transit());
    let latency = transit - s.shape.period() - 16;
    let many = s.shape.frames_in_flight() + 1;
    // The first clock after a reset takes no beat.
    let mut moments = vec![
        (1, Pace::Free, 1 + beats.div_ceil(2)),
        (1, Pace::Free, 1 + (beats + latency) / 2),
        (
            many,
            Pace::Free,
            1 + latency + s.shape.beats_out().div_ceil(2),
        ),
        (many, Pace::Shut(transit), transit),
    ];
    // Every clock of a frame's way if the budget allows. Otherwise first those at which it passes
    // from one block to the next.
    let mut clocks = s.choose(0..transit, transit);
    let borders = [
        0,
        beats + 2,
        latency.saturating_sub(4),
        latency + s.shape.beats_out(),
    ];
    let (near, far) = clocks.split_at_mut(transit / 2);
    near.sort_by_key(|&clock| {
        borders
            .map(|border| clock.abs_diff(border))
            .into_iter()
            .min()
    });
    let clocks = near.iter().zip(far).flat_map(|(near, far)| [*near, *far]);
    for clock in clocks.take((8 * super::BUDGET / (transit.max(super::cost(s.shape)) * 3)).min(200))
    {
        let pace = if s.rng.bool() {
            Pace::Free
        } else {
            Pace::any(&mut s.rng, 8)
        };
        moments.push((if s.rng.bool() { 1 } else { many }, pace, clock));
    }
    for (count, pace, clock) in moments {
        let mut frames = s.frames(count);
        if beats > 1 && s.rng.u8(..6) == 0 && clock > beats {
            let length = s.rng.usize(1..beats);
            frames[0] = s.cut_short(length);
        }
        s.interrupt(frames, pace, clock);
        after_reset(s);
        s.interrupt(Vec::new(), Pace::Free, 0);
    }
}

fn long_resets(s: &mut Stimulus) {
    for clocks in [40, 1, 2].into_iter().take(s.afford(8, 3)) {
        let frames = s.frames(2);
        let moment = s.rng.usize(..s.shape.transit());
        s.interrupt(frames, Pace::Free, moment);
        s.hold_reset(clocks);
        after_reset(s);
    }
}

/// What a reset leaves behind shows as a frame from nowhere, or as damage to the next ones.
fn after_reset(s: &mut Stimulus) {
    if s.rng.u8(..4) == 0 {
        s.idle();
    }
    let count = if s.shape.period() < 64 {
        s.shape.frames_in_flight().min(8)
    } else {
        1
    };
    let frames = s.timed_frames(count);
    s.send_timed(frames);
}

fn power_up(s: &mut Stimulus, fill: Fill) {
    s.fill = fill;
    after_reset(s);
}

/// `count` frames of every kind, under changing paces.
pub(super) fn mixture(s: &mut Stimulus, count: usize) {
    let frames: Vec<Frame> = (0..count).map(|_| any_frame(s)).collect();
    for frames in frames.chunks(4 * s.shape.frames_in_flight()) {
        let pace = Pace::any(&mut s.rng, s.shape.period());
        s.send(frames.to_vec(), pace);
    }
}

fn any_frame(s: &mut Stimulus) -> Frame {
    let beats = s.shape.beats_in();
    let number = s.rng.usize(..1 << 16);
    let mut kinds = match s.rng.u8(..16) {
        0 if beats > 1 => return s.cut_short(1 + number % (beats - 1)),
        1 | 2 if !s.shape.spec.is_word() => return s.without_tlast(),
        3 | 4 if s.side == Decoder => s.crafted_frames(number),
        5 if s.side == Decoder => s.placed_errors(1 + number % (s.t() + 1)),
        _ => return s.frame(),
    };
    kinds.swap_remove(s.rng.usize(..kinds.len()))
}
