//! What each channel does to a frame.

use rsforge_codec::Symbol;

use crate::Channel;
use crate::link::Link;
use crate::random::Random;
use crate::statistics::sigma;

impl Link {
    /// Returns the indices of the symbols that it has erased.
    pub fn damage(&self, frame: &mut [Symbol], at: f64, random: &mut Random) -> Vec<usize> {
        let (symbols, degree) = (self.model.frame_symbols(), self.model.symbol_degree());
        let (columns, column) = (self.columns(), degree * self.model.codewords());
        let (places, size) = match self.channel {
            Channel::Weight if self.model.has_rank_metric() => {
                self.add_rank(frame, at as usize, random);
                return Vec::new();
            }
            Channel::Awgn => {
                self.add_noise(frame, at, random);
                return Vec::new();
            }
            Channel::Bit => {
                let m = self.model.field_size().ilog2() as usize;
                let wrong = random.hits(frame.len() * m, at);
                wrong
                    .iter()
                    .for_each(|bit| frame[bit / m] ^= 1 << (bit % m));
                return Vec::new();
            }
            Channel::Erasure => {
                let erased = random.hits(symbols, at);
                erased
                    .iter()
                    .for_each(|index| frame[index * degree..][..degree].fill(0));
                return erased;
            }
            Channel::Weight => (random.choose(columns, at as usize), column),
            Channel::Column => (random.hits(columns, at), column),
            Channel::Symbol => (random.hits(symbols, at), degree),
            Channel::Burst => {
                let first = random.below(symbols + 1 - at as usize);
                ((first..first + at as usize).collect(), degree)
            }
        };
        let mut other = vec![0; size];
        for place in places {
            let own = &mut frame[place * size..][..size];
            other.copy_from_slice(own);
            while other == own {
                random.fill(&mut other, self.model.field_size());
            }
            own.copy_from_slice(&other);
        }
        Vec::new()
    }

    /// A product of two random matrices of full rank is any matrix of that rank, all equally likely.
    fn add_rank(&self, frame: &mut [Symbol], rank: usize, random: &mut Random) {
        let size = frame.len() / self.columns();
        let values = independent(rank, size, self.model.field_size(), random);
        for (value, row) in values
            .iter()
            .zip(independent(rank, self.columns(), 2, random))
        {
            for (column, _) in frame.chunks_mut(size).zip(row).filter(|&(_, bit)| bit == 1) {
                column
                    .iter_mut()
                    .zip(value)
                    .for_each(|(symbol, error)| *symbol ^= error);
            }
        }
    }

    /// Sends each coordinate from its top bit down.
    fn add_noise(&self, frame: &mut [Symbol], eb_n0_db: f64, random: &mut Random) {
        let m = self.model.field_size().ilog2() as usize;
        let mut bits = vec![0; frame.len() * m];
        for (bits, symbol) in bits.chunks_mut(m).zip(&*frame) {
            bits.iter_mut()
                .rev()
                .enumerate()
                .for_each(|(i, bit)| *bit = (symbol >> i & 1) as u8);
        }
        self.modem
            .transmit(&mut bits, sigma(eb_n0_db, self.rate()) as f32, random);
        for (bits, symbol) in bits.chunks(m).zip(frame) {
            *symbol = bits
                .iter()
                .fold(0, |high, &bit| high << 1 | Symbol::from(bit));
        }
    }
}

/// Vectors of `length` numbers below `limit`, whose bits are independent over GF(2).
fn independent(count: usize, length: usize, limit: usize, random: &mut Random) -> Vec<Vec<Symbol>> {
    let (mut vectors, mut pivots) = (Vec::new(), Vec::<(usize, Symbol, Vec<Symbol>)>::new());
    while vectors.len() < count {
        let mut vector = vec![0; length];
        random.fill(&mut vector, limit);
        let mut rest = vector.clone();
        for (place, bit, pivot) in &pivots {
            if rest[*place] & bit != 0 {
                rest.iter_mut().zip(pivot).for_each(|(x, p)| *x ^= p);
            }
        }
        if let Some(place) = rest.iter().position(|&x| x != 0) {
            pivots.push((place, 1 << rest[place].trailing_zeros(), rest));
            vectors.push(vector);
        }
    }
    vectors
}
