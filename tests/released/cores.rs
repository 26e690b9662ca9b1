//! The flags, configs and manifests of a release still name the same code, ports and files.

use rsforge_rtl::{Core, Manifest};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::commands::{keys, lost_keys};
use super::record::Recorder;
use super::release::{Release, changes};
use crate::support::{Run, Sandbox};
use crate::words::to_hex;

const FILE: &str = "cores.jsonl";

/// A core, and the folder of the archive that has what is kept of it.
#[derive(Serialize, Deserialize)]
struct Case {
    flags: String,
    /// Where `generate` wrote it, unasked.
    out: String,
    kept: String,
}

impl Case {
    fn read(&self, sandbox: &Sandbox, file: &str) -> String {
        sandbox.read(&format!("{}/{file}", self.kept))
    }

    fn manifest(&self, sandbox: &Sandbox) -> Value {
        serde_json::from_str(&self.read(sandbox, "manifest.json")).unwrap()
    }
}

/// The ports of the tops and the RAM as Yosys reads them, in order, and the RAM's parameters.
fn interfaces(sandbox: &Sandbox, folder: &str, name: &str) -> Value {
    let mut found = Map::new();
    let files = ["encoder", "decoder", "ram"].map(|module| format!("{folder}/{name}_{module}.v"));
    let files = Vec::from_iter(files.into_iter().filter(|file| sandbox.path(file).exists()));
    let script = format!("read_verilog -lib {}; write_json", files.join(" "));
    let design = Run::of(sandbox.tool("yosys -q -p").arg(script))
        .succeeds()
        .json();
    for (module, read) in design["modules"].as_object().unwrap() {
        let ports = read["ports"]
            .as_object()
            .unwrap()
            .iter()
            .map(|(name, port)| {
                let bits = port["bits"].as_array().unwrap().len();
                format!("{} {bits} {name}", port["direction"].as_str().unwrap())
            });
        let mut interface = json!({"ports": Vec::from_iter(ports)});
        if module.ends_with("_ram") {
            let defaults = read["parameter_default_values"].as_object().unwrap().iter();
            let number = |bits: &Value| u64::from_str_radix(bits.as_str().unwrap(), 2).unwrap();
            interface["parameters"] = defaults.map(|(name, bits)| (name, number(bits))).collect();
        }
        found.insert(module.clone(), interface);
    }
    found.into()
}

pub fn record(recorder: &Recorder) {
    let sandbox = &recorder.sandbox;
    let case = |(number, flags): (usize, &String)| {
        let report = recorder
            .run(&format!("generate {flags} --json"))
            .succeeds()
            .json();
        let [name, out] = ["name", "out"].map(|key| report[key].as_str().unwrap());
        let kept = format!("cores/{number}");
        let keep = |file: &str, text: &str| sandbox.write(&format!("{kept}/{file}"), text);
        keep(
            "manifest.json",
            &sandbox.read(&format!("{out}/{name}.json")),
        );
        keep("design.f", &sandbox.read(&format!("{out}/{name}.f")));
        keep(
            "interfaces.json",
            &interfaces(sandbox, out, name).to_string(),
        );

        let option = |key: &str| report["options"][key].as_u64().unwrap_or(1);
        let symbols = 0..option("k") * option("interleave");
        let limit = (1 << (option("m") * option("symbol_degree"))).min(1 << 16);
        let message = to_hex(&[Vec::from_iter(
            symbols.map(|i| ((37 * i + 11) % limit) as u16),
        )]);
        let encoded = recorder
            .pipe(&format!("encode {flags}"), &message)
            .succeeds();
        keep("message.hex", &message);
        keep("codeword.hex", &encoded.text());
        let (flags, out) = (flags.clone(), out.to_owned());
        Case { flags, out, kept }
    };
    recorder.save(FILE, recorder.cases.cores.iter().enumerate().map(case));
}

/// Whether `flags` no longer give the codeword that the release gave.
fn other_code(sandbox: &Sandbox, case: &Case, flags: &str) -> Option<String> {
    let encode = format!("encode {flags} {}/message.hex", case.kept);
    (sandbox.run(&encode).succeeds().text() != case.read(sandbox, "codeword.hex"))
        .then(|| format!("`{}` is another code, given as `{flags}`", case.flags))
}

/// The others hold the modules inside the tops, which follow the architecture.
fn is_for_users(name: &str, file: &str) -> bool {
    let module = file
        .strip_prefix(name)
        .and_then(|rest| rest.strip_suffix(".v"));
    module.is_none_or(|module| ["_encoder", "_decoder", "_ram", "_tb"].contains(&module))
}

#[test]
fn flags_and_configs_give_the_same_code_ports_and_files_at_no_lower_rate() {
    for release in Release::all() {
        let (sandbox, mut broken) = (release.unpack(), Vec::new());
        for case in release.records::<Case>(FILE) {
            let (place, out) = (format!("`{}`", case.flags), &case.out);
            let old = case.manifest(&sandbox);
            let name = old["name"].as_str().unwrap();
            sandbox.run(&format!("generate {}", case.flags)).succeeds();
            let new: Value =
                serde_json::from_str(&sandbox.read(&format!("{out}/{name}.json"))).unwrap();

            broken.extend(lost_keys(&place, &keys(&old), &new));
            let mut now = new.clone();
            // Every solver gives the same results, and the default is the plan's choice.
            if now["options"]["algorithm"] == "auto" {
                now["options"]["algorithm"] = old["options"]["algorithm"].clone();
            }
            for key in ["name", "options", "ports"] {
                broken.extend(changes(&format!("{place} .{key}"), &old[key], &now[key]));
            }
            let [before, now] = [&old, &new].map(|core| core["cycles_per_frame"].as_u64());
            if now > before {
                broken.push(format!(
                    "{place} takes {now:?} clocks a frame, and took {before:?}"
                ));
            }
            broken.extend(other_code(&sandbox, &case, &case.flags));

            let files = old["files"].as_array().unwrap().iter();
            for file in files.filter(|file| is_for_users(name, file.as_str().unwrap())) {
                let path = sandbox.path(out).join(file.as_str().unwrap());
                if !new["files"].as_array().unwrap().contains(file) || !path.is_file() {
                    broken.push(format!("{place} lacks the file {file}"));
                }
            }
            let list = sandbox.read(&format!("{out}/{name}.f"));
            for file in
                (case.read(&sandbox, "design.f").lines()).filter(|file| is_for_users(name, file))
            {
                if !list.lines().any(|listed| listed == file) {
                    broken.push(format!("{place}: {name}.f lacks {file}"));
                }
            }
            let old = serde_json::from_str(&case.read(&sandbox, "interfaces.json")).unwrap();
            broken.extend(changes(&place, &old, &interfaces(&sandbox, out, name)));
        }
        release.is_kept(&broken);
    }
}

#[test]
fn manifests_open_whole_and_their_options_give_the_same_code() {
    for release in Release::all() {
        let (sandbox, mut broken) = (release.unpack(), Vec::new());
        for case in release.records::<Case>(FILE) {
            let place = format!("the manifest of `{}`", case.flags);
            let (text, old) = (
                case.read(&sandbox, "manifest.json"),
                case.manifest(&sandbox),
            );
            let parsed = Manifest::parse(&text).unwrap_or_else(|cause| panic!("{place}: {cause}"));
            broken.extend(changes(&place, &old, &json!(parsed)));

            // As `--rtl` opens it. That reads the design files, but does not look into them.
            let list = case.read(&sandbox, "design.f");
            sandbox.write(&format!("{}/{}.f", case.kept, parsed.name), &list);
            for file in list.lines() {
                sandbox.write(&format!("{}/{file}", case.kept), "");
            }
            let core = Core::read(&sandbox.path(&case.kept).join("manifest.json"));
            let core = core.unwrap_or_else(|cause| panic!("{place}: {cause}"));
            broken.extend(changes(
                &place,
                &old["options"],
                &json!(core.plan.spec().options()),
            ));

            sandbox.write("options.toml", toml::to_string(&old["options"]).unwrap());
            broken.extend(other_code(&sandbox, &case, "--config options.toml"));
        }
        release.is_kept(&broken);
    }
}
