//! Why a command ends badly, by exit status.

use rsforge_rtl::RequestError;
use rsforge_tools::ToolError;

pub type Result<T = ()> = std::result::Result<T, Error>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The command did its work, and a check failed or a frame was uncorrectable.
    #[error("{0}")]
    Failed(String),
    /// A wrong request or input. The text names the cause and the cure.
    #[error("{0}")]
    Request(String),
    #[error(transparent)]
    Tool(#[from] ToolError),
    #[error("interrupted: these are the counts so far, and the same command goes on from them")]
    Interrupted,
}

impl Error {
    pub fn exit_status(&self) -> u8 {
        match self {
            Self::Failed(_) => 1,
            Self::Request(_) => 2,
            Self::Tool(_) => 3,
            // As a shell reports Ctrl-C.
            Self::Interrupted => 130,
        }
    }
}

impl From<RequestError> for Error {
    fn from(error: RequestError) -> Self {
        Self::Request(error.to_string())
    }
}
