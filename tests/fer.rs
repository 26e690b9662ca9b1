//! `fer`: its counts against theory, its outputs, and wrong requests.

use serde_json::Value;

use crate::support::Sandbox;

fn points(flags: &str) -> Vec<Value> {
    let report = Sandbox::new()
        .run(&format!("fer {flags} --json"))
        .succeeds()
        .json();
    report["points"].as_array().unwrap().clone()
}

fn number(point: &Value, key: &str) -> f64 {
    point[key]
        .as_f64()
        .unwrap_or_else(|| panic!("no {key} in {point}"))
}

/// Within the 99.9% interval of a rate between `share` of `wanted` and all of it.
#[track_caller]
fn assert_rate(point: &Value, wanted: f64, share: f64) {
    let noise = 3.29 * (wanted * (1.0 - share * wanted) / number(point, "frames")).sqrt() + 1e-9;
    let range = share * wanted - noise..=wanted + noise;
    assert!(
        range.contains(&number(point, "fer")),
        "{point} against {wanted}"
    );
}

#[test]
fn symbol_errors_follow_the_binomial_tail() {
    let point = &points("--n 15 --k 11 --channel symbol --at 0.08 --frames 200000")[0];
    let term = |ways: f64, errors| ways * 0.08f64.powi(errors) * 0.92f64.powi(15 - errors);
    let tail = 1.0 - term(1.0, 0) - term(15.0, 1) - term(105.0, 2);
    assert!((number(point, "analytic") - tail).abs() < 1e-12);
    assert_rate(point, tail, 1.0);
}

#[test]
fn miscorrections_are_counted_apart() {
    // A random word is within t of a codeword as often as such balls fill the space.
    let point = &points("--n 15 --k 11 --channel symbol --at 0.9375 --frames 50000")[0];
    let filled = (1.0 + 15.0 * 15.0 + 105.0 * 225.0) / 65536.0;
    assert!(
        (number(point, "miscorrections") / 50000.0 - filled).abs() < 0.007,
        "{point}"
    );
    assert_eq!(
        number(point, "failures") + number(point, "miscorrections"),
        50000.0
    );
}

#[test]
fn every_family_and_channel_meets_its_formula() {
    for flags in [
        "--preset dvb --channel awgn --at 5.5,6",
        "--preset kr4 --channel symbol --at 0.01",
        "--n 15 --k 9 --interleave 3 --channel symbol --at 0,0.1,1",
        "--n 15 --k 9 --interleave 3 --channel burst --at 9,10",
        "--n 15 --k 9 --interleave 2 --puncture 2 --channel erasure --at 0.2",
        "--n 16 --k 10 --extended high --channel weight --at 3,4",
        "--family ext5 --m 3 --channel erasure --at 0.3",
        "--family ext5 --m 3 --channel symbol --at 0.15",
        "--family grs --k 2 --locators 1,3,5,7,2,4 --algorithm euclid --channel awgn --at 3",
        "--prime 17 --n 16 --k 10 --algorithm welch-berlekamp --channel symbol --at 0.2",
        "--n 7 --k 2 --algorithm guruswami-sudan --channel erasure --at 0.6",
        "--n 15 --k 9 --interleave 4 --algorithm gauss --channel weight --at 3,4,5",
        "--n 15 --k 9 --interleave 4 --algorithm gauss --channel column --at 0.2",
        "--n 15 --k 9 --interleave 2 --algorithm multi-sequence --channel erasure --at 0.2",
        "--family gabidulin --m 6 --k 2 --channel weight --at 2,3",
        "--family gabidulin --m 4 --k 2 --channel symbol --at 0.5",
        "--family gabidulin --m 4 --k 2 --channel burst --at 2",
        "--family gabidulin --m 4 --k 1 --interleave 2 --algorithm gauss --channel weight --at 2",
    ] {
        for point in points(&format!("{flags} --frames 4000")) {
            assert_rate(&point, number(&point, "analytic"), 1.0);
        }
    }
}

#[test]
fn joint_decoders_have_the_reference_rates() {
    for (flags, reference) in [
        (
            "--preset dvb --interleave 3 --algorithm multi-sequence --at 12",
            0.004,
        ),
        (
            "--n 15 --k 9 --interleave 2 --algorithm multi-sequence --at 4",
            0.063,
        ),
        (
            "--n 15 --k 9 --symbol-degree 2 --algorithm virtual --at 4",
            0.063,
        ),
        ("--n 31 --k 6 --algorithm power --at 15", 0.035),
        ("--n 31 --k 4 --algorithm modified-gs --at 18", 0.031),
        (
            "--family gabidulin --m 8 --k 2 --interleave 2 --algorithm multi-sequence --at 4",
            0.004,
        ),
    ] {
        let point = &points(&format!("{flags} --channel weight --frames 4000"))[0];
        assert_rate(point, reference, 1.0);
        assert_rate(point, number(point, "analytic"), 0.9);
    }
}

#[test]
fn theory_reaches_where_simulation_cannot() {
    let point = &points("--preset kp4 --channel symbol --at 1e-3 --frames 0")[0];
    let first_term = (0..16)
        .map(|i| (544 - i) as f64 * 1e-3 / (i + 1) as f64)
        .product::<f64>()
        * 0.999f64.powi(528);
    assert!((1.0..1.04).contains(&(number(point, "analytic") / first_term)) && first_term < 1e-15);
    assert_eq!(point["fer"], Value::Null);
}

#[test]
fn counts_depend_on_the_seed_alone() {
    let sandbox = Sandbox::new();
    let run = |flags: &str, model: &str| {
        let fer =
            "fer --n 31 --k 25 --channel symbol --at 0.03,0.1 --frames 9999 --errors 150 --json";
        let mut command = sandbox.command(&format!("{fer} {flags}"));
        crate::support::Run::of(command.env("RSFORGE_MODEL", model))
            .succeeds()
            .json()
    };
    let first = run("--threads 1", "");
    assert_eq!(first, run("--threads 7", ""));
    assert_eq!(first, run("--threads 2", "plain"));
    assert_ne!(first["points"], run("--seed 2", "")["points"]);
    let [rare, common] = [0, 1].map(|point| &first["points"][point]);
    assert_eq!(rare["frames"], 9999);
    let errors = number(common, "failures") + number(common, "miscorrections");
    assert!((150.0..214.0).contains(&errors), "{common}");
}

#[test]
fn the_concatenation_meets_its_bound() {
    let run = Sandbox::new().run("fer --experiment concatenation --at 2.7 --frames 200 --json");
    let curves = &run.succeeds().json()["curves"];
    let [polar, rival] = [0, 1].map(|curve| &curves[curve]["points"][0]);
    assert_rate(polar, number(polar, "analytic"), 0.9);
    assert!(
        (0.05..0.08).contains(&number(polar, "inner_rate")),
        "{polar}"
    );
    assert!(
        (0.003..0.009).contains(&number(rival, "inner_rate")),
        "{rival}"
    );
}

#[test]
fn several_decoders_share_a_table_a_csv_and_a_plot() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command("fer --n 15 --k 9 --interleave 2 --channel column --at 0.1:0.3:0.1 --frames 500 --svg a.svg --csv a.csv");
    command.args([
        "--versus",
        "--algorithm multi-sequence",
        "--versus",
        "--preset cd-c1",
    ]);
    let table = crate::support::Run::of(&mut command).succeeds().text();
    let (csv, svg) = (sandbox.read("a.csv"), sandbox.read("a.svg"));
    for label in [
        "RS(15,9), depth 2",
        "RS(15,9), depth 2, multi-sequence",
        "RS(32,28), depth 2",
    ] {
        assert!(table.contains(&format!("{label};")) && svg.contains(&format!(">{label}<")));
        assert!(
            csv.contains(&format!("\"{label}\",column,0.3,500,")),
            "{csv}"
        );
    }
    assert_eq!(
        (csv.lines().count(), svg.matches("<polyline").count()),
        (10, 3)
    );
    sandbox
        .run("fer --experiment depths --svg a.svg")
        .succeeds();
    assert_eq!(sandbox.read("a.svg").matches("<polyline").count(), 8);
}

#[test]
fn wrong_requests_are_refused() {
    for (flags, cure) in [
        ("symbol --at 1.5", "use 0 to 1"),
        ("erasure --at -0.1", "use 0 to 1"),
        ("symbol --at nan", "is no number"),
        ("symbol --at ,", "at least one value"),
        ("symbol --at 0:1:1e-9", "at most 1000 points"),
        ("symbol --at 1:0:0.1", "rising"),
        ("weight --at 16", "from 0 to 15"),
        ("weight --at 2.5", "a whole number"),
        ("burst --at 31 --interleave 2", "from 0 to 30"),
        ("awgn --at 1e9", "-100 to 100"),
        ("awgn --at 3 --prime 17", "--channel symbol"),
        ("awgn --at 3 --inner polar", "128 bits"),
        ("symbol --at 0.1 --inner convolutional", "--channel awgn"),
        ("noise --at 1", "use weight, bit, symbol"),
        ("weight --at 1 --frames -1", "a whole number"),
        ("weight --at 1 --errors 0", "1 or more"),
        ("weight --at 1 --threads 0", "1 to 1024"),
        ("weight --at 1 --shard 3/2", "I from 1 to N"),
        ("weight --at 1 --versus --kk", "--versus"),
        ("weight --at 1 --csv no/such.csv", "folder does not exist"),
    ] {
        let run = Sandbox::new().run(&format!("fer --n 15 --k 9 --channel {flags}"));
        assert!(run.exits(2).says(cure).stdout.is_empty());
    }
}
