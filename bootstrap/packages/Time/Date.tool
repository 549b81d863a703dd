Package: Time.

Class: Date super: Magnitude fields: #(year month day)
  comment: 'I am a day of the calendar, in no particular time zone: Date year: 2024
month: 2 day: 29.'.

Category: 'instance creation'.

{Date class>>new.
  self fromDayNumber: 0}

{Date class>>today.
  DateAndTime now asDate}

{Date class>>yesterday.
  self today previous}

{Date class>>tomorrow.
  self today next}

{Date class>>year: aYear month: aNumberOrName day: aDay; index.
  index := (If: aNumberOrName isString isTrue: [self indexOfMonth: aNumberOrName] isFalse: [aNumberOrName]).
  If: (EachOneOf: aYear isInteger & aDay isInteger and: [(1 to: 12) includes: index]
      and: [aDay between: 1 and: (self daysInMonth: index forYear: aYear)])
    isFalse: [
      InvalidArgument signal: 'There is no date ' , ('-' join: (List with: aYear with: index with: aDay))].
  self basicNew setYear: aYear month: index day: aDay}

{Date class>>newDay: aDay month: aNumberOrName year: aYear.
  self year: aYear month: aNumberOrName day: aDay}

{Date class>>year: aYear day: dayOfYear.
  (self year: aYear month: 1 day: 1) addDays: dayOfYear - 1}

{Date class>>fromDayNumber: anInteger; guess date left.
  "Day 0 is 1 January 1970."
  guess := anInteger * 400 // 146097 + 1971.
  While: [(date := self basicNew setYear: guess month: 1 day: 1) dayNumber > anInteger]
    isTrue: [guess := guess - 1].
  left := anInteger - date dayNumber.
  From: 1 to: 12 do: [:index; length.
    length := self daysInMonth: index forYear: guess.
    If: left < length isTrue: [Return: self year: guess month: index day: left + 1].
    left := left - length]}

{Date class>>fromString: aString; digits reading parts.
  "Read 2024-02-29, 29 February 2024 or Feb 29, 2024. For 02/03/2024 a pattern must say which is the day."
  If: (digits := self digitsOfIso: aString) isNotNil: [
    Return: (self basicNew setYear: digits // 512 month: (digits // 32 bitAnd: 15) day: (digits bitAnd: 31))].
  If: (EachOneOf: aString size = 10 and: [(reading := ClockReading fromIso: aString) notNil])
    isTrue: [Return: (reading dateOfClass: self)].
  If: (aString prefixMatchesRegex: '\s*\d{4}-\d+-\d+[Tt ]\d+:') isTrue: [Return: aString asDateAndTime asDate].
  parts := self partsOf: aString.
  self readFrom: aString pattern: (Cases: [
    Case: parts size ~= 3 do: [Return: self errorNotADate: aString].
    Case: parts first isAllDigits not do: ['m d y'].
    Case: parts first size >= 4 do: ['y m d'].
    Case: parts second isAllDigits not do: ['d m y'].
    Default: [Return: InvalidArgument signal:
      aString briefString , ' could be day first or month first: use Date readFrom: text pattern: ''d/m/y''']])}

{Date class>>readFrom: aString pattern: aPattern; text parts letters values.
  "aPattern gives the order of the parts, as in d/m/y or mm-dd-yyyy. Where nothing separates them it
  gives their widths too, as in yyyymmdd. The year must be written in full."
  text := aString readStream upToEnd trimmed.
  letters := (aPattern asLowercase select: [:each. 'dmy' includes: each]) copyWithoutDuplicates.
  If: letters size = 3 isFalse: [Return: InvalidArgument signal: 'A date pattern needs d, m and y'].
  parts := self partsOf: text.
  If: parts size < 3 isTrue: [parts := self partsOf: text under: aPattern asLowercase].
  If: (EachOneOf: parts size = 3 and: [(parts at: (letters indexOf: $y)) size >= 4])
    isFalse: [Return: self errorNotADate: aString].
  values := Dictionary newFromKeys: letters andValues: (parts collect: [:each. (each integerValueIn: 10) ifNil: [each]]).
  self year: (values at: $y) month: (values at: $m) day: (values at: $d)}

{Date class>>readFrom: aString format: aPattern.
  "aPattern is as for strftime: %d.%m.%Y."
  (ClockReading from: aString format: aPattern needsDate: true) dateOfClass: self}

Category: 'calendar'.

{Date class>>monthNames.
  #(January February March April May June July August September October November December)}

{Date class>>dayNames.
  #(Sunday Monday Tuesday Wednesday Thursday Friday Saturday)}

{Date class>>nameOfMonth: index.
  self monthNames at: index}

{Date class>>nameOfDay: index.
  self dayNames at: index}

{Date class>>indexOfMonth: aName; index.
  index := self monthNames findFirst: [:each. each asLowercase beginsWith: aName asLowercase].
  If: index = 0 | (aName size < 3) isTrue: [InvalidArgument signal: aName briefString , ' is not a month'].
  index}

{Date class>>isLeapYear: aYear.
  EachOneOf: aYear \\ 4 = 0 and: [aYear \\ 100 ~= 0 | (aYear \\ 400 = 0)]}

{Date class>>daysInMonth: anIndexOrName forYear: aYear; index.
  index := (If: anIndexOrName isInteger isTrue: [anIndexOrName] isFalse: [self indexOfMonth: anIndexOrName]).
  If: (EachOneOf: index = 2 and: [self isLeapYear: aYear])
    isTrue: [29]
    isFalse: [#(31 28 31 30 31 30 31 31 30 31 30 31) at: index]}

Category: 'accessing'.

{Date>>year.
  year}

{Date>>month.
  month}

{Date>>monthIndex.
  month}

{Date>>monthName.
  Date nameOfMonth: month}

{Date>>day.
  day}

{Date>>dayOfMonth.
  day}

{Date>>dayOfWeek.
  "Sunday is 1."
  self dayNumber + 4 \\ 7 + 1}

{Date>>dayOfWeekName.
  Date nameOfDay: self dayOfWeek}

{Date>>weekday.
  self dayOfWeekName}

{Date>>dayOfYear.
  (#(0 31 59 90 120 151 181 212 243 273 304 334) at: month) + day
    + (If: (EachOneOf: month > 2 and: [self isLeapYear]) isTrue: [1] isFalse: [0])}

{Date>>dayNumber; past.
  "The days since 1 January 1970."
  past := year - 1.
  past * 365 + (past // 4) - (past // 100) + (past // 400) + self dayOfYear - 719163}

{Date>>daysInMonth.
  Date daysInMonth: month forYear: year}

{Date>>daysInYear.
  If: self isLeapYear isTrue: [366] isFalse: [365]}

{Date>>isLeapYear.
  Date isLeapYear: year}

Category: 'arithmetic'.

{Date>>+ aDuration.
  "An integer counts days, so that a loop can count in dates."
  If: aDuration isInteger isTrue: [Return: (self addDays: aDuration)].
  If: aDuration isNumber isTrue: [Return: InvalidArgument signal: 'Add a Duration to a Date, such as 3 days'].
  self addDays: aDuration // 1 day}

{Date>>- aDateOrDuration.
  Cases: [
    Case: (aDateOrDuration isKindOf: Date) do: [(self subtractDate: aDateOrDuration) days].
    Case: (aDateOrDuration isKindOf: DateAndTime) do: [self asDateAndTime - aDateOrDuration].
    Default: [self + aDateOrDuration negated]]}

{Date>>addDays: anInteger.
  Date fromDayNumber: self dayNumber + anInteger}

{Date>>subtractDays: anInteger.
  self addDays: anInteger negated}

{Date>>subtractDate: aDate.
  "The number of days from aDate to me."
  self dayNumber - aDate dayNumber}

{Date>>addMonths: anInteger; months first.
  "The same day of another month, or that month's last if it is too short."
  months := year * 12 + month - 1 + anInteger.
  first := Date year: months // 12 month: months \\ 12 + 1 day: 1.
  first addDays: (day min: first daysInMonth) - 1}

{Date>>addYears: anInteger.
  self addMonths: anInteger * 12}

{Date>>next.
  self addDays: 1}

{Date>>previous.
  self addDays: -1}

{Date>>to: aDate.
  "A List of the days from me to aDate."
  self to: aDate by: 1}

{Date>>to: aDate by: days.
  (self dayNumber to: aDate dayNumber by: days) collect: [:each. Date fromDayNumber: each]}

{Date>>to: aDate do: aBlock.
  (self to: aDate) do: aBlock.
  self}

{Date>>to: aDate by: days do: aBlock.
  (self to: aDate by: days) do: aBlock.
  self}

Category: 'comparing'.

{Date>>< aDate.
  "Beside a DateAndTime, I stand for my start."
  If: aDate class == Date isTrue: [Return: year - aDate year * 512 + (month - aDate month * 32) + day < aDate day].
  If: (aDate isKindOf: DateAndTime)
    isTrue: [self asDateAndTime < aDate]
    isFalse: [self dayNumber < aDate asDate dayNumber]}

{Date>>= anObject.
  EachOneOf: self class == anObject class and: [day = anObject day] and: [month = anObject month] and: [year = anObject year]}

{Date>>hash.
  self dayNumber hash}

Category: 'converting'.

{Date>>asDate.
  self}

{Date>>asDateAndTime.
  "My start, in the local time zone."
  DateAndTime startOf: self in: nil}

{Date>>inZone: aName.
  "My start, in a zone such as Europe/Oslo."
  DateAndTime startOf: self in: (ZoneOffset zoneNamed: aName)}

Category: 'printing'.

{Date>>printOn: aStream.
  aStream print: day; space; nextPutAll: self monthName; space; print: year}

{Date>>isoString.
  "As 2024-02-29."
  self isoStringOfYear: year month: month day: day}

{Date>>yyyymmdd.
  self isoString}

{Date>>printFormat: aFormat.
  "aFormat is a pattern as for strftime, such as %d.%m.%Y, or a list as for printOn:format:."
  If: (EachOneOf: aFormat isCollection and: [aFormat isString not])
    isTrue: [String streamContents: [:out. self printOn: out format: aFormat]]
    isFalse: [ClockReading printDate: self time: nil offset: nil zone: nil format: aFormat]}

{Date>>printOn: aStream format: aFormat; parts.
  "A list has the order of day (1), month (2) and year (3); a separator; the style of the month (1 number,
  2 short name, 3 name); of the year (1 whole, 2 two digits); and, if it goes on, 2 for leading zeros."
  If: aFormat isString isTrue: [aStream nextPutAll: (self printFormat: aFormat). Return: self].
  parts := List with: self dayOfMonth with: self monthIndex with: self year.
  parts := parts collect: [:each. each printStringPadded: (aFormat at: 7 ifAbsent: [1])].
  parts at: 2 put:
    ((List with: parts second with: (self monthName first: 3) with: self monthName) at: aFormat fifth).
  If: aFormat sixth = 2 isTrue: [parts at: 3 put: (self year \\ 100 printStringPadded: 2)].
  (parts atAll: (aFormat first: 3))
    do: [:each. aStream nextPutAll: each]
    separatedBy: [If: aFormat fourth = 0 isFalse: [aStream nextPut: aFormat fourth]].
  self}

Category: 'private'.

{Date class>>digitsOfIso: aString.
  "For 2024-02-29, 2024 * 16 + 2 * 32 + 29; and nil for any other form."
  Primitive: 30 modifier: 7 ifFail: [nil]}

{Date>>isoStringOfYear: aYear month: aMonth day: aDay.
  Primitive: 30 modifier: 8 ifFail: [
    (aYear printStringPadded: 4 + aYear isNeg asBit) , '-' , (aMonth printStringPadded: 2) , '-' , (aDay printStringPadded: 2)]}

{Date class>>partsOf: aString.
  If: (aString includesRegex: '(^|\s)-\d{4}')
    isTrue: [InvalidArgument signal: aString briefString , ' has a negative year: use Date year:month:day:'].
  (aString splitWhere: [:each. each isAlphaNumeric not]) reject: [:each. each isEmpty]}

{Date class>>partsOf: aString under: aPattern; spaced.
  "Cut aString wherever aPattern goes from one letter to another."
  If: aString size = aPattern size isFalse: [Return: #()].
  spaced := String new.
  aString withIndexDo: [:each :index.
    If: each isAlphaNumeric = ('dmy' includes: (aPattern at: index)) isFalse: [Return: #()].
    If: (aPattern at: index) = (aPattern at: index - 1 ifAbsent: [nil]) isFalse: [spaced add: $/].
    spaced add: each].
  self partsOf: spaced}

{Date class>>errorNotADate: aString.
  InvalidArgument signal: aString briefString , ' is not a date such as 2024-02-29 or 29 February 2024'}

{Date>>setYear: aYear month: aMonth day: aDay.
  year := aYear.
  month := aMonth.
  day := aDay.
  self}
