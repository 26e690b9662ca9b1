//! The options of a link: its format, the width of its line, and the lanes that keep the line's rate.

use rsforge_codec::Code;

use super::{Interface, Link, Markers, Options, Output, Randomizer, Spec};
use crate::RequestError;

const CCSDS_BITS: (u32, u32) = (1, 64);
const ETHERNET_BITS: [u32; 4] = [64, 66, 80, 160];
/// The default, and the most.
const MARKER_ERRORS: (u32, u32) = (4, 10);
/// The codec's beat stays within an Ethernet group of 257 bits.
const MOST_LANES: usize = 24;

/// A link, checked. What belongs to the other format has its default.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Line {
    pub link: Link,
    /// Of a beat.
    pub bits: usize,
    pub randomizer: Randomizer,
    pub marker_errors: usize,
    pub markers: Markers,
}

/// Refuses the options that need another link, and those that the link cannot go with.
pub(super) fn check(options: &Options) -> Result<(), RequestError> {
    let link = options.link.unwrap_or_default();
    let (is_ccsds, is_ethernet) = (link == Link::Ccsds, link == Link::Ethernet);
    let needs = [
        (
            "--line-bits",
            options.line_bits.is_some(),
            "--link",
            link != Link::None,
        ),
        (
            "--randomizer",
            options.randomizer.is_some(),
            "--link ccsds",
            is_ccsds,
        ),
        (
            "--marker-errors",
            options.marker_errors.is_some(),
            "--link ccsds",
            is_ccsds,
        ),
        (
            "--markers",
            options.markers.is_some(),
            "--link 64b66b",
            is_ethernet,
        ),
    ];
    if let Some((option, _, other, _)) = needs.into_iter().find(|own| own.1 && !own.3) {
        return Err(RequestError::Needs { option, other });
    }
    let on = |flag: Option<bool>| flag == Some(true);
    let above = |number: Option<u32>, least| number.is_some_and(|own| own > least);
    let (one_size, bare) = (
        "its frames have one size",
        "its line carries nothing but bits",
    );
    let any = [
        (
            "--interface word",
            options.interface == Some(Interface::Word),
            "it is a stream",
        ),
        ("--variable-length", on(options.variable_length), one_size),
        ("--variable-parity", on(options.variable_parity), one_size),
        ("--erasures", on(options.erasures), bare),
        ("--sideband", above(options.sideband, 0), bare),
        ("--bypass", on(options.bypass), bare),
        (
            "--symbol-degree",
            above(options.symbol_degree, 1),
            "its symbols are those of its standard",
        ),
        (
            "an option of the model alone",
            options.model_only().is_some(),
            "it is built around a core",
        ),
    ];
    let (fixed, blocks) = (
        "the standard fixes its codeword",
        "its ports carry blocks, not symbols",
    );
    let ethernet = [
        ("--interleave", above(options.interleave, 1), fixed),
        ("--puncture", above(options.puncture, 0), fixed),
        (
            "--output codeword",
            options.output == Some(Output::Codeword),
            blocks,
        ),
        ("--byte-align", on(options.byte_align), blocks),
        (
            "--status",
            options.status.as_ref().is_some_and(|own| !own.is_empty()),
            blocks,
        ),
        ("--monitor", on(options.monitor), blocks),
    ];
    let (first, further) = match link {
        Link::None => return Ok(()),
        Link::Ccsds => ("--link ccsds", &ethernet[..0]),
        Link::Ethernet => ("--link 64b66b", &ethernet[..]),
    };
    match any.iter().chain(further).find(|own| own.1) {
        Some(&(second, _, reason)) => Err(RequestError::Conflict {
            first,
            second,
            reason,
        }),
        None => Ok(()),
    }
}

fn default_bits(link: Link) -> u32 {
    if link == Link::Ccsds {
        8
    } else {
        ETHERNET_BITS[0]
    }
}

impl Line {
    /// A frame of the code has so many `symbols`.
    pub(super) fn new(
        options: &Options,
        code: &Code,
        symbols: usize,
    ) -> Result<Option<Self>, RequestError> {
        let link = options.link.unwrap_or_default();
        let bits = options.line_bits.unwrap_or(default_bits(link));
        let refuse = |fault: String| Err(RequestError::Link { link, fault });
        let errors = options.marker_errors.unwrap_or(MARKER_ERRORS.0);
        let sizes = (code.n(), code.k(), code.symbol_bits());
        let widest = CCSDS_BITS.1.min(4 * symbols as u32);
        match link {
            Link::None => Ok(None),
            Link::Ccsds if sizes.2 != 8 => refuse(format!(
                "carries bytes, and this code's symbols have {} bits: use --preset ccsds-223 or ccsds-239, or --m 8",
                sizes.2
            )),
            Link::Ccsds if !(CCSDS_BITS.0..=widest).contains(&bits) => refuse(format!(
                "has no line of {bits} bits for frames of {symbols} bytes: use --line-bits from 1 to {widest}"
            )),
            Link::Ccsds if errors > MARKER_ERRORS.1 => refuse(format!(
                "would find a marker with {errors} wrong bits all over the noise: use --marker-errors from 0 to {}",
                MARKER_ERRORS.1
            )),
            Link::Ethernet if !matches!(sizes, (528 | 544, 514, 10)) => {
                refuse("is for the codes of Ethernet's RS-FEC: use --preset kr4 or kp4".to_owned())
            }
            Link::Ethernet if !ETHERNET_BITS.contains(&bits) => refuse(format!(
                "has no line of {bits} bits: use --line-bits 64, 66, 80 or 160"
            )),
            _ => Ok(Some(Self {
                link,
                bits: bits as usize,
                randomizer: options.randomizer.unwrap_or_default(),
                marker_errors: errors as usize,
                markers: options.markers.unwrap_or_default(),
            })),
        }
    }

    /// The bits on the line of a frame that has `coded` bits behind the encoder.
    pub fn frame_bits(&self, coded: usize) -> usize {
        coded + self.link.protocol().marker_bits()
    }

    /// The fewest with which a codec keeps the line's rate.
    pub fn least_lanes(&self, symbols: usize, symbol_bits: usize) -> usize {
        let clocks = self.frame_bits(symbols * symbol_bits) / self.bits;
        symbols
            .div_ceil(clocks)
            .max(self.bits.div_ceil(symbol_bits))
    }

    /// The `options` with what the link decides for its codec.
    pub(super) fn complete(
        self,
        mut options: Options,
        code: &Code,
        symbols: usize,
    ) -> Result<Options, RequestError> {
        let enough = self.least_lanes(symbols, code.symbol_bits());
        let is_ethernet = self.link == Link::Ethernet;
        let (least, most) = (
            if is_ethernet { enough } else { 1 },
            MOST_LANES.min(symbols - 1),
        );
        let lanes = *options.lanes.get_or_insert(enough as u32) as usize;
        if !(least..=most).contains(&lanes) {
            let fault = format!(
                "cannot have a codec of {lanes} lanes behind a line of {} bits: leave --lanes out, or use {least} to {most}",
                self.bits
            );
            return Err(RequestError::Link {
                link: self.link,
                fault,
            });
        }
        options.output = options.output.or(is_ethernet.then_some(Output::Message));
        Ok(options)
    }

    pub(super) fn options(self) -> Options {
        let is_ccsds = self.link == Link::Ccsds;
        Options {
            link: Some(self.link),
            line_bits: Some(self.bits as u32),
            randomizer: is_ccsds.then_some(self.randomizer),
            marker_errors: is_ccsds.then_some(self.marker_errors as u32),
            markers: (!is_ccsds).then_some(self.markers),
            ..Options::default()
        }
    }
}

impl Spec {
    /// What stands around its codec.
    pub fn link(&self) -> Link {
        self.line.map_or(Link::None, |line| line.link)
    }

    /// Sets in `defaults` what a link brings with it.
    pub(super) fn imply_line(&self, defaults: &mut Options) {
        let Some(line) = self.line else { return };
        defaults.lanes = Some(line.least_lanes(self.frame_symbols(), self.element_bits()) as u32);
        defaults.line_bits = Some(default_bits(line.link));
        defaults.randomizer = Some(Randomizer::default());
        defaults.marker_errors = Some(MARKER_ERRORS.0);
        defaults.markers = Some(Markers::default());
        if line.link == Link::Ethernet {
            defaults.output = Some(Output::Message);
        }
    }
}
