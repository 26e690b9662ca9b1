//! The little that the flow must know of a Liberty file: each cell's area, and which are buffers
//! and flip-flops. Reading it first also turns a bad file into a clear error.

use std::collections::HashMap;

#[derive(Debug)]
pub(crate) struct Library {
    pub name: String,
    pub cells: HashMap<String, StandardCell>,
    /// The smallest buffer, which stands for whatever drives the logic's inputs.
    pub buffer: String,
}

#[derive(Debug)]
pub(crate) struct StandardCell {
    pub area: f64,
    pub is_flip_flop: bool,
}

impl Library {
    pub fn parse(text: &str) -> Result<Self, String> {
        let file = Group::parse(text)?;
        let library = file
            .groups("library")
            .next()
            .ok_or("it has no `library` group")?;
        let cells: HashMap<_, _> = (library.groups("cell"))
            .map(|cell| {
                let is_flip_flop = cell.groups("ff").next().is_some();
                (
                    cell.name.to_owned(),
                    StandardCell {
                        area: cell.area(),
                        is_flip_flop,
                    },
                )
            })
            .collect();
        if !cells.values().any(|cell| cell.is_flip_flop) {
            return Err("it has no flip-flop".to_owned());
        }
        if cells.values().all(|cell| cell.area <= 0.0) {
            return Err("its cells have no `area`".to_owned());
        }
        let buffer = (library.groups("cell").filter(|cell| cell.is_buffer()))
            .min_by(|a, b| a.area().total_cmp(&b.area()))
            .ok_or("it has no buffer")?;
        Ok(Self {
            name: library.name.to_owned(),
            cells,
            buffer: buffer.name.to_owned(),
        })
    }
}

/// `kind (name) { key : value; ... groups ... }`
#[derive(Default)]
struct Group<'a> {
    kind: &'a str,
    name: &'a str,
    attributes: Vec<(&'a str, &'a str)>,
    children: Vec<Group<'a>>,
}

impl<'a> Group<'a> {
    /// Returns a group that holds those of the file.
    fn parse(text: &'a str) -> Result<Self, String> {
        let (mut current, mut outer) = (Self::default(), Vec::new());
        let (mut previous, mut heading) = ("", ("", ""));
        let mut tokens = tokens(text).peekable();
        while let Some(token) = tokens.next() {
            let mut next = || tokens.peek().map_or("", |next| next.trim_matches('"'));
            match token {
                ":" => current.attributes.push((previous, next())),
                "(" => heading = (previous, next()),
                "{" if outer.len() > 100 => return Err("it is not a Liberty file".to_owned()),
                "{" => {
                    let (kind, name) = heading;
                    outer.push(std::mem::replace(
                        &mut current,
                        Self {
                            kind,
                            name,
                            ..Self::default()
                        },
                    ));
                }
                "}" => {
                    let parent = outer.pop().ok_or("it has a `}` that closes nothing")?;
                    let child = std::mem::replace(&mut current, parent);
                    current.children.push(child);
                }
                _ => {}
            }
            previous = token;
        }
        match outer.is_empty() {
            true => Ok(current),
            false => Err("it ends with a `{` still open".to_owned()),
        }
    }

    fn groups(&self, kind: &str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.kind == kind)
    }

    fn get(&self, key: &str) -> Option<&'a str> {
        self.attributes
            .iter()
            .find(|(name, _)| *name == key)
            .map(|(_, value)| *value)
    }

    fn area(&self) -> f64 {
        self.get("area")
            .and_then(|area| area.parse().ok())
            .unwrap_or(0.0)
    }

    fn is_buffer(&self) -> bool {
        let pins: Vec<&Self> = self.groups("pin").collect();
        let copies = |output: &Self, input: &Self| {
            output
                .get("function")
                .is_some_and(|f| f.trim_matches(['(', ')', ' ']) == input.name)
        };
        // The name goes into ABC's constraints.
        self.name
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || c == '_')
            && self.get("dont_use") != Some("true")
            && matches!(pins[..], [a, b] if copies(a, b) || copies(b, a))
    }
}

/// Words, quoted strings and punctuation, without comments.
fn tokens(mut rest: &str) -> impl Iterator<Item = &str> {
    let blank = |c: char| c.is_whitespace() || c == '\\';
    let punctuation = |c: char| "(){}:;,".contains(c);
    std::iter::from_fn(move || {
        loop {
            rest = rest.trim_start_matches(blank);
            let through =
                |skip: usize, end: &str| rest[skip..].find(end).map(|at| skip + at + end.len());
            let length = match rest.chars().next()? {
                '/' if rest.starts_with("/*") => through(2, "*/"),
                '/' if rest.starts_with("//") => through(2, "\n"),
                '"' => through(1, "\""),
                first if punctuation(first) => Some(1),
                _ => rest.find(|c| blank(c) || punctuation(c)),
            };
            let token;
            (token, rest) = rest.split_at(length.unwrap_or(rest.len()));
            if !token.starts_with("/*") && !token.starts_with("//") {
                return Some(token);
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAMPLE: &str = r#"/* cell (no) { */ library ("tiny") {
        capacitive_load_unit (1, pf);
        cell (INV) { area : 1; pin (A) { } pin (Y) { function : "(!A)"; } }
        cell (BIG) { area : 4; pin (A) { } pin (Y) { function : "A"; } }
        cell (BAD) { area : 1; dont_use : true; pin (A) { } pin (Y) { function : "A"; } }
        cell ("BUF") { area:2.5; pin ("X") { function : "(A)"; values ("1, }", \
            "2"); } pin ("A") { } }  // }
        cell (DFF) { ff (IQ, IQN) { clocked_on : "CLK"; } area : 9; }
    }"#;

    #[test]
    fn areas_flip_flops_and_the_smallest_usable_buffer_are_found() {
        let library = Library::parse(SAMPLE).unwrap();
        assert_eq!(
            (&*library.name, &*library.buffer, library.cells.len()),
            ("tiny", "BUF", 5)
        );
        let facts = |name: &str| (library.cells[name].area, library.cells[name].is_flip_flop);
        assert_eq!([facts("BUF"), facts("DFF")], [(2.5, false), (9.0, true)]);
    }

    #[test]
    fn each_fault_is_named() {
        for (text, fault) in [
            ("module α; endmodule", "no `library`"),
            (&SAMPLE.replace("ff (", "latch ("), "no flip-flop"),
            (&SAMPLE.replace("area", "size"), "no `area`"),
            (&SAMPLE.replace("function", "role"), "no buffer"),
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
