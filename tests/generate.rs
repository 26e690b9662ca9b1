//! `rsforge generate`: the same bytes for the same request, and no harm to the folder.

use std::process::{Command, Stdio};
use std::time::SystemTime;
use std::{fs, os};

use serde_json::Value;

use crate::support::{Run, Sandbox};

const SMALL: &str = "generate --n 15 --k 11 --name fec --out core";
/// The same name for another code, one with fewer files.
const OTHER: &str = "generate --n 7 --k 6 --name fec --out core";

fn after(arguments: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.run(arguments).succeeds();
    sandbox
}

#[track_caller]
fn refused_and_untouched(sandbox: &Sandbox, arguments: &str) -> Run {
    let before = sandbox.tree("");
    let run = sandbox.run(arguments).exits(2);
    assert!(sandbox.tree("") == before, "{arguments} changed the folder");
    run
}

#[test]
fn the_default_folder_holds_what_the_manifest_lists_and_needs_no_tool() {
    let sandbox = Sandbox::new();
    let run = Run::of(
        sandbox
            .command("generate --preset dvb --json")
            .env("PATH", ""),
    );
    let mut report = run.succeeds().json();
    let report = report.as_object_mut().unwrap();
    let out = format!("rtl-out/{}", report["name"].as_str().unwrap());
    assert_eq!(report.remove("out").unwrap(), *out);
    assert_eq!(report.remove("notes").unwrap(), serde_json::json!([]));
    let tree = sandbox.tree(&out);
    let manifest = &tree[&format!("{}.json", report["name"].as_str().unwrap())];
    assert_eq!(
        serde_json::from_str::<Value>(manifest).unwrap().as_object(),
        Some(&*report)
    );
    let mut listed: Vec<String> = serde_json::from_value(report["files"].clone()).unwrap();
    listed.sort();
    assert_eq!(listed, tree.into_keys().collect::<Vec<_>>());
}

#[test]
fn the_same_request_gives_the_same_bytes_wherever_and_however_it_is_made() {
    let wanted = after("generate --n 40 --k 32 --lanes 4 --name Fec --out core").tree("core");
    let sandbox = Sandbox::new();
    sandbox.write(
        "c.toml",
        "N = 0x28\nk = 32\nlanes = 4\nname = \"Fec\"\nout = \"a/b\"",
    );
    sandbox.run("generate --config c.toml").succeeds();
    assert!(sandbox.tree("a/b") == wanted);
    let awkward = "it's a \"folder\"; $x";
    Run::of(
        sandbox
            .command("generate --config c.toml --out")
            .arg(awkward),
    )
    .succeeds();
    assert!(sandbox.tree(awkward) == wanted);
    sandbox
        .run("generate --config c.toml --name flag")
        .succeeds();
    assert!(sandbox.path("a/b/flag_decoder.v").exists());
}

#[test]
fn a_fold_that_misses_line_rate_is_reported() {
    let run = Sandbox::new()
        .run("generate --n 15 --k 3 --fold 12")
        .succeeds();
    assert!(
        run.says("does not keep line rate")
            .text()
            .contains("below line rate")
    );
}

#[test]
fn a_second_run_replaces_its_own_files_and_no_others() {
    let sandbox = after(SMALL);
    let mut wanted = after(OTHER).tree("core");
    let stale = sandbox
        .tree("core")
        .into_keys()
        .filter(|file| !wanted.contains_key(file));
    assert!(
        stale.count() > 0,
        "the first core needs a file that the second lacks"
    );
    sandbox.write("core/fec_decoder.v", "an edit");
    let manifest = sandbox.read("core/fec.json");
    // Not even a manifest that lists it makes a file ours.
    sandbox.write(
        "core/fec.json",
        manifest.replace("\"fec.f\"", "\"fec.f\", \"notes.txt\""),
    );
    for (file, text) in [
        ("notes.txt", "mine"),
        ("fec_top.v", "mine"),
        ("copy.json", &manifest),
    ] {
        sandbox.write(&format!("core/{file}"), text);
        wanted.insert(file.to_owned(), text.to_owned());
    }
    sandbox.run(OTHER).succeeds();
    assert!(sandbox.tree("core") == wanted);
}

#[test]
fn a_file_that_would_not_change_is_not_touched() {
    let sandbox = after(SMALL);
    let path = sandbox.path("core/fec_decoder.v");
    fs::File::open(&path)
        .unwrap()
        .set_modified(SystemTime::UNIX_EPOCH)
        .unwrap();
    sandbox.run(SMALL).succeeds();
    assert_eq!(
        path.metadata().unwrap().modified().unwrap(),
        SystemTime::UNIX_EPOCH
    );
}

#[test]
fn a_users_file_in_the_way_is_refused() {
    for file in ["README.md", "fec.json", "fec_decoder.v", "fec.f/inner"] {
        let sandbox = Sandbox::new();
        sandbox.write(&format!("core/{file}"), "mine");
        let run = refused_and_untouched(&sandbox, SMALL);
        run.says(&format!(
            "{} is in the way",
            file.trim_end_matches("/inner")
        ))
        .says("--out");
    }
    let sandbox = after(SMALL);
    sandbox.write(
        "core/README.md",
        "# fec\nMy own notes: run `rsforge generate` again.\n",
    );
    refused_and_untouched(&sandbox, OTHER).says("README.md is in the way");
}

#[test]
fn a_damaged_manifest_is_named_as_the_cause() {
    let sandbox = after(SMALL);
    sandbox.write("core/fec.json", "{ \"format\": 1,");
    refused_and_untouched(&sandbox, SMALL)
        .says("fec.json is no readable manifest")
        .says("--out");
}

#[test]
fn two_cores_share_a_folder_but_for_the_data_sheet() {
    let second = SMALL.replace("fec", "fec_two");
    let sandbox = after(SMALL);
    let mut wanted = sandbox.tree("core");
    wanted.extend(after(&second).tree("core"));
    sandbox
        .run(&second)
        .succeeds()
        .says("README.md now describes fec_two");
    assert!(sandbox.tree("core") == wanted);

    sandbox
        .run(OTHER)
        .succeeds()
        .says("also holds the core fec_two");
    wanted.retain(|file, _| file.starts_with("fec_two"));
    wanted.extend(after(OTHER).tree("core"));
    assert!(sandbox.tree("core") == wanted);
}

#[test]
fn a_core_does_not_take_the_files_of_another() {
    let sandbox = after(SMALL);
    let manifest = sandbox.read("core/fec.json");
    sandbox.write(
        "core/fec.json",
        manifest.replace("\"fec.f\"", "\"fec.f\", \"fec_b.f\""),
    );
    sandbox.write("core/fec_b.f", "");
    refused_and_untouched(&sandbox, &SMALL.replace("fec", "fec_b"))
        .says("belongs to the core fec:");
}

#[test]
fn out_must_be_a_folder() {
    let sandbox = Sandbox::new();
    sandbox.write("core", "mine");
    refused_and_untouched(&sandbox, SMALL).says("core is not a folder");
    refused_and_untouched(&sandbox, &format!("{SMALL}/below")).says("core is not a folder");
    let too_long = format!("generate --n 7 --k 3 --out new/{}", "x".repeat(300));
    refused_and_untouched(&sandbox, &too_long).says("cannot write to new/x");
}

#[test]
#[cfg(unix)]
fn a_link_is_followed_to_a_folder_but_never_to_a_file() {
    let sandbox = Sandbox::new();
    let link = |target, at| os::unix::fs::symlink(target, sandbox.path(at)).unwrap();
    link("real", "core");
    refused_and_untouched(&sandbox, SMALL).says("core is not a folder");
    fs::create_dir(sandbox.path("real")).unwrap();
    sandbox.run(SMALL).succeeds();
    fs::remove_file(sandbox.path("real/fec_decoder.v")).unwrap();
    link("../precious.v", "real/fec_decoder.v");
    refused_and_untouched(&sandbox, SMALL).says("fec_decoder.v is in the way");
    sandbox.write("precious.v", "mine");
    refused_and_untouched(&sandbox, SMALL).says("fec_decoder.v is in the way");
}

#[test]
#[cfg(unix)]
fn a_write_that_fails_leaves_the_folder_as_it_was() {
    let sandbox = after(OTHER);
    let before = sandbox.tree("");
    for arguments in [SMALL, &format!("{SMALL}/new/folders")] {
        // A limit on the size of files stands in for a full disk, also for root.
        let mut limited = Command::new("sh");
        limited.args(["-c", "trap '' XFSZ; ulimit -f 6; exec \"$@\"", "sh"]);
        limited
            .arg(env!("CARGO_BIN_EXE_rsforge"))
            .args(arguments.split(' '));
        Run::of(limited.current_dir(sandbox.path("")))
            .exits(2)
            .says("cannot write to core");
        assert!(sandbox.tree("") == before, "{arguments}");
    }
}

#[test]
fn runs_at_once_leave_one_whole_core() {
    let sandbox = Sandbox::new();
    let start = |arguments| {
        sandbox
            .command(arguments)
            .stdout(Stdio::null())
            .spawn()
            .unwrap()
    };
    let children: Vec<_> = [SMALL, OTHER].repeat(6).into_iter().map(start).collect();
    for mut child in children {
        assert!(child.wait().unwrap().success());
    }
    let tree = sandbox.tree("core");
    assert!(tree == after(SMALL).tree("core") || tree == after(OTHER).tree("core"));
}

#[test]
fn the_config_in_the_manual_works() {
    let manual = include_str!("../docs/options.md");
    let config = manual
        .split("```")
        .find_map(|block| block.strip_prefix("toml"));
    let sandbox = Sandbox::new();
    sandbox.write("link.toml", config.unwrap());
    sandbox.run("generate --config link.toml").succeeds();
    assert!(sandbox.path("rtl/downlink/downlink_decoder.v").exists());
}
