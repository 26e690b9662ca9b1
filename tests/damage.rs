//! Co-simulation can fail: each file of a core is damaged in turn.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use serde_json::Value;

use crate::support::Sandbox;

/// A generated core named `c`, and the text of each of its modules by name.
pub struct Specimen {
    pub sandbox: Sandbox,
    modules: BTreeMap<String, String>,
}

impl Specimen {
    pub fn new(flags: &str) -> Self {
        let sandbox = Sandbox::new();
        sandbox
            .run(&format!("generate {flags} --name c --out core"))
            .succeeds();
        let module = |file: &str| {
            let text = sandbox.read(&format!("core/{file}"));
            let code = text
                .lines()
                .map(|line| line.split("//").next().unwrap_or_default());
            (
                file.trim_end_matches(".v").to_owned(),
                code.collect::<Vec<_>>().join("\n"),
            )
        };
        let modules = sandbox.read("core/c.f").lines().map(module).collect();
        Self { sandbox, modules }
    }

    /// The module's outputs, as (range, name).
    fn outputs(&self, module: &str) -> Vec<(&str, &str)> {
        let lines = self.modules[module].lines().map(str::trim);
        lines.filter_map(output_declaration).collect()
    }

    /// Rewrites `module` so that `port` is driven by `logic`, in which `intact` is its true value.
    pub fn tamper(&self, module: &str, port: &str, logic: &str) {
        let text = &self.modules[module];
        let declaration = text
            .lines()
            .find(|line| output_declaration(line.trim()).is_some_and(|(_, name)| name == port));
        let declaration = declaration.unwrap_or_else(|| panic!("{module} has no output {port}"));
        let (range, _) = output_declaration(declaration.trim()).unwrap();
        let kind = declaration.split_whitespace().nth(1).unwrap();
        let (header, body) = text.split_once("\n);").unwrap();
        let header = header.replace(declaration, &declaration.replacen(kind, "wire", 1));
        let body = rename(body, port, "intact");
        let text = format!("{header}\n);\n{kind} {range} intact;\n{logic}\n{body}");
        self.sandbox.write(&format!("core/{module}.v"), text);
    }

    fn restore(&self, module: &str) {
        self.sandbox
            .write(&format!("core/{module}.v"), &self.modules[module]);
    }

    /// Runs `cosim`, which must fail and leave a waveform of the clock at fault.
    pub fn mismatch(&self) -> Value {
        let run = self.sandbox.run("cosim --rtl core --seed 5 --json");
        let report = run.exits(1).says("--seed 5").json();
        assert_eq!(report["passed"], false);
        let mismatch = &report["mismatch"];
        let waveform = fs::read_to_string(mismatch["waveform"].as_str().unwrap()).unwrap();
        let has_data = ["m_axis_tdata", "out_data"].map(|port| waveform.contains(port));
        assert!(has_data.contains(&true), "{mismatch}");
        // A simulation that breaks off may end on the rising edge before that clock.
        let start = mismatch["cycle"].as_u64().unwrap() * 10_000;
        let shows = |time: u64| waveform.contains(&format!("\n#{time}\n"));
        assert!(shows(start) || shows(start - 5_000), "{mismatch}");
        mismatch.clone()
    }

    fn instances(&self, module: &str) -> impl Iterator<Item = &str> {
        let first_words = self.modules[module]
            .lines()
            .filter_map(|line| line.split_whitespace().next());
        first_words.filter(|word| self.modules.contains_key(*word))
    }

    fn holds(&self, outer: &str, inner: &str) -> bool {
        outer == inner || self.instances(outer).any(|child| self.holds(child, inner))
    }

    /// The blocks that may be named when `module` is damaged: those that it is a part of.
    fn suspects(&self, module: &str) -> BTreeSet<&str> {
        let mut suspects = BTreeSet::new();
        suspects.extend(self.holds("c_encoder", module).then_some("encoder"));
        suspects.extend((module == "c_decoder").then_some("buffer"));
        for block in self
            .instances("c_decoder")
            .filter(|block| self.holds(block, module))
        {
            match block.rsplit('_').next().unwrap() {
                // Not every output of these is probed. The others show first in the next block.
                "framer" if block != module => suspects.extend(["framer", "syndromes"]),
                "chien" if block != module => suspects.extend(["chien", "forney"]),
                "skid" => suspects.extend(["buffer"]),
                // It holds no data, and tells these blocks when theirs is valid.
                "sweep" => suspects.extend(["solver", "chien", "forney", "verdict"]),
                name => suspects.extend([name]),
            }
        }
        suspects
    }
}

fn output_declaration(line: &str) -> Option<(&str, &str)> {
    let rest = line
        .strip_prefix("output")?
        .trim_start()
        .trim_end_matches(',');
    let rest = rest.strip_prefix("wire").or(rest.strip_prefix("reg"))?;
    let (range, name) = rest.split_at(rest.rfind(']').map_or(0, |end| end + 1));
    Some((range.trim(), name.trim()))
}

/// Renames a signal, but not a port of an instance.
fn rename(text: &str, from: &str, to: &str) -> String {
    let in_name = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.';
    let pieces = text.split_inclusive(|c| !in_name(c));
    let piece = |piece: &str| match piece.strip_prefix(from) {
        Some(rest) if !rest.starts_with(in_name) => format!("{to}{rest}"),
        _ => piece.to_owned(),
    };
    pieces.map(piece).collect()
}

/// Garbles each module's last data output, or its last output if it has no data.
fn damage_each_file(flags: &str, share: usize, shares: usize) {
    let core = Specimen::new(flags);
    assert!(core.modules.len() > 20);
    for module in core.modules.keys().skip(share).step_by(shares) {
        let outputs = core.outputs(module);
        let data = outputs.iter().rfind(|(range, _)| !range.is_empty());
        let (_, port) = data.or(outputs.last()).unwrap();
        // Not just inverted: an even number of inverted sums would cancel.
        let logic = format!("assign {port} = ~intact ^ (intact << 1);");
        core.tamper(module, port, &logic);
        let mismatch = core.mismatch();
        let suspects = core.suspects(module);
        let named = mismatch["block"].as_str().unwrap();
        assert!(
            suspects.contains(named),
            "{module}.{port}: not one of {suspects:?} in {mismatch}"
        );
        core.restore(module);
    }
}

const SERIAL: &str = "--n 15 --k 9";
const WIDE: &str = "--n 14 --k 8 --lanes 3";

#[test]
fn every_fourth_file_of_a_serial_core() {
    damage_each_file(SERIAL, 0, 4);
}

#[test]
#[ignore = "a sweep"]
fn sweep_the_other_files_of_a_serial_core() {
    damage_each_file(SERIAL, 2, 4);
    damage_each_file(SERIAL, 1, 2);
}

#[test]
#[ignore = "a sweep"]
fn sweep_even_files_of_a_wide_core() {
    damage_each_file(WIDE, 0, 2);
}

#[test]
#[ignore = "a sweep"]
fn sweep_odd_files_of_a_wide_core() {
    damage_each_file(WIDE, 1, 2);
}

/// So that the tests above fail by the damage, and not by the rewriting around it.
#[test]
fn a_rewritten_core_with_no_damage_passes() {
    let core = Specimen::new(WIDE);
    for module in core.modules.keys() {
        let (_, port) = core.outputs(module)[0];
        core.tamper(module, port, &format!("assign {port} = intact;"));
    }
    let report = core
        .sandbox
        .run("cosim --rtl core --json")
        .succeeds()
        .json();
    assert!(
        report["probed_blocks"]
            .as_array()
            .unwrap()
            .contains(&"solver".into())
    );
}
