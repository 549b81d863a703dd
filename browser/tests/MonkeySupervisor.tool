Package: DesktopTests.

Class: MonkeySupervisor super: WatchedSupervisor fields: #(fault)
  comment: 'I note the first time that a process stops in anything but the user''s code, and I do not quit.'.

{MonkeySupervisor>>fault.
  fault}

{MonkeySupervisor>>stop: aDebugSession.
  If: (EachOneOf: aDebugSession exception notNil and: [(Tool stack: 1000) noneSatisfy: [:each. each selector == #runUserCode:]])
    isTrue: [self note: aDebugSession report].
  super stop: aDebugSession}

{MonkeySupervisor>>declareEmergency: aString.
  self note: aString.
  screen postLine: 'reset'.
  super declareEmergency: aString}

{MonkeySupervisor>>quit.
  If: self isServing isFalse: [super quit]}

{MonkeySupervisor>>note: aString.
  If: fault isNil: [fault := aString]}
