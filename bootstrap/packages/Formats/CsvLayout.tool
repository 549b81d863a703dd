Package: Formats.

Class: CsvLayout super: Object fields: #(lines)
  comment: 'I judge from the first lines of a CSV text what its separator is, and how many
rows of titles stand above its header. I pass over a row only on good evidence.
Where two readings are likely I keep every row, and say so in a note.'.

Category: 'private: instance creation'.

{CsvLayout class>>of: someLines.
  self new setLines: someLines}

{CsvLayout class>>sampleSize.
  "In lines."
  20}

Category: 'private: single rows'.

{CsvLayout class>>separatorNamedBy: aLine; text.
  "Some spreadsheets name their separator in the first line: sep=;"
  If: aLine size > 7 isTrue: [Return: nil].
  text := CsvScanner withoutEnd: aLine.
  If: (EachOneOf: text size = 5 and: [text asLowercase beginsWith: 'sep=']) isTrue: [text last]}

{CsvLayout class>>isRow: fields on: aLine.
  From: 1 to: fields size do: [:index. If: (fields at: index) isBlank isFalse: [Return: true]].
  aLine includes: $"}

{CsvLayout class>>mayBeTitle: fields.
  AnyOneOf: fields size = 1 or: [fields anySatisfy: [:each. each isBlank]] or: [fields first beginsWith: '#']}

{CsvLayout class>>isTotal: fields; filled.
  filled := fields reject: [:each. each isBlank].
  EachOneOf: filled size > 1
    and: [filled first matchesRegex: '(?i)\s*((grand )?totals?|sum|summe|gesamt):?\s*']
    and: [filled allButFirst allSatisfy: [:each. self isFigure: each]]}

{CsvLayout class>>isFigure: aField.
  "Is it a number, an amount, a date or a time, in any of the ways that people write them?"
  aField matchesRegex: '[\s(+\-−.,\p{Sc}]*\d[\d\s.,:/''+\-TZeE%)\p{Sc}]*'}

{CsvLayout class>>note: aString atLine: lineNumber.
  Tool supervisor report: 'note: CSV line ' , lineNumber printString , ' ' , aString}

Category: 'private: the separator'.

{CsvLayout>>separator; best first.
  "One that the first line lacks must show a table under a title. Otherwise it is data in one column."
  self namedSeparator ifNotNil: [:named. Return: named].
  first := self bareLines at: 1 ifAbsent: [Return: $,].
  best := self bestOf: self candidates in: self bareLines.
  If: (EachOneOf: (first includes: best) and: [self isMostlySplitBy: best]) isTrue: [Return: best].
  (self candidates copyWithout: best) addFirst: best; do: [:each.
    If: (self titleCountIn: (self rowsSplitBy: each) separator: each) > 0 isTrue: [Return: each]].
  If: (EachOneOf: (self hasQuotesBeside: best) and: [self isMostlySplitBy: best]) isTrue: [Return: best].
  best := self bestOf: (self candidates select: [:each. first includes: each]) in: self bareLines.
  If: (first includes: best) isFalse: [self noteUnusedSeparator].
  best}

{CsvLayout>>separatorAfter: count; bare.
  self namedSeparator ifNotNil: [:named. Return: named].
  bare := self bareLines.
  self bestOf: self candidates in: (If: count < bare size isTrue: [bare allButFirst: count] isFalse: [bare])}

{CsvLayout>>namedSeparator.
  If: lines isNotEmpty: [CsvLayout separatorNamedBy: lines first]}

{CsvLayout>>candidates.
  List with: Character tab with: $; with: $,}

{CsvLayout>>bareLines.
  "Those that are not empty, with a quote for each text that is in quotes."
  (('' join: lines) copyWithRegex: '"[^"]*"' matchesReplacedWith: '"') lines reject: [:each. each isEmpty]}

{CsvLayout>>bestOf: characters in: someLines; best.
  If: characters isEmpty: [Return: $,].
  best := characters detectMax: [:each. self score: each in: someLines].
  If: (self score: best in: someLines) first isZero: [$,] isNotZero: [best]}

{CsvLayout>>score: aCharacter in: someLines; counts.
  "A separator is in the first line or in most. The best is in most lines, and the same number of times."
  counts := (someLines collect: [:each. each occurrencesOf: aCharacter]) copyWithout: 0.
  If: (AnyOneOf: counts isEmpty or: [counts size * 2 <= someLines size & (someLines first includes: aCharacter) not])
    isTrue: [Return: #(0 0)].
  List with: counts size with: counts asBag sortedCounts first key}

{CsvLayout>>isMostlySplitBy: aCharacter; bare.
  bare := self bareLines.
  (bare count: [:each. each includes: aCharacter]) * 2 > bare size}

{CsvLayout>>hasQuotesBeside: aCharacter.
  "Text in quotes can be followed only by the separator."
  self bareLines anySatisfy: [:each. each beginsWith: '"' , aCharacter asString]}

{CsvLayout>>noteUnusedSeparator; rest found.
  "In prose a space follows the sign."
  rest := self bareLines allButFirst.
  If: rest size < 2 isTrue: [Return: self].
  found := (List with: Character tab with: $; with: $|)
    detect: [:sign. rest allSatisfy: [:each. (each includes: sign) & (each includesSubstring: sign asString , ' ') not]]
    ifNone: [Return: self].
  Tool supervisor report: 'note: CSV is read as one column. If ' , found printString
    , ' parts its fields, send a CsvReader separator:, and skip: to pass over a title'}

Category: 'private: titles'.

{CsvLayout>>titleCountFrom: firstRow atLine: lineNumber separator: aCharacter; rows count.
  "My lines follow firstRow, which ends at lineNumber. Blank rows are not counted."
  rows := (self rowsSplitBy: aCharacter) addFirst: firstRow; yourself.
  count := self titleCountIn: rows separator: aCharacter.
  self noteSecondHeaderIn: rows after: count atLine: lineNumber.
  If: (EachOneOf: count = 0 and: [self hasLoneTopIn: rows]) isTrue: [
    CsvLayout note: 'is read as the header. If it is a title, send a CsvReader skip:' atLine: lineNumber].
  count}

{CsvLayout>>hasLoneTopIn: rows.
  "Is there one column, whose first row stands apart from the rest?"
  EachOneOf: rows size > 3
    and: [rows second isNil & rows third notNil & (rows at: 4) notNil]
    and: [rows allSatisfy: [:each. AnyOneOf: each isNil or: [each size = 1]]]}

{CsvLayout>>rowsSplitBy: aCharacter; rows source fields.
  "With nil for each blank row, as far as they are well formed."
  rows := List new.
  source := lines readStream.
  source do: [:each.
    fields := CsvScanner fieldsOf: each separator: aCharacter more: [source next] ifFail: [:why. Return: rows].
    rows add: (If: (CsvLayout isRow: fields on: each) isTrue: [fields])].
  rows}

{CsvLayout>>titleCountIn: rows separator: aCharacter; index above below.
  "The header is the first row that names every column, or all but the first."
  index := self headerIndexIn: rows.
  If: index isZero: [Return: 0].
  above := (rows first: index - 1) copyWithout: nil.
  below := (rows allButFirst: index) copyWithout: nil.
  If: (AnyOneOf: above isEmpty or: [(self isHeader: (rows at: index)) not]) isTrue: [Return: 0].
  If: (self are: above titlesOf: (rows at: index) over: below apart: (rows at: index - 1) isNil separator: aCharacter)
    isTrue: [above size]
    isFalse: [0]}

{CsvLayout>>headerIndexIn: rows; widths width.
  "A comment can be the header too, unless names follow it."
  widths := (rows copyWithout: nil) reject: [:each. self isComment: each] thenCollect: [:each. self widthOf: each].
  width := widths inject: 0 into: [:most :each. most max: each].
  If: width < 2 isTrue: [Return: 0].
  rows findFirst: [:each.
    EachOneOf: each notNil
      and: [(self isComment: each) not]
      and: [(self widthOf: each) = width]
      and: [((each first: width) allButFirst) noneSatisfy: [:field. field isBlank]]]}

{CsvLayout>>are: titles titlesOf: header over: rows apart: isApart separator: aCharacter; width texts hasFigures.
  "Figures under its words are the best sign of a header. A blank row above it is the next best."
  If: (rows count: [:each. each size > 1]) * 2 <= rows size isTrue: [Return: false].
  width := self widthOf: header.
  texts := titles reject: [:each. self isComment: each].
  hasFigures := self hasFiguresIn: rows under: header.
  If: (EachOneOf: hasFigures not and: [titles anySatisfy: [:each. (self widthOf: each) >= width]])
    isTrue: [Return: false].
  Cases: [
    Case: texts isEmpty do: [hasFigures | isApart | (titles first first beginsWith: '# ')].
    Case: (texts allSatisfy: [:each. (self filledIn: each) <= 1])
      do: [AnyOneOf: hasFigures or: [self isPlainly: header under: texts apart: isApart separator: aCharacter]].
    Case: (self isTable: texts) do: [false].
    "One name short is how a header looks that has lost a name."
    Case: (texts allSatisfy: [:each. (self filledIn: each) <= (width - 2)]) do: [hasFigures | isApart].
    Default: [hasFigures & isApart & (texts allSatisfy: [:each. (self widthOf: each) < width])]]}

{CsvLayout>>isPlainly: header under: titles apart: isApart separator: aCharacter; width.
  "With only words to go by. A column of 'Smith, John' or of 'red;green;blue' must not pass."
  width := self widthOf: header.
  Cases: [
    Case: (titles allSatisfy: [:each. each size >= width]) do: [isApart | (width > 2)].
    Case: (titles size > 3) | (header anySatisfy: [:each. each beginsWith: ' ']) do: [false].
    Default: [isApart | (width > 2 & (aCharacter ~~ $;))]]}

{CsvLayout>>isTable: rows.
  "Do they have a header and figures of their own?"
  EachOneOf: rows size > 2
    and: [(self filledIn: rows first) > 1]
    and: [self isHeader: rows first]
    and: [self hasFiguresIn: rows allButFirst under: rows first]}

{CsvLayout>>isHeader: fields; names.
  "Its names differ, and none is a figure, but for years after the first."
  names := (fields first: (self widthOf: fields)) collect: [:each. each trimmed].
  EachOneOf: names asSet size = names size
    and: [(CsvLayout isFigure: names first) not]
    and: [names noneSatisfy: [:each. (CsvLayout isFigure: each) & (each matchesRegex: '(19|20)\d\d') not]]}

{CsvLayout>>hasFiguresIn: rows under: header.
  "Is there a column that has a word at its head, and figures in most rows?"
  (1 to: header size) anySatisfy: [:column; cells.
    cells := (self column: column of: rows) reject: [:each. each isBlank].
    EachOneOf: (self isWord: (header at: column))
      and: [(cells count: [:each. CsvLayout isFigure: each]) * 2 > cells size]]}

{CsvLayout>>noteSecondHeaderIn: rows after: titleCount atLine: lineNumber; table index.
  "Words over a column of figures may be units, or the names under a title as wide as the table."
  table := (rows copyWithout: nil) allButFirst: titleCount + 1.
  If: (AnyOneOf: table size < 3 or: [table first anySatisfy: [:each. CsvLayout isFigure: each]]) isTrue: [Return: self].
  If: ((1 to: table first size) anySatisfy: [:column.
    EachOneOf: (self isWord: (table first at: column))
      and: [(self column: column of: table allButFirst) allSatisfy: [:each. CsvLayout isFigure: each]]])
    isFalse: [Return: self].
  index := rows findFirst: [:each. each == table first].
  CsvLayout
    note: 'looks like a second header or a row of units, but is read as a record. '
      , 'Send a CsvReader skip: or recordsNamed:'
    atLine: lineNumber + index - 1}

Category: 'private'.

{CsvLayout>>setLines: someLines.
  lines := someLines.
  self}

{CsvLayout>>column: index of: rows.
  rows collect: [:each. each at: index ifAbsent: ['']]}

{CsvLayout>>widthOf: fields.
  fields findLast: [:each. each isBlank not]}

{CsvLayout>>filledIn: fields.
  fields count: [:each. each isBlank not]}

{CsvLayout>>isComment: fields.
  "A # alone is the name of a column."
  fields first size > 1 & (fields first beginsWith: '#')}

{CsvLayout>>isWord: aField.
  "Neither a figure, nor what stands for a missing one."
  If: (CsvLayout isFigure: aField) isTrue: [Return: false].
  (aField matchesRegex: '(?i)\s*(n/?a|nan|-?inf(inity)?|null|none|unknown|[-?.]*|#.+)\s*') not}
