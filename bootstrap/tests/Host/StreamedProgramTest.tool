Package: HostTests.

Class: StreamedProgramTest super: TestCase
  comment: 'I test programs that are streamed, piped together and given time limits.'.

Category: 'tests'.

{StreamedProgramTest>>testOthersRunWhileOneWaits; cat heard.
  cat := (Program named: 'cat') start.
  heard := SharedQueue new.
  (Closure: [cat output linesDo: [:each. heard nextPut: each]. heard nextPut: #end]) fork.
  #('one' 'twö') do: [:each.
    cat input showLine: each; flush.
    self assert: heard next equals: each].
  cat input close.
  self assert: heard next equals: #end.
  self assert: cat wait succeeded}

{StreamedProgramTest>>testAFullPipeMakesItsWriterWait; cat.
  cat := (Program named: 'cat') start.
  (Closure: [For: 3000 timesRepeat: [cat input showLine: (String new: 999 withAll: $x)]. cat input close]) fork.
  self assert: cat output upToEnd size equals: 3000000.
  self assert: cat wait output equals: ''}

{StreamedProgramTest>>testPipelines; sort.
  sort := Program named: 'sort' arguments: #('-r').
  self assert: ((Program named: 'seq' arguments: #(3)) | sort | (Program named: 'head' arguments: #('-n' 2))) output lines equals: #('3' '2').
  self assert: ((Program named: 'yes') | (Program named: 'head' arguments: #('-n' 1))) output lines equals: #('y').
  self should: [((Program named: 'cat' arguments: #('/no/such')) | sort) output] raise: HostError whoseDescriptionIncludes: '/no/such'.
  self should: [((Program named: 'yes') | (Program named: 'no such program')) run] raise: HostError}

{StreamedProgramTest>>testLeavingAStreamOfLinesKillsTheProgram; count.
  count := 0.
  (Program named: 'yes') linesDo: [:each. If: (count := count + 1) = 5 isTrue: [Return: (self assert: each equals: 'y')]].
  self fail: 'yes has ended'}

{StreamedProgramTest>>testTimeLimits; sleep.
  sleep := Program named: 'sleep' arguments: #(999).
  self assert: (sleep start terminate; wait) status equals: 143.
  self assert: (sleep start kill; wait) status equals: 137.
  self should: [(sleep timeLimit: 20 milliseconds) run] raise: TimedOut whoseDescriptionIncludes: 'sleep did not end within 0.02'.
  self should: [(sleep | (Program named: 'cat')) run] raise: TimedOut}

{StreamedProgramTest>>testATransactionMayWaitForAProgram.
  self assert: (Tool transaction: [(Tool run: 'sleep' arguments: #('0.02')) status]) equals: 0}
