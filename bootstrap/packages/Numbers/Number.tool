Package: Numbers.

Class: Number super: Magnitude
  comment: 'I am the protocol that all numbers share. Arithmetic stays exact until a
Float takes part. Comparison is exact across kinds, and equal numbers have
equal hashes.

A number that does not know its argument''s kind sends it
adaptToInteger:andSend: or the like.'.

Category: 'instance creation'.

{Number class>>readFrom: aStringOrStream.
  self readFrom: aStringOrStream ifFail: [InvalidArgument signal: 'A number was expected']}

{Number class>>readFrom: aStringOrStream ifFail: aBlock.
  "Read the number that comes first: 42, -1.5e3, 16rFF, 3/4 or 2.50s2."
  (NumberReader on: aStringOrStream readStream) next ifNil: [aBlock value]}

{Number class>>zero.
  0}

{Number class>>one.
  1}

Category: 'arithmetic'.

{Number>>+ aNumber.
  self subclassResponsibility}

{Number>>- aNumber.
  self subclassResponsibility}

{Number>>* aNumber.
  self subclassResponsibility}

{Number>>/ aNumber.
  self subclassResponsibility}

{Number>>// aNumber.
  "The quotient, rounded down. It is exact even for Floats, and 0.1 is a little over a tenth."
  If: (EachOneOf: aNumber isFloat and: [self isExactKind])
    isTrue: [self divideMixed: aNumber by: #//]
    isFalse: [(self / aNumber) floor]}

{Number>>\\ aNumber.
  "The remainder of //, which has the sign of aNumber."
  If: (EachOneOf: aNumber isFloat and: [self isExactKind])
    isTrue: [self divideMixed: aNumber by: #\\]
    isFalse: [self - (self // aNumber * aNumber)]}

{Number>>% aNumber.
  self \\ aNumber}

{Number>>quo: aNumber.
  "The quotient, rounded toward zero."
  If: (EachOneOf: aNumber isFloat and: [self isExactKind])
    isTrue: [self divideMixed: aNumber by: #quo:]
    isFalse: [(self / aNumber) truncated]}

{Number>>rem: aNumber.
  "The remainder of quo:, which has my sign."
  If: (EachOneOf: aNumber isFloat and: [self isExactKind])
    isTrue: [self divideMixed: aNumber by: #rem:]
    isFalse: [self - ((self quo: aNumber) * aNumber)]}

{Number>>abs.
  If: self isNeg: [self negated] isNotNeg: [self]}

{Number>>negated.
  0 - self}

{Number>>reciprocal.
  1 / self}

{Number>>sign.
  Cases: [Case: self > 0 do: [1]. Case: self < 0 do: [-1]. Default: [0]]}

{Number>>copySignTo: aNumber.
  If: self isNeg: [aNumber abs negated] isNotNeg: [aNumber abs]}

Category: 'powers'.

{Number>>squared.
  self * self}

{Number>>cubed.
  self * self * self}

{Number>>sqrt.
  If: self isBeyondFloat isFalse: [Return: self asFloat sqrt].
  If: self isNeg: [self outsideDomainOf: #sqrt] isNotNeg: [self nthRoot: 2]}

{Number>>nthRoot: anInteger.
  "A Float, with no rounding error if the root is whole. A root that is too large or too small
  for a Float is an Integer or a Fraction near it."
  Cases: [
    Case: (EachOneOf: self < 0 and: [anInteger odd]) do: [(self negated nthRoot: anInteger) negated].
    Case: (EachOneOf: self isFloat | self isInteger and: [self between: 1.0e-15 and: 1.0e15])
      do: [self nearRoot: anInteger].
    Case: (EachOneOf: anInteger isInteger and: [anInteger abs between: 1 and: 1000] and: [self > 0] and: [self isFinite])
      do: [((self asRatio raisedToInteger: anInteger sign) rootOfDegree: anInteger abs) asFloatIfInRange].
    Default: [(self raisedTo: 1 / anInteger) asFloatIfInRange]]}

{Number>>raisedTo: aNumber.
  Cases: [
    Case: aNumber isInteger do: [self raisedToInteger: aNumber].
    Case: (EachOneOf: self isBeyondFloat and: [aNumber abs < 1]) do: [self farPower: aNumber asRatio].
    Default: [self asFloat raisedTo: aNumber asFloat]]}

{Number>>** aNumber.
  self raisedTo: aNumber}

{Number>>raisedToInteger: anInteger; half.
  If: anInteger isNeg: [Return: (self raisedToInteger: anInteger negated) reciprocal].
  If: anInteger isZero: [Return: 1].
  half := (self raisedToInteger: anInteger // 2) squared.
  If: anInteger odd isTrue: [half * self] isFalse: [half]}

{Number>>exp.
  self asFloat exp}

{Number>>ln.
  If: self isBeyondFloat isTrue: [self farLogarithm: #ln] isFalse: [self asFloat ln]}

{Number>>log.
  "My logarithm in base ten."
  If: self isBeyondFloat isTrue: [self logarithmNear: (self farLogarithm: #log) base: 10] isFalse: [self asFloat log]}

{Number>>log2.
  If: self isBeyondFloat isTrue: [self farLogarithm: #log2] isFalse: [self asFloat log2]}

{Number>>log: aNumber.
  For: aNumber cases: [
    Case: 10 do: [self log].
    Case: 2 do: [self log2].
    Default: [self logarithmNear: self ln / aNumber ln base: aNumber]]}

{Number>>floorLog: aNumber; guess.
  "The logarithm rounded down, with no rounding error at exact powers."
  guess := (self log: aNumber) rounded.
  If: (aNumber raisedTo: guess) > self isTrue: [guess - 1] isFalse: [guess]}

Category: 'trigonometry'.

{Number>>sin.
  self asFloat sin}

{Number>>cos.
  self asFloat cos}

{Number>>tan.
  self asFloat tan}

{Number>>arcSin.
  self asFloat arcSin}

{Number>>arcCos.
  self asFloat arcCos}

{Number>>arcTan.
  self asFloat arcTan}

{Number>>arcTan: aNumber.
  "The angle of the point whose y is me and whose x is aNumber."
  self asFloat arcTan: aNumber asFloat}

{Number>>sinh.
  self asFloat sinh}

{Number>>cosh.
  self asFloat cosh}

{Number>>tanh.
  self asFloat tanh}

{Number>>degreesToRadians.
  self * Float pi / 180}

{Number>>radiansToDegrees.
  self * 180 / Float pi}

{Number>>degreeSin.
  self degreesToRadians sin}

{Number>>degreeCos.
  self degreesToRadians cos}

Category: 'rounding'.

{Number>>truncated.
  self subclassResponsibility}

{Number>>floor; whole.
  whole := self truncated.
  If: whole > self isTrue: [whole - 1] isFalse: [whole]}

{Number>>ceiling.
  self negated floor negated}

{Number>>rounded.
  "The nearest integer. Halves round away from zero."
  (self + (self sign / 2)) truncated}

{Number>>integerPart.
  self truncated}

{Number>>fractionPart.
  self - self integerPart}

{Number>>round: places.
  self roundTo: (10 raisedTo: places negated)}

{Number>>roundTo: aNumber.
  self multipleOf: aNumber by: #rounded}

{Number>>roundUpTo: aNumber.
  self multipleOf: aNumber by: #ceiling}

{Number>>roundDownTo: aNumber.
  self multipleOf: aNumber by: #floor}

{Number>>truncateTo: aNumber.
  self multipleOf: aNumber by: #truncated}

{Number>>approximate: maxDenominator.
  "The nearest fraction whose denominator is at most maxDenominator."
  If: maxDenominator < 1 isTrue: [InvalidArgument signal: 'A denominator must be at least 1'].
  self asExactFraction nearestWithin: maxDenominator floor}

Category: 'testing'.

{Number>>isNumber.
  true}

{Number>>isZero.
  self = 0}

{Number>>isNotZero.
  self isZero not}

{Number>>isNeg.
  self < 0}

{Number>>isNotNeg.
  self isNeg not}

{Number>>isPos.
  self > 0}

{Number>>isNotPos.
  self isPos not}

{Number>>negative.
  self < 0}

{Number>>positive.
  "True of zero too, unlike isPos."
  self >= 0}

{Number>>strictlyPositive.
  self > 0}

{Number>>even.
  self \\ 2 = 0}

{Number>>odd.
  self even not}

{Number>>isDivisibleBy: aNumber.
  EachOneOf: aNumber ~= 0 and: [self \\ aNumber = 0]}

{Number>>isFinite.
  true}

{Number>>isInfinite.
  false}

{Number>>isNaN.
  false}

{Number>>closeTo: aNumber.
  "Are we equal to about four digits?"
  If: aNumber isNumber isFalse: [Return: false].
  If: (AnyOneOf: self = 0 or: [aNumber = 0]) isTrue: [Return: self closeTo: aNumber precision: 0.0001].
  AnyOneOf: self = aNumber or: [(self - aNumber) abs / (self abs max: aNumber abs) < 0.0001]}

{Number>>closeTo: aNumber precision: tolerance.
  AnyOneOf: self = aNumber or: [(self - aNumber) abs <= tolerance]}

Category: 'converting'.

{Number>>asNumber.
  self}

{Number>>asInteger.
  self truncated}

{Number>>asFloat.
  self subclassResponsibility}

{Number>>asFraction.
  self}

{Number>>asExactFraction.
  "The Integer or Fraction that is exactly me."
  self}

{Number>>asDecimal.
  "The ScaledDecimal that equals me, with as many places as that takes."
  self asScaledDecimal: (self placesOfAllDigits ifNil: [
    Return: InvalidArgument signal: self briefString , ' has endless digits: give asScaledDecimal: a number of places'])}

{Number>>asScaledDecimal.
  self asScaledDecimal: (If: self isInteger isTrue: [0] isFalse: [8])}

{Number>>asScaledDecimal: places.
  "A decimal that prints with so many places. It keeps my other digits too: round: drops them."
  ScaledDecimal newFromNumber: self scale: places}

Category: 'counting'.

{Number>>to: stop.
  Interval from: self to: stop by: 1}

{Number>>to: stop by: step.
  Interval from: self to: stop by: step}

{Number>>to: stop do: aBlock.
  From: self to: stop do: [:each. aBlock value: each].
  self}

{Number>>to: stop by: step do: aBlock.
  From: self to: stop by: step do: [:each. aBlock value: each].
  self}

Category: 'printing'.

{Number>>printOn: aStream.
  aStream nextPutAll: (self printString: 10)}

{Number>>printString: radix.
  self subclassResponsibility}

{Number>>printOn: aStream base: radix.
  aStream nextPutAll: (self printString: radix)}

{Number>>printShowingDecimalPlaces: places.
  "The primitive does the numbers whose parts fit in a word."
  Primitive: 20 modifier: 29 ifFail: [self printExactlyWithPlaces: places]}

{Number>>printOn: aStream showingDecimalPlaces: places.
  aStream nextPutAll: (self printShowingDecimalPlaces: places)}

Category: 'private: printing'.

{Number>>printExactlyWithPlaces: places; scaled digits.
  If: self isFinite isFalse: [Return: self printString].
  scaled := self asExactFraction roundedTimes: (10 raisedTo: (places max: 0)).
  digits := scaled abs printString.
  If: places isPos: [
    If: digits size <= places isTrue: [digits := digits padLeftTo: places + 1 with: $0].
    digits := (digits allButLast: places) , '.' , (digits last: places)].
  If: scaled isNeg: ['-' , digits] isNotNeg: [digits]}

Category: 'private: beyond Floats'.

{Number>>isBeyondFloat.
  "Am I exact, and so large or so small that asFloat might lose me?"
  EachOneOf: self isExactKind and: [self binaryExponent abs > 1000]}

{Number>>binaryExponent.
  "I am within a factor of two of 2 raised to this."
  self numerator highBit - self denominator highBit}

{Number>>binaryMantissaFor: aSelector; shift.
  "The Float that is left when my binaryExponent is taken out."
  If: self isNeg: [Return: self outsideDomainOf: aSelector].
  shift := self binaryExponent.
  Float nearestTo: self numerator << (shift negated max: 0) over: self denominator << (shift max: 0)}

{Number>>asFloatIfInRange; float.
  float := self asFloat.
  If: (AnyOneOf: self isZero or: [float isFinite & float isNotZero]) isTrue: [float] isFalse: [self]}

{Number>>nearRoot: anInteger; root.
  "Quick, but the error of 1.0 / anInteger grows with my exponent."
  root := self asFloat raisedTo: 1.0 / anInteger.
  If: (EachOneOf: anInteger > 0 and: [root isFinite] and: [(root rounded raisedTo: anInteger) = self])
    isTrue: [root rounded asFloat]
    isFalse: [root]}

{Number>>rootOfDegree: anInteger; bits shift.
  "I am shifted so that my whole root has a few more bits than a Float keeps, or all if no Float holds it."
  bits := self binaryExponent // anInteger.
  If: bits < -1000 isTrue: [Return: (self reciprocal rootOfDegree: anInteger) reciprocal].
  shift := (If: bits > 1000 isTrue: [0] isFalse: [80 - bits]).
  (self numerator << (shift * anInteger) // self denominator floorRoot: anInteger) / (2 raisedTo: shift)}

{Number>>farLogarithm: aSelector.
  ((self binaryMantissaFor: aSelector) perform: aSelector) + (self binaryExponent * (2.0 perform: aSelector))}

{Number>>farPower: aRatio; twos rest.
  twos := self binaryExponent * aRatio.
  rest := ((self binaryMantissaFor: #raisedTo:) raisedTo: aRatio) * (2.0 raisedTo: twos - twos floor).
  (rest asExactFraction * (2 raisedTo: twos floor)) asFloatIfInRange}

{Number>>logarithmNear: aFloat base: aNumber.
  "That of an exact power is whole."
  If: (EachOneOf: self isExactKind & aNumber isExactKind and: [aFloat isFinite]
      and: [(aFloat - aFloat rounded) abs < 1.0e-8]
      and: [aFloat abs * (aNumber numerator highBit - 1) <= (self numerator highBit + self denominator highBit)]
      and: [(aNumber raisedTo: aFloat rounded) = self])
    isTrue: [aFloat rounded asFloat]
    isFalse: [aFloat]}

Category: 'private'.

{Number>>asRatio.
  "An Integer or a Fraction, even if I am of a program's own kind."
  (If: self isExactKind isTrue: [self] isFalse: [self asFloat]) asExactFraction}

{Number>>placesOfAllDigits; bottom twos fives.
  "How many my digits take, or nil if they never end."
  bottom := self asRatio denominator.
  twos := bottom lowBit - 1.
  fives := ((bottom >> twos) log2 / 5 log2) rounded.
  If: (5 raisedTo: fives) << twos = bottom isTrue: [twos max: fives]}

{Number>>combineMixed: aNumber by: aSelector; result.
  "One of us is a Float and the other is exact. The answer is what exact arithmetic gives, as a Float."
  If: self isFinite & aNumber isFinite
    isFalse: [Return: self asClampedFloat perform: aSelector with: aNumber asClampedFloat].
  result := self asExactFraction perform: aSelector with: aNumber asExactFraction.
  If: (#(#// #quo:) includes: aSelector) isTrue: [result] isFalse: [result asFloat]}

{Number>>asClampedFloat.
  "An exact number stays finite, and one that is not zero stays so."
  If: self isBeyondFloat isTrue: [(self asFloat abs min: Float fmax max: Float fmin) * self sign] isFalse: [self asFloat]}

{Number>>divideMixed: aNumber by: aSelector.
  "A SmallInteger is exactly a Float, and Floats are quicker."
  If: (AnyOneOf: self class == SmallInteger or: [aNumber class == SmallInteger])
    isTrue: [self asFloat perform: aSelector with: aNumber asFloat]
    isFalse: [self combineMixed: aNumber by: aSelector]}

{Number>>multipleOf: aNumber by: aSelector.
  (self / aNumber perform: aSelector) * aNumber}

{Number>>roundedTimes: anInteger.
  (self * anInteger) rounded}

{Number>>compareExactly: aNumber by: aSelector; mine other.
  If: self isFinite & aNumber isFinite
    isFalse: [Return: self infinitePart perform: aSelector with: aNumber infinitePart].
  mine := self asExactFraction.
  other := aNumber asExactFraction.
  mine numerator * other denominator perform: aSelector with: other numerator * mine denominator}

{Number>>infinitePart.
  "Beside an infinity or NaN, every finite number compares as zero does."
  If: self isFinite isTrue: [0.0] isFalse: [self]}

{Number>>equals: anObject.
  EachOneOf: anObject isNumber and: [anObject adaptToNumber: self andCompare: #=]}

{Number>>zeroDivide.
  (ZeroDivide dividend: self) signal: self briefString , ' cannot be divided by zero'}

{Number>>outsideDomainOf: aSelector.
  DomainError signal: aSelector , ' is not defined for ' , self briefString}

{Number>>checkStep.
  "A counted loop sends me this before it takes me as its step."
  If: self isZero: [InvalidArgument signal: 'The step of a loop or interval cannot be zero'].
  self}

{Number>>printsOthers.
  false}
