//! What the graph knows of any module, and the macro that makes one of a template.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use super::{Graph, Parameter};
use crate::emit::Style;
use crate::{LinearModule, TableModule, emit};

/// Which of the clock and the reset a module takes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Clocking {
    #[default]
    None,
    Clock,
    Reset,
}

/// The ports that an instance connects. Verilog has no optional ports, so a template asks.
#[derive(Debug, Clone, Default)]
pub struct Connected(pub BTreeSet<&'static str>);

impl Connected {
    pub fn has(&self, port: &str) -> bool {
        self.0.contains(port)
    }
}

/// A module as another uses it.
pub type Used = (Arc<dyn Module>, Connected);

pub trait Module: Debug + Send + Sync + RefUnwindSafe + 'static {
    /// After the core's name. It is also that of its file.
    fn name(&self) -> &str;

    fn clocking(&self) -> Clocking;

    /// What an instance passes.
    fn parameters(&self) -> Vec<Parameter>;

    /// The modules that it instantiates.
    fn parts(&self) -> Vec<Used>;

    fn text(&self, style: Style<'_>, ports: &Connected) -> String;

    /// Whether its text is written for one code or one field, and does not follow parameters.
    fn is_fixed(&self) -> bool {
        false
    }

    /// What it computes, if that is linear over GF(2).
    fn definition(&self) -> Option<LinearModule> {
        None
    }

    /// What it holds, if it is a table of symbols.
    fn table(&self) -> Option<TableModule> {
        None
    }

    /// The clocks through it, if it inverts.
    fn inverts(&self) -> Option<usize> {
        None
    }
}

impl Module for Graph {
    fn name(&self) -> &str {
        self.name
    }

    fn clocking(&self) -> Clocking {
        self.clocking
    }

    fn parameters(&self) -> Vec<Parameter> {
        self.fixed.clone()
    }

    fn parts(&self) -> Vec<Used> {
        let used = |own: &super::Instance| (own.module.clone(), own.connected());
        self.instances().map(used).collect()
    }

    fn text(&self, style: Style<'_>, _: &Connected) -> String {
        emit::structure(self, style)
    }

    fn is_fixed(&self) -> bool {
        true
    }
}

/// What a leaf's list of the modules that it uses may hold.
pub trait Part {
    fn add_to(&self, parts: &mut Vec<Used>);
}

impl<T: Module> Part for Arc<T> {
    fn add_to(&self, parts: &mut Vec<Used>) {
        parts.push((self.clone(), Connected::default()));
    }
}

impl<T: Part> Part for Option<T> {
    fn add_to(&self, parts: &mut Vec<Used>) {
        self.iter().for_each(|part| part.add_to(parts));
    }
}

impl<T: Part> Part for Vec<T> {
    fn add_to(&self, parts: &mut Vec<Used>) {
        self.iter().for_each(|part| part.add_to(parts));
    }
}

impl Part for Arc<dyn Module> {
    fn add_to(&self, parts: &mut Vec<Used>) {
        parts.push((self.clone(), Connected::default()));
    }
}

/// Declares a module whose Verilog is a template.
///
/// ```text
/// leaf! {
///     Sweep("sweep", Template = "blocks/sweep/sweep.v", Reset) in field { beats: usize }
///     with { about: Comment }
///     uses |p| [Timer::default(), p.network]
/// }
/// ```
///
/// That is a struct, the module's name, its template and its [`Clocking`]. The first fields are its
/// Verilog parameters, behind `M` and `POLY` if it is `in field` or `in symbols`, or `M` alone
/// `in degree`. The template has each by its name for its default, and those `with` it under `p`. It also has what
/// [`Style`] has, and `ports`.
///
/// The caller names the derive `Template`, because askama includes the template by a path from the
/// file where that name stands, and rustc follows that path from the caller's file.
macro_rules! leaf {
    (
        $(#[$attribute:meta])*
        $type:ident($name:literal, $derive:path = $template:literal, $clocking:ident) $(in $field:ident)?
        $({ $($(#[$about:meta])* $parameter:ident: $value:ty),* $(,)? })?
        $(with { $($(#[$about_other:meta])* $other:ident: $other_type:ty),* $(,)? })?
        $(uses |$p:pat_param| [$($part:expr),* $(,)?])?
    ) => {
        $(#[$attribute])*
        #[derive(Debug, Clone)]
        pub struct $type {
            $($($(#[$about])* pub $parameter: $value,)*)?
            $($($(#[$about_other])* pub $other: $other_type,)*)?
        }

        impl $crate::graph::Part for $type {
            fn add_to(&self, parts: &mut Vec<$crate::graph::Used>) {
                parts.push((std::sync::Arc::new(self.clone()), Default::default()));
            }
        }

        impl $crate::graph::Module for $type {
            fn name(&self) -> &str {
                $name
            }

            fn clocking(&self) -> $crate::graph::Clocking {
                $crate::graph::Clocking::$clocking
            }

            fn parameters(&self) -> Vec<$crate::graph::Parameter> {
                [
                    $($crate::graph::Parameter::$field(),)?
                    Vec::<$crate::graph::Parameter>::from([$($($crate::graph::Parameter::new(
                        stringify!($parameter),
                        Clone::clone(&self.$parameter),
                    )),*)?]),
                ]
                .concat()
            }

            fn parts(&self) -> Vec<$crate::graph::Used> {
                #[allow(unused_mut)]
                let mut parts = Vec::new();
                $(
                    let $p = self;
                    $($crate::graph::Part::add_to(&$part, &mut parts);)*
                )?
                parts
            }

            fn text(&self, style: $crate::emit::Style<'_>, ports: &$crate::graph::Connected) -> String {
                use askama::Template;

                // No template needs all of these.
                #[allow(dead_code)]
                #[derive($derive)]
                #[template(path = $template)]
                struct Text<'a> {
                    core: &'a str,
                    m: usize,
                    element_bits: usize,
                    poly: $crate::emit::Printed<'a>,
                    reset: $crate::emit::ResetStyle,
                    ports: &'a $crate::graph::Connected,
                    p: &'a $type,
                    $($($parameter: $crate::emit::Printed<'a>,)*)?
                }
                $crate::emit::render(&Text {
                    core: style.core,
                    m: style.m,
                    element_bits: style.element_bits,
                    poly: style.value($crate::graph::Value::Polynomial),
                    reset: style.reset,
                    ports,
                    p: self,
                    $($($parameter: style.value(Clone::clone(&self.$parameter)),)*)?
                })
            }
        }
    };
}
pub(crate) use leaf;
