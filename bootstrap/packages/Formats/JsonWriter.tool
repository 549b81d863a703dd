Package: Formats.

Class: JsonWriter super: Object fields: #(stream pretty depth plain)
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
    Case: (EachOneOf: anObject isString not and: [(value := self plainTextOf: anObject) notNil]) do: [stream nextPutAll: value].
    Case: anObject isString do: [self writeString: anObject asString].
    Case: anObject isNumber do: [self writeNumber: anObject].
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
  plain := Dictionary new.
  If: (EachOneOf: plain jsonValue == plain and: [#() jsonValue == #()]) isFalse: [plain := nil].
  self}

{JsonWriter>>plainTextOf: anObject.
  "Nil unless it is made of just texts, simple numbers, nil, Booleans, Lists and Dictionaries."
  self textOf: anObject withDictionariesLike: (If: depth + 16 < Json maxDepth isTrue: [plain]) indent: (If: pretty isTrue: [depth])}

{JsonWriter>>textOf: anObject withDictionariesLike: aDictionary indent: count.
  Primitive: 30 modifier: 2 ifFail: [nil]}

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
  stream nextPutAll: (self plainTextOf: aString)}

{JsonWriter>>newLine.
  If: pretty isTrue: [stream lf; space: depth * 2]}
