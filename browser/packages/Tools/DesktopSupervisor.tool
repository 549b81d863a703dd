Package: Tools.

Class: DesktopSupervisor super: Supervisor
  fields: #(screen themeClass main process phase events errands workers watch timed failures breaks isIdle)
  comment: 'I run the desktop, and see that nothing can wedge it.

One process at a time serves the desktop: it handles events, and draws
when there are none. The user''s code runs in that process too. If the
code waits, fails or is interrupted, I leave the process to it, as a
worker, and start another. If it is the desktop''s own code that fails, I
fall back on an EmergencyPrompt.

My phase is what the serving process is doing: #errand, #handling,
#running (the user''s code), #drawing, #late (still drawing after a
Ctrl-C), #sleeping or #emergency.'.

Category: 'instance creation'.

{DesktopSupervisor class>>on: anOpenScreen.
  "A MemoryScreen serves for a test."
  self new setScreen: anOpenScreen}

Category: 'running'.

{DesktopSupervisor>>run.
  "Answers when the user quits."
  self start.
  main := Process active.
  main suspend.
  screen close}

{DesktopSupervisor>>start.
  "Starts to serve the desktop in another process, and returns at once."
  ToolDesktop install screen: screen.
  Tool supervisor: self.
  self turns.
  self later: {. Desktop current startUp}; replaceProcess}

{DesktopSupervisor>>quit.
  "Ends the desktop, without asking or saving. An open transaction is aborted."
  self turns abortAll.
  self removeTransientAt: #turns.
  Tool supervisor: Supervisor new.
  process := nil.
  If: main isNotNil: [main priority: Processor highestPriority; schedule]}

{DesktopSupervisor>>later: aClosure.
  "Has the serving process run aClosure before the next event."
  errands add: aClosure.
  self wake}

Category: 'private: running'.

{DesktopSupervisor>>watch.
  watch}

{DesktopSupervisor>>runUserCode: aBlock; result.
  "The debugger shows only the frames above this one."
  If: self isServing isTrue: [phase := #running. self draw. phase := #running].
  result := aBlock value.
  If: self isServing isTrue: [phase := #handling].
  result}

{DesktopSupervisor>>change: aBlock.
  "Every accept and evaluation comes through here. The emergency prompt reports errors itself."
  Cases: [
    Case: phase ~~ #emergency do: [self turns run: aBlock].
    Case: Desktop current isShared do: [Tool transaction: aBlock].
    Default: [aBlock value]]}

{DesktopSupervisor>>endCommandWith: aClosure.
  "Ends the active process, and has the desktop run aClosure."
  If: self isServing isTrue: [self replaceProcess].
  self later: aClosure.
  Process active terminate}

{DesktopSupervisor>>isRunningCode.
  AnyOneOf: (errands isEmpty & self isServing & (phase == #running)) or: [self busyWorker notNil]}

{DesktopSupervisor>>within: microseconds do: aBlock; outer.
  "Signals Overtime in aBlock if it takes longer."
  outer := timed.
  timed := Process active.
  Processor interruptAfter: microseconds.
  aBlock ensure: [Processor interruptAfter: nil. timed := outer]}

Category: 'private: supervising'.

{DesktopSupervisor>>uncaught: anException.
  If: phase == #emergency isTrue: [Return: super uncaught: anException].
  self stop: (DebugSession on: Process active exception: anException).
  nil}

{DesktopSupervisor>>interrupt: anEvent.
  For: anEvent cases: [
    Case: #break do: [self break].
    Case: #step do: [self stop: (DebugSession on: Process active reason: 'Stepping')].
    Default: [self receive: anEvent]]}

{DesktopSupervisor>>idleFor: microseconds.
  Processor interruptAfter: nil.
  If: self isServing isFalse: [watch add: Process active].
  Cases: [
    Case: phase == #emergency do: [super idleFor: microseconds].
    Case: phase == #running | (phase == #handling) do: [self replaceProcess].
    Case: phase == #sleeping & self isServing not do: [self wake].
    Case: (self shouldLookWithin: microseconds) do: [
      self waitFor: self lookingInterval.
      If: phase == #sleeping & Processor indexOfNext isZero isTrue: [process leaveQueue; schedule]].
    Default: [self waitFor: microseconds]]}

{DesktopSupervisor>>runsBesideTransaction: aProcess.
  "The serving process may, but not to run the user's code or to begin a change that has had to wait."
  EachOneOf: aProcess == process and: [phase ~~ #running] and: [(self turns waiters includes: aProcess) not]}

{DesktopSupervisor>>aboutToNest.
  "A transaction in a command of the user's own window waits as an accept does."
  If: self isServing & (phase == #handling) isTrue: [self turns awaitOthers]}

{DesktopSupervisor>>opensDebuggers.
  phase ~~ #emergency}

{DesktopSupervisor>>objectsKeptByRollback.
  DesktopParts of: Desktop current}

Category: 'private: serving'.

{DesktopSupervisor>>isServing.
  process == Process active}

{DesktopSupervisor>>replaceProcess.
  If: process isNotNil: [self addWorker: process].
  self serveAfter: {. nil}}

{DesktopSupervisor>>serveAfter: aClosure.
  phase := #errand.
  process := (Closure: [aClosure value. self serve]) newProcess.
  process name: 'desktop'; priority: Processor userSchedulingPriority; schedule}

{DesktopSupervisor>>serve.
  While: [self isServing] isTrue: [
    phase := #errand.
    If: events isEmpty: [self pollFor: 0].
    Desktop current extent: screen extent.
    Cases: [
      Case: errands notEmpty do: [errands removeFirst value].
      Case: events notEmpty do: [self handle: events removeFirst].
      Default: [phase := #drawing. self watchProcesses; catchUp; draw; sleep]]]}

{DesktopSupervisor>>handle: anEvent.
  phase := #handling.
  Desktop current handle: anEvent.
  If: self isServing isFalse: [Return: self].
  failures := 0.
  phase := #errand.
  self watchProcesses.
  Processor yield}

{DesktopSupervisor>>watchProcesses.
  If: watch lookAround isTrue: [Desktop current changes noteUsersCode]}

{DesktopSupervisor>>catchUp.
  "With transactions that have ended, in this run and in others."
  Desktop current changes forgetAborted.
  If: self turns hasOneEnded isTrue: [Desktop current refresh].
  Desktop current follow}

{DesktopSupervisor>>draw; desktop.
  desktop := Desktop current.
  desktop drawOn: (Canvas on: screen theme: themeClass new).
  screen showWithCursor: desktop cursor}

{DesktopSupervisor>>sleep.
  "While other processes are ready the scheduler will not be idle, so I must look for events myself.
  If I am resumed but not woken, it is only to look for a newer snapshot."
  While: [self isServing] isTrue: [
    phase := #sleeping.
    If: Processor indexOfNext isPos: [Return: Processor napFor: 20000].
    process suspend.
    If: phase ~~ #sleeping | self isServing not isTrue: [Return: self].
    phase := #drawing.
    If: Desktop current follow | events notEmpty | errands notEmpty isTrue: [Return: self]]}

{DesktopSupervisor>>lookingInterval.
  "How many microseconds a shared desktop lets pass between looks for a newer snapshot."
  250000}

{DesktopSupervisor>>shouldLookWithin: microseconds.
  EachOneOf: phase == #sleeping & Desktop current isShared & Tool isInTransaction not
    and: [AnyOneOf: microseconds isNil or: [microseconds > self lookingInterval]]}

{DesktopSupervisor>>waitFor: microseconds.
  isIdle := true.
  self pollFor: microseconds.
  isIdle := false}

{DesktopSupervisor>>wake.
  If: phase == #sleeping isTrue: [phase := #errand. process leaveQueue; schedule]}

{DesktopSupervisor>>pollFor: microseconds.
  (screen nextEventWithin: microseconds) ifNotNil: [:event. Tool interrupt: event]}

{DesktopSupervisor>>receive: anEvent; worker.
  breaks := If: (anEvent isKey: 'Ctrl-C') isTrue: [breaks + 1] isFalse: [0].
  worker := If: breaks isPos: [self busyWorker].
  Cases: [
    Case: breaks >= 5 do: [self declareEmergency: 'You pressed Ctrl-C five times.'].
    Case: (self turns waiters includes: worker) do: [self later: (Closure: [self cancelWaitOf: worker])].
    Case: worker notNil do: [self debug: worker].
    Default: [events add: anEvent. self wake]]}

Category: 'private: stopping'.

{DesktopSupervisor>>debug: aProcess.
  "Ends its wait, and stops it for a debugger."
  aProcess resumeDoing: (Closure: [self stopInterrupted])}

{DesktopSupervisor>>cancelWaitOf: aProcess.
  If: (self turns waiters includes: aProcess) isFalse: [Return: self].
  aProcess terminate.
  Desktop current notify: 'Interrupted while waiting: nothing was changed'}

{DesktopSupervisor>>addWorker: aProcess.
  watch add: aProcess.
  workers removeAllSuchThat: [:each. each isTerminated | (each == aProcess)].
  workers add: aProcess}

{DesktopSupervisor>>busyWorker.
  workers reversed
    detect: [:each.
      EachOneOf: (each isTerminated | each isSuspended | each isActive) not
        and: [(Processor mayRun: each) | (self turns waiters includes: each)]]
    ifNone: [nil]}

{DesktopSupervisor>>break.
  Cases: [
    Case: isIdle do: [self receive: (InputEvent key: 'Ctrl-C')].
    Case: Processor canStopActiveProcess not do: [Processor interruptAfter: 50].
    Case: timed == Process active do: [Overtime signal].
    Case: phase == #emergency do: [Error signal: 'Interrupted'].
    Case: self isMerelySlow do: [phase := #late. self receive: (InputEvent key: 'Ctrl-C')].
    Default: [breaks := breaks + 1. self stopInterrupted]]}

{DesktopSupervisor>>isMerelySlow.
  "A frame that is slow to draw gets the benefit of the doubt, once."
  self isServing & (phase == #drawing | (phase == #errand)) & self brokenWindow isNil}

{DesktopSupervisor>>stopInterrupted.
  self stop: (DebugSession on: Process active reason: 'Interrupted')}

{DesktopSupervisor>>stop: aDebugSession.
  "Suspends the active process until a debugger lets it go on."
  If: self isServing isTrue: [
    If: self canCarryOn isFalse: [Return: self declareEmergency: aDebugSession report].
    self replaceProcess].
  watch add: Process active.
  self later: (Closure: [Debugger show: aDebugSession]).
  Process active suspend}

{DesktopSupervisor>>canCarryOn; window.
  "Whether the desktop is likely to work well enough for a debugger, now that the serving
  process has stopped."
  window := self brokenWindow.
  Desktop current blame: nil during: [].
  If: window isNotNil: [window isBroken: true. Return: true].
  For: phase cases: [
    Case: #running do: [true].
    Case: #handling do: [(failures := failures + 1) < 3].
    Default: [false]]}

{DesktopSupervisor>>brokenWindow; window.
  "The window of the user's own that is being drawn, if any."
  window := Desktop current culprit.
  If: (EachOneOf: window notNil and: [window class isBase not] and: [window isBroken not]) isTrue: [window]}

{DesktopSupervisor>>declareEmergency: aString; old.
  old := process.
  failures := breaks := 0.
  isIdle := false.
  events removeAll.
  errands removeAll.
  self serveAfter: (Closure: [; wasOpen.
    phase := #emergency.
    "Nobody else should wait for the turn while a prompt waits for the user."
    wasOpen := Tool isInTransaction.
    self turns abortAll.
    old leaveQueue; dropStack.
    (EmergencyPrompt on: screen) explain: (If: wasOpen
      isTrue: ['The open transaction has been aborted.' , String lf , aString]
      isFalse: [aString])]).
  If: old isActive isTrue: [old suspend]}

Category: 'private'.

{DesktopSupervisor>>setScreen: aScreen.
  screen := aScreen.
  themeClass := If: screen hasColour isTrue: [Theme] isFalse: [PlainTheme].
  events := List new.
  errands := List new.
  workers := List new.
  watch := ProcessWatch new.
  failures := breaks := 0.
  isIdle := false.
  self}
