Package: 'Tool-Http'.

Class: HttpServer super: Object fields: #(routes hooks origins limits log)
  comment: 'I answer HTTP requests by my routes:

  server := HttpServer new.
  server get: ''/parts/{sku}'' do: {:request. Parts at: (request parameterAt: ''sku'') ifAbsent: [nil]}.
  server listenOn: 8080

A handler answers nil for 404, a String for plain text, an Html for a page, an
HttpResponse, or anything else for its JSON. Any request but GET and HEAD is a
transaction, which an error or a status of 400 or more aborts. What a GET
changes in stored data is undone.'.

Category: 'routes'.

{HttpServer>>initialize.
  routes := List new.
  hooks := List new.
  origins := List new.
  limits := Dictionary new
    at: #headerBytes put: 32768; at: #bodyBytes put: 8388608; at: #connections put: 10000;
    at: #clientTime put: 10 seconds; at: #idleTime put: 120 seconds; at: #handlerTime put: 30 seconds;
    yourself}

{HttpServer>>get: aPattern do: aHandler.
  "In a pattern, {name} stands for one segment of the path, and a last {name*} for all the rest. It serves HEAD too."
  self on: 'GET' at: aPattern do: aHandler}

{HttpServer>>post: aPattern do: aHandler.
  self on: 'POST' at: aPattern do: aHandler}

{HttpServer>>put: aPattern do: aHandler.
  self on: 'PUT' at: aPattern do: aHandler}

{HttpServer>>patch: aPattern do: aHandler.
  self on: 'PATCH' at: aPattern do: aHandler}

{HttpServer>>delete: aPattern do: aHandler.
  self on: 'DELETE' at: aPattern do: aHandler}

{HttpServer>>on: aMethod at: aPattern do: aHandler; route old.
  "The first route that fits is taken. One with the same method and pattern is replaced."
  route := HttpRoute method: aMethod asString asUppercase pattern: aPattern handler: aHandler kept.
  If: (old := routes findFirst: [:each. each isLike: route]) isZero: [routes add: route] isNotZero: [routes at: old put: route].
  self}

{HttpServer>>serve: aPath from: aDirectory; files.
  "The files in a directory, at paths that start with aPath. Those whose names start with a point are not served."
  files := HttpFiles in: aDirectory asFile.
  self get: (aPath withoutSuffix: '/') , '/{file*}' do: (Closure: [:request. files respondTo: request])}

{HttpServer>>around: aHook.
  "aHook takes the request, and a block whose value is the HttpResponse of the route. It answers as a handler does.
  The first hook is the outermost."
  hooks add: aHook kept.
  self}

Category: 'settings'.

{HttpServer>>allowOrigin: aString.
  "Lets pages from another site, such as 'https://example.org', make requests that write. '*' lets all."
  origins add: aString asLowercase.
  self}

{HttpServer>>limit: aName to: aCountOrDuration; old.
  "From the next start. See limits for the names."
  old := limits at: aName ifAbsent: [InvalidArgument signal: 'The limits are ' , (', ' join: limits keys)].
  If: (EachOneOf: (If: old isInteger isTrue: [aCountOrDuration isInteger] isFalse: [aCountOrDuration isKindOf: Duration])
      and: [aCountOrDuration > (old * 0)])
    isFalse: [InvalidArgument signal: aName , ' is like ' , old printString , ', and more than zero'].
  limits at: aName put: aCountOrDuration.
  self}

{HttpServer>>limits.
  limits copy}

{HttpServer>>logDo: aClosure.
  "It is given the text of each error, in place of standard error."
  log := aClosure kept.
  self}

Category: 'running'.

{HttpServer>>listenOn: aPort.
  "Serves programs on this machine, until I am stopped or SIGTERM comes."
  self listenOn: aPort host: '127.0.0.1'}

{HttpServer>>listenOn: aPort host: anAddress; service.
  If: Tool isInTransaction isTrue: [StoreError signal: 'listenOn: cannot be used inside a transaction; startOn: can'].
  service := self startOn: aPort host: anAddress heedingSigterm: true.
  [service awaitEnd] ensure: [service stop].
  self}

{HttpServer>>startOn: aPort.
  "The same in the background. With 0, the system chooses the port."
  self startOn: aPort host: '127.0.0.1'}

{HttpServer>>startOn: aPort host: anAddress.
  self startOn: aPort host: anAddress heedingSigterm: false.
  self}

{HttpServer>>stop.
  "Frees my port. The requests in hand are still answered."
  self service ifNotNil: [:service. service stop].
  self}

{HttpServer>>port.
  "Nil unless I am running."
  self service ifNotNil: [:service. service port]}

Category: 'private: running'.

{HttpServer>>service.
  self transientAt: #service}

{HttpServer>>startOn: aPort host: anAddress heedingSigterm: aBoolean.
  If: self service isNotNil: [Error signal: 'This server is already running, on port ' , self port printString].
  self transientAt: #service put: (HttpService new start: self host: anAddress port: aPort heedingSigterm: aBoolean)}

{HttpServer>>forget: aService.
  If: self service == aService isTrue: [self removeTransientAt: #service]}

Category: 'private: answering'.

{HttpServer>>respondTo: aRequest in: anExchange from: index; next.
  "Through my hooks from that one on."
  If: index > hooks size isTrue: [Return: (HttpResponse for: (self route: aRequest))].
  next := [anExchange guard: [self respondTo: aRequest in: anExchange from: index + 1]].
  HttpResponse for: ((hooks at: index) value: aRequest value: next)}

{HttpServer>>route: aRequest; methods.
  From: 1 to: routes size do: [:index; route.
    If: (EachOneOf: ((route := routes at: index) takes: aRequest method) and: [route fits: aRequest segments])
      isTrue: [Return: (route handle: aRequest)]].
  methods := (routes select: [:each. each fits: aRequest segments]) collect: [:each. each method].
  If: methods isNotEmpty: [(HttpResponse status: 405) headerAt: 'allow' put: (', ' join: methods copyWithoutDuplicates)]}

{HttpServer>>allowsWriteBy: aRequest; site origin.
  "A browser says where a request comes from. Other programs say nothing, and have no cookies of the user's to misuse."
  site := aRequest headerAt: 'sec-fetch-site'.
  origin := (aRequest headerAt: 'origin') ifNotNil: [:text. text asLowercase].
  Cases: [
    Case: (origins includes: '*') | (origins includes: origin) do: [true].
    Case: site notNil do: [site = 'same-origin' | (site = 'none')].
    Default: [AnyOneOf: origin isNil or: [origin endsWith: '://' , (aRequest headerAt: 'host' ifAbsent: ['/']) asLowercase]]]}

{HttpServer>>log: aString; text.
  "Only an entry's first line starts at the margin, so no text in it can pass for another."
  text := (String lf , '  ') join: (aString lines collect: [:each. Tool printable: each]).
  If: log isNil: [Tool supervisor report: text] isNotNil: [[log value: text] on: Error do: [:e. Tool supervisor report: text]]}
