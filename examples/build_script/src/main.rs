//! Uses what `build.rs` generated. Run it with `cargo run -p rsforge-build-script`.

const RTL: &str = env!("LINK_RTL");
const LATENCY: &str = env!("LINK_LATENCY");

fn main() {
    println!("The core is in {RTL}, and its decoder's latency is {LATENCY} clocks.");
}

#[test]
fn the_decoder_is_there_with_that_latency() {
    let decoder = std::fs::read_to_string(format!("{RTL}/link_decoder.v")).unwrap();
    assert!(decoder.contains("module link_decoder ("));
    assert!(
        decoder
            .replace("\n//", "")
            .contains(&format!("output beat is {LATENCY} clocks"))
    );
}
