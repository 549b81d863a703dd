Package: Tools.

Class: TurnTaker super: Object fields: #(turns depth accepted surviving)
  comment: 'I fit the desktop''s changes in with transactions. A change
joins one that is stopped in a debugger, and waits for any other. Failing
those, it is a transaction of its own if the desktop is shared.

I note twice each change to code that is made in a transaction: in
accepted, which an abort leaves, and in surviving, which it restores.'.

Category: 'private: changing'.

{TurnTaker>>initialize.
  turns := List new.
  depth := 0.
  accepted := List new.
  surviving := #changes -> #()}

{TurnTaker>>run: aBlock; result.
  "Answers the block's value. If it is refused, the user is told, and its command goes no further."
  self awaitOthers.
  If: self isInOwnTurn | (Tool isInTransaction | Desktop current isShared) not isTrue: [Return: aBlock value].
  result := self newTurn run: aBlock ifRefused: [:error.
    Tool supervisor endCommandWith: (Closure: [Desktop current refresh; explainRefusal: error])].
  Desktop current noteCommit.
  result}

{TurnTaker>>awaitOthers.
  If: Tool isInTransaction & self isInOwnTurn not & self isHeldByDebugger not isTrue: [self newTurn awaitOthers]}

{TurnTaker>>newTurn.
  turns removeAllSuchThat: [:each. each isWaiting not].
  turns add: Turn new}

{TurnTaker>>note: aCodeChange.
  If: Tool isInTransaction isFalse: [Return: self].
  accepted add: aCodeChange.
  surviving value: (surviving value copyWith: aCodeChange)}

{TurnTaker>>takeAborted; aborted.
  "The changes to code that have been undone since I was last asked."
  If: accepted isEmpty: [Return: #()].
  aborted := accepted copyWithoutAll: surviving value.
  accepted := If: Tool isInTransaction isTrue: [surviving value copyWithoutAll: aborted] isFalse: [List new].
  If: Tool isInTransaction isFalse: [surviving value: #()].
  aborted}

{TurnTaker>>hasOneEnded; before.
  "Whether a transaction that was open when I was last asked has ended."
  before := depth.
  depth := Processor openTransactions size.
  depth < before}

Category: 'private: testing'.

{TurnTaker>>isInOwnTurn.
  Processor holder == Process active}

{TurnTaker>>isHeldByDebugger; holder.
  EachOneOf: (holder := Processor holder) notNil and: [holder isSuspended] and: [(Debugger of: holder) notNil]}

{TurnTaker>>holdsAcceptedCode.
  Tool isInTransaction & accepted notEmpty}

{TurnTaker>>waiters.
  "The processes whose changes have yet to begin."
  turns select: #isWaiting thenCollect: #process}

Category: 'private: ending'.

{TurnTaker>>end: aProcess.
  "Those that have joined its transaction cannot outlive that."
  (self holders copyAfter: aProcess) reverseDo: #terminate.
  aProcess terminate}

{TurnTaker>>abortAll; holders.
  "Runs none of the user's code, which might never end."
  self waiters do: [:each. If: each isActive isFalse: [each terminate]].
  holders := self holders.
  Processor openTransactions reverseDo: #abort.
  holders do: [:each. If: each isActive isFalse: [each leaveQueue; dropStack]]}

{TurnTaker>>holders.
  "The outermost first."
  (Processor openTransactions collect: #process) copyWithoutDuplicates}
