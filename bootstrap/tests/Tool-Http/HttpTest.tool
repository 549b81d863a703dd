Package: HttpTests.

Class: HttpTest super: TestCase fields: #(server client log)
  comment: 'I test the server and the client on each other, in one run and on loopback.'.

Category: 'running'.

{HttpTest>>setUp; entries.
  log := entries := List new.
  server := HttpServer new logDo: (Closure: [:entry. entries add: entry]).
  client := HttpClient new}

{HttpTest>>tearDown.
  server stop}

{HttpTest>>url: aPath.
  If: server port isNil: [server startOn: 0].
  'http://127.0.0.1:' , server port printString , aPath}

{HttpTest>>get: aPath.
  client get: (self url: aPath)}

{HttpTest>>assert: aResponse is: aStatus with: aString.
  self assert: aResponse status -> aResponse body equals: aStatus -> aString}

{HttpTest>>exchange: aString.
  "What the server answers to this, up to the end of the connection."
  self url: ''.
  (SocketStream connectTo: '127.0.0.1' port: server port) closeAfter: [:stream.
    stream nextPutAll: (aString copyReplaceAll: '|' with: String crlf); upToEnd]}

Category: 'tests: the server'.

{HttpTest>>testAnswers.
  server get: '/nil' do: {. nil}; get: '/text' do: {. '<é>'}; get: '/page' do: {. Html new p: '<'}; get: '/json' do: {. #(1 'a' nil)};
    get: '/own' do: {. (HttpResponse body: #[1 2] type: 'a/b') status: 201}.
  #(('/nil' 404 'text/plain; charset=utf-8' 'Not Found') ('/text' 200 'text/plain; charset=utf-8' '<é>')
    ('/page' 200 'text/html; charset=utf-8' '<p>&lt;</p>') ('/json' 200 'application/json' '[1,"a",null]')) do: [:each; response.
    self assert: (response := self get: each first) is: each second with: each last.
    self assert: (response headerAt: 'Content-Type') equals: each third].
  self assert: (self get: '/own') bytes equals: #[1 2].
  self assert: ((client head: (self url: '/text')) headerAt: 'content-length') equals: '4'}

{HttpTest>>testRoutes.
  server get: '/a/{x}/b' do: {:r. r parameterAt: 'x'}; put: '/a/{x}/b' do: {. 1}; get: '/r/{rest*}' do: {:r. r parameterAt: 'rest'};
    get: '/' do: {. 'old'}; get: '/' do: {. 'new'}.
  self assert: (self get: '/a/é%2F+ /b') is: 200 with: 'é/+ '.
  self assert: (self get: '/r/x/y') is: 200 with: 'x/y'.
  self assert: (self get: '/') is: 200 with: 'new'.
  self assert: (#('/a//b' '/a/x/b/' '/a/%ff/b') collect: [:each. (self get: each) status]) equals: #(404 404 400).
  self assert: ((client delete: (self url: '/a/x/b')) headerAt: 'allow') equals: 'GET, PUT'.
  self should: [server get: 'a/{x' do: {. 1}] raise: InvalidArgument}

{HttpTest>>testParameters; pairs.
  server post: '/' do: {:r. List with: (r queryAt: 'q') with: (r formAt: 'f') with: (r numberAt: 'n') * 2};
    put: '/' do: {:r. r json at: 'k'}.
  pairs := Dictionary new at: 'f' put: 'a&é='; at: 'n' put: '1.25'; yourself.
  self assert: (client post: (self url: '/?q=1+2') form: pairs) json equals: #('1 2' 'a&é=' 2.5).
  self assert: (client post: (self url: '/') form: pairs) is: 400 with: 'The parameter q is missing'.
  self assert: (client post: (self url: '/?q=&n=1e9') form: pairs) is: 400 with: 'The parameter n is not a number'.
  self assert: (client put: (self url: '/') body: '{"k": [1]}') json equals: #(1).
  self assert: (#('{' '{"j": 1}' #[255] '') collect: [:each. (client put: (self url: '/') body: each) status]) equals: #(400 400 400 400).
  self assertEmpty: log}

{HttpTest>>testUploads; body.
  server post: '/' do: {:r. List with: (r formAt: 't') with: (r formAt: 'f') name with: (r formAt: 'f') bytes size}.
  body := '--x|content-disposition: form-data; name="t"||é|--x|content-disposition: form-data; name="f"; filename="../a.txt"||abc|--x--|'
    copyReplaceAll: '|' with: String crlf.
  client headerAt: 'content-type' put: 'multipart/form-data; boundary=x'.
  self assert: (client post: (self url: '/') body: body) json equals: #('é' 'a.txt' 3).
  self assert: (client post: (self url: '/') body: (body first: 70)) status equals: 400}

{HttpTest>>testCookiesAndHeaders.
  server get: '/' do: {:r. (HttpResponse text: (r cookieAt: 'b')) cookieAt: 'c' put: (r queryAt: 'v')};
    get: '/go' do: {:r. HttpResponse redirectTo: (r queryAt: 'v')}.
  client headerAt: 'Cookie' put: 'a=1; b=%C3%A9+'; maxRedirects: 0.
  self assert: (self get: '/?v=1') is: 200 with: 'é+'.
  self assert: ((self get: '/?v=;%0D%0Ax:y') headerAt: 'set-cookie') equals: 'c=%3B%0D%0Ax%3Ay; Path=/; HttpOnly; SameSite=Lax'.
  self assert: (self get: '/go?v=/%0D%0Ax:y') is: 500 with: 'Internal Server Error'.
  self should: [client headerAt: 'a: b' put: 1] raise: InvalidArgument}

{HttpTest>>testAnErrorIsLoggedAndNotShown.
  server get: '/error' do: {:r. Error signal: 'secret ' , (r queryAt: 'v')}; get: '/halt' do: {. nil halt};
    get: '/deep' do: {; f. f := [f value + 1]. f value}; get: '/odd' do: {. Object new}; get: '/own' do: {. HttpError signal: 'No' status: 422}.
  #('/error?v=%0A2030 GET /forged%1B[2J' '/halt' '/deep' '/odd') do: [:each.
    self assert: (self get: each) is: 500 with: 'Internal Server Error'].
  self assert: (self get: '/own') is: 422 with: 'No'.
  self assert: log size equals: 4.
  self assert: ((log first includesSubstring: 'secret') & (log first includesSubstring: 'HttpTest.tool')).
  self assert: (log first lines allButFirst allSatisfy: [:each. each beginsWith: '  ']).
  self deny: (log first includes: (Character value: 27))}

{HttpTest>>testAFailedWriteIsUndoneAlone; kept done base.
  kept := List new.
  server post: '/{n}' do: (Closure: [:r; n.
    kept add: (n := r numberAt: 'n').
    Cases: [Case: n \\ 4 = 1 do: [1 / 0]. Case: n \\ 4 = 2 do: [nil]. Case: n \\ 4 = 3 do: [Object new]. Default: [n]]]).
  done := SharedQueue new.
  base := self url: '/'.
  From: 1 to: 40 do: [:n. (Closure: [done nextPut: (HttpClient new post: base , n printString body: nil) status]) fork].
  self assert: ((1 to: 40) count: [:n. done next = 200]) equals: 10.
  self assert: kept sorted equals: (4 to: 40 by: 4) asList}

{HttpTest>>testAWaitingHandlerHoldsNobodyUp; gate answers url.
  gate := Semaphore new.
  server get: '/wait' do: (Closure: [gate wait. 'waited']); get: '/open' do: (Closure: [gate signal. 'opened']).
  answers := SharedQueue new.
  url := self url: '/wait'.
  (Closure: [answers nextPut: (HttpClient new get: url) body]) fork.
  While: [gate isEmpty] isTrue: [(Delay forMilliseconds: 1) wait].
  self assert: (self get: '/open') body , answers next equals: 'openedwaited'}

{HttpTest>>testHooks; seen.
  seen := List new.
  server get: '/{n}' do: {:r. (r at: #user) , (12 / (r numberAt: 'n')) printString};
    around: (Closure: [:r :next; response. response := next value. seen add: response status. response]);
    around: {:r :next. If: (r at: #user put: (r headerAt: 'x-user')) isNil: [HttpResponse status: 401] isNotNil: [next value]}.
  self get: '/1'.
  client headerAt: 'X-User' put: 'u'.
  self assert: (self get: '/4') body equals: 'u3'.
  self get: '/0'; get: '/'.
  self assert: seen equals: #(401 200 500 404)}

{HttpTest>>testCrossSiteWrites; statuses.
  server post: '/' do: {. 1}; get: '/' do: {. 1}; allowOrigin: 'https://friend.test'.
  statuses := (#(('sec-fetch-site' 'cross-site') ('sec-fetch-site' 'same-site') ('origin' 'http://evil.test') ('origin' 'null')
    ('sec-fetch-site' 'same-origin') ('origin' 'https://friend.test')) copyWith: (List with: 'origin' with: (self url: '')))
    collect: [:each. ((HttpClient new headerAt: each first put: each last) post: (self url: '/') body: nil) status].
  self assert: statuses equals: #(403 403 403 403 200 200 200).
  client headerAt: 'sec-fetch-site' put: 'cross-site'.
  self assert: (self get: '/') status equals: 200}

{HttpTest>>testFiles.
  File withTemporaryDirectoryDo: [:root; public.
    ((public := root / 'public') / 'in') ensureCreateDirectory.
    #('secret' 'public/.hidden' 'public/a b.css' 'public/in/index.html') do: [:each. root / each contents: each].
    Tool run: 'ln' arguments: (List with: '-s' with: root / 'secret' with: public / 'link').
    server serve: '/s' from: public.
    self assert: (self get: '/s/a b.css') is: 200 with: 'public/a b.css'.
    self assert: ((self get: '/s/a b.css') headerAt: 'content-type') equals: 'text/css; charset=utf-8'.
    self assert: (self get: '/s/in') url equals: (self url: '/s/in/').
    #('/s/../secret' '/s/%2e%2e/secret' '/s/in%2f..%2f..%2fsecret' '/s/link' '/s/.hidden' '/s/' '/s/%00')
      , (List with: '/s/' , (root / 'secret') fullName with: '/s/' , (root / 'secret') fullName urlEncoded)
      do: [:each. self assert: (self get: each) is: 404 with: 'Not Found'].
    client headerAt: 'if-none-match' put: ((self get: '/s/in/') headerAt: 'etag').
    self assert: (self get: '/s/in/') is: 304 with: '']}

{HttpTest>>testStreams; gate pieces.
  gate := Semaphore new.
  server get: '/' do: (Closure: [HttpResponse stream: (Closure: [:out. out << 'a'; flush. gate wait. out << 'b']) type: 'text/plain']);
    get: '/cut' do: {. HttpResponse stream: {:out. out << 'a'; flush. 1 / 0} type: 'text/plain'};
    get: '/endless' do: (Closure: [
      HttpResponse stream: (Closure: [:out. [While: [true] isTrue: [out << 'abcdefgh']] ensure: [gate signal]]) type: 'text/plain']).
  pieces := List new.
  client get: (self url: '/') piecesDo: [:each. pieces add: each. If: pieces size = 1 isTrue: [gate signal]].
  self assert: pieces equals: #(#[97] #[98]).
  self should: [self get: '/cut'] raise: NetworkError.
  self should: [client maxBytes: 100000. self get: '/endless'] raise: LimitExceeded.
  gate wait.
  self assert: log size equals: 1}

{HttpTest>>testAHandlerThatNeverEnds; kept.
  kept := List new.
  server limit: #handlerTime to: 200 milliseconds; get: '/ok' do: {. 1};
    get: '/' do: {. While: [true] isTrue: []}; post: '/' do: (Closure: [kept add: 1. Semaphore new wait]).
  self assert: (self get: '/') is: 503 with: 'Service Unavailable'.
  self assert: (client post: (self url: '/') body: nil) status equals: 503.
  self assert: (self get: '/ok') status equals: 200.
  self assertEmpty: kept.
  self assert: (log count: [:each. each includesSubstring: 'The time ran out']) equals: 2}

{HttpTest>>testLimitsOnClients; start.
  server post: '/' do: {:r. r bytes size}; limit: #bodyBytes to: 10; limit: #headerBytes to: 1000;
    limit: #clientTime to: 1 second; limit: #idleTime to: 1 second.
  start := 'POST / HTTP/1.1|host: a|'.
  #(('content-length: 11||' 413) ('transfer-encoding: chunked||6|abcdef|6|abcdef|' 413) ('content-length: 5||abc' 408)
    ('content-length: x||' 400) ('content-length: 2||ab' 200)) do: [:each.
    self assert: ((self exchange: start , each first) first: 12) equals: 'HTTP/1.1 ' , each last printString].
  #(2000 200000) do: [:size.
    self assert: ((self exchange: start , 'a: ' , (String new: size withAll: $a) , '||') first: 12) equals: 'HTTP/1.1 431'].
  self assert: (self exchange: start) equals: ''.
  self should: [server limit: #idleTime to: 5] raise: InvalidArgument}

{HttpTest>>testTooManyConnections; held.
  server limit: #connections to: 2.
  self url: ''.
  held := (1 to: 2) collect: [:n. SocketStream connectTo: '127.0.0.1' port: server port].
  self assert: ((self exchange: '') first: 12) equals: 'HTTP/1.1 503'.
  held do: #close}

{HttpTest>>testStoppingFreesThePort; port.
  server get: '/stop' do: (Closure: [server stop. 'bye']).
  self url: ''.
  self should: [HttpServer new startOn: (port := server port)] raise: NetworkError whoseDescriptionIncludes: 'in use'.
  self assert: (self get: '/stop') body equals: 'bye'.
  self assert: (server startOn: port) port equals: port.
  self should: [Tool transaction: [HttpServer new listenOn: 0]] raise: StoreError}

Category: 'tests: the client'.

{HttpTest>>testRedirects; other.
  other := (HttpServer new get: '/' do: {:r. List with: r method with: (r headerAt: 'authorization')}) startOn: 0.
  server post: '/a/{status}' do: {:r. (HttpResponse redirectTo: (r queryAt: 'to')) status: (r numberAt: 'status')};
    post: '/b' do: {:r. r body}; get: '/b' do: {:r. r headerAt: 'authorization'}; get: '/loop' do: {. HttpResponse redirectTo: 'loop'}.
  client user: 'u' password: 'p'.
  self assert: (client post: (self url: '/a/307?to=../b') body: 'again') body equals: 'again'.
  self assert: (client post: (self url: '/a/302?to=/b') body: 'x') body equals: 'Basic dTpw'.
  [self assert: (client post: (self url: '/a/303?to=//127.0.0.1:' , other port printString) body: 'x') json equals: #('GET' nil)]
    ensure: [other stop].
  self should: [client post: (self url: '/a/303?to=file:///etc') body: nil] raise: NetworkError.
  self should: [self get: '/loop'] raise: NetworkError whoseDescriptionIncludes: 'more than 10 redirects'}

{HttpTest>>testGzipAndFiles; text.
  text := String new: 3000000 withAll: $é.
  server get: '/{cut}' do: (Closure: [:r.
    (HttpResponse body: (text gzipped allButLast: (r numberAt: 'cut')) type: 'text/plain') headerAt: 'content-encoding' put: 'gzip']).
  File withTemporaryDirectoryDo: [:root.
    client get: (self url: '/0') into: root / 'a'.
    self should: [client get: (self url: '/9') into: root / 'a'] raise: NetworkError whoseDescriptionIncludes: 'gzip'.
    self should: [client get: (self url: '/') into: root / 'a'] raise: HttpError whoseDescriptionIncludes: '404'.
    self assert: (root / 'a') contents = text]}

{HttpTest>>testErrorsNameTheirCause; silent url.
  silent := SocketListener on: 0.
  url := 'http://127.0.0.1:' , silent port printString , '/a?key=secret'.
  self should: [(HttpClient new timeLimit: 30 milliseconds) get: url] raise: TimedOut whoseDescriptionIncludes: '/a: no answer came'.
  silent close.
  self should: [client get: url] raise: NetworkError whoseDescriptionIncludes: '/a: cannot connect to 127.0.0.1'.
  self should: [client get: ((self url: '/') copyReplaceAll: 'http' with: 'https')] raise: NetworkError whoseDescriptionIncludes: 'TLS'.
  #('ftp://127.0.0.1/' '127.0.0.1' 'http://u:p@127.0.0.1/' 'http://127.0.0.1:99999/' 3)
    do: [:each. self should: [client get: each] raise: InvalidArgument]}
