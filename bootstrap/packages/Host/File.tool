Package: Host.

Class: File super: Object fields: #(path)
  comment: 'I am the name of a file or directory, which need not exist: ''data'' asFile
/ ''towns.csv''. What goes wrong signals a FileError.'.

Category: 'instance creation'.

{File class>>named: aPath.
  self new setPath: aPath asString}

{File class>>workingDirectory.
  (self named: '.') asAbsolute}

{File class>>home.
  self named: (Tool environmentAt: 'HOME' ifAbsent: [FileError signal: 'HOME is not set'])}

{File class>>temporaryDirectory.
  self named: (Tool environmentAt: 'TMPDIR' ifAbsent: ['/tmp'])}

{File class>>withTemporaryDirectoryDo: aBlock; directory.
  "Give aBlock a new, empty directory, and delete it afterwards."
  directory := (self temporaryDirectory / ('tool-' , ((Random shared nextBits: 64) radix: 36))) createDirectory.
  [aBlock value: directory] ensure: [directory deleteAll]}

Category: 'naming'.

{File>>path.
  path}

{File>>fullName.
  self absolute: path}

{File>>basename.
  (path substrings: $/) ifEmpty: [path] ifNotEmpty: [:parts. parts last]}

{File>>extension.
  If: (self basename lastIndexOf: $.) > 1 isTrue: [self basename copyAfterLast: $.] isFalse: ['']}

{File>>basenameWithoutExtension.
  self basename withoutSuffix: '.' , self extension}

{File>>withExtension: aString.
  self parent / (self basenameWithoutExtension , '.' , aString)}

{File>>parent; slash.
  If: path = '/' isTrue: [Return: self].
  If: (#('.' '..') includes: self basename) isTrue: [Return: self / '..'].
  slash := path lastIndexOf: $/.
  File named: (If: slash isZero: ['.'] isNotZero: [path first: slash])}

{File>>/ aPath; rest.
  rest := aPath asString.
  If: (AnyOneOf: path = '.' or: [rest beginsWith: '/']) isTrue: [Return: File named: rest].
  File named: (path withoutSuffix: '/') , '/' , rest}

{File>>withEncoding: anEncodingName.
  "The same file, whose text is read and written in an encoding such as 'Windows-1251'."
  (EncodedFile named: path) setEncoding: anEncodingName}

{File>>asAbsolute.
  File named: self fullName}

{File>>asFile.
  self}

{File>>asFileReference.
  self}

Category: 'testing'.

{File>>exists.
  (self status: path) notNil}

{File>>isAbsent.
  self exists not}

{File>>isFile.
  self kind = #file}

{File>>isDirectory.
  self kind = #directory}

{File>>isSymlink.
  self isLink: path}

{File>>size.
  "In bytes."
  self existingStatus second}

{File>>modificationTime.
  DateAndTime fromUnixTime: self existingStatus third / 1000000000}

{File>>= anObject.
  EachOneOf: self class == anObject class and: [path = anObject path]}

{File>>hash.
  path hash}

Category: 'reading'.

{File>>contents.
  self readStreamDo: [:in. in upToEnd]}

{File>>binaryContents.
  self binaryReadStreamDo: [:in. in upToEnd]}

{File>>lines.
  self readStreamDo: [:in. in lines]}

{File>>linesDo: aBlock.
  self readStreamDo: [:in. in linesDo: aBlock].
  self}

{File>>readStream.
  FileReadStream onHandle: (self open: path for: #read)}

{File>>readStreamDo: aBlock.
  self readStream closeAfter: aBlock}

{File>>binaryReadStream.
  self readStream binary}

{File>>binaryReadStreamDo: aBlock.
  self binaryReadStream closeAfter: aBlock}

Category: 'writing'.

{File>>contents: aStringOrBytes; bytes.
  "The argument is checked before the old contents are lost."
  bytes := (If: aStringOrBytes isString isTrue: [aStringOrBytes] isFalse: [ByteArray withAll: aStringOrBytes]).
  self writeStreamDo: [:out. out nextPutAll: bytes].
  self}

{File>>replaceWith: aBlock; handle result.
  "What aBlock writes on its stream becomes my contents, all at once and durably, when it reaches
  its end. If it is left in any other way, I stay as I was. Answer its value."
  [handle := self startReplacing: path.
    result := aBlock value: (self writeStreamOn: handle).
    self finishReplacing: handle] ensure: [self abandonReplacing: handle].
  result}

{File>>writeStream.
  "A stream that replaces my contents."
  self writeStreamOn: (self open: path for: #write)}

{File>>writeStreamDo: aBlock.
  self writeStream closeAfter: aBlock}

{File>>binaryWriteStream.
  self writeStream}

{File>>binaryWriteStreamDo: aBlock.
  self writeStreamDo: aBlock}

{File>>appendStream.
  self writeStreamOn: (self open: path for: #append)}

{File>>appendStreamDo: aBlock.
  self appendStream closeAfter: aBlock}

{File>>ensureCreateFile.
  self parent ensureCreateDirectory.
  self appendStream close.
  self}

Category: 'directories'.

{File>>children.
  "What is in me, in order of name."
  (self namesIn: path) sort collect: [:each. self / each]}

{File>>childrenMatching: aPattern.
  self children select: [:each. aPattern match: each basename]}

{File>>files.
  self children select: [:each. each isFile]}

{File>>directories.
  self children select: [:each. each isDirectory]}

{File>>allFiles.
  "The files in me at any depth. Links to directories are not followed."
  self files , ((self directories reject: [:each. each isSymlink]) flatCollect: [:each. each allFiles])}

{File>>createDirectory.
  self createDirectory: path}

{File>>ensureCreateDirectory.
  If: self isDirectory isTrue: [Return: self].
  If: self parent exists isFalse: [self parent ensureCreateDirectory].
  If: self isDirectory isTrue: [self] isFalse: [self createDirectory]}

Category: 'moving and deleting'.

{File>>copyTo: aFile.
  "Answer the copy. Nothing is overwritten, and a failure leaves no part of it."
  self copy: path to: aFile asFile checkAbsent path.
  aFile asFile}

{File>>moveTo: aFile.
  "Answer the file under its new name. Nothing is overwritten."
  self move: path to: aFile asFile checkAbsent path.
  aFile asFile}

{File>>renameTo: aBasename.
  self moveTo: self parent / aBasename}

{File>>delete.
  "Delete a file, a link or an empty directory."
  self delete: path}

{File>>ensureDelete.
  If: self exists | self isSymlink isTrue: [self delete].
  self}

{File>>deleteAll.
  "Delete me and all that is in me. Links are deleted, not followed."
  If: self isDirectory & self isSymlink not isTrue: [self children do: [:each. each deleteAll]].
  self ensureDelete}

Category: 'printing'.

{File>>printOn: aStream.
  aStream print: path; nextPutAll: ' asFile'}

{File>>asString.
  path}

Category: 'private'.

{File>>setPath: aString.
  "With a slash at its end, the name of a link would mean the directory that it points to."
  If: aString isEmpty: [InvalidArgument signal: 'The name of a file cannot be empty'].
  path := (aString trimRight: [:each. each == $/]) ifEmpty: ['/'].
  self}

{File>>kind.
  (self status: path) ifNotNil: [:status. status first]}

{File>>existingStatus.
  (self status: path) ifNil: [FileError signal: 'There is no file ' , path]}

{File>>checkAbsent.
  If: self exists | self isSymlink isTrue: [FileError signal: path , ' already exists'].
  self}

{File>>writeStreamOn: aHandle.
  FileWriteStream onHandle: aHandle}

{File>>startReplacing: aPath.
  Primitive: 25 modifier: 14 ifFail: [self primitiveFailed]}

{File>>finishReplacing: aHandle.
  Primitive: 25 modifier: 15 ifFail: [self primitiveFailed]}

{File>>abandonReplacing: aHandle.
  Primitive: 25 modifier: 16 ifFail: [self]}

{File>>open: aPath for: aPurpose.
  Primitive: 25 modifier: 1 ifFail: [self primitiveFailed]}

{File>>status: aPath.
  "Its kind, its size and when it was changed, or nil."
  Primitive: 25 modifier: 20 ifFail: [self primitiveFailed]}

{File>>namesIn: aPath.
  Primitive: 25 modifier: 21 ifFail: [self primitiveFailed]}

{File>>createDirectory: aPath.
  Primitive: 25 modifier: 22 ifFail: [self primitiveFailed]}

{File>>delete: aPath.
  Primitive: 25 modifier: 23 ifFail: [self primitiveFailed]}

{File>>move: aPath to: anotherPath.
  Primitive: 25 modifier: 24 ifFail: [self primitiveFailed]}

{File>>copy: aPath to: anotherPath.
  Primitive: 25 modifier: 25 ifFail: [self primitiveFailed]}

{File>>absolute: aPath.
  Primitive: 25 modifier: 26 ifFail: [self primitiveFailed]}

{File>>isLink: aPath.
  Primitive: 25 modifier: 27 ifFail: [self primitiveFailed]}
