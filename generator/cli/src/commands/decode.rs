//! `rsforge decode`

use rsforge_rtl::Output;

use crate::code_args::CodeArgs;
use crate::error::{Error, Result};
use crate::frames::{Place, Shape, StreamArgs};
use crate::print;

const EXAMPLES: &str = "\
An uncorrectable frame is passed on as it came, and the exit status is 1.

Examples:
  echo 1 2 3 7 6 4 0 | rsforge decode --n 7 --k 3 --json
  rsforge decode --preset dvb --format bin --output message coded.bin > video.ts";

/// Correct frames of n symbols with the model
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: StreamArgs,
    #[command(flatten)]
    code: CodeArgs,
}

pub fn run(args: Args) -> Result {
    let spec = args.code.spec()?;
    let code = spec.code();
    let shape = Shape {
        rule: "a codeword has n",
        symbols: code.n(),
        bits: code.params().m,
    };
    let message_only = spec.output() == Output::Message;
    let mut tally = Tally::default();
    let streamed = args.input.stream(shape, |word, place, sink| {
        let corrected = code.decode(word);
        tally.count(corrected, place);
        let message = &word[..code.k()];
        if !args.input.json {
            return sink.frame(if message_only { message } else { word });
        }
        let (ok, corrected) = (corrected.is_some(), corrected.unwrap_or(0));
        let extra = message_only.then(|| format!(r#", "message": {message:?}"#));
        sink.line(format_args!(
            r#"{{"ok": {ok}, "corrected": {corrected}, "codeword": {word:?}{}}}"#,
            extra.unwrap_or_default()
        ))
    });
    if streamed.is_ok() || tally.frames > 0 {
        print::note(format_args!(
            "frames: {}, uncorrectable: {}, symbols corrected: {}",
            tally.frames, tally.failed, tally.corrected
        ));
    }
    streamed?;
    tally.first_failure.map_or(Ok(()), |place| {
        Err(Error::Failed(format!(
            "{} of {} frames had more errors than t = {} and came out unchanged; the first is {place}",
            tally.failed,
            tally.frames,
            code.t(),
        )))
    })
}

#[derive(Default)]
struct Tally {
    frames: u64,
    failed: u64,
    corrected: u64,
    first_failure: Option<Place>,
}

impl Tally {
    fn count(&mut self, corrected: Option<usize>, place: Place) {
        self.frames += 1;
        match corrected {
            Some(symbols) => self.corrected += symbols as u64,
            None => {
                self.failed += 1;
                self.first_failure.get_or_insert(place);
            }
        }
    }
}
