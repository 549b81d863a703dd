Package: 'Tool-Http'.

Class: HttpUpload super: Object fields: #(name type bytes)
  comment: 'I am a file that came in a form.'.

Category: 'accessing'.

{HttpUpload>>name.
  "What the client calls it, without any directory. It may be anything else."
  name}

{HttpUpload>>contentType.
  type}

{HttpUpload>>bytes.
  bytes}

Category: 'private'.

{HttpUpload>>setName: aString type: aType bytes: aByteArray.
  name := (aString splitOn: '[/\\]' asRegex) last.
  type := aType.
  bytes := aByteArray.
  self}
