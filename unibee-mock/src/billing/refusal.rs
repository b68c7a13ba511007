//! The ways in which a call is turned down.

/// Why a call did not succeed.
#[derive(Debug)]
pub enum Refusal {
    /// A rule of UniBee's was broken. The text is the real server's, as clients match on it.
    Rejected(String),
    /// The real server hides the cause behind this code.
    Opaque(OpaqueCode),
    /// The mock cannot give the real answer. The text names what it lacks.
    NotModelled(String),
}

/// The envelope codes that come without a readable message.
#[derive(Clone, Copy, Debug)]
pub enum OpaqueCode {
    Error = 50,
    Panic = 68,
}

pub type Result<T> = std::result::Result<T, Refusal>;

impl Refusal {
    pub fn not_modelled(what: impl Into<String>) -> Self {
        Refusal::NotModelled(what.into())
    }

    /// The cause in words, for where there is no envelope.
    pub fn into_cause(self) -> String {
        match self {
            Refusal::Rejected(cause) => cause,
            Refusal::NotModelled(what) => format!("{}: {what}", crate::NOT_MODELLED),
            Refusal::Opaque(code) => format!("server error {}", code as u8),
        }
    }

    /// Plan changes and renewals leak this marker into their messages.
    pub fn with_assert_prefix(self) -> Self {
        match self {
            Refusal::Rejected(text) => Refusal::Rejected(format!("system_assert: {text}")),
            other => other,
        }
    }
}

/// Returns a rejection with the formatted message unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err($crate::billing::Refusal::Rejected(format!($($message)+)));
        }
    };
}
pub(crate) use ensure;

/// Turns a failed look-up into a rejection.
pub trait OrReject<T> {
    fn or_reject(self, message: impl Into<String>) -> Result<T>;
}

impl<T> OrReject<T> for Option<T> {
    fn or_reject(self, message: impl Into<String>) -> Result<T> {
        self.ok_or_else(|| Refusal::Rejected(message.into()))
    }
}
