//! Streams frames from a file to standard output, in constant memory.

mod alphabet;
mod bin;
mod fast;
mod form;
mod shape;
mod sink;
mod text;

use std::fmt::{self, Display};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

pub use alphabet::Alphabet;
pub use fast::Fast;
pub use form::{Form, Format, Order};
use rsforge_codec::Symbol;
use rsforge_rtl::{Codec, Decoding, parse_number};
pub use shape::Shape;
pub use sink::Sink;

use crate::error::{Error, Result};
use crate::print;
use crate::progress::Progress;

const PIECE_BYTES: usize = 64 << 10;

/// The arguments that `encode` and `decode` share.
#[derive(clap::Args)]
pub struct StreamArgs {
    #[command(flatten)]
    pub source: Source,
    /// Print a line of JSON a frame
    #[arg(long)]
    pub json: bool,
    /// With --variable-parity: the check symbols of every codeword, for bch in bits [default: n-k; for `encode` with
    /// a fixed length, what each line leaves of n]
    #[arg(long, value_name = "P", value_parser = parse_number, allow_negative_numbers = true)]
    pub parity: Option<u32>,
}

/// A file of frames.
#[derive(clap::Args)]
pub struct Source {
    /// The frames to read; standard input if left out or `-`
    file: Option<PathBuf>,
    #[command(flatten)]
    pub form: Form,
}

/// A frame of the input. An erased symbol is zero.
#[derive(Default)]
pub struct Frame {
    /// Those of each symbol in a row.
    pub coordinates: Vec<Symbol>,
    /// The indices of the erased symbols, rising.
    pub erased: Vec<usize>,
}

impl Frame {
    /// The symbols that its `decoding` changed. An erased one counts whatever its value turns out
    /// to be, also if that is the zero in its place.
    pub fn corrected(&self, codec: &Codec, decoding: &Decoding) -> Option<usize> {
        let (model, word) = (codec.model(), decoding.codeword());
        let degree = model.symbol_degree();
        let is_zero = |&&index: &&usize| word[index * degree..][..degree].iter().all(|&c| c == 0);
        let zeros = match model.has_rank_metric() {
            true => 0,
            false => self.erased.iter().filter(is_zero).count(),
        };
        decoding.corrected().map(|changed| changed + zeros)
    }
}

/// Where a frame stands in the input, counted from 1.
#[derive(Clone, Copy)]
pub enum Place {
    Line(u64),
    Frame(u64),
    /// Of a line, counted from 0.
    Bit(u64),
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(number) => write!(f, "line {number}"),
            Self::Frame(number) => write!(f, "frame {number}"),
            Self::Bit(number) => write!(f, "at bit {number}"),
        }
    }
}

/// Why a stream stops before its end.
enum Halt {
    Unreadable(io::Error),
    /// Starts with the place.
    BadFrame(String),
    Unwritable(io::Error),
}

type Flow = std::result::Result<(), Halt>;
type OnFrame<'a> = dyn FnMut(&mut Frame, Place) -> Flow + 'a;

/// What a command makes of its frames.
pub trait Convert {
    fn one(&mut self, frame: &mut Frame, place: Place, sink: &mut Sink) -> io::Result<()>;

    /// Takes binary frames of the longest form at once, if it can. `before` others have come.
    fn many(&mut self, frames: &mut [u8], before: u64, sink: &mut Sink) -> io::Result<bool>;

    /// At the end of the input.
    fn finish(&mut self, _: &mut Sink) -> io::Result<()> {
        Ok(())
    }

    /// Whether the rest of the input need not be read.
    fn has_enough(&self) -> bool {
        false
    }
}

/// Turns each frame around on its way to another.
struct Reversing<'a>(&'a mut dyn Convert, usize);

impl Convert for Reversing<'_> {
    fn one(&mut self, frame: &mut Frame, place: Place, sink: &mut Sink) -> io::Result<()> {
        let mut reversed = Frame::reversed(&frame.coordinates, &frame.erased, self.1);
        self.0.one(&mut reversed, place, sink)
    }

    fn many(&mut self, _: &mut [u8], _: u64, _: &mut Sink) -> io::Result<bool> {
        Ok(false)
    }

    fn has_enough(&self) -> bool {
        self.0.has_enough()
    }
}

/// Cuts bytes into frames, and holds a bounded part of the input.
trait Parser {
    /// Takes the next piece of the input. An empty one is the end.
    fn push(&mut self, bytes: &mut [u8], convert: &mut dyn Convert, sink: &mut Sink) -> Flow;

    /// The size of piece that suits it now.
    fn wanted(&self) -> usize {
        PIECE_BYTES
    }
}

impl StreamArgs {
    /// The fast model, where it applies: to binary frames with all their parity.
    pub fn fast(&self, codec: &Codec) -> Result<Option<Fast>> {
        let applies = self.source.is_binary() && !self.json;
        let instructions = crate::instructions::chosen()?.filter(|_| applies);
        Ok(instructions.and_then(|instructions| Fast::new(codec, instructions)))
    }
}

impl Source {
    /// Hands every frame to `convert`, with its highest coefficient first. What it wrote comes out
    /// before the next wait for input, and before the error about a bad frame.
    pub fn stream(&self, shape: &Shape, convert: &mut dyn Convert) -> Result {
        self.stream_to(shape, shape.alphabet, convert)
    }

    /// Likewise, where the symbols that are `written` are of another kind.
    pub fn stream_to(&self, shape: &Shape, written: Alphabet, convert: &mut dyn Convert) -> Result {
        let (mut sink, source) = (Sink::new(self.form, written), self.name());
        let pumped = match self.form.order.unwrap_or_default() {
            Order::HighFirst => self.pump(shape, &mut sink, convert),
            Order::LowFirst => {
                let mut reversing = Reversing(convert, shape.alphabet.degree);
                self.pump(shape, &mut sink, &mut reversing)
            }
        };
        match pumped {
            Ok(()) => Ok(()),
            Err(Halt::Unreadable(cause)) => Err(Error::Request(format!(
                "cannot read {source}: {cause}; name a file of frames, or `-` for standard input"
            ))),
            Err(Halt::BadFrame(fault)) => Err(Error::Request(format!("{source}, {fault}"))),
            Err(Halt::Unwritable(cause)) => print::unless_pipe_closed(cause),
        }
    }

    pub fn is_binary(&self) -> bool {
        self.form.format == Some(Format::Bin)
    }

    /// As messages have it.
    pub fn name(&self) -> String {
        let path = self.path().unwrap_or(Path::new("standard input"));
        path.display().to_string()
    }

    fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| *path != Path::new("-"))
    }

    fn pump(&self, shape: &Shape, sink: &mut Sink, convert: &mut dyn Convert) -> Flow {
        let mut input: Box<dyn Read> = match self.path() {
            Some(path) => Box::new(File::open(path).map_err(Halt::Unreadable)?),
            None => Box::new(io::stdin().lock()),
        };
        if self.path().is_none() && io::stdin().is_terminal() {
            print::note("reading frames from the terminal; end with Ctrl-D");
        }
        let mut parser: Box<dyn Parser + '_> = match self.form.format.unwrap_or_default().radix() {
            Some(radix) => Box::new(text::TextParser::new(shape, radix, self.name())),
            None => Box::new(bin::BinParser::new(shape)),
        };
        // On a terminal the frames themselves show the progress.
        let mut progress = (!io::stdout().is_terminal()).then(Progress::start);
        let mut piece = vec![0; parser.wanted()];
        let mut total = 0;
        loop {
            let length = match input.read(&mut piece[..parser.wanted()]) {
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => continue,
                other => other.map_err(Halt::Unreadable)?,
            };
            let parsed = parser.push(&mut piece[..length], convert, sink);
            if length == 0 && parsed.is_ok() {
                convert.finish(sink).map_err(Halt::Unwritable)?;
            }
            sink.flush().map_err(Halt::Unwritable)?;
            if parsed.is_err() || length == 0 || convert.has_enough() {
                return parsed;
            }
            total += length as u64;
            if let Some(progress) = progress.as_mut().filter(|_| total >= 1_000_000) {
                progress.update(format_args!("{} MB read", total / 1_000_000));
            }
        }
    }
}
