Package: Smalltalk.

Category: 'instance creation'.

{Number class>>readFromString: aString.
  self readFrom: aString}

Category: 'testing'.

{Number>>isLiteral.
  EachOneOf: self isInteger | self isFloat and: [self isFinite]}

Category: 'arithmetic'.

{Number>>sign: aNumber.
  aNumber copySignTo: self}

{Number>>sum.
  self}

{Number>>arcSinh.
  "Here and in arcCosh, the usual formula would overflow far from zero, and lose digits near it."
  Cases: [
    Case: self < 0 do: [self negated arcSinh negated].
    Case: self > 1.0e9 do: [self ln + 2 ln].
    Default: [(self + (self squared / ((self squared + 1) sqrt + 1))) lnOfOnePlus]]}

{Number>>arcCosh.
  If: self > 1.0e9 isTrue: [self ln + 2 ln] isFalse: [(self - 1 + ((self - 1) sqrt * (self + 1) sqrt)) lnOfOnePlus]}

{Number>>arcTanh.
  If: self < 0 isTrue: [self negated arcTanh negated] isFalse: [(2 * self / (1 - self)) lnOfOnePlus / 2]}

{Number>>interpolateTo: aNumber at: aFraction.
  aNumber - self * aFraction + self}

{Number>>percent.
  self / 100}

{Number>>adaptToCollection: aCollection andSend: aSelector.
  aCollection collect: [:each. each perform: aSelector with: self]}

Category: 'converting'.

{Number>>asRational.
  self asExactFraction}

Category: 'intervals'.

{Number>>to: stop collect: aBlock.
  (self to: stop) collect: aBlock}

Category: 'printing'.

{Number>>storeOn: aStream.
  Cases: [
    Case: self isLiteral do: [aStream print: self].
    Case: self isFraction do: [aStream << '('; print: self; << ')'].
    Case: self isFloat not do: [super storeOn: aStream].
    Case: self isNaN do: [aStream << 'Float nan'].
    Default: [aStream << (If: self isNeg: ['Float negativeInfinity'] isNotNeg: ['Float infinity'])]]}

Category: 'constants'.

{Number class>>epsilon.
  Float epsilon}

Category: 'private'.

{Number>>lnOfOnePlus; sum.
  "Scaling by what the sum really gained cancels the error of rounding it."
  sum := 1.0 + self.
  If: sum = 1 isTrue: [self asFloat] isFalse: [sum ln * (self / (sum - 1))]}
