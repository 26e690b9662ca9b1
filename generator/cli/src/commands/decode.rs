//! `rsforge decode`

use std::io;

use rsforge_rtl::link::ccsds::Deframer;
use rsforge_rtl::link::ethernet::CaptureDecoder;
use rsforge_rtl::{Codec, Model, Output};

use crate::code_args::CodeArgs;
use crate::error::{Error, Result};
use crate::frames::{Convert, Fast, Frame, Place, Shape, Sink, StreamArgs};
use crate::{link, print};

const EXAMPLES: &str = "\
An uncorrectable frame is passed on as it came, and the exit status is 1.

Examples:
  echo 1 2 3 7 6 4 0 | rsforge decode --n 7 --k 3 --json
  echo '1 ? ? 7 6 ? 5' | rsforge decode --n 7 --k 3
  rsforge decode --preset jt65 --algorithm guruswami-sudan --json words.hex
  rsforge decode --preset dvb --format bin --output message coded.bin > video.ts
  rsforge decode --preset ccsds-223 --link ccsds --format bin --output message capture.bin";

/// Correct frames of n symbols with the model
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: StreamArgs,
    #[command(flatten)]
    code: CodeArgs,
}

pub fn run(mut args: Args) -> Result {
    let (codec, linked) = args.code.codec(&mut args.input)?;
    let (shape, model) = (Shape::of_codewords(&codec), codec.model());
    let mut decoding = Decoding {
        codec: &codec,
        fast: args.input.fast(&codec)?.filter(Fast::decodes),
        json: args.input.json,
        tally: Tally::default(),
    };
    let linked = linked.as_ref();
    let streamed = match (
        linked.and_then(Deframer::new),
        linked.and_then(CaptureDecoder::new),
    ) {
        (Some(deframer), _) => link::decode_codeblocks(deframer, &args.input, &mut decoding),
        (_, Some(decoder)) => {
            let count = &mut |corrected, place| decoding.tally.count(corrected, place);
            link::decode_blocks(decoder, &args.input, count)
        }
        _ => args.input.source.stream(&shape, &mut decoding),
    };
    let tally = decoding.tally;
    if streamed.is_ok() || tally.frames > 0 {
        print::note(format_args!(
            "frames: {}, uncorrectable: {}, {} corrected: {}",
            tally.frames,
            tally.failed,
            if model.has_rank_metric() {
                "rank"
            } else if model.field_size() == 2 {
                "bits"
            } else {
                "symbols"
            },
            tally.corrected
        ));
    }
    streamed?;
    if let Some(spec) = linked {
        return link::outcome(spec, [tally.frames, tally.failed], tally.first_failure);
    }
    let hint = if model.variable_parity() && args.input.parity.is_none() {
        "; if the frames have fewer check symbols than n - k, give --parity"
    } else {
        ""
    };
    // Under a wrong code, some frames lie near a codeword by chance, but none is one.
    let doubt = match tally.clean == 0 && 2 * tally.failed > tally.frames {
        true => "\nif the code may be another, `rsforge identify` finds it from the same frames",
        false => "",
    };
    tally.first_failure.map_or(Ok(()), |place| {
        Err(Error::Failed(format!(
            "{} of {} frames {}; the first is {place}{hint}{doubt}",
            tally.failed,
            tally.frames,
            fate(model, codec.parity(), tally.erasures),
        )))
    })
}

struct Decoding<'a> {
    codec: &'a Codec,
    fast: Option<Fast>,
    json: bool,
    tally: Tally,
}

impl Convert for Decoding<'_> {
    fn one(&mut self, frame: &mut Frame, place: Place, sink: &mut Sink) -> io::Result<()> {
        let model = self.codec.model();
        let message_only = model.output() == Output::Message;
        let decoded = (self
            .codec
            .decode_with_erasures(&frame.coordinates, &frame.erased))
        .expect("the parser has checked the frame");
        let (word, message) = (decoded.codeword(), decoded.message());
        let corrected = frame.corrected(self.codec, &decoded);
        self.tally.count(corrected, place);
        self.tally.erasures |= corrected.is_none() && !frame.erased.is_empty();
        let erased = if corrected.is_some() {
            &[]
        } else {
            &frame.erased[..]
        };
        if !self.json {
            return sink.frame(if message_only { message } else { word }, erased);
        }
        let (ok, corrected) = (corrected.is_some(), corrected.unwrap_or(0));
        let mut line = format!(
            r#"{{"ok": {ok}, "corrected": {corrected}, "codeword": {}"#,
            sink.json(word, erased)
        );
        if let Place::Bit(bit) = place {
            line += &format!(r#", "bit": {bit}"#);
        }
        if message_only {
            line += &format!(r#", "message": {}"#, sink.json(message, erased));
        }
        if model.codewords() > 1 {
            let failed: Vec<bool> = decoded
                .corrected_in_each()
                .iter()
                .map(Option::is_none)
                .collect();
            line += &format!(r#", "failed": {failed:?}"#);
        }
        if let Some(list) = decoded.list() {
            let list: Vec<String> = list.iter().map(|word| sink.json(word, &[])).collect();
            line += &format!(r#", "list": [{}]"#, list.join(", "));
        }
        sink.line(line + "}")
    }

    fn many(&mut self, frames: &mut [u8], before: u64, sink: &mut Sink) -> io::Result<bool> {
        let (Some(fast), model) = (&self.fast, self.codec.model()) else {
            return Ok(false);
        };
        let results = fast.decode(frames);
        for (number, codewords) in (before + 1..).zip(results.chunks(model.codewords())) {
            self.tally
                .count(codewords.iter().copied().sum(), Place::Frame(number));
        }
        if model.output() == Output::Codeword {
            return sink.bytes(frames).map(|()| true);
        }
        let frame_bytes = frames.len() * model.codewords() / results.len();
        (frames.chunks_mut(frame_bytes)).try_for_each(|frame| sink.bytes(fast.message(frame)))?;
        Ok(true)
    }
}

/// What happened to the frames that failed, and why. Some of them may have had `erasures`.
fn fate(model: &Model, parity: usize, erasures: bool) -> String {
    // Such a decoder can fail within its radius, so a failure does not tell how many errors there were.
    if let Some(promise) = model.promise_past_half() {
        let (algorithm, less) = (
            model.algorithm(),
            if erasures {
                " (fewer beside erasures)"
            } else {
                ""
            },
        );
        return format!(
            "could not be corrected and came out unchanged: {algorithm} {promise}{less}"
        );
    }
    let bound = model.distance(parity) - 1;
    let (more, weight) = if model.has_rank_metric() {
        ("an error of higher rank", "rank")
    } else {
        ("more errors", "errors")
    };
    let limit = if erasures {
        format!("2 * {weight} + erasures <= {bound} allows")
    } else {
        format!("t = {}", bound / 2)
    };
    format!("had {more} than {limit} and came out unchanged")
}

#[derive(Default)]
struct Tally {
    frames: u64,
    clean: u64,
    failed: u64,
    corrected: u64,
    /// Whether a frame that failed had any.
    erasures: bool,
    first_failure: Option<Place>,
}

impl Tally {
    fn count(&mut self, corrected: Option<usize>, place: Place) {
        self.frames += 1;
        match corrected {
            Some(0) => self.clean += 1,
            Some(symbols) => self.corrected += symbols as u64,
            None => {
                self.failed += 1;
                self.first_failure.get_or_insert(place);
            }
        }
    }
}
