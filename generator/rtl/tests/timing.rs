//! The timing that plans promise. Co-simulation holds the Verilog to the same figures.

use rsforge_rtl::{Builder, Fold, Interface, Manifest, Options, Plan, Spec};

fn plan(change: impl FnOnce(&mut Options)) -> Plan {
    let mut options = Options::default();
    change(&mut options);
    Plan::new(&Spec::new(options).unwrap(), None).unwrap()
}

fn preset(name: &str, lanes: u32, fold: Fold) -> Manifest {
    let request = |o: &mut Options| {
        (o.preset, o.lanes, o.fold) = (Some(name.into()), Some(lanes), Some(fold))
    };
    plan(request).manifest()
}

#[test]
fn automatic_and_full_arrays_keep_line_rate_for_any_code_and_lanes() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..150 {
        let n = rng.u32(2..32);
        let (k, lanes) = (rng.u32(1..n), rng.u32(1..=n).min(rng.u32(1..=n)));
        for fold in [Fold::Auto, Fold::Cells(1)] {
            let plan =
                plan(|o| (o.n, o.k, o.lanes, o.fold) = (Some(n), Some(k), Some(lanes), Some(fold)));
            let cycles = plan.manifest().cycles_per_frame;
            assert_eq!(
                cycles,
                n.div_ceil(lanes) as usize,
                "{}",
                plan.spec().flags()
            );
        }
    }
}

#[test]
fn one_element_fewer_than_the_automatic_array_misses_line_rate_and_says_so() {
    let automatic = preset("dvb", 1, Fold::Auto);
    assert_eq!(automatic.architecture["elements_per_array"], 2);
    let smaller = plan(|o| (o.preset, o.fold) = (Some("dvb".into()), Some(Fold::Cells(24))));
    assert_eq!(smaller.manifest().architecture["elements_per_array"], 1);
    assert_eq!(smaller.manifest().cycles_per_frame, 16 * 24);
    assert!(smaller.notes()[0].contains("does not keep line rate"));
}

#[test]
fn a_fold_that_gives_up_the_closed_form_says_so() {
    let notes = |fold| {
        plan(|o| (o.n, o.k, o.lanes, o.fold) = (Some(18), Some(16), Some(18), Some(fold))).notes()
    };
    assert!(notes(Fold::Auto).is_empty() && notes(Fold::Cells(1)).is_empty());
    assert!(notes(Fold::Cells(2)).concat().contains("closed form"));
}

#[test]
fn the_full_array_gives_a_short_latency() {
    assert!(preset("dvb", 1, Fold::Cells(1)).latency_cycles < 228);
    for (name, n, parity) in [("kr4", 528usize, 14), ("kp4", 544, 30)] {
        for lanes in [1, 2, 8, 16, 33, 34, 68, 136, 256] {
            let latency = preset(name, lanes, Fold::Cells(1)).latency_cycles;
            assert!(
                latency <= n.div_ceil(lanes as usize) + parity + 16,
                "{name}, {lanes} lanes: {latency}"
            );
        }
    }
}

#[test]
fn a_fold_of_one_has_the_latencies_that_the_manual_gives() {
    assert!(preset("kp4", 16, Fold::Cells(1)).latency_cycles <= 74);
    let memory = Builder::new().n(18).k(16).m(8).lanes(18);
    assert!(latency(&memory.fold(Fold::Cells(1))) <= 4);
}

fn latency(request: &Builder) -> usize {
    request.plan("c").unwrap().outline().latency_cycles
}

#[test]
fn no_other_fold_has_less_latency_than_a_fold_of_one() {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut slower = Vec::new();
    for _ in 0..60 {
        let n = rng.u32(3..64);
        let (k, depth) = (n - rng.u32(1..n.min(9)), [1, 1, 1, 2, 3][rng.usize(..5)]);
        let lanes = [1, rng.u32(1..=n), depth, n, n * depth][rng.usize(..5)];
        let request = Builder::new().n(n).k(k).lanes(lanes).interleave(depth);
        let request = request.erasures(rng.u8(..5) == 0);
        let with = |fold| latency(&request.clone().fold(fold));
        let others = [2, 3, 5].map(Fold::Cells).into_iter().chain([Fold::Auto]);
        let (own, least) = (with(Fold::Cells(1)), others.map(with).min().unwrap());
        if own > least {
            let flags = request.plan("c").unwrap().spec().flags();
            slower.push(format!("{flags}: {own}, and not {least}"));
        }
    }
    assert!(slower.is_empty(), "{slower:#?}");
}

#[test]
fn each_stage_of_a_word_core_gets_an_even_share_of_the_logic() {
    for (n, k, most_stages) in [(18, 16, 3), (36, 32, 6), (40, 32, 12)] {
        let word = Builder::new().n(n).k(k).m(8).interface(Interface::Word);
        let levels = |stages| {
            let manifest = word.clone().stages(stages).plan("c").unwrap().outline();
            assert_eq!(manifest.latency_cycles, stages as usize);
            let levels = manifest.architecture["stage_levels"].clone();
            serde_json::from_value::<Vec<u32>>(levels).unwrap()
        };
        let whole = levels(0)[0];
        for stages in 1..=most_stages {
            // A multiplier or a table is not cut.
            let (levels, share) = (levels(stages), whole.div_ceil(stages));
            let is_even = levels.iter().all(|&own| (1..=share + 3).contains(&own));
            assert!(is_even, "({n},{k}) of {whole} levels: {levels:?}");
        }
    }
}

#[test]
fn a_manifest_gives_its_plan_again() {
    let first = plan(|o| (o.preset, o.lanes, o.k) = (Some("ccsds-239".into()), Some(3), Some(245)));
    let json = first
        .files()
        .into_iter()
        .find(|file| file.name.ends_with(".json"))
        .unwrap();
    let manifest = Manifest::parse(&json.text).unwrap();
    let second = Plan::new(&Spec::new(manifest.options).unwrap(), Some(&manifest.name)).unwrap();
    assert_eq!(first.files(), second.files());
}

#[test]
fn interleaved_frames_keep_line_rate_up_to_a_codeword_a_clock_and_say_so_past_that() {
    let interleaved = |n: u32, depth: u32, lanes: u32| {
        let plan = plan(|o| {
            (o.n, o.k, o.interleave, o.lanes) = (Some(n), Some(n - 2), Some(depth), Some(lanes))
        });
        let at_line_rate = plan.manifest().cycles_per_frame as u32 == (n * depth).div_ceil(lanes);
        (at_line_rate, plan.notes().is_empty())
    };
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..60 {
        let n = rng.u32(3..40);
        assert_eq!(
            interleaved(n, rng.u32(2..=16), rng.u32(1..=n)),
            (true, true)
        );
    }
    assert_eq!(interleaved(544, 2, 256), (true, true));
    assert_eq!(interleaved(10, 4, 20), (false, false));
}
