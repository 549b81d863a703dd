Package: Formats.

Category: 'private'.

{ByteArray>>textStream.
  self decoded readStream}

{ByteArray>>verbatimTextStream.
  self decodedVerbatim readStream}

{ByteArray>>decodedVerbatim.
  Primitive: 25 modifier: 32 ifFail: [self primitiveFailed]}
