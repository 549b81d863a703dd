Package: Formats.

Class: CsvScanner super: Object fields: #(separator line lineEnd)
  comment: 'I split one row of CSV into its fields, and decide nothing else. Lines come to
me with their ends, which are data inside quotes.'.

Category: 'private: scanning'.

{CsvScanner class>>fieldsOf: aLine separator: aCharacter more: lineBlock ifFail: failBlock.
  "lineBlock answers the next line or nil. failBlock is given the reason, and must not return."
  If: (aLine includes: $") isFalse: [Return: (self withoutEnd: aLine) splitOn: aCharacter].
  (self new setSeparator: aCharacter) fieldsOf: aLine more: lineBlock ifFail: failBlock}

{CsvScanner class>>withoutEnd: aLine; size.
  size := aLine size.
  While: [EachOneOf: size > 0 and: [(aLine at: size) isLineEnd]] isTrue: [size := size - 1].
  aLine first: size}

{CsvScanner>>setSeparator: aCharacter.
  separator := aCharacter.
  self}

{CsvScanner>>fieldsOf: aLine more: lineBlock ifFail: failBlock; fields start.
  fields := List new.
  self startLine: aLine.
  While: [line atEnd] isFalse: [
    start := line position.
    line nextWhile: [:each. each == Character space & (each ~~ separator)].
    If: (line peekFor: $") isFalse: [fields add: (line position: start; upTo: separator)] isTrue: [
      fields add: (self quotedTextWith: lineBlock ifFail: failBlock).
      If: (line upTo: separator) isBlank isFalse: [failBlock value: 'there is text after a closing quote']]].
  fields}

{CsvScanner>>startLine: aLine; text.
  "A separator takes the place of the line end, so that every field has one after it."
  text := CsvScanner withoutEnd: aLine.
  lineEnd := aLine allButFirst: text size.
  line := (text copyWith: separator) readStream}

{CsvScanner>>quotedTextWith: lineBlock ifFail: failBlock; result.
  "If the text runs into the separator that I have added, it goes on in the next line."
  result := String new.
  While: [result append: (line upTo: $"). AnyOneOf: line atEnd or: [line peek == $"]] isTrue: [
    If: line atEnd isFalse: [result add: line next] isTrue: [
      result removeLast.
      result append: lineEnd.
      self startLine: (lineBlock value ifNil: [failBlock value: 'a quote is never closed'])]].
  result}
