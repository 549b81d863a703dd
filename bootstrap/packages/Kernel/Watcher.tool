Package: Kernel.

Class: Watcher super: Object
  comment: 'I can ask which of the objects that I watch have been written, in this run or a later one. A watch keeps neither of us alive, and costs other objects nothing. I may be told of an object that has not changed, but never miss one that has. Before a save, each of my kind that has something to be told is sent catchUp.'.

Category: 'private: saving'.

{Watcher class>>settleAll; watchers.
  While: [watchers := self watchersToTell] isNotEmpty: [watchers do: [:each. each catchUpToSave]]}

{Watcher>>catchUpToSave.
  "One that has been dropped may linger until it is collected, and must not stop the save."
  [self catchUp] on: Error do: [:e. If: self isInUse isTrue: [e pass] isFalse: [self giveUp]]}

{Watcher>>catchUp.
  "Settles all my reports, or signals an error."
  self subclassResponsibility}

{Watcher>>giveUp.
  "Settles them without acting on them."
  self reports ifNotNil: [:objects. self settle: objects]}

Category: 'private: watching'.

{Watcher>>watchesWrites.
  true}

{Watcher>>watch: anObject.
  Primitive: 17 modifier: 1 ifFail: [self]}

{Watcher>>endWatch: anObject.
  Primitive: 17 modifier: 2 ifFail: [self]}

{Watcher>>reports.
  "A List of the objects that have been written, or nil. If it has me, I may have missed anything."
  Primitive: 17 modifier: 3 ifFail: [self primitiveFailed]}

{Watcher>>settle: aList.
  "I have dealt with these. An abort reports them again."
  Primitive: 17 modifier: 4 ifFail: [self primitiveFailed]}

{Watcher>>isInUse.
  "Am I in a field of something that the program can reach? To answer no, it reads the whole image."
  Primitive: 17 modifier: 6 ifFail: [true]}

{Watcher>>derive: aBlock.
  "aBlock changes me in a way that any run could repeat, and so is no conflict."
  self startDeriving.
  aBlock value.
  self finishDeriving}

Category: 'private'.

{Watcher class>>watchersToTell.
  Primitive: 17 modifier: 5 ifFail: [self primitiveFailed]}

{Watcher>>startDeriving.
  Primitive: 17 modifier: 7 ifFail: [self]}

{Watcher>>finishDeriving.
  Primitive: 17 modifier: 8 ifFail: [self]}
