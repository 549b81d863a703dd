//! What terminals' codes stand for, with each key under the name that menus show.

use tool_vm::terminal::{Event, Place};

/// As in a sequence's parameter, which is one more than their sum.
const SHIFT: u32 = 1;
const ALT: u32 = 2;
const CTRL: u32 = 4;
/// Some terminals report Alt as this.
const META: u32 = 8;

/// The numbers of F1, F2 and so on, before a `~`.
const FUNCTION_KEYS: [u32; 20] =
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];

pub struct Key {
    cap: Cap,
    held: u32,
}

enum Cap {
    Character(char),
    Named(&'static str),
    Function(usize),
}

impl Key {
    /// The key that sends this character.
    pub fn typing(character: char) -> Key {
        let control = |letter: u8| Key { cap: Cap::Character(letter.into()), held: CTRL };
        match character {
            // Terminals differ in which they send.
            '\r' | '\n' => Key::named("Enter"),
            '\x7f' | '\x08' => Key::named("Backspace"),
            '\t' => Key::named("Tab"),
            '\x1b' => Key::named("Esc"),
            '\0' => control(b' '),
            '\x01'..='\x1a' => control(character as u8 - 1 + b'a'),
            '\x1c'..='\x1f' => control(character as u8 - 0x1c + b'4'),
            _ => Key { cap: Cap::Character(character), held: 0 },
        }
    }

    pub fn with_alt(self) -> Key {
        self.with(ALT)
    }

    pub fn event(self) -> Event {
        let (name, held) = match self.cap {
            Cap::Character(character) if self.held == 0 => return Event::Text(character),
            Cap::Character(character) if self.held == SHIFT => {
                return Event::Text(character.to_uppercase().next().unwrap_or(character));
            }
            Cap::Character(' ') => ("Space".into(), self.held & !SHIFT),
            Cap::Character(character) => (character.to_uppercase().collect(), self.held & !SHIFT),
            Cap::Named(name) => (name.into(), self.held),
            Cap::Function(number) => (format!("F{number}"), self.held),
        };
        let prefixes = [(CTRL, "Ctrl-"), (ALT, "Alt-"), (SHIFT, "Shift-")];
        let prefixes = prefixes.into_iter().filter(|&(modifier, _)| held & modifier != 0);
        Event::Key(prefixes.map(|(_, prefix)| prefix).chain([name.as_str()]).collect())
    }

    fn named(name: &'static str) -> Key {
        Key { cap: Cap::Named(name), held: 0 }
    }

    fn function(number: usize) -> Key {
        Key { cap: Cap::Function(number), held: 0 }
    }

    fn with(self, modifiers: u32) -> Key {
        Key { held: self.held | modifiers, ..self }
    }

    fn with_parameter(self, parameter: Option<&u32>) -> Key {
        let held = parameter.map_or(0, |it| it.saturating_sub(1));
        self.with(held & (SHIFT | ALT | CTRL) | if held & META == 0 { 0 } else { ALT })
    }
}

/// The key of `Esc [`, these numbers and a final byte.
pub fn after_bracket(numbers: &[u32], last: u8) -> Option<Key> {
    let key = match (numbers, last) {
        (&[27, _, code], b'~') | (&[code, ..], b'u') => {
            // Keys that type nothing are given private characters.
            Key::typing(char::from_u32(code).filter(|it| !('\u{E000}'..='\u{F8FF}').contains(it))?)
        }
        (&[number, ..], b'~') => numbered(number)?,
        // These four are rxvt's.
        (&[number], b'$') => numbered(number)?.with(SHIFT),
        (&[number], b'^') => numbered(number)?.with(CTRL),
        (&[number], b'@') => numbered(number)?.with(CTRL | SHIFT),
        ([1], b'a'..=b'd') => lettered(last.to_ascii_uppercase())?.with(SHIFT),
        ([1, ..], b'Z') => Key::named("Tab").with(SHIFT),
        // This may be a report of the cursor's position, and not F3.
        (_, b'R') => return None,
        ([1, ..], _) => lettered(last)?,
        _ => return None,
    };
    Some(key.with_parameter(numbers.get(1)))
}

/// The key of `Esc O`, these numbers and a final byte.
pub fn after_letter_o(numbers: &[u32], last: u8) -> Option<Key> {
    let key = match last {
        b'a'..=b'd' => lettered(last.to_ascii_uppercase())?.with(CTRL),
        // The keypad, where another program has left it in its application mode.
        b'M' | b'j'..=b'y' => Key::typing((last - 0x40).into()),
        _ => lettered(last)?,
    };
    Some(key.with_parameter(numbers.last()))
}

pub fn of_linux_console(letter: u8) -> Option<Key> {
    (b'A'..=b'E').contains(&letter).then(|| Key::function(usize::from(letter - b'A') + 1))
}

/// The column and the row count from 1.
pub fn mouse(code: u32, x: u32, y: u32, is_release: bool) -> Option<Event> {
    const WITH_SHIFT: u32 = 4;
    const WITH_ANY_KEY: u32 = 4 | 8 | 16;
    let action = match (code & !WITH_ANY_KEY, is_release) {
        (0, true) | (3, false) => "release",
        (0, false) if code & WITH_SHIFT != 0 => "extend",
        (0, false) => "press",
        (2, false) => "menu",
        (32, false) => "drag",
        (64, false) => "scrollUp",
        (65, false) => "scrollDown",
        _ => return None,
    };
    let [x, y] = [x, y].map(|it| u16::try_from(it.saturating_sub(1)).ok());
    Some(Event::Mouse(action, Place { x: x?, y: y? }))
}

fn lettered(letter: u8) -> Option<Key> {
    Some(Key::named(match letter {
        b'A' => "Up",
        b'B' => "Down",
        b'C' => "Right",
        b'D' => "Left",
        b'F' => "End",
        b'H' => "Home",
        b'P'..=b'S' => return Some(Key::function(usize::from(letter - b'P') + 1)),
        _ => return None,
    }))
}

fn numbered(number: u32) -> Option<Key> {
    Some(Key::named(match number {
        1 | 7 => "Home",
        2 => "Insert",
        3 => "Delete",
        4 | 8 => "End",
        5 => "PageUp",
        6 => "PageDown",
        _ => return FUNCTION_KEYS.iter().position(|&it| it == number).map(|index| Key::function(index + 1)),
    }))
}
