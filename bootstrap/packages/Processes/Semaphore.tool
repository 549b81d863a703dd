Package: Processes.

Class: Semaphore super: Synchronizer fields: #(signals isForMutualExclusion)
  comment: 'I count signals. Each wait takes one, and stops its process until there is one to take. A process that I have woken holds its signal until it runs; if it ends first, the signal goes to the next.

A snapshot saves my count, with any signal that is only lent to a critical section. A rollback leaves me alone.'.

Category: 'instance creation'.

{Semaphore class>>forMutualExclusion.
  "A lock, which is open at the start of each run."
  self new beForMutualExclusion}

{Semaphore>>initialize.
  signals := 0}

Category: 'signalling'.

{Semaphore>>signal.
  If: (EachOneOf: isForMutualExclusion == true and: [self waitGate holders includes: nil])
    isTrue: [self waitGate holders remove: nil]
    isFalse: [signals := signals + 1].
  self admitWaiters}

{Semaphore>>wait.
  self takeSignalUntil: nil.
  self}

{Semaphore>>wait: aDuration.
  "Answers whether the time ran out first."
  (self takeSignalUntil: Scheduler current microseconds + (aDuration totalSeconds * 1000000) ceiling) not}

{Semaphore>>waitTimeoutMilliseconds: aNumber.
  self wait: aNumber milliseconds}

{Semaphore>>waitTimeoutSeconds: aNumber.
  self wait: aNumber seconds}

{Semaphore>>critical: aBlock.
  self holdPermitDuring: aBlock}

Category: 'testing'.

{Semaphore>>isSignaled.
  self freePermits isPos}

{Semaphore>>isEmpty.
  "Whether no process is waiting."
  (self transientAt: #waitGate) isEmptyOrNil}

{Semaphore>>isRunState.
  true}

Category: 'private'.

{Semaphore>>beForMutualExclusion.
  signals := signals + 1.
  isForMutualExclusion := true.
  self}

{Semaphore>>permitCount.
  signals}

{Semaphore>>takeSignalUntil: microsecondsOrNil.
  If: (self awaitPermitUntil: microsecondsOrNil) isFalse: [Return: false].
  If: isForMutualExclusion == true isTrue: [self waitGate holders add: nil] isFalse: [signals := signals - 1].
  self admitWaiters.
  true}

{Semaphore>>migrateFrom: old.
  "The first release saved the processes that had been given a signal."
  old at: #woken ifPresent: [:woken. signals := signals + woken size]}
