//! From rows of symbols to frames. A row is a line, or what a pair of brackets holds.
//!
//! If the first row is a frame, every row must be one. Otherwise the frames are wrapped over rows of
//! one width. A frame waits until the rows that it lies in have been found whole, so that a damaged
//! one gives an error, and no shifted frames.

use super::{Flow, Halt, OnFrame, Place, Shape};
use crate::frames::Frame;
use crate::print;

/// Beyond a frame, a row waits only up to this many symbols. It might never end.
const MOST_SURPLUS: usize = 10_000;
/// The same for the first row, which may be a whole file.
const MOST_OF_FIRST_ROW: usize = 100_000;

#[derive(Clone, Copy)]
struct Row {
    first_line: u64,
    last_line: u64,
    symbols: usize,
}

#[derive(Clone, Copy)]
enum Layout {
    Unknown,
    FrameInEachRow,
    Wrapped(Wrapped),
    /// The file has no rows, and its dialect checks the symbols' places.
    Run,
}

#[derive(Clone, Copy)]
struct Wrapped {
    first: Row,
    rows: u64,
    /// Whether each frame starts a row, once that is known.
    is_aligned: Option<bool>,
    /// A row that is short and does not end a frame, so it has to be the last.
    short: Option<Row>,
}

pub struct Framer<'a> {
    pub shape: &'a Shape,
    pub source: String,
    pub line: u64,
    /// The symbols that have not left in a frame.
    held: Frame,
    held_symbols: usize,
    row: Row,
    layout: Layout,
    /// The dialect's name, and the lines of the heading.
    kind: (Option<&'static str>, usize),
    frames: u64,
}

impl<'a> Framer<'a> {
    pub fn new(shape: &'a Shape, source: String) -> Self {
        Self {
            shape,
            source,
            line: 1,
            held: Frame::default(),
            held_symbols: 0,
            row: Row {
                first_line: 1,
                last_line: 1,
                symbols: 0,
            },
            layout: Layout::Unknown,
            kind: (None, 0),
            frames: 0,
        }
    }

    pub fn describe(&mut self, dialect: Option<&'static str>, heading_lines: usize) {
        self.kind = (dialect, heading_lines);
    }

    pub fn symbols_in_row(&self) -> usize {
        self.row.symbols
    }

    pub fn has_had_symbols(&self) -> bool {
        self.frames > 0 || self.held_symbols > 0
    }

    pub fn bad_symbol(&self, fault: &str) -> Halt {
        let place = Place::Line(self.line);
        Halt::BadFrame(
            match self.row.symbols == 0 || self.row.first_line == self.line {
                true => format!("{place}, symbol {}: {fault}", self.row.symbols + 1),
                false => format!("{place}: {fault}"),
            },
        )
    }

    #[inline]
    pub fn symbol(&mut self, value: Option<u128>, on_frame: &mut OnFrame) -> Flow {
        if value.is_none() && !self.shape.takes_erasures {
            let fault = match self.shape.is_stream {
                true => "`?` marks an erasure, which a link does not take: give its value",
                false => "`?` marks an erasure, which a message cannot have: give its value",
            };
            return Err(self.bad_symbol(fault));
        }
        let pushed = (self.shape.alphabet).push(value.unwrap_or(0), &mut self.held.coordinates);
        pushed.map_err(|fault| self.bad_symbol(&fault))?;
        if value.is_none() {
            self.held.erased.push(self.held_symbols);
        }
        if self.row.symbols == 0 {
            self.row.first_line = self.line;
        }
        self.row.last_line = self.line;
        self.row.symbols += 1;
        self.held_symbols += 1;
        if self.shape.is_stream {
            return self.give_all(Place::Line(self.line), on_frame);
        }
        match self.held_symbols > self.shape.longest + MOST_SURPLUS {
            true => self.in_long_row(on_frame),
            false => Ok(()),
        }
    }

    fn in_long_row(&mut self, on_frame: &mut OnFrame) -> Flow {
        let is_full = self.held_symbols > self.shape.longest + MOST_OF_FIRST_ROW;
        match self.layout {
            Layout::Wrapped(own) if self.row.symbols > own.first.symbols => {
                Err(self.uneven(self.row, own.first, "at least "))
            }
            Layout::FrameInEachRow => Err(self.no_frame(self.row, "at least ")),
            Layout::Unknown if self.shape.varies() => Err(self.no_frame(self.row, "at least ")),
            _ if is_full => self.release(on_frame),
            _ => Ok(()),
        }
    }

    pub fn end_row(&mut self, on_frame: &mut OnFrame) -> Flow {
        let row = self.row;
        self.row.symbols = 0;
        match self.layout {
            _ if row.symbols == 0 || self.shape.is_stream => Ok(()),
            Layout::Unknown | Layout::FrameInEachRow if self.shape.allows(row.symbols) => {
                self.layout = Layout::FrameInEachRow;
                self.give_all(Place::Line(row.first_line), on_frame)
            }
            Layout::Unknown if !self.shape.varies() => {
                self.layout = Layout::Wrapped(Wrapped {
                    first: row,
                    rows: 1,
                    is_aligned: (row.symbols > self.shape.longest).then_some(false),
                    short: None,
                });
                Ok(())
            }
            Layout::Wrapped(wrapped) => self.end_wrapped_row(wrapped, row, on_frame),
            _ => Err(self.no_frame(row, "")),
        }
    }

    fn end_wrapped_row(&mut self, mut own: Wrapped, row: Row, on_frame: &mut OnFrame) -> Flow {
        let (frame, width) = (self.shape.longest, own.first.symbols);
        let is_whole_second = |row: Row, rows| rows == 2 && row.symbols == frame;
        if let Some(short) = own.short {
            return Err(match is_whole_second(short, own.rows) {
                true => self.no_frame(own.first, ""),
                false => self.uneven(short, own.first, ""),
            });
        }
        own.rows += 1;
        if is_whole_second(row, own.rows) && !width.is_multiple_of(frame) {
            return Err(self.no_frame(own.first, ""));
        }
        let is_past_frame = self.held_symbols > frame;
        if row.symbols > width || (is_past_frame && own.is_aligned == Some(true)) {
            return Err(self.uneven(row, own.first, ""));
        }
        if is_past_frame {
            own.is_aligned = Some(false);
        }
        if row.symbols < width {
            let ends_frame = self.held_symbols == frame && own.is_aligned != Some(false);
            match ends_frame {
                true => own.is_aligned = Some(true),
                false => own.short = Some(row),
            }
        }
        self.layout = Layout::Wrapped(own);
        match own.short {
            Some(_) => Ok(()),
            None => self.release(on_frame),
        }
    }

    pub fn confirm(&mut self, on_frame: &mut OnFrame) -> Flow {
        (self.layout, self.row.symbols) = (Layout::Run, 0);
        self.release(on_frame)
    }

    pub fn finish(&mut self, on_frame: &mut OnFrame) -> Flow {
        let rest = self.held_symbols % self.shape.longest;
        match self.layout {
            _ if rest == 0 => self.release(on_frame),
            Layout::Run if self.shape.allows(rest) => {
                self.give_all(Place::Frame(self.frames + 1), on_frame)
            }
            Layout::Wrapped(own) if own.rows == 1 => Err(self.no_frame(own.first, "")),
            _ => Err(Halt::BadFrame(format!(
                "{}: {}, and the input ends {rest} into a frame: look for a lost or a repeated \
                 symbol, or check the code",
                Place::Line(self.row.last_line),
                self.shape.rule,
            ))),
        }
    }

    fn give_all(&mut self, place: Place, on_frame: &mut OnFrame) -> Flow {
        self.count_frame();
        on_frame(&mut self.held, place)?;
        self.held.coordinates.clear();
        self.held.erased.clear();
        self.held_symbols = 0;
        Ok(())
    }

    /// Gives the whole frames among the held symbols.
    fn release(&mut self, on_frame: &mut OnFrame) -> Flow {
        let (length, degree) = (self.shape.longest, self.shape.alphabet.degree);
        let whole = self.held_symbols / length * length;
        let mut erased = std::mem::take(&mut self.held.erased).into_iter().peekable();
        for start in (0..whole).step_by(length) {
            let own = std::iter::from_fn(|| erased.next_if(|&index| index < start + length));
            let mut frame = Frame {
                coordinates: self.held.coordinates[start * degree..][..length * degree].to_vec(),
                erased: own.map(|index| index - start).collect(),
            };
            self.count_frame();
            on_frame(&mut frame, Place::Frame(self.frames))?;
        }
        self.held.coordinates.drain(..whole * degree);
        self.held.erased = erased.map(|index| index - whole).collect();
        self.held_symbols -= whole;
        Ok(())
    }

    /// Before the first, it says how the file is read, unless that is plainly a frame a line.
    fn count_frame(&mut self) {
        self.frames += 1;
        if self.frames > 1
            || (self.shape.is_stream && self.kind == (None, 0))
            || matches!(
                (self.kind, self.layout),
                ((None, 0), Layout::FrameInEachRow)
            )
        {
            return;
        }
        let (frame, row) = (self.shape.longest, self.row_name());
        let layout = match self.layout {
            _ if self.shape.is_open => String::new(),
            Layout::FrameInEachRow => format!(", a frame in each {row}"),
            Layout::Wrapped(own) if own.rows > 1 => {
                let width = own.first.symbols;
                format!(", {width} in each {row} and {frame} to a frame")
            }
            _ => format!(", in one run with {frame} symbols to a frame"),
        };
        let heading = match self.kind.1 {
            0 => String::new(),
            1 => ", behind a heading of 1 line".to_owned(),
            lines => format!(", behind a heading of {lines} lines"),
        };
        let (source, dialect) = (&self.source, self.kind.0.unwrap_or("symbols"));
        print::note(format_args!(
            "note: {source} is read as {dialect}{layout}{heading}"
        ));
    }

    fn row_name(&self) -> &'static str {
        match self.kind.0 {
            Some(super::array::NAME) => "row",
            _ => "line",
        }
    }

    fn no_frame(&self, row: Row, bound: &str) -> Halt {
        let (rule, place, name) = (
            &self.shape.rule,
            Place::Line(row.first_line),
            self.row_name(),
        );
        let this = match row.last_line > row.first_line {
            true => format!("the row from here to line {}", row.last_line),
            false => format!("this {name}"),
        };
        Halt::BadFrame(format!(
            "{place}: {rule}, and {this} has {bound}{}: put one frame on each {name}, or check the code",
            row.symbols,
        ))
    }

    fn uneven(&self, row: Row, first: Row, bound: &str) -> Halt {
        Halt::BadFrame(format!(
            "{}: this {} has {bound}{} symbols, which does not go with the {} of {}, as {}: mend \
             whichever is damaged, or check the code",
            Place::Line(row.first_line),
            self.row_name(),
            row.symbols,
            first.symbols,
            Place::Line(first.first_line),
            self.shape.rule,
        ))
    }
}
