//! `--link ccsds`

use fastrand::Rng;
use rsforge_cosim::Bench;
use serde_json::Value;

use super::{bits_of_digits, digits, works};
use crate::cosim_words::generate;
use crate::damage::Specimen;
use crate::prove::claims;
use crate::prove_faults::refutes;
use crate::published;
use crate::support::{Run, Sandbox};

const LINK: &str = "--preset ccsds-223 --link ccsds";
const SMALL: &str = "--n 24 --k 16 --m 8 --link ccsds";
const TINY: &str = "--n 6 --k 4 --m 8 --link ccsds --line-bits 5";
const MARKER: [u8; 4] = [0x1a, 0xcf, 0xfc, 0x1d];

fn bits(bytes: &[u8]) -> Vec<bool> {
    let of_byte = |&byte: &u8| (0..8).rev().map(move |bit| byte >> bit & 1 == 1);
    bytes.iter().flat_map(of_byte).collect()
}

fn bytes(bits: &[bool]) -> Vec<u8> {
    let byte = |bits: &[bool]| {
        (0..bits.len())
            .map(|bit| u8::from(bits[bit]) << (7 - bit))
            .sum::<u8>()
    };
    bits.chunks(8).map(byte).collect()
}

/// The standard's x^8 + x^7 + x^5 + x^3 + 1, from all ones.
fn without_randomizer(codeblock: &[u8]) -> Vec<u8> {
    let mut sequence = vec![true; 8];
    for i in 0..8 * codeblock.len() {
        sequence.push(sequence[i] ^ sequence[i + 3] ^ sequence[i + 5] ^ sequence[i + 7]);
    }
    codeblock
        .iter()
        .zip(bytes(&sequence))
        .map(|(own, key)| own ^ key)
        .collect()
}

/// The `frames`, each behind noise of any length, in either polarity, with 3 wrong bits in its marker
/// and a burst of so many wrong bytes.
fn over_the_air<'a>(
    frames: impl Iterator<Item = &'a [u8]>,
    burst: usize,
    rng: &mut Rng,
) -> Vec<bool> {
    let mut line = Vec::new();
    for (number, frame) in frames.enumerate() {
        let (mut frame, start) = (frame.to_vec(), rng.usize(4..=frame.len() - burst));
        frame[start..start + burst]
            .iter_mut()
            .for_each(|byte| *byte ^= rng.u8(1..));
        frame[rng.usize(..4)] ^= 0x49;
        line.extend((0..rng.usize(1..100)).map(|_| rng.bool()));
        line.extend(bits(&frame).iter().map(|bit| bit ^ (number % 2 == 0)));
    }
    line
}

#[test]
fn a_narrow_line_with_an_odd_width() {
    let points = ["slips", "inverted_frames", "markers_with_wrong_bits"];
    let manifest = works(
        &format!("{SMALL} --line-bits 5 --output message --reset async-low"),
        &points,
    );
    assert_eq!(manifest["link"]["keeps_line_rate"], true);
}

#[test]
#[ignore = "a sweep"]
fn sweep_a_wide_line_with_interleaving_and_the_long_randomizer() {
    works(
        &format!("{SMALL} --interleave 3 --line-bits 64 --randomizer long --status bits"),
        &[],
    );
}

#[test]
fn the_randomizers_begin_as_published() {
    for (randomizer, first) in [
        ("short", [0xff, 0x48, 0x0e, 0xc0, 0x9a]),
        ("long", [0x1c, 0x71, 0xb9, 0x1b, 0xa9]),
        ("none", [0; 5]),
    ] {
        let encode = format!("encode {LINK} --randomizer {randomizer} --format bin");
        let line = Sandbox::new().pipe(&encode, [0; 446]).succeeds().stdout;
        assert_eq!((&line[..4], &line[4..9]), (&MARKER[..], &first[..]));
        assert_eq!(line[..259], line[259..], "it starts afresh");
    }
}

#[test]
fn a_file_is_decoded_at_any_offset_and_in_either_polarity() {
    let (sandbox, mut rng) = (Sandbox::new(), Rng::with_seed(1));
    let flags = format!("{LINK} --n 100 --k 68 --interleave 2");
    let data = Vec::from_iter((0..136 * 20).map(|_| rng.u8(..)));
    let sent = sandbox
        .pipe(&format!("encode {flags} --format bin"), &data)
        .succeeds()
        .stdout;
    let line = over_the_air(sent.chunks(204), 32, &mut rng);
    let decode = format!("decode {flags} --output message");
    assert_eq!(
        sandbox
            .pipe(&format!("{decode} --format bin"), bytes(&line))
            .succeeds()
            .stdout,
        data
    );
    let as_digits = sandbox
        .pipe(&format!("{decode} --format bits"), digits(&line))
        .succeeds();
    assert_eq!(bits_of_digits(&as_digits.text()), bits(&data));

    let shifted = bytes(&[vec![true; 3], bits(&sent[..204])].concat());
    let found: Value = sandbox
        .pipe(&format!("{decode} --format bin --json"), shifted)
        .succeeds()
        .json();
    assert_eq!((&found["ok"], &found["bit"]), (&true.into(), &3.into()));
}

#[test]
fn a_capture_without_good_frames_says_what_to_check() {
    let sandbox = Sandbox::new();
    let sent = sandbox
        .pipe(&format!("encode {LINK} --format bin"), [7; 223])
        .succeeds()
        .stdout;
    let decode = format!("decode {LINK} --format bin");
    sandbox
        .pipe(&format!("{decode} --randomizer long"), &sent)
        .exits(1)
        .says("--randomizer");
    sandbox
        .pipe(&decode, &sent[..200])
        .exits(1)
        .says("left out")
        .says("no frame");
    sandbox.pipe(&decode, [0; 999]).exits(1).says("no frame");
}

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_frames_of_three_satellites_come_out_of_the_verilog() {
    let mut rng = Rng::with_seed(2);
    for (satellite, count, depth, width) in [
        ("astrocast", 3, 5, 13),
        ("trisat", 5, 1, 8),
        ("ks_1q", 4, 1, 8),
    ] {
        let capture = published::beside(&format!("links/{satellite}.cadu"));
        let frames = capture.chunks(4 + 255 * depth);
        let flags = format!("{LINK} --interleave {depth}");
        let core = generate(&format!("{flags} --line-bits {width}"));
        let line = over_the_air(frames.clone(), 15 * depth, &mut rng);
        let received = Bench::build(&core, &|_| {})
            .unwrap()
            .receive(&line)
            .unwrap()
            .unwrap();
        let by_model = Sandbox::new()
            .pipe(&format!("decode {flags} --format bin"), &capture)
            .succeeds()
            .stdout;

        assert_eq!(
            (received.len(), by_model.len()),
            (count, count * 255 * depth),
            "{satellite}"
        );
        for (number, (own, frame)) in received.iter().zip(frames).enumerate() {
            let symbols = Vec::from_iter(own.units.iter().map(|&unit| unit as u8));
            let pairs = symbols.iter().zip(without_randomizer(&frame[4..]));
            let wrong = pairs.filter(|(ours, captured)| *ours != captured).count();
            assert!(own.corrected >= Some(15 * depth));
            assert_eq!(wrong, usize::from((satellite, number) == ("trisat", 4)));
            assert_eq!(symbols, by_model[number * 255 * depth..][..symbols.len()]);
        }
    }
}

fn fails_cosim(module: &str, port: &str, value: &str) {
    let core = Specimen::new(&format!("{SMALL} --line-bits 5"));
    core.tamper(module, port, &format!("assign {port} = {value};"));
    core.mismatch();
}

#[test]
fn a_receiver_that_takes_a_dead_line_for_frames_fails_cosim() {
    fails_cosim("c_codeblock_screen", "drop", "1'b0");
}

#[test]
#[ignore = "a sweep"]
fn sweep_other_broken_receivers_do_too() {
    fails_cosim("c_marker_lock", "locked", "1'b1");
    fails_cosim("c_marker_finder", "found_inverted", "1'b0");
}

#[test]
fn the_stream_rules_are_proved() {
    let report = Sandbox::new()
        .run(&format!("prove {TINY} --json"))
        .succeeds()
        .json();
    let proved = format!("{:?}", claims(&report, "proved"));
    for words in [
        "neither loses nor repeats",
        "leaves no gap",
        "never overflows its store",
        "m_axis_tlast",
    ] {
        assert!(proved.contains(words), "{words} in {report:#}");
    }
}

#[test]
#[ignore = "a sweep"]
fn sweep_broken_stream_rules_are_refuted() {
    let edits = [
        ("frame_store", "if (read) read_q", "if (moves) read_q"),
        (
            "line_framer",
            "ROUND = FRAME_BITS - LINE_BITS",
            "ROUND = FRAME_BITS",
        ),
        ("gearbox", "EMPTY - POP + 1'b1", "EMPTY - POP + 2'd2"),
    ];
    refutes(
        TINY,
        &edits,
        &[
            "overflows its store",
            "m_axis_tlast",
            "neither loses nor repeats",
        ],
    );
}

#[test]
fn the_commands_of_its_page_work() {
    Sandbox::new().runs_commands_of(include_str!("../../docs/ccsds.md"));
}

#[test]
#[ignore = "a sweep"]
fn sweep_gr_satellites_decodes_what_the_verilog_sends() {
    let mut rng = Rng::with_seed(3);
    for (depth, length) in [(1, 223), (5, 223), (2, 100)] {
        let core = generate(&format!(
            "{LINK} --n {} --k {length} --interleave {depth}",
            length + 32
        ));
        let frames =
            Vec::from_iter((0..4).map(|_| Vec::from_iter((0..depth * length).map(|_| rng.u8(..)))));
        let units = Vec::from_iter(
            frames
                .iter()
                .map(|own| own.iter().map(|&byte| byte.into()).collect()),
        );
        let line = Bench::build(&core, &|_| {})
            .unwrap()
            .transmit(&units)
            .unwrap()
            .unwrap()
            .concat();
        let sandbox = Sandbox::new();
        sandbox.write(
            "deframe.py",
            include_str!("../other_tools/gr_satellites_deframe.py"),
        );
        // Debian's own Python has GNU Radio.
        let receiver = format!(
            "/usr/bin/python3 deframe.py {} {depth} frames",
            depth * length
        );
        Run::fed(&mut sandbox.tool(&receiver), &bytes(&line)).succeeds();
        let decoded = std::fs::read(sandbox.path("frames")).unwrap();
        assert_eq!(decoded, frames.concat(), "depth {depth}");
    }
}

#[test]
#[ignore = "a sweep"]
fn sweep_random_links_work() {
    let mut rng = Rng::with_seed(4);
    for flags in [
        "--line-bits 1",
        "--interleave 5 --line-bits 64",
        "--line-bits 32 --lanes 2",
    ] {
        works(&format!("{LINK} {flags}"), &[]);
    }
    for _ in 0..40 {
        let (k, depth) = (rng.usize(8..60), rng.usize(1..4));
        let mut flags = format!(
            "--m 8 --n {} --k {k} --interleave {depth} --link ccsds",
            k + rng.usize(12..18)
        );
        flags += &format!(
            " --line-bits {} --marker-errors {}",
            rng.u32(1..=64),
            rng.u32(..6)
        );
        for choice in [
            "--randomizer long",
            "--output message",
            "--on-failure passthrough",
            "--monitor",
            "--lanes 3",
            "--puncture 1",
        ] {
            flags += &format!(" {}", if rng.u8(..4) == 0 { choice } else { "" });
        }
        works(&flags, &[]);
    }
}
