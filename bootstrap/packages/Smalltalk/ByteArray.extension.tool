Package: Smalltalk.

Category: 'testing'.

{ByteArray>>isLiteral.
  true}

Category: 'converting'.

{ByteArray>>base64Encoded.
  Primitive: 30 modifier: 5 ifFail: [self primitiveFailed]}
