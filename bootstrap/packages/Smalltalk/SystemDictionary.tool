Package: Smalltalk.

Class: SystemDictionary super: KeyedCollection
  comment: 'My one instance is Smalltalk: the globals as a dictionary, as the
calling package sees them.'.

Category: 'accessing'.

{SystemDictionary>>at: aName ifAbsent: aBlock.
  (self globalNamed: aName) ifNil: aBlock ifNotNil: [:global. global value]}

{SystemDictionary>>at: aName put: anObject; global.
  global := self globalNamed: aName.
  If: (AnyOneOf: global isNil or: [global package isBase])
    isTrue: [Tool at: aName put: anObject]
    isFalse: [global value: anObject].
  anObject}

{SystemDictionary>>at: aName ifAbsentPut: aBlock.
  self at: aName ifPresent: [:value. value] ifAbsentPut: aBlock}

{SystemDictionary>>at: aName ifPresent: aBlock ifAbsentPut: absentBlock; global.
  "A name that the base system has gained since the first release is still free for a program to take."
  global := self globalNamed: aName.
  If: (AnyOneOf: global isNil or: [global isNewcomer])
    isTrue: [self at: aName put: absentBlock value]
    isFalse: [aBlock cull: global value]}

{SystemDictionary>>removeKey: aName ifAbsent: aBlock.
  If: (self includesKey: aName) isTrue: [Tool removeKey: aName] isFalse: [aBlock value]}

{SystemDictionary>>keysAndValuesDo: aBlock; names.
  "A name that several packages define, and that means none of them here, is left out."
  names := Tool packages flatCollect: [:package. package globals collect: [:each. each name asSelector]].
  names asSet do: [:name.
    ([self globalNamed: name] on: UndefinedName do: [nil])
      ifNotNil: [:global. aBlock value: name value: global value]].
  self}

{SystemDictionary>>globals.
  self}

{SystemDictionary>>species.
  Dictionary}

Category: 'classes'.

{SystemDictionary>>allClasses.
  Tool allClasses}

{SystemDictionary>>allClassesDo: aBlock.
  self allClasses do: aBlock.
  self}

{SystemDictionary>>classNamed: aName.
  self at: aName ifPresent: [:value. If: value isClass isTrue: [value]]}

{SystemDictionary>>hasClassNamed: aName.
  (self classNamed: aName) notNil}

Category: 'system'.

{SystemDictionary>>arguments.
  Tool arguments}

{SystemDictionary>>version.
  Tool version}

{SystemDictionary>>compiler.
  SmalltalkCompiler new}

{SystemDictionary>>os.
  OSPlatform current}

{SystemDictionary>>garbageCollect.
  Tool collectGarbage.
  self}

{SystemDictionary>>snapshot: save andQuit: quit.
  If: save isTrue: [Tool snapshot].
  If: quit isTrue: [Tool exit].
  self}

{SystemDictionary>>exit: aStatus.
  Tool exit: aStatus}

{SystemDictionary>>exitSuccess.
  Tool exit: 0}

{SystemDictionary>>exitFailure.
  Tool exit: 1}

Category: 'comparing'.

{SystemDictionary>>= anObject.
  self == anObject}

{SystemDictionary>>hash.
  self identityHash}

{SystemDictionary>>shallowCopy.
  self}

Category: 'printing'.

{SystemDictionary>>printOn: aStream.
  aStream nextPutAll: 'Smalltalk'}

{SystemDictionary>>storeOn: aStream.
  aStream print: self}

Category: 'private'.

{SystemDictionary>>globalNamed: aName; package.
  package := (Tool stack: 12)
    detect: [:each. each method package isBase not]
    ifFound: [:each. each method package]
    ifNone: [Package named: 'User'].
  If: aName isString isTrue: [package resolve: aName]}
