"The user's other processes do not run inside a transaction."
order := WriteStream on: List new.
Tool transaction: [
  (Closure: [order nextPut: #other]) forkAt: Processor highestPriority.
  Processor yield.
  (Delay forMilliseconds: 2) wait.
  order nextPut: #own].
order contents printLine.   "=> #(#own #other)"

done := Semaphore new.
(Closure: [done signal]) fork.
([Tool transaction: [done wait]] on: Deadlock do: [:e. e class name]) printLine.   "=> Deadlock"
done wait.

"It is the process in the transaction that gets the error, and the others then go on."
(Closure: [[Tool transaction: [Semaphore new wait]] on: Deadlock do: [order nextPut: #stuck]. done signal]) fork.
done wait.
order contents last printLine.   "=> stuck"

"A wait with a limit ends by itself."
(Tool transaction: [Semaphore new waitTimeoutMilliseconds: 2. #through]) printLine.   "=> through"
