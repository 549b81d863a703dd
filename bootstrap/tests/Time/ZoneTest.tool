Package: TimeTests.

Class: ZoneTest super: TestCase
  comment: 'I test named time zones.'.

Category: 'tests'.

{ZoneTest>>testTheInstantStaysTheSame; instant oslo.
  instant := '2024-07-01T12:00Z' asDateAndTime.
  oslo := instant inZone: 'europe/oslo'.
  self assert: oslo prints: '2024-07-01T14:00:00+02:00'.
  self assert: oslo equals: instant; assert: oslo hash equals: instant hash.
  self assert: oslo offset equals: 2 hours.
  self assert: oslo zoneName equals: 'Europe/Oslo'.
  self assert: oslo asUTC zoneName isNil & oslo asLocal zoneName isNil}

{ZoneTest>>testArithmeticFollowsTheRules; eve.
  eve := '2024-03-30T12:00[Europe/Oslo]' asDateAndTime.
  self assert: eve + 1 day prints: '2024-03-31T13:00:00+02:00'.
  self assert: (eve addDays: 1) prints: '2024-03-31T12:00:00+02:00'.
  self assert: (eve addMonths: 3) prints: '2024-06-30T12:00:00+02:00'.
  self assert: (eve + 1 day) midnight prints: '2024-03-31T00:00:00+01:00'.
  self assert: (eve + 1 day) noon prints: '2024-03-31T12:00:00+02:00'.
  self assert: ((eve offset: 1 hour) addDays: 1) prints: '2024-03-31T12:00:00+01:00'}

{ZoneTest>>testGapsAndFolds; second.
  self assert: (DateAndTime date: '2024-03-31' asDate time: '2:30' asTime zone: 'Europe/Oslo')
    prints: '2024-03-31T03:30:00+02:00'.
  self assert: '2024-10-27T02:30[Europe/Oslo]' asDateAndTime prints: '2024-10-27T02:30:00+02:00'.
  second := '2024-10-27T02:30+01:00[Europe/Oslo]' asDateAndTime.
  self assert: second - 1 hour prints: '2024-10-27T02:30:00+02:00'.
  self assert: (second addDays: 0) equals: second}

{ZoneTest>>testADayStartsInThatDay.
  self assert: ('2024-09-08' asDate inZone: 'America/Santiago') prints: '2024-09-08T01:00:00-03:00'.
  self assert: ('1919-03-31' asDate inZone: 'America/Toronto') prints: '1919-03-31T00:30:00-04:00'.
  #('America/Santiago' 'America/Havana' 'Asia/Beirut' 'Australia/Lord_Howe') do: [:zone.
    '2023-01-01' asDate to: '2023-12-31' asDate do: [:day; start.
      start := day inZone: zone.
      self assert: start asDate equals: day; assert: (start - 1 second) asDate equals: day previous]]}

{ZoneTest>>testFarYears.
  self assert: ((Date year: 20000 month: 7 day: 1) inZone: 'Europe/Oslo') offset equals: 2 hours.
  self assert: ('1970-06-01' asDate inZone: 'Africa/Monrovia') prints: '1970-06-01T00:00:00-00:44:30'}

{ZoneTest>>testWrongZones.
  #('Mars/Base' '' 'Etc/Unknown' nil 3) do: [:each.
    self should: [DateAndTime new inZone: each] raise: InvalidArgument whoseDescriptionIncludes: 'Europe/Oslo'].
  self should: ['2024-07-01T12:00+01:00[Europe/Oslo]' asDateAndTime] raise: InvalidArgument.
  self assert: '2024-07-01T12:00Z[Europe/Oslo]' asDateAndTime hour equals: 14}

Category: 'private'.

{ZoneTest>>assert: anInstant prints: aString.
  self assert: anInstant printString equals: aString}
