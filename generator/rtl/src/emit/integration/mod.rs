//! What fits a core into other tools: constraints, instances to copy, and descriptions for FuseSoC,
//! VHDL and C.

use askama::Template;

use super::context::Context;
use super::range;
use super::{File, render};
use crate::Port;
use crate::monitor::map;

#[derive(Template)]
#[template(path = "emit/integration/timing.sdc")]
struct Timing<'a> {
    c: Context<'a>,
    for_vivado: bool,
}

#[derive(Template)]
#[template(path = "emit/integration/instance.veo")]
struct Instance<'a> {
    c: Context<'a>,
    tops: &'a [(&'a str, &'a [Port])],
}

impl Instance<'_> {
    /// The top whose wire a port is on. The monitor watches some of the decoder's.
    fn owner<'a>(&self, top: &'a str, port: &Port) -> &'a str {
        let is_decoders = self.tops[1].1.iter().any(|own| own.name == port.name);
        if top == "monitor" && is_decoders {
            "decoder"
        } else {
            top
        }
    }
}

#[derive(Template)]
#[template(path = "emit/integration/components.vhd")]
struct Components<'a> {
    c: Context<'a>,
    tops: &'a [(&'a str, &'a [Port])],
}

impl Components<'_> {
    /// VHDL takes an underscore in front, or two in a row, only between backslashes.
    fn identifier(&self, end: &str) -> String {
        match format!("{}_{end}", self.c.name) {
            name if name.starts_with('_') || name.contains("__") => format!("\\{name}\\"),
            name => name,
        }
    }
}

#[derive(Template)]
#[template(path = "emit/integration/monitor.header")]
struct Header<'a> {
    c: Context<'a>,
    shape: map::Shape,
}

impl Header<'_> {
    fn macro_prefix(&self) -> String {
        format!("{}_MONITOR", self.c.name.to_uppercase())
    }
}

#[derive(Template)]
#[template(path = "emit/integration/fusesoc.core")]
struct FuseSoc<'a> {
    c: Context<'a>,
    designs: &'a [String],
}

/// `designs` are the names of the design files.
pub fn files(c: Context<'_>, designs: &[String]) -> Vec<File> {
    let ports = c.plan.ports();
    let tops = &ports.tops();
    let timing = |for_vivado| render(&Timing { c, for_vivado });
    let texts = [
        (".sdc", timing(false)),
        (".xdc", timing(true)),
        (".veo", render(&Instance { c, tops })),
        (".core", render(&FuseSoc { c, designs })),
        ("_pkg.vhd", render(&Components { c, tops })),
    ];
    let header = map::Shape::of(c.spec).map(|shape| ("_monitor.h", render(&Header { c, shape })));
    let file = |(end, text)| File {
        name: format!("{}{end}", c.name),
        text,
    };
    texts.into_iter().chain(header).map(file).collect()
}
