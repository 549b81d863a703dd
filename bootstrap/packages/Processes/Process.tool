Package: Processes.

Class: Process super: Object fields: #(action priority name exit errand result)
  comment: 'I am a thread of control, made by sending fork to a closure or an anonymous method. I run until I wait, yield, or make a process of higher priority ready; nothing else takes my turn away. A snapshot does not save my stack, so in a later run I am terminated.'.

Category: 'instance creation'.

{Process class>>running: aClosure.
  "A process that starts when it is sent resume."
  self new setAction: aClosure kept}

{Process class>>active.
  Scheduler current activeProcess}

{Process>>initialize.
  priority := Scheduler current userSchedulingPriority}

Category: 'accessing'.

{Process>>priority.
  priority}

{Process>>priority: anInteger.
  priority := anInteger.
  If: self queue == Scheduler current ready isTrue: [self leaveQueue; schedule].
  self}

{Process>>name.
  name}

{Process>>name: aString.
  name := aString.
  self}

{Process>>result.
  "The value of my code, once I have finished."
  result}

Category: 'testing'.

{Process>>isActive.
  Primitive: 6 modifier: 8}

{Process>>isTerminated.
  self hasStack not}

{Process>>isSuspended.
  EachOneOf: self hasStack and: [self queue isNil] and: [self isActive not]}

{Process>>isRunState.
  true}

Category: 'controlling'.

{Process>>resume.
  If: self isSuspended isTrue: [self schedule. Scheduler current yieldToHigher].
  self}

{Process>>suspend.
  "Stops me until I am sent resume. If I was waiting, I then wait again, unless what I waited for has come."
  self leaveQueue.
  If: self isActive isTrue: [Scheduler current runNext].
  self}

{Process>>terminate.
  "Ends me, after running my ensure: blocks. No error in them, handled or not, lets me go on."
  self doAtOnce: (Closure: [If: exit isNil: [Tool abandon: 0] isNotNil: [Tool endFrame: exit]])}

{Process>>signalException: anException.
  self doAtOnce: (Closure: [anException signal])}

{Process>>resumeDoing: aClosure.
  "Interrupts my wait, and has me run aClosure where I stopped."
  errand := aClosure kept.
  self leaveQueue; schedule}

Category: 'frames'.

{Process>>stack.
  "My StackFrames, the innermost first."
  self stack: 10000 from: nil}

{Process>>stack: aCount from: aPosition.
  (self framesFrom: aPosition limit: aCount) collect: [:row. StackFrame of: self row: row]}

Category: 'private'.

{Process>>setAction: aClosure.
  action := aClosure.
  priority := Process active priority.
  Process active sponsor ifNotNil: [:sponsor. self sponsor: sponsor].
  self makeStack}

{Process>>run.
  "The VM sends this at the bottom of my stack."
  self work; sponsor: nil.
  Scheduler current runNextKeeping: false}

{Process>>work.
  exit := Tool senderFrame.
  self runErrand.
  result := action value}

{Process>>runErrand; pending.
  pending := errand.
  errand := nil.
  If: pending isNotNil: [pending value]}

{Process>>offerErrand: aClosure.
  "Answers whether I have taken it. If I am suspended, I stay so."
  If: errand isNotNil: [Return: false].
  errand := aClosure.
  If: self queue isNotNil: [self leaveQueue; schedule].
  true}

{Process>>doAtOnce: aClosure.
  If: self isActive isTrue: [Return: aClosure value].
  If: self isTerminated isTrue: [Return: self].
  errand := aClosure.
  self leaveQueue.
  Scheduler current interruptFor: self.
  self}

{Process>>schedule.
  Scheduler current makeReady: self}

{Process>>queue.
  "The list that holds me, or nil. It is transient, so that a snapshot of me takes in no other process."
  self transientAt: #queue}

{Process>>waitIn: aListOrNil.
  If: aListOrNil isNil: [self removeTransientAt: #queue] isNotNil: [self transientAt: #queue put: aListOrNil].
  self}

{Process>>leaveQueue; queue.
  If: (queue := self removeTransientAt: #queue) isNotNil: [queue remove: self ifAbsent: [nil]].
  self}

{Process>>sponsor.
  "Who answers for my uncaught errors, such as the test that forked me, or nil. My own forks inherit it."
  self transientAt: #sponsor}

{Process>>sponsor: anObjectOrNil.
  If: anObjectOrNil isNil: [self removeTransientAt: #sponsor] isNotNil: [self transientAt: #sponsor put: anObjectOrNil].
  self}

{Process>>adoptStack.
  Primitive: 6 modifier: 1}

{Process>>makeStack.
  Primitive: 6 modifier: 2 ifFail: [self primitiveFailed]}

{Process>>switchKeeping: aBoolean.
  "Runs me. The process that was running keeps its stack if aBoolean is true."
  Primitive: 6 modifier: 3 ifFail: [Error signal: 'That process has terminated']}

{Process>>hasStack.
  Primitive: 6 modifier: 4}

{Process>>dropStack.
  Primitive: 6 modifier: 5}

{Process>>framesFrom: aPosition limit: aCount.
  Primitive: 7 modifier: 1 ifFail: [#()]}

{Process>>variablesAt: aPosition.
  Primitive: 7 modifier: 2 ifFail: [#()]}

{Process>>frame: aPosition variable: anIndex put: anObject.
  Primitive: 7 modifier: 3 ifFail: [Error signal: 'That variable cannot be assigned']}

{Process>>frame: aPosition step: aKind.
  Primitive: 7 modifier: 4 ifFail: [Error signal: 'That frame has already returned']}

{Process>>stopStepping.
  Primitive: 7 modifier: 5}
