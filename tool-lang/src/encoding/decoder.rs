//! Decodes one text, whole or a few lines at a time.

use std::fmt;

use super::guess::{Doubt, Evidence, Guess, western};
use super::{Encoding, unmarked};

/// Where bytes came from, which says what they are likely to be and how to name their encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Provenance {
    Source,
    File,
    Bytes,
    /// Printed by a program, in which NULs part records more often than they are half a character.
    Output,
}

/// Bytes that spell nothing in the encoding that was named.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Malformed {
    line: usize,
    encoding: Encoding,
}

/// It leaves line ends as they are, and drops a byte-order mark.
pub struct Decoder {
    provenance: Provenance,
    method: Method,
    has_started: bool,
    /// Counted only for an encoding that was named.
    lines: usize,
    /// The last note, and whether it has been taken.
    note: Option<(String, bool)>,
}

enum Method {
    /// Damage is an error.
    Named(Encoding),
    /// By a mark or by its zeros. Damage gets a note.
    Evident(Encoding),
    /// UTF-8 until it proves otherwise. A guess may change for as long as evidence comes.
    Guessing { evidence: Evidence, guess: Option<Guess>, guessed_at: usize, has_seen_all: bool },
}

impl Decoder {
    pub fn guessing(provenance: Provenance) -> Decoder {
        let evidence = Evidence::default();
        let method = Method::Guessing { evidence, guess: None, guessed_at: 0, has_seen_all: false };
        Decoder { provenance, method, has_started: false, lines: 0, note: None }
    }

    pub fn named(encoding: Encoding) -> Decoder {
        Decoder { method: Method::Named(encoding), ..Decoder::guessing(Provenance::File) }
    }

    /// The text, and what to tell the user.
    pub fn guess_whole(provenance: Provenance, bytes: &[u8]) -> (String, Option<String>) {
        let mut decoder = Decoder::guessing(provenance);
        // Only an encoding that was named can fail.
        (decoder.decode(bytes).unwrap_or_default(), decoder.take_note())
    }

    pub fn has_started(&self) -> bool {
        self.has_started
    }

    /// Whether these first bytes are enough for `start`, although more will come.
    pub fn can_start(bytes: &[u8]) -> bool {
        let may_be_wide = bytes.contains(&0) || matches!(bytes, [0xfe | 0xff, ..]);
        bytes.len() >= unmarked::SAMPLE_BYTES || !may_be_wide && bytes.iter().any(|it| b"\r\n".contains(it))
    }

    /// Looks at the first bytes, and answers how many of them are a mark, which is not to be decoded.
    pub fn start(&mut self, bytes: &[u8]) -> usize {
        self.has_started = true;
        let mark = Encoding::of_mark(bytes);
        match (&mut self.method, mark) {
            (Method::Named(named), Some((marked, _))) => *named = marked,
            (Method::Named(_), None) => {}
            (method, _) => {
                if let Some(found) = mark.map(|it| it.0).or_else(|| unmarked::utf16(bytes, self.provenance)) {
                    *method = Method::Evident(found);
                }
            }
        }
        mark.map_or(0, |(_, length)| length)
    }

    /// How many bytes are whole lines, given that the first `searched` were none when more were to come.
    /// A CR at the very end ends no line, since its LF may follow.
    pub fn whole_lines(&self, bytes: &[u8], searched: usize) -> Option<usize> {
        let wide = match self.method {
            Method::Named(it) | Method::Evident(it) if it.unit_bytes() > 1 => it.encode("\r\n").ok(),
            _ => None,
        };
        let ends = wide.as_deref().unwrap_or(b"\r\n");
        let (cr, lf) = ends.split_at(ends.len() / 2);
        let first = (searched / cr.len()).saturating_sub(1);
        let units = &bytes[first * cr.len()..bytes.len() - bytes.len() % cr.len()];
        let mut settled = units.strip_suffix(cr).unwrap_or(units).chunks_exact(cr.len());
        Some((first + settled.rposition(|unit| unit == lf || unit == cr)? + 1) * cr.len())
    }

    /// Whether these bytes would need the first guess, which the text after them could better.
    pub fn would_guess(&self, bytes: &[u8]) -> bool {
        matches!(self.method, Method::Guessing { guess: None, has_seen_all: false, .. })
            && str::from_utf8(bytes).is_err()
    }

    /// Is shown all that is still to be decoded, and takes as many of the pieces as it needs.
    pub fn preview(&mut self, pieces: impl IntoIterator<Item = Vec<u8>>) {
        if let Method::Guessing { evidence, has_seen_all, .. } = &mut self.method {
            *has_seen_all = true;
            for piece in pieces {
                evidence.add(&piece);
                if evidence.is_enough() {
                    break;
                }
            }
        }
    }

    /// Decodes whole lines, or all that is left.
    pub fn decode(&mut self, bytes: &[u8]) -> Result<String, Malformed> {
        let bytes = if self.has_started { bytes } else { &bytes[self.start(bytes)..] };
        let (text, note) = match &mut self.method {
            &mut Method::Named(encoding) => return self.decode_strictly(encoding, bytes),
            Method::Evident(encoding) => {
                let (text, is_damaged) = encoding.decode(bytes);
                let name = encoding.name();
                let family = name.trim_end_matches(['L', 'B', 'E']);
                (text, is_damaged.then(|| format!("damaged {family}: some bytes were replaced")))
            }
            Method::Guessing { evidence, guess, guessed_at, has_seen_all } => {
                if let (None | Some(Guess::Western(_)), Ok(text)) = (&guess, str::from_utf8(bytes)) {
                    return Ok(text.into());
                }
                if !*has_seen_all {
                    evidence.add(bytes);
                }
                // Guessing again only as the evidence grows by a quarter keeps a slow pipe linear.
                if evidence.size() * 4 > *guessed_at * 5 {
                    (*guess, *guessed_at) = (Some(evidence.guess()), evidence.size());
                }
                let (text, note) = as_guessed(*guess, bytes, self.provenance);
                (text, Some(note))
            }
        };
        if let Some(note) = note.filter(|new| self.note.as_ref().is_none_or(|(old, _)| !old.starts_with(new)))
        {
            self.note = Some((note, false));
        }
        Ok(text)
    }

    /// What to tell the user, if there is news.
    pub fn take_note(&mut self) -> Option<String> {
        let (note, is_taken) = self.note.as_mut()?;
        (!std::mem::replace(is_taken, true)).then(|| note.clone())
    }

    fn decode_strictly(&mut self, encoding: Encoding, bytes: &[u8]) -> Result<String, Malformed> {
        let (text, is_damaged) = encoding.decode(bytes);
        let lines = |text: &str| super::with_line_feeds(text).matches('\n').count();
        if is_damaged {
            let sound = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
            return Err(Malformed { line: self.lines + lines(sound) + 1, encoding });
        }
        self.lines += lines(&text);
        Ok(text)
    }
}

/// The text, and the note that goes with it.
fn as_guessed(guess: Option<Guess>, bytes: &[u8], provenance: Provenance) -> (String, String) {
    let (name, (text, is_damaged)) = match guess {
        Some(Guess::Other(encoding)) => (encoding.name(), encoding.decode(bytes)),
        _ => ("Windows-1252".into(), (western(bytes), false)),
    };
    let mut note = format!("not UTF-8, so read as {name}");
    if let Some(Guess::Western(Doubt::Rival(rival))) = guess {
        note += &format!(", though it may be {}", rival.name());
    }
    if guess != Some(Guess::Western(Doubt::None)) {
        note += "; if that is wrong, name the encoding ";
        note += match provenance {
            Provenance::Source => "in a comment on the first line: \"encoding: NAME\"",
            Provenance::File => "with `aFile withEncoding: 'NAME'`",
            Provenance::Bytes => "with `bytes decodedAs: 'NAME'`",
            Provenance::Output => "with `aStream encoding: 'NAME'` or `outputBytes decodedAs: 'NAME'`",
        };
    }
    if is_damaged {
        note += "; some bytes were replaced";
    }
    (text, note)
}

impl fmt::Display for Malformed {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "line {} is not {}", self.line, self.encoding.name())
    }
}

impl std::error::Error for Malformed {}
