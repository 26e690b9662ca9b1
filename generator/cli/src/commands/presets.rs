//! `rsforge presets`

use rsforge_rtl::{Preset, Spec};
use serde_json::{Value, json};

use crate::error::Result;
use crate::print;

/// List the standards that --preset knows
#[derive(clap::Args)]
pub struct Args {
    /// Print JSON, which also says what each standard puts around its code
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result {
    let mut presets = Vec::new();
    for preset in Preset::all() {
        presets.push((preset, Spec::new(preset.options())?));
    }
    if args.json {
        print::json(&presets.iter().map(entry).collect::<Vec<_>>())
    } else {
        let rows: Vec<String> = presets.iter().map(row).collect();
        print::result(format_args!("{HEADING}\n{}\n\n{FOOTNOTE}", rows.join("\n")))
    }
}

const HEADING: &str =
    "preset            n     k   m   t    poly  root  step  basis         standard";
const FOOTNOTE: &str = "* parameters from a transcription of the standard, not from its text";

fn row((preset, spec): &(&Preset, Spec)) -> String {
    let code = spec.code().params();
    format!(
        "{:<13} {:>5} {:>5} {:>3} {:>3} {:>#7x} {:>5} {:>5}  {:<12}  {}{}",
        preset.name,
        code.n,
        code.k,
        code.m,
        spec.code().t(),
        code.field_poly,
        code.first_root,
        code.root_step,
        spec.options().basis.unwrap_or_default(),
        preset.standard,
        if preset.transcribed { " *" } else { "" },
    )
}

fn entry((preset, spec): &(&Preset, Spec)) -> Value {
    let code = spec.code().params();
    json!({
        "name": preset.name,
        "family": spec.family(),
        "n": code.n,
        "k": code.k,
        "m": code.m,
        "t": spec.code().t(),
        "field_poly": code.field_poly,
        "first_root": code.first_root,
        "root_step": code.root_step,
        "basis": spec.options().basis,
        "extended": spec.options().extended,
        "standard": preset.standard,
        "around": preset.around,
        "transcribed": preset.transcribed,
    })
}
