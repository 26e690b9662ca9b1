//! A frame on its way through a software decoder: into rows, and back.

use super::grs::Grs;
use super::{Decoder, Over, SoftwareCodec};
use crate::arithmetic::SmallField;
use crate::{Algorithm, Method, Symbol};

/// What a decoder made of a frame.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded {
    /// For each codeword: the [weight](crate::Code::weight) of its error, or `None` if it cannot be corrected.
    pub corrected: Vec<Option<usize>>,
    /// From a list decoder: all frames within its radius, the nearest first.
    pub list: Option<Vec<Vec<Symbol>>>,
}

impl From<Vec<Option<usize>>> for Decoded {
    fn from(corrected: Vec<Option<usize>>) -> Self {
        Self {
            corrected,
            list: None,
        }
    }
}

/// Whole codewords of field elements.
struct Found {
    /// One for each row.
    codewords: Vec<Option<Vec<Symbol>>>,
    list: Vec<Vec<Symbol>>,
}

impl SoftwareCodec {
    /// As [`Frames::decode`](crate::Frames::decode). A list decoder takes the nearest codeword,
    /// and fails if another is as near.
    pub fn decode(&self, frame: &mut [Symbol], erased: &[usize]) -> Decoded {
        assert_eq!(frame.len(), (self.n - self.puncture) * self.rows);
        let pad = |row: Vec<Symbol>| {
            row.into_iter()
                .map(|s| self.to_field(s))
                .chain(vec![0; self.puncture])
                .collect()
        };
        let rows: Vec<Vec<Symbol>> = self.rows_of(frame).map(pad).collect();
        let Found {
            mut codewords,
            mut list,
        } = match &self.over {
            Over::Binary(_, grs) => self.find(grs, &rows, erased),
            Over::Prime(grs) => self.find(grs, &rows, erased),
            Over::Tower(_, large) => {
                self.together(erased, |columns| large.decode_conjugates(&rows, columns))
            }
        };
        let words = codewords.iter_mut().flatten().chain(&mut list);
        words
            .flatten()
            .for_each(|symbol| *symbol = self.to_wire(*symbol));
        let list = list.into_iter().map(|word| self.frame_of(&[word]));
        let degree = match self.decoder {
            Decoder::Virtual(degree) => degree,
            _ => 1,
        };
        let wrong = |(number, coordinates): (usize, &[Option<Vec<Symbol>>])| {
            let coordinates: Vec<&Vec<Symbol>> = coordinates
                .iter()
                .map(Option::as_ref)
                .collect::<Option<_>>()?;
            let columns = frame.chunks(self.rows).enumerate();
            let changes = columns.flat_map(|(i, column)| {
                let pairs = coordinates.iter().zip(&column[number * degree..]);
                pairs.map(move |(row, symbol)| row[i] ^ symbol)
            });
            Some(match &self.over {
                Over::Binary(code, _) | Over::Tower(code, _) => {
                    code.weight(&Vec::from_iter(changes), degree)
                }
                Over::Prime(_) => changes.filter(|&change| change != 0).count(),
            })
        };
        let corrected = codewords.chunks(degree).enumerate().map(wrong).collect();
        if let Some(codewords) = codewords.into_iter().collect::<Option<Vec<_>>>() {
            frame.copy_from_slice(&self.frame_of(&codewords));
        }
        Decoded {
            corrected,
            list: self.lists().then(|| list.collect()),
        }
    }

    fn find<A: SmallField>(&self, grs: &Grs<A>, rows: &[Vec<Symbol>], erased: &[usize]) -> Found {
        match self.decoder {
            Decoder::Bounded(Algorithm::Euclid) => self.apart(rows, erased, |row, erased| {
                grs.decode_by_euclid(row, erased)?.pop()
            }),
            Decoder::Bounded(_) => self.apart(rows, erased, |row, erased| {
                (grs.decode_together(Method::MultiSequence, &[row.to_vec()], erased)?).pop()
            }),
            Decoder::WelchBerlekamp => {
                self.apart(rows, erased, |row, erased| grs.interpolate(row, erased, 1))
            }
            Decoder::ModifiedGs(order) => self.apart(rows, erased, |row, erased| {
                grs.interpolate(row, erased, order)
            }),
            Decoder::Joint(method) => {
                self.together(erased, |columns| grs.decode_together(method, rows, columns))
            }
            Decoder::GuruswamiSudan(radius) => {
                let columns = self.columns(erased.iter());
                let list = columns.map_or(Vec::new(), |erased| grs.list(&rows[0], &erased, radius));
                let nearest = match &list[..] {
                    [(first, _), (second, _), ..] if first == second => None,
                    list => list.first().map(|(_, codeword)| codeword.clone()),
                };
                Found {
                    codewords: vec![nearest],
                    list: list.into_iter().map(|(_, codeword)| codeword).collect(),
                }
            }
            Decoder::Virtual(_) => unreachable!("Scheme V has its own field"),
        }
    }

    /// Decodes each row with its own erasures.
    fn apart(
        &self,
        rows: &[Vec<Symbol>],
        erased: &[usize],
        decode: impl Fn(&[Symbol], &[usize]) -> Option<Vec<Symbol>>,
    ) -> Found {
        let decode = |(number, row): (usize, &Vec<Symbol>)| {
            let own = erased.iter().filter(|&index| index % self.rows == number);
            decode(row, &self.columns(own)?)
        };
        Found {
            codewords: rows.iter().enumerate().map(decode).collect(),
            list: Vec::new(),
        }
    }

    /// Decodes all rows or none. One erased symbol erases its column.
    fn together(
        &self,
        erased: &[usize],
        decode: impl Fn(&[usize]) -> Option<Vec<Vec<Symbol>>>,
    ) -> Found {
        let rows = self
            .columns(erased.iter())
            .and_then(|columns| decode(&columns));
        Found {
            codewords: rows.map_or(vec![None; self.rows], |rows| {
                rows.into_iter().map(Some).collect()
            }),
            list: Vec::new(),
        }
    }

    /// The columns that are erased or punctured, rising, unless they outnumber the parity.
    fn columns<'a>(&self, erased: impl Iterator<Item = &'a usize>) -> Option<Vec<usize>> {
        let mut columns: Vec<usize> = erased.map(|index| index / self.rows).collect();
        columns.sort_unstable();
        columns.dedup();
        columns.extend(self.n - self.puncture..self.n);
        (columns.len() <= self.n - self.k).then_some(columns)
    }

    fn to_field(&self, wire: Symbol) -> Symbol {
        match &self.over {
            Over::Binary(code, _) | Over::Tower(code, _) => code.to_field(wire),
            Over::Prime(_) => wire,
        }
    }

    fn to_wire(&self, element: Symbol) -> Symbol {
        match &self.over {
            Over::Binary(code, _) | Over::Tower(code, _) => code.to_wire(element),
            Over::Prime(_) => element,
        }
    }
}
