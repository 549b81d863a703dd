//! Cuts the bytes from a terminal into events.
//!
//! Where a sequence ends is decided by its form alone, before what it means. So one that is unknown
//! is dropped whole, and no part of it is typed. Esc starts every sequence and is a key too, and only a
//! pause tells which.

use std::time::Duration;

use tool_vm::terminal::Event;

use crate::keys::{self, Key};

const ESC: u8 = 0x1B;
const BELL: u8 = 0x07;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

/// How long to wait for more: after Esc alone, within a sequence, and within a paste.
const AFTER_ESC: Duration = Duration::from_millis(50);
const WITHIN_SEQUENCE: Duration = Duration::from_millis(500);
const WITHIN_PASTE: Duration = Duration::from_secs(10);

#[derive(Default)]
pub struct Decoder {
    /// The start of something whose end has not come.
    pending: Vec<u8>,
    paste: Option<Vec<u8>>,
}

enum Piece {
    Key(Key),
    Other(Event),
    PasteStart,
    Unknown,
}

/// A piece and its length, or `None` if it has not ended.
type Cut = Option<(Piece, usize)>;

impl Decoder {
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        self.pending.extend(bytes);
        self.decode(false)
    }

    /// How long a silence should end what is unfinished, if anything is.
    pub fn patience(&self) -> Option<Duration> {
        match self.pending[..] {
            _ if self.paste.is_some() => Some(WITHIN_PASTE),
            [] => None,
            [ESC] | [ESC, ESC] => Some(AFTER_ESC),
            _ => Some(WITHIN_SEQUENCE),
        }
    }

    pub fn give_up_waiting(&mut self) -> Vec<Event> {
        self.decode(true)
    }

    fn decode(&mut self, is_all: bool) -> Vec<Event> {
        let (mut events, mut rest) = (Vec::new(), &self.pending[..]);
        loop {
            if let Some(paste) = &mut self.paste {
                let end = rest.windows(PASTE_END.len()).position(|it| it == PASTE_END);
                // The last few bytes may be the start of the end.
                let held_back = if is_all { 0 } else { PASTE_END.len() - 1 };
                let length = end.unwrap_or(rest.len().saturating_sub(held_back));
                paste.extend(&rest[..length]);
                rest = &rest[end.map_or(length, |end| end + PASTE_END.len())..];
                if end.is_none() && !is_all {
                    break;
                }
                events.push(Event::Paste(String::from_utf8_lossy(paste).into_owned()));
                self.paste = None;
            }
            let Some((piece, length)) = cut(rest, is_all) else { break };
            rest = &rest[length..];
            match piece {
                Piece::Key(key) => events.push(key.event()),
                Piece::Other(event) => events.push(event),
                Piece::PasteStart => self.paste = Some(Vec::new()),
                Piece::Unknown => {}
            }
        }
        self.pending.drain(..self.pending.len() - rest.len());
        events
    }
}

/// `is_all` says that no more is coming.
fn cut(bytes: &[u8], is_all: bool) -> Cut {
    let esc = || Some((Piece::Key(Key::typing('\x1b')), 1));
    let with_alt = |(piece, length)| match piece {
        Piece::Key(key) => Some((Piece::Key(key.with_alt()), length + 1)),
        _ => esc(),
    };
    let alt_and_character = || character(&bytes[1..], is_all).and_then(with_alt);
    match bytes {
        [] => None,
        [ESC] | [ESC, ESC] if !is_all => None,
        // Many terminals send Alt as an Esc before whatever the key sends.
        [ESC, ESC, b'[' | b'O', ..] => cut(&bytes[1..], is_all).and_then(with_alt),
        [ESC] | [ESC, ESC, ..] => esc(),
        [ESC, b'[' | b'O'] if is_all => alt_and_character(),
        [ESC, b'[' | b'O', ..] => control_sequence(bytes).or(is_all.then_some((Piece::Unknown, bytes.len()))),
        // A terminal's reply to another program's question is a string with a terminator.
        [ESC, b']' | b'P' | b'_' | b'^' | b'X', text @ ..] => {
            let length = text.iter().position(u8::is_ascii_control).unwrap_or(text.len());
            match text[length..] {
                [BELL, ..] => Some((Piece::Unknown, length + 3)),
                [ESC, b'\\', ..] => Some((Piece::Unknown, length + 4)),
                [] | [ESC] if !is_all => None,
                _ => alt_and_character(),
            }
        }
        [ESC, ..] => alt_and_character(),
        _ => character(bytes, is_all),
    }
}

fn character(bytes: &[u8], is_all: bool) -> Cut {
    let start = &bytes[..bytes.len().min(char::MAX.len_utf8())];
    match start.utf8_chunks().next()?.valid().chars().next() {
        Some(first) => Some((Piece::Key(Key::typing(first)), first.len_utf8())),
        None => {
            let length = str::from_utf8(start).err()?.error_len().or(is_all.then_some(start.len()))?;
            Some((Piece::Unknown, length))
        }
    }
}

/// Esc, `[` or `O`, parameters, and a final byte.
fn control_sequence(bytes: &[u8]) -> Cut {
    let known = |piece: Option<Piece>, length| Some((piece.unwrap_or(Piece::Unknown), length));
    match bytes[1..] {
        _ if bytes.starts_with(PASTE_START) => return Some((Piece::PasteStart, PASTE_START.len())),
        // The Linux console's first function keys, and the oldest mouse report, run past their final byte.
        [b'[', b'[', ..] => return known(keys::of_linux_console(*bytes.get(3)?).map(Piece::Key), 4),
        [b'[', b'M', ..] => {
            let [button, x, y] = bytes[3..].first_chunk()?.map(|byte| u32::from(byte.saturating_sub(32)));
            return known(keys::mouse(button, x, y, false).map(Piece::Other), 6);
        }
        _ => {}
    }
    let body = &bytes[2..];
    // Rxvt ends a key that has Shift with a `$`, which elsewhere is not final.
    let is_final = |at: usize| {
        !(b' '..=b'?').contains(&body[at]) || body[at] == b'$' && body[..at].iter().all(u8::is_ascii_digit)
    };
    let end = (0..body.len()).find(|&at| is_final(at))?;
    let (parameters, last) = (str::from_utf8(&body[..end]).unwrap_or_default(), body[end]);
    if !last.is_ascii_graphic() {
        return Some((Piece::Unknown, 2 + end));
    }
    let piece = match (bytes[1], parameters.strip_prefix('<'), last) {
        (b'[', Some(report), b'M' | b'm') => match numbers(report).as_deref() {
            Some(&[button, x, y]) => keys::mouse(button, x, y, last == b'm').map(Piece::Other),
            _ => None,
        },
        (b'[', ..) => numbers(parameters).and_then(|it| keys::after_bracket(&it, last)).map(Piece::Key),
        _ => numbers(parameters).and_then(|it| keys::after_letter_o(&it, last)).map(Piece::Key),
    };
    known(piece, 3 + end)
}

/// One that is left out is 1, and what follows a colon is detail.
fn numbers(parameters: &str) -> Option<Vec<u32>> {
    let number = |text: &str| match text.split(':').next()? {
        "" => Some(1),
        digits => digits.parse().ok(),
    };
    parameters.split(';').map(number).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each is a terminal's bytes, and the events that they are, with text in quotes.
    const SAMPLES: &[(&[u8], &str)] = &[
        ("aZé漢🙂".as_bytes(), "'a' 'Z' 'é' '漢' '🙂'"),
        (b"\r\n\t\x7f\x08\x00\x13\x1f", "Enter Enter Tab Backspace Backspace Ctrl-Space Ctrl-S Ctrl-7"),
        (b"\x1b", "Esc"),
        (b"\x1b\x1b", "Esc Esc"),
        (b"\x1bb\x1b\x7f\x1b\x01\x1b\xc3\xa9\x1b\r", "Alt-B Alt-Backspace Ctrl-Alt-A Alt-É Alt-Enter"),
        (b"\x1b[", "Alt-["),
        (b"\x1bP", "Alt-P"),
        (b"\x1b[D\x1bOA\x1b[H\x1b[4~\x1b[Z", "Left Up Home End Shift-Tab"),
        (b"\x1b[1;3D\x1b\x1b[D\x1b\x1bOD\x1b[1;9D\x1bO3D", "Alt-Left Alt-Left Alt-Left Alt-Left Alt-Left"),
        (b"\x1b\x1b[3~\x1b\x1b[1;5C\x1b[1;6H", "Alt-Delete Ctrl-Alt-Right Ctrl-Shift-Home"),
        (b"\x1b\x1b\x1b[D", "Esc Alt-Left"),
        (
            b"\x1b[a\x1bOd\x1b[3^\x1b[7$x\x1b[8@",
            "Shift-Up Ctrl-Left Ctrl-Delete Shift-Home 'x' Ctrl-Shift-End",
        ),
        (b"\x1bOP\x1b[[B\x1b[15~\x1b[24;2~\x1bO2Q\x1bO1;5S", "F1 F2 F5 Shift-F12 Shift-F2 Ctrl-F4"),
        (b"\x1bOM\x1bOq\x1bOk", "Enter '1' '+'"),
        (b"\x1b[27;5;13~\x1b[115;5u\x1b[97;2u\x1b[57399u", "Ctrl-Enter Ctrl-S 'A'"),
        (b"\x1b[<0;3;4M\x1b[<32;4;4M\x1b[<0;4;4m\x1b[<4;1;1M", "press@2,3 drag@3,3 release@3,3 extend@0,0"),
        (b"\x1b[<2;0;0M\x1b[<64;1;1M\x1b[<66;1;1M\x1b[<128;1;1M\x1b[<0;99999;1M", "menu@0,0 scrollUp@0,0"),
        (b"\x1b[M !\xff\x1b[M#!!", "press@0,222 release@0,0"),
        (b"\x1b\x1b[<65;1;1M", "Esc scrollDown@0,0"),
        (b"\x1b[200~a\x1b[D\r\x03\x1b[201~b", r#""a\u{1b}[D\r\u{3}" 'b'"#),
        (b"\x1b[200~no end", r#""no end""#),
        (b"\x1b[I\x1b[E\x1b[>0;276;0c\x1b[?2026;2$y\x1b[12;40R\x1b[99999999999~\x1b[201~x", "'x'"),
        (b"\x1b]11;rgb:00/00/00\x07\x1bP>|term 1.0\x1b\\x", "'x'"),
        (b"\x1b[1;\x03\x1b[1\x1b[A\x1b[1;", "Ctrl-C Up"),
        (b"\xe9a\xff\xf0\x9fb\xc3", "'a' 'b'"),
    ];

    fn decoded<'a>(reads: impl IntoIterator<Item = &'a [u8]>) -> String {
        let mut decoder = Decoder::default();
        let mut events: Vec<_> = reads.into_iter().flat_map(|bytes| decoder.feed(bytes)).collect();
        events.extend(decoder.give_up_waiting());
        assert_eq!(decoder.patience(), None);
        let word = |event| match event {
            Event::Key(name) => name,
            Event::Text(character) => format!("'{character}'"),
            Event::Paste(text) => format!("{text:?}"),
            Event::Mouse(action, place) => format!("{action}@{},{}", place.x, place.y),
            Event::Resize => unreachable!(),
        };
        events.into_iter().map(word).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn bytes_mean_the_same_however_they_arrive() {
        for &(bytes, events) in SAMPLES {
            for size in 1..=bytes.len() {
                assert_eq!(decoded(bytes.chunks(size)), events, "{} by {size}", bytes.escape_ascii());
            }
        }
    }

    #[test]
    fn any_bytes_are_decoded_alike_whole_and_one_by_one() {
        let (mut random, alphabet) =
            (fastrand::Rng::with_seed(1), b"\x1b\x1b\x1b[[O]\\<;:$0122~MDu\x07\xc3\xa9");
        for _ in 0..20_000 {
            let bytes: Vec<u8> = (0..12).map(|_| alphabet[random.usize(..alphabet.len())]).collect();
            assert_eq!(decoded(bytes.chunks(1)), decoded([&bytes[..]]), "{}", bytes.escape_ascii());
        }
    }
}
