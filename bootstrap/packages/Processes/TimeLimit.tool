Package: Processes.

Class: TimeLimit super: Object fields: #(length time process frame overrun)
  comment: 'I am one run of valueWithin:onTimeout:. A timer stops my process if it is computing, and the scheduler if it is waiting. I go on ringing until my block has been left, since an ensure: block may hang too.'.

Category: 'private: running'.

{TimeLimit class>>of: aDuration.
  self microseconds: (aDuration asDuration totalSeconds * 1000000) ceiling}

{TimeLimit class>>microseconds: anInteger.
  self basicNew setLength: anInteger}

{TimeLimit>>run: aBlock onTimeout: timeoutBlock; result.
  process := Process active.
  result := [self enter: aBlock] ensure: [self cancel].
  If: result == self isTrue: [timeoutBlock value] isFalse: [result]}

{TimeLimit>>renew.
  If: time isNotNil: [self restart]}

{TimeLimit>>restart.
  self ringAfter: length}

{TimeLimit>>cancel.
  If: time isNotNil: [Scheduler current removeLimit: self].
  time := nil}

{TimeLimit>>overrun.
  "The stack as it was when the time ran out."
  overrun}

Category: 'private: ringing'.

{TimeLimit>>time.
  time}

{TimeLimit>>process.
  process}

{TimeLimit>>endWait.
  If: process isTerminated isTrue: [Return: self cancel].
  self ringAfter: (If: (process offerErrand: (Closure: [self expire])) isTrue: [self grace] isFalse: [50000])}

{TimeLimit>>expire.
  "In my process. If it has left my frame and is just about to cancel me, it is too late."
  If: (AnyOneOf: time isNil or: [(process stack: 1 from: frame) noneSatisfy: [:each. each receiver == self & (each selector == #enter:)]])
    isTrue: [Return: self].
  self ringAfter: self grace.
  overrun := overrun ifNil: [Tool backtrace: 'The time ran out' from: Tool senderFrame].
  Tool frame: frame return: self}

Category: 'private'.

{TimeLimit>>setLength: microseconds.
  length := microseconds.
  self}

{TimeLimit>>enter: aBlock.
  frame := Tool senderFrame.
  self restart.
  aBlock value}

{TimeLimit>>ringAfter: microseconds; scheduler.
  self cancel.
  time := (scheduler := Scheduler current) microseconds + microseconds.
  scheduler addLimit: self}

{TimeLimit>>grace.
  length max: 1000000}

{TimeLimit>>isRunState.
  true}
