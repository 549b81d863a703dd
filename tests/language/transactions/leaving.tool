"Which ways out of a transaction commit, and which abort."
Log := List new.
{Object>>note: x. Log add: x}
{Object>>show. Log printLine; removeAll}

(Tool transaction: [nil note: 1. #value]) printLine.   "=> value"
nil show.   "=> #(1)"

{Object>>ownReturn. Tool transaction: [#(1 2) do: [:each. self note: each. Return: #early]]. #late}
nil ownReturn printLine.   "=> early"
nil show.   "=> #(1)"

{Object>>closureReturn. Tool transaction: (Closure: [self note: 2. Return: #early]). #late}
nil closureReturn printLine.   "=> early"
nil show.   "=> #(2)"

{Object>>run: aBlock. Tool transaction: [self note: 3. aBlock value]}
{Object>>foreignReturn. self run: [Return: #out]}
nil foreignReturn printLine.   "=> out"
nil show.   "=> #()"

{Object>>handlersReturn. [Tool transaction: [self note: 4. Notification signal]] on: Notification do: [:e. Return: #handled]}
nil handlersReturn printLine.   "=> handled"
nil show.   "=> #()"

"A notification that is resumed leaves nothing."
[Tool transaction: [nil note: (Notification signal)]] on: Notification do: [:e. e resume: 5].
nil show.   "=> #(5)"

"The ensure: blocks inside are part of it. The handler comes after the abort, and still sees the stack."
{Object>>deep. [self note: #work. 1 / 0] ensure: [self note: #inner]}
[[Tool transaction: [nil deep]] ensure: [nil note: #outer]] on: ZeroDivide do: [:e.
  nil note: Tool isInTransaction | e isResumable; note: (e signalerFrames anySatisfy: [:each. each selector == #deep])].
nil show.   "=> #(false true #outer)"

([[Tool transaction: [nil note: 1 / 0]] on: ZeroDivide do: [:e. e resume: 7]] on: Error do: #messageText) printLine.
"=> ZeroDivide is not resumable, since its transaction has been aborted"
Tool transaction: [[nil note: 1 / 0] on: ZeroDivide do: [:e. e resume: 7]].
nil show.   "=> #(7)"

"So does an error in one of those ensure: blocks."
[Tool transaction: [[[Error signal: 'first'] ensure: [Error signal: 'second']] ensure: [nil note: #inner]]]
  on: Error do: [:e. nil note: e messageText].
nil show.   "=> #('second')"

tries := 0.
[Tool transaction: [nil note: (tries := tries + 1). If: tries < 3 isTrue: [Error signal]]] on: Error do: [:e. e retry].
nil show.   "=> #(3)"

"An inner one fails alone, and one that has committed still goes with the outer."
Tool transaction: [nil note: #a. [Tool transaction: [nil note: #b. Error signal]] on: Error do: [nil note: #c]].
nil show.   "=> #(#a #c)"
[Tool transaction: [nil note: #a. Tool transaction: [nil note: #b]. Tool transaction: [Error signal]]] on: Error do: [nil note: #c].
nil show.   "=> #(#c)"

{. Tool transaction: [nil note: #ended. Process active terminate]} fork.
Processor yield.
nil show.   "=> #()"

#(snapshot rollback refresh discardChanges) do: [:each.
  nil note: ([Tool transaction: [Tool perform: each]] on: StoreError do: [:e. e class name])].
nil show.   "=> #(#StoreError #StoreError #StoreError #StoreError)"

{Object>>nest. Tool transaction: [self note: 1. self nest]}
([nil nest] on: LimitExceeded do: #messageText) printLine.   "=> transactions are nested 500 deep"
nil show.   "=> #()"
