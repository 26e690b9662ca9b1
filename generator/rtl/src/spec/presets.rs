//! The standards that have a name.

use rsforge_codec::{Field, Symbol};

use super::{Basis, Extended, Family, Options, ZeroFill};
use crate::RequestError;
use crate::families::bch::{Standard, standards};

/// The code of a standard, without what the standard puts around it.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Preset {
    /// The value of `--preset`.
    pub name: &'static str,
    /// Where the code is defined.
    pub standard: &'static str,
    /// What else the standard does to the data, which the core leaves to its user.
    pub around: &'static str,
    /// The parameters come from a transcription of the standard, not from its text.
    pub transcribed: bool,
    lengths: (u32, u32),
    field_poly: u32,
    first_root: u32,
    root_step: u32,
    basis: Basis,
    extended: Extended,
    /// Of a generalized code: the locator and the multiplier of each symbol.
    columns: Option<Columns>,
    /// Of a binary code: all but its field and its first root.
    binary: Option<&'static Standard>,
}

type Columns = fn(&Field) -> Vec<(u32, u32)>;

const fn preset(
    name: &'static str,
    standard: &'static str,
    lengths: (u32, u32),
    field_poly: u32,
    first_root: u32,
    around: &'static str,
) -> Preset {
    let (transcribed, root_step, basis) = (false, 1, Basis::Conventional);
    Preset {
        name,
        standard,
        around,
        transcribed,
        lengths,
        field_poly,
        first_root,
        root_step,
        basis,
        extended: Extended::None,
        columns: None,
        binary: None,
    }
}

const fn transcribed(preset: Preset) -> Preset {
    Preset {
        transcribed: true,
        ..preset
    }
}

const fn bch(
    name: &'static str,
    standard: &'static str,
    binary: &'static Standard,
    (field_poly, first_root): (u32, u32),
    around: &'static str,
) -> Preset {
    Preset {
        binary: Some(binary),
        ..preset(name, standard, (0, 0), field_poly, first_root, around)
    }
}

const fn ccsds(name: &'static str, k: u32, first_root: u32) -> Preset {
    let around = "interleaving to depth 1 to 5 or 8, the pseudo-randomizer and the sync marker";
    let plain = preset(name, "CCSDS 131.0-B", (255, k), 0x187, first_root, around);
    Preset {
        root_step: 11,
        basis: Basis::Dual,
        ..plain
    }
}

/// PCIe's checks are A = Σ dᵢ·α^(84−i) and B = Σ dᵢ, each with its check symbol. A + B and α·A + B
/// are the same code with a locator and a multiplier for every symbol.
fn pcie6(field: &Field) -> Vec<(u32, u32)> {
    let data = (0..84).map(|index| (field.exp(84 - index), 1));
    let column = |(a, b): (Symbol, Symbol)| {
        let locator = field.mul(field.mul(2, a) ^ b, field.inv(a ^ b));
        (locator.into(), (a ^ b).into())
    };
    data.chain([(1, 0), (0, 1)]).map(column).collect()
}

const ETHERNET: &str = "256B/257B transcoding, alignment markers, and the distribution of symbols \
    over the physical lanes; a symbol's bit 0 is sent first";
const P25: &str = "an inner Hamming or Golay code for each symbol, and framing";
const UAT: &str = "the sync word; a byte's top bit is sent first";
const DVD: &str = "scrambling, the row and column layout of the product code, and 8/16 modulation";
const NAND: &str = "the layout of sectors and their parity in a page and its spare area";
const DVB_S2: &str =
    "the baseband header and scrambling, the inner LDPC code, and bit interleaving";

#[rustfmt::skip]
static PRESETS: [Preset; 38] = [
    preset("dvb", "DVB-S, -T, -C", (204, 188), 0x11d, 0,
        "energy dispersal, the inverted sync byte, and convolutional interleaving to depth 12"),
    preset("atsc", "ATSC A/53", (207, 187), 0x11d, 0,
        "randomizing, removal of the sync byte, convolutional interleaving and trellis coding"),
    preset("g709", "ITU-T G.709, G.975, GPON", (255, 239), 0x11d, 0,
        "framing and scrambling; G.709 interleaves 16 codewords"),
    ccsds("ccsds-223", 223, 112),
    ccsds("ccsds-239", 239, 120),
    preset("kr4", "IEEE 802.3 clause 91", (528, 514), 0x409, 0, ETHERNET),
    preset("kp4", "IEEE 802.3 clauses 91, 119", (544, 514), 0x409, 0,
        "256B/257B transcoding, alignment markers, and the distribution of symbols over the \
         physical lanes; clause 119 interleaves 2 codewords; a symbol's bit 0 is sent first"),
    transcribed(preset("ll-fec", "Ethernet Technology Consortium", (272, 258), 0x409, 0,
        "one symbol of padding among the 258 of the message, 256B/257B transcoding, alignment \
         markers, and the distribution of symbols over the physical lanes; a symbol's bit 0 is \
         sent first")),
    preset("1000base-t1", "IEEE 802.3bp", (450, 406), 0x211, 0,
        "80B/81B blocks, the OAM symbol, scrambling and the PAM3 mapping"),
    transcribed(preset("xg-pon", "ITU-T G.987.3, downstream", (248, 216), 0x11d, 0, "framing and scrambling")),
    transcribed(preset("xg-pon-up", "ITU-T G.987.3, upstream", (248, 232), 0x11d, 0,
        "the framing of bursts, and scrambling")),
    transcribed(preset("10g-epon", "IEEE 802.3 clause 76", (255, 223), 0x11d, 0,
        "the packing of 66-bit blocks into the message, and of the parity into further blocks")),
    preset("hdmi21", "HDMI 2.1", (255, 251), 0x11d, 0,
        "the interleaving of codewords in a character block, scrambling and 16b/18b coding"),
    transcribed(preset("usb4", "USB4 Gen 2 and 3", (198, 194), 0x11d, 0,
        "the packing of sync bits and blocks into symbols, and scrambling")),
    preset("dab-plus", "DAB+", (120, 110), 0x11d, 0,
        "virtual interleaving over an audio superframe"),
    preset("jt65", "JT65", (63, 12), 0x43, 3,
        "interleaving and Gray coding; the symbols go on air in reverse order"),
    preset("cd-c1", "compact disc, C1", (32, 28), 0x11d, 0,
        "the delays of the cross-interleaver, inverted parity and eight-to-fourteen modulation"),
    preset("cd-c2", "compact disc, C2", (28, 24), 0x11d, 0,
        "the delays of the cross-interleaver and inverted parity; on disc the parity sits mid-word"),
    transcribed(preset("dvd-pi", "DVD, inner code", (182, 172), 0x11d, 0, DVD)),
    transcribed(preset("dvd-po", "DVD, outer code", (208, 192), 0x11d, 0, DVD)),
    preset("uat-short", "UAT 978, basic message", (30, 18), 0x187, 120, UAT),
    preset("uat-long", "UAT 978, long message", (48, 34), 0x187, 120, UAT),
    preset("uat-uplink", "UAT 978, ground uplink", (92, 72), 0x187, 120,
        "the sync word, and the interleaving of 6 codewords"),
    preset("p25-24-12", "APCO P25", (24, 12), 0x43, 1, P25),
    preset("p25-24-16", "APCO P25", (24, 16), 0x43, 1, P25),
    preset("p25-36-20", "APCO P25", (36, 20), 0x43, 1, P25),
    preset("dmr", "DMR, full link control", (12, 9), 0x11d, 1,
        "a mask that is XORed into the parity, and a product code"),
    preset("il2p-header", "IL2P, header", (15, 13), 0x11d, 0, "the sync word and scrambling"),
    preset("rs41", "Vaisala RS41 radiosonde", (255, 231), 0x11d, 0,
        "whitening, and two interleaved codewords a frame; the lowest coefficient is sent first"),
    Preset { extended: Extended::High, ..preset("j83b", "ITU-T J.83 annex B", (128, 122), 0x89, 1,
        "convolutional interleaving, randomizing, the frame sync trailer and trellis coding") },
    Preset { columns: Some(pcie6), ..transcribed(preset("pcie6", "PCI Express 6.0, a flit's FEC group", (86, 84), 0x11d, 0,
        "the CRC, and the three groups of a 256-byte flit: byte i is in group i mod 3, and two \
         groups have a last data symbol of zero, which is not sent")) },
    bch("nand-512-4", "NAND flash, as Linux has it", &standards::NAND_512_4, (0x201b, 1), NAND),
    bch("nand-512-8", "NAND flash, as Linux has it", &standards::NAND_512_8, (0x201b, 1), NAND),
    bch("nand-1024-24", "NAND flash, as Linux has it", &standards::NAND_1024_24, (0x402b, 1), NAND),
    bch("dvb-s2", "DVB-S2, normal frames", &standards::DVB_S2, (0x1002d, 1), DVB_S2),
    bch("dvb-s2-short", "DVB-S2, short frames", &standards::DVB_S2_SHORT, (0x402b, 1), DVB_S2),
    bch("pocsag", "POCSAG", &standards::POCSAG, (0x25, 1),
        "the preamble, the sync word and the batches of codewords"),
    bch("ccsds-tc", "CCSDS 231.0-B, telecommand", &standards::CCSDS_TC, (0x43, 0),
        "a filler bit of zero behind each codeword, randomizing, and the start and tail sequences"),
];

impl Preset {
    /// Every preset.
    pub fn all() -> &'static [Self] {
        &PRESETS
    }

    /// The preset of this name, in any letter case.
    pub fn named(name: &str) -> Result<&'static Self, RequestError> {
        let wanted = name.trim().to_ascii_lowercase().replace('_', "-");
        PRESETS
            .iter()
            .find(|preset| preset.name == wanted)
            .ok_or_else(|| {
                let hint = nearest(&wanted, PRESETS.iter().map(|preset| preset.name))
                    .map_or_else(String::new, |name| format!("did you mean `{name}`? "));
                RequestError::UnknownPreset {
                    name: name.to_owned(),
                    hint,
                }
            })
    }

    /// The options that the preset sets.
    pub fn options(&self) -> Options {
        self.options_for(&Options::default())
    }

    /// Whether these resolved options have its code, or one of its codes.
    pub(crate) fn has_code_of(&self, resolved: &Options) -> bool {
        let own = self.options_for(resolved).over(resolved.clone());
        own == *resolved && self.binary.is_none_or(|binary| binary.has(resolved))
    }

    /// Where a standard has several codes, the `given` options choose one.
    pub(crate) fn options_for(&self, given: &Options) -> Options {
        let columns = self.columns.map(|columns| {
            let field = Field::new(self.field_poly.ilog2(), self.field_poly);
            columns(&field.expect("a preset's polynomial is primitive"))
        });
        let (locators, multipliers) = columns.map(|all| all.into_iter().unzip()).unzip();
        let options = Options {
            family: self.columns.map(|_| Family::Grs),
            locators,
            multipliers,
            preset: Some(self.name.to_owned()),
            n: Some(self.lengths.0),
            k: Some(self.lengths.1),
            m: Some(self.field_poly.ilog2()),
            field_poly: Some(self.field_poly),
            alpha: Some(2),
            zero_fill: Some(ZeroFill::Leading),
            first_root: Some(self.first_root),
            root_step: Some(self.root_step),
            basis: Some(self.basis),
            extended: Some(self.extended),
            ..Options::default()
        };
        match self.binary {
            Some(binary) => binary.options(options, given),
            None => options,
        }
    }
}

/// The candidate that a misspelt `word` most likely stands for, if any is close.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    candidates
        .into_iter()
        .map(|candidate| (strsim::damerau_levenshtein(word, candidate), candidate))
        .filter(|&(edits, candidate)| 2 * edits <= candidate.len() || candidate.starts_with(word))
        .min_by_key(|&(edits, _)| edits)
        .map(|(_, candidate)| candidate)
}
