Package: Host.

Class: SocketStream super: FileReadStream fields: #(out peer)
  comment: 'I am a TCP connection. I read text by whole lines, as UTF-8; binary is a stream of my
bytes. What I am given to write is sent when I am flushed, closed, or asked to read:

  (SocketStream connectTo: ''localhost'' port: 7000) closeAfter: [:s. s showLine: ''hi''; nextLine]'.

Category: 'instance creation'.

{SocketStream class>>connectTo: aHost port: aPort; dialling.
  dialling := self dial: aHost port: aPort.
  [self from: dialling] ensure: [self closeSource: dialling]}

Category: 'accessing'.

{SocketStream>>peer.
  "The address and port of the other end."
  peer}

Category: 'reading'.

{SocketStream>>peek.
  self flush.
  super peek}

{SocketStream>>next.
  self flush.
  super next}

{SocketStream>>nextLine.
  self flush.
  super nextLine}

{SocketStream>>upToEnd.
  self flush.
  super upToEnd}

{SocketStream>>binary.
  self flush.
  super binary}

Category: 'writing'.

{SocketStream>>nextPut: aCharacterOrByte.
  out nextPut: aCharacterOrByte}

{SocketStream>>nextPutAll: aStringOrBytes.
  out nextPutAll: aStringOrBytes}

{SocketStream>>flush.
  If: out closed isFalse: [out flush].
  self}

Category: 'closing'.

{SocketStream>>closeOutput.
  "Tells the other end that I have no more to send. I can still read."
  out close.
  self}

{SocketStream>>close.
  [out close] ensure: [super close].
  self}

Category: 'private'.

{SocketStream class>>from: aHandle.
  (self nextConnectionFrom: aHandle) ifNotNil: [:parts. (self onHandle: parts first) setOut: parts second peer: parts third]}

{SocketStream>>setOut: aHandle peer: aString.
  out := PipeWriteStream onHandle: aHandle.
  peer := aString.
  self encoding: 'UTF-8'.
  self}

{SocketStream>>nextLineWithEnd.
  self flush.
  super nextLineWithEnd}

{SocketStream class>>dial: aHost port: aPort.
  Primitive: 31 modifier: 1 ifFail: [self errorNoAddress]}

{SocketStream class>>nextConnectionFrom: aHandle.
  Primitive: 31 modifier: 3 ifFail: [self primitiveFailed]}

{SocketStream class>>closeSource: aHandle.
  Primitive: 31 modifier: 4}

{SocketStream class>>errorNoAddress.
  InvalidArgument signal: 'A host is a string, and a port is an integer from 0 to 65535'}
