Package: Kernel.

Class: System super: Object
  comment: 'My one instance is Tool: the running system, its image, and its way to the world outside.'.

Global: Tool value: System basicNew.

Category: 'instance creation'.

{System class>>new.
  "There is only one of me."
  If: self == System isTrue: [Tool] isFalse: [super new]}

Category: 'running'.

{System>>arguments.
  "The words of the command line that follow the file or image."
  Primitive: 8 modifier: 1}

{System>>exit: aStatus.
  "Ends the program at once, without saving."
  Primitive: 8 modifier: 2 ifFail: [InvalidArgument signal: 'An exit status is an integer from 0 to 255']}

{System>>exit.
  self exit: 0}

{System>>version.
  Primitive: 8 modifier: 12}

{System>>collectGarbage.
  Primitive: 8 modifier: 4}

Category: 'events'.

{System>>interrupt: anEvent.
  "Sent with each input event, and by the VM with #break for Ctrl-C and #step for the debugger."
  If: (EachOneOf: anEvent == #break and: [BreakGuard current postponesBreak]) isTrue: [Return: self].
  self supervisor interrupt: anEvent}

{System>>supervisor.
  "Who deals with interrupts, uncaught exceptions and idle time in this run."
  self transientAt: #supervisor ifAbsentPut: [Supervisor new]}

{System>>supervisor: aSupervisor.
  self transientAt: #supervisor put: aSupervisor}

Category: 'code'.

{System>>evaluate: aString.
  "Compiles and runs source text, and answers its last value. Signals CompileError."
  FileIn new evaluate: aString}

{System>>packages.
  self basicPackages sorted: [:a :b. a name <= b name]}

{System>>allClasses.
  Primitive: 8 modifier: 10 ifFail: [self primitiveFailed]}

{System>>methodsSuchThat: aBlock; found.
  found := List new.
  self allClasses do: [:class.
    class methodsDo: [:each. If: (aBlock value: each) isTrue: [found add: each printString -> each]]].
  (found sorted: [:a :b. a key <= b key]) collect: [:each. each value]}

{System>>implementorsOf: aSelector.
  self methodsSuchThat: [:each. each selector == aSelector]}

{System>>sendersOf: aSelector.
  self methodsSuchThat: [:each. each sends: aSelector]}

{System>>referencesTo: aName; name.
  "The methods that name a global."
  name := aName asString asSelector.
  self methodsSuchThat: [:each. each globalsUsed includes: name]}

{System>>stack.
  "The StackFrames of the running process, starting with the sender's."
  (Process active stack: 10001 from: self senderFrame) allButFirst}

{System>>stack: aCount.
  "The first few of those."
  (Process active stack: aCount + 1 from: self senderFrame) allButFirst}

{System>>nearest: aName among: aListOfNames.
  "The name that is spelled most like aName, or nil if none is near."
  Primitive: 8 modifier: 11 ifFail: [nil]}

{System>>tokensOf: aString language: aLanguage.
  "The first index, last index and kind of each token, in turn."
  Primitive: 11 modifier: 5 ifFail: [self primitiveFailed]}

Category: 'globals'.

{System>>at: aName.
  self at: aName ifAbsent: [UndefinedName signal: aName , ' is undefined']}

{System>>at: aName ifAbsent: aBlock; global.
  "The value of a global, as the package User sees it."
  global := (Package named: 'User') resolve: aName.
  If: global isNil: [aBlock value] isNotNil: [global value]}

{System>>at: aName put: anObject; user global.
  user := Package named: 'User'.
  global := user resolve: aName.
  If: (AnyOneOf: global isNil or: [global package isBase]) isTrue: [global := user declare: aName].
  global value: anObject}

{System>>includesKey: aName.
  ((Package named: 'User') resolve: aName) notNil}

{System>>removeKey: aName; global.
  global := (Package named: 'User') resolve: aName.
  If: global isNil: [UndefinedName signal: aName , ' is undefined'].
  If: global package isBase isTrue: [Error signal: aName , ' is part of the base system'].
  global remove value}

Category: 'transactions'.

{System>>transaction: aBlock.
  "Waits for the turn to write, moves to the newest snapshot, runs aBlock, saves, and answers its value.
  Its end commits, and so does a return that is written inside it. Any other way out undoes all of it."
  Transaction new run: aBlock}

{System>>refresh.
  "Moves to the newest snapshot, without waiting. Signals Conflict if that would lose unsaved changes."
  If: self basicRefresh isTrue: [Synchronizer reviewAll].
  self}

{System>>discardChanges.
  "Drops the unsaved changes to stored data, and refreshes. Code that this run has defined stays, unless
  another run has defined the same thing in another way."
  self discardChangesKeeping: self supervisor objectsKeptByRollback.
  Synchronizer reviewAll.
  self}

{System>>isInTransaction.
  Primitive: 16 modifier: 9}

{System>>isShared.
  "Whether this run was started with --shared."
  Primitive: 16 modifier: 10}

Category: 'snapshots'.

{System>>snapshot.
  "Saves what has changed, all or nothing, and answers the snapshot's number."
  self snapshot: nil}

{System>>snapshot: aName.
  "The same, and keeps this snapshot until it is dropped."
  self settleWatchers; basicSnapshot: aName}

{System>>snapshotTo: aPath.
  "Writes everything to a new image. The one that is open does not change."
  self settleWatchers; basicSnapshotTo: aPath asString.
  self}

{System>>rollback.
  "Gives stored data its last saved state again. Code, classes, windows and the state of the run stay as they are."
  self rollbackKeeping: self supervisor objectsKeptByRollback.
  Synchronizer reviewAll.
  self}

{System>>history.
  "The Snapshots that the image keeps."
  self basicHistory collect: [:row. Snapshot fromRow: row]}

{System>>dropSnapshot: aName.
  "Stops keeping a named snapshot, from the next snapshot on."
  Primitive: 9 modifier: 5 ifFail: [InvalidArgument signal: 'A snapshot is named by a string']}

{System>>snapshotsKept.
  Primitive: 9 modifier: 7}

{System>>snapshotsKept: aCount.
  "Sets how many of the latest snapshots are kept, from the next one on."
  Primitive: 9 modifier: 6 ifFail: [InvalidArgument signal: 'At least one snapshot must be kept']}

{System>>historyKept.
  "How far back an image with transactions keeps a history that thins with age."
  self historySeconds seconds}

{System>>historyKept: aDuration.
  "Sets that, from the next snapshot on. Zero leaves only the latest snapshots and the named ones."
  self historySeconds: aDuration asDuration totalSeconds ceiling}

{System>>snapshotNumber.
  "The snapshot that this run is at, or nil on the built-in image."
  Primitive: 9 modifier: 13}

{System>>imagePath.
  "The path of the open image, or nil for the built-in one."
  Primitive: 9 modifier: 8}

{System>>changedObjects.
  "The stored objects that have been written since the last snapshot."
  Primitive: 9 modifier: 9}

{System>>statistics; row counts.
  "A Dictionary of what the memory has done in this run."
  row := self basicStatistics.
  counts := Dictionary new.
  From: 1 to: row size by: 2 do: [:i. counts at: (row at: i) put: (row at: i + 1)].
  counts}

Category: 'output'.

{System>>write: aStringOrBytes on: aChannel.
  "Channel 1 is standard output, and 2 is standard error."
  Primitive: 10 modifier: 2 ifFail: [InvalidArgument signal: 'Only text and bytes can be written']}

{System>>flush.
  Primitive: 10 modifier: 3}

{System>>printable: aString.
  "The text, with a picture for each character that could command a terminal."
  Primitive: 10 modifier: 4 ifFail: [self primitiveFailed]}

{System>>printOn: aStream.
  aStream nextPutAll: 'Tool'}

{System>>shallowCopy.
  self}

Category: 'private: sent by the VM'.

{System>>signal: aClassName text: aString.
  (self class package resolve: aClassName) value signal: aString}

{System>>awaitTicket: anInteger.
  "A primitive cannot go on until something happens outside. It is tried again when this answers."
  Scheduler current awaitTicket: anInteger}

{System>>checkTimeLimits.
  Scheduler current takeOverdueLimit ifNotNil: [:limit.
    If: (EachOneOf: Scheduler current canStopActiveProcess and: [BreakGuard current allowsStop]) isTrue: [limit expire]]}

{System>>settleWatchers.
  "Precedes every save, so that a snapshot's indexes agree with its objects."
  Watcher settleAll}

{System>>migrate: anObject from: aShape values: aList.
  "anObject has just been given its class's new fields. If it cannot finish the change, it goes back.
  The VM sees to that too, but only once the stack is unwound, which is too late for the ensure: blocks on it."
  [anObject migrateFrom: (aShape byName: aList)] ifCurtailed: [aShape endMigrationOf: anObject failed: true].
  aShape endMigrationOf: anObject failed: false}

Category: 'private'.

{System>>ownersOfTransient: aKey.
  Primitive: 15 modifier: 5}

{System>>basicPackages.
  Primitive: 8 modifier: 5}

{System>>basicSnapshot: aName.
  Primitive: 9 modifier: 1 ifFail: [InvalidArgument signal: 'A snapshot is named by a string']}

{System>>basicSnapshotTo: aString.
  Primitive: 9 modifier: 2 ifFail: [self primitiveFailed]}

{System>>rollbackKeeping: aList.
  Primitive: 9 modifier: 3 ifFail: [self primitiveFailed]}

{System>>basicRefresh.
  Primitive: 16 modifier: 7 ifFail: [self primitiveFailed]}

{System>>discardChangesKeeping: aList.
  Primitive: 16 modifier: 8 ifFail: [self primitiveFailed]}

{System>>changeCount.
  "It grows with changedObjects, and costs far less."
  Primitive: 9 modifier: 15}

{System>>historySeconds.
  Primitive: 9 modifier: 11}

{System>>historySeconds: anInteger.
  Primitive: 9 modifier: 12 ifFail: [InvalidArgument signal: 'History is kept for a Duration that is not negative']}

{System>>basicHistory.
  Primitive: 9 modifier: 4}

{System>>basicStatistics.
  Primitive: 9 modifier: 10}

{System>>senderFrame.
  "The position on the stack of the frame that sends this."
  Primitive: 5 modifier: 9}

{System>>frame: aPosition return: anObject.
  Primitive: 5 modifier: 7 ifFail: [Error signal: 'That frame has already returned']}

{System>>restartFrame: aPosition.
  Primitive: 5 modifier: 8 ifFail: [Error signal: 'That frame has already returned']}

{System>>endFrame: aPosition.
  "Returns from it, whatever the ensure: blocks on the way and their handlers do."
  Primitive: 5 modifier: 14 ifFail: [Error signal: 'That frame has already returned']}

{System>>backtrace: aHeadline from: aPosition.
  Primitive: 5 modifier: 11 ifFail: [aHeadline]}

{System>>abandon: aStatus.
  "Runs the ensure: blocks of the running process, and ends the program."
  Primitive: 5 modifier: 10 ifFail: [self exit: 1]}
