Package: TimeTests.

Class: TimeFormatTest super: TestCase
  comment: 'I test dates and times as text.'.

Category: 'tests'.

{TimeFormatTest>>testFormsOfIso.
  #('1990-12-31T23:59:60Z' '1990-12-31T23:59:59+00:00'  '20240229T143005-0330' '2024-02-29T14:30:05-03:30'
    '1970-06-01T00:00-00:44:30' '1970-06-01T00:00:00-00:44:30'  ' 2024-2-9 2:30 pm UTC' '2024-02-09T14:30:00+00:00'
    '2024-02-09 14:30:00,1234567891 +01' '2024-02-09T14:30:00.123456789+01:00')
    pairsDo: [:text :iso. self assert: text asDateAndTime printString equals: iso].
  self assert: '23:59:60' asTime equals: '23:59:59' asTime.
  #('2024-02-30T12:00Z' '2024-02-29T12:00+24:00' '2024-02-29T12:00+01:60' '2024-02-29T12:00Z x')
    do: [:each. self should: [each asDateAndTime] raise: InvalidArgument]}

{TimeFormatTest>>testFormatsGoBothWays.
  #('10/Oct/2000:13:55:36 -0700' '%d/%b/%Y:%H:%M:%S %z'  '2024-07-01 02:00 PM Europe/Oslo' '%F %I:%M %p %Q'
    '1709249400.25' '%s%.f'  '-1.5' '%s%.f'  '9999-12-31 23:59:59 +00:00' '%F %T %:z'  '2024年2月29日' '%Y年%-m月%-d日')
    pairsDo: [:text :format.
      self assert: ((DateAndTime readFrom: text format: format) printFormat: format) equals: text].
  self assert: (Date readFrom: '2025-W01-1' format: '%G-W%V-%u') equals: '2024-12-30' asDate.
  self assert: ('2024-02-29' asDate printFormat: '%A %-d %B %Y') equals: 'Thursday 29 February 2024'.
  self assert: ((Time readFrom: '2.30 pm' format: '%I.%M %p') printFormat: '%R') equals: '14:30'.
  self assert: (('2024-07-01' asDate inZone: 'Europe/Oslo') printFormat: '%Z %c') equals: 'CEST Mon Jul  1 00:00:00 2024'}

{TimeFormatTest>>testEverySpellingOfAnOffset.
  #('12:00Z' '%R%z' '13:00+01:00' '%R%z' '13:00+01' '%R%z' '12:00 GMT' '%R %Z' '12:00Z' '%RZ' '7:00' '%R')
    pairsDo: [:text :format.
      self
        assert: (DateAndTime readFrom: '2024-02-29 ' , text format: '%F ' , format zone: 'America/New_York') printString
        equals: '2024-02-29T07:00:00-05:00']}

{TimeFormatTest>>testWhatDoesNotFit.
  #('1/2/24' '%d/%m/%Y'  '30/2/2024' '%d/%m/%Y'  '1/2/2024 x' '%d/%m/%Y'  '2/2024' '%m/%Y'  'Fri 2024-02-29' '%a %F'
    '2024-02-29 EST' '%F %Z'  '2024-02-29' '%E'  '2024-02-29' '%F%'  nil '%F'  '2024-02-29' nil)
    pairsDo: [:text :format.
      self should: [Date readFrom: text format: format] raise: InvalidArgument.
      self should: [DateAndTime readFrom: text format: format] raise: InvalidArgument].
  self should: [Time readFrom: '2024' format: '%Y'] raise: InvalidArgument.
  #('%H' '%' '%E' nil) do: [:each. self should: [Date new printFormat: each] raise: InvalidArgument].
  self should: [(Date year: 10000 month: 1 day: 1) printFormat: '%F'] raise: InvalidArgument}

{TimeFormatTest>>testAnyFormatWorksOrIsRefused; random instant worked.
  random := Random seed: 11.
  instant := '2024-02-29T12:34:56.789[Europe/Oslo]' asDateAndTime.
  worked := 0.
  For: 5000 timesRepeat: [; format text.
    format := '' join: ((1 to: (random nextInteger: 6))
      collect: [:each. '%%%%%%%%%%-_0^#:.29 éaAbcCdfFGgHIjNpQsSTuUVWyYzZ' atRandom: random]).
    text := [instant printFormat: format] on: InvalidArgument do: [:error. '2024'].
    [DateAndTime readFrom: text format: format. worked := worked + 1] on: InvalidArgument do: [:error. nil]].
  self assert: worked > 0}
