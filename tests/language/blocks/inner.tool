"A block that another block makes lives until their method returns, and keeps that block's variables."
Class: Maker super: Object.

{Maker>>plain; b.  [b := [7]] value. b value}
Maker new plain printLine.   "=> 7"

{Maker>>answered.  ([:x. [x + 1]] value: 1) value}
Maker new answered printLine.   "=> 2"

{Maker>>own; all.
  all := #(1 2 3) collect: [:each. [:more. each * 10 + more]].
  all collect: [:each. each cull: 5]}
Maker new own printLine.   "=> #(15 25 35)"

{Maker>>shared; up read total.
  total := 0.
  [; n. n := 0. up := [total := total + 10. n := n + 1]. read := [up value. n]] value.
  up value; value.
  List with: read value with: read value with: total}
Maker new shared printLine.   "=> #(3 4 40)"

{Maker>>curried; f.
  f := [:a. [:b. [:c. [:d. List with: a with: b with: c with: d]]]].
  (((f value: 1) value: 2) value: 3) value: 4}
Maker new curried printLine.   "=> #(1 2 3 4)"

{Maker>>recursive; f.
  [; depth. depth := 0. f := [:n. depth := depth + 1. If: n > 0 isTrue: [f value: n - 1]. depth]] value.
  f value: 1000}
Maker new recursive printLine.   "=> 1001"

{Maker>>local; f.  [; g. g := [3]. f := [g value + g numArgs]] value. f value}
Maker new local printLine.   "=> 3"

{Maker>>returning; f.  [f := [Return: #out]] value. f value. #wrong}
Maker new returning printLine.   "=> out"

{Maker>>unwound; f.
  [; n. n := 1. f := [n := n + 1. If: n = 2 isTrue: [Error signal]. n]. Error signal] on: Error do: [nil].
  f on: Error do: [nil].
  f value}
Maker new unwound printLine.   "=> 3"

{Maker>>escaping.  [[1]] value}
([Maker new escaping value] on: DeadBlock do: [#dead]) printLine.   "=> dead"
Maker new escaping isDead printLine.   "=> true"

{Maker>>elsewhere; f.
  f := [[1]] value.
  (Closure: [[f value] on: DeadBlock do: ['not in this process' printLine]]) fork.
  Processor yield.   "=> not in this process"
  f isDead}
Maker new elsewhere printLine.   "=> false"

"Its record is only a List, which a program can get at."
{Maker>>forged; f record.
  f := [:x. [x]] value: 1.
  record := f withArgs: #(1) execute: (List new methodFor: #at:).
  record resize: 2.
  f value printLine.   "=> nil"
  record at: 2 put: Maker >> #plain.
  [f value] on: DeadBlock do: [#dead]}
Maker new forged printLine.   "=> dead"
