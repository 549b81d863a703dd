Package: Formats.

Class: JsonWriter super: Object fields: #(stream pretty depth)
  comment: 'I write objects on a stream as JSON. One that I do not know is asked for its
jsonValue.'.

Category: 'instance creation'.

{JsonWriter class>>on: aStream.
  self new setStream: aStream}

{JsonWriter>>bePretty.
  "Put each item on an indented line of its own."
  pretty := true.
  self}

Category: 'writing'.

{JsonWriter>>write: anObject; value.
  Cases: [
    Case: anObject isString | anObject isCharacter do: [self writeString: anObject asString].
    Case: anObject isNumber do: [self writeNumber: anObject].
    Case: anObject isNil do: [stream nextPutAll: 'null'].
    Case: anObject class == Boolean do: [stream print: anObject].
    Case: (value := anObject jsonValue) ~~ anObject do: [self write: value].
    Case: anObject isDictionary
      do: [self write: anObject associations within: '{}' by: [:each. self writeMember: each]].
    Default: [self write: anObject within: '[]' by: [:each. self write: each]]].
  self}

Category: 'private'.

{JsonWriter>>setStream: aStream.
  stream := aStream.
  pretty := false.
  depth := 0.
  self}

{JsonWriter>>write: aCollection within: brackets by: aBlock.
  stream nextPut: brackets first.
  depth := Json checkDepth: depth + 1.
  aCollection do: [:each. self newLine. aBlock value: each] separatedBy: [stream nextPut: $,].
  depth := depth - 1.
  If: aCollection isNotEmpty: [self newLine].
  stream nextPut: brackets last}

{JsonWriter>>writeMember: anAssociation.
  self writeString: anAssociation key asString.
  stream nextPutAll: (If: pretty isTrue: [': '] isFalse: [':']).
  self write: anAssociation value}

{JsonWriter>>writeNumber: aNumber.
  If: (AnyOneOf: aNumber isExactKind or: [aNumber asFloat isFinite])
    isFalse: [FormatError signal: 'JSON has no number ' , aNumber asFloat printString].
  stream nextPutAll: aNumber asPlainNumeral}

{JsonWriter>>writeString: aString.
  stream nextPut: $".
  aString do: [:each.
    If: (AnyOneOf: each == $" or: [each == $\] or: [each isControl])
      isTrue: [stream nextPut: $\; nextPutAll: (self escapeFor: each)]
      isFalse: [stream nextPut: each]].
  stream nextPut: $"}

{JsonWriter>>escapeFor: aCharacter.
  #('"' '\' 'b' 'f' 'n' 'r' 't')
    at: (#(34 92 8 12 10 13 9) indexOf: aCharacter codePoint)
    ifAbsent: ['u' , (aCharacter codePoint printPaddedWith: $0 to: 4 base: 16) asLowercase]}

{JsonWriter>>newLine.
  If: pretty isTrue: [stream lf; space: depth * 2]}
