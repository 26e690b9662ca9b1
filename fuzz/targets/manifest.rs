#![no_main]

use rsforge_rtl::Manifest;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(manifest) = Manifest::parse(&String::from_utf8_lossy(bytes)) {
        assert!(manifest.files.iter().all(|file| !file.contains('/')));
        rsforge_fuzz::take(manifest.options, Some(&manifest.name));
    }
});
