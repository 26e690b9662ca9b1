#![no_main]

use std::io;
use std::sync::LazyLock;

use clap::Parser;
use rsforge_fuzz::config::Config;
use rsforge_fuzz::frames::{Convert, Frame, Place, Shape, Sink, StreamArgs};
use rsforge_rtl::{Codec, Model};

static CODECS: LazyLock<[Codec; 5]> = LazyLock::new(|| {
    [
        "--n 7 --k 3",
        "--n 5 --k 2 --m 8",
        "--n 5 --k 2 --m 16 --interleave 2 --variable-length --variable-parity --puncture 1",
        "--n 3 --k 1 --m 16 --symbol-degree 8",
        "--n 6 --k 2 --prime 17",
    ]
    .map(|flags| Codec::new(Config::parse_from(flags.split(' ')).code.options()).unwrap())
});

#[derive(Parser)]
struct Line {
    #[command(flatten)]
    stream: StreamArgs,
}

/// Holds each frame to what the model relies on.
struct Inspector<'a>(&'a Model, &'a Shape);

impl Convert for Inspector<'_> {
    fn one(&mut self, frame: &mut Frame, _: Place, _: &mut Sink) -> io::Result<()> {
        let Self(model, shape) = self;
        let symbols = frame.coordinates.len() / model.symbol_degree();
        assert!(
            shape.allows(symbols) && symbols * model.symbol_degree() == frame.coordinates.len()
        );
        assert!(
            frame
                .coordinates
                .iter()
                .all(|&x| usize::from(x) < model.field_size())
        );
        assert!(
            frame
                .erased
                .iter()
                .chain([&symbols])
                .is_sorted_by(|a, b| a < b)
        );
        assert!(shape.takes_erasures || frame.erased.is_empty());
        Ok(())
    }

    fn many(&mut self, _: &mut [u8], _: u64, _: &mut Sink) -> io::Result<bool> {
        unreachable!("only binary frames come in batches")
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = rsforge_fuzz::file_of(bytes);
    // The input's length picks the flags, so that a file of the corpus stays a plain file.
    let format = ["--format=hex", "--format=dec", "--format=bits"][bytes.len() % 3];
    let order = ["--order=high-first", "--order=low-first"][bytes.len() % 2];
    let args = Line::parse_from(["".as_ref(), format.as_ref(), order.as_ref(), file.path()]).stream;
    for codec in &*CODECS {
        for shape in [Shape::of_messages(codec, &args), Shape::of_codewords(codec)] {
            if let Err(refusal) = args
                .source
                .stream(&shape, &mut Inspector(codec.model(), &shape))
            {
                assert!(refusal.to_string().contains(", line "), "{refusal}");
            }
        }
    }
});
