Package: Host.

Class: SocketListener super: Object fields: #(handle port)
  comment: 'I hold a TCP port, and answer a SocketStream for each connection to it.'.

Category: 'instance creation'.

{SocketListener class>>on: aPort.
  "Only programs on this machine can connect. With 0, the system chooses the port."
  self on: aPort host: '127.0.0.1'}

{SocketListener class>>on: aPort host: anAddress.
  self new setParts: (self listenOn: anAddress port: aPort)}

Category: 'accepting'.

{SocketListener>>port.
  port}

{SocketListener>>accept.
  "Waits for the next connection. Nil once I am closed."
  SocketStream from: handle}

{SocketListener>>close.
  SocketStream closeSource: handle.
  self}

Category: 'private'.

{SocketListener>>setParts: aList.
  handle := aList first.
  port := aList last.
  self}

{SocketListener class>>listenOn: anAddress port: aPort.
  Primitive: 31 modifier: 2 ifFail: [SocketStream errorNoAddress]}
