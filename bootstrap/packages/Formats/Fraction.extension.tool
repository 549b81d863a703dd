Package: Formats.

Category: 'private'.

{Fraction>>asPlainNumeral; exponent.
  "All my digits if they end, and otherwise as many as a Float has."
  If: self placesOfAllDigits isNotNil: [Return: (self printShowingDecimalPlaces: self placesOfAllDigits)].
  If: self isBeyondFloat isFalse: [Return: super asPlainNumeral].
  exponent := self abs floorLog: 10.
  (self / (10 raisedTo: exponent)) asFloat printString , 'e' , exponent printString}
