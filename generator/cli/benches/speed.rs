//! `rsforge` against libfec and bchlib, whole process against whole process, and then its memory on long inputs.
//! Run it with `cargo bench`. It needs Linux, `cc`, `libfec-dev`, and a `python3` that has bchlib.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use fastrand::Rng;
use rsforge_codec::{Code, CodeParams, Instructions, Symbol};

const RSFORGE: &str = env!("CARGO_BIN_EXE_rsforge");
const INPUT_BYTES: usize = 40_000_000;
const ROUNDS: usize = 5;

/// About `INPUT_BYTES` of messages, or of codewords with this many errors.
fn input(code: &Code, errors: Option<usize>) -> Vec<u8> {
    let (mut rng, mut bytes) = (Rng::with_seed(1), Vec::new());
    let (top, width) = (code.field().order() as Symbol, code.field().m().div_ceil(8));
    while bytes.len() < INPUT_BYTES {
        let mut word = Vec::from_iter((0..code.k()).map(|_| rng.u16(..=top)));
        if let Some(errors) = errors {
            word = code.encode(&word);
            for place in rng.choose_multiple(0..code.n(), errors) {
                word[place] ^= rng.u16(1..=top);
            }
        }
        bytes.extend(
            word.iter()
                .flat_map(|x| x.to_le_bytes().into_iter().take(width as usize)),
        );
    }
    bytes
}

fn rsforge(job: &str, code: &Code) -> Command {
    let mut command = Command::new(RSFORGE);
    let flags = format!("{job} --n {} --k {} --format bin", code.n(), code.k());
    command.args(flags.split(' ')).stderr(Stdio::null());
    command
}

fn seconds(command: &mut Command, output: &Path) -> f64 {
    command.stdout(File::create(output).unwrap());
    let start = Instant::now();
    assert!(command.status().unwrap().success(), "{command:?}");
    start.elapsed().as_secs_f64()
}

/// MB/s of input for libfec and for each set of instructions. They take turns, and must agree.
fn race(code: &Code, errors: Option<usize>, folder: &Path) -> Vec<f64> {
    let (job, bytes) = (errors.map_or("encode", |_| "decode"), input(code, errors));
    let (file, output) = (folder.join("input"), folder.join("output"));
    fs::write(&file, &bytes).unwrap();
    let sizes = [
        code.n() as u32,
        code.k() as u32,
        code.field().m(),
        code.field().poly(),
    ];
    let mut runners = vec![Command::new(folder.join("libfec"))];
    runners[0]
        .arg(job)
        .args(sizes.map(|size| size.to_string()))
        .arg(&file);
    for instructions in Instructions::available() {
        let mut command = rsforge(job, code);
        command.arg(&file).env("RSFORGE_MODEL", instructions.name());
        runners.push(command);
    }
    rates(runners, bytes.len(), &output)
}

/// The same for bchlib and for `rsforge`, on NAND sectors with 8 errors each.
fn race_on_sectors(sectors: &[u8], folder: &Path) -> Vec<f64> {
    let file = folder.join("input");
    fs::write(&file, sectors).unwrap();
    let script = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../tests/other_tools/nand.py"
    );
    let mut runners = vec![Command::new("sh"), nand_decoder()];
    let line = r#"exec python3 "$0" decode 8 0x201b 512 <"$1""#;
    runners[0].args(["-c", line, script]);
    runners.iter_mut().for_each(|own| _ = own.arg(&file));
    rates(runners, sectors.len(), &folder.join("output"))
}

fn sectors() -> Vec<u8> {
    let codec = rsforge_rtl::Builder::new()
        .preset("nand-512-8")
        .codec()
        .unwrap();
    let (mut rng, mut bytes) = (Rng::with_seed(1), vec![0; INPUT_BYTES / 525 * 525]);
    for sector in bytes.chunks_mut(525) {
        rng.fill(sector);
        codec.model().packed().unwrap().encode(sector);
        for bit in rng.choose_multiple(0..4200, 8) {
            sector[bit / 8] ^= 1 << (bit % 8);
        }
    }
    bytes
}

fn nand_decoder() -> Command {
    let mut command = Command::new(RSFORGE);
    command
        .args("decode --preset nand-512-8 --format bin".split(' '))
        .stderr(Stdio::null());
    command
}

fn rates(mut runners: Vec<Command>, bytes: usize, output: &Path) -> Vec<f64> {
    let (mut times, mut wanted) = (vec![Vec::new(); runners.len()], None);
    for _ in 0..ROUNDS {
        for (command, times) in runners.iter_mut().zip(&mut times) {
            times.push(seconds(command, output));
            let result = fs::read(output).unwrap();
            assert!(
                *wanted.get_or_insert_with(|| result.clone()) == result,
                "{command:?} differs"
            );
        }
    }
    let median = |mut times: Vec<f64>| {
        times.sort_by(f64::total_cmp);
        bytes as f64 / 1e6 / times[ROUNDS / 2]
    };
    times.into_iter().map(median).collect()
}

/// Seconds, and the most memory in kB, for this many `copies` of `bytes` through a pipe.
fn stream(mut decoder: Command, bytes: &[u8], copies: usize) -> (f64, String) {
    let start = Instant::now();
    let mut child = decoder
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    let mut pipe = child.stdin.take().unwrap();
    (0..copies).for_each(|_| pipe.write_all(bytes).unwrap());
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    drop(pipe);
    assert!(child.wait().unwrap().success());
    let peak = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))
        .unwrap();
    (start.elapsed().as_secs_f64(), peak.trim().to_owned())
}

fn main() {
    let work = tempfile::tempdir().unwrap();
    fs::write(work.path().join("libfec.c"), include_str!("libfec.c")).unwrap();
    let arguments = ["-O2", "libfec.c", "-o", "libfec", "-lfec", "-lm"];
    let built = Command::new("cc")
        .args(arguments)
        .current_dir(work.path())
        .status();
    assert!(
        built.is_ok_and(|status| status.success()),
        "run `tests/run setup`"
    );

    let names = Vec::from_iter(Instructions::available().iter().map(|set| set.name()));
    println!("| MB/s of input | libfec | {} |", names.join(" | "));
    println!("| --- | ---: |{}", " ---: |".repeat(names.len()));
    let codes = [(255, 223, 8), (544, 514, 10)]
        .map(|(n, k, m)| Code::new(CodeParams::new(n, k, m)).unwrap());
    for code in &codes {
        for errors in [Some(code.t()), Some(0), None] {
            let rates = race(code, errors, work.path());
            let job = errors.map_or("encoding".to_owned(), |errors| format!("{errors} errors"));
            let cells = rates[1..]
                .iter()
                .map(|rate| format!(" {rate:.0} ({:.1}×) |", rate / rates[0]));
            println!(
                "| ({},{}), {job} | {:.1} |{}",
                code.n(),
                code.k(),
                rates[0],
                String::from_iter(cells)
            );
        }
    }
    let sectors = sectors();
    let rates = race_on_sectors(&sectors, work.path());
    println!("\n| MB/s of input | bchlib | rsforge |\n| --- | ---: | ---: |");
    let (theirs, ours) = (rates[0], rates[1]);
    println!(
        "| nand-512-8, 8 errors | {theirs:.1} | {ours:.0} ({:.1}×) |",
        ours / theirs
    );

    println!(
        "\n| code | MB through a pipe | seconds | most memory |\n| --- | ---: | ---: | ---: |"
    );
    let words = input(&codes[0], Some(codes[0].t()));
    let of_words =
        [5, 25, 50].map(|copies| ("(255,223)", rsforge("decode", &codes[0]), &words, copies));
    let of_sectors = [5, 50].map(|copies| ("nand-512-8", nand_decoder(), &sectors, copies));
    for (code, decoder, bytes, copies) in of_words.into_iter().chain(of_sectors) {
        let (seconds, memory) = stream(decoder, bytes, copies);
        println!(
            "| {code} | {} | {seconds:.2} | {memory} |",
            copies * bytes.len() / 1_000_000
        );
    }
}
