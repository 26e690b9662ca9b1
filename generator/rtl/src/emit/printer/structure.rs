//! A graph as a Verilog module. Each wire is declared in front of the first item that has it.

use std::collections::BTreeSet;

use super::{Comment, Style, listed, range};
use crate::Direction;
use crate::graph::{Clocking, Graph, Instance, Item, Parameter, Pins, Signal, Value};

const KEPT_APART: &str =
    "  // Not flattened: synthesis would spend a very long time searching for equivalent logic.
  (* keep_hierarchy = \"yes\" *)";

struct Printer<'a> {
    style: Style<'a>,
    /// The parameters that the module has by name, for its instances to share.
    named: Vec<Parameter>,
    declared: BTreeSet<&'a str>,
}

pub fn structure(graph: &Graph, style: Style<'_>) -> String {
    let shared = shared_parameters(graph);
    let ports = graph.ports.iter().filter_map(|(_, port)| port.name());
    let mut printer = Printer {
        style,
        named: [&graph.fixed[..], &shared].concat(),
        declared: ports.collect(),
    };
    let mut paragraphs = vec![printer.header(graph)];
    if !graph.fixed.is_empty() {
        paragraphs.push(format!("  {}", style.checks(graph.name, &graph.fixed)));
    }
    let local = |own: &Parameter| printer.local(&own.name.to_uppercase(), &own.value);
    paragraphs.push(Vec::from_iter(shared.iter().map(local)).join("\n"));
    let both_assign = |a: &Item, b: &Item| ![a, b].iter().any(|x| matches!(x, Item::Instance(_)));
    for run in graph.items.chunk_by(both_assign) {
        let lines = run.iter().flat_map(|item| printer.item(item));
        paragraphs.push(Vec::from_iter(lines).join("\n"));
    }
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    paragraphs.join("\n\n") + "\n\nendmodule\n"
}

/// The field, and each size that several blocks take, all with the same value.
fn shared_parameters(graph: &Graph) -> Vec<Parameter> {
    let passed = |own: &Instance| {
        let is_block = own.caption.is_some();
        let parameters = own.module.parameters().into_iter();
        parameters
            .filter(move |own| is_block || matches!(own.value, Value::Degree | Value::Polynomial))
    };
    let all = Vec::from_iter(graph.instances().flat_map(passed));
    let mut shared: Vec<Parameter> = Vec::new();
    for own in &all {
        let namesakes = Vec::from_iter(all.iter().filter(|other| other.name == own.name));
        let is_common = match own.value {
            Value::Degree | Value::Polynomial => true,
            Value::Number(_) => namesakes.len() > 1 && namesakes.iter().all(|other| *other == own),
            Value::Flag(_) | Value::SymbolBits | Value::Entries(_) | Value::Constants(_) => false,
        };
        if is_common && !shared.contains(own) && !graph.fixed.contains(own) {
            shared.push(own.clone());
        }
    }
    shared.sort_by_key(|own| matches!(own.value, Value::Number(_)));
    shared
}

impl<'a> Printer<'a> {
    fn controls(&self, clocking: Clocking) -> Vec<&'static str> {
        match clocking {
            Clocking::None => vec![],
            Clocking::Clock => vec!["clk"],
            Clocking::Reset => vec!["clk", self.style.reset.port],
        }
    }

    fn header(&self, graph: &Graph) -> String {
        let about = graph
            .about
            .iter()
            .map(|text| Comment(text.clone()).to_string());
        let controls = self.controls(graph.clocking).into_iter();
        let controls = controls.map(|name| (Direction::Input, Signal::wire(name, 1, 0)));
        let port = |(direction, port): (Direction, Signal)| {
            let direction = match direction {
                Direction::Input => "input ",
                Direction::Output => "output",
            };
            format!("  {direction} wire {:<8} {port}", range(port.bits))
        };
        let ports = controls.chain(graph.ports.iter().cloned()).map(port);
        let parameters = match &graph.fixed[..] {
            [] => String::new(),
            fixed => self.style.declarations(fixed) + " ",
        };
        format!(
            "{}\n\nmodule {}_{} {parameters}(\n{}\n);",
            Vec::from_iter(about).join("\n//\n"),
            self.style.core,
            graph.name,
            Vec::from_iter(ports).join(",\n")
        )
    }

    fn local(&self, name: &str, value: &Value) -> String {
        let range = match value {
            Value::Constants(list) => format!("[{}:0] ", list.len() * self.style.m - 1),
            _ => String::new(),
        };
        let value = self.style.value(value.clone());
        format!("  localparam {range}{name} = {value};")
    }

    fn item(&mut self, item: &'a Item) -> Vec<String> {
        let mut lines = self.declarations(item.inputs());
        match item {
            Item::Assign { target, value } => {
                let is_new = target.name().is_some_and(|name| self.declared.insert(name));
                lines.push(match is_new {
                    true => format!("  {} {target} = {value};", wire(target.bits)),
                    false => format!("  assign {target} = {value};"),
                });
            }
            Item::Instance(instance) => {
                lines.extend(self.declarations(item.outputs()));
                self.instance(instance, &mut lines);
            }
        }
        lines
    }

    /// Of the wires in `signals` that are new.
    fn declarations(&mut self, signals: Vec<&'a Signal>) -> Vec<String> {
        let mut wires = Vec::from_iter(signals.into_iter().flat_map(Signal::wires));
        wires.retain(|wire| wire.name().is_some_and(|name| self.declared.insert(name)));
        wires.sort_by_key(|wire| std::cmp::Reverse(wire.bits));
        let line = |run: &[&Signal]| format!("  {} {};", wire(run[0].bits), listed(run, 4));
        wires.chunk_by(|a, b| a.bits == b.bits).map(line).collect()
    }

    fn instance(&self, instance: &Instance, lines: &mut Vec<String>) {
        let mut passed = Vec::new();
        for own in instance.module.parameters() {
            let name = own.name.to_uppercase();
            let value = match own.value {
                _ if self.named.contains(&own) => name.clone(),
                Value::Constants(_) => {
                    let local = format!("{}_{name}", instance.name.to_uppercase());
                    lines.push(self.local(&local, &own.value));
                    local
                }
                value => self.style.value(value).to_string(),
            };
            passed.push(format!(".{name}({value})"));
        }
        let parameters = match listed(passed, 4) {
            list if list.is_empty() => list,
            list if list.len() < 60 => format!("#({list}) "),
            list => format!("#(\n    {list}\n  ) "),
        };
        let controls = self.controls(instance.module.clocking()).into_iter();
        let connections = |pins: &Pins| {
            Vec::from_iter(
                pins.iter()
                    .map(|(port, signal)| format!(".{port}({signal})")),
            )
        };
        let controls = controls.map(|name| format!(".{name}({name})"));
        let inputs = listed(controls.chain(connections(&instance.inputs)), 4);
        let outputs = listed(connections(&instance.outputs), 4);
        if instance.is_kept_apart {
            lines.push(KEPT_APART.to_owned());
        }
        lines.push(format!(
            "  {}_{} {parameters}{} (\n    {inputs},\n    {outputs}\n  );",
            self.style.core,
            instance.module.name(),
            instance.name
        ));
    }
}

fn wire(bits: usize) -> String {
    format!("wire {}", range(bits)).trim_end().to_owned()
}
