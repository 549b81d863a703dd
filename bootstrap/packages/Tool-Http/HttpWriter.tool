Package: 'Tool-Http'.

Class: HttpWriter super: Object fields: #(waiting process)
  comment: 'I run a server''s requests that write. All that have come meanwhile share one
transaction, and so one sync. Each has a transaction of its own inside that, so that it can
be undone alone. None is answered until all are durable.'.

Category: 'private'.

{HttpWriter>>initialize.
  waiting := WaitList new}

{HttpWriter>>add: anExchange.
  waiting add: anExchange.
  If: process isNil: [self startProcess]}

{HttpWriter>>startProcess.
  process := (Closure: [self work]) newProcess name: 'HTTP writes'.
  process schedule}

{HttpWriter>>work.
  "Closing a debugger ends my process."
  [While: [waiting notEmpty] isTrue: [self runBatch. Processor yield]] ensure: [
    process := nil.
    If: waiting isNotEmpty: [self startProcess]]}

{HttpWriter>>runBatch; batch.
  batch := WaitList new.
  [[Tool transaction: [self fill: batch]]
    on: (If: Tool supervisor opensDebuggers isTrue: [StoreError] isFalse: [Error])
    do: [:e.
      If: batch isEmpty: [While: [waiting notEmpty] isTrue: [batch add: waiting removeFirst]].
      batch do: [:each. each failWith: e]].
    batch do: [:each. each finish]] ensure: [batch do: [:each. each abandon]]}

{HttpWriter>>fill: batch; end.
  "The first must not wait long for the last, nor other runs for the turn."
  end := Processor microseconds + 20000.
  While: [(batch add: waiting removeFirst) answerAsWrite. EachOneOf: waiting notEmpty and: [Processor microseconds < end]] isTrue: []}

{HttpWriter>>isRunState.
  true}
