//! Codes of every shape, their decoders behind one face, and a channel.

use fastrand::Rng;
use rsforge_codec::{
    Basis, Code, CodeParams, Decoded, Decoder, Extension, Family, Frames, Joint, Method,
    SoftwareCodec, Symbol,
};

/// A code, and how its frames are sent. It is over GF(`q`), which may be prime.
#[derive(Debug, Clone)]
pub struct Link {
    pub q: usize,
    pub params: CodeParams,
    pub rows: usize,
    pub puncture: usize,
}

/// A frame before and after the channel.
#[derive(Debug)]
pub struct Trial {
    pub sent: Vec<Symbol>,
    pub received: Vec<Symbol>,
    /// One symbol of each erased column.
    pub erased: Vec<usize>,
}

impl Link {
    pub fn new(q: usize, n: usize, k: usize, rows: usize) -> Self {
        Self {
            q,
            params: CodeParams::new(n, k, q.ilog2()),
            rows,
            puncture: 0,
        }
    }

    /// Shortened, with any roots, and perhaps extended, generalized, punctured or in the dual basis.
    pub fn random(q: usize, longest: usize, most_k: usize, rows: usize, random: &mut Rng) -> Self {
        let n = random.usize((most_k + 3).max(longest / 2)..=longest);
        let mut link = Self::new(q, n, random.usize(1..=most_k), rows);
        let (params, order) = (&mut link.params, q as u32 - 1);
        if random.u8(..4) == 0 {
            let mut locators: Vec<Symbol> = (1..q).map(|x| x as Symbol).collect();
            random.shuffle(&mut locators);
            locators.truncate(n);
            let multipliers = (0..n).map(|_| random.usize(1..q) as Symbol).collect();
            params.family = Family::Generalized {
                locators,
                multipliers,
            };
        } else {
            let coprime = |step: &u32| {
                (2..=*step).all(|f| !step.is_multiple_of(f) || !order.is_multiple_of(f))
            };
            params.first_root = random.u32(..order);
            params.root_step = std::iter::repeat_with(|| random.u32(1..order))
                .find(coprime)
                .unwrap();
            params.extended =
                [None, None, Some(Extension::Low), Some(Extension::High)][random.usize(..4)];
            if q == 256 {
                (params.field_poly, params.basis) = (0x187, Basis::Dual);
            }
        }
        link.puncture = usize::from(link.params.extended.is_none() && random.u8(..3) == 0);
        link
    }

    /// The columns that are sent.
    pub fn columns(&self) -> usize {
        self.params.n - self.puncture
    }

    /// The check symbols among them.
    pub fn parity(&self) -> usize {
        self.columns() - self.params.k
    }

    pub fn software(&self, decoder: Decoder) -> SoftwareCodec {
        let codec = if self.q.is_power_of_two() {
            SoftwareCodec::binary(self.code(), decoder, self.rows, self.puncture)
        } else {
            SoftwareCodec::prime(
                self.q as u32,
                &self.params,
                decoder,
                self.rows,
                self.puncture,
            )
        };
        codec.unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    pub fn code(&self) -> Code {
        Code::new(self.params.clone()).unwrap()
    }

    /// The decoder that the hardware is held to, wherever there is one.
    pub fn joint(&self, method: Method, symbol_degree: usize) -> Box<Decode> {
        let power_of_extended =
            matches!(method, Method::Power(_)) && self.params.extended.is_some();
        if !self.q.is_power_of_two() || power_of_extended {
            return decoding(self.software(Decoder::Joint(method)));
        }
        let (link, code) = (self.clone(), self.code());
        let joint = Joint::new(&code, method, self.rows);
        Box::new(move |trial| {
            let (mut frames, mut frame) = (Frames::new(&code), trial.received.clone());
            (frames.interleave, frames.puncture) = (link.rows, link.puncture);
            (frames.joint, frames.symbol_degree) = (Some(&joint), symbol_degree);
            let corrected = frames.decode(&mut frame, &trial.erased, code.parity());
            (frame, corrected.into())
        })
    }

    pub fn encoder(&self) -> SoftwareCodec {
        self.software(Decoder::WelchBerlekamp)
    }

    /// A random frame with `errors` bad columns, each error any non-zero vector, and `erasures` more.
    pub fn send(
        &self,
        encoder: &SoftwareCodec,
        errors: usize,
        erasures: usize,
        random: &mut Rng,
    ) -> Trial {
        let mut symbols =
            |count| -> Vec<usize> { (0..count).map(|_| random.usize(..self.q)).collect() };
        let message: Vec<Symbol> = symbols(self.params.k * self.rows)
            .iter()
            .map(|&s| s as Symbol)
            .collect();
        let sent = encoder.encode(&message);
        let vectors = std::iter::repeat_with(|| symbols(self.rows));
        let vectors: Vec<_> = vectors
            .filter(|v| v.iter().any(|&e| e != 0))
            .take(errors + erasures)
            .collect();
        let mut columns: Vec<usize> = (0..self.columns()).collect();
        random.shuffle(&mut columns);
        let mut received = sent.clone();
        for (column, vector) in columns.iter().zip(vectors) {
            for (symbol, error) in received[column * self.rows..].iter_mut().zip(vector) {
                *symbol = match usize::from(*symbol) {
                    good if self.q.is_power_of_two() => good ^ error,
                    good => (good + error) % self.q,
                } as Symbol;
            }
        }
        let erased = columns[..erasures]
            .iter()
            .map(|column| column * self.rows)
            .collect();
        Trial {
            sent,
            received,
            erased,
        }
    }

    /// The columns in which `frame` is not what was received, erasures apart.
    pub fn distance(&self, trial: &Trial, frame: &[Symbol]) -> usize {
        let pairs = frame
            .chunks(self.rows)
            .zip(trial.received.chunks(self.rows))
            .enumerate();
        pairs
            .filter(|(i, (a, b))| a != b && !trial.erased.contains(&(i * self.rows)))
            .count()
    }
}

/// Gives the frame as it comes out, and the verdict.
pub type Decode = dyn Fn(&Trial) -> (Vec<Symbol>, Decoded);

pub fn decoding(codec: SoftwareCodec) -> Box<Decode> {
    Box::new(move |trial| {
        let mut frame = trial.received.clone();
        let decoded = codec.decode(&mut frame, &trial.erased);
        (frame, decoded)
    })
}

pub fn is_marked(decoded: &Decoded) -> bool {
    decoded.corrected.contains(&None)
}
