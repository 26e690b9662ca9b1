//! One curve: a model, its inner code and its channel, checked once.

use rsforge_codec::{Batch, Instructions, Symbol};
use rsforge_rtl::{Algorithm, Model};

use crate::inner::{Modem, POLAR_BITS};
use crate::random::Random;
use crate::tally::Counts;
use crate::{Channel, Curve, Error, Inner};

/// The frames of a point in which an inner code's errors are counted. The limit keeps shards' files small.
const WATCHED_FRAMES: u64 = 1 << 15;

#[derive(Clone)]
pub struct Link {
    pub model: Model,
    pub label: String,
    pub channel: Channel,
    pub inner: Inner,
    pub modem: Modem,
    /// The frames of a block: the unit of work, which has random numbers of its own.
    pub block_frames: u64,
}

impl Link {
    pub fn new(curve: &Curve, channel: Channel) -> Result<Self, Error> {
        let (model, inner) = (Model::new(curve.options.clone())?, curve.inner);
        let is_quick = inner == Inner::None
            && model.frame_symbols() <= 1 << 16
            && model.joint_failure(0).is_none();
        let link = Self {
            label: label(&model, inner),
            modem: Modem::new(inner, model.frame_symbols() / model.codewords()),
            block_frames: match model.algorithm().has_hardware() {
                true if is_quick => Batch::FRAMES as u64,
                true => 8,
                false => 1,
            },
            model,
            channel,
            inner,
        };
        let bits = link.symbol_bits() * link.model.codewords();
        match inner {
            _ if matches!(channel, Channel::Awgn | Channel::Bit)
                && !link.model.field_size().is_power_of_two() =>
            {
                Err(Error::NoBits)
            }
            Inner::None => Ok(link),
            _ if channel != Channel::Awgn => Err(Error::HardChannel { channel }),
            Inner::Polar if bits != POLAR_BITS => Err(Error::PolarColumn {
                label: link.label,
                bits,
            }),
            _ => Ok(link),
        }
    }

    /// Refuses a value that the channel cannot have.
    pub fn check(&self, at: f64) -> Result<(), Error> {
        let (model, channel) = (&self.model, self.channel);
        let (what, most) = match channel {
            Channel::Awgn if at.abs() <= 100.0 => return Ok(()),
            Channel::Awgn => return Err(Error::Decibels { at }),
            Channel::Weight => ("weight", self.columns()),
            Channel::Burst => ("length of burst", model.frame_symbols()),
            _ if (0.0..=1.0).contains(&at) => return Ok(()),
            _ => return Err(Error::Probability { at, channel }),
        };
        if at.fract() == 0.0 && (0.0..=most as f64).contains(&at) {
            return Ok(());
        }
        Err(Error::Count {
            at,
            what,
            label: self.label.clone(),
            most,
        })
    }

    pub fn columns(&self) -> usize {
        self.model.frame_symbols() / self.model.codewords()
    }

    pub fn symbol_bits(&self) -> usize {
        self.model.field_size().ilog2() as usize * self.model.symbol_degree()
    }

    /// The share of the channel's bits that are the message's.
    pub fn rate(&self) -> f64 {
        let (model, bits) = (&self.model, self.symbol_bits());
        (model.message_symbols() * bits) as f64
            / self.modem.uses(model.frame_symbols() * bits) as f64
    }

    /// The symbols of what an inner code loses as a whole, and the number of those in a frame.
    pub fn inner_units(&self) -> (usize, usize) {
        let size = if self.inner == Inner::Polar {
            self.model.codewords()
        } else {
            1
        };
        (size, self.model.frame_symbols() / size)
    }

    /// Sends the first `frames` of a block. `batch` only makes that faster.
    pub fn simulate(
        &self,
        batch: Option<&Batch>,
        seed: u64,
        at: f64,
        block: u64,
        frames: usize,
    ) -> Counts {
        let (model, mut random) = (&self.model, Random::new(&[seed, at.to_bits(), block]));
        let (degree, parity) = (model.symbol_degree(), model.parity());
        let (message, length) = (
            model.message_symbols() * degree,
            model.frame_symbols() * degree,
        );
        let mut messages = vec![0; frames * message];
        random.fill(&mut messages, model.field_size());
        let sent = match batch {
            Some(batch) => self.symbols(&batch.encode(&self.bytes(&messages))),
            None => messages
                .chunks(message)
                .flat_map(|m| model.encode(m, parity))
                .collect(),
        };
        let mut received = sent.clone();
        let damage = |frame| self.damage(frame, at, &mut random);
        let erasures: Vec<Vec<usize>> = received.chunks_mut(length).map(damage).collect();

        let mut counts = Counts {
            frames: frames as u64,
            ..Counts::default()
        };
        if self.inner != Inner::None && block * self.block_frames < WATCHED_FRAMES {
            let size = self.inner_units().0 * degree;
            let units = sent.chunks(size).zip(received.chunks(size));
            counts.inner_errors = units.filter(|(sent, received)| sent != received).count() as u64;
            counts.watched = counts.frames;
        }
        let results =
            match batch.filter(|batch| batch.decodes() && self.channel != Channel::Erasure) {
                Some(batch) => {
                    let mut bytes = self.bytes(&received);
                    let results = batch.decode(&mut bytes);
                    received = self.symbols(&bytes);
                    results
                }
                None => {
                    let frames = received.chunks_mut(length).zip(&erasures);
                    frames
                        .flat_map(|(frame, erased)| model.decode(frame, erased, parity).corrected)
                        .collect()
                }
            };
        let pairs = sent.chunks(length).zip(received.chunks(length));
        for ((sent, decoded), results) in pairs.zip(results.chunks(model.codewords())) {
            if results.contains(&None) {
                counts.failures += 1;
            } else if sent != decoded {
                counts.miscorrections += 1;
            }
        }
        counts
    }

    pub fn batch(&self, instructions: Option<Instructions>) -> Option<Batch> {
        self.model.batch(instructions?)
    }

    fn bytes(&self, symbols: &[Symbol]) -> Vec<u8> {
        match self.symbol_bits() {
            ..=8 => symbols.iter().map(|&symbol| symbol as u8).collect(),
            _ => Vec::from_iter(symbols.iter().map(|symbol| symbol.to_le_bytes())).into_flattened(),
        }
    }

    fn symbols(&self, bytes: &[u8]) -> Vec<Symbol> {
        match self.symbol_bits() {
            ..=8 => bytes.iter().map(|&byte| byte.into()).collect(),
            _ => bytes
                .as_chunks()
                .0
                .iter()
                .map(|&pair| Symbol::from_le_bytes(pair))
                .collect(),
        }
    }
}

/// As in `RS(204,188), depth 16, gauss, polar`.
fn label(model: &Model, inner: Inner) -> String {
    let (depth, degree) = (model.codewords(), model.symbol_degree());
    // A name of three letters or fewer is an abbreviation.
    let family = match model.family().to_string() {
        name if name.len() <= 3 => name.to_uppercase(),
        name => name + " ",
    };
    let (n, k) = (
        model.frame_symbols() / depth,
        model.message_symbols() / depth,
    );
    let parts = [
        Some(format!("{family}({n},{k})")),
        (degree > 1).then(|| format!("degree {degree}")),
        (depth > 1).then(|| format!("depth {depth}")),
        (model.algorithm() != Algorithm::default()).then(|| model.algorithm().to_string()),
        (inner != Inner::None).then(|| inner.to_string()),
    ];
    Vec::from_iter(parts.into_iter().flatten()).join(", ")
}
