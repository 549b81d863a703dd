Package: 'Tool-Http'.

Class: HttpClient super: Object fields: #(headers timeLimit redirects roots maxBytes)
  comment: 'I ask HTTP and HTTPS servers, and answer HttpResponses:

  (HttpClient new get: ''http://127.0.0.1:8080/parts/a1'') check json

Any status is an answer. If none comes I signal NetworkError or TimedOut. I follow
redirects, unpack gzip, and use the proxies that the environment names.'.

Category: 'settings'.

{HttpClient>>initialize.
  headers := List with: 'user-agent' with: 'TOOL/' , Tool version.
  timeLimit := 30 seconds.
  redirects := 10.
  maxBytes := 268435456}

{HttpClient>>headerAt: aName put: aValue.
  "For each request from now on."
  headers := HttpResponse headers: headers at: aName put: aValue.
  self}

{HttpClient>>user: aName password: aString.
  self headerAt: 'authorization' put: 'Basic ' , (aName , ':' , aString) utf8Encoded base64Encoded}

{HttpClient>>timeLimit: aDuration.
  "For a whole answer or, where that is taken in pieces, for each of them. It is 30 seconds at first."
  timeLimit := aDuration asDuration.
  self}

{HttpClient>>maxRedirects: anInteger.
  "With zero, a redirect is the answer. It is 10 at first."
  redirects := anInteger.
  self}

{HttpClient>>maxBytes: anInteger.
  "For an answer that is taken whole. It is 256 MiB at first."
  maxBytes := anInteger.
  self}

{HttpClient>>trust: aFile.
  "The certificates in this PEM file take the place of the system's roots."
  roots := aFile asString.
  self}

Category: 'requests'.

{HttpClient>>get: aUrl.
  self send: 'GET' to: aUrl body: nil}

{HttpClient>>get: aUrl query: aDictionary.
  self get: aUrl , (If: (aUrl includes: $?) isTrue: ['&'] isFalse: ['?']) , (self encode: aDictionary)}

{HttpClient>>head: aUrl.
  self send: 'HEAD' to: aUrl body: nil}

{HttpClient>>post: aUrl body: anObject.
  self send: 'POST' to: aUrl body: anObject}

{HttpClient>>post: aUrl json: anObject.
  (self typed: 'application/json') post: aUrl body: anObject asJson}

{HttpClient>>post: aUrl form: aDictionary.
  (self typed: 'application/x-www-form-urlencoded') post: aUrl body: (self encode: aDictionary)}

{HttpClient>>put: aUrl body: anObject.
  self send: 'PUT' to: aUrl body: anObject}

{HttpClient>>patch: aUrl body: anObject.
  self send: 'PATCH' to: aUrl body: anObject}

{HttpClient>>delete: aUrl.
  self send: 'DELETE' to: aUrl body: nil}

{HttpClient>>send: aMethod to: aUrl body: anObject; bytes.
  "The body is nil for none, text, bytes, or anything else for its JSON."
  bytes := ByteArray new.
  (self send: aMethod to: aUrl body: anObject within: (TimeLimit of: timeLimit) piecesDo: [:response :piece.
    If: bytes size + piece size > maxBytes isTrue: [
      LimitExceeded signal: (aUrl copyUpTo: $?) , ' answers more than ' , maxBytes printString , ' bytes; use get:into:'].
    bytes append: piece]) setContent: bytes}

Category: 'streaming'.

{HttpClient>>get: aUrl into: aFile; response.
  "The file gets the whole body or is left as it was. A status of 400 or more signals HttpError."
  aFile asFile replaceWith: [:out. response := self get: aUrl piecesDo: [:piece. out nextPutAll: piece]].
  response}

{HttpClient>>get: aUrl piecesDo: aBlock; limit.
  "aBlock is given the body's bytes as they come. A status of 400 or more signals HttpError."
  limit := TimeLimit of: timeLimit.
  (self send: 'GET' to: aUrl body: nil within: limit piecesDo: [:response :piece.
    response check.
    limit cancel.
    aBlock value: piece.
    limit restart]) check}

Category: 'private'.

{HttpClient>>send: aMethod to: aUrl body: anObject within: aTimeLimit piecesDo: aBlock; handle response piece.
  handle := Cases: [
    Case: anObject isNil do: [self start: aMethod to: aUrl body: ''].
    Case: anObject isString do: [(self typed: 'text/plain; charset=utf-8') start: aMethod to: aUrl body: anObject].
    Case: (anObject isKindOf: ByteArray) do: [(self typed: 'application/octet-stream') start: aMethod to: aUrl body: anObject].
    Default: [(self typed: 'application/json') start: aMethod to: aUrl body: anObject asJson]].
  [aTimeLimit
    run: [
      response := HttpResponse new setHead: (self nextPiece: handle).
      While: [piece := self nextPiece: handle] isNotNil: [If: piece isNotEmpty: [aBlock value: response value: piece]].
      response]
    onTimeout: [TimedOut signal: ('{1} {2}: {3} within {4} seconds' format: (List with: aMethod with: (aUrl copyUpTo: $?)
      with: (If: response isNil: ['no answer came'] isNotNil: ['the answer did not end']) with: timeLimit totalSeconds asFloat))]]
    ensure: [self end: handle]}

{HttpClient>>typed: aContentType.
  "Unless I have been given a type."
  If: ((1 to: headers size by: 2) anySatisfy: [:index. (headers at: index) sameAs: 'content-type'])
    isTrue: [self] isFalse: [self shallowCopy headerAt: 'content-type' put: aContentType]}

{HttpClient>>encode: aDictionary.
  '&' join: (aDictionary associations collect: [:each. each key asString urlEncoded , '=' , each value asString urlEncoded])}

{HttpClient>>start: aMethod to: aUrl body: aBody.
  self start: aMethod to: aUrl headers: headers body: aBody redirects: redirects roots: roots}

{HttpClient>>start: aMethod to: aUrl headers: aList body: aBody redirects: aCount roots: aPath.
  Primitive: 32 modifier: 8 ifFail: [InvalidArgument signal: 'A method and a URL are strings, and a number of redirects is not negative']}

{HttpClient>>nextPiece: aHandle.
  Primitive: 32 modifier: 9 ifFail: [self primitiveFailed]}

{HttpClient>>end: aHandle.
  Primitive: 32 modifier: 10}
