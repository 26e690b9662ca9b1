//! Every two choices among the options meet in some small core, or are refused by name.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::features::works;
use crate::support::Sandbox;

/// Each option's choices. `SOME`, `MANY`, `ALL` and `SLOW` depend on the code.
const OPTIONS: [&[&str]; 17] = [
    &["", "--family grs", "--family ext5"],
    &["", "--erasures"],
    &["", "--interleave 2", "--interleave 3"],
    &["", "--variable-length"],
    &["", "--variable-parity"],
    &["", "--puncture 1"],
    &["", "--extended low", "--extended high"],
    &["", "--algorithm euclid"],
    &["", "--lanes SOME", "--lanes MANY", "--lanes ALL"],
    &["", "--fold 1", "--fold SLOW"],
    &["", "--output message"],
    &["", "--on-failure passthrough"],
    &["", "--reset async-low"],
    &["", "--sideband 3"],
    &["", "--status bits,erasures", "--status errors,framing"],
    &["", "--bypass"],
    &["", "--monitor --monitor-bits 6"],
];

/// As the manual lists them.
const REFUSED: [(&str, &[&str]); 3] = [
    (
        "--extended",
        &["--variable-length", "--variable-parity", "--puncture"],
    ),
    (
        "--family grs",
        &["--variable-length", "--variable-parity", "--extended"],
    ),
    (
        "--family ext5",
        &[
            "--variable-length",
            "--variable-parity",
            "--puncture",
            "--extended",
            "--algorithm",
        ],
    ),
];

type Row = Vec<&'static str>;
type Pair = [(usize, &'static str); 2];

fn pairs(row: &Row) -> impl Iterator<Item = Pair> {
    (0..row.len()).flat_map(move |a| (0..a).map(move |b| [(b, row[b]), (a, row[a])]))
}

fn clash(a: &str, b: &str) -> bool {
    let one_way = |a: &str, b: &str| {
        let others = REFUSED.iter().filter(|(option, _)| a.starts_with(option));
        others
            .flat_map(|(_, others)| *others)
            .any(|other| b.starts_with(other))
    };
    one_way(a, b) || one_way(b, a)
}

/// The options are drawn in a random order, each among the choices that the others allow.
fn random_row(rng: &mut Rng) -> Row {
    let (mut row, mut order) = (vec![""; OPTIONS.len()], Vec::from_iter(0..OPTIONS.len()));
    rng.shuffle(&mut order);
    for option in order {
        let choice = *rng.choice(OPTIONS[option]).unwrap();
        if !row.iter().any(|other| clash(choice, other)) {
            row[option] = choice;
        }
    }
    row
}

/// Greedily, the rows in which every allowed pair occurs.
fn covering_rows() -> Vec<Row> {
    let choices =
        || (0..OPTIONS.len()).flat_map(|i| OPTIONS[i].iter().map(move |&choice| (i, choice)));
    let all = choices().flat_map(|a| choices().map(move |b| [a, b]));
    let mut open: BTreeSet<Pair> = all.filter(|[a, b]| a.0 < b.0 && !clash(a.1, b.1)).collect();
    let (mut rng, mut rows) = (Rng::with_seed(1), Vec::new());
    while !open.is_empty() {
        let candidates = (0..2000).map(|_| random_row(&mut rng));
        let best = candidates
            .max_by_key(|row| pairs(row).filter(|pair| open.contains(pair)).count())
            .unwrap();
        pairs(&best).for_each(|pair| _ = open.remove(&pair));
        rows.push(best);
    }
    rows
}

/// The row with a small random code.
fn flags(row: &Row, rng: &mut Rng) -> String {
    let m = rng.u32(3..=5);
    let mut n = rng.usize(3..(1usize << m).min(20));
    let k = n - rng.usize(2..n.min(8));
    let code = match row[0] {
        "" => format!(
            "--n {n} --k {k} --m {m} --first-root {} --root-step {}",
            rng.u32(..7),
            1 << rng.u32(..3)
        ),
        "--family grs" => {
            let mut locators = rng.choose_multiple(1..1 << m, n);
            rng.shuffle(&mut locators);
            let multipliers: Vec<u32> = (0..n).map(|_| rng.u32(1..1 << m)).collect();
            let [locators, multipliers] = [locators, multipliers]
                .map(|list| format!("{list:?}").replace([' ', '[', ']'], ""));
            format!("--k {k} --m {m} --locators {locators} --multipliers {multipliers}")
        }
        _ => {
            n = 12;
            "--m 3".to_owned()
        }
    };
    let puncture = if row[5].is_empty() {
        0
    } else {
        rng.usize(1..n - k)
    };
    let depth: usize = row[2].rsplit(' ').next().unwrap().parse().unwrap_or(1);
    let frame = (n - puncture) * depth;
    let options = row
        .iter()
        .filter(|choice| !choice.is_empty())
        .copied()
        .collect::<Vec<_>>()
        .join(" ");
    let options = options
        .replace("--puncture 1", &format!("--puncture {puncture}"))
        .replace("SOME", &rng.usize(2..=frame.min(4)).to_string())
        .replace("MANY", &rng.usize(2..=frame).to_string())
        .replace("ALL", &frame.to_string())
        .replace("SLOW", &rng.usize(2..10).to_string());
    format!("{code} {options}")
}

fn all_work(cores: impl Iterator<Item = String>) {
    let failed: Vec<_> = cores
        .filter(|flags| std::panic::catch_unwind(|| works(flags)).is_err())
        .collect();
    assert!(failed.is_empty(), "{failed:#?}");
}

fn every_pair(half: usize) {
    let mut rng = Rng::with_seed(2);
    let cores: Vec<String> = covering_rows()
        .iter()
        .map(|row| flags(row, &mut rng))
        .collect();
    all_work(cores.into_iter().skip(half).step_by(2));
}

#[test]
fn even_rows_of_all_pairs() {
    every_pair(0);
}

#[test]
#[ignore = "a sweep"]
fn sweep_odd_rows_of_all_pairs() {
    every_pair(1);
}

#[test]
#[ignore = "a sweep"]
fn sweep_random_options() {
    let mut rng = Rng::with_seed(3);
    all_work((0..150).map(|_| flags(&random_row(&mut rng), &mut rng)));
}

#[test]
fn the_other_pairs_are_refused_by_name_and_listed_in_the_manual() {
    let manual = include_str!("../docs/features.md");
    let choice = |name: &str| {
        OPTIONS
            .concat()
            .into_iter()
            .find(|choice| choice.starts_with(name))
            .unwrap()
    };
    for (option, others) in REFUSED {
        let code = match option {
            "--family grs" => "--k 2 --locators 1,2,3,4,5",
            "--family ext5" => "--m 3",
            _ => "--n 7 --k 3",
        };
        let line = manual
            .lines()
            .rfind(|line| line.starts_with(&format!("| `{option}`")))
            .unwrap();
        for other in others {
            let command = format!("generate {code} {} {}", choice(option), choice(other));
            Sandbox::new()
                .run(&command)
                .exits(2)
                .says(option)
                .says(other)
                .says("cannot go together");
            assert!(
                line.contains(other),
                "docs/features.md lacks {option} with {other}"
            );
        }
    }
}
