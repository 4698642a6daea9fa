//! Exit statuses, and the reasons for them.

use four_squares::Error;

/// The process exits with the highest that applied to any input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    #[default]
    Done = 0,
    NoneExists = 1,
    BadInput = 2,
    GaveUp = 3,
    /// As a shell reports a death by SIGINT.
    Interrupted = 130,
}

#[derive(Debug)]
pub(crate) struct Failure {
    pub(crate) status: Status,
    pub(crate) message: String,
}

impl Failure {
    pub(crate) fn bad_input(message: impl Into<String>) -> Self {
        Self { status: Status::BadInput, message: message.into() }
    }

    pub(crate) fn gave_up(message: impl Into<String>) -> Self {
        Self { status: Status::GaveUp, message: message.into() }
    }

    /// Says what the message is about.
    pub(crate) fn about(self, subject: impl std::fmt::Display) -> Self {
        Self { message: format!("{subject}: {}", self.message), ..self }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::CouldNotFactor => {
                Self::gave_up(format!("{error}; try --factors or a larger --budget"))
            }
            Error::TooLarge { .. } => Self::bad_input(format!("{error}; --max-bits changes it")),
            Error::Cancelled | Error::StuckGenerator | Error::Internal(_) => {
                Self::gave_up(error.to_string())
            }
            _ => Self::bad_input(error.to_string()),
        }
    }
}
