//! Which instructions the fast model uses.

use rsforge_codec::Instructions;

use crate::error::{Error, Result};

const VARIABLE: &str = "RSFORGE_MODEL";

/// The best, unless the environment names others. `None` is the plain model.
pub fn chosen() -> Result<Option<Instructions>> {
    let wanted = std::env::var_os(VARIABLE).unwrap_or_default();
    let (wanted, available) = (
        wanted.to_string_lossy().trim().to_lowercase(),
        Instructions::available(),
    );
    match (&*wanted, available.iter().find(|set| set.name() == wanted)) {
        ("", _) => Ok(Some(Instructions::best())),
        ("plain", _) => Ok(None),
        (_, Some(&set)) => Ok(Some(set)),
        _ => Err(Error::Request(format!(
            "{VARIABLE} is {wanted:?}, which this processor has no model for: unset it, or use plain, {}",
            Vec::from_iter(available.iter().map(|set| set.name())).join(" or ")
        ))),
    }
}
