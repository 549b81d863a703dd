Package: Numbers.

Category: 'converting'.

{String>>asNumber.
  self asNumberIfFail: [InvalidArgument signal: self briefString , ' is not a number']}

{String>>asNumberIfFail: aBlock; stream number.
  "The number that I spell, with nothing but white space around it."
  If: (number := self numeralValue) isNotNil: [Return: number].
  stream := self readStream.
  number := (NumberReader on: stream) next.
  If: number notNil & stream skipSeparators atEnd isTrue: [number] isFalse: [aBlock value]}

{String>>asInteger; start.
  "The first integer in me, or nil if I have no digits."
  If: (start := self integerValueIn: 10) isNotNil: [Return: start].
  start := self findFirst: [:each. each isDigitIn: 10].
  If: start isZero: [Return: nil].
  If: (self at: start - 1 ifAbsent: [nil]) = $- isTrue: [start := start - 1].
  Integer readFrom: (self allButFirst: start - 1)}

{String>>asFloat.
  self asNumber asFloat}

{String>>asDecimal.
  "The exact ScaledDecimal that I spell, with as many places as I have: 19.99, -5, 1.5e-3 or 2.50s2."
  self asDecimalIfFail: [
    InvalidArgument signal: self briefString , ' is not a decimal such as 19.99' , (If: (self includes: $,)
      isTrue: [': give asDecimalUsing: its decimal mark']
      isFalse: [''])]}

{String>>asDecimalIfFail: aBlock.
  (DecimalReader read: self) ifNil: [aBlock value]}

{String>>asDecimalUsing: aCharacter.
  "The same, where aCharacter is the decimal mark. Another mark may group the digits before it, in threes
  or as in India: 1.234,5 or 1 234,5 or 12,34,567.8."
  self asDecimalUsing: aCharacter ifFail: [
    InvalidArgument signal: self briefString , ' is not a decimal such as '
      , (If: aCharacter == $. isTrue: ['1,234.5'] isFalse: ['1.234,5'])]}

{String>>asDecimalUsing: aCharacter ifFail: aBlock.
  (DecimalReader read: self mark: aCharacter) ifNil: [aBlock value]}

Category: 'private'.

{String>>decimalValue.
  "The Integer or Float that I spell in base ten, or nil."
  Primitive: 21 modifier: 18 ifFail: [nil]}

{String>>numeralValue; number.
  "The same, but a number too small for a Float is not taken for zero."
  number := self decimalValue.
  If: (EachOneOf: number isFloat and: [number = 0.0] and: [self includesRegex: '^[^eE]*[1-9]']) isFalse: [number]}

{String>>integerValueIn: radix.
  Primitive: 20 modifier: 25 ifFail: [nil]}
