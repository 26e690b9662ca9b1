//! The search, with a made-up cost model in place of the tools.

use std::convert::Infallible;

use rsforge_rtl::{Fold, Options};

use super::candidate::Status;
use super::*;

const DEVICE_CELLS: u64 = 4000;

/// RS(60,48) on a device where every core closes 200 MHz, so that a lane carries 1.2 Gbit/s.
fn explored(limit: impl FnOnce(&mut Limits)) -> Exploration {
    let (mut options, mut limits) = (Options::default(), Limits::default());
    (options.n, options.k) = (Some(60), Some(48));
    limit(&mut limits);
    let spec = Spec::new(options).unwrap();
    let mut found = Exploration::plan(&spec, Target::Ice40, &Scope::default(), limits).unwrap();
    let model = |candidate: &&Candidate| {
        let count = |key: &str| candidate.architecture[key].as_u64().unwrap();
        let elements = count("arrays") * count("elements_per_array");
        let cells = 200 * candidate.lanes as u64 + 40 * elements;
        let fits = cells <= DEVICE_CELLS;
        Figures {
            cells,
            clock_mhz: fits.then_some(200.0),
            gbps: fits.then_some(candidate.bits_per_clock * 0.2),
            does_not_fit: (!fits).then(|| "no room".to_owned()),
            ..Figures::default()
        }
    };
    let Ok(()) = found.search(true, |round, _, _| {
        Ok::<_, Infallible>(round.iter().map(model).collect())
    });
    found
}

fn widths(found: &Exploration) -> Vec<usize> {
    let mut widths: Vec<_> = found.measured().map(|c| c.lanes).collect();
    widths.dedup();
    widths
}

#[test]
fn lanes_are_powers_of_two_and_spaced_divisors() {
    let kp4 = [1, 2, 4, 8, 16, 17, 32, 34, 64, 68, 128, 136, 256];
    assert_eq!(choices::lane_counts(544), kp4);
    assert_eq!(choices::lane_counts(7), [1, 2, 4, 7]);
    assert!((3..=256).all(|n| choices::lane_counts(n).last() == Some(&n)));
    assert!((3..=4096).all(|n| choices::lane_counts(n).len() <= 24));
}

#[test]
fn a_rate_is_met_by_the_smallest_core_and_little_else_is_tried() {
    let found = explored(|limits| limits.min_gbps = Some(9.0));
    assert_eq!(found.best().unwrap().label(), "8 lanes, fold auto");
    let tried = widths(&found);
    assert!(!tried.contains(&3) && !tried.contains(&16), "{tried:?}");
}

#[test]
fn a_core_that_yosys_shows_to_be_hopeless_is_not_placed() {
    for found in [
        explored(|limits| limits.min_gbps = Some(3.0)),
        explored(|limits| limits.max_cells = Some(1200)),
    ] {
        let most = found.limits.max_cells.or(found.best().unwrap().cells());
        let dropped = Vec::from_iter(
            found
                .candidates
                .iter()
                .filter(|c| c.status == Status::TooLarge),
        );
        assert!(!dropped.is_empty() && found.to_string().contains("Not placed"));
        assert!(
            dropped
                .iter()
                .all(|c| c.figures.is_none() && c.yosys_cells > most)
        );
    }
}

#[test]
fn if_all_are_too_large_the_smallest_is_placed() {
    let found = explored(|limits| limits.max_cells = Some(10));
    let smallest = found.candidates.iter().filter_map(Candidate::cells).min();
    assert_eq!(
        Vec::from_iter(found.measured().map(Candidate::cells)),
        [smallest]
    );
    assert_eq!(found.nearest()[0].cells(), smallest);
}

#[test]
fn a_rate_out_of_reach_names_the_fastest_core_that_the_device_holds() {
    let found = explored(|limits| limits.min_gbps = Some(1000.0));
    assert!(found.best().is_none());
    assert_eq!(found.nearest()[0].lanes, 10);
    assert!(!widths(&found).contains(&60));
}

#[test]
fn a_latency_limit_brings_in_a_fold_between_one_and_auto() {
    let auto = explored(|_| {}).candidates.swap_remove(0);
    let found = explored(|limits| limits.max_latency = Some(auto.latency_cycles - 1));
    assert_eq!(found.candidates[0].status, Status::TooLate);
    let best = found.best().unwrap();
    assert_eq!(best.lanes, 1);
    assert!(matches!(best.fold, Fold::Cells(fold) if 1 < fold && fold < auto.actual_fold()));
}

#[test]
fn line_rate_is_given_up_only_if_nothing_else_is_small_enough() {
    let roomy = explored(|limits| limits.max_cells = Some(1200));
    assert_eq!(roomy.best().unwrap().label(), "3 lanes, fold auto");
    assert_eq!(widths(&roomy), [1, 2, 3]);
    assert!(roomy.measured().all(|c| c.cycles_per_frame <= 60));
    let tight = explored(|limits| limits.max_cells = Some(300));
    assert!(tight.best().unwrap().cycles_per_frame > 60);
}

#[test]
fn the_chart_escapes_its_texts() {
    let mut found = explored(|_| {});
    (found.device, found.cell) = (Some("<lib> & co".to_owned()), Some("cell".to_owned()));
    let chart = found.chart().unwrap();
    assert!(is_chart(chart.as_bytes()) && chart.contains("lib"));
    assert!(!chart.contains("<lib>") && !chart.contains("& co"));
}
