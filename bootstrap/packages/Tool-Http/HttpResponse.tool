Package: 'Tool-Http'.

Class: HttpResponse super: Object fields: #(status headers content url)
  comment: 'I am a status, some headers and a body: what a handler answers, or an HttpClient gets.

  (HttpResponse json: part) status: 201; headerAt: ''location'' put: ''/parts/7'''.

Category: 'instance creation'.

{HttpResponse class>>text: aString.
  self body: aString type: 'text/plain; charset=utf-8'}

{HttpResponse class>>html: anHtml.
  "A String is escaped, as anywhere else in a page."
  self body: (Html with: anHtml) contents type: 'text/html; charset=utf-8'}

{HttpResponse class>>json: anObject.
  self basicNew setStatus: 200 headers: #('content-type' 'application/json') content: anObject asJson}

{HttpResponse class>>body: aStringOrBytes type: aContentType.
  (self basicNew setStatus: 200 headers: #() content: aStringOrBytes) headerAt: 'content-type' put: aContentType}

{HttpResponse class>>file: aFile.
  "It is sent as it is read. Nothing checks its name: for one from a request, use serve:from:."
  self body: aFile asFile type: (HttpFiles typeOf: aFile asFile)}

{HttpResponse class>>stream: aClosure type: aContentType.
  "aClosure is given a stream for the body, and what it flushes is sent at once. But for a request that
  writes, all of it is made before the commit."
  self body: aClosure kept type: aContentType}

{HttpResponse class>>status: anInteger.
  "With a few words as the body, if it is an error."
  (If: (self reasonFor: anInteger) isNil: [self new] isNotNil: [self text: (self reasonFor: anInteger)]) status: anInteger}

{HttpResponse class>>redirectTo: aUrl.
  "The client follows it with a GET."
  (self status: 303) headerAt: 'location' put: aUrl}

{HttpResponse>>initialize.
  self setStatus: 200 headers: #() content: ''}

Category: 'status'.

{HttpResponse>>status.
  status}

{HttpResponse>>status: anInteger.
  If: (EachOneOf: anInteger isInteger and: [anInteger between: 200 and: 999])
    isFalse: [InvalidArgument signal: anInteger briefString , ' is not the status of a response'].
  status := anInteger.
  self}

{HttpResponse>>isSuccess.
  status < 300}

{HttpResponse>>check.
  "Signals HttpError if my status is 400 or more."
  If: status >= 400 isTrue: [
    (HttpError new setStatus: status response: self)
      signal: ((url ifNil: ['The server']) copyUpTo: $?) , ' answered with status ' , status printString].
  self}

{HttpResponse>>url.
  "Where a client got me, after any redirects."
  url}

Category: 'headers'.

{HttpResponse>>headerAt: aName.
  "Nil if there is none. Case does not matter, and several are joined by commas."
  self headerAt: aName ifAbsent: [nil]}

{HttpResponse>>headerAt: aName ifAbsent: aBlock; found.
  found := self headers select: [:each. each key sameAs: aName].
  If: found isEmpty: [aBlock value] isNotEmpty: [', ' join: (found collect: [:each. each value])]}

{HttpResponse>>headers.
  "A List of Associations."
  (1 to: headers size by: 2) collect: [:index. (headers at: index) -> (headers at: index + 1)]}

{HttpResponse>>headerAt: aName put: aValue.
  "Takes the place of any by that name. A value with a line end or another control character is an error."
  headers := HttpResponse headers: headers at: aName put: aValue.
  self}

{HttpResponse>>cookieAt: aName put: aString.
  "It lasts until the browser closes. Scripts cannot read it, and other sites' forms do not send it."
  self cookieAt: aName put: aString attributes: 'Path=/; HttpOnly; SameSite=Lax'}

{HttpResponse>>cookieAt: aName put: aString for: aDuration.
  "With zero, it is removed."
  self cookieAt: aName put: aString
    attributes: 'Path=/; HttpOnly; SameSite=Lax; Max-Age=' , aDuration asDuration totalSeconds ceiling printString}

{HttpResponse>>cookieAt: aName put: aString attributes: attributes.
  HttpResponse checkName: aName.
  headers := headers , (HttpResponse headers: #() at: 'set-cookie' put: aName , '=' , aString asString urlEncoded , '; ' , attributes).
  self}

Category: 'the body'.

{HttpResponse>>bytes; stream.
  Cases: [
    Case: content isString do: [content utf8Encoded].
    Case: (content isKindOf: File) do: [content binaryContents].
    Case: self isStreamed do: [self writeBodyOn: (stream := HttpReplyStream on: nil limit: nil). stream held].
    Default: [content]]}

{HttpResponse>>body; match.
  "As text, in the encoding that my type names, or else in the one that it seems to have."
  If: content isString isTrue: [Return: content].
  match := '(?i)charset="?([\w.:-]+)' asRegex firstMatchIn: (self headerAt: 'content-type' ifAbsent: ['']).
  If: match isNotNil: [Return: (self bytes decodedAs: (match at: 1))].
  [self bytes utf8Decoded] on: InvalidArgument do: [:e. self bytes decoded]}

{HttpResponse>>json.
  Json parse: self body}

Category: 'printing'.

{HttpResponse>>printOn: aStream.
  super printOn: aStream.
  aStream nextPut: $(; print: status; nextPut: $)}

Category: 'private'.

{HttpResponse class>>for: anAnswer.
  Cases: [
    Case: anAnswer isNil do: [self status: 404].
    Case: anAnswer isString do: [self basicNew setStatus: 200 headers: #('content-type' 'text/plain; charset=utf-8') content: anAnswer].
    Case: (anAnswer isKindOf: HttpResponse) do: [anAnswer shallowCopy].
    Case: (anAnswer isKindOf: Html) do: [self html: anAnswer].
    Default: [self json: anAnswer]]}

{HttpResponse class>>headers: aList at: aName put: aValue; text others.
  "A copy of some names and values, with this one."
  self checkName: aName.
  text := aValue asString.
  If: (text anySatisfy: [:each. each codePoint < 32 & (each ~= Character tab) | (each codePoint = 127)])
    isTrue: [InvalidArgument signal: 'The header ' , aName , ' cannot hold a line end or a control character'].
  others := List new.
  From: 1 to: aList size by: 2 do: [:index.
    If: ((aList at: index) sameAs: aName) isFalse: [others add: (aList at: index); add: (aList at: index + 1)]].
  others add: aName asString copy; add: text copy; yourself}

{HttpResponse class>>checkName: aName.
  If: (EachOneOf: aName isString and: [aName matchesRegex: '[-!#$%&''*+.^_`|~0-9A-Za-z]+'])
    isFalse: [InvalidArgument signal: aName briefString , ' cannot be the name of a header or a cookie']}

{HttpResponse class>>reasonFor: aStatus; all index.
  all := #(400 'Bad Request' 401 'Unauthorized' 403 'Forbidden' 404 'Not Found' 405 'Method Not Allowed' 409 'Conflict'
    500 'Internal Server Error' 503 'Service Unavailable').
  If: (index := all indexOf: aStatus) isPos: [all at: index + 1]}

{HttpResponse>>setStatus: anInteger headers: aList content: anObject.
  status := anInteger.
  headers := aList.
  content := anObject.
  self}

{HttpResponse>>setHead: aList.
  status := aList first.
  headers := aList second lines allButFirst flatCollect: [:each. List with: (each copyUpTo: $:) with: (each copyAfter: $:)].
  url := aList third.
  self}

{HttpResponse>>setContent: anObject.
  content := anObject.
  self}

{HttpResponse>>headerList.
  headers}

{HttpResponse>>isStreamed.
  EachOneOf: content isString not and: [content isKindOf: Callable]}

{HttpResponse>>writeBodyOn: aStream.
  content value: aStream}

{HttpResponse>>bodyToSend.
  Cases: [
    Case: content isString do: [content].
    Case: self isStreamed do: [true].
    Case: (content isKindOf: File) do: [List with: content path].
    Case: (content isKindOf: ByteArray) do: [content].
    Default: [InvalidArgument signal: 'A response''s body must be text or bytes']]}

{HttpResponse>>frozen.
  "So that nothing can fail, or change me, between the commit and the sending."
  self bodyToSend.
  content := self bytes copy.
  self}
