"The ensure: blocks run first, even if the new block belongs to a method that the handler has called."
{Object>>mend: e.  e retryUsing: ['second try' printLine]}
[[Error signal] ensure: ['cleanup' printLine]] on: Error do: [:e. nil mend: e].   "=> cleanup" "=> second try"

"Trying again and again takes no room."
n := 0.
again := Closure: [If: (n := n + 1) < 200000 isTrue: [Error signal]. n].
(again on: Error do: [:e. e retryUsing: again]) printLine.   "=> 200000"
