Package: Formats.

Class: Json super: Object
  comment: 'I turn JSON into objects and back. An object is a Dictionary that keeps its
keys in order, an array is a List, null is nil, and integers stay exact at
any size: (Json parse: ''data.json'' asFile) at: ''name'''.

Category: 'reading'.

{Json class>>parse: aSource.
  "aSource is a String, a ByteArray, a File or a stream. A number with a point or an exponent is a
  Float, unless that would change its digits: then it is a ScaledDecimal."
  (JsonReader on: (self textOf: aSource)) document}

{Json class>>parseExactly: aSource.
  "The same, but every number with a point or an exponent is a ScaledDecimal."
  (JsonReader on: (self textOf: aSource)) beExact document}

{Json class>>fromString: aString.
  self parse: aString}

Category: 'writing'.

{Json class>>print: anObject.
  String streamContents: [:out. (JsonWriter on: out) write: anObject]}

{Json class>>prettyPrint: anObject.
  String streamContents: [:out. (JsonWriter on: out) bePretty; write: anObject]}

{Json class>>toString: anObject.
  self print: anObject}

Category: 'limits'.

{Json class>>maxDepth.
  10000}

Category: 'private'.

{Json class>>textOf: aSource.
  If: aSource isString isTrue: [aSource] isFalse: [aSource textStream upToEnd]}

{Json class>>checkDepth: anInteger.
  If: anInteger > self maxDepth
    isTrue: [LimitExceeded signal: 'JSON can be nested at most ' , self maxDepth printString , ' deep'].
  anInteger}
