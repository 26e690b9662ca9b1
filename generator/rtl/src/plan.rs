//! Every decision about a core, as a graph for each top. The Verilog and its figures both come from them.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::blocks::catch_up;
use crate::graph::{Connected, Graph, Module, Used};
use crate::link::Linked;
use crate::stream::{Decoder, Encoder};
use crate::{Ports, RequestError, Spec, Status, monitor, name, word};

const MOST_PARITY: usize = 256;

/// The architecture of one encoder and one decoder.
#[derive(Debug, Clone)]
pub struct Plan {
    pub(crate) spec: Spec,
    pub(crate) name: String,
    pub(crate) encoder: Encoder,
    pub(crate) decoder: Decoder,
    monitor: Option<Graph>,
    /// With a link, the two above are its codec, and these are the tops.
    pub(crate) linked: Option<Linked>,
}

impl Plan {
    /// Plans the cores. Without a `name`, one is made from the code.
    pub fn new(spec: &Spec, name: Option<&str>) -> Result<Self, RequestError> {
        let name = name.map_or_else(|| name::default_for(spec), str::to_owned);
        name::check(&name)?;
        if let Some(line) = spec.line {
            let mut codec = Self::new(
                &Spec {
                    line: None,
                    ..spec.clone()
                },
                Some(&name),
            )?;
            if line.link.protocol().is_fast() {
                codec.encoder = Encoder::for_speed(&codec.spec).unwrap_or(codec.encoder);
            }
            (codec.encoder.top.name, codec.decoder.top.name) = ("codec_encoder", "codec_decoder");
            return Ok(Self {
                linked: Some(Linked::new(spec, line, &codec)),
                spec: spec.clone(),
                ..codec
            });
        }
        let parity = spec.code.syndrome_count();
        if parity > MOST_PARITY {
            return Err(RequestError::TooMuchParity {
                parity,
                limit: MOST_PARITY,
            });
        }
        spec.definition().check_hardware(spec)?;
        let (encoder, decoder) = if spec.is_word() {
            word::check(spec)?;
            (word::encoder(spec), word::decoder(spec))
        } else {
            catch_up::check(spec)?;
            (Encoder::new(spec), Decoder::new(spec))
        };
        Ok(Self {
            spec: spec.clone(),
            name,
            encoder,
            decoder,
            monitor: monitor::top(spec),
            linked: None,
        })
    }

    /// If it has a link: the plan of the codec inside, whose tops are modules of the same core.
    pub fn codec(&self) -> Option<Self> {
        self.linked.as_ref()?;
        let mut codec = self.clone();
        (codec.spec.line, codec.linked) = (None, None);
        Some(codec)
    }

    /// The name of the module that is its `encoder`, its `decoder` or its `monitor`.
    pub fn module_of(&self, top: &str) -> String {
        let own = self.tops().into_iter().find(|own| own.name.ends_with(top));
        format!("{}_{}", self.name, own.map_or(top, |own| own.name))
    }

    /// The encoder and the decoder.
    pub(crate) fn tops(&self) -> [&Graph; 2] {
        match &self.linked {
            Some(linked) => [&linked.transmitter, &linked.receiver],
            None => [&self.encoder.top, &self.decoder.top],
        }
    }

    /// The request that was planned.
    pub fn spec(&self) -> &Spec {
        &self.spec
    }

    /// The prefix of every module and file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The ports of its tops.
    pub fn ports(&self) -> Ports {
        Ports::new(&self.spec)
    }

    /// Where the core differs from what its user may expect.
    pub fn notes(&self) -> Vec<String> {
        let has_no_flags = self.spec.has_status(Status::Erasures) && !self.spec.erasures;
        let note =
            "without --erasures the decoder takes no flags, so its count of them is always 0";
        let linked = self.linked.iter().flat_map(|own| own.note.clone());
        let notes = self.decoder.notes.iter().cloned().chain(linked);
        notes.chain(has_no_flags.then(|| note.to_owned())).collect()
    }

    /// Every module that the tops need, each behind those that it instantiates.
    pub(crate) fn modules(&self) -> Vec<Used> {
        let (mut modules, mut seen) = (Vec::new(), BTreeSet::new());
        for top in self.tops().into_iter().chain(&self.monitor) {
            let top: Arc<dyn Module> = Arc::new(top.clone());
            collect((top, Connected::default()), &mut seen, &mut modules);
        }
        modules
    }
}

fn collect(used: Used, seen: &mut BTreeSet<String>, modules: &mut Vec<Used>) {
    if seen.insert(used.0.name().to_owned()) {
        for part in used.0.parts() {
            collect(part, seen, modules);
        }
        modules.push(used);
    }
}
