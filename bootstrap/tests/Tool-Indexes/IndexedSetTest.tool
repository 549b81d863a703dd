Package: IndexesTests.

Class: Ticket super: Object fields: #(id state cost owner).

{Ticket class>>id: anId state: aState cost: aCost.
  self new id: anId; state: aState; cost: aCost; yourself}

{Ticket>>id. id}
{Ticket>>id: anObject. id := anObject}
{Ticket>>state: anObject. state := anObject}
{Ticket>>cost. cost}
{Ticket>>cost: anObject. cost := anObject}
{Ticket>>owner: anObject. owner := anObject}

Class: IndexedSetTest super: TestCase fields: #(set tickets)
  comment: 'I test indexes and queries within one run, on tickets 1 to 300 that cost ten times their ids.'.

Category: 'running'.

{IndexedSetTest>>setUp.
  tickets := (1 to: 300) collect: [:id. Ticket id: id state: (#(new open done) atWrap: id) cost: id * 10].
  set := IndexedSet new uniqueIndexOn: #id; indexOn: #cost; indexOn: #(state cost).
  set addAll: tickets}

{IndexedSetTest>>assert: aQuery finds: ids.
  self assert: (aQuery collect: #id) sorted equals: ids asList.
  self assert: aQuery size equals: ids size}

Category: 'tests'.

{IndexedSetTest>>testItHoldsObjectsByIdentityInTheOrderThatTheyCame; twins.
  set add: tickets first.
  self assert: set asList equals: tickets.
  twins := IndexedSet new add: 'a' copy; add: 'a' copy; yourself.
  self assert: twins size equals: 2.
  self deny: (twins includes: 'a' copy).
  self should: [set remove: Ticket new] raise: NotFound}

{IndexedSetTest>>testRanges.
  self assert: (set where: #cost between: 20 and: 40) finds: #(2 3 4).
  self assert: (set where: #cost between: 15.5 and: 61 / 2) finds: #(2 3).
  self assert: (set where: #cost between: 40 and: 20) finds: #().
  self assert: (set where: #cost above: 2980) finds: #(299 300).
  self assert: (set where: #cost atLeast: 2990) finds: #(299 300).
  self assert: (set where: #cost below: 20) finds: #(1).
  self assert: (set where: #cost between: nil and: 20) finds: #(1 2)}

{IndexedSetTest>>testCompoundKeysAndChains.
  self assert: (set where: #(state cost) is: #(open 50)) finds: #(5).
  self assert: ((set where: #cost between: 10 and: 70) where: #state is: 'new') finds: #(1 4 7).
  self assert: (set where: #(state cost) between: #(new 2950) and: #(open 20)) finds: #(2 295 298).
  self should: [set where: #(state cost) is: #new] raise: InvalidArgument}

{IndexedSetTest>>testOrderAndLimit; new.
  new := set where: #state is: #new.
  self assert: (((new orderedBy: #cost descending) first: 2) collect: #id) equals: #(298 295).
  self assert: (((set orderedBy: #state descending , #cost ascending) first: 2) collect: #id) equals: #(2 5).
  self assert: (new orderedBy: [:each. (each cost - 500) abs]) first id equals: 49.
  self assert: (new first: 1000) size equals: 100.
  self should: [(set where: #id is: 0) first] raise: EmptyCollection}

{IndexedSetTest>>testExplain; new.
  new := set where: #state is: #new.
  self assert: (set where: #id is: 7) explain equals: 'unique index on #id for id = 7'.
  self assert: ((new where: #cost below: 99) orderedBy: #cost descending) explain
    equals: 'index on #(#state #cost) for state = #new and cost < 99, in reverse order'.
  self assert: ((set where: #owner is: nil) orderedBy: #owner) explain
    equals: 'scan all 300 elements; check owner = nil; sort by owner'.
  self assert: (new where: #id is: 4) explain equals: 'unique index on #id for id = 4; check state = #new'}

{IndexedSetTest>>testAQueryIsALazyCollection; cheap.
  cheap := set where: #cost atMost: 30.
  self assert: (cheap sum: #cost) equals: 60.
  tickets last cost: 1.
  self assert: cheap asArray size equals: 4.
  self assert: ((cheap groupedBy: [:each. each id odd]) at: true) size equals: 2.
  cheap removeAll.
  self assert: set size equals: 296}

{IndexedSetTest>>testChangesDuringAQueryGiveNoElementTwice; seen.
  seen := List new.
  (set where: #cost above: 0) do: [:each.
    seen add: each.
    each cost: each cost + 5000.
    set add: (Ticket id: each id negated state: #new cost: 9999).
    (set where: #id is: 1) size].
  self assert: seen equals: tickets}

{IndexedSetTest>>testDuplicatesAtAdd; twin error.
  twin := Ticket id: 7.0 state: #new cost: 1.
  error := [set add: twin] on: DuplicateKey do: [:e. e].
  self assert: error elements equals: (List with: (tickets at: 7) with: twin).
  self deny: (set includes: twin).
  self assert: (set where: #cost is: 1) finds: #()}

{IndexedSetTest>>testDuplicatesAfterAnAssignmentLastUntilMended.
  tickets first id: 2.
  For: 2 timesRepeat: [self should: [(set where: #cost is: 10) size] raise: DuplicateKey].
  (tickets at: 2) id: 1.
  self assert: (set where: #id is: 1) first cost equals: 20.
  tickets first id: 3.
  set remove: (tickets at: 3).
  self assert: (set where: #id is: 3) first cost equals: 10}

{IndexedSetTest>>testAUniqueIndexIsRefusedWhereThereAreDuplicates.
  self should: [set uniqueIndexOn: #state] raise: DuplicateKey.
  self assert: set indexKeys equals: #(id cost (state cost)).
  set removeIndexOn: #id; add: (Ticket id: 1 state: nil cost: nil).
  self assert: (set where: #id is: 1) size equals: 2}

{IndexedSetTest>>testNilIsAKeyButInNoRange.
  (tickets first: 2) do: [:each. each id: nil; cost: nil].
  self assert: (set where: #id is: nil) size equals: 2.
  self assert: (set where: #cost below: 40) finds: #(3).
  self assert: (set orderedBy: #cost) first cost equals: nil}

{IndexedSetTest>>testKeysThatCannotBeComparedLeaveTheSetWhole.
  (List with: 'ten' with: Float nan with: true with: Object new) do: [:key.
    self should: [set add: (Ticket id: 0 state: #new cost: key)] raise: InvalidArgument.
    tickets first cost: key.
    self should: [(set where: #cost is: 20) size] raise: InvalidArgument.
    tickets first cost: 10.
    self assert: (set where: #cost atLeast: 0) finds: (1 to: 300).
    self assert: (set where: #id is: 0) finds: #()].
  self assert: (set where: #cost is: 'ten') finds: #().
  self should: [(set where: #cost above: 'ten') size] raise: InvalidArgument}

{IndexedSetTest>>testAnOddKeyIsRefusedAtOnceInALongRunOfAdditions.
  From: 301 to: 3000 do: [:id.
    If: id \\ 700 = 0 isTrue: [self should: [set add: (Ticket id: id state: #new cost: 'ten')] raise: InvalidArgument].
    set add: (Ticket id: id state: #late cost: id \\ 7)].
  self assert: (set where: #(state cost) is: #(late 0)) finds: (301 to: 3000 by: 7)}

{IndexedSetTest>>testEveryKeyMayChangeItsKind.
  tickets do: [:each. each cost: each id printString].
  self assert: (set where: #cost between: '299' and: '30') finds: #(3 30 299)}

{IndexedSetTest>>testObjectsWithNoOrderAreFoundByEquality; owner.
  set indexOn: #owner.
  tickets do: [:each. each owner: Object new].
  (tickets last: 2) do: [:each. each owner: (owner := owner ifNil: [Object new])].
  self assert: (set where: #owner is: owner) finds: #(299 300).
  self should: [set where: #owner above: owner] raise: InvalidArgument}

{IndexedSetTest>>testAKeyIsCopied; name.
  tickets first state: (name := 'odd' copy).
  self assert: (set where: #state is: 'odd') finds: #(1).
  name at: 1 put: $a.
  self assert: (set where: #state is: 'odd') finds: #(1).
  self assert: (set rehash where: #state is: 'add') finds: #(1)}

{IndexedSetTest>>testAnyWayOfAssigningIsFollowed.
  tickets first instVarNamed: 'cost' put: 1.
  (tickets at: 2) become: (Ticket id: 2 state: #new cost: 2).
  self assert: (set where: #cost below: 10) finds: #(1 2)}

{IndexedSetTest>>testACopyAndASecondSetFollowTheSameElements; copy.
  copy := set copy.
  set remove: tickets first.
  (tickets first: 2) do: [:each. each cost: 0].
  self assert: (set where: #cost is: 0) finds: #(2).
  self assert: (copy where: #cost is: 0) finds: #(1 2)}

{IndexedSetTest>>testAMisspeltFieldIsAnError.
  self assert: ([(set where: #cots is: 1) size] on: InvalidArgument do: #messageText)
    equals: 'A Ticket has no field cots; did you mean cost?'.
  self should: [set indexOn: #cots] raise: InvalidArgument.
  self should: [set add: 3] raise: InvalidArgument.
  self should: [set indexOn: 3] raise: InvalidArgument}
