//! Binary BCH codes as cores.

use fastrand::Rng;
use rsforge_codec::unpack;
use rsforge_cosim::Bench;
use rsforge_rtl::{Frame, Spec};

use crate::bch::{NAND, Nand, Sectors};
use crate::cosim_words::{generate, options};
use crate::damage::Specimen;
use crate::features::passes;
use crate::prove::claims;
use crate::prove_faults::refutes;
use crate::support::{Run, Sandbox};
use crate::words::Word;

const TINY: &str = "--family bch --n 15 --k 7";
const MEMORY: &str = "--family bch --k 64 --t 2 --overall-parity --interface word";

/// It keeps line rate, and `cosim` met these `points`.
fn works(flags: &str, points: &[&str]) {
    let (manifest, report) = passes(flags);
    let spec = Spec::new(options(flags)).unwrap();
    if spec.lanes() <= spec.code().n() {
        let beats = spec.frame_symbols().div_ceil(spec.lanes());
        assert_eq!(manifest["cycles_per_frame"], beats, "{flags}");
    }
    for point in points {
        assert!(
            report["decoder"][point].is_u64(),
            "no {point} in {flags}: {report}"
        );
    }
}

#[test]
fn a_paced_core_with_a_folded_array_and_an_overall_parity_bit() {
    let code = "--family bch --k 200 --t 3 --overall-parity --parity-mask invert";
    let points = [
        "corrected_errors_in_an_extension_symbol",
        "roots_in_the_shortened_part",
    ];
    works(
        &format!("{code} --lanes 5 --bit-order msb-first --output message"),
        &points,
    );
}

#[test]
fn a_row_of_arrays_for_frames_of_any_length_and_any_t() {
    let code = "--family bch --k 30 --t 5 --m 6 --first-root 0 --parity-mask erased";
    let frames = "--variable-length --variable-parity --lanes 12 --bit-order msb-first";
    let points = [
        "frames_with_less_parity",
        "parity_counts_out_of_range",
        "shortened_frames",
    ];
    works(
        &format!("{code} {frames} --status bits,errors,framing"),
        &points,
    );
}

#[test]
fn every_word_of_15_7_gives_the_codeword_within_two_bits_or_fails() {
    let core = generate(&format!("{TINY} --lanes 4"));
    let bits = |number: u16| Word::from_iter((0..15).rev().map(|bit| number >> bit & 1));
    let times_g = |quotient: u16| (0..7).fold(0, |sum, i| sum ^ ((quotient >> i & 1) * 0x1d1) << i);
    let codewords = Vec::from_iter((0..128).map(times_g));
    let frames = Vec::from_iter((0..1 << 15).map(|word| Frame::new(bits(word))));
    let bench = Bench::build(&core, &|_| {}).unwrap();
    for (word, decoded) in (0u16..).zip(bench.decode_frames(&frames).unwrap().unwrap()) {
        let near = codewords
            .iter()
            .find(|&&own| (own ^ word).count_ones() <= 2);
        assert_eq!(
            near.map(|&own| bits(own)),
            (!decoded.failed).then_some(decoded.symbols)
        );
    }
}

fn agrees_with_linux(nand: Nand, lanes: usize) {
    let (sectors, core) = (
        Sectors::new(nand, 12),
        generate(&format!("--preset {} --lanes {lanes}", nand.0)),
    );
    let words = |all: &[Vec<u8>], bits| Vec::from_iter(all.iter().map(|own| unpack(own, bits)));
    let bench = Bench::build(&core, &|_| {}).unwrap();
    let encoded = bench
        .encode(&words(&sectors.sent, 8 * nand.3))
        .unwrap()
        .unwrap();
    assert!(
        encoded
            .into_iter()
            .map(|own| own.symbols)
            .eq(words(&sectors.sent, sectors.bits))
    );
    let frames = Vec::from_iter(
        words(&sectors.received, sectors.bits)
            .into_iter()
            .map(Frame::new),
    );
    let decoded = bench.decode_frames(&frames).unwrap().unwrap();
    for (number, theirs) in words(&sectors.decoded, sectors.bits).iter().enumerate() {
        let has_failed = sectors.decoded[number] != sectors.sent[number];
        assert_eq!(decoded[number].failed, has_failed);
        assert!(has_failed || decoded[number].symbols == *theirs);
    }
}

#[test]
fn a_nand_core_encodes_and_corrects_as_linux_does() {
    agrees_with_linux(NAND[1], 8);
}

#[test]
#[ignore = "a sweep"]
fn sweep_the_other_nand_cores_do_so_too() {
    agrees_with_linux(NAND[0], 32);
    agrees_with_linux(NAND[2], 16);
}

/// The generator and the harness share their idea of a lane's place, and this bench does not.
#[test]
fn bytes_go_in_and_come_out_with_their_top_bit_first() {
    let sandbox = Sandbox::with_core("--preset pocsag --lanes 16 --bit-order msb-first");
    sandbox.write("bench.v", include_str!("verilog/pocsag.v"));
    Run::of(&mut sandbox.tool("iverilog -g2005 -s bench -o bench -c c.f bench.v")).succeeds();
    let printed = Run::of(&mut sandbox.tool("vvp -n bench")).succeeds().text();
    assert!(printed.starts_with("7cd215d8"), "{printed}");
}

fn is_proved_whole(flags: &str) {
    let report = Sandbox::new()
        .run(&format!("prove {flags} --json"))
        .succeeds()
        .json();
    assert_eq!(report["correction_proved"], true, "{flags}");
    assert!(claims(&report, "skipped").is_empty(), "{report:#}");
}

#[test]
fn a_word_decoder_for_64_bits_is_proved_whole() {
    is_proved_whole(MEMORY);
}

#[test]
fn a_stream_core_with_a_mask_is_proved_whole() {
    is_proved_whole("--family bch --k 4 --t 3 --parity-mask erased --lanes 2");
}

#[test]
fn broken_cores_fail_cosim_and_prove() {
    let core = Specimen::new("--family bch --k 4 --t 3 --parity-mask erased --lanes 2");
    core.tamper("c_solver", "uncorrectable", "assign uncorrectable = 1'b0;");
    assert!(core.mismatch().to_string().contains("solver"));

    let lax = ("decoder", "= failed;", "= failed && !in_data[5];");
    refutes(
        &format!("{TINY} --overall-parity --parity-mask invert --interface word"),
        &[lax],
        &["decoder is right on"],
    );
    let edits = [
        (
            "gf_digit_step",
            "{so_far, {DIGIT{1'b0}}}",
            "{so_far & ~b, {DIGIT{1'b0}}}",
        ),
        ("encoder", "coded ^ ", "coded | "),
    ];
    refutes(
        &format!("{TINY} --parity-mask erased"),
        &edits,
        &["gf_digit_step", "corrects", "codeword of every message"],
    );
}

fn random_flags(rng: &mut Rng) -> String {
    let (m, t) = (rng.usize(4..=12), rng.usize(1..=7));
    let longest = [12, 60, 400][rng.usize(..3)];
    let k = rng.usize(1..longest);
    let mut flags = format!("--family bch --m {m} --k {k} --t {t}");
    flags += &match rng.u8(..6) {
        0 => format!(" --interface word --stages {}", rng.usize(..4)),
        _ => format!(" --lanes {}", [1, 2, 3, 8, 12, 33, 64][rng.usize(..7)]),
    };
    for choices in [
        "--variable-length;--variable-length --min-length 20",
        "--variable-parity",
        "--overall-parity;--first-root 0",
        "--parity-mask erased;--parity-mask invert",
        "--bit-order msb-first;--byte-align",
        "--interleave 2;--fold 1;--fold 3",
        "--output message;--on-failure passthrough",
        "--status bits,errors;--status framing --sideband 3;--bypass --monitor",
        "--reset async-low",
    ] {
        if rng.u8(..3) == 0 {
            flags += &format!(
                " {}",
                rng.choice(Vec::from_iter(choices.split(';'))).unwrap()
            );
        }
    }
    flags
}

#[test]
#[ignore = "a sweep"]
fn sweep_random_cores_work() {
    let mut rng = Rng::with_seed(1);
    let is_planned = |flags: &String| rsforge_rtl::Builder::from(options(flags)).plan("c").is_ok();
    let all = std::iter::repeat_with(|| random_flags(&mut rng));
    all.filter(is_planned)
        .take(60)
        .for_each(|flags| works(&flags, &[]));
}

#[test]
#[ignore = "a sweep"]
fn sweep_the_presets_and_the_limits_work() {
    works("--preset ccsds-tc --lanes 8", &[]);
    works("--preset pocsag --lanes 32 --fold 1", &[]);
    works(
        "--preset dvb-s2 --variable-length --variable-parity --lanes 16",
        &[],
    );
    works("--preset nand-512-8 --lanes 512", &[]);
    works("--family bch --k 2000 --t 128 --lanes 2", &[]);
}
