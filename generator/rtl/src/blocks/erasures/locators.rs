//! The locators of a beat's lanes.

use std::sync::Arc;

use crate::Spec;
use crate::field::GfScale;
use crate::graph::{Constant, Instance, Module, leaf};
use crate::network::{Map, Network, Rom, RowCost, Timing, numbered};
use crate::stream::Index;

leaf! {
    /// A register holds lane 0's, and a network makes the others from it.
    Stepped("locators", Template = "blocks/erasures/stepped.v", Clock) in field {
        lanes: usize,
        start: Constant,
        step: Constant,
    }
    with { network: Arc<Network> }
    uses |p| [GfScale {}, p.network]
}
leaf! {
    Listed("locators", Template = "blocks/erasures/listed.v", Clock) in field
    { lanes: usize, beats: usize }
    with { table: Arc<Rom> }
    uses |p| [Index::ANY, p.table]
}

#[derive(Debug, Clone)]
pub struct Locators {
    pub module: Arc<dyn Module>,
    step: Option<Constant>,
}

impl Locators {
    pub fn new(spec: &Spec, origin: usize) -> Self {
        let (code, lanes, beats) = (&spec.code, spec.lanes, spec.beats());
        let field = code.field();
        if spec.code.is_listed() {
            let locator = |index| code.locator(index, origin);
            let word = |beat: usize| (beat * lanes..).take(lanes).map(locator).collect();
            let table = Arc::new(Rom {
                name: "locator_table",
                about: "For each beat, the locators of its lanes.",
                first: 0,
                words: (0..beats).map(word).collect(),
            });
            return Self {
                module: Arc::new(Listed {
                    lanes,
                    beats,
                    table,
                }),
                step: None,
            };
        }
        let map = Map {
            block: "locator_net".to_owned(),
            about: "Computes the locator of each lane from that of lane 0.".to_owned(),
            bits: field.m().into(),
            inputs: vec!["x".to_owned()],
            outputs: numbered("lane", 0..lanes),
            part: &|lane, _, x| field.mul(x, code.beta(-(lane as i64))),
        };
        let step = Constant::new(field, code.beta(-(lanes as i64)));
        Self {
            module: Arc::new(Stepped {
                lanes,
                start: Constant::new(field, code.locator(0, origin)),
                step: step.clone(),
                network: Network::build(map, |_| RowCost::Beside(1), Timing::Combinational),
            }),
            step: Some(step),
        }
    }

    /// Tells the proofs of its constant, if `owner` has it as its instance `lanes`.
    pub fn define(&self, owner: &mut Instance) {
        if let Some(step) = &self.step {
            owner.scales("lanes.scale", std::slice::from_ref(step));
        }
    }
}
