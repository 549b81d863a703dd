Package: Smalltalk.

Category: 'printing'.

{ScaledDecimal>>storeOn: aStream.
  aStream << '('; store: value; << ' asScaledDecimal: '; print: scale; << ')'}
