//! A code as options, and what it costs in bits to name it among all that the search could find.
//!
//! The costs are those of a prefix code in which common choices are short. So noise gives any code
//! an evidence of x bits beyond its cost with a probability of at most 2^−x.

use rsforge_codec::{Code, Field};
use rsforge_rtl::{Basis, Options, Preset, Spec};

use crate::roots::Run;

pub const PRESET_BITS: f64 = 7.0;
/// Of a preset's field and roots, with other lengths.
const PRESET_ROOTS_BITS: f64 = 6.0;

#[derive(Debug, Clone)]
pub struct Description {
    pub options: Options,
    pub is_low_first: bool,
    pub presets: Vec<&'static str>,
    pub cost_bits: f64,
}

/// A preset, and its code.
pub struct Known {
    pub name: &'static str,
    pub code: Code,
}

/// Those with symbols of a field.
pub fn presets() -> Vec<Known> {
    let known = |preset: &'static Preset| Known {
        name: preset.name,
        code: Spec::new(preset.options())
            .expect("a preset is a code")
            .code()
            .clone(),
    };
    let all = Preset::all().iter().map(known);
    all.filter(|own| own.code.bch().is_none()).collect()
}

impl Known {
    /// Whether a run of roots describes it.
    pub fn is_plain(&self) -> bool {
        self.code.has_roots() && self.code.params().extended.is_none()
    }

    pub fn is_dual(&self) -> bool {
        self.code.params().basis == rsforge_codec::Basis::Dual
    }
}

/// One way to take frames for words.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub field: &'a Field,
    pub is_dual: bool,
    pub depth: usize,
    /// The symbols of the longest word.
    pub n: usize,
}

pub fn depth_bits(depth: usize) -> f64 {
    match depth {
        1 => 0.5,
        _ => 2.0 + ((depth * (depth - 1)) as f64).log2(),
    }
}

pub fn order_bits(is_low_first: bool) -> f64 {
    if is_low_first { 2.0 } else { 0.5 }
}

impl Reading<'_> {
    /// The presets of its field and basis.
    pub fn kin<'k>(&self, known: &'k [Known]) -> impl Iterator<Item = &'k Known> + Clone + use<'k> {
        let (poly, is_dual) = (self.field.poly(), self.is_dual);
        let is_kin =
            move |own: &&Known| own.code.field().poly() == poly && own.is_dual() == is_dual;
        known.iter().filter(is_kin).filter(|own| own.is_plain())
    }

    /// The cheapest form of the code with these roots. They can be counted from either end, and
    /// a frame that is read backwards has their inverses.
    pub fn describe(&self, run: Run, known: &[Known], may_be_low_first: bool) -> Description {
        let order = self.field.order();
        let first = (0..order).find(|first| first * run.step % order == run.start);
        let first = first.expect("the step is coprime to the order");
        let mirrored = (2 * order - first - (run.count - 1)) % order;
        let forms = [
            (false, first, run.step),
            (false, mirrored, order - run.step),
            (true, mirrored, run.step),
            (true, first, order - run.step),
        ];
        let forms = forms.into_iter().filter(|form| may_be_low_first || !form.0);
        let described = forms.map(|form| self.in_form(form, run.count, known));
        described
            .min_by(|a, b| a.cost_bits.total_cmp(&b.cost_bits))
            .expect("there are two or more")
    }

    fn in_form(&self, form: (bool, usize, usize), parity: usize, known: &[Known]) -> Description {
        let (is_low_first, first, step) = (form.0, form.1 as u32, form.2 as u32);
        let (field, m) = (self.field, f64::from(self.field.m()));
        let with_roots = self.kin(known).filter(|own| {
            let params = own.code.params();
            (params.first_root, params.root_step) == (first, step)
        });
        let same = with_roots
            .clone()
            .filter(|own| (own.code.n(), own.code.parity()) == (self.n, parity));
        let presets = Vec::from_iter(same.map(|own| own.name));

        let is_default = Field::default_poly(field.m()) == Some(field.poly());
        let field_bits = if is_default { 1.0 } else { 2.0 + m - m.log2() };
        let bits_of = |is_common: bool, common: f64| if is_common { common } else { 3.0 + m };
        let mut roots_bits = field_bits + bits_of(first <= 1, 1.3) + bits_of(step == 1, 0.2);
        if with_roots.count() > 0 {
            roots_bits = roots_bits.min(PRESET_ROOTS_BITS);
        }
        let code_bits = roots_bits + ((parity * (parity + 1)) as f64).log2();
        let code_bits = match presets.is_empty() {
            true => code_bits,
            false => code_bits.min(PRESET_BITS),
        };

        let mut options = Options::default();
        options.preset = presets.first().map(|&name| name.to_owned());
        (options.n, options.k) = (Some(self.n as u32), Some((self.n - parity) as u32));
        (options.m, options.field_poly) = (Some(field.m()), Some(field.poly()));
        options.alpha = Some(field.alpha().into());
        (options.first_root, options.root_step) = (Some(first), Some(step));
        options.basis = Some(if self.is_dual {
            Basis::Dual
        } else {
            Basis::Conventional
        });
        options.interleave = Some(self.depth as u32);
        Description {
            options,
            is_low_first,
            presets,
            cost_bits: code_bits + depth_bits(self.depth) + order_bits(is_low_first),
        }
    }
}

impl Description {
    /// A preset that no run of roots describes.
    pub fn of_preset(known: &Known, depth: usize, is_low_first: bool) -> Self {
        let (mut options, params) = (Options::default(), known.code.params());
        options.preset = Some(known.name.to_owned());
        (options.n, options.k, options.m) =
            (Some(params.n as u32), Some(params.k as u32), Some(params.m));
        (options.field_poly, options.interleave) = (Some(params.field_poly), Some(depth as u32));
        Self {
            options,
            is_low_first,
            presets: vec![known.name],
            cost_bits: PRESET_BITS + depth_bits(depth) + order_bits(is_low_first),
        }
    }
}
