//! Guesses the encoding of text that is not UTF-8.
//!
//! A detector that is shown a few accents often takes them for another alphabet. So Windows-1252
//! stands unless it spells words that no Western text has, and only then is the detector believed.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::WINDOWS_1252;

use super::Encoding;

const ENOUGH_BYTES: usize = 16 * 1024;
/// These stand only beside a word.
const SIGNS: &str = "„‚‹›¿¡€£¥¢©®™¹²³¼½¾§¶±÷‰†‡µºª";
/// These stand between letters too.
const JOINERS: &str = "‘’´“”«»–—…·•×°\u{ad}";
/// The accented letters of German, the Nordic languages, French, Spanish and Portuguese.
const ALPHABETS: [&str; 5] = ["äöüß", "åäöæø", "àâçéèêëîïôùûüœ", "áéíóúüñ", "áàâãçéêíóôõú"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Guess {
    /// Windows-1252, perhaps mixed with UTF-8.
    Western(Doubt),
    Other(Encoding),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Doubt {
    None,
    OddWords,
    /// The words could be Western, but the detector prefers this.
    Rival(Encoding),
}

/// The words that are not ASCII, from the first that is not UTF-8, each with a space after it.
#[derive(Default)]
pub(super) struct Evidence(Vec<u8>);

impl Evidence {
    pub fn size(&self) -> usize {
        self.0.len()
    }

    pub fn is_enough(&self) -> bool {
        self.size() >= ENOUGH_BYTES
    }

    pub fn add(&mut self, bytes: &[u8]) {
        // No encoding has a byte below `0` inside a character.
        for word in bytes.split(|&byte| byte < b'0').filter(|word| !word.is_ascii()) {
            if self.is_enough() {
                return;
            }
            if !self.0.is_empty() || str::from_utf8(word).is_err() {
                let start = word.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(32);
                self.0.extend(word[start..].iter().chain(b" ").take(ENOUGH_BYTES));
            }
        }
    }

    pub fn guess(&self) -> Guess {
        let (mut sound, mut stray) = (0, 0);
        for piece in self.0.utf8_chunks() {
            sound += piece.valid().chars().filter(|c| !c.is_ascii()).count();
            stray += piece.invalid().len();
        }
        let damaged = self.0.split(|&byte| byte == b' ').filter(|word| str::from_utf8(word).is_err());
        let texts: Vec<String> = damaged.map(western).collect();
        let words = texts.iter().flat_map(|text| text.split(parts_words)).filter(|word| !word.is_ascii());
        let is_foreign = words.clone().filter(|word| is_odd(word) && !is_specimen(word)).count() * 4
            > words.clone().count();
        let doubt = if is_foreign { Doubt::OddWords } else { Doubt::None };
        if sound > stray * 2 {
            return Guess::Western(doubt);
        }
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(b" ", false);
        detector.feed(&self.0, false);
        let found = Encoding::standard(detector.guess(None, Utf8Detection::Deny));
        if found.decode(&self.0).0 == WINDOWS_1252.decode_without_bom_handling(&self.0).0 {
            Guess::Western(doubt)
        } else if is_foreign {
            Guess::Other(found)
        } else {
            // A sign that stands alone, such as €, tells the detector nothing.
            let has_words = words.into_iter().any(|word| word.chars().nth(1).is_some());
            Guess::Western(if has_words { Doubt::Rival(found) } else { Doubt::None })
        }
    }
}

/// Keeps what is valid UTF-8, so that one stray byte does not garble every accent. Real
/// Windows-1252 text almost never spells a UTF-8 sequence by chance.
pub(super) fn western(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for piece in bytes.utf8_chunks() {
        text.push_str(piece.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(piece.invalid()).0);
    }
    text
}

fn parts_words(c: char) -> bool {
    c.is_whitespace() || c.is_ascii() && !c.is_ascii_alphabetic()
}

/// Whether no Western language would have this word, whose digits and ASCII signs are gone.
fn is_odd(word: &str) -> bool {
    let is_accented = |c: char| !c.is_ascii() && c.is_alphabetic() && !"ƒˆµºª".contains(c);
    let is_odd_part = |part: &str| {
        let letters: Vec<char> = part.trim_matches(|c| SIGNS.contains(c)).chars().collect();
        let longest = letters.split(|&c| !is_accented(c)).map(<[char]>::len).max().unwrap_or(0);
        // Icelandic has words of two such letters, and one of them is a thorn or an eth.
        let allowed = if part.contains(['þ', 'Þ', 'ð']) && letters.len() > longest { 3 } else { 2 };
        longest > allowed
            || letters.len() > 1 && letters.iter().any(|&c| !c.is_ascii() && !is_accented(c))
            || letters.len() == 2 && longest == 2 && !part.starts_with(['þ', 'Þ'])
    };
    let is_jumble = |run: &str| {
        let mut kinds: Vec<char> = run.chars().collect();
        kinds.dedup();
        kinds.len() >= 4
    };
    word.contains(char::is_control)
        || word.split(|c: char| c.is_ascii()).any(is_jumble)
        || word.split(|c| JOINERS.contains(c)).any(is_odd_part)
}

/// Whether this is a row of special characters, as people type to see if they survive: `äöü`.
fn is_specimen(word: &str) -> bool {
    let special = || word.chars().filter(|&c| !c.is_ascii() && !SIGNS.contains(c) && !JOINERS.contains(c));
    let is_from = |alphabet: &&str| special().flat_map(char::to_lowercase).all(|c| alphabet.contains(c));
    let bytes = WINDOWS_1252.encode(word).0;
    let is_in_order = bytes.len() > 4 && bytes.is_sorted_by(|a, b| a < b);
    is_in_order || ALPHABETS.iter().any(is_from) && !word.contains(|c: char| c.is_ascii())
}
