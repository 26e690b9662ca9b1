//! Takes the comments out of lines.

use std::borrow::Cow;

/// Each kind of comment, as what opens it and what closes it. One with no end lasts for its line.
pub struct Style(&'static [(&'static str, &'static str)]);

pub static NONE: Style = Style(&[]);
pub static PLAIN: Style = Style(&[("#", ""), ("//", ""), ("/*", "*/")]);
/// Of C, Python, Verilog, MATLAB and VHDL.
pub static SOURCE: Style = Style(&[("#", ""), ("//", ""), ("/*", "*/"), ("%", ""), ("--", "")]);
pub static MIF: Style = Style(&[("--", ""), ("%", "%")]);

#[derive(Clone, Copy)]
pub struct Comments {
    pub style: &'static Style,
    /// What closes the comment that the last piece ended in.
    closer: Option<&'static str>,
}

impl Comments {
    pub fn new(style: &'static Style) -> Self {
        Self {
            style,
            closer: None,
        }
    }

    pub fn is_open(&self) -> bool {
        self.closer.is_some()
    }

    /// A comment leaves a space.
    pub fn strip<'t>(&mut self, text: &'t str, ends_line: bool) -> Cow<'t, str> {
        if !self.is_open() && self.first_in(text).is_none() {
            return Cow::Borrowed(text);
        }
        let (mut kept, mut rest) = (String::new(), text);
        while !rest.is_empty() {
            if let Some(closer) = self.closer {
                let closed = rest.split_once(closer).filter(|_| !closer.is_empty());
                self.closer = self.closer.filter(|_| closed.is_none());
                rest = closed.map_or("", |(_, behind)| behind);
            } else if let Some((start, (opener, closer))) = self.first_in(rest) {
                kept.extend([&rest[..start], " "]);
                (self.closer, rest) = (Some(closer), &rest[start + opener.len()..]);
            } else {
                kept.push_str(std::mem::take(&mut rest));
            }
        }
        self.closer = self
            .closer
            .filter(|closer| !(ends_line && closer.is_empty()));
        Cow::Owned(kept)
    }

    /// Where the first comment starts, and its kind.
    fn first_in(&self, text: &str) -> Option<(usize, (&'static str, &'static str))> {
        // Every opener starts with one of these.
        let marks = (text.bytes().enumerate()).filter(|(_, byte)| b"#/%-".contains(byte));
        marks.map(|(start, _)| start).find_map(|start| {
            let mut kinds = self.style.0.iter();
            let kind = kinds.find(|(opener, _)| text[start..].starts_with(opener))?;
            Some((start, *kind))
        })
    }
}
