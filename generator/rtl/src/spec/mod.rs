//! A request, checked once. Everything behind a [`Spec`] relies on it being valid.

mod options;
mod presets;

pub use options::{Basis, Fold, OnFailure, Options, Output, Reset, parse_number};
pub use presets::{Preset, nearest};
use rsforge_codec::{Code, CodeParams, Field};

use crate::RequestError;

const MOST_LANES: usize = 256;
/// The cells of the textbook array for the largest code that hardware takes.
const LARGEST_FOLD: u32 = 385;

/// A code, and the options of its cores.
#[derive(Debug, Clone)]
pub struct Spec {
    pub(crate) code: Code,
    pub(crate) preset: Option<&'static Preset>,
    pub(crate) lanes: usize,
    pub(crate) fold: Fold,
    pub(crate) output: Output,
    pub(crate) on_failure: OnFailure,
    pub(crate) reset: Reset,
    pub(crate) basis: Basis,
}

impl Spec {
    /// Applies the preset and the defaults, and checks the result.
    pub fn new(options: Options) -> Result<Self, RequestError> {
        let preset = options.preset.as_deref().map(Preset::named).transpose()?;
        let options = options.over(preset.map(Preset::options).unwrap_or_default());
        let code = Code::new(code_params(&options)?)?;
        let lanes = options.lanes.unwrap_or(1) as usize;
        let most = code.n().min(MOST_LANES);
        if !(1..=most).contains(&lanes) {
            return Err(RequestError::Lanes {
                lanes,
                n: code.n(),
                most,
            });
        }
        let fold = options.fold.unwrap_or_default();
        if let Fold::Cells(fold) = fold
            && !(1..=LARGEST_FOLD).contains(&fold)
        {
            return Err(RequestError::Fold {
                fold,
                most: LARGEST_FOLD,
            });
        }
        Ok(Self {
            code,
            preset,
            lanes,
            fold,
            output: options.output.unwrap_or_default(),
            on_failure: options.on_failure.unwrap_or_default(),
            reset: options.reset.unwrap_or_default(),
            basis: options.basis.unwrap_or_default(),
        })
    }

    /// The model of the code.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// Symbols a clock.
    pub fn lanes(&self) -> usize {
        self.lanes
    }

    /// What the decoder emits.
    pub fn output(&self) -> Output {
        self.output
    }

    /// What becomes of a frame that cannot be corrected.
    pub fn on_failure(&self) -> OnFailure {
        self.on_failure
    }

    /// The kind of reset port.
    pub fn reset(&self) -> Reset {
        self.reset
    }

    /// Every option, with its default filled in. They give this spec again.
    pub fn options(&self) -> Options {
        let params = self.code.params();
        Options {
            preset: self.preset.map(|preset| preset.name.to_owned()),
            n: Some(params.n as u32),
            k: Some(params.k as u32),
            m: Some(params.m),
            field_poly: Some(params.field_poly),
            first_root: Some(params.first_root),
            root_step: Some(params.root_step),
            basis: Some(self.basis),
            lanes: Some(self.lanes as u32),
            fold: Some(self.fold),
            output: Some(self.output),
            on_failure: Some(self.on_failure),
            reset: Some(self.reset),
        }
    }

    /// Whether an option has changed the code of the preset.
    pub(crate) fn departs_from_preset(&self) -> bool {
        let resolved = self.options();
        self.preset
            .is_some_and(|preset| preset.options().over(resolved.clone()) != resolved)
    }

    /// The flags that give this spec, leaving out those that the preset or a default implies.
    pub fn flags(&self) -> String {
        let params = self.code.params();
        let preset = self.preset.map(Preset::options).unwrap_or_default();
        let mut implied = preset.clone();
        implied.m = preset.m.or(Some(Field::smallest_m(params.n)));
        implied.field_poly = preset.field_poly.or(Field::default_poly(params.m));
        let mut flags: Vec<String> = preset
            .preset
            .iter()
            .map(|p| format!("--preset {p}"))
            .collect();
        let mut add = |flag: &str, value: &dyn std::fmt::Display, differs: bool| {
            flags.extend(differs.then(|| format!("--{flag} {value}")));
        };
        let (poly, first_root) = (params.field_poly, params.first_root);
        add("n", &params.n, implied.n != Some(params.n as u32));
        add("k", &params.k, implied.k != Some(params.k as u32));
        add("m", &params.m, implied.m != Some(params.m));
        add(
            "field-poly",
            &format!("{poly:#x}"),
            implied.field_poly != Some(poly),
        );
        add(
            "first-root",
            &first_root,
            implied.first_root.unwrap_or(0) != first_root,
        );
        add(
            "root-step",
            &params.root_step,
            implied.root_step.unwrap_or(1) != params.root_step,
        );
        add(
            "basis",
            &self.basis,
            implied.basis.unwrap_or_default() != self.basis,
        );
        add("lanes", &self.lanes, self.lanes != 1);
        add("fold", &self.fold, self.fold != Fold::default());
        add("output", &self.output, self.output != Output::default());
        add(
            "on-failure",
            &self.on_failure,
            self.on_failure != OnFailure::default(),
        );
        add("reset", &self.reset, self.reset != Reset::default());
        flags.join(" ")
    }
}

fn code_params(options: &Options) -> Result<CodeParams, RequestError> {
    let (Some(n), Some(k)) = (options.n, options.k) else {
        return Err(RequestError::NoCode);
    };
    // Past 16 bits the complaint should be about n, which the user gave, and not about m.
    let fitting = Field::smallest_m(n as usize).min(16);
    let of_polynomial = options.field_poly.and_then(u32::checked_ilog2);
    let m = options
        .m
        .or(of_polynomial.filter(|m| (fitting..=16).contains(m)))
        .unwrap_or(fitting);
    let mut params = CodeParams::new(n as usize, k as usize, m);
    params.field_poly = options.field_poly.unwrap_or(params.field_poly);
    params.first_root = options.first_root.unwrap_or(params.first_root);
    params.root_step = options.root_step.unwrap_or(params.root_step);
    if options.basis == Some(Basis::Dual) {
        params.basis = rsforge_codec::Basis::Dual;
    }
    Ok(params)
}
