Package: 'Tool-Http'.

Class: HttpRoute super: Object fields: #(method parts hasRest handler)
  comment: 'I am a method, a pattern of paths, and a handler. Each of my parts is the text that a
segment must be, or a List of the name that it is given.'.

Category: 'private'.

{HttpRoute class>>method: aString pattern: aPattern handler: aHandler.
  self new setMethod: aString pattern: aPattern handler: aHandler}

{HttpRoute>>setMethod: aString pattern: aPattern handler: aHandler.
  If: (EachOneOf: aPattern isString and: [aPattern matchesRegex: '(/([^/{}?]*|\{\w+\}))*(/\{\w+\*\})?'] and: [aPattern notEmpty])
    isFalse: [InvalidArgument signal: aPattern briefString , ' is not a pattern such as /parts/{sku} or /files/{path*}'].
  method := aString.
  handler := aHandler.
  hasRest := aPattern endsWith: '*}'.
  parts := (aPattern splitOn: $/) allButFirst collect: [:each.
    If: (each beginsWith: '{') isTrue: [List with: (each copyWithoutAll: '{*}')] isFalse: [each]].
  self}

{HttpRoute>>method.
  method}

{HttpRoute>>key.
  List with: method with: parts with: hasRest}

{HttpRoute>>isLike: aRoute.
  self key = aRoute key}

{HttpRoute>>takes: aMethod.
  AnyOneOf: aMethod = method or: [aMethod = 'HEAD' & (method = 'GET')]}

{HttpRoute>>fits: segments; count part.
  count := parts size - hasRest asBit.
  If: (If: hasRest isTrue: [segments size < count] isFalse: [segments size ~= count]) isTrue: [Return: false].
  From: 1 to: count do: [:index.
    If: (If: (part := parts at: index) isString isTrue: [part = (segments at: index)] isFalse: [(segments at: index) notEmpty])
      isFalse: [Return: false]].
  true}

{HttpRoute>>handle: aRequest.
  handler cull: (aRequest setRoute: self)}

{HttpRoute>>valueOf: aName in: segments; index.
  "Nil if I have no such parameter."
  index := parts findFirst: [:each. EachOneOf: each isString not and: [each first = aName]].
  If: index isPos: [If: hasRest & (index = parts size) isTrue: ['/' join: (self restOf: segments)] isFalse: [segments at: index]]}

{HttpRoute>>restOf: segments.
  segments allButFirst: parts size - 1}
