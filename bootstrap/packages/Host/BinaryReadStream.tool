Package: Host.

Class: BinaryReadStream super: FileStream
  comment: 'I read the bytes of a file or of standard input.'.

Category: 'reading'.

{BinaryReadStream>>atEnd.
  self peek isNil}

{BinaryReadStream>>peek.
  self peekIn: handle}

{BinaryReadStream>>next.
  (self next: 1) at: 1 ifAbsent: [nil]}

{BinaryReadStream>>next: count.
  self next: count in: handle}

{BinaryReadStream>>nextAvailable.
  "The bytes that have come, after waiting for one. They are empty only at the end."
  self nextAvailableIn: handle}

{BinaryReadStream>>upToEnd; result.
  result := self newBuffer.
  While: [self atEnd] isFalse: [result append: (self next: 1048576)].
  result}

{BinaryReadStream>>contents.
  self upToEnd}

Category: 'private'.

{BinaryReadStream>>newBuffer.
  ByteArray new}

{BinaryReadStream>>nextAvailableIn: aHandle.
  Primitive: 25 modifier: 17 ifFail: [self primitiveFailed]}

{BinaryReadStream>>peekIn: aHandle.
  Primitive: 25 modifier: 8 ifFail: [self primitiveFailed]}

{BinaryReadStream>>next: count in: aHandle.
  Primitive: 25 modifier: 9 ifFail: [InvalidArgument signal: count briefString , ' is not a number of bytes']}
