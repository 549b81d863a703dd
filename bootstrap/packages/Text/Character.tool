Package: Text.

Class: Character super: Magnitude
  comment: 'I am one Unicode scalar value, such as $a. I am an intrinsic, so equal
characters are identical.'.

Category: 'instance creation'.

{Character class>>value: anInteger.
  Primitive: 22 modifier: 1 ifFail: [
    InvalidArgument signal: 'No character has the code ' , anInteger briefString]}

{Character class>>codePoint: anInteger.
  self value: anInteger}

{Character class>>digitValue: anInteger.
  '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' at: anInteger + 1}

Category: 'constants'.

{Character class>>null.
  self value: 0}

{Character class>>backspace.
  self value: 8}

{Character class>>tab.
  self value: 9}

{Character class>>lf.
  self value: 10}

{Character class>>newPage.
  self value: 12}

{Character class>>cr.
  self value: 13}

{Character class>>escape.
  self value: 27}

{Character class>>space.
  self value: 32}

{Character class>>delete.
  self value: 127}

{Character class>>nbsp.
  self value: 160}

{Character class>>alphabet.
  'abcdefghijklmnopqrstuvwxyz'}

Category: 'accessing'.

{Character>>codePoint.
  Primitive: 22 modifier: 2}

{Character>>value.
  self codePoint}

{Character>>asInteger.
  self codePoint}

{Character>>asciiValue.
  self codePoint}

{Character>>digitValue; code.
  "0 to 9 for a digit, 10 to 35 for a letter of either case, and otherwise -1."
  code := self codePoint.
  Cases: [
    Case: (code between: 48 and: 57) do: [code - 48].
    Case: (code between: 65 and: 90) do: [code - 55].
    Case: (code between: 97 and: 122) do: [code - 87].
    Default: [-1]]}

Category: 'comparing'.

{Character>>< aCharacter.
  self codePoint < aCharacter codePoint}

{Character>>hash.
  self codePoint}

{Character>>sameAs: aCharacter.
  self folded == aCharacter folded}

Category: 'testing'.

{Character>>isCharacter.
  true}

{Character>>isLetter.
  Primitive: 22 modifier: 3}

{Character>>isUppercase.
  Primitive: 22 modifier: 4}

{Character>>isLowercase.
  Primitive: 22 modifier: 5}

{Character>>isSeparator.
  "Am I white space?"
  Primitive: 22 modifier: 6}

{Character>>isDigit; code.
  code := self codePoint.
  EachOneOf: code >= 48 and: [code <= 57]}

{Character>>isDigitIn: radix.
  self digitValue between: 0 and: radix - 1}

{Character>>isAlphaNumeric.
  AnyOneOf: self isLetter or: [self isDigit]}

{Character>>isVowel.
  'aeiouAEIOU' includes: self}

{Character>>isLineEnd.
  AnyOneOf: self codePoint = 10 or: [self codePoint = 13]}

{Character>>isControl.
  AnyOneOf: self codePoint < 32 or: [self codePoint between: 127 and: 159]}

{Character>>isAscii.
  self codePoint < 128}

Category: 'converting'.

{Character>>asUppercase.
  Primitive: 22 modifier: 7}

{Character>>asLowercase.
  Primitive: 22 modifier: 8}

{Character>>uppercase.
  self asUppercase}

{Character>>lowercase.
  self asLowercase}

{Character>>asCharacter.
  self}

{Character>>asSelector.
  self asString asSelector}

{Character>>asSymbol.
  self asSelector}

{Character>>to: aCharacter.
  "A List of the characters from me to aCharacter."
  (self codePoint to: aCharacter codePoint) collect: [:each. each asCharacter]}

{Character>>join: aCollection.
  self asString join: aCollection}

{Character>>split: aString.
  aString splitOn: self}

Category: 'printing'.

{Character>>printOn: aStream.
  If: self isControl | self isSeparator isFalse: [Return: (aStream nextPut: $$; nextPut: self)].
  aStream nextPutAll: 'Character '; nextPutAll: (
    #(space tab lf cr escape null nbsp)
      detect: [:each. (Character perform: each) == self]
      ifNone: ['value: ' , self codePoint printString])}

{Character>>displayString.
  String with: self}

Category: 'private'.

{Character>>printsOthers.
  false}

{Character>>folded.
  "The one form of all my cases. Lower case is not that: σ and ς are both Σ."
  Primitive: 22 modifier: 9}
