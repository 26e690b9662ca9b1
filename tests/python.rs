//! The Python package, and the examples that are built on it.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::examples::{copy_of, make};
use crate::install::unoptimized;
use crate::support::{Run, Sandbox, checkout};

/// For `PYTHONPATH`: the package, with the native module of the tests' own build. maturin would compile
/// every crate again.
static PACKAGE: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("python");
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    Run::of(
        Command::new("cp")
            .arg("-R")
            .args([&checkout().join("generator/python/rsforge"), &folder]),
    )
    .succeeds();
    let native = std::env::current_exe()
        .unwrap()
        .with_file_name(format!("{DLL_PREFIX}_native{DLL_SUFFIX}"));
    fs::copy(native, folder.join("rsforge/_native.abi3.so"))
        .expect("`cargo test --workspace` builds it");
    folder
});

fn with_package(mut command: Command) -> Run {
    Run::of(
        command
            .env("PYTHONPATH", &*PACKAGE)
            .env("PYTHONDONTWRITEBYTECODE", "1"),
    )
}

#[test]
fn the_python_package_passes_its_tests_and_has_its_types() {
    let sandbox = Sandbox::new();
    let mut pytest = sandbox.tool("python3 -m pytest -q -p no:cacheprovider");
    pytest.arg(checkout().join("tests/python"));
    with_package(pytest).succeeds();
    with_package(sandbox.tool("python3 -m mypy.stubtest rsforge._native")).succeeds();
}

/// Installs into a new environment, and uses that with nothing else on the path.
fn installs_and_runs(requirement: &str) -> Sandbox {
    let home = Sandbox::new();
    Run::of(&mut home.tool("python3 -m venv --without-pip env")).succeeds();
    Run::of(
        home.tool("python3 -m pip --python env/bin/python install")
            .arg(requirement),
    )
    .succeeds();
    alone(&home, "rsforge generate --n 7 --k 5 --name tiny").succeeds();
    assert!(
        home.read("rtl-out/tiny/tiny_decoder.v")
            .contains("endmodule")
    );
    alone(&home, "rsforge generate --n 7").exits(2).says("--k");
    home.write(
        "use.py",
        "import rsforge\nprint(rsforge.__version__, rsforge.Codec(n=7, k=3).encode([1, 2, 3]))",
    );
    let printed = alone(&home, "python use.py").succeeds().text();
    assert_eq!(
        printed.trim(),
        concat!(env!("CARGO_PKG_VERSION"), " [1, 2, 3, 7, 6, 4, 5]")
    );
    home
}

fn alone(home: &Sandbox, line: &str) -> Run {
    let mut command = home.tool(&format!("env/bin/{line}"));
    Run::of(
        command
            .env_clear()
            .env("PATH", "/nowhere")
            .env("HOME", home.path(".")),
    )
}

#[test]
fn maturin_takes_the_project_and_its_command() {
    let (sandbox, mut maturin) = (Sandbox::new(), Command::new("maturin"));
    maturin
        .args(["pep517", "write-dist-info", "--metadata-directory"])
        .arg(sandbox.path("."));
    Run::of(maturin.current_dir(checkout())).succeeds();
    let file = |name| {
        sandbox.read(&format!(
            "rsforge-{}.dist-info/{name}",
            env!("CARGO_PKG_VERSION")
        ))
    };
    assert!(file("entry_points.txt").contains("rsforge.__main__:main"));
    assert!(file("METADATA").contains("Provides-Extra: synth"));
}

#[test]
#[ignore = "a sweep"]
fn sweep_the_wheel_needs_nothing_else() {
    let work = Sandbox::new();
    let mut maturin = unoptimized("maturin", "build --profile dev --out", &work);
    Run::of(maturin.arg(work.path("dist")).current_dir(checkout())).succeeds();
    let wheel = fs::read_dir(work.path("dist"))
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .path();
    installs_and_runs(wheel.to_str().unwrap());
}

/// This one sees only what is committed.
#[test]
#[ignore = "a sweep"]
fn sweep_a_git_url_with_its_extra_can_synthesize() {
    let home = installs_and_runs(&format!(
        "rsforge[synth] @ git+file://localhost{}",
        checkout().display()
    ));
    for target in ["ice40", "ecp5"] {
        let synth = format!("rsforge synth --n 7 --k 5 --target {target} --seeds 1");
        assert!(alone(&home, &synth).succeeds().text().contains("MHz"));
    }
}

#[test]
fn cocotb_agrees_with_reedsolo_and_with_the_model() {
    let sandbox = copy_of("cocotb");
    let printed = with_package(make(&sandbox, "")).succeeds().text();
    assert_eq!(printed.matches("TESTS=1 PASS=1").count(), 3, "{printed}");
    sandbox
        .run("generate --preset dvb --first-root 1 --name link --out example/build/rtl")
        .succeeds();
    let printed = with_package(make(&sandbox, "-k")).exits(2).text();
    assert_eq!(
        printed.matches("TESTS=1 PASS=0 FAIL=1").count(),
        3,
        "{printed}"
    );
}

#[test]
fn amaranth_and_litex_wrap_a_core_from_its_manifest() {
    for tool in ["amaranth", "litex"] {
        let sandbox = copy_of(tool);
        assert!(
            with_package(make(&sandbox, ""))
                .succeeds()
                .text()
                .contains("PASS")
        );
        sandbox.edit("example/chain.py", " ^ ", " | ");
        assert!(
            with_package(make(&sandbox, ""))
                .exits(2)
                .text()
                .contains("FATAL")
        );
    }
}

#[test]
fn fusesoc_generates_the_core_that_a_design_names() {
    let sandbox = copy_of("fusesoc");
    let simulate = || with_package(make(&sandbox, ""));
    assert!(simulate().succeeds().text().contains("PASS"));
    sandbox.write("example/a code.toml", "n = 15\nk = 11");
    sandbox.edit(
        "example/chain.core",
        "n: 15, k: 11",
        "config: a code.toml, status: [], byte_align: false",
    );
    assert!(simulate().succeeds().text().contains("PASS"));
    sandbox.edit("example/chain.core", "status: []", "preset: dbv");
    simulate().exits(2).says("dvb");
}
