Package: Numbers.

Class: DecimalReader super: Object fields: #(text position digits)
  comment: 'I read a whole text as an exact decimal, or answer nil. I refuse a mark that
does not group digits in a usual way, as it may be another country''s decimal
mark. My position is the index of the next character.'.

Category: 'private: reading'.

{DecimalReader class>>read: aString.
  (self basicNew setText: aString) decimalWithMark: $. grouped: false}

{DecimalReader class>>read: aString mark: aCharacter.
  If: aCharacter == $. | (aCharacter == $,)
    isFalse: [Return: InvalidArgument signal: 'A decimal mark is $. or $, and not ' , aCharacter briefString].
  (self basicNew setText: aString) decimalWithMark: aCharacter grouped: true}

{DecimalReader class>>maxPlaces.
  "The most that a literal can have too. An exponent has the same limit."
  10000}

{DecimalReader>>decimalWithMark: aCharacter grouped: aBoolean; sign places scale.
  self skipSeparators.
  sign := self nextSign.
  self takeDigits.
  If: (EachOneOf: aBoolean and: [(self takeGroupsBefore: aCharacter) not]) isTrue: [Return: nil].
  places := (If: (self skip: aCharacter) isTrue: [self takeDigits] isFalse: [0]).
  If: (AnyOneOf: (self skip: $e) or: [self skip: $E])
    isTrue: [places := places - (self nextSign * (self nextCount ifNil: [Return: nil]))].
  scale := (If: (self skip: $s) isTrue: [self nextCount ifNil: [Return: nil]] isFalse: [places max: 0]).
  self skipSeparators.
  If: (EachOneOf: position > text size and: [digits notEmpty] and: [(places abs max: scale) <= DecimalReader maxPlaces])
    isTrue: [ScaledDecimal basicNew setValue: (self valueWithPlaces: places) * sign scale: scale]}

Category: 'private'.

{DecimalReader>>setText: aString.
  text := aString.
  position := 1.
  digits := String new.
  self}

{DecimalReader>>valueWithPlaces: places.
  If: places isNeg: [Return: (digits integerValueIn: 10) * (10 raisedTo: places negated)].
  (digits integerValueIn: 10) / (10 raisedTo: places)}

{DecimalReader>>current.
  "Past the end, a character that is part of no number."
  If: position <= text size isTrue: [text at: position] isFalse: [$?]}

{DecimalReader>>skip: aCharacter.
  If: self current == aCharacter isFalse: [Return: false].
  position := position + 1.
  true}

{DecimalReader>>skipSeparators.
  While: [self current isSeparator] isTrue: [position := position + 1]}

{DecimalReader>>skipDigits; start.
  "Answers how many there were."
  start := position.
  While: [self current codePoint between: 48 and: 57] isTrue: [position := position + 1].
  position - start}

{DecimalReader>>takeDigits; count.
  count := self skipDigits.
  From: position - count to: position - 1 do: [:index. digits add: (text at: index)].
  count}

{DecimalReader>>nextSign.
  "Typeset text has a minus sign of its own."
  If: (AnyOneOf: (self skip: $-) or: [self skip: $−]) isTrue: [Return: -1].
  self skip: $+.
  1}

{DecimalReader>>nextCount; count.
  count := self skipDigits.
  (text copyFrom: position - count to: position - 1) integerValueIn: 10}

{DecimalReader>>takeGroupsBefore: decimalMark; mark sizes.
  "Answers whether the groups are well formed, if there are any."
  mark := self current.
  If: (EachOneOf: mark ~~ decimalMark and: [self isGroupMark: mark]) isFalse: [Return: true].
  sizes := List with: digits size.
  While: [EachOneOf: self current == mark and: [(text at: position + 1 ifAbsent: [$?]) isDigitIn: 10]] isTrue: [
    position := position + 1.
    sizes add: self takeDigits].
  AnyOneOf: sizes size = 1
    or: [EachOneOf: digits first ~~ $0 and: [(self are: sizes groupsOf: 3) | (self are: sizes groupsOf: 2)]]}

{DecimalReader>>isGroupMark: aCharacter.
  "The numbers are the no-break, thin and narrow no-break spaces."
  AnyOneOf: ('.,''’_ ' includes: aCharacter) or: [#(16rA0 16r2009 16r202F) includes: aCharacter codePoint]}

{DecimalReader>>are: sizes groupsOf: count.
  "The last group always has three."
  EachOneOf: (sizes first between: 1 and: count) and: [sizes last = 3]
    and: [sizes allButFirst allButLast allSatisfy: [:each. each = count]]}
