Package: Processes.

Class: Synchronizer super: Object
  comment: 'I have some permits, and make a process wait its turn for one. A subclass says how many there are.

Who waits for me and who holds me is the state of one run, so it is not in my fields. It is in a Gate,
a transient value that I have only while I am busy. A snapshot finds me at rest, and a rollback cannot
lose a waiter or let a second process in.'.

Category: 'private: reviewing'.

{Synchronizer class>>reviewAll.
  "For when data has changed under the waiters' feet."
  (Tool ownersOfTransient: #waitGate) do: [:each. each admitWaiters]}

Category: 'private: permits'.

{Synchronizer>>permitCount.
  self subclassResponsibility}

{Synchronizer>>freePermits; gate.
  If: (gate := self transientAt: #waitGate) isNil: [self permitCount] isNotNil: [self permitCount - gate takenCount]}

{Synchronizer>>awaitPermitUntil: microsecondsOrNil.
  "Answers whether a permit is free, for the sender to take at once. A wait may end for other reasons,
  such as suspend and resume, so each is followed by another look."
  While: [self admitWaiters; freePermits] isNotPos: [
    If: (EachOneOf: microsecondsOrNil notNil and: [Scheduler current microseconds >= microsecondsOrNil]) isTrue: [
      Return: false].
    [Scheduler current waitIn: self waitGate until: microsecondsOrNil] ifCurtailed: [self dropClaim; admitWaiters].
    If: self dropClaim & self freePermits isPos isTrue: [Return: true]].
  true}

{Synchronizer>>holdPermitDuring: aBlock; process.
  self awaitPermitUntil: nil.
  self waitGate holders add: (process := Process active).
  aBlock ensure: [self waitGate holders remove: process. self admitWaiters]}

{Synchronizer>>admitWaiters; gate.
  "Wakes a process for each free permit, and keeps that permit for it."
  If: (gate := self transientAt: #waitGate) isNil: [Return: self].
  If: gate isEmpty: [
    If: gate isIdle isTrue: [self removeTransientAt: #waitGate].
    Return: self].
  While: [EachOneOf: gate notEmpty and: [self freePermits isPos]] isTrue: [(gate woken add: gate removeFirst) schedule].
  Scheduler current yieldToHigher.
  self}

{Synchronizer>>dropClaim.
  "Answers whether a permit was being kept for the active process."
  (self waitGate woken remove: Process active ifAbsent: [nil]) notNil}

{Synchronizer>>waitGate.
  self transientAt: #waitGate ifAbsentPut: [Gate new]}
