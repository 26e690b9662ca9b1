//! `rsforge prove`

use serde_json::Value;

use crate::support::{Run, Sandbox};

pub fn claims<'a>(report: &'a Value, status: &str) -> Vec<&'a Value> {
    report["claims"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|claim| claim["status"] == status)
        .collect()
}

pub fn statement(claim: &Value) -> &str {
    claim["statement"].as_str().unwrap()
}

/// Nothing is bounded or undecided. Returns the claims that were skipped.
fn is_proved(flags: &str) -> usize {
    let report = Sandbox::new()
        .run(&format!("prove {flags} --json"))
        .succeeds()
        .json();
    for group in ["arithmetic", "stream", "coding"] {
        assert!(
            claims(&report, "proved")
                .iter()
                .any(|claim| claim["group"] == group),
            "{group} of {flags}"
        );
    }
    assert_eq!(claims(&report, "covered").len(), 6, "{flags}");
    assert_eq!(claims(&report, "tested").len(), 2, "{flags}");
    let is_of_syndromes = |claim: &&Value| statement(claim).contains("syndromes of every word");
    assert!(
        claims(&report, "proved").iter().any(is_of_syndromes),
        "{flags}"
    );
    claims(&report, "skipped").len()
}

#[test]
fn all_of_rs_7_3() {
    assert_eq!(is_proved("--n 7 --k 3"), 0);
}

#[test]
#[ignore = "a sweep"]
fn sweep_all_of_rs_15_11() {
    assert_eq!(is_proved("--n 15 --k 11"), 0);
}

#[test]
fn all_of_a_core_with_lanes_and_padding() {
    assert_eq!(
        is_proved(
            "--n 7 --k 4 --lanes 3 --byte-align --output message --reset async-low --on-failure passthrough"
        ),
        0
    );
}

#[test]
fn all_of_a_core_that_lists_its_errors() {
    assert_eq!(is_proved("--n 7 --k 3 --lanes 2 --algorithm epibma"), 0);
}

#[test]
#[ignore = "a sweep"]
fn sweep_other_cores() {
    for flags in [
        "--preset dvb",
        "--n 7 --k 3 --erasures --interleave 2",
        "--preset dvb --variable-length",
        "--n 20 --k 14 --m 16",
        "--n 7 --k 2 --interleave 2 --algorithm multi-sequence",
        "--n 15 --k 3 --algorithm power",
        "--family gabidulin --m 4 --k 2",
        "--family grs --k 2 --locators 1,2,3,5,7,6",
        "--family ext5 --m 3",
        "--n 7 --k 3 --interleave 3 --algorithm gauss",
        "--n 8 --k 4 --algorithm euclid --extended high",
        "--n 7 --k 3 --variable-length --variable-parity --lanes 2",
        "--n 7 --k 3 --lanes 7 --on-failure passthrough",
        "--preset ccsds-223",
        "--preset kr4 --lanes 16",
        "--n 30 --k 26 --algorithm epibma --interleave 2",
        "--n 30 --k 26 --algorithm epibma --interleave 2 --lanes 2 --output message",
    ] {
        is_proved(flags);
    }
}

#[test]
fn the_last_line_says_whether_correction_was_proved() {
    let last_line = |run: Run| run.text().lines().last().unwrap().to_owned();
    let line = last_line(
        Sandbox::new()
            .run("prove --n 3 --k 1 --require coding")
            .succeeds(),
    );
    assert!(
        line.ends_with("Correction was proved, for every error up to t = 1."),
        "{line}"
    );
    let line = last_line(Sandbox::new().run("prove --n 15 --k 7").succeeds());
    assert!(line.contains("Correction was not proved"), "{line}");
}

#[test]
fn a_required_group_allows_no_skipped_claim() {
    let report = Sandbox::new()
        .run("prove --n 3 --k 1 --interleave 2 --require stream,coding --json")
        .exits(1)
        .says("--require coding allows no skipped claim")
        .json();
    assert_eq!(report["unmet"], serde_json::json!(["coding"]));
    assert_eq!(report["correction_proved"], false);
    Sandbox::new()
        .run("prove --n 3 --k 1 --require all")
        .exits(2)
        .says("coding");
}

#[test]
fn a_time_out_is_no_pass() {
    let sandbox = Sandbox::with_core("--n 3 --k 2");
    // It drops a beat after 2^40 clocks.
    let late =
        "reg [39:0] age; always @(posedge clk) age <= rst ? 0 : age + 1;\n  wire ready_next;";
    sandbox.edit("c_encoder.v", "wire ready_next;", late);
    sandbox.edit("c_encoder.v", "(m_axis_tready)", "(m_axis_tready || &age)");
    let text = sandbox
        .run("prove --rtl . --timeout 1")
        .exits(1)
        .says("a longer --timeout")
        .text();
    let line = text
        .lines()
        .find(|line| line.contains("encoder holds a beat"))
        .unwrap();
    assert!(
        line.contains("BOUNDED") || line.contains("TIMED OUT"),
        "{text}"
    );
    assert!(text.contains("NOT PROVED"), "{text}");
}

#[test]
fn wrong_requests_and_missing_tools_are_named() {
    let sandbox = Sandbox::with_core("--n 3 --k 2");
    sandbox
        .run("prove --rtl . --timeout 0")
        .exits(2)
        .says("1 or more");
    Run::of(sandbox.command("prove --rtl .").env("PATH", ""))
        .exits(3)
        .says("apt-get install yosys");
    sandbox.edit("c_skid.v", "endmodule", "wire;\nendmodule");
    sandbox.run("prove --rtl .").exits(2).says("Yosys rejects");
    sandbox.edit(
        "c.json",
        "\"latency_cycles\": ",
        "\"latency_cycles\": 9999999",
    );
    sandbox
        .run("prove --rtl .")
        .exits(2)
        .says("the manifest's latency_cycles");
}

#[test]
fn a_punctured_code_passes_and_its_correction_is_left_to_the_samples() {
    let report = Sandbox::new().run("prove --n 7 --k 4 --puncture 2 --json");
    let report = report.succeeds().json();
    assert_eq!(report["correction_proved"], false);
    let skipped = claims(&report, "skipped");
    let is_for_that = |claim: &&Value| claim["reason"].as_str().unwrap().contains("punctured");
    assert!(skipped.len() == 2 && skipped.iter().all(is_for_that));
}
