//! A core as a typed graph: modules, their parameters, instances, wires and latencies.
//!
//! Blocks add themselves to a [`Graph`]. The tops, the file list, the diagram, the probes and the
//! constants that the proofs expect are then read from it.

mod instance;
mod module;
mod parameter;
mod probe;
mod signal;

use std::collections::BTreeSet;
use std::sync::Arc;

pub(crate) use instance::pins;
pub use instance::{Instance, Pins, Row};
pub(crate) use module::leaf;
pub use module::{Clocking, Connected, Module, Part, Used};
pub use parameter::{Constant, Entries, Parameter, Value};
pub use probe::{Probe, ProbeField, ProbeId, Trace, Watch};
pub use signal::{Expr, Operator, Signal};

use crate::stream::{Delay, Strobe};
use crate::{Direction, Port};

/// A module that is made of instances and wires.
#[derive(Debug, Clone, Default)]
pub struct Graph {
    /// The module's name, after the core's.
    pub name: &'static str,
    /// The paragraphs of its header.
    pub about: Vec<String>,
    /// The parameters that it is written for, and cannot follow.
    pub fixed: Vec<Parameter>,
    pub clocking: Clocking,
    /// Without the clock and the reset.
    pub ports: Vec<(Direction, Signal)>,
    pub items: Vec<Item>,
    pub watches: Vec<Watch>,
    /// Rows of the data sheet's table of what was built.
    pub facts: Vec<(&'static str, String)>,
    /// The manifest's `architecture`.
    pub decisions: serde_json::Map<String, serde_json::Value>,
}

#[derive(Debug, Clone)]
pub enum Item {
    Instance(Instance),
    Assign { target: Signal, value: Signal },
}

impl Item {
    pub fn inputs(&self) -> Vec<&Signal> {
        match self {
            Self::Instance(instance) => instance.inputs.iter().map(|pin| &pin.1).collect(),
            Self::Assign { value, .. } => vec![value],
        }
    }

    pub fn outputs(&self) -> Vec<&Signal> {
        match self {
            Self::Instance(instance) => instance.outputs.iter().map(|pin| &pin.1).collect(),
            Self::Assign { target, .. } => vec![target],
        }
    }
}

/// The names of the wires that some signals are made of.
pub fn wire_names<'a>(signals: impl IntoIterator<Item = &'a Signal>) -> BTreeSet<&'a str> {
    let wires = signals.into_iter().flat_map(Signal::wires);
    wires.filter_map(Signal::name).collect()
}

impl Graph {
    pub fn new(name: &'static str, clocking: Clocking) -> Self {
        Self {
            name,
            clocking,
            ..Self::default()
        }
    }

    /// An empty top with these `ports`. Its clock and its reset follow from `clocking`.
    pub fn top(name: &'static str, clocking: Clocking, ports: &[Port]) -> Self {
        let wire = |port: &Port| (port.direction, Signal::wire(&port.name, port.bits, 0));
        let ports = ports.iter().filter(|port| !port.is_control());
        Self {
            ports: ports.map(wire).collect(),
            ..Self::new(name, clocking)
        }
    }

    /// Adds an instance, for the caller to connect.
    pub fn instance(&mut self, name: impl Into<String>, module: impl Module) -> &mut Instance {
        self.shared(name, Arc::new(module))
    }

    /// Likewise, of a module that is too large to copy.
    pub fn shared(&mut self, name: impl Into<String>, module: Arc<dyn Module>) -> &mut Instance {
        let instance = Instance::new(name.into(), module);
        self.items.push(Item::Instance(instance));
        match self.items.last_mut() {
            Some(Item::Instance(instance)) => instance,
            _ => unreachable!("it was just added"),
        }
    }

    /// Its port of this name, which does not exist if it has none.
    pub fn port(&self, name: &str) -> Signal {
        let mut ports = self.ports.iter().map(|(_, port)| port);
        let found = ports.find(|port| port.name() == Some(name));
        found.map_or_else(Signal::none, Signal::clone)
    }

    pub fn instances(&self) -> impl Iterator<Item = &Instance> {
        self.items.iter().filter_map(|item| match item {
            Item::Instance(instance) => Some(instance),
            Item::Assign { .. } => None,
        })
    }

    pub fn assign(&mut self, target: &Signal, value: &Signal) {
        assert_eq!(target.bits, value.bits, "the width of {target:?}");
        self.items.push(Item::Assign {
            target: target.clone(),
            value: value.clone(),
        });
    }

    /// A wire with the value of an expression.
    pub fn named(&mut self, name: &str, value: &Signal) -> Signal {
        let wire = Signal::wire(name, value.bits, value.clock);
        self.assign(&wire, value);
        wire
    }

    /// `signal` as it is in `clock`. If that is later, it goes through a delay to the wire `name`.
    pub fn aligned(&mut self, name: &str, signal: &Signal, clock: usize) -> Signal {
        if signal.wires().is_empty() || signal.clock == clock {
            return signal.at(clock);
        }
        let (clocks, instance) = (clock - signal.clock, format!("delay_{name}"));
        let (late, instance) = if signal.is_strobe() {
            let late = Signal::strobe(name, clock);
            (late, self.instance(instance, Strobe { clocks }))
        } else {
            let width = signal.bits;
            let late = Signal::wire(name, width, clock);
            (late, self.instance(instance, Delay { width, clocks }))
        };
        instance
            .reads(pins![early = signal])
            .drives(pins![late = late]);
        late
    }

    /// Whether anything so far takes this wire.
    pub fn reads(&self, wire: &Signal) -> bool {
        wire.name()
            .is_some_and(|name| self.read_wires().contains(name))
    }

    fn read_wires(&self) -> BTreeSet<&str> {
        let ports = self.ports.iter().map(|(_, port)| port);
        wire_names(self.items.iter().flat_map(Item::inputs).chain(ports))
    }

    /// Lets `add` put its items in front of the others.
    pub fn prepend<T>(&mut self, add: impl FnOnce(&mut Self) -> T) -> T {
        let others = self.items.len();
        let result = add(self);
        self.items.rotate_left(others);
        result
    }

    /// Drops each output that nothing reads, and each item that then has none. So a block offers
    /// all that it has, and only what is taken is built.
    pub fn pruned(mut self) -> Self {
        loop {
            let read: BTreeSet<String> = self.read_wires().into_iter().map(From::from).collect();
            let is_read = |signal: &Signal| wire_names([signal]).iter().any(|n| read.contains(*n));
            let items = self.items.len();
            self.items.retain_mut(|item| match item {
                Item::Assign { target, .. } => is_read(target),
                Item::Instance(instance) => {
                    instance.outputs.retain(|(_, signal)| is_read(signal));
                    !instance.outputs.is_empty()
                }
            });
            if self.items.len() == items {
                return self;
            }
        }
    }

    /// Gives the instance `name` a box in the block diagram.
    pub fn show(&mut self, name: &str, row: Row, caption: String) {
        let named = self.items.iter_mut().find_map(|item| match item {
            Item::Instance(instance) if instance.name == name => Some(instance),
            _ => None,
        });
        named.expect("it was added").shown(row, caption);
    }

    pub fn fact(&mut self, what: &'static str, text: String) {
        self.facts.push((what, text));
    }

    pub fn decide(&mut self, key: &str, value: impl Into<serde_json::Value>) {
        self.decisions.insert(key.to_owned(), value.into());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(graph: &Graph) -> Vec<&str> {
        graph.instances().map(|own| &*own.name).collect()
    }

    #[test]
    fn only_what_is_early_is_delayed_and_only_what_is_read_stays() {
        let mut graph = Graph::new("top", Clocking::Reset);
        let (data, valid) = (Signal::wire("data", 8, 1), Signal::strobe("valid", 1));
        assert_eq!(graph.aligned("same", &data, 1).name(), Some("data"));
        graph.aligned("constant", &Signal::number(4, 3), 5);
        let late = graph.aligned("late", &data, 4);
        graph.aligned("later", &late, 6);
        let strobe = graph.aligned("late_valid", &valid, 4);
        assert_eq!(
            names(&graph),
            ["delay_late", "delay_later", "delay_late_valid"]
        );

        graph.ports.push((Direction::Output, strobe));
        let graph = graph.pruned();
        assert_eq!(names(&graph), ["delay_late_valid"]);
        let module = &graph.instances().next().unwrap().module;
        assert_eq!(module.name(), "strobe");
        assert_eq!(module.parameters()[0].value, Value::Number(3));
    }
}
