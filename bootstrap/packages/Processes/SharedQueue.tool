Package: Processes.

Class: SharedQueue super: Synchronizer fields: #(elements)
  comment: 'I pass objects from one process to another, in order. Sending me next waits until there is one. An object that a waiting process has been woken for no longer counts as mine.

My objects are data: a snapshot saves them, and a rollback brings them back.'.

Category: 'accessing'.

{SharedQueue>>initialize.
  elements := List new}

{SharedQueue>>nextPut: anObject.
  elements add: anObject.
  self admitWaiters.
  anObject}

{SharedQueue>>next; first.
  self awaitPermitUntil: nil.
  first := elements removeFirst.
  self admitWaiters.
  first}

{SharedQueue>>nextOrNil.
  If: self admitWaiters notEmpty isTrue: [self next]}

{SharedQueue>>peek.
  "The next object, or nil."
  If: self notEmpty isTrue: [elements first]}

{SharedQueue>>size.
  self freePermits max: 0}

{SharedQueue>>isEmpty.
  self size = 0}

{SharedQueue>>notEmpty.
  self size > 0}

{SharedQueue>>isNotEmpty.
  self notEmpty}

Category: 'private'.

{SharedQueue>>permitCount.
  elements size}
