//! `rsforge encode`

use std::io;

use rsforge_codec::Batch;

use crate::code_args::CodeArgs;
use crate::error::Result;
use crate::frames::{Convert, Frame, Place, Shape, Sink, StreamArgs};

const EXAMPLES: &str = "\
Examples:
  echo 1 2 3 | rsforge encode --n 7 --k 3
  rsforge encode --preset dvb --format bin video.ts > coded.bin";

/// Encode messages of k symbols with the model
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: StreamArgs,
    #[command(flatten)]
    code: CodeArgs,
}

pub fn run(args: Args) -> Result {
    let codec = args.code.codec()?;
    let shape = Shape::of_messages(&codec, &args.input)?;
    let (batch, json) = (args.input.batch(codec.model())?, args.input.json);
    args.input.stream(
        &shape,
        &mut Encoding {
            shape: &shape,
            batch,
            json,
        },
    )
}

struct Encoding<'a> {
    shape: &'a Shape,
    batch: Option<Batch>,
    json: bool,
}

impl Convert for Encoding<'_> {
    fn one(&mut self, message: &mut Frame, _: Place, sink: &mut Sink) -> io::Result<()> {
        let symbols = message.coordinates.len() / self.shape.alphabet.degree;
        let codeword = (self.shape.codec(symbols).encode(&message.coordinates))
            .expect("the parser has checked the message");
        if self.json {
            let codeword = self.shape.alphabet.json(&codeword, &[]);
            sink.line(format_args!(r#"{{"codeword": {codeword}}}"#))
        } else {
            sink.frame(&codeword, &[])
        }
    }

    fn many(&mut self, messages: &mut [u8], _: u64, sink: &mut Sink) -> io::Result<bool> {
        let Some(batch) = &self.batch else {
            return Ok(false);
        };
        sink.bytes(&batch.encode(messages)).map(|()| true)
    }
}
