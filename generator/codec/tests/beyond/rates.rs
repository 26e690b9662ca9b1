//! Failure rates on random errors. `docs/joint.md` holds what the sweep prints.

use fastrand::Rng;
use rsforge_codec::{Extension, Method};

use crate::support::{Link, is_marked};

/// The normal quantiles of two-sided intervals.
const Z_95: f64 = 1.96;
const Z_999: f64 = 3.29;

struct Point {
    link: Link,
    method: Method,
    weight: usize,
    erasures: usize,
}

impl Point {
    /// Of `frames`: those that do not come out as they were sent, and the unmarked among them.
    fn simulate(&self, frames: usize) -> (usize, usize) {
        let (encoder, decode) = (self.link.encoder(), self.link.joint(self.method, 1));
        let (mut random, mut failed, mut unmarked) = (Rng::with_seed(1), 0, 0);
        for _ in 0..frames {
            let trial = self
                .link
                .send(&encoder, self.weight, self.erasures, &mut random);
            let (frame, decoded) = decode(&trial);
            failed += usize::from(frame != trial.sent);
            unmarked += usize::from(frame != trial.sent && !is_marked(&decoded));
        }
        (failed, unmarked)
    }

    fn predicted(&self) -> f64 {
        let Link {
            q, params, rows, ..
        } = &self.link;
        (self.method).failure(
            *q as f64,
            params.n,
            params.k,
            *rows,
            self.erasures,
            self.weight,
        )
    }

    fn name(&self) -> String {
        let Link {
            q, params, rows, ..
        } = &self.link;
        let (n, k, method, weight, erasures) =
            (params.n, params.k, self.method, self.weight, self.erasures);
        format!("({n},{k}) over GF({q}), L = {rows}, {method:?}, {weight} bad, {erasures} erased")
    }
}

fn point(q: usize, (n, k): (usize, usize), rows: usize, method: Method, weight: usize) -> Point {
    let mut link = Link::new(q, n, k, rows);
    link.params.extended = (n == q).then_some(Extension::Low);
    Point {
        link,
        method,
        weight,
        erasures: 0,
    }
}

/// Wilson's interval for a rate.
fn interval(failed: usize, frames: usize, z: f64) -> std::ops::RangeInclusive<f64> {
    let (failed, frames, square) = (failed as f64, frames as f64, z * z);
    let spread = z * (failed * (frames - failed) / frames + square / 4.0).sqrt();
    let end = |sign: f64| (failed + square / 2.0 + sign * spread) / (frames + square);
    if failed == 0.0 {
        0.0..=end(1.0)
    } else {
        end(-1.0)..=end(1.0)
    }
}

/// Rates that were measured apart from this code, by plain linear algebra, and frames to try.
fn references() -> [(Point, f64, usize); 8] {
    [
        (
            point(256, (204, 188), 3, Method::MultiSequence, 12),
            0.004,
            10_000,
        ),
        (point(16, (15, 9), 2, Method::MultiSequence, 4), 0.063, 4000),
        (point(16, (15, 9), 4, Method::Gauss, 4), 0.066, 4000),
        (point(16, (15, 9), 4, Method::Gauss, 3), 0.0038, 20_000),
        (point(32, (31, 6), 1, Method::Power(2), 15), 0.035, 4000),
        (point(32, (31, 4), 1, Method::Power(3), 18), 0.031, 4000),
        (point(64, (63, 12), 1, Method::Power(2), 30), 0.0, 600),
        (point(17, (16, 4), 1, Method::Power(2), 7), 0.05, 2000),
    ]
}

fn further_points() -> [Point; 6] {
    let erased = |erasures, point| Point { erasures, ..point };
    [
        point(16, (16, 8), 4, Method::Gauss, 4),
        point(8, (7, 2), 3, Method::Gauss, 2),
        erased(2, point(16, (15, 9), 3, Method::Gauss, 3)),
        point(16, (15, 5), 2, Method::MultiSequence, 6),
        erased(2, point(16, (15, 7), 2, Method::MultiSequence, 4)),
        erased(3, point(32, (31, 6), 1, Method::Power(2), 13)),
    ]
}

#[test]
fn each_reference_rate_is_within_the_999_permille_interval() {
    for (point, reference, frames) in references() {
        let interval = interval(point.simulate(frames).0, frames, Z_999);
        assert!(
            interval.contains(&reference),
            "{}: {interval:?}",
            point.name()
        );
    }
}

/// The formula is exact for `gauss`. For the others it may be high, by a quarter at most.
fn check_formula(point: &Point, failed: usize, frames: usize) {
    let (low, high) = interval(failed, frames, Z_999).into_inner();
    let slack = if point.method == Method::Gauss {
        1.0
    } else {
        1.25
    };
    let predicted = point.predicted();
    assert!(
        (low..=high * slack).contains(&predicted),
        "{}: {predicted} against {low} to {high}",
        point.name()
    );
}

#[test]
fn the_formula_predicts_the_failures() {
    let points = references().map(|(point, ..)| point).into_iter().skip(1);
    for point in points.chain(further_points()) {
        check_formula(&point, point.simulate(5000).0, 5000);
    }
}

#[test]
#[ignore = "takes a minute"]
fn sweep_failure_rates() {
    const FRAMES: usize = 200_000;
    for point in references()
        .map(|(point, ..)| point)
        .into_iter()
        .chain(further_points())
    {
        let (failed, unmarked) = point.simulate(FRAMES);
        let (low, high) = interval(failed, FRAMES, Z_95).into_inner();
        println!(
            "{}: {failed} of {FRAMES} failed, {unmarked} unmarked; 95%: {low:.2e} to {high:.2e}; formula {:.2e}",
            point.name(),
            point.predicted(),
        );
        check_formula(&point, failed, FRAMES);
    }
}

/// Here another codeword is often as near, and a random system would be singular far more rarely.
#[test]
fn the_estimate_holds_for_high_powers_of_a_tiny_message() {
    for (k, order, weight, frames) in [(1, 7, 10, 8000), (1, 14, 12, 500), (2, 4, 8, 60_000)] {
        let point = point(16, (15, k), 1, Method::Power(order), weight);
        let ratio = point.simulate(frames).0 as f64 / frames as f64 / point.predicted();
        assert!((0.4..2.5).contains(&ratio), "{}: {ratio}", point.name());
    }
}
