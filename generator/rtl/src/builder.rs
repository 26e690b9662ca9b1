//! Names a code in one expression.

use crate::{Codec, Options, Plan, RequestError, Spec};

/// Collects [`Options`], with a method for each, and makes a [`Codec`] or a [`Plan`] of them.
///
/// ```
/// use rsforge_rtl::{Builder, Output};
///
/// let link = Builder::new().preset("kr4").lanes(8).output(Output::Message);
/// assert_eq!(link.plan("link")?.outline().cycles_per_frame, 66);
/// assert_eq!(link.codec()?.model().message_symbols(), 514);
/// # Ok::<(), rsforge_rtl::RequestError>(())
/// ```
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Builder {
    pub(crate) options: Options,
}

impl From<Options> for Builder {
    fn from(options: Options) -> Self {
        Self { options }
    }
}

impl Builder {
    /// With no option set.
    pub fn new() -> Self {
        Self::default()
    }

    /// The encoder and the decoder in software.
    pub fn codec(&self) -> Result<Codec, RequestError> {
        Codec::new(self.options.clone())
    }

    /// The two in hardware. `name` is the prefix of every module and file.
    pub fn plan(&self, name: &str) -> Result<Plan, RequestError> {
        Plan::new(&Spec::new(self.options.clone())?, Some(name))
    }
}
