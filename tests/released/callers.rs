//! Callers of every public item of each release, kept as they were written. If this does not
//! compile, a library broke its promise: see docs/compatibility.md.

use std::fs;
use std::path::Path;

macro_rules! releases {
    ($($name:literal),+) => {
        const RELEASES: &[&str] = &[$($name),+];

        // The callers are compiled and never run, and an old item may well be deprecated.
        #[allow(dead_code, deprecated, unused, clippy::all)]
        mod compiled {
            /// Takes a pointer to exactly `T`, where a reference would be coerced.
            fn is<T>(_: *const T) {}

            $(include!(concat!($name, "/callers.rs"));)+
        }
    };
}

releases!("726c909");

#[test]
fn the_callers_of_every_recorded_release_are_compiled() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/released");
    for entry in fs::read_dir(root).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        let is_release = entry.path().join("files.tar.gz").exists();
        assert_eq!(is_release, RELEASES.contains(&&*name), "{name}");
    }
}
