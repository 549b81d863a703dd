Package: Processes.

Class: Scheduler super: Object fields: #(active main ready alarms transactions)
  comment: 'I choose the process that runs: the ready one of the highest priority that has waited longest. Each run has a new one of me, which Processor stands for. The program ends when its main process does.'.

Global: Processor value: Scheduler.

Category: 'instance creation'.

{Scheduler class>>current.
  Tool transientAt: #scheduler ifAbsentPut: [self new]}

{Scheduler class>>noMethodFor: aSelector withArgs: aList.
  self current withArgs: aList execute: aSelector}

{Scheduler>>initialize.
  ready := WaitList new.
  alarms := WaitList new.
  transactions := WaitList new}

Category: 'accessing'.

{Scheduler>>activeProcess.
  If: (AnyOneOf: active isNil or: [active isActive not]) isTrue: [self adoptMainProcess].
  active}

{Scheduler>>activePriority.
  self activeProcess priority}

{Scheduler>>microseconds.
  "A clock that never goes back."
  Time microsecondClockValue}

{Scheduler>>isRunState.
  true}

Category: 'priorities'.

{Scheduler>>lowestPriority.
  10}

{Scheduler>>userBackgroundPriority.
  30}

{Scheduler>>userSchedulingPriority.
  40}

{Scheduler>>userInterruptPriority.
  50}

{Scheduler>>highestPriority.
  80}

Category: 'scheduling'.

{Scheduler>>yield.
  "Lets the other ready processes of this priority run first."
  self ringAlarms.
  self makeReady: self activeProcess.
  self runNext}

{Scheduler>>terminateActive.
  self activeProcess terminate}

{Scheduler>>wait: microseconds; end.
  "Stops the active process for at least so long, even if it is suspended and resumed meanwhile."
  end := self microseconds + microseconds.
  While: [self waitIn: WaitList new until: end. self microseconds < end] isTrue: [].
  self}

Category: 'private'.

{Scheduler>>ready.
  ready}

{Scheduler>>isMain: aProcess.
  aProcess == main}

{Scheduler>>isSwitching.
  "Whether I have chosen a process that is not yet running. Asking for the active one would then mislead me."
  EachOneOf: active notNil and: [active hasStack] and: [active isActive not]}

{Scheduler>>adoptMainProcess.
  "Each line of the REPL has a new main process."
  If: main isNotNil: [main leaveQueue; dropStack].
  active := main := Process new adoptStack name: 'main'}

{Scheduler>>makeReady: aProcess; index.
  index := ready size + 1.
  While: [EachOneOf: index > 1 and: [(ready at: index - 1) priority < aProcess priority]] isTrue: [index := index - 1].
  ready add: (aProcess waitIn: ready) beforeIndex: index.
  aProcess}

{Scheduler>>yieldToHigher; index.
  If: (EachOneOf: (index := self indexOfNext) isPos and: [(ready at: index) priority > self activePriority]) isTrue: [
    self interruptFor: ((ready removeAt: index) waitIn: nil)]}

{Scheduler>>indexOfNext.
  "Of the first ready process that may run, or zero."
  If: transactions isEmpty: [ready size min: 1] isNotEmpty: [ready findFirst: [:each. self mayRun: each]]}

{Scheduler>>interruptFor: aProcess; index.
  "Runs aProcess now. The active one goes on next, ahead of its equals."
  index := 1.
  While: [EachOneOf: index <= ready size and: [(ready at: index) priority > self activePriority]] isTrue: [index := index + 1].
  ready add: (self activeProcess waitIn: ready) beforeIndex: index.
  self switchTo: aProcess keeping: true}

{Scheduler>>runNext.
  self runNextKeeping: true}

{Scheduler>>runNextKeeping: aBoolean; index.
  If: transactions isNotEmpty: [self checkHolderCanWake].
  While: [self ringAlarms. index := self indexOfNext] isZero: [Tool supervisor idleFor: self timeToNextAlarm].
  self switchTo: ((ready removeAt: index) waitIn: nil) keeping: aBoolean}

{Scheduler>>timeToNextAlarm.
  alarms do: [:each.
    If: (AnyOneOf: transactions isEmpty or: [each sleeper notNil & (self mayRun: each sleeper)]) isTrue: [
      Return: (each time - self microseconds max: 0)]].
  nil}

{Scheduler>>switchTo: aProcess keeping: aBoolean; previous.
  previous := self activeProcess.
  active := aProcess.
  If: aProcess == previous isFalse: [aProcess switchKeeping: aBoolean].
  previous runErrand.
  self}

{Scheduler>>ringAlarms.
  While: [EachOneOf: alarms notEmpty and: [alarms first isDueAt: self microseconds]] isTrue: [
    alarms removeFirst sleeper ifNotNil: [:process. self makeReady: process leaveQueue]]}

{Scheduler>>reportDeadlock.
  If: self holder
    isNil: [main resumeDoing: {. Deadlock signal: 'Every process is waiting, and none is left to wake them'}]
    isNotNil: [self holder resumeDoing: {. Deadlock signal: 'A transaction is waiting, and no other process may run until it ends'}]}

{Scheduler>>sleep: microseconds.
  Primitive: 6 modifier: 7 ifFail: [self primitiveFailed]}

{Scheduler>>waitIn: aList.
  "Stops the active process until someone takes it from aList and schedules it."
  aList add: (self activeProcess waitIn: aList).
  self runNext}

{Scheduler>>waitIn: aList until: microsecondsOrNil; alarm index.
  "The same, but no longer than until a time."
  If: microsecondsOrNil isNil: [Return: self waitIn: aList].
  alarm := Alarm at: microsecondsOrNil for: self activeProcess in: aList.
  index := alarms size + 1.
  While: [EachOneOf: index > 1 and: [(alarms at: index - 1) time > alarm time]] isTrue: [index := index - 1].
  alarms add: alarm beforeIndex: index.
  self waitIn: aList.
  alarm cancel}

{Scheduler>>napFor: microseconds.
  "A wait that ends early if the process is scheduled."
  self waitIn: WaitList new until: self microseconds + microseconds}

{Scheduler>>interruptAfter: microseconds.
  "Has the VM send Tool interrupt: #break after so long, unless nil comes here first."
  Primitive: 6 modifier: 9 ifFail: [self primitiveFailed]}

Category: 'private: transactions'.

{Scheduler>>noteTransaction: aTransaction.
  self holder.
  transactions add: aTransaction}

{Scheduler>>holder.
  "The process of the innermost open transaction, or nil."
  While: [EachOneOf: transactions notEmpty and: [transactions last isOpen not]] isTrue: [transactions removeLast].
  If: transactions isNotEmpty: [transactions last process]}

{Scheduler>>mayRun: aProcess; holder.
  AnyOneOf: (holder := self holder) isNil | (holder == aProcess) or: [Tool supervisor runsBesideTransaction: aProcess]}

{Scheduler>>checkHolderCanWake; holder.
  "A wait with no time limit could be ended only by a process that may not run."
  If: (EachOneOf: (holder := self holder) == self activeProcess
    and: [holder queue notNil & (holder queue ~~ ready)]
    and: [alarms noneSatisfy: [:each. each sleeper == holder]]) isTrue: [self reportDeadlock]}
