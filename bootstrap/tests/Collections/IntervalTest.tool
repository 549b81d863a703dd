Package: CollectionsTests.

Class: IntervalTest super: TestCase.

{IntervalTest>>testFloatsNeverPassTheStopAndAgreeWithLoops; random starts steps.
  self assert: (0 to: 1.7 by: 0.1) last <= 1.7; assert: (0 to: 1 by: 0.1) last equals: 1.0.
  self assert: (self countFrom: 0 to: 1 by: 0.1) equals: (List streamContents: [:out. From: 0 to: 1 by: 0.1 do: [:x. out nextPut: x]]).
  random := Random seed: 5.
  starts := #(0 1 0.1 -0.7 -33.3 0.001 2.5) copyWith: 1 / 3.
  steps := #(0.1 -0.1 0.3 0.7 -0.25 1 -1 3 1.0e-5) copyWith: 1 / 10.
  For: 1000 timesRepeat: [; start step stop interval counted.
    start := starts atRandom: random.
    step := steps atRandom: random.
    stop := (start + (step * ((random nextInteger: 60) - 3)) * 100000) rounded / 100000.0.
    interval := start to: stop by: step.
    counted := self countFrom: start to: stop by: step.
    self assert: interval size equals: counted size; assert: interval asList equals: counted.
    self assert: (counted allSatisfy: [:each. each - stop * step <= 0]).
    counted doWithIndex: [:each :index. self assert: (interval at: index) equals: each]]}

{IntervalTest>>countFrom: start to: stop by: step.
  List streamContents: [:out. From: start to: stop by: step do: [:each. out nextPut: each]]}
