//! Errors of which the receiver knows some rows or some columns, as in network coding.

use super::{Binary, Checks, Span, values_at};
use crate::{Code, Method, Symbol};

impl Code {
    /// Corrects a word of a Gabidulin code, and returns the rank of the change. Otherwise leaves
    /// the word as it is.
    ///
    /// As a matrix of bits with a column for each symbol, the error is a sum of three: one whose
    /// rows are sums of `rows`, one whose columns are sums of `columns`, and one of rank e. Bit i
    /// of a row is that of symbol i, so an erased symbol is the row `1 << i`. If the two spaces have
    /// the dimensions x and y, the word is corrected whenever 2e + x + y ≤ n − k.
    ///
    /// ```
    /// use rsforge_codec::{Code, CodeParams};
    ///
    /// let code = Code::new(CodeParams::gabidulin(8, 4, 8))?;
    /// let sent = code.encode(&[1, 2, 3, 4]);
    /// // Bit 7 is stuck in every symbol, and symbol 2 is lost.
    /// let mut word: Vec<u16> = sent.iter().map(|symbol| symbol | 0x80).collect();
    /// word[2] = 0;
    /// word[5] ^= 0x1d;
    /// assert_eq!(code.decode_with_spaces(&mut word, &[1 << 2], &[0x80]), Some(3));
    /// assert_eq!(word, sent);
    /// # Ok::<(), rsforge_codec::CodeError>(())
    /// ```
    ///
    /// # Panics
    /// For a code of another family, or a row of more than n bits.
    pub fn decode_with_spaces(
        &self,
        word: &mut [Symbol],
        rows: &[u16],
        columns: &[Symbol],
    ) -> Option<usize> {
        assert!(
            self.has_rank_metric(),
            "only a Gabidulin code has row and column spaces"
        );
        assert_eq!(word.len(), self.n(), "a word has n symbols");
        assert!(
            rows.iter().all(|&row| u32::from(row) >> self.n() == 0),
            "a row has n bits"
        );
        let (rows, columns) = (
            Span::basis(rows.iter().copied()),
            Span::basis(columns.iter().copied()),
        );
        if rows.len() + columns.len() > self.parity() {
            return None;
        }
        let mut mended = self.mend_beside_columns(word, &rows, &columns)?;
        self.mend_columns(&mut mended, &columns)?;
        let change: Vec<Symbol> = word.iter().zip(&mended).map(|(a, b)| a ^ b).collect();
        word.copy_from_slice(&mended);
        Some(self.weight(&change, 1))
    }

    /// Leaves only errors in the space of `columns`. The map that vanishes on that space turns the
    /// word into one of a code with as many checks fewer.
    fn mend_beside_columns(
        &self,
        word: &[Symbol],
        rows: &[u16],
        columns: &[Symbol],
    ) -> Option<Vec<Symbol>> {
        let field = self.field();
        let through =
            |pivots: &[Symbol], x| pivots.iter().fold(x, |x, pivot| field.mul(x, x ^ pivot));
        let mut pivots = Vec::new();
        for &column in columns {
            pivots.push(through(&pivots, column));
        }
        let shifted = |&weight| field.frobenius(weight, columns.len() as isize);
        let checks = Checks {
            field,
            weights: &Vec::from_iter(self.check_weights.iter().map(shifted)),
            parity: self.parity() - columns.len(),
        };
        let mapped: Vec<_> = word.iter().map(|&x| through(&pivots, x)).collect();
        let codeword = checks.decode_together(Method::MultiSequence, &[mapped], rows)?;
        let images = Span::of((0..field.m()).map(|bit| through(&pivots, 1 << bit)));
        let source = |&image: &Symbol| Some(images.tag_of(image.into())? as Symbol);
        codeword[0].iter().map(source).collect()
    }

    /// With known values, the syndromes' square roots give the points, as the syndromes give values.
    fn mend_columns(&self, word: &mut [Symbol], columns: &[Symbol]) -> Option<()> {
        let (field, count) = (self.field(), columns.len() as isize);
        let syndromes = self.checks().syndromes(word);
        let sum = |j: isize| field.frobenius(syndromes[j as usize], -j);
        let sums: Vec<_> = (0..count).rev().map(sum).collect();
        let bases: Vec<_> = columns
            .iter()
            .map(|&a| field.frobenius(a, 1 - count))
            .collect();
        let weights = Span::of(self.check_weights.iter().copied());
        for (point, column) in values_at(field, &bases, &sums).into_iter().zip(columns) {
            let row = weights.tag_of(point.into())?;
            for (index, symbol) in word.iter_mut().enumerate() {
                *symbol ^= if row >> index & 1 == 1 { *column } else { 0 };
            }
        }
        self.checks()
            .syndromes(word)
            .iter()
            .all(|&syndrome| syndrome == 0)
            .then_some(())
    }
}
