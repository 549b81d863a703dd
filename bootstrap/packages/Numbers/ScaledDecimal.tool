Package: Numbers.

Class: ScaledDecimal super: Number fields: #(value scale)
  comment: 'I am an exact number that prints rounded to a set number of decimal places:
''19.99'' asDecimal is 19.99s2, and (2 / 3) asScaledDecimal: 2 prints as 0.67s2.
Arithmetic with a Float makes a Float. Any other keeps the larger scale, and
rounds nothing until I am sent round:.'.

Category: 'instance creation'.

{ScaledDecimal class>>newFromNumber: aNumber scale: places.
  If: (EachOneOf: places isInteger and: [places isNotNeg])
    isFalse: [InvalidArgument signal: 'A scale is an integer from 0 up, not ' , places briefString].
  self basicNew
    setValue: (If: aNumber isFloat isTrue: [aNumber asRatioWithPlaces: places] isFalse: [aNumber asExactFraction])
    scale: places}

Category: 'accessing'.

{ScaledDecimal>>scale.
  scale}

{ScaledDecimal>>numerator.
  value numerator}

{ScaledDecimal>>denominator.
  value denominator}

Category: 'arithmetic'.

{ScaledDecimal>>+ aNumber.
  self combine: aNumber by: #+}

{ScaledDecimal>>- aNumber.
  self combine: aNumber by: #-}

{ScaledDecimal>>* aNumber.
  self combine: aNumber by: #*}

{ScaledDecimal>>/ aNumber.
  self combine: aNumber by: #/}

Category: 'comparing'.

{ScaledDecimal>>< aNumber.
  value < aNumber}

{ScaledDecimal>>> aNumber.
  value > aNumber}

{ScaledDecimal>><= aNumber.
  value <= aNumber}

{ScaledDecimal>>>= aNumber.
  value >= aNumber}

{ScaledDecimal>>= anObject.
  value = anObject}

{ScaledDecimal>>hash.
  value hash}

Category: 'rounding'.

{ScaledDecimal>>round: places.
  "The nearest decimal with so many places. Halves round away from zero."
  (value round: places) asScaledDecimal: (places max: 0)}

Category: 'converting'.

{ScaledDecimal>>truncated.
  value truncated}

{ScaledDecimal>>asFloat.
  value asFloat}

{ScaledDecimal>>asFraction.
  value}

{ScaledDecimal>>asExactFraction.
  value}

{ScaledDecimal>>asDecimal.
  self}

{ScaledDecimal>>asScaledDecimal.
  self}

Category: 'printing'.

{ScaledDecimal>>printString: radix.
  If: radix = 10
    isTrue: [(self printShowingDecimalPlaces: scale) , 's' , scale printString]
    isFalse: [value printString: radix]}

Category: 'mixed arithmetic'.

{ScaledDecimal>>adaptToNumber: aNumber andSend: aSelector.
  self scaled: (aNumber perform: aSelector with: value)}

{ScaledDecimal>>adaptToNumber: aNumber andCompare: aSelector.
  aNumber perform: aSelector with: value}

Category: 'private'.

{ScaledDecimal>>isExactKind.
  true}

{ScaledDecimal>>combine: aNumber by: aSelector.
  If: aNumber isNumber
    isTrue: [self scaled: (value perform: aSelector with: aNumber)]
    isFalse: [aNumber adaptToNumber: self andSend: aSelector]}

{ScaledDecimal>>scaled: aNumber.
  Cases: [
    Case: aNumber class == ScaledDecimal do: [aNumber asScaledDecimal: (scale max: aNumber scale)].
    Case: aNumber isInteger | aNumber isFraction do: [aNumber asScaledDecimal: scale].
    Default: [aNumber]]}

{ScaledDecimal>>setValue: aNumber scale: places.
  value := aNumber.
  scale := places.
  self}
