//! The groups and attributes of a Liberty file.

use std::ops::Range;

/// `kind (name) { key : value; ... groups ... }`
#[derive(Default)]
pub(super) struct Group<'a> {
    kind: &'a str,
    pub name: &'a str,
    /// Where it is in the file, from its kind to its `}`.
    pub span: Range<usize>,
    attributes: Vec<(&'a str, &'a str)>,
    children: Vec<Group<'a>>,
}

impl<'a> Group<'a> {
    /// Returns a group that holds those of the file.
    pub fn parse(text: &'a str) -> Result<Self, String> {
        let (mut current, mut outer) = (Self::default(), Vec::new());
        let (mut previous, mut heading) = (&text[..0], (&text[..0], ""));
        let offset = |token: &str| token.as_ptr() as usize - text.as_ptr() as usize;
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
                            span: offset(kind)..0,
                            ..Self::default()
                        },
                    ));
                }
                "}" => {
                    let parent = outer.pop().ok_or("it has a `}` that closes nothing")?;
                    current.span.end = offset(token) + 1;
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

    pub fn groups(&self, kind: &str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.kind == kind)
    }

    pub fn get(&self, key: &str) -> Option<&'a str> {
        self.attributes
            .iter()
            .find(|(name, _)| *name == key)
            .map(|(_, value)| *value)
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
