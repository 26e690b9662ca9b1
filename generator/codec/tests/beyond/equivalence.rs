//! Decoders that take different roads to the same result, failures included.

use fastrand::Rng;
use rsforge_codec::{Decoder, Method};

use crate::support::{Link, decoding, is_marked};

/// What the frames of a test came to, to show that it met every case.
#[derive(Debug, Default)]
struct Outcomes {
    past_t: usize,
    failed_within_radius: usize,
    miscorrected: usize,
}

impl Outcomes {
    /// Holds `decoder` to `method`, mostly around the radius.
    fn compare(
        &mut self,
        link: &Link,
        decoder: Decoder,
        method: Method,
        frames: usize,
        random: &mut Rng,
    ) {
        let degree = if let Decoder::Virtual(degree) = decoder {
            degree
        } else {
            1
        };
        let codec = link.software(decoder);
        let (own, reference) = (decoding(codec.clone()), link.joint(method, degree));
        for _ in 0..frames {
            let erasures = if random.bool() {
                0
            } else {
                random.usize(..=link.parity())
            };
            let radius = codec.radius(erasures);
            let errors =
                [radius, radius, radius + 1, random.usize(..=link.parity())][random.usize(..4)];
            let errors = errors.min(link.columns() - erasures);
            let trial = link.send(&codec, errors, erasures, random);
            let (frame, decoded) = own(&trial);
            self.past_t +=
                usize::from(frame == trial.sent && 2 * errors + erasures > link.parity());
            self.failed_within_radius += usize::from(is_marked(&decoded) && errors <= radius);
            self.miscorrected += usize::from(!is_marked(&decoded) && frame != trial.sent);
            assert_eq!(
                (frame, decoded),
                reference(&trial),
                "{decoder:?} {link:?} {trial:?}"
            );
        }
    }

    fn check(&self) {
        assert!(
            self.past_t > 500 && self.failed_within_radius > 20 && self.miscorrected > 20,
            "{self:?}"
        );
    }
}

#[test]
fn schemes_i_and_v_agree() {
    let (mut random, mut outcomes) = (Rng::with_seed(1), Outcomes::default());
    for q in [8, 8, 16, 16, 32, 256].into_iter().cycle().take(90) {
        let (degree, codewords) = (random.usize(1..5), random.usize(1..3));
        let link = Link::random(q, (q - 1).min(16), 3, degree * codewords, &mut random);
        outcomes.compare(
            &link,
            Decoder::Virtual(degree),
            Method::MultiSequence,
            50,
            &mut random,
        );
    }
    // The widest symbols.
    for (q, degree) in [(8, 42), (256, 16), (65536, 8)] {
        let link = Link::new(q, 7, 2, degree);
        outcomes.compare(
            &link,
            Decoder::Virtual(degree),
            Method::MultiSequence,
            4,
            &mut random,
        );
    }
    outcomes.check();
}

#[test]
fn schemes_i_and_v_agree_on_every_syndrome_of_a_small_code() {
    let link = Link::new(8, 6, 3, 2);
    let (five, one) = (
        decoding(link.software(Decoder::Virtual(2))),
        link.joint(Method::MultiSequence, 2),
    );
    let (mut trial, mut corrected) = (link.send(&link.encoder(), 0, 0, &mut Rng::with_seed(2)), 0);
    for parity in 0..1u32 << 18 {
        for (place, symbol) in trial.received[6..].iter_mut().enumerate() {
            *symbol = (parity >> (3 * place) & 7) as u16;
        }
        let result = five(&trial);
        assert_eq!(result, one(&trial), "{trial:?}");
        corrected += usize::from(!is_marked(&result.1));
    }
    // No error, any one, and two that are independent: 63 · 56 of the 63² at each pair of places.
    assert_eq!(corrected, 1 + 6 * 63 + 15 * 63 * 56);
}

#[test]
fn the_modified_interpolation_and_power_decoding_agree() {
    let (mut random, mut outcomes) = (Rng::with_seed(3), Outcomes::default());
    let orders = [
        (16, 3),
        (32, 3),
        (32, 7),
        (256, 3),
        (11, 2),
        (17, 2),
        (17, 3),
        (29, 4),
    ];
    for (q, order) in orders.into_iter().cycle().take(160) {
        let link = Link::random(q, (q - 1).min(31), 4, 1, &mut random);
        if order <= Method::highest_power(link.columns(), link.params.k) {
            outcomes.compare(
                &link,
                Decoder::ModifiedGs(order),
                Method::Power(order),
                50,
                &mut random,
            );
        }
    }
    outcomes.check();
}

/// The decoders for prime fields are these, so this holds them to the hardware's model.
#[test]
fn the_decoders_for_any_field_agree_with_those_for_binary_ones() {
    let (mut random, mut outcomes) = (Rng::with_seed(4), Outcomes::default());
    for q in [8, 16, 32, 256].into_iter().cycle().take(60) {
        let mut link = Link::random(q, (q - 1).min(24), 3, random.usize(1..5), &mut random);
        for method in [Method::MultiSequence, Method::Gauss, Method::Power(2)] {
            link.rows = if method == Method::Power(2) {
                1
            } else {
                link.rows
            };
            outcomes.compare(&link, Decoder::Joint(method), method, 50, &mut random);
        }
    }
    outcomes.check();
}
