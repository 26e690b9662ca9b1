//! `rsforge encode`

use std::io;

use rsforge_rtl::Codec;
use rsforge_rtl::link::ccsds::Framer;
use rsforge_rtl::link::ethernet::BlockEncoder;

use crate::code_args::CodeArgs;
use crate::error::Result;
use crate::frames::{Convert, Fast, Frame, Place, Shape, Sink, StreamArgs};
use crate::link;

const EXAMPLES: &str = "\
Examples:
  echo 1 2 3 | rsforge encode --n 7 --k 3
  echo '[31 10 99 196 7]' | rsforge encode --n 9 --k 5 --m 8 --format dec
  rsforge encode --preset dvb --format bin video.ts > coded.bin
  rsforge encode --preset ccsds-223 --link ccsds --format bin frames.bin > line.bin";

/// Encode messages of k symbols with the model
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
    if let Some(encoder) = linked.as_ref().and_then(BlockEncoder::new) {
        return link::encode_blocks(encoder, &args.input);
    }
    let framer = linked.as_ref().and_then(Framer::new);
    let shape = Shape::of_messages(&codec, &args.input);
    let mut encoding = Encoding {
        fast: args.input.fast(&codec)?.filter(|_| framer.is_none()),
        framer,
        length_sets_parity: args.input.length_sets_parity(&codec),
        json: args.input.json,
        codec: &codec,
    };
    args.input.source.stream(&shape, &mut encoding)
}

struct Encoding<'a> {
    codec: &'a Codec,
    fast: Option<Fast>,
    framer: Option<Framer>,
    length_sets_parity: bool,
    json: bool,
}

impl Convert for Encoding<'_> {
    fn one(&mut self, message: &mut Frame, _: Place, sink: &mut Sink) -> io::Result<()> {
        let (codec, model) = (self.codec, self.codec.model());
        let codeword = if self.length_sets_parity {
            let more = message.coordinates.len() / model.symbol_degree() - model.message_symbols();
            let codec = codec.with_parity(codec.parity() - more / model.codewords());
            (codec.expect("some parity is left")).encode(&message.coordinates)
        } else {
            codec.encode(&message.coordinates)
        };
        let codeword = codeword.expect("the parser has checked the message");
        let (key, sent) = match self.framer {
            Some(framer) => ("line", framer.frame(&codeword)),
            None => ("codeword", codeword),
        };
        if self.json {
            sink.line(format_args!(r#"{{"{key}": {}}}"#, sink.json(&sent, &[])))
        } else {
            sink.frame(&sent, &[])
        }
    }

    fn many(&mut self, messages: &mut [u8], _: u64, sink: &mut Sink) -> io::Result<bool> {
        let Some(fast) = &self.fast else {
            return Ok(false);
        };
        sink.bytes(&fast.encode(messages)).map(|()| true)
    }
}
