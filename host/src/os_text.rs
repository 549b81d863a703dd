//! The system's names, which are any bytes, as text and back with nothing lost.
//!
//! A byte that is not UTF-8 becomes one of the last private-use characters, U+10FF80 to U+10FFFF.
//! A name that really has such a character is spelled byte by byte too, so no two names look alike.

use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::{OsStrExt, OsStringExt};

const STAND_INS: u32 = 0x10_ff00;

pub(crate) fn from_os(name: &OsStr) -> String {
    let stand_in = |&byte: &u8| char::from_u32(STAND_INS + u32::from(byte));
    let mut text = String::with_capacity(name.len());
    for piece in name.as_bytes().utf8_chunks() {
        for character in piece.valid().chars() {
            match byte_for(character) {
                Some(_) => text.extend(character.to_string().as_bytes().iter().filter_map(stand_in)),
                None => text.push(character),
            }
        }
        text.extend(piece.invalid().iter().filter_map(stand_in));
    }
    text
}

pub(crate) fn to_os(text: &str) -> OsString {
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        match byte_for(character) {
            Some(byte) => bytes.push(byte),
            None => bytes.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
    OsString::from_vec(bytes)
}

fn byte_for(character: char) -> Option<u8> {
    u8::try_from(u32::from(character).checked_sub(STAND_INS)?).ok().filter(|byte| !byte.is_ascii())
}
