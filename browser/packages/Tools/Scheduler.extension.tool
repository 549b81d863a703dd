Package: Tools.

Category: 'private: desktop'.

{Scheduler>>openTransactions.
  "The outermost first."
  (List withAll: transactions) select: #isOpen}

{Scheduler>>scheduledDo: aBlock.
  "Gives aBlock each process that is ready or asleep."
  ready do: aBlock.
  alarms do: [:each. each sleeper ifNotNil: aBlock]}
