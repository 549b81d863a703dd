Package: Host.

Class: EncodedFile super: File fields: #(encoding)
  comment: 'I am a File whose text is in an encoding that the program has named, so
nothing is guessed: ''towns.csv'' asFile withEncoding: ''Shift_JIS''. Bytes that
spell nothing in it, and characters that it lacks, are errors.'.

Category: 'accessing'.

{EncodedFile>>encoding.
  encoding}

{EncodedFile>>asAbsolute.
  super asAbsolute withEncoding: encoding}

Category: 'reading'.

{EncodedFile>>readStream.
  super readStream encoding: encoding}

Category: 'writing'.

{EncodedFile>>contents: aStringOrBytes.
  "A text is encoded before the old contents are lost."
  super contents: (If: aStringOrBytes isString isTrue: [aStringOrBytes encodedAs: encoding] isFalse: [aStringOrBytes])}

Category: 'moving and deleting'.

{EncodedFile>>copyTo: aFile.
  (super copyTo: aFile) withEncoding: encoding}

{EncodedFile>>moveTo: aFile.
  (super moveTo: aFile) withEncoding: encoding}

Category: 'printing'.

{EncodedFile>>printOn: aStream.
  aStream nextPut: $(.
  super printOn: aStream.
  aStream nextPutAll: ' withEncoding: '; print: encoding; nextPut: $)}

Category: 'private'.

{EncodedFile>>setEncoding: aName.
  self checkEncoding: aName.
  encoding := aName asString copy.
  self}

{EncodedFile>>writeStreamOn: aHandle.
  (super writeStreamOn: aHandle) encoding: encoding}

{EncodedFile>>checkEncoding: aName.
  Primitive: 25 modifier: 35 ifFail: [InvalidArgument signal: 'The name of an encoding must be a string']}
