Package: Host.

Category: 'converting'.

{ByteArray>>decoded.
  "My text, read as a file is: its encoding is found or guessed, and every line end is made LF."
  Primitive: 25 modifier: 30 ifFail: [self primitiveFailed]}

{ByteArray>>decodedAs: anEncodingName.
  "My text in that encoding, with its line ends as they are. Bytes that spell nothing are an error."
  Primitive: 25 modifier: 33 ifFail: [InvalidArgument signal: 'The name of an encoding must be a string']}
