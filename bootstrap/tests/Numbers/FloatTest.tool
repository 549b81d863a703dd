Package: NumbersTests.

Class: FloatTest super: TestCase
  comment: 'I test floating point.'.

Category: 'tests'.

{FloatTest>>testPrinting.
  self assert: (0.1 + 0.2) printString equals: '0.30000000000000004'.
  self assert: 100.0 printString equals: '100.0'.
  self assert: 1.0e100 printString equals: '1.0e100'.
  self assert: 2.5e-7 printString equals: '2.5e-7'.
  self assert: Float negativeZero printString equals: '-0.0'.
  self assert: Float infinity negated printString equals: 'Float negativeInfinity'.
  self assert: Float nan printString equals: 'Float nan'}

{FloatTest>>testDecimalPlaces.
  self assert: (3.14159 printShowingDecimalPlaces: 2) equals: '3.14'.
  self assert: (-0.05 printShowingDecimalPlaces: 3) equals: '-0.050'.
  self assert: (0.999 printShowingDecimalPlaces: 2) equals: '1.00'.
  self assert: (2.5 printShowingDecimalPlaces: 0) equals: '3'.
  self assert: (3.14159 round: 2) equals: 3.14}

{FloatTest>>testRounding.
  self assert: (#(-2.5 -0.4 0.49999999999999994 2.5) collect: #rounded) equals: #(-3 0 0 3).
  self assert: -2.1 floor equals: -3.
  self assert: 2.1 ceiling equals: 3.
  self assert: 1.0e20 truncated equals: (10 raisedTo: 20).
  self assert: -7.5 \\ 2 equals: 0.5.
  self assert: 1.0e22 \\ 7 equals: (10 raisedTo: 22) \\ 7.
  self should: [Float nan truncated] raise: DomainError}

{FloatTest>>testQuotientsAgreeWithRemainders.
  self assert: 1.0 // 0.1 equals: 9.
  self assert: 1 \\ 0.1 equals: 0.09999999999999995.
  self assert: (1.0e17 rem: 3) equals: 1.
  self assert: -1 // Float infinity equals: -1.
  self should: [Float infinity // 2] raise: DomainError}

{FloatTest>>testAMultipleStaysAsItIs.
  #(#truncateTo: #roundDownTo: #roundUpTo:) do: [:each.
    self assert: (1.0 perform: each with: 0.1) equals: 1.0.
    self assert: (1.7 perform: each with: 0.1) equals: 1.7.
    self assert: (19.99 perform: each with: 1 / 100) equals: 1999 / 100].
  self assert: (1.0e17 roundUpTo: 3) equals: 10 ** 17 + 2.
  self assert: (1.0e308 roundTo: 1.0e-10) equals: 1.0e308}

{FloatTest>>testFunctions.
  self assert: 16 sqrt equals: 4.0.
  self assert: 1 exp ln closeTo: 1.
  self assert: (8 log: 2) equals: 3.0.
  self assert: 30 degreeSin closeTo: 0.5.
  self assert: (1 arcTan: -1) radiansToDegrees closeTo: 135.
  self assert: (#(-27 1000 0) collect: [:each. each nthRoot: 3]) equals: #(-3 10 0).
  self assert: (1001 nthRoot: 3) > 10.
  self should: [-1 sqrt] raise: DomainError.
  self should: [2 arcSin] raise: DomainError.
  self should: [-8.0 raisedTo: 0.5] raise: DomainError}

{FloatTest>>testSpecialValues.
  self assert: Float nan isNaN & Float infinity isInfinite & Float fmax isFinite.
  self deny: Float nan isInfinite | Float nan isFinite | Float infinity isFinite.
  self assert: Float negativeZero abs printString equals: '0.0'.
  self assert: 1.0 successor - 1.0 equals: Float epsilon.
  self assert: 1.0 ulp equals: Float epsilon.
  self assert: 0.0 predecessor equals: Float fmin negated.
  self assert: Float fmin exponent equals: -1074.
  self assert: (1.5 timesTwoPower: 3) equals: 12.0}

{FloatTest>>testFractions.
  self assert: 0.1 asExactFraction equals: 3602879701896397 / 36028797018963968.
  self assert: Float fmin asExactFraction equals: 1 / (1 << 1074).
  self assert: 0.1 asFraction equals: 1 / 10.
  self assert: (-1 / 3) asFloat asFraction equals: -1 / 3.
  self assert: 4.0 asFraction identicalTo: 4}
