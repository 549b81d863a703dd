Package: Formats.

Class: CsvReader super: Stream fields: #(source ahead separator lineNumber rowLine row)
  comment: 'I am a stream of the rows of a CSV text, each a List of Strings. Unless I am
told the separator, I find out from the first lines whether it is a comma, a
semicolon or a tab. I skip blank rows, unless they have quotes, and keep a
line end inside quotes as it is.'.

Category: 'instance creation'.

{CsvReader class>>on: aSource.
  "aSource is a String, a ByteArray, a File or a stream."
  self new setSource: aSource verbatimTextStream}

Category: 'accessing'.

{CsvReader>>separator.
  If: separator isNil: [separator := self layout separator].
  separator}

{CsvReader>>separator: aCharacter.
  separator := aCharacter.
  self}

{CsvReader>>lineNumber.
  "Where the row that was last read began."
  rowLine}

Category: 'reading'.

{CsvReader>>atEnd.
  self peek isNil}

{CsvReader>>peek.
  If: row isNil: [row := self readRow].
  row}

{CsvReader>>next; result.
  result := self peek.
  row := nil.
  result}

{CsvReader>>skip: count.
  "What is skipped at the start is a title, which has no say in the separator."
  If: (EachOneOf: separator isNil and: [count isPos]) isTrue: [separator := self layout separatorAfter: count].
  super skip: count}

{CsvReader>>close.
  source close.
  self}

Category: 'records'.

{CsvReader>>recordsDo: aBlock; spaced sample last.
  "Pass over any titles, take the next row as the header, and give aBlock a Dictionary for each row
  after it. If the header has a space after a separator, such spaces are not part of the fields."
  If: self atEnd isTrue: [Return: self].
  self skipTitles.
  spaced := self peek allButFirst anySatisfy: [:each. each beginsWith: ' '].
  sample := self sampleNamed: self nextHeader.
  self do: [:each.
    last := (If: spaced isTrue: [each collect: #trimLeft] isFalse: [each]).
    aBlock value: (self record: last like: sample)].
  If: (EachOneOf: last notNil and: [CsvLayout isTotal: last]) isTrue: [
    CsvLayout note: 'looks like a row of totals, but is read as a record' atLine: rowLine].
  self}

{CsvReader>>records.
  List streamContents: [:out. self recordsDo: [:each. out nextPut: each]]}

{CsvReader>>recordsNamed: names do: aBlock; sample.
  "Give aBlock a Dictionary with these keys for each row that is left. Nothing is guessed."
  sample := self sampleNamed: names.
  self do: [:each. aBlock value: (self record: each like: sample)]}

{CsvReader>>recordsNamed: names.
  List streamContents: [:out. self recordsNamed: names do: [:each. out nextPut: each]]}

Category: 'private'.

{CsvReader>>setSource: aStream.
  source := aStream.
  ahead := List new.
  lineNumber := rowLine := 0.
  self}

{CsvReader>>newBuffer.
  List new}

{CsvReader>>readLine.
  lineNumber := lineNumber + 1.
  If: ahead isEmpty: [source nextLineWithEnd] isNotEmpty: [ahead removeFirst]}

{CsvReader>>readRow; line fields.
  self separator.
  While: [line := self readLine] isNotNil: [
    rowLine := lineNumber.
    fields := CsvScanner fieldsOf: line separator: separator more: [self readLine] ifFail: [:why. self fail: why].
    If: (CsvLayout isRow: fields on: line) isTrue: [
      If: (AnyOneOf: rowLine > 1 or: [(CsvLayout separatorNamedBy: line) isNil]) isTrue: [Return: fields]]].
  nil}

{CsvReader>>layout; line.
  "What the next lines show."
  While: [EachOneOf: ahead size < CsvLayout sampleSize and: [(line := source nextLineWithEnd) notNil]]
    isTrue: [ahead add: line].
  CsvLayout of: ahead}

{CsvReader>>skipTitles; layout.
  "Told the separator, I wait for no more lines under a likely header: they may be slow to come."
  If: (row first beginsWith: '```') isTrue: [self fail: 'this is a Markdown code fence. Remove it, and the last'].
  layout := (If: (CsvLayout mayBeTitle: row) isTrue: [self layout] isFalse: [CsvLayout of: ahead]).
  For: (layout titleCountFrom: row atLine: lineNumber separator: separator) timesRepeat: [self next]}

{CsvReader>>nextHeader; names.
  names := self next collect: [:each. each trimmed].
  While: [EachOneOf: names size > 1 and: [names last isEmpty]] isTrue: [names removeLast].
  names}

{CsvReader>>sampleNamed: names; sample.
  "A record with no values yet."
  sample := Dictionary new.
  names do: [:each.
    If: (sample includesKey: each) isTrue: [
      self fail: 'two columns are named ' , each briefString
        , '. Send a CsvReader skip: to pass over a title, or recordsNamed: to name the columns'].
    sample at: each put: nil].
  sample}

{CsvReader>>record: fields like: sample.
  While: [fields size < sample size] isTrue: [fields add: ''].
  While: [EachOneOf: fields size > sample size and: [fields last isBlank]] isTrue: [fields removeLast].
  If: fields size > sample size isTrue: [
    self fail: ('there are {1} fields but the header has {2}. Is a quote missing, or a title above the header? '
      format: (List with: fields size with: sample size)) , 'Send a CsvReader skip: to pass over a title'].
  sample copyWithValues: fields}

{CsvReader>>fail: aReason.
  FormatError signal: 'CSV line ' , rowLine printString , ': ' , aReason}
