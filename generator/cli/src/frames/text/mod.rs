//! Text in any layout that engineers' tools write. The first line with data tells which it is.
//!
//! A dialect turns lines into symbols and rows, and the [`Framer`] turns those into frames. A long
//! line goes through in pieces, so it may be of any length.

mod array;
mod coe;
mod comments;
mod dump;
mod framer;
mod heading;
mod mif;
mod number;
mod output;
mod words;

use comments::Comments;
use framer::Framer;
use number::Look;
use output::Output;

use super::{Convert, Flow, Halt, OnFrame, PIECE_BYTES, Parser, Place, Shape, Sink};
use crate::print;
use crate::text::TextDecoder;

const SEPARATORS: [char; 3] = [' ', ',', ';'];
/// More lines than this without data are no heading, but a file of something else.
const LONGEST_HEADING: usize = 8;

/// One layout of text.
trait Dialect {
    /// As in `an array`, unless it is plain symbols.
    fn name(&self) -> Option<&'static str>;

    /// Takes a line without its comments, or a piece of one that ends at a separator if it has any.
    fn piece(&mut self, text: &str, ends_line: bool, out: &mut Output) -> Flow;

    /// At the end of the input.
    fn finish(&mut self, _: &mut Output) -> Flow {
        Ok(())
    }
}

pub(super) struct TextParser<'a> {
    text: TextDecoder,
    /// The part of a line that has not been read.
    rest: String,
    reader: Reader,
    framer: Framer<'a>,
    look: Look,
    radix: u32,
}

/// Finds the dialect, and hands it the lines.
struct Reader {
    dialect: Option<Box<dyn Dialect>>,
    comments: Comments,
    heading: heading::Heading,
}

impl<'a> TextParser<'a> {
    pub fn new(shape: &'a Shape, radix: u32, source: String) -> Self {
        Self {
            text: TextDecoder::default(),
            rest: String::new(),
            reader: Reader {
                dialect: None,
                comments: Comments::new(&comments::PLAIN),
                heading: heading::Heading::default(),
            },
            framer: Framer::new(shape, source),
            look: Look::default(),
            radix,
        }
    }

    fn read(&mut self, text: &str, is_last: bool, on_frame: &mut OnFrame) -> Flow {
        let (reader, rest) = (&mut self.reader, &mut self.rest);
        let out = &mut Output {
            framer: &mut self.framer,
            look: &mut self.look,
            radix: self.radix,
            on_frame,
        };
        for part in text.split_inclusive('\n') {
            rest.push_str(part);
            if let Some(line) = rest.strip_suffix('\n') {
                reader.piece(line, true, out)?;
                out.framer.line += 1;
                rest.clear();
            } else if rest.len() >= PIECE_BYTES {
                let end = rest.rfind(SEPARATORS).map_or(rest.len(), |last| last + 1);
                reader.piece(&rest[..end], false, out)?;
                rest.drain(..end);
            }
        }
        if is_last {
            reader.piece(rest, true, out)?;
            reader.finish(out)?;
        }
        Ok(())
    }
}

impl Parser for TextParser<'_> {
    fn push(&mut self, bytes: &mut [u8], convert: &mut dyn Convert, sink: &mut Sink) -> Flow {
        let (is_last, text) = (bytes.is_empty(), self.text.push(bytes, bytes.is_empty()));
        let on_frame: &mut OnFrame =
            &mut |frame, place| convert.one(frame, place, sink).map_err(Halt::Unwritable);
        let read = self.read(&text, is_last, on_frame);
        if let Some(doubt) = self.look.doubt().filter(|_| is_last || read.is_err()) {
            print::note(format_args!("warning: {}: {doubt}", self.framer.source));
        }
        read
    }
}

impl Reader {
    fn piece(&mut self, text: &str, ends_line: bool, out: &mut Output) -> Flow {
        let text = &*self.heading.with_plain_separators(text);
        let dialect = match &mut self.dialect {
            Some(dialect) => dialect,
            None => match self.detect(text, ends_line, out)? {
                Some(dialect) => {
                    out.framer.describe(dialect.name(), self.heading.lines);
                    self.dialect.insert(dialect)
                }
                None => return Ok(()),
            },
        };
        dialect.piece(&self.comments.strip(text, ends_line), ends_line, out)
    }

    /// The dialect that starts in this line, unless the line has no data.
    fn detect(
        &mut self,
        text: &str,
        ends_line: bool,
        out: &mut Output,
    ) -> Result<Option<Box<dyn Dialect>>, Halt> {
        // A dump's column of text may look like a comment.
        if let Some(dump) =
            dump::Dump::starting_with(text, out).filter(|_| !self.comments.is_open())
        {
            self.comments.style = &comments::NONE;
            return Ok(Some(Box::new(dump)));
        }
        let mut comments = self.comments;
        let bare = comments.strip(text, ends_line);
        let bare = bare.trim();
        let (dialect, style): (Box<dyn Dialect>, _) = if heading::is_empty(bare, out) {
            self.comments = comments;
            return Ok(None);
        } else if coe::starts_with(bare) {
            (Box::new(coe::Coe::default()), &comments::NONE)
        } else if mif::starts_with(bare) {
            (Box::new(mif::Mif::default()), &comments::MIF)
        } else if array::starts_with(bare) {
            (Box::new(array::Array::default()), &comments::SOURCE)
        } else if ends_line && self.heading.lines < LONGEST_HEADING && self.heading.takes(bare, out)
        {
            self.comments = comments;
            return Ok(None);
        } else {
            out.look.doubt_column_names(bare);
            let words = words::Words::starting_with(bare, ends_line, out);
            (Box::new(words), &comments::PLAIN)
        };
        self.comments.style = style;
        Ok(Some(dialect))
    }

    fn finish(&mut self, out: &mut Output) -> Flow {
        if self.comments.is_open() {
            return Err(out.fault("a comment is still open at the end: close it"));
        }
        match (&mut self.dialect, self.heading.first.take()) {
            (Some(dialect), _) => dialect.finish(out)?,
            // What has no data behind it was no heading.
            (None, Some((line, fault))) => {
                return Err(Halt::BadFrame(format!("{}, {fault}", Place::Line(line))));
            }
            (None, None) => {}
        }
        out.finish()
    }
}
