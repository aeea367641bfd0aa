//! Turning the bytes of a file into source text.

/// Drops a byte-order mark and makes every line end `\n`, in strings too. The error names the cause.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    let wide = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] | [_, 0, 0, 0, ..] | [0, 0, 0, _, ..] => {
            Some("UTF-32")
        }
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [_, 0, ..] | [0, _, ..] => Some("UTF-16"),
        _ => None,
    };
    if let Some(encoding) = wide {
        return Err(format!("it is encoded as {encoding}; save it as UTF-8"));
    }
    let text = str::from_utf8(bytes).map_err(|error| {
        let (valid, rest) = bytes.split_at(error.valid_up_to());
        let line = valid.split(|byte| *byte == b'\n').count();
        format!(
            "line {line} has the byte {:#04x}, which is not UTF-8; save it as UTF-8",
            rest[0]
        )
    })?;
    Ok(text
        .trim_start_matches('\u{feff}')
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}
