//! A report as text.

use std::fmt::{Display, Formatter, Result};

use crate::{CriticalPath, Placement, Report, Speed};

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, "{} on {}: {}", self.top, self.target, self.device)?;
        if let Some(why) = &self.does_not_fit {
            line(f, "DOES NOT FIT", why)?;
        }
        line(f, "cells", format!("{} ({})", self.area.cells, self.cell))?;
        if let Some(area) = self.area.area {
            line(f, "area", format!("{area:.1} in the library's unit"))?;
        }
        if let Some(gates) = self.area.logic_nand2 {
            line(f, "logic", format!("{gates:.0} NAND2 equivalents"))?;
        }
        if let Some(bits) = self.area.memory_bits {
            line(f, "memory", format!("{bits} bits"))?;
        }
        line(f, "flip-flops", self.area.flip_flops)?;
        let size = self.ram.as_ref().map(|size| format!(" ({size})"));
        line(
            f,
            "RAMs",
            format!("{}{}", self.area.rams, size.unwrap_or_default()),
        )?;
        match &self.speed {
            Some(speed) => self.write_speed(f, speed)?,
            None => line(f, "clock", "none")?,
        }
        for note in &self.notes {
            line(f, "note", note)?;
        }
        line(f, "logs", self.logs.display())?;
        if let Some(report) = &self.nextpnr_report {
            line(f, "", format!("nextpnr's report there: {report}"))?;
        }
        self.write_blocks(f)
    }
}

impl Report {
    fn write_speed(&self, f: &mut Formatter<'_>, speed: &Speed) -> Result {
        line(
            f,
            "clock",
            format!("{:.2} MHz{}", speed.clock_mhz, seeds(&self.placements)),
        )?;
        let bus = (speed.bus_mbps - speed.mbps > 0.05)
            .then(|| format!(" (the bus could carry {:.1})", speed.bus_mbps));
        line(
            f,
            "throughput",
            format!("{:.1} Mbit/s coded{}", speed.mbps, bus.unwrap_or_default()),
        )?;
        line(f, "per cell", format!("{:.3} Mbit/s", speed.mbps_per_cell))?;
        if let Some(per_area) = speed.mbps_per_area {
            line(
                f,
                "per area",
                format!("{:.3} Mbit/s per 1000 units", per_area * 1000.0),
            )?;
        }
        write_path(f, &speed.critical_path)
    }

    fn write_blocks(&self, f: &mut Formatter<'_>) -> Result {
        let last = if self.area.area.is_some() {
            "area"
        } else {
            "RAMs"
        };
        write!(
            f,
            "\n\n  {:<14} {:>7} {:>11} {last:>9}",
            "block", "cells", "flip-flops"
        )?;
        for share in &self.area.blocks {
            let last = share.area.unwrap_or(share.rams as f64);
            write!(
                f,
                "\n  {:<14} {:>7} {:>11} {last:>9.0}",
                share.block, share.cells, share.flip_flops
            )?;
        }
        Ok(())
    }
}

fn write_path(f: &mut Formatter<'_>, path: &CriticalPath) -> Result {
    let routing = (path.routing_ns > 0.0).then(|| format!(", {:.2} ns routing", path.routing_ns));
    let summary = format!(
        "{} to {}: {}, {:.2} ns logic{}",
        path.from.block,
        path.to.block,
        levels(path.levels),
        path.logic_ns,
        routing.unwrap_or_default()
    );
    line(f, "critical path", summary)?;
    line(f, "  from", &path.from.name)?;
    if path.blocks.len() > 1 {
        for stretch in &path.blocks {
            line(
                f,
                "  through",
                format!(
                    "{}: {}, {:.2} ns",
                    stretch.block,
                    levels(stretch.levels),
                    stretch.ns
                ),
            )?;
        }
    }
    line(f, "  to", &path.to.name)
}

fn seeds(placements: &[Placement]) -> String {
    if placements.len() < 2 {
        return String::new();
    }
    let clocks: Vec<String> = (placements.iter())
        .map(|run| {
            run.clock_mhz
                .map_or("no fit".to_owned(), |mhz| format!("{mhz:.2}"))
        })
        .collect();
    format!(" (the median of {})", clocks.join(", "))
}

fn levels(count: u32) -> String {
    format!("{count} level{}", if count == 1 { "" } else { "s" })
}

fn line(f: &mut Formatter<'_>, label: &str, value: impl Display) -> Result {
    write!(f, "\n  {label:<14} {value}")
}
