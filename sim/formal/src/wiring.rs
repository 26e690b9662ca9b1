//! Faults in how a design is wired. With one, its gates are not what the Verilog says.

use std::collections::BTreeSet;

use rsforge_rtl::{Core, Direction};

use crate::design::{Design, source_name};
use crate::top::Top;

/// Each in words. `warnings` are those of Yosys.
pub fn faults(design: &Design, core: &Core, warnings: &str) -> Vec<String> {
    let mut faults: BTreeSet<String> = warnings.lines().filter_map(warned_of).collect();
    for (kind, module) in &design.modules {
        let two_way = module
            .ports
            .iter()
            .filter(|(_, port)| port.direction == "inout");
        faults.extend(
            two_way.map(|(port, _)| format!("{port} of {} is an inout", source_name(kind))),
        );
    }
    for top in Top::all(core) {
        let (kind, wanted) = (design.part(top.side), top.ports());
        let found = &design.modules[kind].ports;
        for port in wanted {
            let direction = match port.direction {
                Direction::Input => "input",
                Direction::Output => "output",
            };
            let own = found.get(&port.name);
            if !own.is_some_and(|own| own.direction == direction && own.bits.len() == port.bits) {
                let (name, bits) = (&port.name, port.bits);
                faults.insert(format!(
                    "{kind} lacks the {bits}-bit {direction} {name} of its manifest"
                ));
            }
        }
    }
    faults.into_iter().collect()
}

fn warned_of(line: &str) -> Option<String> {
    if let Some((_, net)) = line.split_once("multiple conflicting drivers for ") {
        let net = net.trim_end_matches(':');
        let (module, wire) = net.rsplit_once(".\\").unwrap_or((net, "a net"));
        let wire = wire.rsplit_once(" [").map_or(wire, |(wire, _)| wire);
        return Some(format!(
            "{wire} in {} has more than one driver",
            source_name(module)
        ));
    }
    // Yosys takes a name in another instance for a new wire.
    let name = line.split_once("Identifier `\\")?.1;
    let name = name.strip_suffix("' is implicitly declared.")?;
    (name.contains('.')).then(|| format!("{name} reaches into another instance"))
}
