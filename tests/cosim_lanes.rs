//! Wide cores under Verilator.

use fastrand::Rng;

use crate::cosim::{cores, passes};

cores! {
    dvb_2: "--preset dvb --lanes 2",
    dvb_7: "--preset dvb --lanes 7",
    #[ignore = "a sweep"] sweep_dvb_8: "--preset dvb --lanes 8",
    #[ignore = "a sweep"] sweep_kr4_16: "--preset kr4 --lanes 16",
    paired_arrays: "--n 63 --k 51 --lanes 13 --output message --algorithm ribm",
    paired_arrays_of_two_beats: "--n 24 --k 18 --lanes 14 --reset async-low --algorithm ribm",
    inverters_in_logic_m8: "--n 40 --k 34 --m 8 --lanes 9 --algorithm ribm",
    inverters_in_logic_m10: "--n 40 --k 34 --m 10 --lanes 7 --algorithm ribm",
    memory_18_16: "--n 18 --k 16 --m 8 --lanes 18",
    memory_36_32: "--n 36 --k 32 --m 8 --lanes 36",
    #[ignore = "a sweep"] sweep_memory_40_32: "--n 40 --k 32 --m 8 --lanes 40",
    #[ignore = "a sweep"] sweep_kr4_16_ribm: "--preset kr4 --lanes 16 --algorithm ribm",
    #[ignore = "a sweep"] sweep_kr4_8: "--preset kr4 --lanes 8",
    #[ignore = "a sweep"] sweep_kr4_33: "--preset kr4 --lanes 33",
    #[ignore = "a sweep"] sweep_kp4_16: "--preset kp4 --lanes 16",
    #[ignore = "a sweep"] sweep_kp4_32: "--preset kp4 --lanes 32",
    #[ignore = "a sweep"] sweep_kp4_34: "--preset kp4 --lanes 34",
    #[ignore = "a sweep"] sweep_kp4_68: "--preset kp4 --lanes 68",
    #[ignore = "a sweep"] sweep_255_223_16: "--n 255 --k 223 --lanes 16",
}

/// A small code with any lanes and options.
pub fn random_flags(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let m = rng.u32(3..=6);
    let order = (1 << m) - 1;
    let n = rng.u32(2..=order.min(40));
    let k = n - rng.u32(1..n.min(12));
    let (few, any) = (rng.u32(1..=n.min(5)), rng.u32(1..=n));
    let lanes = [few, few, any, any, n][rng.usize(..5)];
    let coprime =
        |step: &u32| (2..=*step).all(|f| !step.is_multiple_of(f) || !order.is_multiple_of(f));
    let step = (rng.u32(1..order)..).find(coprime).unwrap();
    let mut flags = format!(
        "--n {n} --k {k} --m {m} --lanes {lanes} --root-step {step} --first-root {}",
        rng.u32(..order)
    );
    let fold = format!(" --fold {}", rng.u32(1..=6));
    for option in [
        &fold,
        " --output message",
        " --on-failure passthrough",
        " --reset async-low",
    ] {
        if rng.u8(..3) == 0 {
            flags += option;
        }
    }
    flags
}

#[test]
fn random_small_codes() {
    for seed in 0..6 {
        passes(&random_flags(seed));
    }
}

#[test]
#[ignore = "a sweep"]
fn sweep_random_small_codes() {
    let flags = (6..300).map(random_flags);
    let failed: Vec<_> = flags
        .filter(|flags| std::panic::catch_unwind(|| passes(flags)).is_err())
        .collect();
    assert!(failed.is_empty(), "{failed:#?}");
}
