//! The claims about a word core. Once its pipeline is known to be one, each top is a function of one
//! word, and the other claims are about that function.

mod coding;
mod exhaustive;
mod function;
mod monitors;
mod pipeline;
mod samples;

use crate::{Prover, Task};

impl Prover<'_> {
    /// With the statement of the claim that the decoder corrects.
    pub fn word_claims(&self) -> (Vec<Task<'_>>, String) {
        let mut tasks = Vec::from(self.word_samples());
        tasks.extend(self.pipelines());
        tasks.extend(self.arithmetic());
        tasks.push(self.word_encoding());
        let corrections = self.word_corrections();
        let statement = corrections[0].statement.clone();
        tasks.extend(corrections);
        (tasks, statement)
    }
}
