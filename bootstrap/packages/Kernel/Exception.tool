Package: Kernel.

Class: Exception super: Object fields: #(messageText tag signalFrame)
  comment: 'I am something unusual that has happened. Signalling me runs the nearest handler, set by on:do:, on top of the stack. The handler then says how to go on: return:, retry, resume: or pass. With no handler, my defaultAction runs.'.

Category: 'signalling'.

{Exception class>>signal.
  self new signal}

{Exception class>>signal: aString.
  self new signal: aString}

{Exception>>signal: aString.
  messageText := aString.
  self signal}

{Exception>>signal; result.
  signalFrame := Tool senderFrame.
  result := self deliverBelow: nil.
  If: result class == Resignal isTrue: [result exception signal] isFalse: [result]}

{Exception>>defaultAction.
  Tool supervisor uncaught: self}

Category: 'selecting'.

{Exception class>>handles: anException.
  anException isKindOf: self}

{Exception class>>, anExceptionClassOrSet.
  ExceptionSet new , self , anExceptionClassOrSet}

Category: 'handling'.

{Exception>>return.
  self return: nil}

{Exception>>return: anObject.
  "Makes anObject the value of the on:do: that is handling me."
  Tool frame: self handler return: anObject}

{Exception>>retry.
  Tool restartFrame: self handler}

{Exception>>retryUsing: aBlock.
  "Runs the ensure: blocks of the block that failed, and then aBlock in its place, under the same handler."
  self restart: self handler with: aBlock}

{Exception>>resume.
  self resume: nil}

{Exception>>resume: anObject.
  "Makes anObject the value of the signal."
  If: self isPastAbort isTrue: [self errorPastAbort].
  If: self isResumable isFalse: [Error signal: self class name , ' is not resumable'].
  self resumeUnchecked: anObject}

{Exception>>resumeUnchecked: anObject.
  Tool frame: self handlingFrame return: anObject}

{Exception>>pass.
  "Leaves me to the next handler out."
  self resumeUnchecked: self outer}

{Exception>>outer; result.
  "Like pass, but if that handler resumes me, this answers the value."
  result := self deliverBelow: self handler.
  If: result class == Resignal isTrue: [self resumeUnchecked: result] isFalse: [result]}

{Exception>>resignalAs: anException.
  Tool frame: self handlingFrame return: (Resignal of: anException)}

{Exception>>isNested.
  (self findHandlerBelow: self handler) notNil}

Category: 'accessing'.

{Exception>>messageText.
  If: messageText isNil: [self class name asString] isNotNil: [messageText]}

{Exception>>messageText: aString.
  messageText := aString.
  self}

{Exception>>description; text.
  text := self messageText displayString.
  If: text = self class name asString isTrue: [text] isFalse: [self class name , ': ' , text]}

{Exception>>tag.
  If: tag isNil: [messageText] isNotNil: [tag]}

{Exception>>tag: anObject.
  tag := anObject.
  self}

{Exception>>isResumable.
  true}

{Exception>>exitStatus.
  "The status of a command that I end."
  1}

{Exception>>signalerFrames.
  "While I am being handled: the StackFrames from my signal down."
  Process active stack: 10000 from: signalFrame}

{Exception>>report.
  "While I am being handled: my description, the line that I come from, and the stack."
  Tool backtrace: ([self description] on: Error do: [self class name]) from: signalFrame}

{Exception>>printOn: aStream.
  aStream nextPutAll: self description}

Category: 'private'.

{Exception>>deliverBelow: aPosition; handler.
  handler := self findHandlerBelow: aPosition.
  If: handler isNil: [self defaultAction] isNotNil: [self runHandlerAt: handler]}

{Exception>>findHandlerBelow: aPosition; handler.
  handler := aPosition.
  While: [handler := self handlerBelow: handler] isNotNil: [
    If: (self isCaughtBy: (self frame: handler argument: 1)) isTrue: [Return: handler]].
  nil}

{Exception>>isCaughtBy: anExceptionClassOrSet.
  "Sending handles: to anything else would signal again, and find the same on:do:."
  EachOneOf: (anExceptionClassOrSet respondsTo: #handles:) and: [anExceptionClassOrSet handles: self]}

{Exception>>runHandlerAt: aPosition.
  "The primitive marks this frame, so that a signal in the handler looks only below aPosition."
  Primitive: 5 modifier: 3 ifFail: [Tool frame: aPosition return: ((self frame: aPosition argument: 2) cull: self)]}

{Exception>>restart: aPosition with: aBlock; cleanup.
  "The primitive fails if aBlock would die with the frames above aPosition. It then runs on top of them."
  Primitive: 5 modifier: 12 ifFail: [
    While: [cleanup := self takeCleanupAbove: aPosition] isNotNil: [cleanup value].
    self return: (aBlock on: (self frame: aPosition argument: 1) do: (self frame: aPosition argument: 2))]}

{Exception>>passWithoutResuming.
  "For a transaction that has been aborted under me."
  self transientAt: #isPastAbort put: true.
  [self outer] ensure: [self removeTransientAt: #isPastAbort].
  self errorPastAbort}

{Exception>>isPastAbort.
  (self transientAt: #isPastAbort) notNil}

{Exception>>errorPastAbort.
  Error signal: self class name , ' is not resumable, since its transaction has been aborted'}

{Exception>>takeCleanupAbove: aPosition.
  Primitive: 5 modifier: 13 ifFail: [nil]}

{Exception>>handler.
  self frame: self handlingFrame argument: 1}

{Exception>>handlingFrame.
  Primitive: 5 modifier: 6 ifFail: [Error signal: 'This exception is not being handled now']}

{Exception>>handlerBelow: aPosition.
  Primitive: 5 modifier: 4 ifFail: [nil]}

{Exception>>frame: aPosition argument: anIndex.
  Primitive: 5 modifier: 5 ifFail: [self primitiveFailed]}
