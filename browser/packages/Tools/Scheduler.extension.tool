Package: Tools.

Category: 'private: desktop'.

{Scheduler>>canStopActiveProcess.
  "An interrupt can come while I am half way through changing my own lists."
  If: active isActive isFalse: [Return: false].
  (active stack: 16 from: Tool senderFrame) allButFirst do: [:each.
    If: each selector == #runErrand isTrue: [Return: true].
    If: each receiver == self isTrue: [Return: false]].
  true}

{Scheduler>>openTransactions.
  "The outermost first."
  (List withAll: transactions) select: #isOpen}

{Scheduler>>scheduledDo: aBlock.
  "Gives aBlock each process that is ready or asleep."
  ready do: aBlock.
  alarms do: [:each. each sleeper ifNotNil: aBlock]}
