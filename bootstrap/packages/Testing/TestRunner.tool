Package: Testing.

Class: TestRunner super: TestResult fields: #(stream defectsShown)
  comment: 'I am a TestResult that reports on a stream as the tests run. The command
tool test uses me.'.

Category: 'instance creation'.

{TestRunner class>>on: aStream.
  self new setStream: aStream}

Category: 'running'.

{TestRunner>>report: aSuite.
  aSuite run: self.
  "A process that a test has left running may have failed it later."
  outcomes do: [:each. self showDefect: each].
  stream freshLine.
  If: self skipped isNotEmpty: [stream print: self skippedCount; showLine: ' skipped'].
  stream showLine: self; flush.
  self}

{TestRunner>>runCase: aTestCase; outcome.
  outcome := super runCase: aTestCase.
  self showDefect: outcome.
  outcome}

Category: 'private'.

{TestRunner>>setStream: aStream.
  stream := aStream.
  self}

{TestRunner>>showDefect: anOutcome.
  If: defectsShown isNil: [defectsShown := IdentitySet new].
  If: anOutcome isDefect not | (defectsShown includes: anOutcome) isTrue: [Return: self].
  defectsShown add: anOutcome.
  stream freshLine; showLine: (Tool printable: anOutcome printString).
  anOutcome trace do: [:each. stream space: 4; showLine: (Tool printable: each)].
  stream flush}
