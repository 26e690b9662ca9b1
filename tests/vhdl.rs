//! The package of component declarations.

use serde_json::Value;

use crate::support::{Run, Sandbox};

/// A design with an instance of each top, on signals of the manifest's widths.
fn design(manifest: &Value, quote: &str) -> String {
    let (name, mut signals, mut instances) = (
        manifest["name"].as_str().unwrap(),
        String::new(),
        String::new(),
    );
    for (top, ports) in manifest["ports"].as_object().unwrap() {
        let mut pins = Vec::new();
        for port in ports.as_array().unwrap() {
            let own = port["name"].as_str().unwrap();
            signals += &match port["bits"].as_u64().unwrap() {
                1 => format!("signal {top}_{own} : std_logic;\n"),
                bits => format!(
                    "signal {top}_{own} : std_logic_vector({} downto 0);\n",
                    bits - 1
                ),
            };
            // VHDL lets only an input take a constant.
            let is_tied = port["direction"] == "input" && port["bits"] == 1;
            pins.push(if is_tied {
                format!("{own} => '0'")
            } else {
                format!("{own} => {top}_{own}")
            });
        }
        instances += &format!(
            "{top} : {quote}{name}_{top}{quote} port map ({});\n",
            pins.join(", ")
        );
    }
    format!(
        "library ieee; use ieee.std_logic_1164.all; use work.{quote}{name}_pkg{quote}.all;\n\
         entity design is end;\narchitecture tops of design is\n{signals}begin\n{instances}end;\n"
    )
}

#[test]
fn ghdl_analyses_the_package_with_an_instance_of_each_top() {
    for (flags, name, quote) in [
        ("--preset dvb", "dvb", ""),
        (
            "--n 15 --k 9 --lanes 2 --erasures --variable-parity --sideband 1 --bypass --monitor",
            "Link",
            "",
        ),
        (
            "--n 10 --k 8 --interface word --status bits --reset async-low --stages 1",
            "_odd__name_",
            "\\",
        ),
    ] {
        let sandbox = Sandbox::new();
        let manifest = sandbox
            .run(&format!("generate {flags} --name {name} --out . --json"))
            .succeeds()
            .json();
        sandbox.write("design.vhd", design(&manifest, quote));
        let package = format!("{name}_pkg.vhd");
        let analyse = |standard| {
            Run::of(&mut sandbox.tool(&format!(
                "ghdl -a --std={standard} --warn-error {package} design.vhd"
            )))
        };
        analyse("93").succeeds();
        analyse("08").succeeds();
        sandbox.edit(&package, ": in  std_logic;", ": out std_logic;");
        analyse("08").exits(1);
    }
}
