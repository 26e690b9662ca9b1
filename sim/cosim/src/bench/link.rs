//! The runs that are made on a core with a link.

use rsforge_rtl::link::ReceivedFrame;

use super::Bench;
use crate::layout::Side;
use crate::link::{Line, Maker};
use crate::script::{Fill, Script};
use crate::stimulus::Pace;
use crate::{Error, Mismatch, Report};

impl Bench<'_> {
    /// Sends frames of symbols or of blocks through the transmitter's Verilog, which has to do as the
    /// model does. Returns the bits of each on the line.
    ///
    /// Panics unless the core has a link, and the frames fit it.
    pub fn transmit(
        &self,
        frames: &[Vec<u128>],
    ) -> Result<Result<Vec<Vec<bool>>, Mismatch>, Error> {
        let mut maker = Maker::new(&self.core, 1);
        maker.send(frames, Pace::Free);
        let line = self
            .core
            .plan
            .link_model()
            .map(|own| own.transmit(frames).frames);
        self.run_given(
            maker.script(Side::Encoder, Fill::Random),
            line.unwrap_or_default(),
        )
    }

    /// Likewise the bits of a line through the receiver's. Returns the frames that come out.
    pub fn receive(&self, line: &[bool]) -> Result<Result<Vec<ReceivedFrame>, Mismatch>, Error> {
        let mut maker = Maker::new(&self.core, 1);
        let run = maker.receive(Line::of_bits(line.to_vec()), Pace::Free);
        let frames = run.reception.frames.clone();
        self.run_given(maker.script(Side::Decoder, Fill::Random), frames)
    }

    fn run_given<T>(&self, script: Script, result: T) -> Result<Result<T, Mismatch>, Error> {
        Ok(match self.run("given frames", script) {
            Ok(_) => Ok(result),
            Err(stop) => Err(self.explain(stop)?),
        })
    }
}

/// One report, of that on the `codec` and that on the `link` around it.
pub(super) fn around(codec: Report, mut link: Report) -> Report {
    link.encoder.merge(codec.encoder);
    link.decoder.merge(codec.decoder);
    Report {
        scenarios: codec.scenarios + link.scenarios,
        cached: codec.cached && link.cached,
        probed_blocks: codec.probed_blocks,
        monitor_clocks: codec.monitor_clocks,
        ..link
    }
}
