Package: Processes.

Class: Gate super: WaitList fields: #(woken holders)
  comment: 'I am the processes that wait for a Synchronizer''s permits, in order. I also know the permits that are
taken for now: by a process that has been woken and has yet to run, or by one in a critical section.
A holder is nil if any process may give its permit back.'.

Category: 'private: accessing'.

{Gate>>initialize.
  woken := WaitList new.
  holders := WaitList new}

{Gate>>woken.
  woken}

{Gate>>holders.
  holders}

{Gate>>takenCount.
  "A process whose stack was dropped has run no ensure: block to give its permit back."
  self forgetEndedIn: woken; forgetEndedIn: holders.
  woken size + holders size}

{Gate>>isIdle.
  self isEmpty & woken isEmpty & holders isEmpty}

Category: 'private'.

{Gate>>forgetEndedIn: aList.
  While: [EachOneOf: aList notEmpty and: [aList first notNil] and: [aList first isTerminated]] isTrue: [aList removeFirst]}
