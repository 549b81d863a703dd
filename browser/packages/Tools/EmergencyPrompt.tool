Package: Tools.

Class: EmergencyPrompt super: Object fields: #(screen variables isDone)
  comment: 'I take over when the window system itself is broken. I use
nothing of it: only plain lines of text.'.

Category: 'private: instance creation'.

{EmergencyPrompt class>>on: aScreen.
  self new setScreen: aScreen}

Category: 'private: running'.

{EmergencyPrompt>>explain: aString.
  screen close.
  self say: String lf , 'The desktop cannot go on.' , String lf , ((aString lines take: 12) joinUsing: String lf).
  While: [isDone] isFalse: [
    self offer.
    [self obey: (screen nextLine ifNil: ['quit']) trimmed] on: Error , Halt do: [:error.
      self say: error description]]}

{EmergencyPrompt>>offer; last.
  last := Desktop current changes forgetAborted; lastChange.
  self say: ''.
  If: last isNotNil: [self say: '  undo     undo the last edit (' , last description , '), and go back'].
  self
    say: '  back     go back to the desktop';
    say: '  reset    close every window, and go back'.
  If: Desktop current isShared isFalse: [self say: '  save     take a snapshot'].
  self
    say: '  quit     quit without saving';
    say: 'Anything else is evaluated as code.'.
  screen write: 'emergency> '}

{EmergencyPrompt>>obey: aString.
  If: aString isEmpty: [Return: self].
  #(undo back reset save quit) do: [:each.
    If: aString = each asString | (aString = (each first: 1)) isTrue: [Return: self perform: each]].
  self say: (Tool supervisor change: [((FileIn new variables: variables) evaluate: aString) printString])}

Category: 'private: commands'.

{EmergencyPrompt>>undo.
  Desktop current changes undoLastChange.
  self back}

{EmergencyPrompt>>back.
  screen open.
  isDone := true.
  Tool supervisor later: {. Desktop current dismissPopups; retryBrokenWindows; refresh}}

{EmergencyPrompt>>reset.
  Desktop current windows removeAll.
  self back}

{EmergencyPrompt>>save.
  If: Desktop current isShared isTrue: [Tool transaction: []. Return: self say: 'All code and data are saved'].
  self say: 'Saved snapshot ' , Tool snapshot printString}

{EmergencyPrompt>>quit.
  isDone := true.
  Tool supervisor quit}

Category: 'private'.

{EmergencyPrompt>>setScreen: aScreen.
  screen := aScreen.
  variables := List new.
  isDone := false.
  self}

{EmergencyPrompt>>say: aString.
  screen write: aString , String lf}
