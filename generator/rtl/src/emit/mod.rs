//! Turns a plan into files. The templates lay out text; every decision is the plan's.

mod assertions;
mod bench;
mod context;
mod datasheet;
mod diagrams;
mod integration;
mod printer;

use askama::Template;
pub use assertions::stream_monitors;
use context::Context;
pub use printer::{Comment, Printed, ResetStyle, Style, hex, listed, range, structure, wrapped};

use crate::manifest::GENERATOR;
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
        let (c, style) = (Context::new(self), Style::new(self));
        let file = |(module, ports): crate::graph::Used| File {
            name: format!("{}_{}.v", self.name, module.name()),
            text: framed(c, &module.text(style, &ports)),
        };
        self.modules().into_iter().map(file).collect()
    }

    pub(crate) fn package_around(&self, sources: Vec<File>) -> (Vec<File>, Manifest) {
        let mut files = sources;
        let designs = Vec::from_iter(files.iter().map(|file| file.name.clone()));
        files.push(File {
            name: format!("{}.f", self.name),
            text: designs.join("\n") + "\n",
        });
        files.extend(bench::files(Context::new(self)));
        if self.spec.is_word() {
            files.push(datasheet::of_word(Context::new(self)));
        } else {
            files.push(assertions::file(Context::new(self)));
            files.push(datasheet::of_stream(Context::new(self)));
            files.extend(diagrams::files(Context::new(self)));
        }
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

#[derive(Template)]
#[template(path = "emit/file.v")]
struct Framed<'a> {
    generator: &'a str,
    command: String,
    module: &'a str,
}

/// Modules as a whole file.
fn framed(c: Context<'_>, modules: &str) -> String {
    render(&Framed {
        generator: GENERATOR,
        command: c.short_command(),
        module: modules.trim(),
    })
}

/// As in `3 clocks`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn render(template: &impl Template) -> String {
    template
        .render()
        .expect("templates write to a string and call nothing that fails")
        + "\n"
}
