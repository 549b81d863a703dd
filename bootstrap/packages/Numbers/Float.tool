Package: Numbers.

Class: Float super: Number array: #bytes
  comment: 'I am an IEEE 754 double. I print in the shortest form that reads back the
same. Dividing by zero signals ZeroDivide, and a function outside its domain
signals DomainError.'.

Category: 'constants'.

{Float class>>pi.
  3.141592653589793}

{Float class>>halfPi.
  self pi / 2}

{Float class>>twoPi.
  self pi * 2}

{Float class>>e.
  2.718281828459045}

{Float class>>epsilon.
  "The gap between 1.0 and the next Float."
  2.220446049250313e-16}

{Float class>>fmax.
  1.7976931348623157e308}

{Float class>>fmin.
  5.0e-324}

{Float class>>infinity.
  self fmax * 2}

{Float class>>negativeInfinity.
  self infinity negated}

{Float class>>nan.
  self fromBits: 16r7FF8000000000000}

{Float class>>negativeZero.
  0.0 negated}

{Float class>>precision.
  53}

{Float class>>zero.
  0.0}

{Float class>>one.
  1.0}

Category: 'instance creation'.

{Float class>>fromBits: anInteger.
  Primitive: 21 modifier: 10 ifFail: [InvalidArgument signal: 'A Float has 64 bits']}

{Float class>>nearestTo: numerator over: denominator.
  Primitive: 21 modifier: 11 ifFail: [InvalidArgument signal: 'A ratio of integers was expected']}

{Float class>>readFrom: aStringOrStream ifFail: aBlock.
  (super readFrom: aStringOrStream ifFail: [Return: aBlock value]) asFloat}

Category: 'arithmetic'.

{Float>>+ aNumber.
  Primitive: 21 modifier: 1 ifFail: [aNumber adaptToFloat: self andSend: #+]}

{Float>>- aNumber.
  Primitive: 21 modifier: 2 ifFail: [aNumber adaptToFloat: self andSend: #-]}

{Float>>* aNumber.
  Primitive: 21 modifier: 3 ifFail: [aNumber adaptToFloat: self andSend: #*]}

{Float>>/ aNumber.
  Primitive: 21 modifier: 4 ifFail: [
    If: aNumber isFloat isTrue: [self zeroDivide] isFalse: [aNumber adaptToFloat: self andSend: #/]]}

{Float>>// aNumber.
  Primitive: 21 modifier: 37 ifFail: [self divide: aNumber by: #// ifUnknown: [super // aNumber]]}

{Float>>\\ aNumber.
  Primitive: 21 modifier: 36 ifFail: [self divide: aNumber by: #\\ ifUnknown: [aNumber adaptToFloat: self andSend: #\\]]}

{Float>>quo: aNumber.
  Primitive: 21 modifier: 38 ifFail: [self divide: aNumber by: #quo: ifUnknown: [super quo: aNumber]]}

{Float>>rem: aNumber.
  Primitive: 21 modifier: 39 ifFail: [self divide: aNumber by: #rem: ifUnknown: [super rem: aNumber]]}

{Float>>negated.
  self * -1.0}

{Float>>abs.
  If: self < 0.0 isTrue: [self * -1.0] isFalse: [self + 0.0]}

Category: 'comparing'.

{Float>>< aNumber.
  Primitive: 21 modifier: 5 ifFail: [aNumber adaptToNumber: self andCompare: #<]}

{Float>>> aNumber.
  Primitive: 21 modifier: 6 ifFail: [aNumber adaptToNumber: self andCompare: #>]}

{Float>><= aNumber.
  Primitive: 21 modifier: 7 ifFail: [aNumber adaptToNumber: self andCompare: #<=]}

{Float>>>= aNumber.
  Primitive: 21 modifier: 8 ifFail: [aNumber adaptToNumber: self andCompare: #>=]}

{Float>>= anObject.
  Primitive: 21 modifier: 9 ifFail: [self equals: anObject]}

{Float>>hash.
  If: self fractionPart = 0.0 isTrue: [self truncated hash] isFalse: [self bits mixHash: 0]}

Category: 'functions'.

{Float>>sqrt.
  Primitive: 21 modifier: 20 ifFail: [self outsideDomainOf: #sqrt]}

{Float>>exp.
  Primitive: 21 modifier: 21}

{Float>>ln.
  Primitive: 21 modifier: 22 ifFail: [self outsideDomainOf: #ln]}

{Float>>log.
  Primitive: 21 modifier: 23 ifFail: [self outsideDomainOf: #log]}

{Float>>log2.
  Primitive: 21 modifier: 24 ifFail: [self outsideDomainOf: #log2]}

{Float>>sin.
  Primitive: 21 modifier: 25 ifFail: [self outsideDomainOf: #sin]}

{Float>>cos.
  Primitive: 21 modifier: 26 ifFail: [self outsideDomainOf: #cos]}

{Float>>tan.
  Primitive: 21 modifier: 27 ifFail: [self outsideDomainOf: #tan]}

{Float>>arcSin.
  Primitive: 21 modifier: 28 ifFail: [self outsideDomainOf: #arcSin]}

{Float>>arcCos.
  Primitive: 21 modifier: 29 ifFail: [self outsideDomainOf: #arcCos]}

{Float>>arcTan.
  Primitive: 21 modifier: 30}

{Float>>sinh.
  Primitive: 21 modifier: 31}

{Float>>cosh.
  Primitive: 21 modifier: 32}

{Float>>tanh.
  Primitive: 21 modifier: 33}

{Float>>arcTan: aNumber.
  Primitive: 21 modifier: 34 ifFail: [self arcTan: aNumber asFloat]}

{Float>>raisedTo: aNumber.
  Primitive: 21 modifier: 35 ifFail: [
    If: aNumber isInteger isTrue: [Return: self raisedToInteger: aNumber].
    If: aNumber isFloat isFalse: [Return: self raisedTo: aNumber asFloat].
    If: self isZero: [1 zeroDivide] isNotZero: [self outsideDomainOf: #raisedTo:]]}

{Float>>raisedToInteger: anInteger; power.
  "A large exponent would be even as a Float."
  power := self raisedTo: anInteger asFloat.
  If: (EachOneOf: self < 0.0 and: [power > 0.0] and: [anInteger odd]) isTrue: [power negated] isFalse: [power]}

{Float>>timesTwoPower: anInteger.
  If: (AnyOneOf: self isZero or: [self isFinite not]) isTrue: [Return: self].
  (self asExactFraction * (2 raisedTo: (anInteger min: 2200 max: -2200))) asFloat}

Category: 'rounding'.

{Float>>truncated.
  Primitive: 21 modifier: 12 ifFail: [self outsideDomainOf: #truncated]}

{Float>>floor.
  Primitive: 21 modifier: 13 ifFail: [self outsideDomainOf: #floor]}

{Float>>rounded.
  Primitive: 21 modifier: 14 ifFail: [self outsideDomainOf: #rounded]}

{Float>>integerPart.
  Primitive: 21 modifier: 15}

{Float>>round: places.
  If: self isFinite isTrue: [(self asExactFraction round: places) asFloat] isFalse: [self]}

Category: 'testing'.

{Float>>isFloat.
  true}

{Float>>isFinite.
  self - self = 0.0}

{Float>>isInfinite.
  self abs > Float fmax}

{Float>>isNaN.
  (self = self) not}

Category: 'converting'.

{Float>>asFloat.
  self}

{Float>>asExactFraction; biased significand.
  If: self isFinite isFalse: [Return: self outsideDomainOf: #asExactFraction].
  biased := self bits >> 52 bitAnd: 16r7FF.
  significand := (self bits bitAnd: (1 << 52) - 1) + ((biased min: 1) << 52).
  self sign * significand * (2 raisedTo: (biased max: 1) - 1075)}

{Float>>asTrueFraction.
  self asExactFraction}

{Float>>asFraction; exact limit simple.
  "A simple fraction that rounds to me: 1/10 for 0.1."
  exact := self asExactFraction.
  limit := 1.
  While: [(simple := exact approximate: limit) asFloat = self] isFalse: [limit := limit * (limit + 1)].
  simple}

{Float>>asDecimal.
  "The decimal that I print as: 0.1s1 for 0.1."
  If: self isFinite isFalse: [Return: self outsideDomainOf: #asDecimal].
  self printString asDecimal asExactFraction asDecimal}

{Float>>bits.
  "My IEEE 754 form, as an unsigned integer."
  Primitive: 21 modifier: 16}

{Float>>exponent; exact.
  "The power of two at or just below my magnitude."
  exact := self asExactFraction.
  exact numerator highBit - exact denominator highBit}

{Float>>successor.
  "The next Float above me."
  Cases: [
    Case: self isNaN | (self = Float infinity) do: [self].
    Case: self isZero do: [Float fmin].
    Default: [Float fromBits: self bits + self sign]]}

{Float>>predecessor.
  self negated successor negated}

{Float>>ulp.
  "The gap between my magnitude and the next Float."
  1.0 timesTwoPower: (If: self isZero: [-1074] isNotZero: [self exponent - 52 max: -1074])}

Category: 'printing'.

{Float>>printString.
  Primitive: 21 modifier: 17}

{Float>>printString: radix.
  If: radix = 10 isFalse: [InvalidArgument signal: 'A Float prints only in base 10'].
  self printString}

Category: 'mixed arithmetic'.

{Float>>adaptToNumber: aNumber andSend: aSelector.
  If: aNumber isBeyondFloat
    isTrue: [aNumber combineMixed: self by: aSelector]
    isFalse: [aNumber asFloat perform: aSelector with: self]}

{Float>>adaptToNumber: aNumber andCompare: aSelector.
  aNumber compareExactly: self by: aSelector}

Category: 'private'.

{Float>>divide: aNumber by: aSelector ifUnknown: aBlock.
  Cases: [
    Case: aNumber isExactKind do: [self divideMixed: aNumber by: aSelector].
    Case: aNumber isFloat not do: [aBlock value].
    Case: aNumber isZero do: [self zeroDivide].
    Default: [DomainError signal: self printString , ' has no whole quotient by ' , aNumber printString]]}

{Float>>multipleOf: aNumber by: aSelector; nearest.
  "Unless I am whole, I stand for the multiple that rounds to me, if there is one: 19.99 for 1999 cents."
  If: aNumber isFloat isTrue: [Return: self multipleOfFloat: aNumber by: aSelector].
  If: aNumber class == SmallInteger isTrue: [Return: (self stepsOf: aNumber by: aSelector) * aNumber].
  If: aNumber isExactKind isFalse: [Return: super multipleOf: aNumber by: aSelector].
  nearest := self asExactFraction roundTo: aNumber.
  If: (AnyOneOf: aSelector == #rounded or: [self fractionPart ~= 0.0 & (nearest asFloat = self)])
    isTrue: [nearest]
    isFalse: [self asExactFraction multipleOf: aNumber by: aSelector]}

{Float>>stepsOf: aSmallInteger by: aSelector; rest.
  "Exact, with no Fraction made: the remainder shows which way to round."
  rest := self rem: aSmallInteger.
  (self quo: aSmallInteger) + ((If: rest abs * 2 < aSmallInteger abs isTrue: [0.25] isFalse: [0.5])
    * rest sign * aSmallInteger sign perform: aSelector)}

{Float>>multipleOfFloat: aFloat by: aSelector; steps.
  "If I am a whole number of steps, as near as Floats can tell, multiplying back could only add an error."
  steps := self / aFloat.
  If: self isFinite & steps isInfinite isTrue: [Return: self].
  If: (EachOneOf: aSelector ~~ #rounded and: [steps ~= 0.0] and: [steps fractionPart = 0.0])
    isTrue: [self]
    isFalse: [(steps perform: aSelector) * aFloat]}

{Float>>asRatioWithPlaces: places; decimal.
  "Fifteen digits are the most that every Float keeps. Any more are likely to be the noise of arithmetic."
  decimal := self asDecimal asExactFraction.
  If: decimal isZero: [0] isNotZero: [decimal round: (14 - (decimal abs floorLog: 10) max: places)]}
