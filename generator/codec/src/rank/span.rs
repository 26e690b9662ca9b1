//! Elimination over GF(2), a vector at a time.

/// The space that some vectors span. Each has a tag, and tags are added as their vectors are.
#[derive(Debug, Clone, Default)]
pub(crate) struct Span {
    /// Each lacks the lowest bits of those before it.
    pivots: Vec<(u128, u128)>,
}

impl Span {
    /// Vector i gets bit i as its tag.
    pub fn of(vectors: impl IntoIterator<Item = impl Into<u128>>) -> Self {
        let mut span = Self::default();
        for (index, vector) in vectors.into_iter().enumerate() {
            span.insert(vector.into(), 1 << index);
        }
        span
    }

    /// The first vectors that span the same space as all of them.
    pub fn basis<V: Copy + Into<u128>>(vectors: impl IntoIterator<Item = V>) -> Vec<V> {
        let mut span = Self::default();
        let is_new = |&vector: &V| span.insert(vector.into(), 0).is_none();
        vectors.into_iter().filter(is_new).collect()
    }

    /// Adds a vector. If it is in the space already, returns the tags' sum that stands for zero.
    pub fn insert(&mut self, vector: u128, tag: u128) -> Option<u128> {
        let (rest, tag) = self.reduce(vector, tag);
        self.pivots.extend((rest != 0).then_some((rest, tag)));
        (rest == 0).then_some(tag)
    }

    /// The tag of a vector, if it is in the space.
    pub fn tag_of(&self, vector: u128) -> Option<u128> {
        let (rest, tag) = self.reduce(vector, 0);
        (rest == 0).then_some(tag)
    }

    fn reduce(&self, mut vector: u128, mut tag: u128) -> (u128, u128) {
        for &(pivot, own_tag) in &self.pivots {
            if vector & pivot & pivot.wrapping_neg() != 0 {
                (vector, tag) = (vector ^ pivot, tag ^ own_tag);
            }
        }
        (vector, tag)
    }
}
