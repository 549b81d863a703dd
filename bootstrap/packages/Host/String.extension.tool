Package: Host.

Category: 'files'.

{String>>asFile.
  File named: self}

{String>>asFileReference.
  self asFile}

Category: 'converting'.

{String>>encodedAs: anEncodingName.
  "My bytes in that encoding. A character that it lacks is an error."
  Primitive: 25 modifier: 34 ifFail: [InvalidArgument signal: 'The name of an encoding must be a string']}
