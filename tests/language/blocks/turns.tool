"Each turn of a loop has variables of its own, as each run of a block has."
Class: Looper super: Object.

{Looper>>counted; all.
  all := List new.
  From: 1 to: 3 do: [:i; twice. twice := 2 * i. all add: [i -> twice]].
  all collect: #value}
Looper new counted printLine.   "=> #(1->2 2->4 3->6)"

{Looper>>while; all n.
  all := List new.
  n := 0.
  While: [n < 3] isTrue: [If: (n := n + 1) odd isTrue: [; own. own := n. all add: [own]]].
  all collect: #value}
Looper new while printLine.   "=> #(1 3)"

{Looper>>nested; all.
  all := List new.
  From: 1 to: 2 do: [:i. From: 2 to: 1 by: -1 do: [:j. all add: [i * 10 + j]]].
  all collect: #value}
Looper new nested printLine.   "=> #(12 11 22 21)"

{Looper>>early.  From: 1 to: 9 do: [:i. [If: i = 4 isTrue: [Return: i]] value]. 0}
Looper new early printLine.   "=> 4"

From: 1 to: 3 do: [:i. If: i = 1 isTrue: [first := [i]]].
first value printLine.   "=> 1"
