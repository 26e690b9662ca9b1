//! The registers between which a word core is timed. The tools time no path from or to a port.

use rsforge_rtl::{Direction, File, Port};

const TEXT: &str = include_str!("../targets/timed.v");
/// The two instances in that top.
pub(crate) const REGISTERS: &str = "timing_registers";
pub(crate) const CORE: &str = "core";
pub(crate) const NOTE: &str =
    "It was timed between a register on each input and one on each output, which are not counted.";

/// The name of the top around `top`, which has these `ports`, and its file.
pub(crate) fn around(top: &str, ports: &[Port]) -> (String, File) {
    let mut bits = [0, 0];
    let connect = |port: &Port| {
        if port.name == "clk" {
            return ".clk(clk)".to_owned();
        }
        let (wire, used) = match port.direction {
            Direction::Input => ("core_inputs", &mut bits[0]),
            Direction::Output => ("core_outputs", &mut bits[1]),
        };
        *used += port.bits;
        format!(
            ".{}({wire}[{} +: {}])",
            port.name,
            *used - port.bits,
            port.bits
        )
    };
    let connections = Vec::from_iter(ports.iter().map(connect)).join(", ");
    let text = (TEXT.replace("{top}", top))
        .replace("{input_bits}", &bits[0].to_string())
        .replace("{output_bits}", &bits[1].to_string())
        .replace("{connections}", &connections);
    let name = format!("{top}_timed.v");
    (format!("{top}_timed"), File { name, text })
}
