//! What fits a core into other tools: constraints, an instance to copy, and FuseSoC's description.

use askama::Template;

use super::context::Context;
use super::range;
use super::{File, render};
use crate::Port;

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
    tops: [(&'a str, Vec<Port>); 2],
}

#[derive(Template)]
#[template(path = "emit/integration/fusesoc.core")]
struct FuseSoc<'a> {
    c: Context<'a>,
    designs: &'a [String],
}

/// `designs` are the names of the design files.
pub fn files(c: Context<'_>, designs: &[String]) -> [File; 4] {
    let ports = c.plan.ports();
    let tops = [("encoder", ports.encoder), ("decoder", ports.decoder)];
    [
        (
            "sdc",
            render(&Timing {
                c,
                for_vivado: false,
            }),
        ),
        (
            "xdc",
            render(&Timing {
                c,
                for_vivado: true,
            }),
        ),
        ("veo", render(&Instance { c, tops })),
        ("core", render(&FuseSoc { c, designs })),
    ]
    .map(|(extension, text)| File {
        name: format!("{}.{extension}", c.name),
        text,
    })
}
