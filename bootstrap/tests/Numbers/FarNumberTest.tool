Package: NumbersTests.

Class: FarNumberTest super: TestCase
  comment: 'I test exact numbers that are too large or too small for a Float.'.

Category: 'tests'.

{FarNumberTest>>testRoots.
  #(400 1.0e200 -400 1.0e-200) pairsDo: [:power :root.
    (self kindsOf: 10 ** power) do: [:each.
      self assert: each sqrt equals: root.
      self assert: (each * (10 ** (power / 2)) nthRoot: 3) equals: root.
      self assert: (each reciprocal nthRoot: -2) equals: root.
      self assert: (each raisedTo: 0.5) isNear: root]].
  self assert: ((10 ** 600) negated nthRoot: 3) equals: -1.0e200.
  self assert: (10 ** 300 nthRoot: 3) equals: 1.0e100.
  self assert: (200 factorial nthRoot: 200) isNear: 74.9004528047388.
  self assert: (10 ** 6000 nthRoot: 2000) isNear: 1000.
  self should: [(10 ** 400) negated sqrt] raise: DomainError whoseDescriptionIncludes: 'sqrt'}

{FarNumberTest>>testARootThatNoFloatHolds.
  self assert: (10 ** 700) sqrt equals: 10 ** 350.
  self assert: (10 ** -1200 nthRoot: 3) equals: 10 ** -400.
  self assert: (10 ** 1000 raisedTo: 3 / 4) isNear: 10 ** 750}

{FarNumberTest>>testLogarithms.
  #(-5000 -320 310 400) do: [:power.
    (self kindsOf: 10 ** power) do: [:each.
      self assert: each log equals: power.
      self assert: each ln isNear: power * 10 ln.
      self assert: each log2 isNear: power * 10 log2.
      self assert: (each log: 100) equals: power / 2.
      self assert: (each * 7 floorLog: 10) equals: power.
      self should: [each negated ln] raise: DomainError]].
  self assert: (2 ** -2000) log2 equals: -2000.
  self assert: (125 log: 5) equals: 3}

{FarNumberTest>>testBesideAFloat.
  (self kindsOf: 10 ** 400) do: [:each.
    self assert: each * 1.0e-300 isNear: 1.0e100.
    self assert: 1.0e300 / each isNear: 1.0e-100.
    self assert: 1.0e-300 / each reciprocal isNear: 1.0e100.
    self assert: 0.0 * each equals: 0.
    self assert: Float infinity - each equals: Float infinity.
    self should: [each / 0.0] raise: ZeroDivide].
  self assert: (-1.0 raisedTo: 10 ** 20 + 1) equals: -1}

Category: 'private'.

{FarNumberTest>>kindsOf: aNumber.
  List with: aNumber with: (aNumber asScaledDecimal: 2)}

{FarNumberTest>>assert: actual isNear: expected.
  self assert: actual / expected closeTo: 1 precision: 1.0e-14}
