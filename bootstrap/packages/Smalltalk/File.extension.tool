Package: Smalltalk.

Category: 'Smalltalk names'.

{File>>pathString.
  self fullName}

{File>>base.
  self basenameWithoutExtension}

{File>>, anExtension.
  (self path , '.' , anExtension) asFile}

{File>>readStreamEncoded: anEncodingName.
  (self withEncoding: anEncodingName) readStream}

{File>>readStreamEncoded: anEncodingName do: aBlock.
  (self withEncoding: anEncodingName) readStreamDo: aBlock}

{File>>writeStreamEncoded: anEncodingName.
  (self withEncoding: anEncodingName) writeStream}

{File>>writeStreamEncoded: anEncodingName do: aBlock.
  (self withEncoding: anEncodingName) writeStreamDo: aBlock}
