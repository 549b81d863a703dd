Package: 'Tool-Http'.

Class: HttpExchange super: Object fields: #(service request number limit response failure)
  comment: 'I see one request through: I time its handler, turn its errors into responses,
and send its one reply. My number is nil once that has gone.'.

Category: 'private: answering'.

{HttpExchange class>>for: aRequest number: anInteger in: aService.
  self basicNew setRequest: aRequest number: anInteger service: aService}

{HttpExchange>>request.
  request}

{HttpExchange>>answerAsRead.
  response := self timed: [self guard: [
    Tool refresh.
    service noteChanges.
    self send: self respond]].
  If: number isNotNil: [self finish]}

{HttpExchange>>answerAsWrite.
  "Leaving by a block that is written outside a transaction aborts it."
  self keepUnless: [Return: self]}

{HttpExchange>>finish.
  self send: (self guard: [self send: response])}

{HttpExchange>>failWith: anError.
  "Of the transaction that I am part of."
  self note: anError description.
  response := HttpResponse status: (If: (anError isKindOf: ImageLocked) isTrue: [503] isFalse: [500])}

{HttpExchange>>abandon.
  "The log is written last, so that no abort takes back what it does."
  If: number isNotNil: [self send: (HttpResponse status: 500)].
  If: failure isNotNil: [service server log: DateAndTime now printString , ' ' , request printString , ': ' , failure].
  failure := nil}

{HttpExchange>>guard: aBlock.
  aBlock on: self do: [:e. self responseFor: e]}

Category: 'private: errors'.

{HttpExchange>>handles: anException.
  "All that would end the run; but where there are debuggers, only what is the client's fault."
  If: (self faultIn: anException) isNotNil: [Return: true].
  If: (AnyOneOf: (anException isKindOf: Error) or: [(anException methodFor: #defaultAction) methodClass == Exception])
    isFalse: [Return: false].
  If: Tool supervisor opensDebuggers isFalse: [Return: true].
  limit ifNotNil: [:own. own cancel].
  false}

{HttpExchange>>faultIn: anException.
  "The response, if the request is to blame."
  Cases: [
    Case: anException class == HttpError do: [anException replyToClient].
    Case: (EachOneOf: (anException isKindOf: KeyNotFound) and: [request isJsonOf: anException])
      do: [(HttpResponse text: 'In the JSON: ' , anException messageText) status: 400]]}

{HttpExchange>>responseFor: anException.
  (self faultIn: anException) ifNil: [
    self note: anException report.
    HttpResponse status: 500]}

{HttpExchange>>note: aString.
  failure := failure ifNil: [aString]}

Category: 'private'.

{HttpExchange>>setRequest: aRequest number: anInteger service: aService.
  request := aRequest.
  number := anInteger.
  service := aService.
  self}

{HttpExchange>>respond.
  service server respondTo: request in: self from: 1}

{HttpExchange>>timed: aBlock.
  (limit := service newTimeLimit) run: aBlock onTimeout: [
    self note: limit overrun.
    HttpResponse status: 503]}

{HttpExchange>>keepUnless: abortBlock.
  Tool transaction: [
    response := self timed: [self guard: [; answer.
      answer := self respond frozen.
      If: answer status < 400 isTrue: [Tool settleWatchers].
      answer]].
    If: response status >= 400 isTrue: [abortBlock value]]}

{HttpExchange>>send: aResponse; own.
  If: (own := number) isNil: [Return: aResponse].
  self reply: own status: aResponse status headers: aResponse headerList body: aResponse bodyToSend.
  number := nil.
  If: aResponse isStreamed isTrue: [(HttpReplyStream on: own limit: limit) send: aResponse isWanted: request method ~= 'HEAD'].
  aResponse}

{HttpExchange>>reply: aNumber status: aStatus headers: aList body: aBody.
  Primitive: 32 modifier: 3 ifFail: [InvalidArgument signal: 'A response''s body must be text or bytes']}

{HttpExchange>>isRunState.
  true}
