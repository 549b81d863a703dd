Package: Smalltalk.

Category: 'printing'.

{Association>>storeOn: aStream.
  "An operator would run into the arrow."
  aStream << '('; store: self key.
  If: (EachOneOf: self key isSelector and: [self key isBinary]) isTrue: [aStream space].
  aStream << '->'; store: self value; << ')'}
