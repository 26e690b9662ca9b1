//! The inner codes: bits go in, meet Gaussian noise, and come out decided.

mod convolutional;
mod density;
mod polar;

use polar::Polar;

use crate::Inner;
use crate::random::Random;

pub const POLAR_BITS: usize = polar::MESSAGE;

#[derive(Clone)]
pub enum Modem {
    Uncoded,
    Polar(Polar),
    Convolutional,
}

impl Modem {
    /// For frames of this many columns.
    pub fn new(inner: Inner, columns: usize) -> Self {
        match inner {
            Inner::None => Self::Uncoded,
            Inner::Polar => Self::Polar(Polar::new(columns)),
            Inner::Convolutional => Self::Convolutional,
        }
    }

    /// The bits on the channel, for a frame of this many.
    pub fn uses(&self, bits: usize) -> usize {
        match self {
            Self::Uncoded => bits,
            Self::Polar(_) => 2 * bits,
            Self::Convolutional => 2 * (bits + convolutional::MEMORY),
        }
    }

    /// Replaces a frame's bits, one in each byte, by what the receiver takes them for.
    pub fn transmit(&self, bits: &mut [u8], sigma: f32, random: &mut Random) {
        match self {
            Self::Uncoded => {
                for bit in bits {
                    *bit = (random.receive(*bit, sigma) < 0.0).into();
                }
            }
            Self::Polar(polar) => polar.transmit(bits, sigma, random),
            Self::Convolutional => convolutional::transmit(bits, sigma, random),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::statistics::{q_function, sigma};

    /// The share of wrong bits, and of frames that have any.
    pub fn error_rates(modem: &Modem, length: usize, frames: usize, sigma: f64) -> (f64, f64) {
        let (mut random, mut bits, mut bad) = (Random::new(&[8]), 0, 0);
        for _ in 0..frames {
            let sent = Vec::from_iter((0..length).map(|_| random.below(2) as u8));
            let mut received = sent.clone();
            modem.transmit(&mut received, sigma as f32, &mut random);
            let wrong = sent.iter().zip(&received).filter(|(a, b)| a != b).count();
            (bits, bad) = (bits + wrong, bad + usize::from(wrong > 0));
        }
        (
            bits as f64 / (length * frames) as f64,
            bad as f64 / frames as f64,
        )
    }

    #[test]
    fn uncoded_bits_follow_the_q_function() {
        for decibels in [0.0, 4.0, 7.0] {
            let (rate, _) = error_rates(&Modem::Uncoded, 1000, 2000, sigma(decibels, 1.0));
            let wanted = q_function((2.0 * 10f64.powf(decibels / 10.0)).sqrt());
            println!("uncoded, {decibels} dB: {rate:.3e} against {wanted:.3e}");
            assert!((rate - wanted).abs() < 3.3 * (wanted / 2e6).sqrt());
        }
    }
}
