Package: DesktopTests.

Class: SharedDesktopTest super: TurnTestCase.

{SharedDesktopTest>>desktopClass.
  SharedDesktop}

{SharedDesktopTest>>transact: aString.
  self evaluate: aString by: 'Ctrl-D'}

{SharedDesktopTest>>testAnEvaluationIsATransaction.
  self evaluate: 'Tool isInTransaction' by: 'Ctrl-P'; see: 'isInTransaction true'; deny: Tool isInTransaction}

{SharedDesktopTest>>testAForkedProcessStartsAfterwards.
  self valueOf: 'Inside := true'; transact: '{. Inside := Tool isInTransaction} fork'; deny: (self valueOf: 'Inside')}

{SharedDesktopTest>>testASnapshotIsAClearError.
  self transact: 'Tool snapshot'; see: 'cannot be used inside a transaction'}

{SharedDesktopTest>>testAnInspectorsAssignmentIsOne.
  self evaluate: 'Kitty' by: 'Ctrl-E'; press: 'Down Tab'; accept: 'Tool isInTransaction'; assert: self coins}

{SharedDesktopTest>>testSteppingToTheEndCommits.
  self write: 'Kitty takeIn: 2'; open: 'Debug it'; see: 'debugger holds the turn'; press: 'F8 F8'; seeNo: 'Debugger:'.
  self assert: self coins equals: 3; deny: Tool isInTransaction}

{SharedDesktopTest>>testNoQuestionHoldsTheTurn.
  self open: 'Purse'; open: 'Class definition'; accept: 'Class: Purse super: Object.'; see: 'Drop fields'.
  self deny: Tool isInTransaction; press: 'Enter'; assertEmpty: (self valueOf: 'Purse instVarNames')}

{SharedDesktopTest>>testAcceptingOverAnothersChangeAsksFirst.
  self open: 'Purse>>coinCount'; press: 'Ctrl-A'; paste: 'coinCount. 7'; valueOf: '{Purse>>coinCount. 8}'.
  self press: 'Ctrl-S'; see: 'has been changed since'; assert: self coins equals: 8; deny: Tool isInTransaction.
  self press: 'Enter'; assert: self coins equals: 7; accept: 'coinCount. 9'; assert: self coins equals: 9}
