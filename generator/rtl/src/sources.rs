//! A core's Verilog with its description, fresh from a plan or as it lies on disk.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::manifest::{architecture, is_plain_file_name};
use crate::{File, Manifest, Plan, Spec};

/// What the simulator and the synthesis flows work on.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Core {
    /// This version's plan for the core's options.
    pub plan: Plan,
    /// What the core claims to be.
    pub manifest: Manifest,
    /// The design files, in the order of `NAME.f`.
    pub sources: Vec<File>,
}

/// A folder that does not hold one whole core.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum ReadError {
    #[error("cannot read {}: {source}; name a folder that `rsforge generate` wrote, or generate it again", path.display())]
    Unreadable { path: PathBuf, source: io::Error },
    #[error("{} holds no core, which has a NAME.json beside a NAME.f: name a folder that `rsforge generate` wrote", folder.display())]
    NoCore { folder: PathBuf },
    #[error("{} holds several cores ({names}): name the NAME.json of one instead of the folder", folder.display())]
    SeveralCores { folder: PathBuf, names: String },
    #[error("cannot use {}: {fault}; generate the core again, into an empty folder", path.display())]
    Damaged { path: PathBuf, fault: String },
}

impl Core {
    /// The core as `generate` would write it.
    pub fn generate(plan: Plan) -> Self {
        let sources = plan.sources();
        let (_, manifest) = plan.package_around(sources.clone());
        Self {
            plan,
            manifest,
            sources,
        }
    }

    /// The core in a folder, or the one of a manifest, with any edits that its files have.
    pub fn read(path: &Path) -> Result<Self, ReadError> {
        let is_manifest = path.extension().is_some_and(|end| end == "json") && path.is_file();
        let path = if is_manifest {
            path.to_owned()
        } else {
            find_manifest(path)?
        };
        let damaged = |path: &Path, fault: String| ReadError::Damaged {
            path: path.to_owned(),
            fault,
        };
        let manifest = Manifest::parse(&read(&path)?).map_err(|fault| damaged(&path, fault))?;
        let plan = Spec::new(manifest.options.clone())
            .and_then(|spec| Plan::new(&spec, Some(&manifest.name)))
            .map_err(|cause| damaged(&path, cause.to_string()))?;
        if manifest.ports != crate::Ports::new(&plan.spec) {
            return Err(damaged(
                &path,
                "its ports are not those of its options".to_owned(),
            ));
        }
        if manifest.link.is_some() != plan.linked.is_some() {
            let fault = "its `link` does not go with its options";
            return Err(damaged(&path, fault.to_owned()));
        }
        let list = path.with_file_name(format!("{}.f", manifest.name));
        let source = |name: &str| {
            if !is_plain_file_name(name) {
                return Err(damaged(
                    &list,
                    format!("{name:?} is not the name of a file beside it"),
                ));
            }
            Ok(File {
                name: name.to_owned(),
                text: read(&path.with_file_name(name))?,
            })
        };
        let names = read(&list)?;
        let names = names.lines().map(str::trim).filter(|name| !name.is_empty());
        let sources: Vec<File> = names.map(source).collect::<Result<_, _>>()?;
        if sources.is_empty() {
            return Err(damaged(&list, "it lists no file".to_owned()));
        }
        Ok(Self {
            plan,
            manifest,
            sources,
        })
    }

    /// If it has a link: the codec inside, as a core with the same sources.
    pub fn codec(&self) -> Option<Self> {
        let (plan, mut manifest) = (self.plan.codec()?, self.manifest.clone());
        let timing = manifest.link.take()?.codec;
        manifest.cycles_per_frame = timing.cycles_per_frame;
        manifest.latency_cycles = timing.latency_cycles;
        manifest.encoder_latency_cycles = timing.encoder_latency_cycles;
        (manifest.options, manifest.ports) = (plan.spec.options(), plan.ports());
        Some(Self {
            plan,
            manifest,
            sources: self.sources.clone(),
        })
    }

    /// The sources, under names that any tool takes as they are. Some expand a `$` in a name.
    pub fn plain_sources(&self) -> Vec<File> {
        let plain = |(number, file): (usize, &File)| {
            let is_plain = file
                .name
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "_.".contains(c));
            File {
                name: if is_plain && file.name.ends_with(".v") {
                    file.name.clone()
                } else {
                    format!("file-{number}.v")
                },
                text: file.text.clone(),
            }
        };
        (1..).zip(&self.sources).map(plain).collect()
    }

    /// Whether the core was planned as this version plans it, so that its insides can be predicted.
    pub fn matches_plan(&self) -> bool {
        self.manifest.architecture == architecture(&self.plan)
    }
}

fn unreadable(path: &Path) -> impl FnOnce(io::Error) -> ReadError {
    move |source| ReadError::Unreadable {
        path: path.to_owned(),
        source,
    }
}

fn read(path: &Path) -> Result<String, ReadError> {
    let bytes = fs::read(path).map_err(unreadable(path))?;
    Ok(String::from_utf8_lossy(&bytes)
        .trim_start_matches('\u{feff}')
        .to_owned())
}

fn find_manifest(folder: &Path) -> Result<PathBuf, ReadError> {
    let entries = fs::read_dir(folder).map_err(unreadable(folder))?;
    let mut found: Vec<PathBuf> = entries
        .filter_map(|entry| Some(entry.ok()?.path()))
        .filter(|path| path.extension().is_some_and(|end| end == "json"))
        .filter(|path| path.with_extension("f").exists())
        .collect();
    found.sort();
    match &found[..] {
        [] => Err(ReadError::NoCore {
            folder: folder.to_owned(),
        }),
        [only] => Ok(only.clone()),
        several => {
            let names: Vec<_> = several
                .iter()
                .filter_map(|path| path.file_name()?.to_str())
                .collect();
            Err(ReadError::SeveralCores {
                folder: folder.to_owned(),
                names: names.join(", "),
            })
        }
    }
}
