Package: Tools.

Class: ProcessWindow super: ListWindow
  comment: 'I show the user''s processes, each with its stack, and can stop
one for a debugger or end it.'.

Category: 'private: accessing'.

{ProcessWindow>>initialize.
  super initialize.
  list onChoose: #debug}

{ProcessWindow>>title.
  'Process list'}

{ProcessWindow>>items.
  Tool supervisor watch processes}

{ProcessWindow>>labelOf: aProcess.
  ((self stateOf: aProcess) padRightTo: 9) , (self nameOf: aProcess)}

{ProcessWindow>>detailsOf: aProcess.
  ((self framesOf: aProcess) collect: [:each. each method printString]) joinUsing: String lf}

{ProcessWindow>>emptyNotice.
  'None of your processes is alive.'}

{ProcessWindow>>layOut.
  "Processes come and go without telling me."
  self refresh.
  super layOut}

Category: 'private: commands'.

{ProcessWindow>>addCommandsTo: aTable.
  If: list selection isNotNil: [
    aTable
      menu: 'Process';
      show: 'Debug process' key: 'Enter' send: #debug;
      show: 'End process' key: 'Delete' send: #terminate]}

{ProcessWindow>>debug.
  list selection ifNotNil: [:process.
    If: process isTerminated isTrue: [Return: self notify: 'That process has ended'].
    If: (EachOneOf: process isSuspended and: [(Debugger of: process) notNil])
      isTrue: [(Debugger of: process) open]
      isFalse: [Tool supervisor debug: process]]}

{ProcessWindow>>terminate.
  list selection ifNotNil: [:process. Tool supervisor turns end: process]}

Category: 'private'.

{ProcessWindow>>stateOf: aProcess.
  Cases: [
    Case: aProcess isSuspended do: ['stopped'].
    Case: (Processor ready includes: aProcess) do: ['ready'].
    Default: ['waiting']]}

{ProcessWindow>>nameOf: aProcess.
  "One that has no name of the user's goes by the source of its outermost frame."
  If: aProcess name notNil & (aProcess name ~= 'desktop') isTrue: [Return: aProcess name displayString].
  (self framesOf: aProcess)
    ifEmpty: ['not started']
    ifNotEmpty: [:frames. (frames last method source take: 200) substrings joinUsing: ' ']}

{ProcessWindow>>framesOf: aProcess.
  (DebugSession on: aProcess reason: 'Listed') frames}
