Package: Host.

Class: RunningProgram super: Object fields: #(handle input outputHandle source result)
  comment: 'I am a Program that has been started. Write to my input, read my output, and
send me wait or kill in the end.'.

Category: 'streams'.

{RunningProgram>>input.
  "A stream to the program, unless it was given an input. Flush it before you wait for an answer."
  input}

{RunningProgram>>output.
  FileReadStream onHandle: outputHandle}

Category: 'ending'.

{RunningProgram>>wait; rest outcome.
  "Closes my input, waits for the end, and answers a ProgramResult. That has the output that was not read."
  If: result isNotNil: [Return: result].
  input ifNotNil: [:stream. [stream close] on: FileError do: [:e. nil]].
  If: (EachOneOf: outputHandle notNil and: [self output closed not]) isTrue: [rest := self output closeAfter: [:stream. stream upToEnd]].
  outcome := self waitFor: handle.
  If: rest isNotNil: [outcome at: 2 put: rest utf8Encoded].
  outcome := ProgramResult new setOutcome: outcome.
  result := (If: source isNil: [outcome] isNotNil: [outcome addEarlier: source wait])}

{RunningProgram>>terminate.
  "Asks it to end, by SIGTERM."
  self signal: handle killing: false.
  source ifNotNil: [:earlier. earlier terminate].
  self}

{RunningProgram>>kill.
  self signal: handle killing: true.
  source ifNotNil: [:earlier. earlier kill].
  self}

Category: 'private'.

{RunningProgram>>setSource: aRunningProgram handles: aList.
  source := aRunningProgram.
  handle := aList first.
  input := aList second ifNotNil: [:own. PipeWriteStream onHandle: own].
  outputHandle := aList third.
  self}

{RunningProgram>>outputHandle.
  outputHandle}

{RunningProgram>>release.
  input ifNotNil: [:stream. stream drop].
  If: outputHandle isNotNil: [self output close].
  self release: handle.
  source ifNotNil: [:earlier. earlier release]}

{RunningProgram>>waitFor: aHandle.
  Primitive: 26 modifier: 3 ifFail: [HostError signal: 'This program is not running, or is from an earlier run']}

{RunningProgram>>release: aHandle.
  Primitive: 26 modifier: 4}

{RunningProgram>>signal: aHandle killing: aBoolean.
  Primitive: 26 modifier: 7 ifFail: [self]}

{RunningProgram>>isRunState.
  true}
