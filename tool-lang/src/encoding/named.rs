//! The encodings that have names: those of the WHATWG Encoding Standard, and UTF-32.

use encoding_rs::{EncoderResult, ISO_2022_JP, UTF_8, UTF_16BE, UTF_16LE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    form: Form,
    /// Whether a file that is written starts with a byte-order mark.
    is_marked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Form {
    Standard(&'static encoding_rs::Encoding),
    /// The standard takes these two names for Windows-1252, which a file's next reader may not.
    Ascii,
    Latin1,
    Utf32 {
        big_endian: bool,
    },
}

impl Encoding {
    pub(super) const UTF_16LE: Encoding = Encoding::standard(UTF_16LE);
    pub(super) const UTF_16BE: Encoding = Encoding::standard(UTF_16BE);

    pub(super) const fn standard(encoding: &'static encoding_rs::Encoding) -> Encoding {
        Encoding { form: Form::Standard(encoding), is_marked: false }
    }

    /// Case does not matter, and nor does a hyphen or an underscore in the commonest names.
    pub fn named(name: &str) -> Option<Encoding> {
        let standard = |label: &str| {
            encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).map(Form::Standard)
        };
        let bare = name.trim().to_ascii_lowercase().replace(['-', '_', ' '], "");
        let form = match bare.as_str() {
            "ascii" | "usascii" => Form::Ascii,
            "latin1" | "iso88591" | "l1" => Form::Latin1,
            "utf32" | "utf32le" => Form::Utf32 { big_endian: false },
            "utf32be" => Form::Utf32 { big_endian: true },
            "utf8bom" | "utf8sig" => Form::Standard(UTF_8),
            "utf16" | "utf16le" => Form::Standard(UTF_16LE),
            "utf16be" => Form::Standard(UTF_16BE),
            "cp874" => standard("windows-874")?,
            "cp932" | "shiftjis" => standard("shift_jis")?,
            "cp936" => standard("gbk")?,
            "cp949" | "euckr" => standard("euc-kr")?,
            "cp950" => standard("big5")?,
            "macroman" => standard("macintosh")?,
            _ => standard(&name.replace('_', "-")).or_else(|| standard(name)).or_else(|| standard(&bare))?,
        };
        Some(Encoding { form, is_marked: matches!(bare.as_str(), "utf8bom" | "utf8sig" | "utf16" | "utf32") })
    }

    /// The encoding that a byte-order mark at the start names, and the length of the mark.
    pub(super) fn of_mark(bytes: &[u8]) -> Option<(Encoding, usize)> {
        let (form, length) = match bytes {
            [0xff, 0xfe, 0, 0, ..] => (Form::Utf32 { big_endian: false }, 4),
            [0, 0, 0xfe, 0xff, ..] => (Form::Utf32 { big_endian: true }, 4),
            _ => encoding_rs::Encoding::for_bom(bytes).map(|(it, length)| (Form::Standard(it), length))?,
        };
        Some((Encoding { form, is_marked: true }, length))
    }

    pub fn name(self) -> String {
        match self.form {
            Form::Standard(encoding) => encoding.name().replace("windows", "Windows"),
            Form::Ascii => "ASCII".into(),
            Form::Latin1 => "ISO-8859-1".into(),
            Form::Utf32 { big_endian } => if big_endian { "UTF-32BE" } else { "UTF-32LE" }.into(),
        }
    }

    /// What a new file starts with.
    pub fn mark(self) -> Vec<u8> {
        self.encode(if self.is_marked { "\u{feff}" } else { "" }).unwrap_or_default()
    }

    /// Whether texts that are encoded one by one can be joined, which shifts between sets forbid.
    pub fn can_be_streamed(self) -> bool {
        self.form != Form::Standard(ISO_2022_JP)
    }

    /// The error is the first character that it lacks.
    pub fn encode(self, text: &str) -> Result<Vec<u8>, char> {
        let up_to = |last| text.chars().map(move |c| if c <= last { Ok(c as u8) } else { Err(c) }).collect();
        let utf32 = |bytes: fn(u32) -> [u8; 4]| text.chars().map(u32::from).flat_map(bytes).collect();
        let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        match self.form {
            Form::Ascii => up_to('\x7f'),
            Form::Latin1 => up_to('\u{ff}'),
            Form::Utf32 { big_endian: true } => Ok(utf32(u32::to_be_bytes)),
            Form::Utf32 { big_endian: false } => Ok(utf32(u32::to_le_bytes)),
            Form::Standard(encoding) if encoding == UTF_16BE => Ok(utf16(u16::to_be_bytes)),
            Form::Standard(encoding) if encoding == UTF_16LE => Ok(utf16(u16::to_le_bytes)),
            Form::Standard(encoding) => encode_standard(encoding, text),
        }
    }

    /// The text, with U+FFFD for bytes that spell nothing, and whether there were any.
    pub(super) fn decode(self, bytes: &[u8]) -> (String, bool) {
        let characters: Vec<Option<char>> = match self.form {
            Form::Standard(encoding) => {
                let (text, is_damaged) = encoding.decode_without_bom_handling(bytes);
                return (text.into(), is_damaged);
            }
            Form::Latin1 => return (encoding_rs::mem::decode_latin1(bytes).into(), false),
            Form::Ascii => bytes.iter().map(|&byte| byte.is_ascii().then_some(byte.into())).collect(),
            Form::Utf32 { big_endian } => {
                let number = if big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
                bytes.chunks(4).map(|unit| char::from_u32(number(unit.try_into().ok()?))).collect()
            }
        };
        let text = characters.iter().map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect();
        (text, characters.contains(&None))
    }

    /// The size of a line end, and of the steps in which one is looked for.
    pub(super) fn unit_bytes(self) -> usize {
        match self.form {
            Form::Utf32 { .. } => 4,
            Form::Standard(encoding) if encoding == UTF_16LE || encoding == UTF_16BE => 2,
            _ => 1,
        }
    }
}

fn encode_standard(encoding: &'static encoding_rs::Encoding, mut text: &str) -> Result<Vec<u8>, char> {
    let (mut encoder, mut bytes) = (encoding.new_encoder(), Vec::new());
    loop {
        bytes.reserve(text.len() + 16);
        match encoder.encode_from_utf8_to_vec_without_replacement(text, &mut bytes, true) {
            (EncoderResult::InputEmpty, _) => return Ok(bytes),
            (EncoderResult::OutputFull, read) => text = &text[read..],
            (EncoderResult::Unmappable(lacking), _) => return Err(lacking),
        }
    }
}
