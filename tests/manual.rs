//! Shell completions and man pages.

use crate::support::{Run, Sandbox};

#[test]
fn bash_completes_commands_flags_and_their_words() {
    let sandbox = Sandbox::new();
    sandbox.write("script", sandbox.run("completions bash").succeeds().stdout);
    for (typed, offered) in [
        ("pro", "prove"),
        ("generate --byte", "--byte-align"),
        ("cosim --preset ccs", "ccsds-223 ccsds-239"),
        ("decode --algorithm g", "gauss guruswami-sudan"),
        ("generate --reset a", "async-low"),
        ("fer --channel b", "burst"),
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
