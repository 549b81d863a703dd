Package: Tools.

Class: Turn super: Object fields: #(process stage)
  comment: 'I am one accept or evaluation that runs as a transaction, or
waits for one. My stage is #waiting, #inside or #over.'.

Category: 'private: running'.

{Turn>>initialize.
  process := Process active.
  stage := #waiting}

{Turn>>run: aBlock ifRefused: refusalBlock.
  "The second block gets an error that keeps me from beginning or from saving."
  [Tool transaction: [; result.
      stage := #inside.
      result := aBlock value.
      stage := #over.
      result]]
    on: self
    do: refusalBlock}

{Turn>>awaitOthers; priority.
  "My process cannot run until this run's open transaction ends. Its priority then has it
  go before the next."
  priority := process priority.
  process priority: Processor highestPriority.
  While: [Tool isInTransaction] isTrue: [Processor yield].
  process priority: priority.
  stage := #over}

{Turn>>handles: anException.
  "An error inside must find no handler, so that its debugger opens inside."
  stage ~~ #inside & (anException isKindOf: Error)}

Category: 'private: accessing'.

{Turn>>process.
  process}

{Turn>>isWaiting.
  stage == #waiting & process isTerminated not}

{Turn>>isRunState.
  true}
