//! A spec as a command line.

use rsforge_codec::Field;
use serde_json::{Value, json};

use super::{Algorithm, Options, Spec};

impl Spec {
    /// The flags that give this spec, leaving out those that the preset or a default implies.
    pub fn flags(&self) -> String {
        let (given, implied) = (json!(self.options()), json!(self.implied()));
        let flag = |key: &str| {
            let name = format!("--{}", key.replace('_', "-"));
            Some(
                match Some(&given[key]).filter(|&value| *value != implied[key])? {
                    Value::Null => return None,
                    Value::Bool(true) => name,
                    Value::Bool(false) => format!("{name}=false"),
                    Value::String(word) => format!("{name} {word}"),
                    Value::Array(values) => {
                        let values: Vec<String> = values.iter().map(Value::to_string).collect();
                        format!("{name} {}", values.join(",").replace('"', ""))
                    }
                    number if key == "field_poly" => format!("{name} {:#x}", number.as_u64()?),
                    number => format!("{name} {number}"),
                },
            )
        };
        let flags: Vec<String> = Options::KEYS.iter().copied().filter_map(flag).collect();
        flags.join(" ")
    }

    /// What each option would be if it were left out.
    fn implied(&self) -> Options {
        let (own, params) = (self.options(), self.code.params());
        let mut defaults = Options::defaults();
        defaults.field_poly = Field::default_poly(params.m);
        defaults.algorithm = Some(Algorithm::default_for(self.symbol_degree));
        defaults.min_length = self.variable_length.then_some(params.n as u32);
        if self.is_word() {
            defaults.lanes = own.lanes;
        }
        self.extras.imply(&mut defaults);
        self.imply_line(&mut defaults);
        self.definition().imply(&own, &mut defaults);
        let variable = Options {
            variable_length: own.variable_length,
            variable_parity: own.variable_parity,
            ..Options::default()
        };
        let mut preset =
            (self.preset).map_or_else(Options::default, |own| own.options_for(&variable));
        if own.generator.is_some() {
            // g(x) leaves open whether its roots are counted upwards or downwards.
            let mut alone = own.clone();
            (alone.first_root, alone.root_step) = (None, None);
            let alone = Self::new(alone).map_or(own, |spec| spec.options());
            (preset.first_root, preset.root_step) = (alone.first_root, alone.root_step);
        }
        Options {
            preset: None,
            ..preset.over(defaults)
        }
    }
}
