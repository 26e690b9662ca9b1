//! The manual, shell completions and man pages.

use std::fs;
use std::path::Path;

use crate::support::{Run, Sandbox, checkout};

#[test]
fn the_tutorial_works_and_prints_what_it_shows() {
    let page = include_str!("../docs/tutorial.md");
    let printed = Sandbox::new().runs_commands_of(page);
    for block in page.split("```text\n").skip(1) {
        let shown = block.split("```").next().unwrap();
        assert!(printed.contains(shown), "{shown} in {printed}");
    }
    assert!(printed.contains("radio: passed") && printed.contains("MHz"));
}

/// The anchors that a page's headings get.
fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let kept = heading.trim_start_matches('#').trim().to_lowercase();
        kept.replace(|c: char| !c.is_alphanumeric() && !" -_".contains(c), "")
            .replace(' ', "-")
    };
    let text = fs::read_to_string(page).unwrap();
    text.lines()
        .filter(|line| line.starts_with('#'))
        .map(anchor)
        .collect()
}

#[test]
fn every_link_leads_somewhere_and_the_readme_lists_every_page() {
    let (root, readme) = (checkout(), include_str!("../README.md"));
    let mut pages = Vec::from(["README.md", "CONTRIBUTING.md", "CHANGELOG.md"].map(String::from));
    let names = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name());
    pages.extend(
        names
            .map(|name| format!("docs/{}", name.display()))
            .filter(|name| name.ends_with(".md")),
    );
    let mut broken = Vec::new();
    for name in &pages {
        assert!(
            name == "README.md" || readme.contains(name),
            "the README lacks {name}"
        );
        let (page, text) = (
            root.join(name),
            fs::read_to_string(root.join(name)).unwrap(),
        );
        let links = text
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.starts_with("http")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                page.clone()
            } else {
                page.with_file_name(file)
            };
            if !target.exists()
                || !(anchor.is_empty() || anchors(&target).iter().any(|own| own == anchor))
            {
                broken.push(format!("{link} in {name}"));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn bash_completes_commands_flags_and_their_words() {
    let sandbox = Sandbox::new();
    sandbox.write("script", sandbox.run("completions bash").succeeds().stdout);
    for (typed, offered) in [
        ("pro", "prove"),
        ("generate --byte", "--byte-align"),
        ("cosim --preset ccs", "ccsds-223 ccsds-239 ccsds-tc"),
        ("decode --algorithm g", "gauss guruswami-sudan"),
        ("generate --reset a", "async-low"),
        ("fer --channel b", "bit burst"),
        ("synth --target x", "xc7"),
    ] {
        let script = format!(
            "source ./script; COMP_WORDS=(rsforge {typed}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); \
             _rsforge rsforge ${{COMP_WORDS[-1]}} ${{COMP_WORDS[-2]}}; echo ${{COMPREPLY[@]}}"
        );
        assert_eq!(
            Run::of(sandbox.tool("bash -c").arg(script))
                .succeeds()
                .text()
                .trim(),
            offered
        );
    }
    for shell in ["zsh", "fish", "powershell", "elvish"] {
        assert!(
            sandbox
                .run(&format!("completions {shell}"))
                .succeeds()
                .text()
                .contains("byte-align")
        );
    }
    sandbox.run("completions csh").exits(2).says("bash");
}

#[test]
fn each_command_has_a_page_that_groff_takes() {
    let sandbox = Sandbox::new();
    sandbox.run("man --out man/man1").succeeds();
    let pages = sandbox.tree("man/man1");
    for command in [
        "generate", "cosim", "prove", "mutate", "synth", "explore", "fer", "decode", "doctor",
    ] {
        assert_eq!(
            pages[&format!("rsforge-{command}.1")].trim(),
            sandbox.run(&format!("man {command}")).text().trim()
        );
        assert!(pages["rsforge.1"].contains(&format!("rsforge\\-{command}(1)")));
    }
    for page in pages.keys() {
        let run =
            Run::of(&mut sandbox.tool(&format!("groff -man -Tutf8 -P-cbou -wall man/man1/{page}")))
                .succeeds();
        assert!(
            run.stderr.is_empty() && run.text().contains("SYNOPSIS"),
            "{page}: {}",
            run.stderr
        );
    }
    sandbox
        .run("man genrate")
        .exits(2)
        .says("there is no command");
    sandbox
        .run("man --out man/man1/rsforge.1")
        .exits(2)
        .says("--out");
}
