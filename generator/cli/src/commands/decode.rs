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
  echo 1 ? ? 7 6 ? 3 | rsforge decode --n 7 --k 3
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
    let (frames, shape) = (spec.frames(), Shape::of_codewords(&spec, &args.input)?);
    let message_only = spec.output() == Output::Message;
    let mut tally = Tally::default();
    let streamed = args.input.stream(&shape, |frame, place, sink| {
        let (word, parity) = (&mut frame.symbols, shape.parity(0));
        let results = frames.decode(word, &frame.erased, parity);
        // A `?` changes whatever its value turns out to be, also if that is the zero in its place.
        let zeros = frame
            .erased
            .iter()
            .filter(|&&index| word[index] == 0)
            .count();
        let corrected = results
            .iter()
            .copied()
            .sum::<Option<usize>>()
            .map(|changed| changed + zeros);
        tally.count(corrected, place);
        tally.erasures |= !frame.erased.is_empty();
        let erased = if corrected.is_some() {
            &[]
        } else {
            &frame.erased[..]
        };
        let message = &word[..word.len() - (parity - frames.puncture) * frames.interleave];
        if !args.input.json {
            return sink.frame(if message_only { message } else { word }, erased);
        }
        let (ok, corrected) = (corrected.is_some(), corrected.unwrap_or(0));
        let mut line = format!(
            r#"{{"ok": {ok}, "corrected": {corrected}, "codeword": {}"#,
            listed(word, erased)
        );
        if message_only {
            line += &format!(r#", "message": {}"#, listed(message, erased));
        }
        if frames.interleave > 1 {
            let failed: Vec<bool> = results.iter().map(Option::is_none).collect();
            line += &format!(r#", "failed": {failed:?}"#);
        }
        sink.line(line + "}")
    });
    if streamed.is_ok() || tally.frames > 0 {
        print::note(format_args!(
            "frames: {}, uncorrectable: {}, symbols corrected: {}",
            tally.frames, tally.failed, tally.corrected
        ));
    }
    streamed?;
    let bound =
        spec.code().distance() - 1 + shape.parity(0) - spec.code().parity() - frames.puncture;
    let limit = if tally.erasures {
        format!("2 * errors + erasures <= {bound} allows")
    } else {
        format!("t = {}", bound / 2)
    };
    let hint = if spec.variable_parity() && args.input.parity.is_none() {
        "; if the frames have fewer check symbols than n - k, give --parity"
    } else {
        ""
    };
    tally.first_failure.map_or(Ok(()), |place| {
        Err(Error::Failed(format!(
            "{} of {} frames had more errors than {limit} and came out unchanged; the first is {place}{hint}",
            tally.failed,
            tally.frames,
        )))
    })
}

/// A JSON list, with `null` for what is erased.
fn listed(symbols: &[u16], erased: &[usize]) -> String {
    let text = |(index, symbol): (usize, &u16)| match erased.binary_search(&index) {
        Ok(_) => "null".to_owned(),
        Err(_) => symbol.to_string(),
    };
    let items: Vec<String> = symbols.iter().enumerate().map(text).collect();
    format!("[{}]", items.join(", "))
}

#[derive(Default)]
struct Tally {
    frames: u64,
    failed: u64,
    corrected: u64,
    erasures: bool,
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
