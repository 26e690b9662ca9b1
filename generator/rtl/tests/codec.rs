//! The library as a caller sees it: one `Codec` for every family.

use rsforge_rtl::{Algorithm, Builder, Codec, Extended, Family, FrameError};

fn rs(n: u32, k: u32) -> Builder {
    Builder::new().n(n).k(k)
}

fn codecs() -> Vec<Codec> {
    let builders = [
        rs(15, 9),
        rs(15, 9).interleave(3).puncture(1),
        rs(15, 9)
            .variable_length(true)
            .variable_parity(true)
            .interleave(2),
        rs(16, 10)
            .extended(Extended::High)
            .algorithm(Algorithm::Euclid),
        rs(15, 9).interleave(2).algorithm(Algorithm::MultiSequence),
        rs(15, 9).symbol_degree(2),
        rs(15, 3).algorithm(Algorithm::Power),
        rs(15, 3).algorithm(Algorithm::GuruswamiSudan),
        rs(16, 4).prime(17),
        Builder::new()
            .family(Family::Grs)
            .k(2)
            .locators([1, 2, 3, 5, 7, 6]),
        Builder::new().family(Family::Ext5).m(3),
        Builder::new().family(Family::Gabidulin).m(6).k(2),
    ];
    builders.map(|builder| builder.codec().unwrap()).into()
}

fn message(codec: &Codec, symbols: usize) -> Vec<u16> {
    let model = codec.model();
    let values = 0..symbols * model.symbol_degree();
    values
        .map(|i| ((i * i + 3) % model.field_size()) as u16)
        .collect()
}

#[test]
fn every_family_corrects_an_error_beside_an_erasure() {
    for codec in codecs() {
        let sent = message(&codec, *codec.message_lengths().end());
        let codeword = codec.encode(&sent).unwrap();
        let (mut frame, last) = (codeword.clone(), *codec.frame_lengths().end() - 1);
        frame[0] ^= 1;
        let result = codec.decode_with_erasures(&frame, &[last, last]).unwrap();
        assert_eq!(result.corrected(), Some(1), "{codec:?}");
        assert_eq!((result.codeword(), result.message()), (&*codeword, &*sent));
        assert_eq!(result.list().is_some(), codec.model().lists());
    }
}

#[test]
fn no_length_parity_or_erasure_panics() {
    for whole in codecs() {
        for codec in (0..20).filter_map(|parity| whole.with_parity(parity).ok()) {
            let (depth, most) = (codec.model().codewords(), *codec.frame_lengths().end());
            for symbols in 0..most + 3 {
                let (frame, is_even) = (message(&codec, symbols), symbols % depth == 0);
                let fits = is_even && codec.message_lengths().contains(&symbols);
                assert_eq!(codec.encode(&frame).is_ok(), fits);
                let fits = is_even && codec.frame_lengths().contains(&symbols);
                for erased in 0..=symbols + 1 {
                    let result = codec.decode_with_erasures(&frame, &Vec::from_iter(0..erased));
                    assert_eq!(result.is_ok(), fits && erased <= symbols);
                }
            }
        }
    }
}

#[test]
fn a_frame_that_fails_comes_back_as_it_came() {
    let codec = rs(7, 6).interleave(2).codec().unwrap();
    let mut frame = codec.encode(&message(&codec, 12)).unwrap();
    frame[1] ^= 4;
    let result = codec.decode(&frame).unwrap();
    assert!(!result.ok() && result.codeword() == frame);
    assert_eq!(result.corrected_in_each(), [Some(0), None]);
}

#[test]
fn errors_name_the_cure() {
    let fixed = rs(7, 3).codec().unwrap();
    let variable = rs(7, 3)
        .variable_length(true)
        .interleave(2)
        .codec()
        .unwrap();
    let errors: [(FrameError, &str); 5] = [
        (fixed.encode(&[1]).unwrap_err(), "give 3"),
        (
            variable.encode(&[1]).unwrap_err(),
            "give a multiple of 2 from 2 to 6",
        ),
        (
            fixed.encode(&[1, 8, 3]).unwrap_err(),
            "8 at index 1 is not in GF(8): keep each value below 8",
        ),
        (
            fixed.decode_with_erasures(&[0; 7], &[7]).unwrap_err(),
            "keep each index below 7",
        ),
        (fixed.with_parity(2).unwrap_err(), "give 4"),
    ];
    for (error, cure) in errors {
        assert!(error.to_string().ends_with(cure), "{error}");
    }
}
