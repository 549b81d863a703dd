Package: Kernel.

Class: Global super: Object fields: #(name value package)
  comment: 'I am a named variable: a package''s global or, with no package, a variable of a class, a file or a workspace.'.

Category: 'instance creation'.

{Global class>>named: aString value: anObject.
  "A variable of no package, for a FileIn."
  self new setName: aString asString; value: anObject; yourself}

Category: 'accessing'.

{Global>>name.
  name}

{Global>>package.
  package}

{Global>>value.
  value}

{Global>>value: anObject.
  value := anObject}

{Global>>remove.
  "Takes me out of my package. Methods that name me then signal an error."
  Primitive: 8 modifier: 9 ifFail: [Error signal: name , ' belongs to no package']}

{Global>>isSharedByCopies.
  true}

Category: 'printing'.

{Global>>printOn: aStream.
  aStream nextPutAll: 'the global '; nextPutAll: name displayString}

Category: 'private'.

{Global>>isNewcomer.
  "Whether the base system has gained me since its first release."
  Primitive: 8 modifier: 13 ifFail: [false]}

{Global>>setName: aString.
  name := aString}
