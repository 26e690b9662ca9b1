//! A core's name. It goes into Verilog, scripts and file names, so it is checked first.

use crate::{RequestError, Spec};

/// Leaves room for a block's suffix within the 127 characters that Verilator keeps of a name.
const LONGEST: usize = 96;

const KEYWORDS: &str = "always and assign automatic begin buf bufif0 bufif1 case casex casez cell \
    cmos config deassign default defparam design disable edge else end endcase endconfig \
    endfunction endgenerate endmodule endprimitive endspecify endtable endtask event for force \
    forever fork function generate genvar highz0 highz1 if ifnone incdir include initial inout \
    input instance integer join large liblist library localparam macromodule medium module nand \
    negedge nmos nor noshowcancelled not notif0 notif1 or output parameter pmos posedge primitive \
    pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent rcmos real realtime reg \
    release repeat rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled signed small specify \
    specparam strong0 strong1 supply0 supply1 table task time tran tranif0 tranif1 tri tri0 tri1 \
    triand trior trireg unsigned use uwire vectored wait wand weak0 weak1 while wire wor xnor xor";

pub(crate) fn check(name: &str) -> Result<(), RequestError> {
    let fault = if name.is_empty() {
        "is empty"
    } else if !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
        "has a character that a Verilog identifier cannot have"
    } else if name.starts_with(|c: char| c.is_ascii_digit()) {
        "starts with a digit"
    } else if spelt_length(name) > LONGEST {
        "is too long"
    } else if KEYWORDS.split(' ').any(|keyword| keyword == name) {
        "is a Verilog keyword"
    } else {
        return Ok(());
    };
    Err(RequestError::Name {
        name: name.to_owned(),
        fault,
        longest: LONGEST,
    })
}

/// Verilator spells a double underscore with six characters, and a block's name adds an underscore.
fn spelt_length(name: &str) -> usize {
    name.len() + 4 * format!("{name}_").matches("__").count()
}

/// The name of a core whose user gave none: `rs_204_188`, or `rs_544_514_i2_x16` for two codewords
/// a frame on 16 lanes, or `rs_18_16_s2` for a word core of two stages. A link adds its line, as in `_ccsds_w8`.
pub(crate) fn default_for(spec: &Spec) -> String {
    let sizes = [
        ('e', spec.symbol_degree),
        ('i', spec.codewords()),
        ('x', if spec.is_word() { 1 } else { spec.port_lanes() }),
    ]
    .into_iter();
    let sizes = sizes.filter(|&(_, size)| size > 1);
    let code = format!("{}_{}_{}", spec.family(), spec.code.n(), spec.code.k());
    let name = sizes.fold(code, |name, (letter, size)| {
        format!("{name}_{letter}{size}")
    });
    match spec.line {
        Some(line) => format!("{name}_{}_w{}", line.link, line.bits),
        None if spec.is_word() => format!("{name}_s{}", spec.stages),
        None => name,
    }
}
