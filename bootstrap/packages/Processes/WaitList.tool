Package: Processes.

Class: WaitList super: List
  comment: 'I am a list of the scheduler''s: of processes that wait, or of the alarms that will wake them.'.

Category: 'private: removing'.

{WaitList>>remove: anObject ifAbsent: aBlock; index.
  index := (If: (self at: 1 ifAbsent: [self]) == anObject isTrue: [1] isFalse: [self placeOf: anObject]).
  If: index isZero: [aBlock value] isNotZero: [self removeAt: index]}

{WaitList>>placeOf: anObject.
  Primitive: 6 modifier: 12 ifFail: [self identityIndexOf: anObject]}

Category: 'private: in order of time'.

{WaitList>>addInTime: anEntry.
  If: (AnyOneOf: self isEmpty or: [self last time <= anEntry time]) isTrue: [Return: (self add: anEntry)].
  self add: anEntry beforeIndex: (self partitionPoint: [:each. each time <= anEntry time])}

{WaitList>>removeInTime: anEntry.
  If: (EachOneOf: self notEmpty and: [self last == anEntry]) isTrue: [Return: self removeLast].
  From: (self partitionPoint: [:each. each time < anEntry time]) to: self size do: [:index.
    If: (self at: index) == anEntry isTrue: [Return: (self removeAt: index)].
    If: (self at: index) time > anEntry time isTrue: [Return: nil]]}

Category: 'private: testing'.

{WaitList>>isRunState.
  true}
