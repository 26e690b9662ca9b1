//! Each command still takes each of its flags, with each of its values.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::record::Recorder;
use super::release::Release;
use crate::support::Sandbox;

const FILE: &str = "flags.jsonl";

/// The forms of values that are no words. A flag is held to those that the release took.
const SAMPLES: [&str; 8] = ["4", "0x4", "0.5", "1e3", "1,2", "1:3:1", "1/2", "auto"];
const SWITCHES: [&str; 8] = ["true", "false", "yes", "no", "on", "off", "1", "0"];

/// The uses of one flag, and the commands that take them.
#[derive(Serialize, Deserialize)]
struct Flag {
    uses: Vec<String>,
    commands: Vec<String>,
}

/// Arguments are parsed in turn, so `--help` is reached only behind a good one. Nothing is run.
fn probe(command: &str, usage: &str) -> String {
    format!("{command} {usage} --help")
}

/// The first words of the lines that follow `heading` in a help text, up to an empty line.
fn listed<'a>(help: &'a str, heading: &str) -> impl Iterator<Item = &'a str> {
    let lines = help.split_once(heading).unwrap().1.lines();
    lines
        .take_while(|line| !line.is_empty())
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next())
}

/// The words that the completion script for bash offers for a flag.
fn words<'a>(script: &'a str, command: &str, flag: &str) -> Option<Vec<&'a str>> {
    let case = script
        .split_once(&format!("rsforge__subcmd__{command})\n"))?
        .1;
    let case = case.split_once("esac")?.0;
    let reply = case.split_once(&format!(" {flag})\n"))?.1.lines().next()?;
    let words = reply.split_once("-W \"")?.1.split('"').next()?;
    Some(words.split(' ').collect())
}

pub fn record(recorder: &Recorder) {
    let text = |line: &str| recorder.run(line).succeeds().text();
    let (help, script) = (text("-h"), text("completions bash"));
    let mut flags: BTreeMap<Vec<String>, Vec<String>> = BTreeMap::new();
    for command in listed(&help, "Commands:\n").filter(|&command| command != "help") {
        let takes = |usage: &String| recorder.run(&probe(command, usage)).status == 0;
        let help = text(&format!("{command} -h"));
        for line in help
            .lines()
            .filter_map(|line| line.strip_prefix("      --"))
        {
            let form = format!("--{}", line.split("  ").next().unwrap());
            let flag = form.split([' ', '[']).next().unwrap();
            let with = |values: &[&str]| -> Vec<String> {
                let uses = values.iter().map(|value| format!("{flag} {value}"));
                uses.filter(takes).collect()
            };
            let uses = if form == flag {
                vec![form.clone()]
            } else if form.contains("[=") {
                let values = SWITCHES.iter().map(|value| format!("{flag}={value}"));
                values.chain([flag.to_owned()]).filter(takes).collect()
            } else if let Some(words) = words(&script, command, flag) {
                with(&words)
            } else {
                // A flag that takes any text needs one sample.
                let text = with(&["text"]);
                if text.is_empty() {
                    with(&SAMPLES)
                } else {
                    text
                }
            };
            assert!(!uses.is_empty(), "SAMPLES has no value for {form}");
            flags.entry(uses).or_default().push(command.to_owned());
        }
    }
    let shells = ["bash", "elvish", "fish", "powershell", "zsh"];
    flags.insert(shells.map(String::from).into(), vec!["completions".into()]);
    flags.insert(vec!["generate".into()], vec!["man".into()]);
    let flag = |(uses, commands)| Flag { uses, commands };
    recorder.save(FILE, flags.into_iter().map(flag));
}

#[test]
fn every_flag_and_value_is_still_taken() {
    let sandbox = Sandbox::new();
    for wrong in ["--no-such-flag", "--basis wrong", "--n wrong"] {
        sandbox.run(&probe("generate", wrong)).exits(2);
    }
    for flag in ["-h", "--help", "-V", "--version", "help generate"] {
        sandbox.run(flag).succeeds();
    }
    for release in Release::all() {
        let mut broken = Vec::new();
        for Flag { uses, commands } in release.records(FILE) {
            for (command, usage) in commands
                .iter()
                .flat_map(|c| uses.iter().map(move |u| (c, u)))
            {
                if sandbox.run(&probe(command, usage)).status != 0 {
                    broken.push(format!("`{command} {usage}` is refused"));
                }
            }
        }
        release.is_kept(&broken);
    }
}
