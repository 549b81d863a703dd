Package: Numbers.

Class: LargeInteger super: Integer array: #bytes
  comment: 'I am an integer outside the range of SmallInteger. My bytes are in two''s
complement, lowest first.'.

Category: 'comparing'.

{LargeInteger>>hash.
  self mixHash: 0}

Category: 'mixed arithmetic'.

{LargeInteger>>adaptToFloat: aFloat andSend: aSelector.
  If: self isBeyondFloat
    isTrue: [aFloat combineMixed: self by: aSelector]
    isFalse: [aFloat perform: aSelector with: self asFloat]}
