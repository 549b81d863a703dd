Package: Host.

Class: FileWriteStream super: FileStream
  comment: 'I write to a file: characters as UTF-8 unless I am told another encoding,
and bytes as they are.'.

Category: 'writing'.

{FileWriteStream>>nextPut: aCharacterOrByte.
  self write: aCharacterOrByte on: handle.
  aCharacterOrByte}

{FileWriteStream>>nextPutAll: aStringOrBytes.
  self write: aStringOrBytes on: handle.
  aStringOrBytes}

{FileWriteStream>>flush.
  self flush: handle}

Category: 'private'.

{FileWriteStream>>write: anObject on: aHandle.
  Primitive: 25 modifier: 10 ifFail: [
    InvalidArgument signal: anObject briefString , ' is neither text nor bytes']}

{FileWriteStream>>flush: aHandle.
  Primitive: 25 modifier: 11 ifFail: [self primitiveFailed]}
