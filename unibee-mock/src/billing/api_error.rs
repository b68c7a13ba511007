//! The errors that the API returns.

/// Why a call did not succeed.
#[derive(Debug)]
pub enum ApiError {
    /// A rule of UniBee's was broken. The text is the real server's, as clients match on it.
    Rejected(String),
    /// The real server hides the cause behind this code.
    Opaque(OpaqueCode),
    /// The mock does not know what the real server would do. The text names what it lacks.
    NotModelled(String),
}

/// The envelope codes that come without a readable message.
#[derive(Clone, Copy, Debug)]
pub enum OpaqueCode {
    Error = 50,
    Database = 52,
    Panic = 68,
}

pub type Result<T> = std::result::Result<T, ApiError>;

impl ApiError {
    pub fn not_modelled(what: impl Into<String>) -> Self {
        ApiError::NotModelled(what.into())
    }

    /// The error as plain text, for pages and for `MockServer`'s methods.
    pub fn into_message(self) -> String {
        match self {
            ApiError::Rejected(cause) => cause,
            ApiError::NotModelled(what) => format!("{}: {what}", crate::NOT_MODELLED),
            ApiError::Opaque(code) => format!("server error {}", code as u8),
        }
    }

    /// Plan changes and renewals leak this marker into their messages.
    pub fn with_assert_prefix(self) -> Self {
        match self {
            ApiError::Rejected(text) => ApiError::Rejected(format!("system_assert: {text}")),
            other => other,
        }
    }
}

/// Returns a rejection with the formatted message unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err($crate::billing::ApiError::Rejected(format!($($message)+)));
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
        self.ok_or_else(|| ApiError::Rejected(message.into()))
    }
}
