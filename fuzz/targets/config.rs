#![no_main]

use rsforge_fuzz::config::Config;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match Config::read(rsforge_fuzz::file_of(bytes).path()) {
        Ok(config) => rsforge_fuzz::take(config.code.options(), config.name.as_deref()),
        Err(refusal) => assert!(refusal.to_string().contains(", line "), "{refusal}"),
    }
});
