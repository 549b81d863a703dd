Package: Formats.

Class: CsvWriter super: Stream fields: #(stream separator guarded columns)
  comment: 'I write rows on a stream as CSV. A row is a List, or a Dictionary: the keys
of the first become the header.

A spreadsheet would run a text that starts with =, +, - or @ as a formula,
so I put an apostrophe before it unless I am sent allowFormulas. A plain
number, such as -5.00, is written as it is, even when it is a text.'.

Category: 'instance creation'.

{CsvWriter class>>on: aStream.
  self new setStream: aStream}

Category: 'options'.

{CsvWriter>>separator: aCharacter.
  separator := aCharacter.
  self}

{CsvWriter>>allowFormulas.
  guarded := false.
  self}

{CsvWriter>>columns: names.
  "Write the header now, and take these keys from each Dictionary."
  columns := names.
  self nextPut: names.
  self}

Category: 'writing'.

{CsvWriter>>nextPut: aRow; fields.
  If: aRow isString isTrue: [Return: InvalidArgument signal: 'A CSV row is a list of fields, not a string'].
  fields := (If: aRow isDictionary isTrue: [self fieldsOf: aRow] isFalse: [aRow])
    collect: [:each. self textOf: each]
    as: List.
  stream nextPutAll: (self lineOf: fields separator: separator).
  aRow}

{CsvWriter>>flush.
  stream flush.
  self}

{CsvWriter>>close.
  stream close.
  self}

Category: 'private'.

{CsvWriter>>setStream: aStream.
  stream := aStream.
  separator := $,.
  guarded := true.
  self}

{CsvWriter>>fieldsOf: aDictionary.
  If: columns isNil: [self columns: aDictionary keys].
  aDictionary keysDo: [:each.
    If: (columns includes: each)
      isFalse: [FormatError signal: 'The CSV header has no column ' , each briefString]].
  columns collect: [:each. aDictionary at: each ifAbsent: [nil]]}

{CsvWriter>>lineOf: texts separator: aCharacter.
  "With quotes wherever a reader would otherwise take a text apart, or pass over the row."
  Primitive: 30 modifier: 4 ifFail: [InvalidArgument signal: 'A separator, and what csvValue answers, must be text']}

{CsvWriter>>textOf: anObject; text.
  If: anObject isNil: [Return: ''].
  text := anObject csvValue.
  If: (EachOneOf: guarded and: [anObject isNumber not] and: [self looksLikeFormula: text]) isTrue: ['''' , text] isFalse: [text]}

{CsvWriter>>looksLikeFormula: aString; each.
  "Some spreadsheets trim white space first."
  From: 1 to: aString size do: [:index.
    each := aString at: index.
    If: (AnyOneOf: each == $= or: [each == $+] or: [each == $-] or: [each == $@]) isTrue: [Return: (self isPlainNumber: aString) not].
    If: each isSeparator isFalse: [Return: false]].
  false}

{CsvWriter>>isPlainNumber: aString.
  "With either decimal mark, and perhaps its thousands grouped."
  aString matchesRegex: '(?x) \ * [+-]
    ( ( [0-9]+ | [0-9]{1,3} ([.,''\ \xA0\x{202F}] [0-9]{2,3})* [.,''\ \xA0\x{202F}] [0-9]{3} ) ([.,] [0-9]*)?
      | [.,] [0-9]+ )
    ([eE] [+-]? [0-9]+ | %)? \ *'}
