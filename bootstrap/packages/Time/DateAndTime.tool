Package: Time.

Class: DateAndTime super: Magnitude fields: #(sinceEpoch offset)
  comment: 'I am an instant, with the offset from UTC in which to show it. Two of me are
equal if they are the same instant. I read and print in ISO 8601:
2024-02-29T14:30:00+01:00. Where no offset is given, it is that of the local
time zone on that day. After inZone:, my offset follows that zone''s rules.'.

Category: 'instance creation'.

{DateAndTime class>>new.
  (self fromUnixTime: 0) asUTC}

{DateAndTime class>>now.
  self fromUnixTime: self unixNanoseconds / 1000000000}

{DateAndTime class>>fromUnixTime: seconds.
  (self basicNew setSinceEpoch: seconds seconds offset: nil) asLocal}

{DateAndTime class>>date: aDate time: aTime offset: aDuration; offset.
  offset := self offsetFor: aDuration.
  self basicNew
    setSinceEpoch: (Duration nanoseconds: (self clockOf: aDate at: aTime) - offset asNanoseconds)
    offset: offset}

{DateAndTime class>>date: aDate time: aTime.
  "A time that the clocks show twice means the first. One that they skip moves on by the length of the gap."
  self date: aDate time: aTime in: nil}

{DateAndTime class>>date: aDate time: aTime zone: aName.
  "The same, by the clocks of a zone such as Europe/Oslo."
  self date: aDate time: aTime in: (ZoneOffset zoneNamed: aName)}

{DateAndTime class>>year: year month: month day: day.
  self startOf: (Date year: year month: month day: day) in: nil}

{DateAndTime class>>year: year month: month day: day hour: hour minute: minute.
  self year: year month: month day: day hour: hour minute: minute second: 0}

{DateAndTime class>>year: year month: month day: day hour: hour minute: minute second: second.
  self date: (Date year: year month: month day: day) time: (Time hour: hour minute: minute second: second)}

{DateAndTime class>>year: year month: month day: day hour: hour minute: minute second: second offset: aDuration.
  self
    date: (Date year: year month: month day: day)
    time: (Time hour: hour minute: minute second: second)
    offset: aDuration}

{DateAndTime class>>fromString: aString; reading.
  "Read ISO 8601, perhaps with a zone after it in brackets. A leap second reads as the second before it."
  If: (reading := ClockReading fromIso: aString) isNil: [reading := ClockReading fromIso: (self isoFormOf: aString)].
  If: reading isNil: [Return: self errorNotATime: aString].
  reading instantOfClass: self zone: nil}

{DateAndTime class>>readFrom: aString format: aPattern.
  "aPattern is as for strftime: %d/%b/%Y:%H:%M:%S %z. A text with no offset or zone is in local time."
  (ClockReading from: aString format: aPattern needsDate: true) instantOfClass: self zone: nil}

{DateAndTime class>>readFrom: aString format: aPattern zone: aName.
  "The same, with the zone aName in place of the local one."
  (ClockReading from: aString format: aPattern needsDate: true) instantOfClass: self zone: (ZoneOffset zoneNamed: aName)}

Category: 'accessing'.

{DateAndTime>>offset.
  Duration nanoseconds: offset asNanoseconds}

{DateAndTime>>zoneName.
  "The name that inZone: gave me, or nil."
  If: offset class == ZoneOffset isTrue: [offset zone]}

{DateAndTime>>year.
  self asDate year}

{DateAndTime>>month.
  self asDate month}

{DateAndTime>>monthName.
  self asDate monthName}

{DateAndTime>>day.
  self asDate day}

{DateAndTime>>dayOfMonth.
  self day}

{DateAndTime>>dayOfWeek.
  self asDate dayOfWeek}

{DateAndTime>>dayOfWeekName.
  self asDate dayOfWeekName}

{DateAndTime>>dayOfYear.
  self asDate dayOfYear}

{DateAndTime>>hour.
  self asTime hour}

{DateAndTime>>minute.
  self asTime minute}

{DateAndTime>>second.
  self asTime second}

{DateAndTime>>nanosecond.
  self asTime nanosecond}

{DateAndTime>>sinceEpoch.
  "The Duration since 1970 began in UTC."
  sinceEpoch}

Category: 'arithmetic'.

{DateAndTime>>+ aDuration; sum.
  "So much time later: a day is 24 hours here, and addDays: keeps the time of day."
  sum := self class basicNew setSinceEpoch: sinceEpoch + aDuration offset: offset.
  If: self zoneName isNil: [sum] isNotNil: [sum shownIn: self zoneName]}

{DateAndTime>>- anInstantOrDuration.
  If: (anInstantOrDuration isKindOf: Duration) | anInstantOrDuration isNumber
    isTrue: [self + anInstantOrDuration negated]
    isFalse: [sinceEpoch - anInstantOrDuration asDateAndTime sinceEpoch]}

{DateAndTime>>addDays: anInteger.
  "The same time of day on another date, even if the clocks change between."
  self onDate: (self asDate addDays: anInteger) at: self asTime}

{DateAndTime>>addMonths: anInteger.
  self onDate: (self asDate addMonths: anInteger) at: self asTime}

{DateAndTime>>addYears: anInteger.
  self addMonths: anInteger * 12}

{DateAndTime>>midnight.
  "The start of my day, which is later than 0:00 if the clocks skip that."
  If: self followsZone
    isTrue: [self class startOf: self asDate in: self zoneName]
    isFalse: [self - self asTime asDuration]}

{DateAndTime>>truncated.
  "Without my fraction of a second."
  self - self nanosecond nanoseconds}

Category: 'comparing'.

{DateAndTime>>< anInstant.
  sinceEpoch < anInstant asDateAndTime sinceEpoch}

{DateAndTime>>= anObject.
  EachOneOf: self class == anObject class and: [sinceEpoch = anObject sinceEpoch]}

{DateAndTime>>hash.
  sinceEpoch hash}

Category: 'converting'.

{DateAndTime>>offset: aDuration.
  "The same instant, shown at another offset, which is rounded to seconds."
  self class basicNew setSinceEpoch: sinceEpoch offset: (self class offsetFor: aDuration)}

{DateAndTime>>inZone: aName.
  "The same instant, shown by the clocks of a zone such as Europe/Oslo."
  self shownIn: (ZoneOffset zoneNamed: aName)}

{DateAndTime>>asUTC.
  self offset: Duration zero}

{DateAndTime>>asLocal.
  self shownIn: nil}

{DateAndTime>>asDate.
  Date fromDayNumber: sinceEpoch asNanoseconds + offset asNanoseconds // 86400000000000}

{DateAndTime>>asTime.
  Time sinceMidnight: sinceEpoch + offset}

{DateAndTime>>asUnixTime.
  sinceEpoch asNanoseconds // 1000000000}

{DateAndTime>>asDateAndTime.
  self}

Category: 'printing'.

{DateAndTime>>printOn: aStream.
  aStream
    nextPutAll: self asDate isoString;
    nextPut: $T;
    nextPutAll: self asTime isoString;
    nextPut: (If: offset isNeg: [$-] isNotNeg: [$+]);
    nextPutAll: ((Time sinceMidnight: offset abs) isoString withoutSuffix: ':00')}

{DateAndTime>>isoString.
  self printString}

{DateAndTime>>printFormat: aPattern.
  "aPattern is as for strftime: %Y-%m-%d %H:%M %Z."
  ClockReading printDate: self asDate time: self asTime offset: offset asSeconds
    zone: (If: offset class == ZoneOffset isTrue: [offset zone ifNil: [true]])
    format: aPattern}

Category: 'private'.

{DateAndTime class>>unixNanoseconds.
  Primitive: 27 modifier: 1}

{DateAndTime class>>clockOf: aDate at: aTime.
  "In nanoseconds from the start of 1970 by the same clock."
  aDate dayNumber * 86400000000000 + aTime asDuration asNanoseconds}

{DateAndTime class>>date: aDate time: aTime in: aZone; clock.
  clock := self clockOf: aDate at: aTime.
  self at: clock - ((ZoneOffset leadIn: aZone ofClock: clock // 1000000000) * 1000000000) in: aZone}

{DateAndTime class>>startOf: aDate in: aZone; clock.
  clock := aDate dayNumber * 86400.
  self at: clock - (ZoneOffset leadIn: aZone ofMidnight: clock) * 1000000000 in: aZone}

{DateAndTime class>>at: unixNanoseconds in: aZone; sinceEpoch.
  sinceEpoch := Duration nanoseconds: unixNanoseconds.
  self basicNew setSinceEpoch: sinceEpoch offset: (ZoneOffset in: aZone at: sinceEpoch)}

{DateAndTime class>>offsetFor: aDuration; seconds.
  seconds := aDuration asDuration totalSeconds rounded.
  If: seconds abs >= 86400 isTrue: [InvalidArgument signal: 'An offset from UTC must be less than a day'].
  seconds seconds}

{DateAndTime class>>isoFormOf: aString; match.
  "People also write 2024-2-9 2:30 pm UTC."
  match := '^(\d{4}-\d\d?-\d\d?)(?:[Tt ]([\d:.,]+(?: ?[aApP][mM])?) ?(?:([Zz]|UTC)|([+-][\d:]*\d):?)?)?$'
    asRegex firstMatchIn: aString trimmed.
  If: match isNil: [Return: aString trimmed].
  If: (match at: 2) isNil: [Return: (match at: 1) asDate isoString].
  (match at: 1) asDate isoString , 'T' , (match at: 2) asTime isoString
    , (If: (match at: 3) isNil: [(match at: 4) ifNil: ['']] isNotNil: ['Z'])}

{DateAndTime class>>errorNotATime: aString.
  InvalidArgument signal: aString briefString , ' is not a time such as 2024-02-29T14:30:00Z'}

{DateAndTime>>shownIn: aZone.
  self class basicNew setSinceEpoch: sinceEpoch offset: (ZoneOffset in: aZone at: sinceEpoch)}

{DateAndTime>>followsZone.
  "A local time stops doing so when its offset is no longer the local one: after +, or on another machine."
  EachOneOf: offset class == ZoneOffset
    and: [AnyOneOf: offset zone notNil or: [self asLocal offset = self offset]]}

{DateAndTime>>onDate: aDate at: aTime.
  "In an hour that comes twice, I am already at my own date and time."
  Cases: [
    Case: aDate = self asDate & (aTime = self asTime) do: [self].
    Case: self followsZone do: [self class date: aDate time: aTime in: self zoneName].
    Default: [self class date: aDate time: aTime offset: offset]]}

{DateAndTime>>setSinceEpoch: aDuration offset: anOffset.
  sinceEpoch := aDuration.
  offset := anOffset.
  self}
