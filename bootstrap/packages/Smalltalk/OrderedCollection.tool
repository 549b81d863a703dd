Package: Smalltalk.

Class: OrderedCollection super: ArrayedCollection array: #objects
  comment: 'I am Smalltalk''s growable sequence. A List does all that I do, but I am
empty when made with new:, and I am not an Array.'.

Category: 'instance creation'.

{OrderedCollection class>>new: capacity.
  self new}

{OrderedCollection class>>ofSize: size.
  self new resize: size}

Category: 'accessing'.

{OrderedCollection>>at: index ifAbsentPut: aBlock.
  If: index > self size isTrue: [self resize: index].
  (self at: index) ifNil: [self at: index put: aBlock value]}

Category: 'adding and removing'.

{OrderedCollection>>insert: anObject before: index.
  self add: anObject beforeIndex: index}

{OrderedCollection>>addAllFirstUnlessAlreadyPresent: aCollection.
  self addAllFirst: (aCollection copyWithoutAll: self).
  aCollection}

{OrderedCollection>>reset.
  self removeAll}

{OrderedCollection>>add: anObject.
  "All adding comes down to addLast: and addFirst:, since those are what subclasses redefine."
  self addLast: anObject}

{OrderedCollection>>addAll: aCollection.
  If: self class == OrderedCollection
    isTrue: [self append: aCollection]
    isFalse: [aCollection asList do: [:each. self addLast: each]].
  aCollection}

{OrderedCollection>>addAllFirst: aCollection.
  aCollection asList reverseDo: [:each. self addFirst: each].
  aCollection}

{OrderedCollection>>addFirst: anObject.
  self spliceAt: 1 remove: 0 insert: 1.
  self basicAt: 1 put: anObject}

{OrderedCollection>>removeFirst: count.
  (super removeFirst: count) asArray}

{OrderedCollection>>removeLast: count.
  (super removeLast: count) asArray}

Category: 'enumerating'.

{OrderedCollection>>do: aBlock; index.
  "Elements that aBlock adds at my end are visited too, so I can be a work list."
  index := 1.
  While: [index > self size] isFalse: [
    aBlock value: (self at: index).
    index := index + 1].
  self}

{OrderedCollection>>collect: aBlock; result.
  result := self species new.
  From: 1 to: self size do: [:index.
    If: index <= self size isTrue: [result addLast: (aBlock value: (self at: index))]].
  result}

Category: 'converting'.

{OrderedCollection>>asOrderedCollection.
  If: self class == OrderedCollection isTrue: [self] isFalse: [super asOrderedCollection]}

Category: 'copying'.

{OrderedCollection>>reversed; result.
  result := self copyEmpty.
  self reverseDo: [:each. result addLast: each].
  result}
