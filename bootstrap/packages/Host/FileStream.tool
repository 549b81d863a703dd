Package: Host.

Class: FileStream super: Stream fields: #(handle)
  comment: 'I am a file that is open. A snapshot does not keep it open: in a later run I
am closed.'.

Category: 'accessing'.

{FileStream>>encoding: anEncodingName.
  "Name the encoding of my text, such as 'Shift_JIS', before any is read or written."
  self setEncoding: anEncodingName of: handle}

Category: 'closing'.

{FileStream>>close.
  self close: handle}

{FileStream>>closed.
  (self isOpen: handle) not}

{FileStream>>closeAfter: aBlock.
  [aBlock value: self] ensure: [self close]}

Category: 'private'.

{FileStream>>setHandle: anInteger.
  handle := anInteger.
  self}

{FileStream>>setEncoding: aName of: aHandle.
  Primitive: 25 modifier: 13 ifFail: [InvalidArgument signal: 'The name of an encoding must be a string']}

{FileStream>>close: aHandle.
  Primitive: 25 modifier: 2}

{FileStream>>isOpen: aHandle.
  Primitive: 25 modifier: 3 ifFail: [false]}

{FileStream class>>onHandle: anInteger.
  self new setHandle: anInteger}
