Package: Formats.

Class: CsvScanner super: Object
  comment: 'I split one row of CSV into its fields, and decide nothing else. Lines come to
me with their ends, which are data inside quotes.'.

Category: 'private: scanning'.

{CsvScanner class>>fieldsOf: aLine separator: aCharacter more: lineBlock ifFail: failBlock; fields more.
  "lineBlock answers the next line or nil. failBlock is given the reason, and must not return."
  fields := self split: aLine at: aCharacter inQuotes: false.
  While: [EachOneOf: fields notNil and: [(fields at: fields size) == true]] isTrue: [
    fields removeLast.
    more := self split: (lineBlock value ifNil: [failBlock value: 'a quote is never closed']) at: aCharacter inQuotes: true.
    If: more isNil: [fields := nil] isNotNil: [
      fields last append: more removeFirst.
      fields append: more]].
  If: fields isNil: [failBlock value: 'there is text after a closing quote'] isNotNil: [fields]}

{CsvScanner class>>withoutEnd: aLine; size.
  size := aLine size.
  While: [EachOneOf: size > 0 and: [(aLine at: size) isLineEnd]] isTrue: [size := size - 1].
  aLine first: size}

{CsvScanner class>>split: aLine at: aCharacter inQuotes: aBoolean.
  "If the line ends inside quotes, true follows its last field. Nil if there is text after a closing quote."
  Primitive: 30 modifier: 3 ifFail: [
    If: aCharacter isCharacter | aCharacter isString
      isFalse: [InvalidArgument signal: 'A separator is a character, not ' , aCharacter briefString]]}
