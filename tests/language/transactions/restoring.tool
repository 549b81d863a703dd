"What an abort restores, and what it leaves."
Class: Box super: Object fields: #(a b) classFields: #(count) classVariables: #(Shared).
{Box>>a. a} {Box>>a: x. a := x. self} {Box>>b. b} {Box>>shared. Shared} {Box>>shared: x. Shared := x}
{Box class>>count. count} {Box class>>count: n. count := n}
{Object>>undone: aBlock. [Tool transaction: [aBlock value. Error signal: 'undo']] on: Error do: [:e. self assert: e messageText = 'undo']}

box := Box new a: 1.
long := (1 to: 20000) asList.
text := 'abc' copy.
table := Dictionary new.
other := List with: 9.
Kept := 1. Gone := 2.
local := 0.
nil undone: [
  box a: 2; shared: 3; beImmutable.
  Box count: 4.
  long at: 15000 put: 0; removeFirst; add: 1.
  text at: 1 put: $λ.
  1 to: 100 do: [:each. table at: each put: each].
  other become: (1 to: 9000) asList.
  Kept := 5. Tool removeKey: #Gone; at: #Made put: 6.
  local := List with: #brandNewSelector with: ('made' , 'AtRunTime') asSelector].
(List with: box a with: box shared with: box isImmutable with: Box count) printLine.   "=> #(1 nil false nil)"
(List with: long = (1 to: 20000) asList with: text with: table size with: other) printLine.   "=> #(true 'abc' 0 #(9))"
(List with: Kept with: Gone with: (Tool includesKey: #Made)) printLine.   "=> #(1 2 false)"
local printLine.   "=> #(#brandNewSelector #madeAtRunTime)"
(local last == 'madeAtRunTime' asSelector) printLine.   "=> true"

{Object>>captured; n bump. n := 0. bump := Closure: [n := n + 1]. bump value. self undone: bump. n}
nil captured printLine.   "=> 2"

"Code goes back too. An instance of a shape that has gone takes the one that is left."
nil undone: [
  Tool evaluate: 'Class: Box super: Object fields: #(c a b) classFields: #(count) classVariables: #(Shared). Class: Fresh super: Object. {Box>>a. #changed} {Box>>more. 1}'.
  box a.
  local := Box new a: 8].
(List with: box a with: box fieldNames with: (box respondsTo: #more) with: (Tool includesKey: #Fresh)) printLine.
"=> #(1 #(#a #b) false false)"
(List with: local a with: local b) printLine.   "=> #(8 nil)"

"Streams and locks are the run's. What a ReadStream reads is not."
out := WriteStream on: String new.
source := List with: 1 with: 2 with: 3.
in := source readStream.
rows := CsvReader on: 'a,b
1,2
3,4' readStream.
rows next.
signals := Semaphore new.
nil undone: [out << 'seen'. in next. source at: 3 put: 0. rows next. signals signal].
(List with: out contents with: in upToEnd with: rows next with: signals isSignaled) printLine.
"=> #('seen' #(2 3) #('3' '4') true)"
