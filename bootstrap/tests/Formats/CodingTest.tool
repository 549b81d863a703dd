Package: FormatsTests.

Class: CodingTest super: TestCase
  comment: 'I test digests and codings. The digests are those of FIPS 180 and RFC 4231.'.

Category: 'tests'.

{CodingTest>>testDigests.
  self assert: 'abc' sha256 hex equals: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'.
  self assert: 'é' sha256 equals: #[195 169] sha256.
  self assert: ('what do ya want for nothing?' hmacSha256: 'Jefe') hex
    equals: '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843'.
  self assert: 'é' hex equals: 'c3a9'.
  self assert: ('a' isSameSecretAs: 'a') & ('a' isSameSecretAs: 'b') not}

{CodingTest>>testUrls.
  self assert: 'a b/é&=+~' urlEncoded equals: 'a%20b%2F%C3%A9%26%3D%2B~'.
  self assert: 'a+b%2F%c3%a9%2B%zz%' urlDecoded equals: 'a b/é+%zz%'.
  self should: ['%ff' urlDecoded] raise: FormatError}

{CodingTest>>testGzip; text.
  text := String new: 100000 withAll: $é.
  self assert: text gzipped size < 1000.
  self assert: ((Program named: 'gzip' arguments: #('-d')) input: text gzipped; output) equals: text.
  self assert: ('a' gzipped , 'b' gzipped) gunzipped equals: #[97 98].
  self should: [text gzipped allButLast gunzipped] raise: FormatError.
  self should: [text gzipped gunzippedAtMost: 1000] raise: LimitExceeded}

{CodingTest>>testRandomBytes.
  self assert: (ByteArray random: 16) size equals: 16.
  self deny: (ByteArray random: 16) = (ByteArray random: 16).
  self should: [ByteArray random: -1] raise: InvalidArgument}
