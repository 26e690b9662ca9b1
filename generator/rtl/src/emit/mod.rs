//! Turns a plan into files. The templates lay out text; every decision is the plan's.

mod bench;
mod context;
mod datasheet;
mod diagrams;
mod integration;
mod modules;
mod text;

use askama::Template;
use context::Context;

use crate::{Manifest, Plan};

/// A text file, named without any folder.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct File {
    /// Its name.
    pub name: String,
    /// Its content.
    pub text: String,
}

impl Plan {
    /// Everything that `generate` writes. The same plan always gives the same bytes.
    pub fn files(&self) -> Vec<File> {
        self.package().0
    }

    /// The content of `NAME.json`.
    pub fn manifest(&self) -> Manifest {
        self.package().1
    }

    /// The manifest with an empty list of files, which takes no rendering.
    pub fn outline(&self) -> Manifest {
        Manifest::new(self, Vec::new())
    }

    /// The files and the manifest together. Each of the two alone takes the same work.
    pub fn package(&self) -> (Vec<File>, Manifest) {
        self.package_around(self.sources())
    }

    pub(crate) fn sources(&self) -> Vec<File> {
        modules::sources(Context::new(self))
    }

    pub(crate) fn package_around(&self, sources: Vec<File>) -> (Vec<File>, Manifest) {
        let mut files = sources;
        let designs = Vec::from_iter(files.iter().map(|file| file.name.clone()));
        files.push(File {
            name: format!("{}.f", self.name),
            text: designs.join("\n") + "\n",
        });
        files.extend(bench::files(Context::new(self)));
        files.push(datasheet::file(Context::new(self)));
        files.extend(diagrams::files(Context::new(self)));
        files.extend(integration::files(Context::new(self), &designs));

        let name = format!("{}.json", self.name);
        let names = files
            .iter()
            .map(|file| file.name.clone())
            .chain([name.clone()])
            .collect();
        let manifest = Manifest::new(self, names);
        let json = serde_json::to_string_pretty(&manifest).expect("a manifest is plain data");
        files.push(File {
            name,
            text: json + "\n",
        });
        (files, manifest)
    }
}

fn render(template: &impl Template) -> String {
    template
        .render()
        .expect("templates write to a string and call nothing that fails")
        + "\n"
}
