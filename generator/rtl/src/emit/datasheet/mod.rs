//! The data sheet.

mod word;

use askama::Template;
pub use word::of_word;

use super::context::Context;
use super::{File, Style, render};
use crate::graph::{Parameter, Value};
use crate::manifest::GENERATOR;
use crate::{Algorithm, Link, Output, Port, Spec};

#[derive(Template)]
#[template(path = "emit/datasheet/datasheet.md")]
struct DataSheet<'a> {
    c: Context<'a>,
    generator: &'a str,
    ports: Vec<Port>,
}

pub fn of_stream(c: Context<'_>) -> File {
    let sheet = DataSheet {
        c,
        generator: GENERATOR,
        ports: c.plan.ports().decoder,
    };
    file(&sheet)
}

fn file(sheet: &impl Template) -> File {
    File {
        name: "README.md".to_owned(),
        text: render(sheet),
    }
}

impl DataSheet<'_> {
    /// Each instance of the RAM by its path in the decoder, with its words and their bits.
    fn rams(&self) -> impl Iterator<Item = &(String, usize, usize)> {
        self.c.plan.tops()[1].instances().flat_map(|own| &own.rams)
    }

    /// The modules that are written for this code, or the others.
    fn modules(&self, fixed: bool) -> String {
        let modules = self.c.plan.modules().into_iter().map(|own| own.0);
        let chosen = modules.filter(|module| module.is_fixed() == fixed);
        let names = chosen.map(|module| format!("`{}`", module.name()));
        Vec::from_iter(names).join(", ")
    }

    /// Each block of the tops, with the parameters that it is given. Lists of constants are left out.
    fn parameters(&self) -> Vec<(String, String)> {
        let (plan, style) = (self.c.plan, Style::new(self.c.plan));
        let setting = |own: Parameter| match own.value {
            Value::Constants(_) | Value::Entries(_) => format!("`{}`", own.name.to_uppercase()),
            value => format!("`{}` = {}", own.name.to_uppercase(), style.value(value)),
        };
        let mut rows = Vec::new();
        let codec = [&plan.encoder.top, &plan.decoder.top].into_iter();
        for top in plan
            .tops()
            .into_iter()
            .chain(codec.filter(|_| plan.linked.is_some()))
        {
            for block in top.instances().filter(|own| own.caption.is_some()) {
                let settings = Vec::from_iter(block.module.parameters().into_iter().map(setting));
                rows.push((format!("{}.{}", top.name, block.name), settings.join(", ")));
            }
        }
        rows
    }

    /// What a port means, if a link changes that.
    fn on_link(&self, port: &Port) -> Option<String> {
        let is_ccsds = self.c.spec.line?.link == Link::Ccsds;
        let text = match &*port.name {
            "s_axis_tdata" if is_ccsds => "line bits; the MSB is first in time",
            "s_axis_tdata" => "line bits; bit 0 is first in time",
            "m_axis_tdata" if !is_ccsds => {
                "66-bit blocks, the first in the low bits; each has its sync header in bits 1:0, 2'b10 for data"
            }
            "s_axis_tlast" if is_ccsds => {
                "encoder: the last beat of a message; may be tied low. The decoder ignores it"
            }
            "s_axis_tlast" => "ignored",
            "m_axis_tlast" => {
                "the last beat of a frame; in the encoder, the beat that has the frame's last bit"
            }
            "stat_locked" => "decoder only: the receiver is locked to the frame boundaries",
            _ => return None,
        };
        Some(text.to_owned())
    }

    /// Whether the decoder's last beat comes out later than the others.
    fn last_beat_waits(&self) -> bool {
        let (plan, decoder) = (self.c.plan, &self.c.plan.decoder);
        let beats = match plan.spec.output {
            Output::Message => plan.encoder.framing.beats,
            Output::Codeword => decoder.port_beats,
        };
        decoder.last_out >= decoder.latency + beats
    }
}

/// A joint decoder's chance of failing, at each weight. Weights with the same text share a row.
fn failure_rows(spec: &Spec) -> Vec<(String, String)> {
    let certain = if spec.algorithm == Algorithm::Gauss {
        1
    } else {
        spec.t()
    };
    let chance = |weight| match spec.joint().map(|j| j.failure(spec.puncture, weight)) {
        _ if weight <= certain => "0".to_owned(),
        Some(chance) if chance >= 1e-300 => format!("{chance:.1e}"),
        _ => "below 1e-300".to_owned(),
    };
    let chances: Vec<_> = (0..=spec.radius()).map(|w| (w, chance(w))).collect();
    let row = |run: &[(usize, String)]| match run {
        [(first, text), .., (last, _)] => (format!("{first} to {last}"), text.clone()),
        _ => (run[0].0.to_string(), run[0].1.clone()),
    };
    let past = (format!("{} or more", spec.radius() + 1), "1".to_owned());
    let rows = chances.chunk_by(|a, b| a.1 == b.1).map(row);
    rows.chain([past]).collect()
}
