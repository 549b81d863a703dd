"Handlers and ensure: blocks may overflow the stack in their turn."
{Object>>deep.  self deep + 1}
{Object>>guarded: n.  If: n isZero: [self deep]. [self guarded: n - 1] ensure: [self deep]}

([[nil deep] on: StackOverflow do: [nil deep]] on: StackOverflow do: [#outer]) printLine.   "=> outer"
([nil deep] on: StackOverflow do: [:e. e return: ([nil deep] on: StackOverflow do: [#inner])]) printLine.   "=> inner"
([nil guarded: 3] on: StackOverflow do: [#cleaned]) printLine.   "=> cleaned"

"Those blocks have the whole stack again, and so has one that is tried instead."
{Object>>down: n.  If: n isZero: [0] isNotZero: [(self down: n - 1) + 1]}
[[nil deep] ensure: [(nil down: 500000) printLine]] on: StackOverflow do: [nil].   "=> 500000"
([nil deep] on: StackOverflow do: [:e. e retryUsing: [nil down: 500000]]) printLine.   "=> 500000"
