//! The errors of reading a text file or the contract.

/// Each message includes its cause, since a build script prints only the message.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Io(#[from] std::io::Error),
    #[error(transparent)]
    Yaml(#[from] yaml_serde::Error),
    #[error("the text is UTF-32; save it as UTF-8")]
    Utf32,
    #[error("the text is cut off inside a character, on line {line}")]
    CutUtf8 { line: usize },
    #[error("line {line} is neither UTF-8 nor UTF-16; save the text as UTF-8")]
    UnknownEncoding { line: usize },
    #[error("the UTF-16 text is cut off inside a character")]
    CutUtf16,
    #[error("the UTF-16 text is damaged: {0}")]
    DamagedUtf16(std::char::DecodeUtf16Error),
    #[error("x-format is {0}; this version reads {known}", known = crate::FORMAT)]
    UnknownFormat(u32),
    #[error("`{0}` is no edition: use `cloud` or `self-hosted`")]
    UnknownEdition(String),
    #[error("`{0}` is no wire type")]
    UnknownWireType(String),
    #[error("`{0}` is no OpenAPI type")]
    UnknownSchemaType(String),
    #[error("the schema `{0}` is used but not defined")]
    UndefinedSchema(String),
    /// The contract lacks a part that `regen` always writes.
    #[error("{0}")]
    Incomplete(&'static str),
    #[error("{place}: {cause}")]
    Within { place: String, cause: Box<Error> },
}

impl Error {
    /// Says in which file, route or field this happened.
    pub fn within(self, place: impl ToString) -> Error {
        Error::Within { place: place.to_string(), cause: Box::new(self) }
    }
}
