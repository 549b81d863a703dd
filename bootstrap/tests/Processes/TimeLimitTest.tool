Package: ProcessesTests.

Class: TimeLimitTest super: TestCase
  comment: 'I test valueWithin:onTimeout:, and the scheduler with many processes.'.

Category: 'tests'.

{TimeLimitTest>>testInTime.
  self assert: ([3 + 4] valueWithin: 1 hour onTimeout: [0]) equals: 7.
  self should: [[1 / 0] valueWithin: 1 hour onTimeout: [0]] raise: ZeroDivide}

{TimeLimitTest>>testEveryKindOfDelayIsCutShort; log.
  (List
    with: {. While: [true] isTrue: []}
    with: {. Semaphore new wait}
    with: {. (Delay forSeconds: 999) wait}
    with: {. Tool run: 'sleep' arguments: #(60)}
    with: {. While: [true] isTrue: [Processor yield]}) do: [:endless.
    log := List new.
    log add: ([[[endless value] on: Exception do: [:e. log add: e]] ensure: [log add: #ensure]]
      valueWithin: 20 milliseconds onTimeout: [#late]).
    self assert: log equals: #(ensure late)]}

{TimeLimitTest>>testNesting; endless.
  endless := [While: [true] isTrue: []].
  self assert: ([endless valueWithin: 1 hour onTimeout: [#inner]] valueWithin: 10 milliseconds onTimeout: [#outer]) equals: #outer.
  self assert: ([endless valueWithin: 10 milliseconds onTimeout: [#inner]] valueWithin: 1 hour onTimeout: [#outer]) equals: #inner}

{TimeLimitTest>>testAnEnsureBlockThatHangsIsCutShortToo.
  self assert: ([[Semaphore new wait] ensure: [Semaphore new wait]] valueWithin: 2 milliseconds onTimeout: [#late]) equals: #late}

{TimeLimitTest>>testAnothersLimitTakesNoTurnAway; log end.
  log := List new.
  (Closure: [[Semaphore new wait] valueWithin: 400 milliseconds onTimeout: [log add: #other]]) fork.
  Processor yield.
  end := Processor microseconds + 450000.
  While: [Processor microseconds < end] isTrue: [].
  log add: #mine.
  Processor yield.
  self assert: log equals: #(mine other)}

{TimeLimitTest>>testATransactionIsAborted; list.
  list := List with: 1.
  [Tool transaction: [list add: 2. Semaphore new wait]] valueWithin: 10 milliseconds onTimeout: [].
  self assert: list equals: #(1)}

{TimeLimitTest>>testADictionaryIsLeftWhole; all.
  all := Dictionary new.
  For: 30 timesRepeat: [
    [While: [true] isTrue: [all at: all size printString put: 0]] valueWithin: 0.3 milliseconds onTimeout: []].
  self assert: (all keys count: [:each. all includesKey: each]) equals: all size}

{TimeLimitTest>>testTenThousandProcesses; gate done processes.
  gate := Semaphore new.
  done := List new.
  processes := (1 to: 10000) collect: [:n.
    (Closure: [gate wait: (n * 7919 \\ 10000 + 999) seconds. done add: n]) forkAt: 30 + (n \\ 5)].
  (Delay forMilliseconds: 1) wait.
  From: 9999 to: 1 by: -2 do: [:n. (processes at: n) terminate].
  For: 5000 timesRepeat: [gate signal].
  While: [done size < 5000] isTrue: [(Delay forMilliseconds: 1) wait].
  self assert: done sorted equals: (2 to: 10000 by: 2) asList}
