Package: Smalltalk.

Category: 'testing'.

{List>>isArray.
  true}

{List>>isLiteral.
  EachOneOf: self smalltalkClass == List and: [self allSatisfy: [:each. each isLiteral]]}

Category: 'converting'.

{List>>asArray.
  If: self class == List isTrue: [self] isFalse: [self asList]}

Category: 'printing'.

{List>>storeOn: aStream.
  If: self smalltalkClass == List isFalse: [Return: super storeOn: aStream].
  If: self isLiteral isTrue: [
    aStream << '#('.
    self do: [:each. aStream store: each] separatedBy: [aStream space].
    Return: aStream << ')'].
  aStream nextPut: ${.
  self do: [:each. aStream store: each] separatedBy: [aStream << '. '].
  aStream nextPut: $}}
