Package: Formats.

Class: JsonReader super: Object fields: #(text position depth exact)
  comment: 'I parse one JSON document, strictly. A primitive reads most. I go through the
text myself if it is deeply nested, or to say what is wrong with it. My position
is then the index of the next character.'.

Category: 'private: instance creation'.

{JsonReader class>>on: aString.
  self new setText: aString}

{JsonReader>>beExact.
  exact := true.
  self}

Category: 'private: parsing'.

{JsonReader>>document; empty parts.
  empty := Dictionary new.
  parts := (If: empty hasPlainKeys isTrue: [self parse: text like: empty exactly: exact]).
  If: parts isNil: [Return: self readByCharacter].
  From: 2 to: parts size by: 2 do: [:place; list index.
    list := parts at: place.
    index := parts at: place + 1.
    list at: index put: ((self numberFor: (list at: index)) ifNil: [Return: self readByCharacter])].
  parts first}

{JsonReader>>parse: aString like: aDictionary exactly: aBoolean.
  "The value, and then the List and the index of each number that has been left as its text."
  Primitive: 30 modifier: 1 ifFail: [nil]}

{JsonReader>>readByCharacter; result.
  text := text textStream upToEnd.
  result := self nextValue.
  If: self peek isNotNil: [self expected: 'the end of the text'].
  result}

{JsonReader>>nextValue; first.
  first := self peek.
  Cases: [
    Case: first == $" do: [self nextString].
    Case: first == ${ do: [self nextObject].
    Case: first == $[ do: [self nextArray].
    Case: first == $t do: [self word: 'true' value: true].
    Case: first == $f do: [self word: 'false' value: false].
    Case: first == $n do: [self word: 'null' value: nil].
    Default: [self nextNumber]]}

{JsonReader>>nextObject; result.
  result := Dictionary new.
  self itemsUpTo: $} do: [; key.
    If: self peek == $" isFalse: [self expected: 'a name in double quotes'].
    key := self nextString.
    If: (self take: $:) isFalse: [self expected: 'a colon'].
    result at: key put: self nextValue].
  result}

{JsonReader>>nextArray; result.
  result := List new.
  self itemsUpTo: $] do: [result add: self nextValue].
  result}

{JsonReader>>nextString; result each.
  result := String new.
  position := position + 1.
  While: [(each := self current) == $"] isFalse: [
    If: (AnyOneOf: each isNil or: [each codePoint < 32]) isTrue: [self expected: 'a closing quote'].
    position := position + 1.
    result add: (If: each == $\ isTrue: [self nextEscape] isFalse: [each])].
  position := position + 1.
  result}

{JsonReader>>nextNumber; start number.
  start := position.
  self skip: $-.
  If: (self skip: $0)
    isFalse: [self skipDigits: (If: position = start isTrue: ['a value'] isFalse: ['a digit'])].
  If: (self skip: $.) isTrue: [self skipDigits: 'a digit'].
  If: (AnyOneOf: (self skip: $e) or: [self skip: $E]) isTrue: [
    AnyOneOf: (self skip: $+) or: [self skip: $-].
    self skipDigits: 'a digit'].
  number := self numberFor: (text copyFrom: start to: position - 1).
  If: number isNil: [
    position := start.
    self expected: 'a number that fits in a ' , (If: exact isTrue: ['decimal'] isFalse: ['Float'])].
  number}

Category: 'private'.

{JsonReader>>setText: aString.
  text := aString.
  position := 1.
  depth := 0.
  exact := false.
  self}

{JsonReader>>current.
  If: position <= text size isTrue: [text at: position]}

{JsonReader>>peek; each code.
  "The next character that is not one of JSON's four kinds of white space, or nil."
  While: [each := self current] isNotNil: [
    code := each codePoint.
    If: (AnyOneOf: code = 32 or: [code = 10] or: [code = 9] or: [code = 13]) isFalse: [Return: each].
    position := position + 1].
  nil}

{JsonReader>>skip: aCharacter.
  If: self current == aCharacter isFalse: [Return: false].
  position := position + 1.
  true}

{JsonReader>>take: aCharacter.
  self peek.
  self skip: aCharacter}

{JsonReader>>skipDigits: aDescription; start each.
  start := position.
  While: [EachOneOf: (each := self current) notNil and: [each isDigit]] isTrue: [position := position + 1].
  If: position = start isTrue: [self expected: aDescription]}

{JsonReader>>numberFor: aNumeral; number decimal.
  "Nil if it is out of range. Every Float of a usual size keeps fifteen digits."
  If: exact isTrue: [Return: ((aNumeral integerValueIn: 10) ifNil: [DecimalReader read: aNumeral])].
  number := aNumeral numeralValue.
  If: (AnyOneOf: number isFloat not or: [aNumeral size <= 16 & (number abs > 1.0e-300)] or: [number = 0.0]
      or: [number printString = aNumeral])
    isTrue: [Return: number].
  decimal := DecimalReader read: aNumeral.
  If: (EachOneOf: decimal notNil and: [self is: decimal aFormOf: number]) isTrue: [number] isFalse: [decimal]}

{JsonReader>>is: aDecimal aFormOf: aFloat; value places.
  "Programs print a Float in its shortest form, or rounded to as many as seventeen digits."
  value := aDecimal asExactFraction.
  places := 16 - (value abs floorLog: 10) min: aDecimal scale.
  AnyOneOf: value = aFloat asDecimal or: [value = (aFloat asExactFraction round: places)]}

{JsonReader>>word: aString value: anObject.
  If: (text has: aString at: position) isFalse: [self expected: 'a value'].
  position := position + aString size.
  anObject}

{JsonReader>>itemsUpTo: aBracket do: aBlock.
  position := position + 1.
  depth := Json checkDepth: depth + 1.
  If: (self take: aBracket) isFalse: [
    While: [aBlock value. self take: $,] isTrue: [].
    If: (self take: aBracket) isFalse: [self expected: ('a comma or ' copyWith: aBracket)]].
  depth := depth - 1}

{JsonReader>>nextEscape; index.
  If: (self skip: $u) isTrue: [Return: self nextCodePoint asCharacter].
  index := '"\/bfnrt' indexOf: self current ifAbsent: [self expected: 'an escape such as \n'].
  position := position + 1.
  (#(34 92 47 8 12 10 13 9) at: index) asCharacter}

{JsonReader>>nextCodePoint; high low.
  "A character above 16rFFFF comes as a pair of surrogates."
  high := self nextHex.
  If: (high between: 16rD800 and: 16rDFFF) isFalse: [Return: high].
  low := (If: (EachOneOf: (self skip: $\) and: [self skip: $u]) isTrue: [self nextHex] isFalse: [0]).
  If: high < 16rDC00 & (low between: 16rDC00 and: 16rDFFF) isFalse: [self expected: 'a whole surrogate pair'].
  high - 16rD800 << 10 + low - 16rDC00 + 16r10000}

{JsonReader>>nextHex.
  (1 to: 4) inject: 0 into: [:code :count; digit.
    digit := self current.
    If: (EachOneOf: digit notNil and: [digit isDigitIn: 16]) isFalse: [self expected: 'a hexadecimal digit'].
    position := position + 1.
    code * 16 + digit digitValue]}

{JsonReader>>expected: aDescription; before.
  before := text first: position - 1.
  FormatError signal: ('JSON line {1}, column {2}: expected {3} but found {4}' format: (List
    with: (before occurrencesOf: Character lf) + 1
    with: position - (before lastIndexOf: Character lf)
    with: aDescription
    with: (If: self current isNil: ['the end of the text'] isNotNil: [self current printString])))}
