Package: TimeTests.

Class: DateTest super: TestCase
  comment: 'I test the calendar.'.

Category: 'tests'.

{DateTest>>testParts; date.
  date := Date year: 2024 month: 2 day: 29.
  self assert: date printString equals: '29 February 2024'.
  self assert: date isoString equals: '2024-02-29'.
  self assert: (Date year: -44 month: 3 day: 15) isoString equals: '-0044-03-15'.
  self assert: date dayOfWeekName equals: #Thursday.
  self assert: date dayOfYear equals: 60.
  self assert: date dayNumber equals: 19782}

{DateTest>>testDayNumbersGoBothWays.
  From: -800000 to: 800000 by: 997 do: [:each. self assert: (Date fromDayNumber: each) dayNumber equals: each].
  self assert: (('1899-12-31' asDate to: '1901-01-01' asDate) count: [:each. each year = 1900]) equals: 365}

{DateTest>>testArithmetic; date.
  date := '2024-01-31' asDate.
  self assert: (date addMonths: 1) equals: '2024-02-29' asDate.
  self assert: (date addMonths: -2) equals: '2023-11-30' asDate.
  self assert: date + 1 week - date equals: 7 days.
  self assert: date - 1 hour equals: date previous.
  self assert: date - 1 day < date.
  self
    assert: (List streamContents: [:out. date to: date next do: [:each. out nextPut: each day]])
    equals: #(31 1)}

{DateTest>>testReading.
  #('2024-03-02' '2024/3/2' '2 March 2024' 'mar 2, 2024' '02-Mar-2024' '2024-03-02T23:30-05:00')
    do: [:each. self assert: each asDate equals: (Date year: 2024 month: 3 day: 2)].
  self assert: (Date readFrom: '02/03/2024' pattern: 'mm/dd/yyyy') month equals: 2}

{DateTest>>testPatternsWithNoSeparators.
  #('20240229' 'yyyymmdd' '29022024' 'DDMMYYYY' '29Feb2024' 'ddmmmyyyy' '2024-0229' 'yyyy-mmdd')
    pairsDo: [:text :pattern. self assert: (Date readFrom: text pattern: pattern) equals: '2024-02-29' asDate].
  #('2024229' 'yyyymmdd' '240229' 'yymmdd' '20240230' 'yyyymmdd' '2024-2r11-1' 'y-m-d')
    pairsDo: [:text :pattern. self should: [Date readFrom: text pattern: pattern] raise: InvalidArgument]}

{DateTest>>testLoopsCountInDays; first days.
  first := '2024-02-28' asDate.
  days := List new.
  From: first to: first + 2 do: [:each. days add: each day].
  From: first to: first - 7 by: -7 do: [:each. days add: each day].
  first to: first + 14 by: 7 do: [:each. days add: each day].
  self assert: days equals: #(28 29 1 28 21 28 6 13).
  self should: [first + 1.5] raise: InvalidArgument}

{DateTest>>testNeverGuesses.
  self should: ['02/03/2024' asDate] raise: InvalidArgument whoseDescriptionIncludes: 'pattern:'.
  #('2023-02-29' '2024-13-01' '1 Ju 2024' '1 May 24' '' 'a b c' '-0044-03-15' '1 May -4400')
    do: [:each. self should: [each asDate] raise: InvalidArgument]}
