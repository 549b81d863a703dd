//! Encodings, rendering, colouring, and the form that a browser compiles.

use crate::world::{Image, source};
use tool_lang::Language::{Smalltalk, Tool};
use tool_lang::*;

const START: Origin = Origin { source: 0, line: 1, column: 1 };

fn first_diagnostic(name: &str, text: &str, colour: bool) -> String {
    let sources = [source(name, text)];
    Image::base().compile(&sources, &Options::default()).diagnostics[0].render(&sources, colour)
}

#[test]
fn every_encoding_and_line_end_gives_the_same_text() {
    let wanted = "'café €5' size.\n\"two\nlines\"\n";
    for end in ["\n", "\r\n", "\r"] {
        let text = wanted.replace('\n', end);
        for text in [text.clone(), format!("\u{feff}{text}")] {
            let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
            for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                assert_eq!(decode(&bytes), Decoded { text: wanted.into(), note: None });
            }
        }
    }
}

#[test]
fn a_guess_or_damage_gets_a_note() {
    for (bytes, text, note) in [
        (&b"caf\xe9 \x805\x9f\r"[..], "café €5Ÿ\n", "Windows-1252"),
        (b"caf\xc3\xa9 \xe9 \xe2\x82\xac", "café é €", "Windows-1252"),
        (b"\xef\xbb\xbfa\xff", "a\u{fffd}", "damaged UTF-8"),
        (b"\xff\xfea\0b", "a\u{fffd}", "damaged UTF-16"),
    ] {
        let decoded = decode(bytes);
        assert_eq!(decoded.text, text);
        assert!(decoded.note.unwrap().contains(note));
    }
    assert_eq!(decode(b"").text, "");
}

fn encoded(text: &str, encoding: &str) -> Vec<u8> {
    Encoding::named(encoding).unwrap().encode(text).unwrap()
}

#[test]
fn western_text_is_never_taken_for_another_script() {
    let words = "José|Müller|Århus|São João|1º|nº 5|£5|€|5 m²|20°C|it’s|“é”|äöüß|ÆØÅ|éèêç|àáâãäå|£€¥©®|¿Él?|ação|päätös|Þórður|þú|½|µm|a×b|œuvre|———";
    for (first, second) in words.split('|').flat_map(|a| words.split('|').map(move |b| (a, b))) {
        let text = format!("{first},{second}\n");
        assert_eq!(decode(&encoded(&text, "windows-1252")).text, text);
    }
}

#[test]
fn other_scripts_are_detected_and_the_note_says_how_to_name_them() {
    for (text, encoding) in [
        ("Иван Петров, Москва", "Windows-1251"),
        ("Иван Петров живёт в Москве", "KOI8-U"),
        ("Γιώργος από την Αθήνα", "Windows-1253"),
        ("山田さんの表です", "Shift_JIS"),
        ("我们的客户在北京", "GBK"),
        ("김철수는 서울에 삽니다", "EUC-KR"),
        ("Michał mieszka w Białymstoku, zażółć gęślą", "Windows-1250"),
    ] {
        let decoded = decode(&encoded(text, encoding));
        assert_eq!(decoded.text, text);
        assert!(decoded.note.is_some_and(|note| note.contains("\"encoding: NAME\"")));
    }
}

#[test]
fn a_source_that_is_not_unicode_may_name_its_encoding() {
    for heading in
        ["\"encoding: koi8-r\"", "#!/bin/tool\n\"-*- coding: KOI8-R -*-\"", "\"\nEncoding: koi8-r.\n\""]
    {
        let text = format!("{heading}\n'я'");
        for encoding in ["koi8-r", "utf-8", "utf-16le"] {
            assert_eq!(decode(&encoded(&text, encoding)), Decoded { text: text.clone(), note: None });
        }
    }
    assert_eq!(decode(b"f withEncoding: gbk. 'caf\xe9s'").text, "f withEncoding: gbk. 'cafés'");
}

#[test]
fn unmarked_utf16_is_told_from_text_with_nuls() {
    for text in ["a\0bb\0c\0d\0\n", "./a\0./b\0", "bb\0c\0d\0\n", "a long line\n\0\0", "\0\0\0\0", "é\0é\0"]
    {
        assert_eq!(decode(text.as_bytes()).text, text);
    }
    for text in ["имя,город\nИван,Москва\n", "名前,町\n山田,京都\n", "[1]"] {
        for encoding in ["utf-16le", "utf-16be"] {
            assert_eq!(decode(&encoded(text, encoding)).text, text);
        }
    }
}

#[test]
fn no_break_spaces_are_spaces() {
    for name in ["t.tool", "t.st"] {
        let code = |text| match Image::base().compile(&[source(name, text)], &Options::default()).steps.pop()
        {
            Some(Step::Script(script)) => (script.code.bytes, script.code.literals),
            other => panic!("{other:?}"),
        };
        assert_eq!(code("3\u{a0}max:\u{202f}4\u{a0}abs"), code("3 max: 4 abs"));
    }
}

#[test]
fn a_diagnostic_marks_its_place() {
    assert_eq!(
        first_diagnostic("a.tool", "total := 1.\n\t'中é' , totl.", false),
        "a.tool:2:9: error: `totl` is not defined\n  2 |     '中é' , totl.\n    |             ^^^^\n  help: did you mean `total`?"
    );
    assert!(first_diagnostic("a.tool", "x", true).contains("\x1b[1;31merror:\x1b[0m"));
}

#[test]
fn rendering_sends_no_commands_to_the_terminal() {
    let shown = first_diagnostic("a\x1b[2J\n.tool", "'\x07\u{9b}\u{202e}' \x1b", false);
    assert_eq!(
        shown,
        "a␛[2J␊.tool:1:7: error: unexpected character `␛` (U+001B)\n  1 | '␇��' ␛\n    |       ^"
    );
    assert!(
        !render_place("\x1b]0;x\x07", "f", START, "1", Span::default(), false).contains(['\x1b', '\x07'])
    );
}

#[test]
fn right_to_left_text_is_printable_unless_it_could_reorder_its_neighbours() {
    for kept in ["שלום\u{200f}!\tمرحبا\u{61c}\n", "a \u{2067}שלום \u{202a}C++\u{202c}\u{2069} b"]
    {
        assert_eq!(printable(kept), kept);
    }
    for (text, shown) in [
        ("a\u{202e}txt.exe\u{202c}", "a�txt.exe�"),
        ("a\u{2067}b\nc\u{2069}", "a�b\nc�"),
        ("\u{2067}a\u{202c}\u{202b}\u{2066}b\u{2069}", "�a��\u{2066}b\u{2069}"),
        ("\x1b\r\u{9b}\u{2029}", "␛␍��"),
    ] {
        assert_eq!(printable(text), shown);
    }
}

#[test]
fn a_huge_line_or_name_is_clipped() {
    let padding = "1 + ".repeat(50_000);
    let shown = first_diagnostic("a.tool", &format!("{padding}oops + {padding}1"), false);
    let lines: Vec<&str> = shown.lines().collect();
    assert_eq!(lines[0], "a.tool:1:200001: error: `oops` is not defined");
    assert_eq!(lines[1].find("oops"), lines[2].find("^^^^"));
    assert!(shown.len() < 500 && first_diagnostic("a.tool", &"x".repeat(100_000), false).len() < 1000);
}

#[test]
fn a_run_time_place_counts_from_the_method() {
    let sources = [source("a.tool", "1.\n{Queue>>pop.\n  items remove: 1 + 2}")];
    let program = Image::base().compile(&sources, &Options::default());
    let Some(Step::Method { method, .. }) = program.steps.last() else { panic!("{program:?}") };
    let send = method.code.debug.positions.iter().find(|position| position.instruction == 4).unwrap();
    assert_eq!(
        render_place("Error: no", "a.tool", method.origin, &method.source, send.span, false),
        "a.tool:3:9: Error: no\n  3 |   items remove: 1 + 2\n    |         ^^^^^^^^^^^^^"
    );
    assert_eq!(method.origin.advance(&method.source, 3), Origin { source: 0, line: 2, column: 12 });
    let damaged = Span { start: 2, end: u32::MAX };
    assert!(render_place("E", "f", Origin { line: u32::MAX, ..START }, "\né", damaged, false).contains('é'));
}

#[test]
fn tokens_have_kinds_even_when_unfinished() {
    let kinds = |text, language| {
        tokens(text, language).iter().map(|(_, kind)| kind.name()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        kinds("If: self isNil: [a := List , 1.5. #b $c] \"note\" ’ 'open", Tool),
        "construct reserved keyword bracket name assign global binary number punctuation selector character bracket comment error string"
    );
    assert_eq!(kinds("^a_b At: \"open", Smalltalk), "construct name keyword comment");
}

#[test]
fn a_prompt_waits_for_unfinished_input() {
    for text in ["(1", "[:x.", "{Foo>>bar.\n1", "#(1", "'a", "\"a", "1 +", "1 max: \"b\"", "a :=", "a b;"] {
        assert!(is_incomplete(text, Tool), "{text}");
    }
    for text in ["", "1", "'('", "$(", "\"[\"", "(1))", ") (", "#+", "{Foo>>bar. 1}"] {
        assert!(!is_incomplete(text, Tool), "{text}");
    }
    assert!(is_incomplete("| a |", Smalltalk) && is_incomplete("^", Smalltalk));
}

#[test]
fn a_browser_compiles_the_text_after_the_arrows() {
    let owner =
        Owner { class: ClassName { package: "Kernel".into(), name: "Queue".into() }, side: Side::Instance };
    let accept =
        |text, language| compile_method(&source("m", text), &owner, "User", language, &mut Image::base());
    for (text, language) in
        [("\"first\" at: i; t.\n t := items at: i\n", Tool), ("at: i\n ^items at: i", Smalltalk)]
    {
        let (Some(method), _) = accept(text, language) else { panic!("{text}") };
        assert_eq!((method.selector.as_deref(), &*method.source, method.origin), (Some("at:"), text, START));
        assert_eq!(
            (method.owner.as_ref(), &*method.package, method.language),
            (Some(&owner), "User", language)
        );
    }
    for (text, start) in
        [("size. itms", 6), ("size", 4), ("size. 1}", 7), ("== other. true", 0), (":a. a", 0), ("", 0)]
    {
        let (method, diagnostics) = accept(text, Tool);
        assert_eq!((method, diagnostics.len(), diagnostics[0].span.start), (None, 1, start), "{text}");
    }
    assert!(matches!(accept("size. Later", Tool), (Some(_), warnings) if warnings.len() == 1));
}

#[test]
fn selectors_and_spelling() {
    assert_eq!(["size", "+", "->", "at:put:", "", "a_b"].map(selector_arity), [0, 1, 1, 2, 0, 0]);
    let near = |name| nearest(name, ["printLine", "print", "size", "x"].into_iter());
    assert_eq!(
        ["println", "szie", "SIZE", "y", "frobnicate"].map(near),
        [Some("printLine"), Some("size"), Some("size"), None, None].map(|name| name.map(String::from))
    );
}

#[test]
fn a_global_is_own_then_imported_then_base_then_the_only_other() {
    let mut image = Image::base();
    let text = "Package: A. Global: List. Global: Twice. Global: Once. Package: B. Global: Twice. Package: C imports: #(A).";
    let program = image.compile(&[source("t.tool", text)], &Options::default());
    image.install(&program, false);
    let found = |package: &str| Ok(Some(package.to_owned()));
    for (package, name, expected) in [
        ("A", "List", found("A")),
        ("C", "List", found("A")),
        ("C", "Twice", found("A")),
        ("B", "List", found("Kernel")),
        ("B", "Once", found("A")),
        ("User", "Twice", Err(vec!["A".into(), "B".into()])),
        ("User", "Nothing", Ok(None)),
        ("Kernel", "String", found("Text")),
        ("Kernel", "Once", Ok(None)),
    ] {
        assert_eq!(resolve_global(&mut image, package, name), expected, "{name} in {package}");
    }
}
