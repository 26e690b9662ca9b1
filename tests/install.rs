//! `cargo install` gives a binary that needs nothing of the checkout.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::support::{Run, Sandbox, checkout};

const VERSION: &str = env!("CARGO_PKG_VERSION");

fn cargo(arguments: &str, work: &Sandbox) -> Command {
    unoptimized(env!("CARGO"), arguments, work)
}

/// Cargo or maturin, building without optimization in `work`. It reuses what it can of the tests' own build,
/// but with a target folder of its own, it leaves alone the binary that other tests are running.
pub fn unoptimized(program: &str, arguments: &str, work: &Sandbox) -> Command {
    let mut cargo = Command::new(program);
    cargo
        .args(arguments.split(' '))
        .current_dir(work.path("."))
        .env("CARGO_TARGET_DIR", work.path("target"))
        .env(
            "CARGO_BUILD_BUILD_DIR",
            Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap(),
        )
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .env("CARGO_PROFILE_DEV_OPT_LEVEL", "0");
    cargo
}

/// Installs, removes `work` with all that is in it, and uses the binary with an empty cache.
fn installs_and_works(mut install: Command, work: Sandbox) {
    let home = Sandbox::new();
    Run::of(install.args(["--debug", "--root"]).arg(home.path("."))).succeeds();
    drop(work);
    let rsforge = |arguments: &str| {
        let mut command = Command::new(home.path("bin/rsforge"));
        command
            .args(arguments.split(' '))
            .current_dir(home.path("."));
        Run::of(command.env("RSFORGE_CACHE", home.path("cache"))).succeeds()
    };
    rsforge("generate --n 7 --k 5 --name tiny");
    assert_eq!(
        rsforge("cosim --rtl rtl-out/tiny --json").json()["passed"],
        true
    );
}

#[test]
#[ignore = "a sweep"]
fn sweep_from_the_packaged_crates() {
    let work = Sandbox::new();
    let package = "package --workspace --no-verify --allow-dirty --offline \
        --exclude rsforge-cells --exclude rsforge-fuzz --exclude rsforge-build-script \
        --exclude rsforge-c --exclude rsforge-python";
    let manifest = checkout().join("Cargo.toml");
    Run::of(cargo(package, &work).arg("--manifest-path").arg(manifest)).succeeds();

    let mut install = cargo(
        &format!("install --offline --path rsforge-{VERSION}"),
        &work,
    );
    for entry in fs::read_dir(work.path("target/package")).unwrap() {
        let file = entry.unwrap().file_name().into_string().unwrap();
        let Some(name) = file.strip_suffix(&format!("-{VERSION}.crate")) else {
            continue;
        };
        let arguments = ["-xzf", &format!("target/package/{file}")];
        Run::of(
            Command::new("tar")
                .args(arguments)
                .current_dir(work.path(".")),
        )
        .succeeds();
        for text in ["LICENSE", "README.md"] {
            let original = fs::read_to_string(checkout().join(text)).unwrap();
            let packaged = work.read(&format!("{name}-{VERSION}/{text}"));
            assert!(packaged == original, "{file} has another {text}");
        }
        // The unpacked libraries stand in for the registry's.
        if name != "rsforge" {
            let patch = format!("patch.crates-io.{name}.path='{name}-{VERSION}'");
            install.args(["--config", &patch]);
        }
    }
    installs_and_works(install, work);
}

/// This one sees only what is committed.
#[test]
#[ignore = "a sweep"]
fn sweep_from_a_git_url() {
    let work = Sandbox::new();
    let clone = work.path("clone");
    Run::of(Command::new("git").arg("clone").args([&checkout(), &clone])).succeeds();
    let mut install = cargo("install --locked --git", &work);
    install.arg(format!("file://{}", clone.display()));
    installs_and_works(install, work);
}
