Package: 'Tool-Http'.

Class: HttpService super: Object fields: #(server handle port handlerTime taker writer ended known knownAt)
  comment: 'I am an HttpServer while it runs. One process, my taker, takes the requests. It
answers those that read itself, and only if one of those waits does another process take
its place. Those that write go to my HttpWriter.'.

Category: 'private: running'.

{HttpService>>start: aServer host: anAddress port: aPort heedingSigterm: aBoolean; limits parts.
  server := aServer.
  limits := aServer limits collect: [:each.
    (If: each isInteger isTrue: [each] isFalse: [(each totalSeconds * 1000) ceiling]) min: SmallInteger maxVal].
  handlerTime := (limits at: #handlerTime) * 1000.
  parts := self serveOn: anAddress port: aPort limits: limits values heedingSigterm: aBoolean.
  handle := parts first.
  port := parts last.
  writer := HttpWriter new.
  ended := Semaphore new.
  self replaceTaker}

{HttpService>>server.
  server}

{HttpService>>port.
  port}

{HttpService>>newTimeLimit.
  TimeLimit microseconds: handlerTime}

{HttpService>>stop.
  server forget: self.
  self stop: handle}

{HttpService>>awaitEnd.
  ended wait}

Category: 'private: taking requests'.

{HttpService>>replaceTaker.
  taker := (Closure: [self takeRequests]) newProcess name: 'HTTP on port ' , port printString.
  taker schedule.
  self}

{HttpService>>takeRequests; own count row.
  "It lets the others run now and then, since under load it might never wait."
  own := taker.
  count := 0.
  [While: [taker == own] isTrue: [
    If: (row := self nextRequest: handle) isNil: [
      taker := nil.
      server forget: self.
      Return: ended signal].
    self take: (HttpExchange for: (HttpRequest fromRow: row) number: row first in: self).
    If: (count := count + 1 bitAnd: 63) isZero: [Processor yield]]]
    ifCurtailed: [If: taker == own isTrue: [self replaceTaker]]}

{HttpService>>take: anExchange.
  Cases: [
    Case: anExchange request isRead do: [self read: anExchange].
    Case: (server allowsWriteBy: anExchange request) do: [writer add: anExchange].
    Default: [anExchange send: ((HttpResponse text: 'Another site may not write here') status: 403)]]}

{HttpService>>read: anExchange; scheduler.
  (scheduler := Scheduler current) guest: self.
  [anExchange answerAsRead] ensure: [
    scheduler guest: nil.
    anExchange abandon.
    self undoChanges]}

Category: 'private: reading'.

{HttpService>>aboutToWait.
  "Others are about to run, and must not see what the active request has changed."
  self undoChanges.
  If: taker == Process active isTrue: [self replaceTaker]}

{HttpService>>backFromWait.
  self noteChanges}

{HttpService>>noteChanges; count.
  "What has been changed already is not the request's doing."
  If: (count := Tool changeCount) isZero: [Return: (known := knownAt := nil)].
  If: knownAt = (count -> Tool snapshotNumber) isTrue: [Return: self].
  known := Tool changedObjects.
  knownAt := count -> Tool snapshotNumber}

{HttpService>>undoChanges; count.
  If: (AnyOneOf: (count := Tool changeCount) = 0 or: [knownAt = (count -> Tool snapshotNumber)] or: [Tool isInTransaction])
    isTrue: [Return: self].
  If: (EachOneOf: known notNil and: [knownAt value ~= Tool snapshotNumber]) isTrue: [known := nil].
  [Tool discardChangesKeeping: (known ifNil: [#()]) , Tool supervisor objectsKeptByRollback asList]
    on: StoreError do: [:e. server log: 'What a GET changed could not be undone: ' , e messageText].
  knownAt := nil}

Category: 'private'.

{HttpService>>isRunState.
  true}

{HttpService>>serveOn: anAddress port: aPort limits: aList heedingSigterm: aBoolean.
  Primitive: 32 modifier: 1 ifFail: [SocketStream errorNoAddress]}

{HttpService>>nextRequest: aHandle.
  Primitive: 32 modifier: 2 ifFail: [self primitiveFailed]}

{HttpService>>stop: aHandle.
  Primitive: 32 modifier: 5}
