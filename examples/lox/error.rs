//! Errors, and where in the source they point.

use std::fmt;

/// A range of bytes. Every node is annotated with that of its most telling token.
#[derive(Clone, Copy, PartialEq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}..{}", self.start, self.end)
    }
}

#[derive(Debug)]
pub struct Error {
    pub message: String,
    pub span: Option<Span>,
}

impl Error {
    pub fn at(span: Option<&Span>, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            span: span.copied(),
        }
    }
}
