Package: Numbers.

Class: Integer super: Number
  comment: 'I am a whole number of any size. Results move between SmallInteger and
LargeInteger as they need to. Bit operations see me in two''s complement,
with a sign that extends for ever.'.

Category: 'instance creation'.

{Integer class>>readFrom: aStringOrStream ifFail: aBlock.
  ((NumberReader on: aStringOrStream readStream) nextInteger: 10) ifNil: [aBlock value]}

{Integer class>>readFrom: aStringOrStream base: radix.
  ((NumberReader on: aStringOrStream readStream) nextInteger: radix)
    ifNil: [InvalidArgument signal: 'Digits in base ' , radix printString , ' were expected']}

{Integer class>>readFrom: aStringOrStream radix: radix.
  self readFrom: aStringOrStream base: radix}

{Integer class>>primesUpTo: limit; crossed.
  crossed := ByteArray new: (limit max: 0).
  (2 to: limit) select: [:each.
    If: (crossed at: each) isZero: [
      From: each * each to: limit by: each do: [:multiple. crossed at: multiple put: 1]].
    (crossed at: each) = 0]}

{Integer class>>maxBits.
  "The most bits that my magnitude can have."
  Primitive: 20 modifier: 26}

Category: 'arithmetic'.

{Integer>>+ aNumber.
  Primitive: 20 modifier: 1 ifFail: [aNumber adaptToInteger: self andSend: #+]}

{Integer>>- aNumber.
  Primitive: 20 modifier: 2 ifFail: [aNumber adaptToInteger: self andSend: #-]}

{Integer>>* aNumber.
  Primitive: 20 modifier: 3 ifFail: [aNumber adaptToInteger: self andSend: #*]}

{Integer>>/ aNumber.
  Primitive: 20 modifier: 28 ifFail: [
    If: aNumber isInteger
      isTrue: [Fraction numerator: self denominator: aNumber]
      isFalse: [aNumber adaptToInteger: self andSend: #/]]}

{Integer>>// aNumber.
  Primitive: 20 modifier: 4 ifFail: [super // aNumber]}

{Integer>>\\ aNumber.
  Primitive: 20 modifier: 5 ifFail: [super \\ aNumber]}

{Integer>>quo: aNumber.
  Primitive: 20 modifier: 6 ifFail: [super quo: aNumber]}

{Integer>>rem: aNumber.
  Primitive: 20 modifier: 7 ifFail: [super rem: aNumber]}

{Integer>>gcd: anInteger.
  Primitive: 20 modifier: 8 ifFail: [self needsInteger: anInteger]}

{Integer>>lcm: anInteger.
  If: self isZero: [0] isNotZero: [(self // (self gcd: anInteger) * anInteger) abs]}

{Integer>>factorial.
  If: self isNeg: [Return: DomainError signal: 'A negative number has no factorial'].
  If: (EachOneOf: self > 1000 and: [self * (self log2 - 1.4427) > Integer maxBits])
    isTrue: [Return: LimitExceeded signal: 'The factorial of ' , self briefString , ' is too large'].
  1 productTo: self}

{Integer>>take: count.
  "The number of ways to choose count things out of me."
  If: (count between: 0 and: self) isFalse: [Return: 0].
  (1 to: (count min: self - count)) inject: 1 into: [:ways :each. ways * (self - each + 1) // each]}

Category: 'powers'.

{Integer>>raisedToInteger: anInteger.
  Primitive: 20 modifier: 9 ifFail: [
    If: anInteger isInteger isFalse: [Return: self needsInteger: anInteger].
    (self raisedToInteger: anInteger negated) reciprocal]}

{Integer>>raisedTo: anInteger modulo: modulus.
  Primitive: 20 modifier: 10 ifFail: [
    If: modulus = 0 isTrue: [Return: self zeroDivide].
    InvalidArgument signal: 'raisedTo:modulo: needs integers, and an exponent that is not negative']}

{Integer>>sqrtFloor.
  Primitive: 20 modifier: 11 ifFail: [DomainError signal: 'A negative number has no square root']}

Category: 'comparing'.

{Integer>>< aNumber.
  Primitive: 20 modifier: 12 ifFail: [aNumber adaptToNumber: self andCompare: #<]}

{Integer>>> aNumber.
  Primitive: 20 modifier: 13 ifFail: [aNumber adaptToNumber: self andCompare: #>]}

{Integer>><= aNumber.
  Primitive: 20 modifier: 14 ifFail: [aNumber adaptToNumber: self andCompare: #<=]}

{Integer>>>= aNumber.
  Primitive: 20 modifier: 15 ifFail: [aNumber adaptToNumber: self andCompare: #>=]}

{Integer>>= anObject.
  Primitive: 20 modifier: 16 ifFail: [self equals: anObject]}

{Integer>>mixHash: anInteger.
  "Combine two hashes into a SmallInteger, as in: name hash mixHash: age hash."
  Primitive: 20 modifier: 17 ifFail: [self needsInteger: anInteger]}

{Integer>>hashMultiply.
  self mixHash: 0}

Category: 'bits'.

{Integer>>bitAnd: anInteger.
  Primitive: 20 modifier: 18 ifFail: [self needsInteger: anInteger]}

{Integer>>bitOr: anInteger.
  Primitive: 20 modifier: 19 ifFail: [self needsInteger: anInteger]}

{Integer>>bitXor: anInteger.
  Primitive: 20 modifier: 20 ifFail: [self needsInteger: anInteger]}

{Integer>>bitShift: anInteger.
  "Shift left, or right if anInteger is negative."
  Primitive: 20 modifier: 21 ifFail: [self needsInteger: anInteger]}

{Integer>>& anInteger.
  self bitAnd: anInteger}

{Integer>>| anInteger.
  self bitOr: anInteger}

{Integer>><< anInteger.
  self bitShift: anInteger}

{Integer>>>> anInteger.
  self bitShift: 0 - anInteger}

{Integer>>bitInvert.
  -1 - self}

{Integer>>bitClear: aMask.
  self bitAnd: aMask bitInvert}

{Integer>>bitAt: index.
  "0 or 1. The lowest bit has index 1."
  (self bitShift: 1 - index) bitAnd: 1}

{Integer>>bitAt: index put: aBit.
  (self bitClear: 1 << (index - 1)) bitOr: (aBit bitAnd: 1) << (index - 1)}

{Integer>>allMask: aMask.
  (self bitAnd: aMask) = aMask}

{Integer>>anyMask: aMask.
  (self bitAnd: aMask) ~= 0}

{Integer>>noMask: aMask.
  (self bitAnd: aMask) = 0}

{Integer>>highBit.
  "The index of the highest 1 in my magnitude, or 0."
  Primitive: 20 modifier: 22}

{Integer>>lowBit.
  (self bitAnd: self negated) highBit}

{Integer>>bitCount.
  "The number of 1s in my magnitude."
  (self printString: 2) occurrencesOf: $1}

Category: 'testing'.

{Integer>>isInteger.
  true}

{Integer>>even.
  (self bitAnd: 1) = 0}

{Integer>>odd.
  (self bitAnd: 1) = 1}

{Integer>>isPowerOfTwo.
  EachOneOf: self > 0 and: [self noMask: self - 1]}

{Integer>>isPrime; bases.
  "Miller and Rabin's test. With these bases it is certain below 3e24, and all but certain above."
  bases := #(2 3 5 7 11 13 17 19 23 29 31 37 41).
  If: self < 2 isTrue: [Return: false].
  bases do: [:each. If: self \\ each isZero: [Return: self = each]].
  AnyOneOf: self < (43 * 43) or: [bases allSatisfy: [:each. self isProbablePrimeTo: each]]}

Category: 'converting'.

{Integer>>truncated.
  self}

{Integer>>floor.
  self}

{Integer>>ceiling.
  self}

{Integer>>rounded.
  self}

{Integer>>numerator.
  self}

{Integer>>denominator.
  1}

{Integer>>asFloat.
  Primitive: 20 modifier: 23}

{Integer>>asCharacter.
  Character value: self}

Category: 'counting'.

{Integer>>timesRepeat: aBlock.
  For: self timesRepeat: [aBlock value].
  self}

{Integer>>atRandom.
  "An integer from 1 to me."
  self atRandom: Random shared}

{Integer>>atRandom: aRandom.
  aRandom nextInteger: self}

Category: 'printing'.

{Integer>>printString.
  self printString: 10}

{Integer>>printString: radix.
  Primitive: 20 modifier: 24 ifFail: [InvalidArgument signal: 'A radix must be from 2 to 36']}

{Integer>>printStringBase: radix.
  self printString: radix}

{Integer>>radix: radix.
  self printString: radix}

{Integer>>printStringHex.
  self printString: 16}

{Integer>>printStringRadix: radix.
  "With the radix in front, as a literal has it: 16rFF."
  If: self isNeg: [Return: '-' , (self negated printStringRadix: radix)].
  radix printString , 'r' , (self printString: radix)}

{Integer>>storeStringBase: radix.
  self printStringRadix: radix}

{Integer>>hex.
  self printStringRadix: 16}

{Integer>>printPaddedWith: aCharacter to: width.
  self printPaddedWith: aCharacter to: width base: 10}

{Integer>>printPaddedWith: aCharacter to: width base: radix.
  If: (EachOneOf: self < 0 and: [aCharacter = $0])
    isTrue: ['-' , (self negated printPaddedWith: $0 to: width - 1 base: radix)]
    isFalse: [(self printString: radix) padLeftTo: width with: aCharacter]}

{Integer>>printStringPadded: width.
  self printPaddedWith: $0 to: width}

{Integer>>asStringWithCommas; digits.
  If: self isNeg: [Return: '-' , self negated asStringWithCommas].
  digits := self printString reversed.
  ($, join: (digits chunksOf: 3)) reversed}

{Integer>>numberOfDigits.
  self abs printString size}

Category: 'mixed arithmetic'.

{Integer>>adaptToFraction: aFraction andSend: aSelector.
  aFraction perform: aSelector with: (Fraction basicNew setNumerator: self denominator: 1)}

{Integer>>adaptToFloat: aFloat andSend: aSelector.
  aFloat perform: aSelector with: self asFloat}

{Integer>>adaptToNumber: aNumber andCompare: aSelector.
  aNumber compareExactly: self by: aSelector}

Category: 'private'.

{Integer>>isExactKind.
  true}

{Integer>>floorRoot: degree.
  Primitive: 20 modifier: 27 ifFail: [DomainError signal: self briefString , ' has no such root']}

{Integer>>isProbablePrimeTo: base; twos power.
  twos := (self - 1) lowBit - 1.
  power := base raisedTo: (self - 1) >> twos modulo: self.
  If: power = 1 isTrue: [Return: true].
  For: twos timesRepeat: [
    If: power = (self - 1) isTrue: [Return: true].
    power := power * power \\ self].
  false}

{Integer>>nearestWithin: maxDenominator.
  self}

{Integer>>needsInteger: anObject.
  InvalidArgument signal: 'An integer was expected, not ' , anObject briefString}

{Integer>>productTo: last; middle.
  "Multiplying halves keeps the factors the same size, which is far quicker for large ones."
  If: self > last isTrue: [Return: 1].
  If: self = last isTrue: [Return: self].
  middle := (self + last) // 2.
  (self productTo: middle) * (middle + 1 productTo: last)}
