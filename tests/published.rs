//! Loads the published vectors from the folder that `RSFORGE_VECTORS` names.
//!
//! A test that needs them is `#[ignore]`, and its name starts with `published_`, by which `.ci/run`
//! finds it.

use std::path::{Path, PathBuf};
use std::{env, fs};

use serde::Deserialize;

use crate::words::{Params, Word};

/// Codewords of one code, from a plain file or de-interleaved from a framed one.
#[derive(Deserialize)]
pub struct Vectors {
    #[serde(skip)]
    pub file: String,
    #[serde(flatten)]
    pub code: Params,
    /// Of a punctured code, they lack the last parity symbols.
    pub codewords: Vec<Word>,
    #[serde(skip)]
    pub framing: Option<Framing>,
}

/// The frames of a framed file, as they were sent.
pub struct Framing {
    pub interleave: usize,
    pub puncture: usize,
    pub frames: Vec<Word>,
}

fn folder() -> PathBuf {
    let folder = env::var_os("RSFORGE_VECTORS").filter(|value| !value.is_empty());
    folder
        .expect("set RSFORGE_VECTORS to a folder of published vectors")
        .into()
}

/// A file of a folder beside that one.
pub fn beside(relative: &str) -> Vec<u8> {
    let path = folder().join("..").join(relative);
    fs::read(&path).unwrap_or_else(|cause| panic!("{path:?}: {cause}"))
}

/// A file of the folder `field`, which has words from users' own projects.
pub fn from_the_field(stem: &str) -> serde_json::Value {
    serde_json::from_slice(&beside(&format!("field/{stem}.json"))).unwrap()
}

/// The files there that have codewords.
pub fn load_from_the_field() -> Vec<Vectors> {
    let has_codewords = |path: &PathBuf| {
        let file: serde_json::Value = serde_json::from_slice(&fs::read(path).unwrap()).unwrap();
        file.get("codewords").is_some()
    };
    let files = json_files(&folder().join("../field")).into_iter();
    files
        .filter(has_codewords)
        .flat_map(|path| read(&path))
        .collect()
}

/// Every file of the folder.
pub fn load() -> Vec<Vectors> {
    let folder = folder();
    let all: Vec<Vectors> = json_files(&folder)
        .iter()
        .flat_map(|path| read(path))
        .collect();
    assert!(
        !all.is_empty(),
        "RSFORGE_VECTORS names {folder:?}, which has no vectors"
    );
    all
}

fn json_files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap_or_else(|cause| panic!("{folder:?}: {cause}"));
    let mut files = Vec::new();
    for path in entries.map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            files.extend(json_files(&path));
        } else if path
            .extension()
            .is_some_and(|extension| extension == "json")
        {
            files.push(path);
        }
    }
    files.sort();
    files
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Layout {
    Plain(Vectors),
    Interleaved(Vec<CcsdsBlocks>),
    Punctured(Punctured),
}

fn read(path: &Path) -> Vec<Vectors> {
    let layout = serde_json::from_slice(&fs::read(path).unwrap());
    let mut all = match layout.unwrap_or_else(|cause| panic!("{path:?}: {cause}")) {
        Layout::Plain(vectors) => vec![vectors],
        Layout::Interleaved(sets) => sets.into_iter().map(Vectors::from).collect(),
        Layout::Punctured(example) => vec![example.into()],
    };
    for vectors in &mut all {
        assert!(!vectors.codewords.is_empty(), "{path:?} has no codewords");
        vectors.file = path.file_stem().unwrap().to_string_lossy().into_owned();
    }
    all
}

/// Code blocks of the CCSDS (255,223) code.
#[derive(Deserialize)]
struct CcsdsBlocks {
    interleave: usize,
    basis: String,
    codeblocks: Vec<Word>,
}

impl From<CcsdsBlocks> for Vectors {
    fn from(blocks: CcsdsBlocks) -> Self {
        let depth = blocks.interleave;
        let columns = blocks.codeblocks.iter().flat_map(|block| {
            (0..depth).map(|first| block.iter().skip(first).step_by(depth).copied().collect())
        });
        Self {
            file: String::new(),
            codewords: columns.collect(),
            code: Params::ccsds(&blocks.basis),
            framing: Some(Framing {
                interleave: depth,
                puncture: 0,
                frames: blocks.codeblocks,
            }),
        }
    }
}

#[derive(Deserialize)]
struct Punctured {
    mother_n: usize,
    k: usize,
    m: u32,
    field_poly: u32,
    first_root: u32,
    root_step: u32,
    message: Word,
    #[serde(rename = "first_4_of_16_parity")]
    parity: Word,
}

impl From<Punctured> for Vectors {
    fn from(example: Punctured) -> Self {
        let frames = vec![[example.message, example.parity].concat()];
        let puncture = example.mother_n - frames[0].len();
        Self {
            file: String::new(),
            codewords: frames.clone(),
            framing: Some(Framing {
                interleave: 1,
                puncture,
                frames,
            }),
            code: Params {
                n: example.mother_n,
                k: example.k,
                m: example.m,
                field_poly: example.field_poly,
                first_root: example.first_root,
                root_step: example.root_step,
                basis: "conventional".to_owned(),
            },
        }
    }
}
