//! Real parsers.
