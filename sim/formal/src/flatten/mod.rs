//! From a design's hierarchy to a flat circuit. Only what is asked for is built.

mod rams;

use std::collections::{BTreeMap, HashMap};

use crate::Snag;
use crate::circuit::{Circuit, Node, Signal};
use crate::design::{Bit, Cell, Design, Module, source_name};

/// Deeper logic could overflow the stack.
const DEEPEST: usize = 1500;

pub type Ports = BTreeMap<String, Vec<Signal>>;

/// An instance of a module.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Place(usize);

struct Instance<'a> {
    kind: &'a str,
    module: &'a Module,
    /// Its parent and its cell there, unless `inputs` drive it.
    above: Option<(Place, &'a Cell)>,
    inputs: Ports,
    /// `None` while a net is being built.
    nets: HashMap<u32, Option<Signal>>,
    children: HashMap<&'a str, Place>,
    design: &'a Design,
}

pub struct Flattener<'a> {
    pub circuit: Circuit,
    /// Registers start as zero, and not as anything.
    pub cleared: bool,
    /// What modules of this name give is left free.
    pub black_box: Option<String>,
    /// In these modules an x is zero, and not anything.
    pub two_valued: Vec<&'a str>,
    clock: Signal,
    instances: Vec<Instance<'a>>,
    unfinished: Vec<(Signal, Place, &'a Cell)>,
    /// The circuit's RAMs.
    rams: Vec<(Place, &'a Cell, ReadData)>,
    /// How many of them have their write ports.
    finished_rams: usize,
    depth: usize,
}

/// The data of a RAM's read ports so far, by their numbers.
type ReadData = HashMap<usize, Vec<Signal>>;

fn unfit<T>(reason: impl Into<String>) -> Result<T, Snag> {
    Err(Snag::Unfit(reason.into()))
}

impl<'a> Flattener<'a> {
    pub fn new() -> Self {
        let mut circuit = Circuit::new();
        let clock = circuit.add(Node::Input);
        Self {
            circuit,
            cleared: false,
            black_box: None,
            two_valued: Vec::new(),
            clock,
            instances: Vec::new(),
            unfinished: Vec::new(),
            rams: Vec::new(),
            finished_rams: 0,
            depth: 0,
        }
    }

    /// Adds a module. An input that is not given is free, and one that is given short ends in zeros.
    pub fn add(&mut self, design: &'a Design, kind: &'a str, mut inputs: Ports) -> Place {
        let module = &design.modules[kind];
        inputs.insert("clk".to_owned(), vec![self.clock]);
        for (name, port) in module
            .ports
            .iter()
            .filter(|(_, port)| port.direction == "input")
        {
            let bits = inputs
                .entry(name.clone())
                .or_insert_with(|| self.circuit.inputs(port.bits.len()));
            bits.resize(port.bits.len(), Signal::LOW);
        }
        self.instantiate(design, kind, None, inputs)
    }

    /// Adds one of the modules that the root holds.
    pub fn add_part(&mut self, design: &'a Design, part: &str, inputs: Ports) -> Place {
        self.add(design, design.part(part), inputs)
    }

    fn instantiate(
        &mut self,
        design: &'a Design,
        kind: &'a str,
        above: Option<(Place, &'a Cell)>,
        inputs: Ports,
    ) -> Place {
        let (module, nets, children) = (&design.modules[kind], HashMap::new(), HashMap::new());
        self.instances.push(Instance {
            kind,
            module,
            above,
            inputs,
            nets,
            children,
            design,
        });
        Place(self.instances.len() - 1)
    }

    pub fn module(&self, place: Place) -> &'a Module {
        self.instances[place.0].module
    }

    pub fn kind(&self, place: Place) -> &'a str {
        source_name(self.instances[place.0].kind)
    }

    /// The names of the instances in one.
    pub fn children(&self, place: Place) -> Vec<&'a str> {
        let Instance { module, design, .. } = self.instances[place.0];
        let cells = module
            .cells
            .iter()
            .filter(|(_, cell)| design.modules.contains_key(&cell.r#type));
        cells.map(|(name, _)| name.as_str()).collect()
    }

    pub fn child(&mut self, place: Place, name: &str) -> Result<Place, Snag> {
        let Instance {
            module,
            design,
            ref children,
            ..
        } = self.instances[place.0];
        if let Some(&child) = children.get(name) {
            return Ok(child);
        }
        let Some((name, cell)) = module
            .cells
            .get_key_value(name)
            .filter(|(_, cell)| design.modules.contains_key(&cell.r#type))
        else {
            return unfit(format!("{} has no instance {name}", self.kind(place)));
        };
        let child = self.instantiate(design, &cell.r#type, Some((place, cell)), Ports::new());
        self.instances[place.0].children.insert(name, child);
        Ok(child)
    }

    /// A wire or a port, with all that it ever depends on.
    pub fn wire(&mut self, place: Place, name: &str) -> Result<Vec<Signal>, Snag> {
        let Some(wire) = self.module(place).netnames.get(name) else {
            return unfit(format!("{} has no signal {name}", self.kind(place)));
        };
        let signals = wire
            .bits
            .iter()
            .map(|&bit| self.signal(place, bit))
            .collect::<Result<_, _>>()?;
        self.finish()?;
        Ok(signals)
    }

    /// Builds what the registers and the RAMs take in.
    fn finish(&mut self) -> Result<(), Snag> {
        loop {
            if let Some((register, place, cell)) = self.unfinished.pop() {
                self.check_clock(place, cell.connections["C"][0])?;
                self.circuit.nodes[register.node()] = Node::Register {
                    next: self.pin(place, cell, "D")?,
                    cleared: self.cleared,
                };
            } else if let Some(&(place, cell, _)) = self.rams.get(self.finished_rams) {
                self.circuit.rams[self.finished_rams].writes = self.write_ports(place, cell)?;
                self.finished_rams += 1;
            } else {
                return Ok(());
            }
        }
    }

    fn check_clock(&mut self, place: Place, bit: Bit) -> Result<(), Snag> {
        if self.signal(place, bit)? == self.clock {
            return Ok(());
        }
        unfit(format!(
            "{} has a register on another clock",
            self.kind(place)
        ))
    }

    /// Leaves a wire free, if it is there. That must come before anything that depends on it.
    pub fn cut(&mut self, place: Place, name: &str) {
        self.drive(place, name, |circuit| circuit.add(Node::Input));
    }

    /// Likewise holds it high.
    pub fn tie_high(&mut self, place: Place, name: &str) {
        self.drive(place, name, |_| Signal::HIGH);
    }

    fn drive(&mut self, place: Place, name: &str, with: fn(&mut Circuit) -> Signal) {
        for bit in self
            .module(place)
            .netnames
            .get(name)
            .into_iter()
            .flat_map(|wire| &wire.bits)
        {
            if let Bit::Net(net) = bit {
                self.instances[place.0]
                    .nets
                    .insert(*net, Some(with(&mut self.circuit)));
            }
        }
    }

    /// The lowest bit of one.
    pub fn flag(&mut self, place: Place, name: &str) -> Result<Signal, Snag> {
        Ok(self
            .wire(place, name)?
            .first()
            .copied()
            .unwrap_or(Signal::LOW))
    }

    fn pin(&mut self, place: Place, cell: &Cell, pin: &str) -> Result<Signal, Snag> {
        self.signal(place, cell.connections[pin][0])
    }

    fn signal(&mut self, place: Place, bit: Bit) -> Result<Signal, Snag> {
        let net = match bit {
            Bit::Net(net) => net,
            Bit::Constant('0') => return Ok(Signal::LOW),
            Bit::Constant('1') => return Ok(Signal::HIGH),
            Bit::Constant(_) if self.two_valued.contains(&self.kind(place)) => {
                return Ok(Signal::LOW);
            }
            Bit::Constant(_) => return Ok(self.circuit.add(Node::Input)),
        };
        match self.instances[place.0].nets.get(&net) {
            Some(&Some(signal)) => return Ok(signal),
            None if self.depth < DEEPEST => {}
            _ => {
                return unfit(format!(
                    "{} has a loop of logic, or logic that is too deep",
                    self.kind(place)
                ));
            }
        }
        self.instances[place.0].nets.insert(net, None);
        self.depth += 1;
        let signal = self.driven(place, net);
        self.depth -= 1;
        self.instances[place.0].nets.insert(net, Some(signal?));
        self.signal(place, bit)
    }

    fn driven(&mut self, place: Place, net: u32) -> Result<Signal, Snag> {
        let Instance {
            module,
            above,
            design,
            ..
        } = self.instances[place.0];
        let floating = Bit::Constant('z');
        let Some(driver) = module.drivers.get(&net) else {
            return self.signal(place, floating);
        };
        let Some(name) = &driver.cell else {
            return match above {
                None => Ok(self.instances[place.0].inputs[&driver.port][driver.index]),
                Some((parent, cell)) => {
                    let bit = cell
                        .connections
                        .get(&driver.port)
                        .and_then(|bits| bits.get(driver.index));
                    self.signal(parent, bit.copied().unwrap_or(floating))
                }
            };
        };
        let cell = &module.cells[name];
        match design.modules.get(&cell.r#type) {
            None if cell.r#type == "$mem_v2" => self.read_ram(place, cell, driver.index),
            None => self.gate(place, cell),
            Some(_) if self.black_box.as_deref() == Some(source_name(&cell.r#type)) => {
                // Its data comes from a register, so it is no path from an input to an output.
                let next = self.circuit.add(Node::Input);
                Ok(self.circuit.add(Node::Register {
                    next,
                    cleared: self.cleared,
                }))
            }
            Some(inner) => {
                let (child, bit) = (
                    self.child(place, name)?,
                    inner.ports[&driver.port].bits.get(driver.index),
                );
                self.signal(child, bit.copied().unwrap_or(floating))
            }
        }
    }

    fn gate(&mut self, place: Place, cell: &'a Cell) -> Result<Signal, Snag> {
        let kind = cell.r#type.trim_start_matches("$_").trim_end_matches('_');
        if kind == "DFF_P" {
            let register = self.circuit.add(Node::Register {
                next: Signal::LOW,
                cleared: self.cleared,
            });
            self.unfinished.push((register, place, cell));
            return Ok(register);
        } else if !["NOT", "AND", "OR", "XOR", "XNOR", "MUX"].contains(&kind) {
            return unfit(format!(
                "{} has a {kind} cell, which the proofs do not take",
                self.kind(place)
            ));
        }
        let a = self.pin(place, cell, "A")?;
        let b = if kind == "NOT" {
            Signal::HIGH
        } else {
            self.pin(place, cell, "B")?
        };
        Ok(match kind {
            "AND" => self.circuit.and(a, b),
            "OR" => self.circuit.or(a, b),
            "XNOR" => !self.circuit.xor(a, b),
            "MUX" => {
                let choice = self.pin(place, cell, "S")?;
                self.circuit.select(choice, b, a)
            }
            _ => self.circuit.xor(a, b),
        })
    }
}
