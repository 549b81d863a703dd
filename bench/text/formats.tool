"TOOL's side of the text benchmarks. peer.py does the same work, and each job answers a checksum."
Class: Jobs super: Object.

{Jobs class>>run: aName on: aPath; text sum time.
  text := aPath asFile contents.
  time := Time microsecondsToRun: [sum := self perform: (aName , ':') asSelector with: text].
  ('microseconds: ' , time printString) printLine.
  ('checksum: ' , sum printString) printLine.
  nil}

{Jobs class>>dates: text.
  text lines sum: [:each. each asDate dayOfMonth]}

{Jobs class>>base64: text; coded.
  coded := text utf8Encoded base64Encoded.
  coded size + coded base64Decoded size}

{Jobs class>>regex: text.
  (text copyWithRegex: '\d{4}-\d\d-\d\d' matchesReplacedWith: 'some day') size}

{Jobs class>>groups: text.
  ('(\d{4})-(\d\d)-(\d\d)' asRegex copy: text replacingMatchesUsing: [:match.
    (match at: 3) , '.' , (match at: 2) , '.' , (match at: 1) , ' AD']) size}

{Jobs class>>json: text; paid.
  paid := (Json parse: text) select: [:each. (each at: 'status') ~= 'void'].
  paid do: [:each. each at: 'gross' put: (each at: 'cents') * 5 // 4].
  (paid asJson) size}

{Jobs class>>decimals: text.
  text lines sum: [:each. (each asNumber * 1.25 printShowingDecimalPlaces: 2) size]}

{Jobs class>>csv: text; sum.
  sum := 0.
  (CsvReader on: text) do: [:row. sum := sum + row last size].
  sum}
