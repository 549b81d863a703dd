Package: Formats.

Category: 'private'.

{ByteArray>>textStream.
  self decoded readStream}

{ByteArray>>verbatimTextStream.
  self decodedVerbatim readStream}

{ByteArray>>decodedVerbatim.
  Primitive: 25 modifier: 32 ifFail: [self primitiveFailed]}

Category: 'digests and codings'.

{ByteArray>>sha256.
  "The 32 bytes of the SHA-256 digest."
  Primitive: 30 modifier: 10 ifFail: [self primitiveFailed]}

{ByteArray>>hmacSha256: aKey.
  "The 32 bytes of my HMAC, with a key of text or bytes."
  Primitive: 30 modifier: 11 ifFail: [InvalidArgument signal: 'A key is text or bytes']}

{ByteArray>>urlEncoded.
  "With %XX for every byte but letters, digits and - . _ ~"
  Primitive: 30 modifier: 12 ifFail: [self primitiveFailed]}

{ByteArray>>gzipped.
  Primitive: 30 modifier: 14 ifFail: [self primitiveFailed]}

{ByteArray>>gunzipped.
  self gunzippedAtMost: SmallInteger maxVal}

{ByteArray>>gunzippedAtMost: aCount.
  "Signals LimitExceeded if there would be more bytes, as a little data from a stranger can make."
  Primitive: 30 modifier: 15 ifFail: [InvalidArgument signal: aCount briefString , ' is not a number of bytes']}

{ByteArray>>isSameSecretAs: aByteArray.
  "Like =, but the time that it takes tells nothing of where we differ."
  self sha256 = aByteArray sha256}

{ByteArray class>>random: aCount.
  "Bytes from the system, which nobody can guess."
  Primitive: 30 modifier: 16 ifFail: [InvalidArgument signal: aCount briefString , ' is not a number of bytes']}
