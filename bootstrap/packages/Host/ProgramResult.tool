Package: Host.

Class: ProgramResult super: Object fields: #(status outputBytes errorBytes)
  comment: 'I am how a Program ended, and what it printed.'.

Category: 'accessing'.

{ProgramResult>>status.
  "The exit status, or 128 plus the number of the signal that ended the program."
  status}

{ProgramResult>>succeeded.
  status = 0}

{ProgramResult>>output.
  self decode: outputBytes}

{ProgramResult>>outputBytes.
  outputBytes}

{ProgramResult>>errors.
  "What it wrote on standard error."
  self decode: errorBytes}

Category: 'private'.

{ProgramResult>>setOutcome: aList.
  status := aList first.
  outputBytes := aList second.
  errorBytes := aList third.
  self}

{ProgramResult>>addEarlier: aResult.
  "From the part of a pipeline before mine. That one is cut off by SIGPIPE if mine stops reading, which is no failure."
  If: self succeeded & (aResult status ~= 141) isTrue: [status := aResult status].
  errorBytes := aResult errorBytes , errorBytes.
  self}

{ProgramResult>>errorBytes.
  errorBytes}

{ProgramResult>>decode: bytes.
  Primitive: 25 modifier: 31 ifFail: [self primitiveFailed]}
