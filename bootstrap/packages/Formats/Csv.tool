Package: Formats.

Class: Csv super: Object
  comment: 'I read and write whole CSV tables in one message: Csv records: ''towns.csv''
asFile. For a table too large to hold, or for options, use CsvReader and
CsvWriter.'.

Category: 'reading'.

{Csv class>>parse: aSource.
  "A List of rows, each a List of Strings."
  self read: aSource with: [:reader. reader upToEnd]}

{Csv class>>records: aSource.
  "A List of Dictionaries, keyed by the names in the header. Titles above it are passed over."
  If: (EachOneOf: aSource isString and: [aSource matchesRegex: '(?i)[^,;\n]*\.[ct]sv'])
    isTrue: [InvalidArgument signal: aSource printString , ' would be read as the CSV text itself: send it asFile'].
  self read: aSource with: [:reader. reader records]}

Category: 'writing'.

{Csv class>>print: rows.
  "Each row is a List, or a Dictionary whose keys name the columns."
  String streamContents: [:out. (CsvWriter on: out) nextPutAll: rows]}

Category: 'private'.

{Csv class>>read: aSource with: aBlock; reader.
  "I close a file that I have opened, but not a stream that I was given."
  reader := CsvReader on: aSource.
  [aBlock value: reader] ensure: [If: aSource isStream isFalse: [reader close]]}
