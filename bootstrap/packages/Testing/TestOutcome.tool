Package: Testing.

Class: TestOutcome super: Object fields: #(test kind message file line trace)
  comment: 'I am how one test ended: #passed, #skipped, #failure or #error. If it did
not pass, I know why and where.'.

Category: 'instance creation'.

{TestOutcome class>>of: aTestCase.
  "Run the test."
  self new run: aTestCase}

Category: 'accessing'.

{TestOutcome>>test.
  test}

{TestOutcome>>kind.
  kind}

{TestOutcome>>message.
  message}

{TestOutcome>>file.
  file}

{TestOutcome>>line.
  line}

{TestOutcome>>trace.
  "For an error, a line for each of the innermost calls above the test."
  trace}

{TestOutcome>>isDefect.
  kind == #failure | (kind == #error)}

Category: 'printing'.

{TestOutcome>>printOn: aStream.
  If: file isNotNil: [aStream display: file; nextPut: $:; print: line; nextPutAll: ': '].
  aStream print: test; nextPutAll: ': '; display: (message ifNil: [kind])}

Category: 'private'.

{TestOutcome>>asRow.
  List new add: test class name , '>>' , test selector; add: kind; add: message; add: file; add: line; add: trace; yourself}

{TestOutcome>>run: aTestCase; outer.
  test := aTestCase.
  kind := #passed.
  trace := #().
  outer := Process active sponsor.
  Process active sponsor: self.
  [self attempt: [test runCase]] ensure: [Process active sponsor: outer].
  "What the test has forked and not waited for gets its chance to fail."
  If: Tool supervisor class == TestSupervisor isTrue: [Processor yield].
  If: (test expectedFailures includes: test selector) isTrue: [self expectFailure].
  self}

{TestOutcome>>attempt: aBlock.
  "The outer handler is for a tearDown that fails while the inner one unwinds."
  [aBlock on: self endings do: [:exception. self record: exception]]
    on: self endings do: [:exception. self record: exception]}

{TestOutcome>>endings.
  TestFailure , TestSkipped , Error , Halt}

{TestOutcome>>record: anException.
  If: self isDefect isTrue: [Return: self].
  kind := (Cases: [
    Case: (anException isKindOf: TestFailure) do: [#failure].
    Case: (anException isKindOf: TestSkipped) do: [#skipped].
    Default: [#error]]).
  message := (If: kind == #error isTrue: [anException description] isFalse: [anException messageText asString]).
  self locateIn: anException signalerFrames}

{TestOutcome>>recordForked: anException.
  If: self isDefect isTrue: [Return: self].
  self record: anException.
  message := 'in a forked process: ' , message}

{TestOutcome>>locateIn: frames; index.
  "The place is the innermost call in the test's own code."
  index := frames findFirst: [:each. EachOneOf: each receiver == test and: [each method methodClass ~~ TestCase]
    and: [each method methodClass ~~ Object]].
  If: index isZero: [Return: self locateAtTest].
  file := (frames at: index) file.
  line := (frames at: index) line.
  If: kind == #error isTrue: [trace := self traceOf: (frames first: index - 1)]}

{TestOutcome>>traceOf: frames; start.
  "The kernel's frames on top only signal the error."
  start := frames findFirst: [:each. each method package ~~ Object package].
  If: start isZero: [#()] isNotZero: [((frames allButFirst: start - 1) take: 8) collect: #printString]}

{TestOutcome>>locateAtTest; method.
  If: (method := test methodFor: test selector) isNotNil: [
    file := method file.
    line := method line]}

{TestOutcome>>expectFailure.
  If: self isDefect isTrue: [Return: kind := #skipped].
  If: kind == #passed isTrue: [
    kind := #failure.
    message := 'Expected to fail, but passed'.
    self locateAtTest]}
