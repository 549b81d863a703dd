Package: 'Tool-Http'.

Class: HttpRequest super: Object fields: #(method path segments queryString headerText bytes peer route query form json attributes)
  comment: 'I am what a client has asked of an HttpServer. If a parameter is missing or my body
is malformed, asking for it signals an HttpError, which is a 400.'.

Category: 'accessing'.

{HttpRequest>>method.
  method}

{HttpRequest>>path.
  "As it was sent, with any %XX."
  path}

{HttpRequest>>queryString.
  queryString}

{HttpRequest>>peer.
  "The address of the client."
  peer}

{HttpRequest>>at: aKey.
  "What a hook has left for the handler, such as the user, or nil."
  attributes ifNotNil: [:all. all at: aKey ifAbsent: [nil]]}

{HttpRequest>>at: aKey put: anObject.
  (attributes := attributes ifNil: [Dictionary new]) at: aKey put: anObject}

Category: 'parameters'.

{HttpRequest>>parameterAt: aName.
  "The text from the route's pattern; or else from the query, or the form."
  self parameterAt: aName ifAbsent: [self errorMissing: aName]}

{HttpRequest>>parameterAt: aName ifAbsent: aBlock.
  (route ifNotNil: [:own. own valueOf: aName in: segments])
    ifNil: [self queryAt: aName ifAbsent: [self formAt: aName ifAbsent: aBlock]]}

{HttpRequest>>numberAt: aName; text.
  "The parameter, which must be a whole number or a decimal. A decimal is exact."
  text := self parameterAt: aName.
  If: (EachOneOf: text isString and: [text matchesRegex: '\s*[-+]?[0-9]{1,40}(\.[0-9]{1,40})?\s*'])
    isFalse: [HttpError signal: 'The parameter ' , aName , ' is not a number'].
  If: (text includes: $.) isTrue: [text trimmed asDecimal] isFalse: [text asNumber]}

{HttpRequest>>queryAt: aName.
  self queryAt: aName ifAbsent: [self errorMissing: aName]}

{HttpRequest>>queryAt: aName ifAbsent: aBlock.
  (self query detect: [:each. each key = aName] ifNone: [Return: aBlock value]) value}

{HttpRequest>>formAt: aName.
  "A String or, for a file, an HttpUpload."
  self formAt: aName ifAbsent: [self errorMissing: aName]}

{HttpRequest>>formAt: aName ifAbsent: aBlock.
  (self form detect: [:each. each key = aName] ifNone: [Return: aBlock value]) value}

{HttpRequest>>query.
  "A List of Associations, in which a name may come more than once."
  query ifNil: [query := self pairsIn: queryString]}

{HttpRequest>>form; type.
  "The same for my body. It is empty if that is no form."
  type := self headerAt: 'content-type' ifAbsent: [''].
  form ifNil: [form := Cases: [
    Case: (type asLowercase beginsWith: 'application/x-www-form-urlencoded') do: [self pairsIn: self body].
    Case: (type asLowercase beginsWith: 'multipart/form-data') do: [(self split: type body: bytes) collect: [:each. self fieldFor: each]].
    Default: [#()]]]}

Category: 'headers'.

{HttpRequest>>headerAt: aName.
  "Nil if there is none. Case does not matter, and several are joined by commas."
  self headerAt: aName ifAbsent: [nil]}

{HttpRequest>>headerAt: aName ifAbsent: aBlock; values.
  If: (values := self headersAt: aName) isEmpty: [aBlock value] isNotEmpty: [', ' join: values]}

{HttpRequest>>headers.
  "A List of Associations."
  headerText lines allButFirst collect: [:each. (each copyUpTo: $:) -> (each copyAfter: $:)]}

{HttpRequest>>cookieAt: aName.
  "Nil if there is none."
  self cookieAt: aName ifAbsent: [nil]}

{HttpRequest>>cookieAt: aName ifAbsent: aBlock.
  (self headersAt: 'cookie') do: [:line.
    (line splitOn: $;) do: [:each; value.
      If: (each copyUpTo: $=) trimmed = aName isTrue: [
        value := (each copyAfter: $=) trimmed.
        Return: ([(value copyReplaceAll: '+' with: '%2B') urlDecoded] on: FormatError do: [:e. value])]]].
  aBlock value}

Category: 'the body'.

{HttpRequest>>bytes.
  bytes}

{HttpRequest>>body.
  self textOf: bytes}

{HttpRequest>>json.
  json ifNil: [json := [Json parse: self body] on: FormatError , LimitExceeded do: [:e. HttpError signal: e messageText]]}

Category: 'printing'.

{HttpRequest>>printOn: aStream.
  "Without the query, which may hold a secret."
  aStream nextPutAll: method; space; nextPutAll: path}

Category: 'private'.

{HttpRequest class>>fromRow: aList.
  self basicNew setRow: aList}

{HttpRequest>>setRow: aList.
  method := aList at: 2.
  path := aList at: 3.
  segments := aList at: 4.
  queryString := aList at: 5.
  headerText := aList at: 6.
  bytes := aList at: 7.
  peer := aList at: 8.
  self}

{HttpRequest>>setRoute: aRoute.
  route := aRoute.
  self}

{HttpRequest>>segments.
  segments}

{HttpRequest>>restOfPath.
  route restOf: segments}

{HttpRequest>>isRead.
  AnyOneOf: method = 'GET' or: [method = 'HEAD']}

{HttpRequest>>isJsonOf: aKeyNotFound.
  EachOneOf: json notNil and: [(aKeyNotFound signalerFrames first: 3) anySatisfy: [:each. each receiver == json]]}

{HttpRequest>>headersAt: aName; label values start.
  label := String lf , aName asLowercase , ':'.
  values := List new.
  start := 1.
  While: [start := headerText indexOfSubCollection: label startingAt: start] isPos: [
    start := start + label size.
    values add: (headerText copyFrom: start to: (headerText indexOfLineEndFrom: start) - 1)].
  values}

{HttpRequest>>pairsIn: aString.
  If: (aString occurrencesOf: $&) > 10000 isTrue: [HttpError signal: 'There are too many parameters'].
  [((aString splitOn: $&) reject: [:each. each isEmpty]) collect: [:each. (each copyUpTo: $=) urlDecoded -> (each copyAfter: $=) urlDecoded]]
    on: FormatError do: [:e. HttpError signal: 'A parameter is not UTF-8']}

{HttpRequest>>fieldFor: aPart.
  aPart first -> (If: aPart second isNil: [self textOf: aPart last]
    isNotNil: [HttpUpload new setName: aPart second type: aPart third bytes: aPart last])}

{HttpRequest>>textOf: aByteArray.
  [aByteArray utf8Decoded] on: InvalidArgument do: [:e. HttpError signal: 'The body is not UTF-8']}

{HttpRequest>>split: aType body: aByteArray.
  Primitive: 32 modifier: 7 ifFail: [HttpError signal: 'The form is malformed, or has more than 1,000 parts']}

{HttpRequest>>errorMissing: aName.
  HttpError signal: 'The parameter ' , aName , ' is missing'}
