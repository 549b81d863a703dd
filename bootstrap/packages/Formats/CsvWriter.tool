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
  If: (EachOneOf: fields notEmpty and: [self wouldBeSkipped: fields])
    isTrue: [fields at: 1 put: (fields first surroundedBy: '"')].
  stream nextPutAll: (separator join: fields); lf.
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

{CsvWriter>>wouldBeSkipped: fields.
  "Without quotes, a reader passes over a blank row, a row that names a separator, and a byte-order mark."
  AnyOneOf: (fields allSatisfy: [:each. each isBlank])
    or: [EachOneOf: fields size <= 2 and: [(CsvLayout separatorNamedBy: (separator join: fields)) notNil]]
    or: [EachOneOf: fields first notEmpty and: [fields first first codePoint = 16rFEFF]]}

{CsvWriter>>textOf: anObject; text.
  If: anObject isNil: [Return: ''].
  If: anObject isNumber isTrue: [Return: self quoted: anObject csvValue].
  text := anObject csvValue.
  self quoted: (If: guarded & (self looksLikeFormula: text) isTrue: ['''' , text] isFalse: [text])}

{CsvWriter>>looksLikeFormula: aString.
  "Some spreadsheets trim white space first."
  EachOneOf: ('=+-@' includes: (aString detect: [:each. each isSeparator not] ifNone: [Return: false]))
    and: [(self isPlainNumber: aString) not]}

{CsvWriter>>isPlainNumber: aString.
  "With either decimal mark, and perhaps its thousands grouped."
  aString matchesRegex: '(?x) \ * [+-]
    ( ( [0-9]+ | [0-9]{1,3} ([.,''\ \xA0\x{202F}] [0-9]{2,3})* [.,''\ \xA0\x{202F}] [0-9]{3} ) ([.,] [0-9]*)?
      | [.,] [0-9]+ )
    ([eE] [+-]? [0-9]+ | %)? \ *'}

{CsvWriter>>quoted: aString.
  If: (aString anySatisfy: [:each. AnyOneOf: each == separator or: [each isControl] or: ['",;' includes: each]])
    isTrue: [(aString copyReplaceAll: '"' with: '""') surroundedBy: '"']
    isFalse: [aString]}
