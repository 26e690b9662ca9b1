//! Reads what nextpnr writes: the utilisation in its log, and the timing in its JSON report.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::timing::{Hop, Trace};

/// The words of the placer's and the router's errors that mean a full device.
const NO_ROOM: [&str; 7] = [
    "unable to place",
    "failed to place",
    "unable to find legal placement",
    "unable to find placement",
    "failed to expand region",
    "failed to find a route",
    "failed to route",
];

/// With less of the cells in use, those errors have another cause than the design's size.
const CROWDED_PERCENT: u64 = 50;

/// A line of "Device utilisation".
#[derive(Debug, PartialEq)]
pub(crate) struct Usage<'a> {
    pub resource: &'a str,
    pub used: u64,
    pub available: u64,
}

/// This comes from the log because a run that finds no room writes no report.
pub(crate) fn utilisation(log: &str) -> Vec<Usage<'_>> {
    let table = log
        .lines()
        .skip_while(|line| !line.contains("Device utilisation"));
    table.skip(1).map_while(usage).collect()
}

fn usage(line: &str) -> Option<Usage<'_>> {
    let (resource, figures) = line.strip_prefix("Info:")?.split_once(':')?;
    let (used, rest) = figures.split_once('/')?;
    Some(Usage {
        resource: resource.trim(),
        used: used.trim().parse().ok()?,
        available: rest.split_whitespace().next()?.parse().ok()?,
    })
}

/// Why a failed run's design does not fit, or `None` if it failed for another reason.
pub(crate) fn misfit(log: &str, cell: &str) -> Option<String> {
    let usage = utilisation(log);
    let tell = |u: &Usage| {
        format!(
            "{} {} where the device has {}",
            u.used, u.resource, u.available
        )
    };
    let short: Vec<String> = usage
        .iter()
        // What the device has none of is a cell that this nextpnr does not know.
        .filter(|u| u.used > u.available && u.available > 0)
        .map(tell)
        .collect();
    if !short.is_empty() {
        return Some(format!("it needs {}", short.join(", and ")));
    }
    let error = log.lines().find(|line| {
        line.starts_with("ERROR")
            && NO_ROOM
                .iter()
                .any(|words| line.to_lowercase().contains(words))
    })?;
    let cells = usage.iter().find(|u| u.resource == cell)?;
    let unknown_cell = usage.iter().any(|u| u.used > u.available)
        || (error.split_once("cell type '"))
            .is_some_and(|(_, kind)| !usage.iter().any(|u| kind.starts_with(u.resource)));
    if unknown_cell || cells.used * 100 < cells.available * CROWDED_PERCENT {
        return None;
    }
    Some(format!(
        "it needs {}, but nextpnr found no room ({error})",
        tell(cells)
    ))
}

/// The slowest clock in a report, and its critical path.
pub(crate) fn trace(report: &[u8]) -> Result<Trace, String> {
    let report: Report = serde_json::from_slice(report)
        .map_err(|cause| format!("its report cannot be read: {cause}"))?;
    let (clock, fmax) = (report.fmax.iter())
        .min_by(|a, b| a.1.achieved.total_cmp(&b.1.achieved))
        .ok_or("it found no path from a register to a register, so there is no clock figure")?;
    let on_clock = |edge: &str| edge.split_once(' ').is_some_and(|(_, name)| name == clock);
    let path = (report.critical_paths.iter())
        .find(|path| on_clock(&path.from) && on_clock(&path.to))
        .ok_or("its report has no critical path")?;
    let (mut hops, mut routing_ns) = (Vec::new(), 0.0);
    for step in &path.path {
        match step.r#type.as_str() {
            "routing" => routing_ns += step.delay,
            "clk-to-q" | "source" | "logic" | "setup" => hops.push(Hop {
                // In nextpnr 0.4, `from` is wrong on the first step.
                cell: step.to.cell.clone(),
                // An iCE40 flip-flop's setup time includes the LUT in front of it.
                is_level: step.r#type == "logic"
                    || (step.to.cell.ends_with("_LC")
                        && matches!(&*step.to.port, "I0" | "I1" | "I2" | "I3")),
                logic_ns: step.delay,
                routing_ns: std::mem::take(&mut routing_ns),
            }),
            _ => {}
        }
    }
    Ok(Trace {
        clock_mhz: fmax.achieved,
        hops,
    })
}

#[derive(Deserialize)]
struct Report {
    fmax: BTreeMap<String, Fmax>,
    critical_paths: Vec<Path>,
}

#[derive(Deserialize)]
struct Fmax {
    achieved: f64,
}

#[derive(Deserialize)]
struct Path {
    from: String,
    to: String,
    path: Vec<Step>,
}

#[derive(Deserialize)]
struct Step {
    r#type: String,
    delay: f64,
    to: Pin,
}

#[derive(Deserialize)]
struct Pin {
    cell: String,
    port: String,
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn log(cells: u32, rams: u32, error: &str) -> String {
        format!(
            "Info:   Total LUT4s: 9/ 1 0%\n\nInfo: Device utilisation:\n\
             Info: \t ICESTORM_LC: {cells}/ 7680   9%\nInfo: \t ICESTORM_RAM:  {rams}/   32  9%\n\n\
             Info: Placed 0 cells.\nERROR: {error}\n"
        )
    }

    #[test]
    fn a_misfit_is_told_from_another_failure() {
        let why = |cells, rams, error| misfit(&log(cells, rams, error), "ICESTORM_LC");
        assert_eq!(
            why(10234, 33, "Unable to place cell").unwrap(),
            "it needs 10234 ICESTORM_LC where the device has 7680, \
             and 33 ICESTORM_RAM where the device has 32"
        );
        let tight = why(7680, 32, "Unable to find legal placement for all cells").unwrap();
        assert!(tight.contains("7680, but nextpnr found no room"), "{tight}");
        assert_eq!(why(100, 1, "timing analysis failed due to a loop"), None);
        assert_eq!(why(100, 1, "Failed to route arc 3 of net 'x'"), None);
        let unknown = "Unable to place cell 'a', no BELs remaining to implement cell type '$buf'";
        assert_eq!(why(7000, 1, unknown), None);
        let listed = log(7000, 1, "Unable to place cell").replace("/   32", "/    0");
        assert_eq!(misfit(&listed, "ICESTORM_LC"), None);
    }

    #[test]
    fn the_path_is_the_one_between_registers() {
        let step = |kind, delay, cell, port| json!({"type": kind, "delay": delay, "to": {"cell": cell, "port": port}});
        let report = json!({"fmax": {"clk": {"achieved": 250.0}}, "critical_paths": [
            {"from": "<async>", "to": "posedge clk", "path": [step("setup", 9.0, "x_LC", "I0")]},
            {"from": "posedge clk", "to": "posedge clk", "path": [
                step("clk-to-q", 0.5, "a_LC", "O"), step("routing", 1.0, "b_LC", "I2"),
                step("logic", 0.25, "b_LC", "O"), step("routing", 2.0, "c_LC", "I1"),
                step("setup", 0.25, "c_LC", "I1"),
            ]},
        ]});
        let found = trace(report.to_string().as_bytes()).unwrap();
        let hops: Vec<_> = found
            .hops
            .iter()
            .map(|h| (&*h.cell, h.is_level, h.routing_ns))
            .collect();
        assert_eq!(
            hops,
            [
                ("a_LC", false, 0.0),
                ("b_LC", true, 1.0),
                ("c_LC", true, 2.0)
            ]
        );
        assert_eq!(found.clock_mhz, 250.0);
        assert!(
            trace(br#"{"fmax": {}, "critical_paths": []}"#)
                .unwrap_err()
                .contains("no clock")
        );
    }
}
