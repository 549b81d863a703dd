Package: Time.

Class: Time super: Magnitude fields: #(sinceMidnight)
  comment: 'I am a time of day. My class has the clocks for timing code: Time
millisecondsToRun: [1000 factorial].'.

Category: 'instance creation'.

{Time class>>new.
  self midnight}

{Time class>>now.
  DateAndTime now asTime}

{Time class>>midnight.
  self fromSeconds: 0}

{Time class>>noon.
  self hour: 12 minute: 0}

{Time class>>hour: hour minute: minute.
  self hour: hour minute: minute second: 0}

{Time class>>hour: hour minute: minute second: second.
  If: (hour between: 0 and: 23) & (minute between: 0 and: 59) & (second floor between: 0 and: 59)
    isFalse: [
      InvalidArgument signal: 'There is no time ' , (':' join: (List with: hour with: minute with: second))].
  self fromSeconds: hour * 60 + minute * 60 + second}

{Time class>>fromSeconds: aNumber.
  self sinceMidnight: aNumber seconds}

{Time class>>sinceMidnight: aDuration.
  self basicNew setSinceMidnight: aDuration \\ 1 day}

{Time class>>fromString: aString; match hour second.
  "Read 14:30, 14:30:05.25 or 2:30 pm. A leap second reads as the second before it."
  match := '(?i-u)^\s*(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*([ap]m)?\s*$' asRegex firstMatchIn: aString.
  hour := (If: match isNotNil: [(match at: 1) asNumber]).
  If: (AnyOneOf: match isNil or: [hour > 12 & (match at: 5) notNil])
    isTrue: [Return: InvalidArgument signal: aString briefString , ' is not a time such as 14:30:05 or 2:30 pm'].
  If: (match at: 5)
    isNotNil: [hour := hour \\ 12 + (If: ((match at: 5) sameAs: 'pm') isTrue: [12] isFalse: [0])].
  second := ((match at: 3) ifNil: ['0']) asNumber.
  If: second = 60 & ((match at: 2) = '59') isTrue: [second := 59].
  self
    hour: hour
    minute: (match at: 2) asNumber
    second: second + ((((match at: 4) ifNil: ['']) padRightTo: 9 with: $0) first: 9) asNumber nanoseconds totalSeconds}

{Time class>>readFrom: aString format: aPattern.
  "aPattern is as for strftime: %H.%M."
  ((ClockReading from: aString format: aPattern needsDate: false) timeOfClass: self)
    ifNil: [InvalidArgument signal: 'The format ' , aPattern briefString , ' has no hour']}

Category: 'timing'.

{Time class>>nanosecondClockValue.
  "A clock that never goes back, and means nothing outside this run."
  Primitive: 27 modifier: 2}

{Time class>>microsecondClockValue.
  self nanosecondClockValue // 1000}

{Time class>>millisecondClockValue.
  self nanosecondClockValue // 1000000}

{Time class>>toRun: aBlock; start.
  "The Duration that aBlock takes."
  start := self nanosecondClockValue.
  aBlock value.
  Duration nanoseconds: self nanosecondClockValue - start}

{Time class>>millisecondsToRun: aBlock.
  (self toRun: aBlock) asMilliseconds}

{Time class>>microsecondsToRun: aBlock.
  (self toRun: aBlock) asMicroseconds}

Category: 'accessing'.

{Time>>hour.
  sinceMidnight hours}

{Time>>minute.
  sinceMidnight minutes}

{Time>>second.
  sinceMidnight seconds}

{Time>>nanosecond.
  sinceMidnight nanoseconds}

{Time>>hours.
  self hour}

{Time>>minutes.
  self minute}

{Time>>seconds.
  self second}

Category: 'arithmetic'.

{Time>>+ aDuration.
  "Past midnight I start again."
  Time sinceMidnight: sinceMidnight + aDuration asDuration}

{Time>>- aTimeOrDuration.
  "The Duration since a Time of the same day, or the Time that is a Duration before me."
  If: (aTimeOrDuration isKindOf: Time)
    isTrue: [sinceMidnight - aTimeOrDuration asDuration]
    isFalse: [self + aTimeOrDuration negated]}

{Time>>addSeconds: aNumber.
  self + aNumber seconds}

{Time>>addTime: aTime.
  self + aTime}

{Time>>subtractTime: aTime.
  self + aTime asDuration negated}

Category: 'comparing'.

{Time>>< aTime.
  sinceMidnight < aTime asDuration}

{Time>>= anObject.
  EachOneOf: self class == anObject class and: [sinceMidnight = anObject asDuration]}

{Time>>hash.
  sinceMidnight hash}

Category: 'converting'.

{Time>>asDuration.
  sinceMidnight}

{Time>>asSeconds.
  sinceMidnight asSeconds}

{Time>>asTime.
  self}

Category: 'printing'.

{Time>>printOn: aStream.
  aStream
    print: self hour - 1 \\ 12 + 1;
    nextPutAll: ((self print24 allButFirst: 2) withoutSuffix: ':00');
    nextPutAll: (If: self hour < 12 isTrue: [' am'] isFalse: [' pm'])}

{Time>>print24; whole.
  "As 14:30:05, with any fraction of a second."
  whole := ':' join: ((List with: self hour with: self minute with: self second)
    collect: [:each. each printStringPadded: 2]).
  If: self nanosecond isZero: [Return: whole].
  whole , '.' , ((self nanosecond printStringPadded: 9) trimRight: [:each. each == $0])}

{Time>>isoString.
  self print24}

{Time>>printFormat: aPattern.
  "aPattern is as for strftime: %I:%M %p."
  ClockReading printDate: nil time: self offset: nil zone: nil format: aPattern}

Category: 'private'.

{Time>>setSinceMidnight: aDuration.
  sinceMidnight := aDuration.
  self}
