Package: HostTests.

Class: SocketTest super: TestCase fields: #(listener)
  comment: 'I test TCP, on loopback.'.

Category: 'running'.

{SocketTest>>setUp.
  listener := SocketListener on: 0}

{SocketTest>>tearDown.
  listener close}

{SocketTest>>connect.
  SocketStream connectTo: '127.0.0.1' port: listener port}

{SocketTest>>serve: aClosure; own.
  own := listener.
  (Closure: [; next.
    While: [next := own accept] isNotNil: [self fork: aClosure on: next]]) fork}

{SocketTest>>fork: aClosure on: aStream.
  (Closure: [aStream closeAfter: aClosure]) fork}

Category: 'tests'.

{SocketTest>>testManyTalkAtOnce; clients.
  self serve: {:stream. stream linesDo: [:each. stream showLine: each reversed]}.
  clients := (1 to: 50) collect: [:n. self connect].
  clients reverseDo: [:each. self assert: (each showLine: 'é' , each hash printString; nextLine) equals: ('é' , each hash printString) reversed].
  clients do: [:each. self assert: each closeOutput nextLine equals: nil. each close]}

{SocketTest>>testBytes; bytes.
  bytes := ByteArray random: 5000000.
  self serve: {:stream. stream nextPutAll: stream binary upToEnd sha256}.
  self connect closeAfter: [:stream.
    stream nextPutAll: bytes; closeOutput.
    self assert: stream binary nextAvailable equals: bytes sha256]}

{SocketTest>>testClosingEndsAnothersWait; stream outcome.
  stream := self connect.
  outcome := SharedQueue new.
  (Closure: [outcome nextPut: ([stream nextLine] on: HostError do: [:e. #closed])]) fork.
  Processor yield.
  stream close.
  self assert: outcome next equals: #closed}

{SocketTest>>testErrorsNameTheirCause.
  self should: [SocketListener on: listener port] raise: NetworkError whoseDescriptionIncludes: 'in use'.
  listener close.
  self should: [self connect] raise: NetworkError whoseDescriptionIncludes: 'refused'.
  self should: [SocketStream connectTo: '127.0.0.1' port: 65536] raise: InvalidArgument}
