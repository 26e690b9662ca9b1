//! Generates a core with each build, so that the Verilog and its driver share one set of figures.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use rsforge_rtl::Builder;

fn main() -> Result<(), Box<dyn Error>> {
    let plan = Builder::new().preset("dvb").lanes(4).plan("link")?;
    let (files, manifest) = plan.package();

    let folder = Path::new(&env::var("OUT_DIR")?).join("link");
    fs::create_dir_all(&folder)?;
    for file in files {
        fs::write(folder.join(file.name), file.text)?;
    }
    println!("cargo::rustc-env=LINK_RTL={}", folder.display());
    println!("cargo::rustc-env=LINK_LATENCY={}", manifest.latency_cycles);
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
