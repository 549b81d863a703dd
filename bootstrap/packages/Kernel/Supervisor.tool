Package: Kernel.

Class: Supervisor super: Object
  comment: 'I deal with what no program does: an uncaught exception, an interrupt, and every process waiting. I do so as a command should, by reporting on standard error and ending the run. The desktop puts its own kind of me in my place.'.

Category: 'supervising'.

{Supervisor>>uncaught: anException.
  "Runs in the process that signalled. If this answers, the signal does."
  self report: anException report.
  Tool abandon: anException exitStatus}

{Supervisor>>interrupt: anEvent.
  If: anEvent == #break isFalse: [Return: self].
  self report: (Tool backtrace: 'Interrupted' from: Tool senderFrame).
  Tool abandon: 130}

{Supervisor>>idleFor: microseconds.
  "No process is ready. One will be after so long at the latest or, with nil, never."
  If: microseconds isNil: [Scheduler current reportDeadlock] isNotNil: [Scheduler current sleep: microseconds]}

{Supervisor>>runsBesideTransaction: aProcess.
  "Whether aProcess may run while another is in a transaction."
  false}

{Supervisor>>aboutToNest.
  "The active process is about to begin a transaction while one is open. It can be made to wait here."
  self}

{Supervisor>>opensDebuggers.
  "Whether an uncaught exception leaves the run alive, so that a server need not catch it."
  false}

{Supervisor>>objectsKeptByRollback.
  #()}

{Supervisor>>report: aString.
  Tool write: aString on: 2; write: Character lf on: 2}
