Package: FormatsTests.

Class: CsvTest super: TestCase
  comment: 'I test CSV. In my texts a backslash is a line end.'.

Category: 'support'.

{CsvTest>>assert: aString reads: rows.
  self assert: (Csv parse: aString withCRs) equals: rows}

Category: 'tests'.

{CsvTest>>testQuotes.
  self assert: 'a,"b,""c""",\"", "d" ,5"' reads: #(#('a' 'b,"c"' '') #('' 'd' '5"')).
  self assert: '"a\\b",c' reads: (List with: (List with: 'a\\b' withCRs with: 'c'))}

{CsvTest>>testFindsTheSeparator.
  self assert: 'a;b\1,5;2,5' reads: #(#('a' 'b') #('1,5' '2,5')).
  self assert: 'a,b\x;y;z,2' reads: #(#('a' 'b') #('x;y;z' '2')).
  self assert: '"a;b",c' reads: #(#('a;b' 'c')).
  self assert: 'a' , String tab , 'b' reads: #(#('a' 'b')).
  self assert: 'name\x;y\z' reads: #(#('name') #('x;y') #('z')).
  self assert: 'sep=|\a|b' reads: #(#('a' 'b')).
  self assert: ((CsvReader on: 'a:b,c') separator: $:; next) equals: #('a' 'b,c')}

{CsvTest>>testBlankRowsAndMarks.
  self assert: '\a,b\,\ \1,2\\' reads: #(#('a' 'b') #('1' '2')).
  self assert: '' reads: #().
  self assert: (Csv parse: #[239 187 191 34 97 34 13 10 98]) equals: #(#('a') #('b'))}

{CsvTest>>testRecords.
  self assert: (Csv records: ' a ,b,\1,2,\3' withCRs) asJson equals: '[{"a":"1","b":"2"},{"a":"3","b":""}]'.
  self assert: (Csv records: 'a, b\1, 2' withCRs) asJson equals: '[{"a":"1","b":"2"}]'.
  self assert: ((CsvReader on: 'Title\a,b\1,2' withCRs) skip: 1; records) asJson equals: '[{"a":"1","b":"2"}]'}

{CsvTest>>testErrorsNameTheLine.
  #('a,b\\1,"2' 'a,b\\"1"x,2' 'a,b\\1,2,3' '\\a,a') do: [:each.
    self should: [Csv records: each withCRs] raise: FormatError whoseDescriptionIncludes: 'line 3']}

{CsvTest>>testWritingGoesBothWays; rows.
  rows := List with: #('a;b' 'c"d' '') with: (List with: 'e\f' withCRs with: ' g ') with: #('').
  rows add: #('' ''); add: #(' ').
  self assert: (Csv parse: (Csv print: rows)) equals: rows.
  self assert: (Csv print: (Json parse: '[{"a":1,"b":null},{"b":2.5}]')) equals: 'a,b\1,\,2.5\' withCRs}

{CsvTest>>testTextNeverBecomesAFormula; row.
  row := #('=1+2' '+a' '-b' '@c' ' =d' -5 'e=f').
  self assert: (Csv print: (List with: row)) trimRight equals: '''=1+2,''+a,''-b,''@c,'' =d,-5,e=f'.
  self
    assert: (String streamContents: [:out. (CsvWriter on: out) allowFormulas; nextPut: row]) trimRight
    equals: '=1+2,+a,-b,@c, =d,-5,e=f'}

{CsvTest>>testAPlainNumberIsNoFormula.
  #('-5.00' '+4712345678' '-.5' '-1e-3' '-12%' '-1 234.5' '-1''234.50' '-1,234.50' '-1.234,5' ' -5') do: [:each.
    self assert: (Csv parse: (Csv print: (List with: (List with: each)))) first first equals: each].
  #('-' '-1+2' '-5.00=1' '+1 A1' '-e5' '-1,SUM(A1)' '=5' '@5' '-5\=1') do: [:each.
    self assert: (Csv parse: (Csv print: (List with: (List with: each withCRs)))) first first equals: '''' , each withCRs]}

{CsvTest>>testOneColumnIsNotSplit.
  self assert: 'name\Smith; John\Doe; Jane' reads: #(#('name') #('Smith; John') #('Doe; Jane')).
  self assert: (Csv records: 'name\Smith; John\Doe; Jane' withCRs) last values equals: #('Doe; Jane').
  self assert: 'id,tags\1,a;b\2,c;d' reads: #(#('id' 'tags') #('1' 'a;b') #('2' 'c;d'))}

{CsvTest>>testLineEndsInQuotesAreData; text rows.
  (List with: String cr with: String crlf with: String lf with: String cr , String crlf) do: [:end.
    rows := List with: (List with: 'a' , end , 'b' with: end) with: #('c' 'd').
    text := '"a{1}b","{1}"{1}c,d{1}' format: (List with: end).
    self assert: (Csv parse: text) equals: rows.
    self assert: (Csv parse: text readStream) equals: rows.
    self assert: (Csv parse: (text encodedAs: 'UTF-16')) equals: rows.
    File withTemporaryDirectoryDo: [:directory.
      self assert: (Csv parse: (directory / 'a.csv' contents: text)) equals: rows]]}

{CsvTest>>testWhateverIsPrintedIsParsed; random pieces rows width.
  random := Random seed: 15.
  pieces := #('a' '1' ' ' ',' ';' '"' '|' 'sep=' '#' '') , (#(9 10 13 16rFEFF) collect: [:each. String value: each]).
  For: 1500 timesRepeat: [
    width := random nextInteger: 3.
    rows := (1 to: (random nextInteger: 2)) collect: [:row.
      (1 to: width) collect: [:column. (pieces atRandom: random) , (pieces atRandom: random)]].
    self assert: (Csv parse: (Csv print: rows)) equals: rows]}

{CsvTest>>testTitlesArePassedOver; clean.
  clean := 'id,name,town,amount\1,Ann,Oslo,5.5\2,Bo,Rome,-1' withCRs.
  #('Report\' 'Report,,,\,,,\' '# Exported: today\# By: me, and you\' 'Sales\by town\\' 'Who,,Where,\'
    'Account,123\Period,May\\' '"Sales, by town"\' 'A\B\C\D\E\') do: [:title.
    (List with: $, with: $; with: Character tab) do: [:separator.
      self
        assert: (Csv records: (title withCRs , clean copyReplacing: $, withObject: separator))
        equals: (Csv records: clean)]].
  #('Staff\\name;town\Ann;Oslo' 'Staff, in May\\name;town\Ann;Oslo' 'Staff,\,\name,town\Ann,Oslo') do: [:each.
    self assert: (Csv records: each withCRs) asJson equals: '[{"name":"Ann","town":"Oslo"}]'].
  self assert: (Csv parse: 'Report\a;b\1;2' withCRs) equals: #(#('Report') #('a' 'b') #('1' '2'))}

{CsvTest>>testAHeaderIsNotTakenForATitle.
  #('#,name\1,Ann' '#id,name\a,Ann' ',q1\x,1' 'a,,c\x,y,z\1,2,3' 'name\Ann\Bo') do: [:each.
    self assert: (Csv records: each withCRs) size equals: (each occurrencesOf: $\)]}

{CsvTest>>testADoubtfulTitleIsAnError.
  #('name\Smith, John\Doe, Jane' 'a,b\x,y,z\1,2,3' 'name\Ann\Bo\Smith,John,Jr' 'a,b\x,1\y,2\c,d,e,f\1,2,3,4') do: [:each.
    self should: [Csv records: each withCRs] raise: FormatError whoseDescriptionIncludes: 'skip:'].
  self should: [Csv records: '```csv\a,b\1,2\```' withCRs] raise: FormatError whoseDescriptionIncludes: 'fence'}

{CsvTest>>testSayingWhereTheHeaderIs.
  self assert: ((CsvReader on: 'Staff\a;b\c;d' withCRs) skip: 1; records) asJson equals: '[{"a":"c","b":"d"}]'.
  self assert: ((CsvReader on: '1,2' withCRs) recordsNamed: #('a' 'b')) asJson equals: '[{"a":"1","b":"2"}]'}
