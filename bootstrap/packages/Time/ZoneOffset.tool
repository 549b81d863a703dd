Package: Time.

Class: ZoneOffset super: Duration fields: #(zone)
  comment: 'I am the offset from UTC that a time zone has at some instant. A DateAndTime
holds me in order to know its zone. A zone is a name such as Europe/Oslo, or
nil for the local one. Only the name is saved, and the rules come from the host.'.

Category: 'private: instance creation'.

{ZoneOffset class>>in: aZone at: sinceEpoch.
  (self nanoseconds: (self secondsIn: aZone at: sinceEpoch asNanoseconds // 1000000000) * 1000000000) setZone: aZone}

Category: 'private: accessing'.

{ZoneOffset>>zone.
  zone}

{ZoneOffset>>setZone: aZone.
  zone := aZone.
  self}

Category: 'private: rules'.

{ZoneOffset class>>zoneNamed: aString.
  "The name as the database of zones spells it."
  Primitive: 27 modifier: 4 ifFail: [
    InvalidArgument signal: 'A time zone is a name such as ''Europe/Oslo'', not ' , aString briefString]}

{ZoneOffset class>>secondsIn: aZone at: unixSeconds.
  Primitive: 27 modifier: 5 ifFail: [0]}

{ZoneOffset class>>leadIn: aZone ofClock: seconds.
  "What to take from a reading of the zone's clocks, in seconds from 1970, to get the Unix time."
  Primitive: 27 modifier: 6 ifFail: [0]}

{ZoneOffset class>>leadIn: aZone ofMidnight: seconds.
  "The same for the start of a day, whose clocks may never show midnight."
  Primitive: 27 modifier: 7 ifFail: [0]}
