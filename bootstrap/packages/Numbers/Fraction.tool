Package: Numbers.

Class: Fraction super: Number fields: #(numerator denominator)
  comment: 'I am an exact ratio, in lowest terms and with a denominator above one.
Dividing integers makes me: 1 / 3.'.

Category: 'instance creation'.

{Fraction class>>numerator: top denominator: bottom; divisor.
  "The ratio in lowest terms, which may be an Integer."
  If: bottom isZero: [Return: top zeroDivide].
  divisor := (top gcd: bottom) * bottom sign.
  If: divisor = bottom
    isTrue: [top // divisor]
    isFalse: [self basicNew setNumerator: top // divisor denominator: bottom // divisor]}

Category: 'accessing'.

{Fraction>>numerator.
  numerator}

{Fraction>>denominator.
  denominator}

Category: 'arithmetic'.

{Fraction>>+ aNumber.
  If: aNumber isFraction isFalse: [Return: aNumber adaptToFraction: self andSend: #+].
  ((numerator * aNumber denominator) + (aNumber numerator * denominator))
    / (denominator * aNumber denominator)}

{Fraction>>- aNumber.
  If: aNumber isFraction isFalse: [Return: aNumber adaptToFraction: self andSend: #-].
  self + aNumber negated}

{Fraction>>* aNumber.
  If: aNumber isFraction isFalse: [Return: aNumber adaptToFraction: self andSend: #*].
  numerator * aNumber numerator / (denominator * aNumber denominator)}

{Fraction>>/ aNumber.
  If: aNumber isFraction isFalse: [Return: aNumber adaptToFraction: self andSend: #/].
  If: aNumber numerator isZero: [Return: self zeroDivide].
  numerator * aNumber denominator / (denominator * aNumber numerator)}

{Fraction>>negated.
  Fraction basicNew setNumerator: numerator negated denominator: denominator}

{Fraction>>raisedToInteger: anInteger.
  If: anInteger isNeg: [Return: self reciprocal raisedToInteger: anInteger negated].
  If: anInteger isZero: [Return: 1].
  Fraction basicNew
    setNumerator: (numerator raisedToInteger: anInteger)
    denominator: (denominator raisedToInteger: anInteger)}

{Fraction>>reduced.
  self}

Category: 'comparing'.

{Fraction>>< aNumber.
  aNumber adaptToNumber: self andCompare: #<}

{Fraction>>> aNumber.
  aNumber adaptToNumber: self andCompare: #>}

{Fraction>><= aNumber.
  aNumber adaptToNumber: self andCompare: #<=}

{Fraction>>>= aNumber.
  aNumber adaptToNumber: self andCompare: #>=}

{Fraction>>= anObject.
  self equals: anObject}

{Fraction>>hash.
  If: (EachOneOf: denominator isPowerOfTwo and: [self asFloat = self])
    isTrue: [self asFloat hash]
    isFalse: [numerator mixHash: denominator]}

{Fraction>>isFraction.
  true}

Category: 'converting'.

{Fraction>>truncated.
  numerator quo: denominator}

{Fraction>>floor.
  numerator // denominator}

{Fraction>>asFloat.
  Float nearestTo: numerator over: denominator}

Category: 'printing'.

{Fraction>>printString: radix.
  (numerator printString: radix) , '/' , (denominator printString: radix)}

Category: 'mixed arithmetic'.

{Fraction>>adaptToInteger: anInteger andSend: aSelector.
  (Fraction basicNew setNumerator: anInteger denominator: 1) perform: aSelector with: self}

{Fraction>>adaptToFloat: aFloat andSend: aSelector.
  If: self isBeyondFloat
    isTrue: [aFloat combineMixed: self by: aSelector]
    isFalse: [aFloat perform: aSelector with: self asFloat]}

{Fraction>>adaptToNumber: aNumber andCompare: aSelector.
  aNumber compareExactly: self by: aSelector}

Category: 'private'.

{Fraction>>isExactKind.
  true}

{Fraction>>setNumerator: top denominator: bottom.
  numerator := top.
  denominator := bottom.
  self}

{Fraction>>roundedTimes: anInteger.
  "With no Fraction made on the way, since printing money comes here."
  (numerator abs * anInteger * 2 // denominator + 1) // 2 * numerator sign}

{Fraction>>nearestWithin: maxDenominator; rest older newer next steps best bound.
  "Follow my continued fraction, each convergent held as numerator @ denominator. The answer is
  the last one that fits, or the furthest step from the one before it toward the next."
  If: denominator <= maxDenominator isTrue: [Return: self].
  rest := self.
  older := 0 @ 1.
  newer := 1 @ 0.
  While: [(next := newer * rest floor + older) y <= maxDenominator] isTrue: [
    older := newer.
    newer := next.
    rest := (rest - rest floor) reciprocal].
  steps := (maxDenominator - older y) // newer y.
  next := newer * steps + older.
  best := newer x / newer y.
  bound := next x / next y.
  If: (best - self) abs <= (bound - self) abs isTrue: [best] isFalse: [bound]}
