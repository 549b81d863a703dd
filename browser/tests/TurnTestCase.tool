Package: DesktopTests.

Class: TurnTestCase super: DesktopTestCase
  comment: 'I hold what any desktop must do while a transaction is open. A subclass says how one is opened.'.

{TurnTestCase class>>isAbstract.
  self == TurnTestCase}

{TurnTestCase>>supervisorClass.
  WatchedSupervisor}

{TurnTestCase>>setUp.
  super setUp.
  self valueOf: 'Kitty := Purse holding: 1'}

{TurnTestCase>>transact: aString.
  self subclassResponsibility}

{TurnTestCase>>coins.
  self valueOf: 'Kitty coinCount'}

{TurnTestCase>>doubleTheCount.
  self open: 'Purse>>coinCount'; accept: 'coinCount. coins * 2'}

{TurnTestCase>>testClosingTheDebuggerAborts.
  self transact: 'Kitty takeIn: 5. 1 / 0'; see: 'debugger holds the turn'; assert: self coins equals: 6.
  self press: 'Ctrl-W'; seeNo: 'holds the turn'; assert: self coins equals: 1; deny: Tool isInTransaction}

{TurnTestCase>>testProceedingCommits.
  self transact: 'Kitty takeIn: 5. self halt. Kitty takeIn: 1'; see: 'debugger holds the turn'; press: 'F5'.
  self assert: self coins equals: 7; deny: Tool isInTransaction}

{TurnTestCase>>testAnAbortLeavesTheWindowsAndTheirText; debugger.
  self write: 'early'; transact: 'self halt'.
  debugger := self window.
  self press: 'F6 F6'; type: ' late'; write: 'newer'.
  debugger open.
  self press: 'Ctrl-W'; see: 'newer'; press: 'F6'; assert: self text equals: 'early late'.
  self press: 'Ctrl-Z Ctrl-Z'; assert: self text equals: 'early'}

{TurnTestCase>>testAnAcceptJoinsTheDebuggersTransaction; debugger.
  self transact: 'self halt'.
  debugger := self window.
  self doubleTheCount; assert: self coins equals: 2.
  debugger open.
  self press: 'Ctrl-W'; assert: self coins equals: 1; see: 'Aborted'; deny: (self text includesSubstring: '* 2').
  self assert: (Desktop current transcript includesSubstring: 'coins * 2'); assert: Desktop current changes lastChange isNil}

{TurnTestCase>>testAJoinedAcceptIsCommitted; debugger.
  self transact: 'self halt'.
  debugger := self window.
  self doubleTheCount.
  debugger open.
  self press: 'F5'; assert: self coins equals: 2; seeNo: 'Aborted'; deny: Tool isInTransaction}

{TurnTestCase>>testASecondDebuggerNests; outer.
  self transact: 'Kitty takeIn: 1. self halt'.
  outer := self window.
  self evaluate: 'Kitty takeIn: 10. self halt' by: 'Ctrl-D'; press: 'Ctrl-W'; assert: self coins equals: 2.
  self press: 'Ctrl-D'; assert: self coins equals: 12.
  outer open.
  self press: 'F5'; see: 'Another process holds the turn'; press: 'Ctrl-W'; seeNo: 'Debugger:'.
  self assert: self coins equals: 1; deny: Tool isInTransaction}

{TurnTestCase>>testAnAcceptWaitsForAnEvaluationThatWaits.
  self transact: 'Kitty takeIn: 5. (Delay forSeconds: 1000) wait'; see: 'running with the turn'.
  self doubleTheCount; see: 'waiting for the turn'; assert: self coins equals: 6; type: ' + 0'.
  Processor holder terminate.
  self settle; assert: self coins equals: 2; assert: self text equals: 'coinCount. coins * 2 + 0'.
  self assert: self window hasUnacceptedText}

{TurnTestCase>>testCtrlCEndsAWaitAndThenStopsTheHolder.
  self transact: '(Delay forSeconds: 1000) wait'; doubleTheCount; press: 'Ctrl-C'; see: 'nothing was changed'.
  self assert: self window hasUnacceptedText; press: 'Ctrl-C'; see: 'debugger holds the turn'; press: 'F5'.
  self assert: self coins equals: 1; deny: Tool isInTransaction}

{TurnTestCase>>testAWindowsOwnTransactionWaitsToo.
  self valueOf: 'Class: Tipper super: Window. {Tipper>>type: aString. Tool transaction: [Kitty takeIn: 2]. true}'.
  self transact: '(Delay forSeconds: 1000) wait'; valueOf: 'Tipper open'; type: 'x'; see: 'waiting for the turn'.
  Processor holder terminate.
  self settle; assert: self coins equals: 3}

{TurnTestCase>>testATimeLimitWorks.
  self valueOf: '{Payer>>printOn: aStream. While: [true] isTrue: []}'; transact: 'self halt'.
  self evaluate: 'Payer new' by: 'Ctrl-E'; see: 'did not end'; see: 'debugger holds the turn'}

{TurnTestCase>>testTheEmergencyPromptAborts.
  self transact: 'Kitty takeIn: 5. self halt'; write: 'kept'.
  screen postLine: 'Kitty takeIn: 2'; postLine: 'back'.
  self press: 'Ctrl-C Ctrl-C Ctrl-C Ctrl-C Ctrl-C'; see: 'kept'; assert: self coins equals: 3; deny: Tool isInTransaction.
  self assert: (screen console includesSubstring: 'has been aborted')}

{TurnTestCase>>testQuittingAborts.
  self transact: 'Kitty takeIn: 5. self halt'.
  Tool supervisor quit.
  self assert: self coins equals: 1; deny: Tool isInTransaction}
