//! Guards the area: Yosys's cell counts of a few small cores against those in `budgets.toml`.

use std::collections::BTreeMap;
use std::{env, fs};

use rsforge_tools::Tool;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::support::{Sandbox, checkout};

const RECORD: &str = "RSFORGE_RECORD=1 cargo test --test cli budgets::";
const YOSYS: Tool = Tool::new("yosys", "tests/run setup");
/// A count and the start of the names of its primitives.
const COUNTS: [(&str, &str); 3] = [
    ("luts", "SB_LUT4"),
    ("flip_flops", "SB_DFF"),
    ("rams", "SB_RAM"),
];
/// A budget is this far above the count, as a mere change of names moves ABC's result.
const SLACK_PERCENT: u64 = 3;
/// A count this far under its budget is a gain, which the budget should keep.
const GAIN_PERCENT: u64 = 10;

type Counts = BTreeMap<String, u64>;

#[derive(Serialize, Deserialize)]
struct Budgets {
    core: Vec<Core>,
}

#[derive(Serialize, Deserialize)]
struct Core {
    code: String,
    top: String,
    #[serde(flatten)]
    budgets: Counts,
}

impl Core {
    fn count(&self) -> Counts {
        let sandbox = Sandbox::new();
        let generate = format!("generate {} --name t --out core", self.code);
        sandbox.run(&generate).succeeds();
        let top = &self.top;
        let script = format!("synth_ice40 -top t_{top}; tee -o stat.json stat -json");
        let files = sandbox.read("core/t.f");
        let arguments = ["-q", "-p", &script].into_iter().chain(files.lines());
        let run = YOSYS.run(arguments, &sandbox.path("core"), "yosys.log");
        run.unwrap_or_else(|cause| panic!("{cause}"));
        let stat: Value = serde_json::from_str(&sandbox.read("core/stat.json")).unwrap();
        let cells = stat["design"]["num_cells_by_type"].as_object().unwrap();
        let sum = |prefix| {
            let matching = cells.iter().filter(|(cell, _)| cell.starts_with(prefix));
            matching.map(|(_, count)| count.as_u64().unwrap()).sum()
        };
        (COUNTS.map(|(name, prefix)| (name.to_owned(), sum(prefix)))).into()
    }
}

fn budget_for(count: u64) -> u64 {
    count + count * SLACK_PERCENT / 100
}

fn fault(count: u64, budget: u64) -> Option<&'static str> {
    if count > budget {
        return Some("over");
    }
    (count * 100 < budget * (100 - GAIN_PERCENT)).then_some("far under")
}

#[test]
fn small_cores_keep_to_their_budgets() {
    let path = checkout().join("tests/budgets.toml");
    let mut file: Budgets = toml::from_str(&fs::read_to_string(&path).unwrap()).unwrap();
    assert!(!file.core.is_empty());
    let recording = env::var_os("RSFORGE_RECORD").is_some_and(|value| value == "1");
    let mut faults = String::new();
    for core in &mut file.core {
        for (name, count) in core.count() {
            let budget = core.budgets.entry(name.clone()).or_default();
            if recording {
                *budget = budget_for(count);
            }
            if let Some(fault) = fault(count, *budget) {
                let (top, code) = (&core.top, &core.code);
                faults +=
                    &format!("{top} of {code}: {count} {name}, {fault} its budget of {budget}\n");
            }
        }
    }
    if recording {
        let header = format!("# The most cells that synth_ice40 may use. Written by:\n# {RECORD}");
        let budgets = toml::to_string(&file).unwrap();
        fs::write(path, format!("{header}\n\n{budgets}")).unwrap();
    }
    assert!(
        faults.is_empty(),
        "{faults}If that is intended, record new budgets with\n  {RECORD}"
    );
}

#[test]
fn both_a_loss_and_a_gain_are_faults() {
    let budget = budget_for(1000);
    let faults = [1040, 1000, 960, 900].map(|count| fault(count, budget));
    assert_eq!(faults, [Some("over"), None, None, Some("far under")]);
    assert_eq!(fault(1, budget_for(0)), Some("over"));
}
