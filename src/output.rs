//! What a command itself writes to standard output.

use std::fmt::Write as _;
use std::io::{self, Write};

use serde::Serialize;
use tool_vm::Patient;

use crate::failure::Failure;

pub fn say(line: &str) -> Result<(), Failure> {
    Ok(writeln!(Patient(io::stdout()), "{}", tool_lang::printable(line))?)
}

/// One line of JSON. What could command a terminal is escaped, which a reader of JSON undoes.
pub fn say_json(value: &impl Serialize) -> Result<(), Failure> {
    let json =
        serde_json::to_string(value).map_err(|error| Failure::new(Failure::ERROR, error.to_string()))?;
    let mut line = String::new();
    for character in json.split_inclusive(|_| true) {
        if tool_lang::printable(character) == character {
            line += character;
        } else {
            character.encode_utf16().for_each(|unit| _ = write!(line, "\\u{unit:04x}"));
        }
    }
    say(&line)
}
