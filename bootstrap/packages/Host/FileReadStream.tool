Package: Host.

Class: FileReadStream super: FileStream
  comment: 'I read the characters of a file or of standard input, a little at a time.
Unless I am told the encoding I find it, or guess it with a note. Every line
end reads as LF.'.

Category: 'reading'.

{FileReadStream>>atEnd.
  self peek isNil}

{FileReadStream>>peek.
  self peekIn: handle}

{FileReadStream>>next.
  self nextIn: handle}

{FileReadStream>>nextLine.
  self nextLineIn: handle}

{FileReadStream>>upToEnd.
  self restIn: handle}

{FileReadStream>>contents.
  self upToEnd}

{FileReadStream>>binary.
  "A stream of my bytes as they are. Ask for it before reading any text."
  BinaryReadStream onHandle: handle}

Category: 'private'.

{FileReadStream>>nextLineWithEnd.
  self nextLineWithEndIn: handle}

{FileReadStream>>peekIn: aHandle.
  Primitive: 25 modifier: 4 ifFail: [self primitiveFailed]}

{FileReadStream>>nextIn: aHandle.
  Primitive: 25 modifier: 5 ifFail: [self primitiveFailed]}

{FileReadStream>>nextLineIn: aHandle.
  Primitive: 25 modifier: 6 ifFail: [self primitiveFailed]}

{FileReadStream>>nextLineWithEndIn: aHandle.
  Primitive: 25 modifier: 12 ifFail: [self primitiveFailed]}

{FileReadStream>>restIn: aHandle.
  Primitive: 25 modifier: 7 ifFail: [self primitiveFailed]}
