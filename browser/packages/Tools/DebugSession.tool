Package: Tools.

Class: DebugSession super: Object fields: #(process exception reason frames isStopped)
  comment: 'I am a process that has stopped, for an exception or some
other reason, and the ways in which it can go on. My frames leave out the
machinery of signalling, scheduling and evaluating.'.

Category: 'private: instance creation'.

{DebugSession class>>on: aProcess exception: anException.
  self new setProcess: aProcess exception: anException reason: anException class name asString}

{DebugSession class>>on: aProcess reason: aString.
  self new setProcess: aProcess exception: nil reason: aString}

{DebugSession class>>stepInto: aBlock.
  "Runs aBlock a step at a time until it reaches the user's code."
  Tool supervisor stop: (self on: Process active reason: 'Stepping').
  aBlock value}

Category: 'private: accessing'.

{DebugSession>>process.
  process}

{DebugSession>>exception.
  exception}

{DebugSession>>reason.
  reason}

{DebugSession>>isStopped.
  EachOneOf: isStopped and: [process isSuspended]}

{DebugSession>>description.
  exception
    ifNil: [reason]
    ifNotNil: [
      SafePrinter
        try: [exception description asString truncateWithEllipsisTo: 1000]
        within: 500
        ifFailed: [:how. reason]]}

{DebugSession>>report.
  ((self frames take: 6) inject: self description into: [:text :each.
    text , String lf , '  ' , each method printString])}

{DebugSession>>frames; all end.
  If: frames isNotNil: [Return: frames].
  all := self allFrames.
  end := all findFirst: [:each. each selector == #runUserCode:].
  If: end isPos: [all := all first: ((all first: end) findLast: [:each. self isUsers: each])].
  frames := all reject: [:each. self isMachinery: each]}

{DebugSession>>likeliestIndex.
  "An exception is most often the fault of the user's code, and not of the library that noticed it."
  If: exception isNil: [1] isNotNil: [(self frames findFirst: [:each. self isUsers: each]) max: 1]}

{DebugSession>>isNotUnderstood.
  EachOneOf: (exception isKindOf: MessageNotUnderstood) and: [self notUnderstoodFrame notNil]}

{DebugSession>>foreignFields.
  #(exception frames)}

Category: 'private: going on'.

{DebugSession>>proceed.
  isStopped := false.
  process resume}

{DebugSession>>step: aKind in: aFrame.
  isStopped := false.
  aFrame step: aKind}

{DebugSession>>restart: aFrame.
  "Stops again before the frame's first message."
  isStopped := false.
  process frame: aFrame position step: #over.
  aFrame restart}

{DebugSession>>return: anObject from: aFrame.
  isStopped := false.
  process frame: aFrame position step: #out.
  aFrame return: anObject}

{DebugSession>>sendAgain; position.
  "Has the message that was not understood sent again, and its answer go to the first sender."
  isStopped := false.
  position := self notUnderstoodFrame position.
  process resumeDoing: (Closure: [
    Tool
      frame: position
      return: (exception receiver
        withArgs: exception message arguments
        execute: exception message selector)])}

{DebugSession>>terminate.
  isStopped := false.
  Tool supervisor turns end: process}

{DebugSession>>homeOf: aFrame.
  "The frame of the method in which a block is written, if that has not returned."
  self frames
    detect: [:each. each position <= aFrame position & (each method == aFrame method home)]
    ifNone: [nil]}

{DebugSession>>goOnIfNothingToShow.
  "A step can end in what runs the user's code, before that has begun or after it has
  ended. Answers whether I have gone on."
  If: reason = 'Stepping' isFalse: [Return: false].
  If: self frames isNotEmpty: [
    If: frames first method isScript & frames first sourceRange isEmpty isFalse: [Return: false].
    self step: #over in: frames first.
    Return: true].
  If: (self allFrames anySatisfy: [:each. each selector == #stepInto:])
    isTrue: [self stepTowardsUsersCode]
    isFalse: [self proceed].
  true}

{DebugSession>>stepTowardsUsersCode.
  self
    step: #into
    in: (self allFrames detect: [:each. each selector == #stepInto: | (self isMachinery: each) not])}

Category: 'private'.

{DebugSession>>setProcess: aProcess exception: anException reason: aString.
  process := aProcess.
  exception := anException.
  reason := aString.
  isStopped := true.
  self}

{DebugSession>>allFrames.
  process stack: 2000 from: nil}

{DebugSession>>notUnderstoodFrame.
  self allFrames detect: [:each. each selector == #noMethodFor:withArgs:] ifNone: [nil]}

{DebugSession>>isUsers: aFrame.
  AnyOneOf: aFrame method home isScript or: [aFrame method package isBase not]}

{DebugSession>>isMachinery: aFrame; method.
  method := aFrame method.
  EachOneOf: (self isUsers: aFrame) not and: [method methodClass notNil] and: [
    AnyOneOf: (#(Exception Process Scheduler Supervisor DesktopSupervisor DebugSession StackFrame)
        includes: method methodClass name asSelector)
      or: [method methodClass inheritsFrom: Exception]
      or: [#(interrupt: signal:text: noMethodFor:withArgs: doesNotUnderstand: halt error: shouldBeImplemented)
        includes: method selector]]}
