//! This test also makes `cargo test` build the module, for the tests of the whole package.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::process::Command;

#[test]
fn python_loads_the_module() {
    let module = std::env::current_exe()
        .unwrap()
        .with_file_name(format!("{DLL_PREFIX}_native{DLL_SUFFIX}"));
    let script = "import sys, importlib.util as u; \
        spec = u.spec_from_file_location('_native', sys.argv[1]); \
        module = u.module_from_spec(spec); spec.loader.exec_module(module); print(module.__version__)";
    let output = Command::new("python3")
        .args(["-c", script])
        .arg(module)
        .output()
        .unwrap();
    assert_eq!(
        String::from_utf8_lossy(&output.stdout).trim(),
        env!("CARGO_PKG_VERSION"),
        "{output:?}"
    );
}
