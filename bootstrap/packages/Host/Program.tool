Package: Host.

Class: Program super: Object fields: #(name arguments input directory variables timeLimit)
  comment: 'I run another program. Its arguments go to it as they are, never through a
shell, so no text can be mistaken for a command:
((Program named: ''sort'' arguments: #(''-r'')) input: text; run) output'.

Category: 'instance creation'.

{Program class>>named: aName.
  self named: aName arguments: #()}

{Program class>>named: aName arguments: aList.
  self new setName: aName; arguments: aList}

Category: 'preparing'.

{Program>>initialize.
  input := ''.
  directory := '.'.
  variables := List new.
  self}

{Program>>arguments: aList.
  If: aList isString isTrue: [InvalidArgument signal: 'Give a program a list of arguments, not one string'].
  arguments := aList collect: [:each. each asString] as: List.
  self}

{Program>>input: aStringOrBytes.
  "What the program reads as its standard input: text, bytes, or the output of another Program. By default, nothing."
  input := (If: aStringOrBytes isNil | aStringOrBytes isNumber isTrue: [false] isFalse: [aStringOrBytes]).
  self}

{Program>>directory: aFile.
  directory := aFile asString.
  self}

{Program>>environmentAt: aName put: aString.
  variables add: aName; add: aString asString.
  self}

{Program>>timeLimit: aDuration.
  "If run, output or linesDo: takes longer, the program is killed, and they signal TimedOut."
  timeLimit := aDuration.
  self}

{Program>>| aProgram.
  "A pipeline: a copy of aProgram that reads what I print. It fails if any part does."
  aProgram copy input: (If: aProgram source isNil: [self] isNotNil: [self | aProgram source])}

Category: 'running'.

{Program>>run.
  "Wait for the program to end, and answer a ProgramResult. If the wait is abandoned, it is killed."
  self while: (self startReading: input streaming: false) runs: [:running. running wait]}

{Program>>linesDo: aBlock.
  "Give aBlock each line as it is printed. It is an error for the program to fail."
  self check: (self while: (self startReading: input streaming: true) runs: [:running.
    running output linesDo: aBlock.
    running wait]).
  self}

{Program>>start.
  "A RunningProgram. Unless I have been given an input, it has a stream for that."
  self startReading: (If: input = '' isFalse: [input]) streaming: true}

{Program>>output.
  "Run the program and answer what it printed. It is an error for it to fail."
  (self check: self run) output}

Category: 'private'.

{Program>>setName: aName.
  name := aName}

{Program>>source.
  If: (input isKindOf: Program) isTrue: [input]}

{Program>>check: aResult.
  If: aResult succeeded isFalse: [
    HostError signal: self fullName , ' ended with status ' , aResult status printString , ': ' , aResult errors trimmed].
  aResult}

{Program>>fullName.
  If: self source isNil: [name asString] isNotNil: [self source fullName , ' | ' , name asString]}

{Program>>while: aRunningProgram runs: aBlock; limit.
  limit := self shortestLimit.
  [If: limit isNil: [aBlock value: aRunningProgram] isNotNil: [
    [aBlock value: aRunningProgram] valueWithin: limit onTimeout: [
      aRunningProgram release.
      TimedOut signal: self fullName , ' did not end within ' , limit asDuration totalSeconds asFloat printString , ' seconds']]]
    ensure: [aRunningProgram release]}

{Program>>shortestLimit; earlier.
  earlier := self source ifNotNil: [:program. program shortestLimit].
  If: earlier isNil | timeLimit isNil isTrue: [earlier ifNil: [timeLimit]] isFalse: [earlier asDuration min: timeLimit asDuration]}

{Program>>startReading: anInput streaming: aBoolean; earlier.
  earlier := self source ifNotNil: [:program. program startAsSource].
  [RunningProgram new setSource: earlier handles: (self
    start: name asString arguments: arguments input: (If: earlier isNil: [anInput] isNotNil: [earlier outputHandle])
    in: directory variables: variables streaming: aBoolean)]
    ifCurtailed: [earlier ifNotNil: [:running. running release]]}

{Program>>startAsSource.
  self startReading: input streaming: true}

{Program>>start: aName arguments: aList input: anInput in: aPath variables: namesAndValues streaming: aBoolean.
  Primitive: 26 modifier: 6 ifFail: [InvalidArgument signal: 'A program''s input must be text or bytes']}
