Package: Processes.

Class: Mutex super: Synchronizer
  comment: 'I let one process at a time into a critical section. The one that is in may enter again. I am open at the start of each run, and a rollback leaves me as I am.'.

Category: 'excluding'.

{Mutex>>critical: aBlock.
  If: (EachOneOf: self freePermits = 0 and: [self waitGate holders identityIncludes: Process active])
    isTrue: [aBlock value]
    isFalse: [self holdPermitDuring: aBlock]}

Category: 'private'.

{Mutex>>permitCount.
  1}
