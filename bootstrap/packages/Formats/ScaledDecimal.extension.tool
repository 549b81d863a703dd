Package: Formats.

Category: 'formats'.

{ScaledDecimal>>csvValue.
  self printShowingDecimalPlaces: scale}

Category: 'private'.

{ScaledDecimal>>asPlainNumeral.
  "With my places, and with more if I have more digits and they end."
  If: (10 raisedTo: scale) \\ value denominator isZero: [Return: (self printShowingDecimalPlaces: scale)].
  self printShowingDecimalPlaces: (self placesOfAllDigits ifNil: [scale])}
