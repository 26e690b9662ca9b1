//! Yosys lowers a model and a shipped module to gates, and ABC compares them.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use rsforge_codec::Symbol;
use rsforge_rtl::{Algorithm, Builder, Family, File, Fold, Options, Plan, Spec};
use rsforge_tools::Tool;
use rust_hdl_core::prelude::{Block, generate_verilog};

use crate::simulation::connected;

/// The name of the cores whose cells are proved.
pub const CORE: &str = "rs";

const YOSYS: Tool = Tool::new("yosys", "tests/run setup");
const ABC: Tool = Tool::new("yosys-abc", "tests/run setup");

/// `check -assert` catches what rust-hdl leaves undriven, of which Yosys would only warn.
const LOWER: &str = "proc -norom; flatten; check -assert; opt_expr -keepdc; techmap; dffunmap; \
                     opt_clean; setundef -zero -init";

#[derive(Debug, PartialEq)]
pub enum Verdict {
    Proved,
    /// Some input, or sequence of them, tells the two apart.
    Refuted,
    /// A register is a latch, or has a clock other than the rising edge of `clk`.
    Misclocked,
}

/// That a model does what module `rs_<cell>` does.
pub struct Claim {
    pub cell: &'static str,
    /// The model, as rust-hdl writes it.
    pub model: String,
    /// The module's parameters, where they differ from its defaults.
    pub parameters: Vec<(&'static str, Symbol)>,
}

impl Claim {
    pub fn new(cell: &'static str, model: impl Block) -> Self {
        Self {
            cell,
            model: generate_verilog(&connected(model)),
            parameters: Vec::new(),
        }
    }

    pub fn with(mut self, name: &'static str, value: Symbol) -> Self {
        self.parameters.push((name, value));
        self
    }

    /// Clocked cells are compared from all zeros: once loaded, none depends on how it started.
    /// Panics if the tools fail or cannot decide.
    pub fn decide(&self, shipped: &Shipped) -> Verdict {
        let work = tempfile::tempdir().unwrap();
        let folder = work.path();
        fs::write(folder.join("model.v"), &self.model).unwrap();
        let sources: String = shipped.cells.iter().map(|file| &*file.text).collect();
        fs::write(folder.join("shipped.v"), sources).unwrap();
        let parameters: String = (self.parameters.iter())
            .map(|(name, value)| format!(" -chparam {name} {value}"))
            .collect();
        let script = format!(
            "read_verilog model.v; hierarchy -check -top top; {LOWER}; \
             write_blif -noalias model.blif; design -reset; \
             read_verilog -defer shipped.v; hierarchy -check -top {CORE}_{}{parameters}; {LOWER}; \
             write_blif -noalias shipped.blif",
            self.cell,
        );
        self.run(YOSYS, &["-q", "-p", &script], folder);

        let read = |name| fs::read_to_string(folder.join(name)).unwrap();
        let model = with_shipped_port_names(&read("model.blif"), shipped.m);
        fs::write(folder.join("model.blif"), &model).unwrap();
        // ABC takes every register for one on the same clock.
        let both = model + &read("shipped.blif");
        let registers: Vec<&str> = both.lines().filter(|l| l.starts_with(".latch")).collect();
        if !registers.iter().all(|line| line.contains(" re clk ")) {
            return Verdict::Misclocked;
        }

        let check = if registers.is_empty() { "cec" } else { "dsec" };
        let script = format!("{check} -T 100 model.blif shipped.blif");
        let log = self.run(ABC, &["-c", &script], folder);
        if log.contains("Networks are equivalent") {
            Verdict::Proved
        } else if log.contains("Networks are NOT EQUIVALENT") {
            Verdict::Refuted
        } else {
            panic!("no verdict on {}:\n{log}", self.cell)
        }
    }

    fn run(&self, tool: Tool, arguments: &[&str], folder: &Path) -> String {
        tool.run(arguments, folder, "log").unwrap_or_else(|cause| {
            let log = fs::read_to_string(folder.join("log")).unwrap_or_default();
            panic!("{}: {cause}\n{log}", self.cell)
        })
    }
}

/// The Verilog of a core's arithmetic.
pub struct Shipped {
    m: usize,
    cells: Vec<File>,
}

impl Shipped {
    /// The cells of `plan`, and those that only other folds, algorithms and families have.
    pub fn new(plan: &Plan) -> Self {
        let folded = |fold| {
            let mut options = plan.spec().options();
            (options.n, options.k) = (Some(5), Some(1));
            options.fold = Some(Fold::Cells(fold));
            Plan::new(&Spec::new(options).unwrap(), Some(CORE)).unwrap()
        };
        let joint = |algorithm| {
            let mut options = plan.spec().options();
            (options.algorithm, options.interleave) = (Some(algorithm), Some(2));
            Plan::new(&Spec::new(options).unwrap(), Some(CORE)).unwrap()
        };
        let mut by_rank = Options::default();
        (by_rank.family, by_rank.n, by_rank.k) = (Some(Family::Gabidulin), Some(3), Some(1));
        by_rank.field_poly = plan.spec().options().field_poly;
        let binary = Builder::new().family(Family::Bch).k(1).t(2);
        let others = [
            (binary
                .field_poly(plan.spec().code().field().poly())
                .plan(CORE))
            .unwrap(),
            Plan::new(&Spec::new(by_rank).unwrap(), Some(CORE)).unwrap(),
            folded(6),
            folded(1),
            joint(Algorithm::MultiSequence),
            joint(Algorithm::Gauss),
        ];
        let epibma = [1, 4].map(|lanes| {
            let mut options = Options::default();
            (options.n, options.k, options.lanes) = (Some(40), Some(36), Some(lanes));
            options.algorithm = Some(Algorithm::Epibma);
            Plan::new(&Spec::new(options).unwrap(), Some(CORE)).unwrap()
        });
        let mut cells: Vec<File> = others
            .iter()
            .chain([plan])
            .chain(&epibma)
            .flat_map(Plan::files)
            .collect();
        let mut seen = BTreeSet::new();
        cells.retain(|file| seen.insert(file.name.clone()));
        cells.retain(|file| {
            ["_gf_", "_cell.v", "_element.v"]
                .iter()
                .any(|part| file.name.contains(part))
        });
        let m = plan.spec().code().field().m() as usize;
        Self { m, cells }
    }

    /// With the first `old` in the code of `cell` replaced.
    pub fn damaged(mut self, cell: &str, old: &str, new: &str) -> Self {
        let name = format!("{CORE}_{cell}.v");
        let file = self.cells.iter_mut().find(|file| file.name == name);
        let text = &mut file.expect(&name).text;
        let (header, code) = text.split_once("\nmodule ").unwrap();
        assert!(code.contains(old), "{name} no longer has `{old}`");
        *text = format!("{header}\nmodule {}", code.replacen(old, new, 1));
        self
    }
}

/// ABC pairs ports by name. Bit i of a model's column j, `x$j[i]`, is `x[j*m + i]` in the Verilog.
fn with_shipped_port_names(blif: &str, m: usize) -> String {
    let shipped_name = |net: &str| {
        let (port, place) = net.strip_suffix(']')?.split_once('$')?;
        let (column, row) = place.split_once('[')?;
        let bit = column.parse::<usize>().ok()? * m + row.parse::<usize>().ok()?;
        Some(format!("{port}[{bit}]"))
    };
    let renamed = |line: &str| {
        let words = line.split(' ');
        let words = words.map(|word| shipped_name(word).unwrap_or_else(|| word.to_owned()));
        words.collect::<Vec<_>>().join(" ") + "\n"
    };
    blif.lines().map(renamed).collect()
}
