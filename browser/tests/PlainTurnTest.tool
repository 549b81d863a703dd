Package: DesktopTests.

Class: PlainTurnTest super: TurnTestCase.

{PlainTurnTest>>transact: aString.
  self evaluate: 'Tool transaction: [' , aString , ']' by: 'Ctrl-D'}

{PlainTurnTest>>testAnEvaluationIsNoTransaction.
  self evaluate: 'Tool isInTransaction' by: 'Ctrl-P'; see: 'isInTransaction false'}

{PlainTurnTest>>testQuittingOffersNoSave.
  self transact: 'self halt'; press: 'Ctrl-Q'; see: 'Quitting aborts'; seeNo: 'Save and quit'}
