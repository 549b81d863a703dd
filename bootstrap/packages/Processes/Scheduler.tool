Package: Processes.

Class: Scheduler super: Object fields: #(active main ready alarms transactions limits timerTime lineCount guest)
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
  transactions := WaitList new.
  limits := WaitList new.
  lineCount := 0}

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
  self wakeAllDue.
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

{Scheduler>>makeReady: aProcess.
  aProcess waitIn: ready.
  If: (AnyOneOf: ready isEmpty or: [ready last priority >= aProcess priority]) isTrue: [Return: (ready add: aProcess)].
  ready add: aProcess beforeIndex: (ready partitionPoint: [:each. each priority >= aProcess priority])}

{Scheduler>>canStopActiveProcess.
  "An interrupt can come while I am half way through changing my own lists."
  If: active isActive isFalse: [Return: false].
  (active stack: 16 from: Tool senderFrame) allButFirst do: [:each.
    If: each selector == #runErrand isTrue: [Return: true].
    If: each receiver == self isTrue: [Return: false]].
  true}

{Scheduler>>yieldToHigher; index.
  If: (EachOneOf: (index := self indexOfNext) isPos and: [(ready at: index) priority > self activePriority]) isTrue: [
    self interruptFor: ((ready removeAt: index) waitIn: nil)]}

{Scheduler>>indexOfNext.
  "Of the first ready process that may run, or zero."
  If: transactions isEmpty: [ready size min: 1] isNotEmpty: [ready findFirst: [:each. self mayRun: each]]}

{Scheduler>>interruptFor: aProcess; own.
  "Runs aProcess now. The active one goes on next, ahead of its equals."
  own := self takeGuest.
  ready add: (self activeProcess waitIn: ready) beforeIndex: (ready partitionPoint: [:each. each priority > self activePriority]).
  self switchTo: aProcess keeping: true guest: own}

{Scheduler>>runNext.
  self runNextKeeping: true}

{Scheduler>>runNextKeeping: aBoolean; index own.
  own := self takeGuest.
  If: transactions isNotEmpty: [self checkHolderCanWake].
  While: [self wakeAllDue. index := self indexOfNext] isZero: [Tool supervisor idleFor: self timeToIdle].
  self switchTo: ((ready removeAt: index) waitIn: nil) keeping: aBoolean guest: own}

{Scheduler>>timeToIdle; time.
  "Nil if nothing could ever end it. The world outside ends it early."
  time := self timeOfNextAlarm.
  If: limits isNotEmpty: [time := limits first time min: (time ifNil: [limits first time])].
  If: time isNotNil: [Return: (time - self microseconds max: 0)].
  If: (If: self holder isNil: [lineCount isPos] isNotNil: [self holder queue class == TicketLine]) isTrue: [3600000000]}

{Scheduler>>timeOfNextAlarm.
  alarms do: [:each.
    If: (AnyOneOf: transactions isEmpty or: [each sleeper notNil & (self mayRun: each sleeper)]) isTrue: [Return: each time]].
  nil}

{Scheduler>>switchTo: aProcess keeping: aBoolean guest: own; previous.
  previous := self activeProcess.
  active := aProcess.
  If: aProcess == previous isFalse: [aProcess switchKeeping: aBoolean].
  If: (guest := own) isNotNil: [own backFromWait].
  previous runErrand.
  self}

{Scheduler>>guest: anObjectOrNil.
  "It is sent aboutToWait and backFromWait around each wait of the active process."
  guest := anObjectOrNil}

{Scheduler>>takeGuest; own.
  own := guest.
  guest := nil.
  If: own isNotNil: [own aboutToWait].
  own}

{Scheduler>>wakeAllDue.
  While: [EachOneOf: alarms notEmpty and: [alarms first isDueAt: self microseconds]] isTrue: [
    alarms removeFirst sleeper ifNotNil: [:process. self makeReady: process leaveQueue]].
  If: lineCount isPos: [self rungTickets ifNotNil: [:tickets. tickets do: [:each. self wakeLine: each]]].
  If: limits isNotEmpty: [self endOverdueWaits]}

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

{Scheduler>>waitIn: aList until: microsecondsOrNil; alarm.
  "The same, but no longer than until a time."
  If: microsecondsOrNil isNil: [Return: self waitIn: aList].
  alarm := alarms addInTime: (Alarm at: microsecondsOrNil for: self activeProcess in: aList).
  self waitIn: aList.
  alarms removeInTime: alarm}

{Scheduler>>napFor: microseconds.
  "A wait that ends early if the process is scheduled."
  self waitIn: WaitList new until: self microseconds + microseconds}

{Scheduler>>interruptAfter: microseconds.
  "Has the VM send Tool interrupt: #break after so long, unless nil comes here first."
  Primitive: 6 modifier: 9 ifFail: [self primitiveFailed]}

Category: 'private: the world outside'.

{Scheduler>>awaitTicket: anInteger.
  "The lines are transient values, which no abort restores."
  self waitIn: (self transientAt: anInteger ifAbsentPut: [lineCount := lineCount + 1. TicketLine for: anInteger])}

{Scheduler>>wakeLine: aTicket.
  (self endLine: aTicket) ifNotNil: [:line. line do: [:each. self makeReady: each]]}

{Scheduler>>endLine: aTicket; line.
  If: (line := self removeTransientAt: aTicket) isNotNil: [lineCount := lineCount - 1].
  line}

{Scheduler>>rungTickets.
  Primitive: 6 modifier: 11 ifFail: [nil]}

Category: 'private: time limits'.

{Scheduler>>addLimit: aTimeLimit.
  limits addInTime: aTimeLimit.
  self setTimerBy: aTimeLimit time}

{Scheduler>>removeLimit: aTimeLimit.
  limits removeInTime: aTimeLimit}

{Scheduler>>endOverdueWaits.
  While: [EachOneOf: limits notEmpty and: [limits first time <= self microseconds]] isTrue: [limits first endWait].
  If: limits isNotEmpty: [self setTimerBy: limits first time]}

{Scheduler>>firstLimitOf: aProcess.
  limits detect: [:each. each process == aProcess] ifNone: [nil]}

{Scheduler>>takeOverdueLimit; limit.
  "The timer has rung. Answers a limit of the active process that is up. The others' wait for the next switch."
  timerTime := nil.
  If: (limit := self firstLimitOf: active) isNil: [Return: nil].
  self setTimerBy: (limit time max: self microseconds + 1000).
  If: limit time <= self microseconds isTrue: [limit]}

{Scheduler>>setTimerBy: microseconds.
  "It is never put off, since ringing for nothing now and then costs less."
  If: (AnyOneOf: timerTime isNil or: [microseconds < timerTime]) isTrue: [
    timerTime := microseconds.
    self checkTimeLimitsAfter: ((microseconds - self microseconds) min: 1000000000 max: 0)]}

{Scheduler>>checkTimeLimitsAfter: microseconds.
  Primitive: 6 modifier: 10 ifFail: [self primitiveFailed]}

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
    and: [holder queue class ~~ TicketLine & (self firstLimitOf: holder) isNil]
    and: [alarms noneSatisfy: [:each. each sleeper == holder]]) isTrue: [self reportDeadlock]}
