//! `rsforge encode`

use crate::code_args::CodeArgs;
use crate::error::Result;
use crate::frames::{Shape, StreamArgs};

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
    let model = args.code.model()?;
    let shape = Shape::of_messages(&model, &args.input)?;
    args.input.stream(&shape, |message, _, sink| {
        let symbols = message.coordinates.len() / model.symbol_degree();
        let codeword = model.encode(&message.coordinates, shape.parity(symbols));
        if args.input.json {
            let codeword = shape.alphabet.json(&codeword, &[]);
            sink.line(format_args!(r#"{{"codeword": {codeword}}}"#))
        } else {
            sink.frame(&codeword, &[])
        }
    })
}
