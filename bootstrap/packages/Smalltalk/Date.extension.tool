Package: Smalltalk.

Category: 'Smalltalk names'.

{Date class>>current.
  self today}

{Date class>>year: year month: month.
  self year: year month: month day: 1}

{Date class>>newDay: dayOfYear year: year.
  self year: year day: dayOfYear}

{Date class>>dateAndTimeNow; now.
  now := DateAndTime now.
  List with: now asDate with: now asTime}

{Date class>>dayOfWeek: aName.
  self dayNames indexOf: aName ifAbsent: [InvalidArgument signal: aName briefString , ' is not a day of the week']}

{Date class>>readFrom: aSource; stream start.
  "Reads only as far as the end of a date in ISO form."
  stream := aSource readStream.
  start := stream next: 10.
  self fromString: (If: (start matchesRegex: '\d{4}-\d\d-\d\d')
    isTrue: [start]
    isFalse: [start , stream upToEnd])}

{Date class>>daysInYear: year.
  (self year: year month: 1) daysInYear}

{Date class>>julianDayNumber: number.
  (self year: 2000 month: 1) addDays: number - 2451545}

{Date>>julianDayNumber.
  (self subtractDate: (Date year: 2000 month: 1)) + 2451545}

{Date>>weekdayIndex.
  self dayOfWeek}

{Date>>monthAbbreviation.
  self monthName first: 3}

{Date>>daysLeftInYear.
  self daysInYear - self dayOfYear}

{Date>>onNextMonth.
  self addMonths: 1}

{Date>>onPreviousMonth.
  self addMonths: -1}

{Date>>previous: aDayName.
  "The latest such day of the week that is not after me."
  self subtractDays: self dayOfWeek - (Date dayOfWeek: aDayName) \\ 7}

{Date>>isBefore: aDate.
  self < aDate}

{Date>>isAfter: aDate.
  self > aDate}

{Date>>isOnOrBefore: aDate.
  self <= aDate}

{Date>>isOnOrAfter: aDate.
  self >= aDate}

{Date>>mmddyyyy.
  '/' join: (List with: self monthIndex with: self dayOfMonth with: self year)}

{Date>>offset.
  "A date here belongs to no zone."
  Duration zero}

{Date>>translateToUTC.
  self}
