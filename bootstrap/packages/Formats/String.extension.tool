Package: Formats.

Category: 'formats'.

{String>>parseJson.
  Json parse: self}

Category: 'private'.

{String>>textStream.
  (self withoutPrefix: (String value: 16rFEFF)) withUnixLineEndings readStream}

{String>>verbatimTextStream.
  (self withoutPrefix: (String value: 16rFEFF)) readStream}

Category: 'digests and codings'.

{String>>sha256.
  "The 32 bytes of the SHA-256 digest of my UTF-8."
  Primitive: 30 modifier: 10 ifFail: [self primitiveFailed]}

{String>>hmacSha256: aKey.
  "The 32 bytes of my HMAC, with a key of text or bytes."
  Primitive: 30 modifier: 11 ifFail: [InvalidArgument signal: 'A key is text or bytes']}

{String>>urlEncoded.
  "With %XX for every byte but letters, digits and - . _ ~"
  Primitive: 30 modifier: 12 ifFail: [self primitiveFailed]}

{String>>gzipped.
  Primitive: 30 modifier: 14 ifFail: [self primitiveFailed]}

{String>>urlDecoded.
  "A plus stands for a space, as in a query."
  Primitive: 30 modifier: 13 ifFail: [FormatError signal: self briefString , ' does not stand for UTF-8']}

{String>>hex.
  self utf8Encoded hex}

{String>>isSameSecretAs: aString.
  self utf8Encoded isSameSecretAs: aString utf8Encoded}
