Package: Streams.

Class: ReadStream super: Stream fields: #(collection position readLimit)
  comment: 'I read a sequence from the front. My position is the number of elements
behind me, and my readLimit is the size that the sequence had when I was opened.'.

Category: 'instance creation'.

{ReadStream class>>on: aSequence.
  self new on: aSequence}

{ReadStream class>>on: aSequence from: start to: stop.
  self on: (aSequence copyFrom: start to: stop)}

{ReadStream>>on: aSequence.
  collection := aSequence.
  readLimit := aSequence size.
  self reset}

Category: 'reading'.

{ReadStream>>atEnd.
  position >= readLimit}

{ReadStream>>next.
  If: position < readLimit isTrue: [collection at: (position := position + 1)]}

{ReadStream>>peek.
  If: position < readLimit isTrue: [collection at: position + 1]}

{ReadStream>>peekBack.
  If: position isPos: [collection at: position]}

{ReadStream>>next: count; start.
  start := position + 1.
  self skip: (count max: 0).
  collection copyFrom: start to: position}

{ReadStream>>upTo: anObject.
  self upToIndex: (collection indexOf: anObject startingAt: position + 1) skipping: 1}

{ReadStream>>upToAll: aSequence.
  self
    upToIndex: (collection indexOfSubCollection: aSequence startingAt: position + 1)
    skipping: (collection sizeOf: aSequence)}

{ReadStream>>upToEnd.
  self next: readLimit}

{ReadStream>>nextLineWithEnd; start.
  If: (AnyOneOf: position >= readLimit or: [collection isString not]) isTrue: [Return: super nextLineWithEnd].
  start := position + 1.
  position := (collection endOfLineEndAt: (collection indexOfLineEndFrom: start)) min: readLimit.
  collection copyFrom: start to: position}

{ReadStream>>match: aSequence; index.
  index := collection indexOfSubCollection: aSequence startingAt: position + 1.
  self upToIndex: index skipping: (collection sizeOf: aSequence).
  index > 0}

Category: 'positioning'.

{ReadStream>>position.
  position}

{ReadStream>>position: anInteger.
  If: (anInteger between: 0 and: readLimit)
    isFalse: [IndexOutOfBounds signal: 'The stream has no position ' , anInteger briefString].
  position := anInteger.
  self}

{ReadStream>>skip: count.
  self position: (position + count min: readLimit max: 0)}

{ReadStream>>back.
  self position: position - 1; peek}

{ReadStream>>reset.
  position := 0.
  self}

{ReadStream>>setToEnd.
  self position: readLimit}

Category: 'accessing'.

{ReadStream>>contents.
  collection copy}

{ReadStream>>size.
  readLimit}

{ReadStream>>isText.
  collection isString}

{ReadStream>>isEmpty.
  collection isEmpty}

Category: 'private'.

{ReadStream>>newBuffer.
  collection species new}

{ReadStream>>upToIndex: index skipping: count; result.
  If: index isZero: [Return: self upToEnd].
  result := self next: index - position - 1.
  self skip: count.
  result}

Category: 'private: transactions'.

{ReadStream>>ownsItsParts.
  false}
