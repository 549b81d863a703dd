Package: 'Tool-Http'.

Class: HttpError super: Error fields: #(status response)
  comment: 'I am a status of 400 or more. A handler can signal me to refuse a request from deep
within: HttpError signal: ''No such part'' status: 422. The client is then sent my text.

A response that is sent check signals me too. I then have that response, and count as any other error.'.

Category: 'signalling'.

{HttpError class>>signal: aString status: anInteger.
  (self new setStatus: anInteger response: nil) signal: aString}

Category: 'accessing'.

{HttpError>>status.
  status ifNil: [400]}

{HttpError>>response.
  response}

Category: 'private'.

{HttpError>>setStatus: anInteger response: aResponse.
  If: (EachOneOf: anInteger isInteger and: [anInteger between: 400 and: 999])
    isFalse: [InvalidArgument signal: anInteger briefString , ' is not the status of an error'].
  status := anInteger.
  response := aResponse.
  self}

{HttpError>>replyToClient.
  If: response isNil: [(HttpResponse text: self messageText displayString) status: self status]}
