//! Tells UTF-16 that has no byte-order mark from other text that holds NULs, as `find -print0` prints.

use super::{Encoding, Provenance};

/// How much of a text's start is looked at.
pub(super) const SAMPLE_BYTES: usize = 1024;

pub(super) fn utf16(bytes: &[u8], provenance: Provenance) -> Option<Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let (pairs, []) = sample.as_chunks() else { return None };
    if !sample.contains(&0) {
        return None;
    }
    let could_be_utf8 = str::from_utf8(sample).err().is_none_or(|error| error.error_len().is_none())
        && sample.iter().all(|&byte| byte == 0 || !is_control(byte.into()));
    let fits = |unit: fn([u8; 2]) -> u16| {
        let count = |test: fn(u16) -> bool| pairs.iter().filter(|&&pair| test(unit(pair))).count();
        // Spaces, digits and line ends put their zeros on one side. Separators fall on both.
        let (narrow, crossed) = (count(|unit| unit < 0x100), count(|unit| unit & 0xff == 0));
        let has_lines = count(|unit| matches!(unit, 0x0a | 0x0d)) > 0;
        let is_likely = match could_be_utf8 {
            true => narrow * 5 >= pairs.len() * 4 && (has_lines || provenance != Provenance::Output),
            false => narrow * 2 > pairs.len() || has_lines,
        };
        is_likely && crossed < narrow && count(is_control) * 16 <= narrow
    };
    let little = fits(u16::from_le_bytes).then_some(Encoding::UTF_16LE);
    little.or_else(|| fits(u16::from_be_bytes).then_some(Encoding::UTF_16BE))
}

/// Other than white space, and the escape that starts a colour.
fn is_control(code: u16) -> bool {
    code < 0x20 && !matches!(code, 0x09..=0x0d | 0x1b)
}
