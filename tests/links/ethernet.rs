//! `--link 64b66b`

use fastrand::Rng;
use rsforge_cosim::Bench;
use serde_json::Value;

use super::{bits_of_digits, digits, works};
use crate::cosim_words::generate;
use crate::damage::Specimen;
use crate::prove::claims;
use crate::prove_faults::refutes;
use crate::published;
use crate::support::Sandbox;

const PRIVATE: &str = "--preset kr4 --link 64b66b --markers none --line-bits 66";
const TYPES: [u64; 15] = [
    0x1e, 0x2d, 0x33, 0x66, 0x55, 0x78, 0x4b, 0x87, 0x99, 0xaa, 0xb4, 0xcc, 0xd2, 0xe1, 0xff,
];
const CODEWORD_BITS: usize = 5280;
const CODEWORD_BLOCKS: usize = 80;
/// Sync headers, as bits 1:0.
const DATA: u128 = 0b10;
const CONTROL: u128 = 0b01;

/// Blocks from a PCS, which scrambles with 1 + x^39 + x^58. Each type is in each place of a group,
/// both as its first control block and behind another.
fn traffic(count: usize, rng: &mut Rng) -> Vec<u128> {
    let mut earlier = rng.u64(..);
    let block = |number: usize| {
        let (group, place) = (number / 4, number % 4);
        let is_control = (group % 16) >> place & 1 == 1;
        let plain = rng.u64(..);
        let plain = if is_control {
            plain << 8 | TYPES[(group + place) % 15]
        } else {
            plain
        };
        for bit in 0..64 {
            earlier = earlier >> 1 | (plain >> bit ^ earlier >> 25 ^ earlier >> 6) << 63;
        }
        u128::from(earlier) << 2 | if is_control { CONTROL } else { DATA }
    };
    (0..count).map(block).collect()
}

fn damage(codeword: &mut [bool], symbols: usize, rng: &mut Rng) {
    for symbol in rng.choose_multiple(0..codeword.len() / 10, symbols) {
        codeword[10 * symbol + rng.usize(..10)] ^= true;
    }
}

/// From the bytes that `encode` writes.
fn line_of(hex: &str) -> Vec<bool> {
    let byte = |word| u8::from_str_radix(word, 16).unwrap();
    let bits = |byte: u8| (0..8).map(move |bit| byte >> bit & 1 == 1);
    hex.split_whitespace().map(byte).flat_map(bits).collect()
}

fn is_marked(block: &u128) -> bool {
    ![DATA, CONTROL].contains(&(block & 3))
}

fn as_hex(blocks: &[u128]) -> String {
    blocks
        .iter()
        .map(|block| format!("{block:017x}\n"))
        .collect()
}

#[test]
fn every_type_in_every_place_survives_t_errors_and_a_failed_codeword_is_marked() {
    let (core, mut rng) = (generate(PRIVATE), Rng::with_seed(1));
    let bench = Bench::build(&core, &|_| {}).unwrap();
    // The places and the types come round in 12 codewords.
    let blocks = traffic(18 * CODEWORD_BLOCKS, &mut rng);
    let frames = Vec::from_iter(blocks.chunks(CODEWORD_BLOCKS).map(<[_]>::to_vec));
    let mut line = bench.transmit(&frames).unwrap().unwrap();
    for (number, codeword) in line.iter_mut().enumerate() {
        damage(codeword, if number == 15 { 20 } else { 7 }, &mut rng);
    }
    let received = bench.receive(&line.concat()).unwrap().unwrap();
    assert_eq!(received.len(), 17, "the first goes into the lock");
    for (number, own) in (1..).zip(&received) {
        let mut wrong = own
            .units
            .iter()
            .zip(&frames[number])
            .filter(|(ours, sent)| ours != sent);
        match number {
            15 => assert!(own.corrected.is_none() && own.units.iter().all(is_marked)),
            16 => assert!(wrong.clone().count() <= 1 && wrong.all(|(ours, _)| is_marked(ours))),
            _ => assert_eq!(
                (own.corrected, wrong.count()),
                (Some(7), 0),
                "codeword {number}"
            ),
        }
    }
}

/// Bits in sending order, from groups of binary and hex digits.
fn sent_bits(text: &Value) -> Vec<bool> {
    let (binary, hex) = text
        .as_str()
        .unwrap()
        .split_once(' ')
        .unwrap_or(("", text.as_str().unwrap()));
    let hex = hex
        .chars()
        .map(|own| format!("{:04b}", own.to_digit(16).unwrap()));
    bits_of_digits(&(binary.to_owned() + &String::from_iter(hex)))
}

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_idle_blocks_give_their_codeword() {
    let example: Value =
        serde_json::from_slice(&published::beside("links/ethernet_idle_528_514.json")).unwrap();
    let list = |key: &str| example[key].as_array().unwrap().iter().map(sent_bits);
    let block = |bits: Vec<bool>| {
        bits.iter()
            .rfold(0, |high, &bit| high << 1 | u128::from(bit))
    };
    let codeword = Vec::from_iter(
        list("transcoded")
            .flatten()
            .chain(sent_bits(&example["parity"])),
    );
    let core = generate(PRIVATE);
    let line = Bench::build(&core, &|_| {})
        .unwrap()
        .transmit(&[list("blocks").map(block).collect()]);
    assert_eq!(line.unwrap().unwrap(), [codeword]);
}

#[test]
fn a_file_with_markers_is_decoded_at_any_offset() {
    let (sandbox, mut rng) = (Sandbox::new(), Rng::with_seed(2));
    let flags = "--preset kr4 --link 64b66b";
    let blocks = traffic(6 * CODEWORD_BLOCKS - 4, &mut rng);
    let sent = sandbox
        .pipe(&format!("encode {flags}"), as_hex(&blocks))
        .succeeds()
        .text();
    assert!(
        sent.starts_with("c1 68 21 33 3e 97 de cc f0 c4 e6"),
        "{sent}"
    );

    let mut line = line_of(&sent);
    for (number, codeword) in line.chunks_mut(CODEWORD_BITS).enumerate() {
        damage(codeword, if number == 5 { 20 } else { 7 }, &mut rng);
    }
    line.splice(..0, (0..1234).map(|_| rng.bool()));
    let decoded = sandbox.pipe(&format!("decode {flags} --format bits"), digits(&line));
    let decoded = decoded.exits(1).says("1 of 6 frames").text();
    let decoded = Vec::from_iter(
        decoded
            .split_whitespace()
            .map(|own| u128::from_str_radix(own, 2).unwrap()),
    );
    let good = blocks.len() - CODEWORD_BLOCKS;
    assert_eq!(
        (decoded.len(), &decoded[..good]),
        (blocks.len(), &blocks[..good])
    );
    assert!(decoded[good..].iter().all(is_marked));
}

/// Some megabytes of noise have such a word by chance.
#[test]
fn a_lone_word_with_t_errors_in_a_file_is_taken_for_noise() {
    let (sandbox, mut rng) = (Sandbox::new(), Rng::with_seed(4));
    let blocks = as_hex(&traffic(CODEWORD_BLOCKS, &mut rng));
    let bytes = sandbox
        .pipe(&format!("encode {PRIVATE}"), blocks)
        .succeeds()
        .text();
    for (errors, status) in [(6, 0), (7, 1)] {
        let mut line = line_of(&bytes);
        damage(&mut line, errors, &mut rng);
        line.splice(..0, (0..777).map(|_| rng.bool()));
        let decoded = sandbox
            .pipe(&format!("decode {PRIVATE} --format bits"), digits(&line))
            .exits(status);
        assert_eq!(decoded.stdout.is_empty(), errors == 7);
    }
}

#[test]
fn a_block_that_is_too_wide_is_refused_and_a_short_file_is_filled_with_idles() {
    let sandbox = Sandbox::new();
    sandbox
        .pipe(&format!("encode {PRIVATE}"), "40000000000000000")
        .exits(2)
        .says("66 bits");
    let blocks = traffic(3, &mut Rng::with_seed(3));
    let line = sandbox
        .pipe(&format!("encode {PRIVATE}"), as_hex(&blocks))
        .succeeds()
        .says("idle blocks: 77")
        .stdout;
    let decoded = sandbox
        .pipe(&format!("decode {PRIVATE} --json"), line)
        .succeeds()
        .json();
    assert_eq!(decoded["blocks"][2], as_hex(&blocks[2..]).trim());
    assert_eq!(decoded["blocks"].as_array().unwrap().len(), CODEWORD_BLOCKS);
}

#[test]
fn a_core_with_markers_keeps_the_rate_and_locks_in_time() {
    let manifest = works("--preset kr4 --link 64b66b --line-bits 160", &["slips"]);
    assert_eq!(manifest["link"]["bits_per_cycle"], 160.0);
}

#[test]
fn the_commands_of_its_page_work() {
    Sandbox::new().runs_commands_of(include_str!("../../docs/ethernet.md"));
}

#[test]
#[ignore = "a sweep"]
fn sweep_broken_cores_fail_cosim_and_prove() {
    for (module, port, logic) in [
        ("c_codeword_lock", "is_blind", "assign is_blind = 1'b0;"),
        ("c_codeword_lock", "order", "assign order = intact & 2'b01;"),
        (
            "c_block_output",
            "m_axis_tdata",
            "assign m_axis_tdata = &intact[1:0] ? intact ^ 66'd1 : intact;",
        ),
    ] {
        let core = Specimen::new(PRIVATE);
        core.tamper(module, port, logic);
        core.mismatch();
    }
    let patient = ("codeword_lock", "failures_q != 2", "failures_q != 3");
    refutes(PRIVATE, &[patient], &["third failure in a row"]);
}

#[test]
#[ignore = "a sweep"]
fn sweep_the_stream_rules_are_proved() {
    let flags = "--preset kr4 --link 64b66b --line-bits 160";
    let sandbox = Sandbox::with_core(flags);
    let proves_line = |status| {
        let report = sandbox
            .run("prove --rtl . --require stream --json")
            .exits(status)
            .json();
        format!("{:?}", claims(&report, "proved")).contains("through its delay line")
    };
    assert!(proves_line(0));
    sandbox.edit("c_divider.v", "valid && last}", "last}");
    assert!(!proves_line(1));
    let edit = ("divider", ".FACTOR(ROOTS)", ".FACTOR(STEPS)");
    refutes(
        flags,
        &[edit],
        &["divider.step", "codeword of every message"],
    );
}

#[test]
#[ignore = "a sweep"]
fn sweep_every_code_and_width_works() {
    for (number, bits) in [64, 66, 80, 160].into_iter().enumerate() {
        for (turn, code) in ["kr4", "kp4"].into_iter().enumerate() {
            let markers = ["clause108", "none"][(number + turn) % 2];
            let manifest = works(
                &format!("--preset {code} --link 64b66b --line-bits {bits} --markers {markers}"),
                &["slips"],
            );
            assert_eq!(manifest["link"]["keeps_line_rate"], true);
        }
    }
}
