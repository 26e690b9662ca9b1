//! The little that the flow must know of a Liberty file: each cell's area and kind. Reading it
//! first also turns a bad file into a clear error.

mod function;
mod syntax;
mod usable;

use std::collections::BTreeMap;
use std::ops::Range;

use self::syntax::Group;
pub(crate) use self::usable::Usable;

#[derive(Debug)]
pub(crate) struct Library {
    pub name: String,
    pub text: String,
    pub cells: BTreeMap<String, StandardCell>,
    /// Each `cell` group's name and place in `text`, in order.
    spans: Vec<(String, Range<usize>)>,
}

#[derive(Debug)]
pub(crate) struct StandardCell {
    pub area: f64,
    pub kind: Kind,
    /// The library's own `dont_use`.
    is_barred: bool,
    /// A `function` that is no Boolean expression.
    garbled: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    FlipFlop,
    Buffer,
    Inverter,
    Nand2,
    Other,
}

impl Library {
    pub fn parse(text: &str) -> Result<Self, String> {
        let file = Group::parse(text)?;
        let library = file
            .groups("library")
            .next()
            .ok_or("it has no `library` group")?;
        let cells: BTreeMap<_, _> = (library.groups("cell"))
            .map(|cell| (cell.name.to_owned(), StandardCell::new(cell)))
            .collect();
        if let Some(kind) = lacking(cells.values().filter(|cell| !cell.is_barred)) {
            return Err(format!("it has no {kind}"));
        }
        if cells.values().all(|cell| cell.area <= 0.0) {
            return Err("its cells have no `area`".to_owned());
        }
        Ok(Self {
            name: library.name.to_owned(),
            text: text.to_owned(),
            cells,
            spans: (library.groups("cell"))
                .map(|cell| (cell.name.to_owned(), cell.span.clone()))
                .collect(),
        })
    }

    /// The name and the area of its smallest NAND gate with two inputs.
    pub fn nand2(&self) -> Option<(&str, f64)> {
        let gates = self
            .cells
            .iter()
            .filter(|(_, cell)| cell.kind == Kind::Nand2 && cell.area > 0.0);
        let smallest = gates.min_by(|a, b| a.1.area.total_cmp(&b.1.area))?;
        Some((smallest.0, smallest.1.area))
    }
}

/// A kind of cell that mapping needs, and that is not among these.
fn lacking<'a>(cells: impl Iterator<Item = &'a StandardCell> + Clone) -> Option<&'static str> {
    [
        (Kind::FlipFlop, "flip-flop"),
        (Kind::Buffer, "buffer"),
        (Kind::Inverter, "inverter"),
    ]
    .into_iter()
    .find(|(kind, _)| cells.clone().all(|cell| cell.kind != *kind))
    .map(|(_, name)| name)
}

impl StandardCell {
    fn new(cell: &Group) -> Self {
        let mut functions = cell.groups("pin").filter_map(|pin| pin.get("function"));
        Self {
            area: (cell.get("area").and_then(|area| area.parse().ok())).unwrap_or(0.0),
            kind: Kind::of(cell),
            is_barred: (cell.get("dont_use")).is_some_and(|v| v.eq_ignore_ascii_case("true")),
            garbled: functions.find(|text| is_garbled(text)).map(str::to_owned),
        }
    }
}

impl Kind {
    fn of(cell: &Group) -> Self {
        if cell.groups("ff").next().is_some() {
            return Self::FlipFlop;
        }
        let pins = Vec::from_iter(cell.groups("pin"));
        let (outputs, inputs): (Vec<&Group>, Vec<_>) =
            pins.iter().partition(|pin| pin.get("function").is_some());
        if let ([output], [a, b]) = (&outputs[..], &inputs[..])
            && function::is_nand(output.get("function").unwrap_or_default(), [a.name, b.name])
        {
            return Self::Nand2;
        }
        let (input, function) = match pins[..] {
            [a, b] => match (a.get("function"), b.get("function")) {
                (None, Some(function)) => (a.name, function),
                (Some(function), None) => (b.name, function),
                _ => return Self::Other,
            },
            _ => return Self::Other,
        };
        // A buffer's name goes into ABC's constraints.
        let is_plain = (cell.name.chars()).all(|c| c.is_ascii_alphanumeric() || c == '_');
        match function.replace(['(', ')', ' '], "").split_once(input) {
            Some(("", "")) if is_plain => Self::Buffer,
            Some(("!", "") | ("", "'")) => Self::Inverter,
            _ => Self::Other,
        }
    }
}

/// ABC crashes on such a function, and does not say why.
fn is_garbled(function: &str) -> bool {
    let is_known = |c: char| {
        c.is_ascii_alphanumeric() || c.is_whitespace() || "_.:[]<>()!'^*&+|\\".contains(c)
    };
    !function.chars().all(is_known)
        || function.matches('(').count() != function.matches(')').count()
}

#[cfg(test)]
mod tests {
    use super::*;

    pub(super) const SAMPLE: &str = r#"/* cell (no) { */ library ("tiny") {
        capacitive_load_unit (1, pf);
        cell (INV) { area : 1; pin (A) { } pin (Y) { function : "(!A)"; } }
        cell (BIG) { area : 4; pin (A) { } pin (Y) { function : "A"; } }
        cell (BAD) { area : 1; dont_use : true; pin (A) { } pin (Y) { function : "A"; } }
        cell ("BUF") { area:2.5; pin ("X") { function : "(A)"; values ("1, }", \
            "2"); } pin ("A") { } }  // }
        cell (x__lpflow_1) { area : 2; pin (A) { } pin (Y) { function : "A"; } }
        cell (DFF) { ff (IQ, IQN) { clocked_on : "CLK"; } area : 9; }
    }"#;

    #[test]
    fn areas_and_kinds_are_found() {
        let library = Library::parse(SAMPLE).unwrap();
        assert_eq!((&*library.name, library.cells.len()), ("tiny", 6));
        let facts = |name: &str| (library.cells[name].area, library.cells[name].kind);
        assert_eq!(
            ["BUF", "DFF", "INV"].map(facts),
            [
                (2.5, Kind::Buffer),
                (9.0, Kind::FlipFlop),
                (1.0, Kind::Inverter)
            ]
        );
    }

    #[test]
    fn each_fault_is_named() {
        for (text, fault) in [
            ("module α; endmodule", "no `library`"),
            (&SAMPLE.replace("ff (", "latch ("), "no flip-flop"),
            (&SAMPLE.replace("area", "size"), "no `area`"),
            (&SAMPLE.replace("function", "role"), "no buffer"),
            (&SAMPLE.replace("(!A)", "0"), "no inverter"),
            (&format!("{SAMPLE}}}"), "closes nothing"),
        ] {
            let error = Library::parse(text).unwrap_err();
            assert!(error.contains(fault), "{error}");
        }
        for cut in 0..SAMPLE.len() {
            assert!(Library::parse(&SAMPLE[..cut]).is_err(), "cut at {cut}");
        }
    }
}
