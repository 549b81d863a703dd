Package: Numbers.

Class: NumberReader super: Object fields: #(stream text)
  comment: 'I read a number from a stream of characters, and stop where the number
stops. To see that it has, I may read on past a mark such as the point in 12.x.
A stream that cannot go back, such as a file, loses that mark.'.

Category: 'private: instance creation'.

{NumberReader class>>on: aStream.
  self new setStream: aStream}

Category: 'private: reading'.

{NumberReader>>next; whole.
  "The next number, or nil if there is none."
  whole := self nextInteger: 10.
  If: whole isNil: [Return: nil].
  If: (EachOneOf: (whole abs between: 2 and: 36) and: [self take: $r beforeDigitIn: whole abs])
    isTrue: [Return: (self nextInteger: whole abs) * whole sign].
  If: (self take: $/ beforeDigitIn: 10) isTrue: [; denominator.
    denominator := self nextInteger: 10.
    Return: (If: denominator isNotZero: [whole / denominator])].
  If: (self take: $. beforeDigitIn: 10) isTrue: [self takeDigitsIn: 10].
  If: (self take: $s beforeDigitIn: 10) isTrue: [
    self takeDigitsIn: 10.
    Return: (DecimalReader read: text)].
  self takeExponent.
  text numeralValue}

{NumberReader>>nextInteger: radix.
  "The next digits and their sign, as an Integer, or nil if there are none."
  stream skipSeparators.
  text := String new.
  self takeSign.
  If: (self takeDigitsIn: radix) isTrue: [Return: text integerValueIn: radix].
  self giveBack: text size.
  nil}

Category: 'private'.

{NumberReader>>setStream: aStream.
  stream := aStream.
  self}

{NumberReader>>take: aCharacter.
  "Each take adds to my text, and answers whether there was anything to add."
  If: (stream peekFor: aCharacter) isFalse: [Return: false].
  text add: aCharacter.
  true}

{NumberReader>>take: aCharacter beforeDigitIn: radix.
  If: (self take: aCharacter) isFalse: [Return: false].
  If: (EachOneOf: stream atEnd not and: [stream peek isDigitIn: radix]) isTrue: [Return: true].
  self giveBack: 1.
  false}

{NumberReader>>takeSign.
  AnyOneOf: (self take: $-) or: [self take: $+]}

{NumberReader>>takeDigitsIn: radix.
  (text addAll: (stream nextWhile: [:each. each isDigitIn: radix])) notEmpty}

{NumberReader>>takeExponent; before.
  before := text size.
  If: (AnyOneOf: (self take: $e) or: [self take: $E]) isTrue: [
    self takeSign.
    If: (self takeDigitsIn: 10) isFalse: [self giveBack: text size - before]]}

{NumberReader>>giveBack: count.
  text removeLast: count.
  If: (stream respondsTo: #position:) isTrue: [stream position: stream position - count]}
