Package: Smalltalk.

Category: 'Smalltalk names'.

{DateAndTime class>>current.
  self now}

{DateAndTime class>>today.
  self now midnight}

{DateAndTime class>>midnight.
  self today}

{DateAndTime class>>readFrom: aStream.
  self fromString: aStream readStream upToEnd}

{DateAndTime class>>year: year day: day.
  (Date year: year day: day) asDateAndTime}

{DateAndTime class>>year: year month: month day: day offset: offset.
  self year: year month: month day: day hour: 0 minute: 0 second: 0 offset: offset}

{DateAndTime>>hours.
  self hour}

{DateAndTime>>minutes.
  self minute}

{DateAndTime>>seconds.
  self second}

{DateAndTime>>hour24.
  self hour}

{DateAndTime>>nanoSecond.
  self nanosecond}

{DateAndTime>>monthIndex.
  self month}

{DateAndTime>>isLeapYear.
  self asDate isLeapYear}

{DateAndTime>>daysInMonth.
  self asDate daysInMonth}

{DateAndTime>>noon.
  self onDate: self asDate at: Time noon}

{DateAndTime>>translateTo: anOffset.
  "The same reading of the clock, in another zone."
  (self offset: anOffset) + self offset - anOffset}

{DateAndTime>>translateToUTC.
  self translateTo: Duration zero}

{DateAndTime class>>readTimezoneOffsetFrom: aStream.
  (self fromString: '2000-01-01T00:00:00' , aStream upToEnd) offset}

Category: 'printing'.

{DateAndTime>>printOn: aStream withLeadingSpace: aBoolean.
  If: aBoolean & self year isNotNeg isTrue: [aStream space].
  aStream print: self}
