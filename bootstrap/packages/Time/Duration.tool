Package: Time.

Class: Duration super: Magnitude fields: #(nanoseconds)
  comment: 'I am a length of time, exact to the nanosecond: 2 hours + 30 minutes. I
print as days:hours:minutes:seconds.'.

Category: 'instance creation'.

{Duration class>>nanoseconds: aNumber.
  self basicNew setNanoseconds: aNumber rounded}

{Duration class>>new.
  self zero}

{Duration class>>zero.
  self nanoseconds: 0}

{Duration class>>milliseconds: aNumber.
  aNumber milliseconds}

{Duration class>>seconds: aNumber.
  aNumber seconds}

{Duration class>>minutes: aNumber.
  aNumber minutes}

{Duration class>>hours: aNumber.
  aNumber hours}

{Duration class>>days: aNumber.
  aNumber days}

{Duration class>>weeks: aNumber.
  aNumber weeks}

{Duration class>>days: days hours: hours minutes: minutes seconds: seconds.
  days days + hours hours + minutes minutes + seconds seconds}

{Duration class>>fromString: aString; match parts.
  "Read what I print: 1:02:30:00 or -0:00:00:01.5."
  match := '(?-u)^(-?)(\d+):(\d\d):(\d\d):(\d\d)(?:\.(\d{1,9}))?$' asRegex firstMatchIn: aString trimmed.
  If: match isNil: [Return: InvalidArgument signal: aString briefString , ' is not a duration such as 1:02:30:00'].
  parts := (2 to: 5) collect: [:each. (match at: each) asNumber].
  (self days: parts first hours: parts second minutes: parts third seconds: parts fourth)
    + (((match at: 6) ifNil: ['']) padRightTo: 9 with: $0) asNumber nanoseconds
    * ((match at: 1) , '1') asNumber}

Category: 'parts'.

{Duration>>days.
  self asSeconds quo: 86400}

{Duration>>hours.
  (self asSeconds quo: 3600) rem: 24}

{Duration>>minutes.
  (self asSeconds quo: 60) rem: 60}

{Duration>>seconds.
  self asSeconds rem: 60}

{Duration>>nanoseconds.
  nanoseconds rem: 1000000000}

Category: 'converting'.

{Duration>>asDays.
  "Exact, so perhaps a Fraction, as are asHours and asMinutes."
  self / 1 day}

{Duration>>asHours.
  self / 1 hour}

{Duration>>asMinutes.
  self / 1 minute}

{Duration>>asSeconds.
  "In whole seconds."
  nanoseconds quo: 1000000000}

{Duration>>totalSeconds.
  nanoseconds / 1000000000}

{Duration>>asMilliseconds.
  nanoseconds quo: 1000000}

{Duration>>asMilliSeconds.
  self asMilliseconds}

{Duration>>asMicroseconds.
  nanoseconds quo: 1000}

{Duration>>asNanoseconds.
  nanoseconds}

{Duration>>asDuration.
  self}

Category: 'arithmetic'.

{Duration>>+ aDuration.
  Duration nanoseconds: nanoseconds + aDuration asDuration asNanoseconds}

{Duration>>- aDuration.
  self + aDuration negated}

{Duration>>* aNumber.
  Duration nanoseconds: nanoseconds * aNumber asExactFraction}

{Duration>>/ aNumberOrDuration.
  If: aNumberOrDuration isNumber
    isTrue: [self * aNumberOrDuration asExactFraction reciprocal]
    isFalse: [nanoseconds / aNumberOrDuration asNanoseconds]}

{Duration>>// aNumberOrDuration.
  If: aNumberOrDuration isNumber
    isTrue: [Duration nanoseconds: nanoseconds // aNumberOrDuration asExactFraction]
    isFalse: [nanoseconds // aNumberOrDuration asNanoseconds]}

{Duration>>\\ aNumberOrDuration.
  Duration nanoseconds: nanoseconds \\ (If: aNumberOrDuration isNumber
    isTrue: [aNumberOrDuration asExactFraction]
    isFalse: [aNumberOrDuration asNanoseconds])}

{Duration>>negated.
  self * -1}

{Duration>>abs.
  self * nanoseconds sign}

{Duration>>roundTo: aDuration.
  aDuration * (self / aDuration) rounded}

{Duration>>truncateTo: aDuration.
  aDuration * (self / aDuration) truncated}

{Duration>>adaptToNumber: aNumber andSend: aSelector.
  If: aSelector == #* isTrue: [self * aNumber] isFalse: [super adaptToNumber: aNumber andSend: aSelector]}

Category: 'comparing'.

{Duration>>< aDuration.
  nanoseconds < aDuration asNanoseconds}

{Duration>>= anObject.
  EachOneOf: (anObject isKindOf: Duration) and: [nanoseconds = anObject asNanoseconds]}

{Duration>>hash.
  nanoseconds hash}

{Duration>>isZero.
  nanoseconds = 0}

{Duration>>isNeg.
  nanoseconds < 0}

{Duration>>isPos.
  nanoseconds > 0}

{Duration>>negative.
  self isNeg}

{Duration>>positive.
  self isNeg not}

Category: 'waiting'.

{Duration>>wait.
  (Delay forDuration: self) wait.
  self}

Category: 'printing'.

{Duration>>printOn: aStream.
  If: self isNeg: [Return: (aStream nextPut: $-; print: self negated)].
  aStream print: self days; nextPut: $:; nextPutAll: (Time sinceMidnight: self) print24}

Category: 'private'.

{Duration>>setNanoseconds: anInteger.
  nanoseconds := anInteger.
  self}
