Package: Smalltalk.

Category: 'writing'.

{Stream>>store: anObject.
  anObject storeOn: self.
  self}

{Stream>>newLine.
  self lf}

{Stream>>next: count putAll: aSequence startingAt: start.
  self nextPutAll: (aSequence copyFrom: start to: start + count - 1).
  aSequence}

{Stream>>isBinary.
  self collectionSpecies == ByteArray}

{Stream>>endEntry.
  self flush}

Category: 'reading'.

{Stream>>nextInto: aSequence.
  self next: aSequence size into: aSequence}

{Stream>>nextInto: aSequence startingAt: start.
  self next: aSequence size - start + 1 into: aSequence startingAt: start}

{Stream>>next: count into: aSequence.
  self next: count into: aSequence startingAt: 1}

{Stream>>next: count into: aSequence startingAt: start; read.
  read := self readInto: aSequence startingAt: start count: count.
  If: read = count isTrue: [aSequence] isFalse: [aSequence first: start + read - 1]}

{Stream>>readInto: aSequence startingAt: start count: count; read.
  read := self next: count.
  aSequence replaceFrom: start to: start + read size - 1 with: read.
  read size}

{Stream>>upToAnyOf: aCollection; result.
  result := self nextWhile: [:each. (aCollection includes: each) not].
  self next.
  result}

{Stream>>collectionSpecies.
  self newBuffer class}
