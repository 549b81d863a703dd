Package: Kernel.

Class: Transaction super: Object fields: #(process frame inside isOutermost)
  comment: 'I am one run of the block of Tool transaction:. I wait for the turn, and decide by the way in which the block is left whether to commit or to abort. The VM keeps what is needed to undo me.'.

Category: 'private: running'.

{Transaction>>run: aBlock; result.
  process := Process active.
  frame := Tool senderFrame.
  [self begin. result := self guard: aBlock. self commit] ifCurtailed: [
    If: (EachOneOf: self isOpen and: [aBlock isBlock] and: [self isLeftFromWithin: aBlock method])
      isTrue: [self commit]
      isFalse: [self abort]].
  result}

{Transaction>>begin.
  inside := Tool senderFrame.
  If: Tool isInTransaction isTrue: [Tool supervisor aboutToNest].
  If: (isOutermost := Tool isInTransaction not) isFalse: [Return: self beginAfter: 0].
  self awaitTurn.
  Synchronizer reviewAll}

{Transaction>>awaitTurn; line start pause.
  "The mutex gives this run's processes their turns in order."
  line := Tool transientAt: #turn ifAbsentPut: [Mutex new].
  [If: (AnyOneOf: line freePermits isNotPos or: [(pause := self beginAfter: 0) notNil]) isTrue: [
    start := Scheduler current microseconds.
    line critical: [
      While: [Scheduler current wait: (pause ifNil: [0]). pause := self beginAfter: Scheduler current microseconds - start] isNotNil: []]]]
    ifCurtailed: [If: line freePermits isPos isTrue: [self stopWaiting]]}

{Transaction>>beginAfter: microseconds; pause.
  If: (pause := self beginAt: frame waited: microseconds) isNil: [Scheduler current noteTransaction: self].
  pause}

{Transaction>>guard: aBlock.
  [aBlock value] on: self do: [:e. self abortFor: e]}

{Transaction>>commit.
  [If: isOutermost isTrue: [Tool settleWatchers]. self basicCommit] on: Error do: [:e. self abort. e pass].
  Scheduler current yieldToHigher}

{Transaction>>abort.
  If: self isOpen isFalse: [Return: self].
  self abortKeeping: Tool supervisor objectsKeptByRollback.
  Synchronizer reviewAll}

Category: 'private: errors'.

{Transaction>>handles: anException.
  "I step in only on an error's way to a handler outside. With none, a debugger opens inside."
  EachOneOf: (AnyOneOf: (anException isKindOf: Error) or: [anException isResumable not])
    and: [self isOpen]
    and: [(anException findHandlerBelow: frame) notNil]}

{Transaction>>abortFor: anException; cleanup.
  "The ensure: blocks inside me run first, since their writes are mine. They run on top of the stack, which stays."
  While: [cleanup := anException takeCleanupAbove: inside] isNotNil: [self guard: cleanup].
  self abort.
  anException passWithoutResuming}

Category: 'private'.

{Transaction>>process.
  process}

{Transaction>>isRunState.
  true}

{Transaction>>beginAt: aPosition waited: microseconds.
  Primitive: 16 modifier: 1 ifFail: [self primitiveFailed]}

{Transaction>>basicCommit.
  Primitive: 16 modifier: 2 ifFail: [
    StoreError signal: 'This transaction has been aborted, or one that another process began inside it is still open']}

{Transaction>>abortKeeping: aList.
  Primitive: 16 modifier: 3 ifFail: [self primitiveFailed]}

{Transaction>>isOpen.
  Primitive: 16 modifier: 4}

{Transaction>>isLeftFromWithin: aMethod.
  Primitive: 16 modifier: 5 ifFail: [false]}

{Transaction>>stopWaiting.
  Primitive: 16 modifier: 6}
