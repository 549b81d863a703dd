Package: Time.

Class: ClockReading super: Object fields: #(parts)
  comment: 'I am what a text says of a date and a time. My parts are the year, month,
day, nanoseconds since midnight, seconds east of UTC and name of the zone, with
nil for those that it leaves out.'.

Category: 'private: reading'.

{ClockReading class>>fromIso: aString; parts.
  "Nil if aString is not in a form of ISO 8601."
  If: (parts := self isoPartsOf: aString) isNotNil: [self basicNew setParts: parts]}

{ClockReading class>>from: aStringOrStream format: aPattern needsDate: aBoolean; text.
  text := (If: (aStringOrStream isKindOf: Stream) isTrue: [aStringOrStream upToEnd] isFalse: [aStringOrStream]).
  If: text isString isFalse: [Return: InvalidArgument signal: 'A text was expected, not ' , text briefString].
  self basicNew setParts: (self partsOf: text format: aPattern needsDate: aBoolean)}

Category: 'private: printing'.

{ClockReading class>>printDate: aDate time: aTime offset: seconds zone: aZone format: aPattern; parts.
  "Any but aPattern may be nil. aZone is a name, or true for the local zone."
  parts := List new: 6.
  If: aDate isNotNil: [parts at: 1 put: aDate year; at: 2 put: aDate month; at: 3 put: aDate day].
  If: aTime isNotNil: [parts at: 4 put: aTime asDuration asNanoseconds].
  parts at: 5 put: seconds; at: 6 put: aZone.
  self print: parts format: aPattern}

Category: 'private: converting'.

{ClockReading>>dateOfClass: aClass.
  aClass basicNew setYear: (parts at: 1) month: (parts at: 2) day: (parts at: 3)}

{ClockReading>>timeOfClass: aClass.
  If: (parts at: 4) isNotNil: [aClass basicNew setSinceMidnight: (Duration nanoseconds: (parts at: 4))]}

{ClockReading>>instantOfClass: aClass zone: aZone; date time zone instant.
  "aZone serves if I name none."
  date := self dateOfClass: Date.
  time := self timeOfClass: Time.
  zone := (parts at: 6) ifNil: [aZone].
  If: (parts at: 5) isNil: [
    Return: (If: time isNil: [aClass startOf: date in: zone] isNotNil: [aClass date: date time: time in: zone])].
  instant := aClass date: date time: (time ifNil: [Time midnight]) offset: (parts at: 5) seconds.
  If: zone isNil: [instant] isNotNil: [instant shownIn: zone]}

Category: 'private'.

{ClockReading class>>isoPartsOf: aString.
  Primitive: 27 modifier: 8 ifFail: [nil]}

{ClockReading class>>partsOf: aString format: aPattern needsDate: aBoolean.
  Primitive: 27 modifier: 9 ifFail: [self errorNotAFormat: aPattern]}

{ClockReading class>>print: parts format: aPattern.
  Primitive: 27 modifier: 10 ifFail: [self errorNotAFormat: aPattern]}

{ClockReading class>>errorNotAFormat: anObject.
  InvalidArgument signal: 'A format is a string such as ''%Y-%m-%d %H:%M'', not ' , anObject briefString}

{ClockReading>>setParts: aList.
  parts := aList.
  self}
