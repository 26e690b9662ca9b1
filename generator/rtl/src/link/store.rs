//! The memory in which a receiver's frames wait for the decision on them.

use crate::graph::{Graph, Instance, Row, leaf};
use crate::stream::Ram;

leaf! {
    FrameStore("frame_store", Template = "link/frame_store.v", Reset) { width: usize, address_bits: usize }
    uses |_| [Ram {}]
}

impl FrameStore {
    /// Adds it as `store`, for the caller to connect.
    pub fn add(self, top: &mut Graph) -> &mut Instance {
        let (words, width) = (1 << self.address_bits, self.width);
        (top.instance("store", self)
            .shown(Row::Stream, "holds a frame"))
        .stores("ram", words, width)
    }
}
