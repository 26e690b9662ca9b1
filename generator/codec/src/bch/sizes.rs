//! Which binary BCH codes exist, and which one a few of its numbers name.

use super::{Bch, ParityMask, conjugates};
use crate::{CodeError, CodeParams, Family, Field, family};

const MOST_ERRORS: usize = 128;
const FIELDS: std::ops::RangeInclusive<u32> = 3..=16;

/// Any two of n, k and t, from which [`params`](Self::params) finds the third.
///
/// ```
/// use rsforge_codec::{BchSizes, Code};
///
/// let mut sizes = BchSizes::default();
/// (sizes.k, sizes.t) = (Some(4096), Some(8));
/// let code = Code::new(sizes.params()?)?;
/// assert_eq!((code.n(), code.field().m()), (4200, 13));
/// # Ok::<(), rsforge_codec::CodeError>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BchSizes {
    /// Bits a codeword, with any overall parity bit. Beside k it may also be given without that.
    pub n: Option<usize>,
    /// Message bits a codeword.
    pub k: Option<usize>,
    /// The errors that it corrects. From n and k, it is the most that g(x) has the roots for.
    pub t: Option<usize>,
    /// The degree of the field. By default it is the lowest that is enough for the length.
    pub m: Option<u32>,
    /// The roots start at α^0, and not at α.
    pub has_root_one: bool,
    /// See [`Bch`].
    pub overall_parity: bool,
    /// Likewise.
    pub mask: ParityMask,
}

fn order(m: u32) -> usize {
    (1 << m) - 1
}

impl BchSizes {
    pub(crate) fn of(bch: Bch, params: &CodeParams) -> Self {
        Self {
            n: Some(params.n),
            k: Some(params.k),
            t: Some(bch.t),
            m: Some(params.m),
            has_root_one: params.first_root == 0,
            overall_parity: bch.overall_parity,
            mask: bch.mask,
        }
    }

    /// n − k for each t from 1.
    pub(crate) fn parities(&self, m: u32) -> Vec<usize> {
        let mut parity = usize::from(self.has_root_one) + usize::from(self.overall_parity);
        let with_root = |t: usize| {
            parity += conjugates(2 * t - 1, order(m)).len();
            parity
        };
        (1..=MOST_ERRORS.min(order(m) / 2)).map(with_root).collect()
    }

    fn longest(&self, m: u32) -> usize {
        order(m) + usize::from(self.overall_parity)
    }

    /// The code, over the default polynomial of its field.
    pub fn params(&self) -> Result<CodeParams, CodeError> {
        if let Some(m) = self.m.filter(|m| !FIELDS.contains(m)) {
            return Err(CodeError::SymbolWidth { m });
        }
        if let Some(t) = self.t.filter(|t| !(1..=MOST_ERRORS).contains(t)) {
            let most = MOST_ERRORS;
            return Err(CodeError::BchErrors { t, most });
        }
        let (n, k, t, m) = match (self.n, self.k, self.t) {
            (n, Some(k), _) if k == 0 || n.is_some_and(|n| n <= k) => {
                return Err(n.map_or(CodeError::NoMessage, |n| CodeError::MessageLength { n, k }));
            }
            (None, Some(k), Some(t)) => self.of_message(k, t)?,
            (Some(n), None, Some(t)) => self.of_length(n, t)?,
            (Some(n), Some(k), _) => self.of_both(n, k)?,
            _ => return Err(CodeError::BchUnnamed),
        };
        let mut params = CodeParams::new(n, k, m);
        params.first_root = u32::from(!self.has_root_one);
        params.family = Family::Bch(Bch {
            t,
            overall_parity: self.overall_parity,
            mask: self.mask,
        });
        Ok(params)
    }

    fn of_message(&self, k: usize, t: usize) -> Result<(usize, usize, usize, u32), CodeError> {
        let room = |m: u32| self.longest(m).saturating_sub(self.parity(m, t));
        let fitting = { FIELDS }.find(|&m| room(m) >= k);
        match self.m.or(fitting).unwrap_or(*FIELDS.end()) {
            m if room(m) >= k => Ok((k + self.parity(m, t), k, t, m)),
            m => Err(CodeError::BchTooLong {
                k,
                t,
                m,
                most: room(m),
                fitting,
            }),
        }
    }

    fn of_length(&self, n: usize, t: usize) -> Result<(usize, usize, usize, u32), CodeError> {
        let m = self.field_of(n)?;
        match n.saturating_sub(self.parity(m, t)) {
            0 => {
                let most = self.parities(m).iter().filter(|&&own| own < n).count();
                Err(CodeError::BchTooShort { n, t, m, most })
            }
            k => Ok((n, k, t, m)),
        }
    }

    fn of_both(&self, n: usize, k: usize) -> Result<(usize, usize, usize, u32), CodeError> {
        let in_field = |n: usize, m: u32| {
            let mut all = (1..).zip(self.parities(m));
            let fits = |&(t, parity): &(usize, usize)| parity == n - k && self.t.unwrap_or(t) == t;
            let (t, _) = all.by_ref().filter(fits).last()?;
            (n <= self.longest(m)).then_some((n, k, t, m))
        };
        let m = self.field_of(n)?;
        let uncounted = self.overall_parity.then(|| self.field_of(n + 1).ok());
        let found = in_field(n, m).or_else(|| in_field(n + 1, uncounted??));
        found.ok_or_else(|| CodeError::NoBchCode {
            n,
            k,
            t: self.t,
            m,
            nearest: self.nearest(n, k, m),
            larger: (m + 1..=*FIELDS.end()).find_map(|m| Some((m, in_field(n, m)?.2))),
        })
    }

    /// Of the codes of length n: k and t of the one with this t, and of those on either side of k.
    fn nearest(&self, n: usize, k: usize, m: u32) -> Vec<(usize, usize)> {
        let codes = (1..)
            .zip(self.parities(m))
            .filter(|&(_, parity)| parity < n);
        let codes = Vec::from_iter(codes.map(|(t, parity)| (n - parity, t)));
        let below = codes.iter().find(|code| code.0 < k).map(|code| code.0);
        let mut nearest = Vec::from_iter(
            [
                codes.iter().rfind(|code| code.0 >= k),
                codes.iter().rfind(|code| Some(code.0) == below),
                codes.iter().find(|code| Some(code.1) == self.t),
            ]
            .into_iter()
            .flatten()
            .copied(),
        );
        nearest.sort_unstable_by_key(|code| code.1);
        nearest.dedup();
        nearest
    }

    /// More than any word has, if the field lacks the roots.
    fn parity(&self, m: u32, t: usize) -> usize {
        self.parities(m).get(t - 1).copied().unwrap_or(usize::MAX)
    }

    fn field_of(&self, n: usize) -> Result<u32, CodeError> {
        let extension = usize::from(self.overall_parity);
        let fitting = Field::smallest_m(n.saturating_sub(extension));
        let m = self.m.unwrap_or(fitting.min(*FIELDS.end()));
        family::check_length(n, extension, m).map(|()| m)
    }
}

pub(crate) fn check(bch: Bch, params: &CodeParams) -> Result<(), CodeError> {
    if params.first_root > 1 {
        let first_root = params.first_root;
        return Err(CodeError::BchFirstRoot { first_root });
    }
    if bch.overall_parity && params.first_root == 0 {
        return Err(CodeError::BchEvenTwice);
    }
    let sizes = BchSizes::of(bch, params);
    let (n, k, m) = (params.n, params.k, params.m);
    if sizes.params()?.n != n {
        return Err(CodeError::NoBchCode {
            n,
            k,
            t: sizes.t,
            m,
            nearest: sizes.nearest(n, k, m),
            larger: None,
        });
    }
    let rootless = CodeParams {
        first_root: 0,
        ..params.clone()
    };
    family::check_rootless(&rootless, "bch")
}
