//! Reads the path that OpenSTA's `report_checks` prints.

use crate::timing::{Hop, Trace};

pub(crate) fn trace(log: &str) -> Result<Trace, String> {
    // OpenSTA exits 0 after an error.
    if let Some(error) = log.lines().find(|line| line.starts_with("Error")) {
        return Err(error.to_owned());
    }
    let mut hops: Vec<Hop> = Vec::new();
    let (mut arrival, mut period, mut slack) = (None, None, None);
    for line in log.lines() {
        let number = |word: &str| word.parse::<f64>().ok();
        match *line.split_whitespace().collect::<Vec<_>>() {
            [delay, _, "^" | "v", pin, _] if arrival.is_none() => {
                let cell = pin.rsplit_once('/').map_or(pin, |(cell, _)| cell);
                hops.push(Hop {
                    cell: cell.to_owned(),
                    is_level: true,
                    logic_ns: number(delay).unwrap_or(0.0),
                    routing_ns: 0.0,
                });
            }
            [time, "data", "arrival", "time"] => arrival = arrival.or(number(time)),
            // The second edge, which catches the data, overwrites the first.
            [_, time, "clock", _, "(rise", "edge)"] => period = number(time),
            [time, "slack", ..] => {
                slack = number(time);
                break;
            }
            _ => {}
        }
    }
    let (Some(arrival), Some(period), Some(slack), [clock_pin, output, .., end]) =
        (arrival, period, slack, hops.as_mut_slice())
    else {
        return Err("it reported no path from a register to a register".to_owned());
    };
    let shortest_period = period - slack;
    end.logic_ns += shortest_period - arrival;
    for register in [clock_pin, output, end] {
        register.is_level = false;
    }
    Ok(Trace {
        clock_mhz: 1000.0 / shortest_period,
        hops,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const REPORT: &str = "Startpoint: _1_ (rising edge-triggered flip-flop clocked by clk)
        0.0000    0.0000   clock clk (rise edge)
        0.0000    0.0000 ^ _1_/CLK (DFF)
        0.2500    0.2500 v _1_/Q (DFF)
        1.5000    1.7500 ^ _2_/Y (XOR2)
        0.0000    1.7500 ^ _3_/D (DFF)
                  1.7500   data arrival time
        1.0000    1.0000   clock clk (rise edge)
                  1.0000 ^ _3_/CLK (DFF)
       -0.2500    0.7500   library setup time
                 -1.7500   data arrival time
                 -1.0000   slack (VIOLATED)";

    #[test]
    fn the_clock_is_the_one_with_no_slack() {
        let found = trace(REPORT).unwrap();
        assert_eq!(found.clock_mhz, 500.0);
        let hops: Vec<_> = found
            .hops
            .iter()
            .map(|h| (&*h.cell, h.is_level, h.logic_ns))
            .collect();
        assert_eq!(
            hops[1..],
            [
                ("_1_", false, 0.25),
                ("_2_", true, 1.5),
                ("_3_", false, 0.25)
            ]
        );
    }

    #[test]
    fn an_error_or_an_empty_report_gives_no_clock() {
        assert_eq!(
            trace(&format!("Error: no cell\n{REPORT}")).unwrap_err(),
            "Error: no cell"
        );
        assert!(trace("No paths found.").is_err());
    }
}
