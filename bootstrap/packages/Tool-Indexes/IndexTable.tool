Package: 'Tool-Indexes'.

Class: IndexTable super: Watcher fields: #(members columns indexes backlog serial version isStale mayHaveDuplicates isFrozen)
  comment: 'I am the inside of an IndexedSet. I map each member to its row, which has its
keys as my indexes have them. I watch the members, and before a query or a save
I compare each that has been written with its row, and move it if need be.

My members are the truth, and the rest can be built again from them. So while I
am between writes that belong together I count as stale, and whatever stops me
there, the next query rebuilds me. Every change to me changes my version.'.

Category: 'private: accessing'.

{IndexTable>>initialize.
  version := 0.
  isFrozen := false.
  self startWith: (IndexColumns named: #()) indexes: #()}

{IndexTable>>members.
  members}

{IndexTable>>columns.
  columns}

{IndexTable>>indexes.
  indexes}

{IndexTable>>serial.
  "That of the last member to come."
  serial}

{IndexTable>>version.
  version}

{IndexTable>>indexKeys.
  indexes collect: [:each. self keyOf: each]}

{IndexTable>>keyOf: anIndex.
  self aloneIfOne: (self namesOf: anIndex)}

Category: 'private: adding and removing'.

{IndexTable>>add: anObject; names.
  If: (members includesKey: anObject) isTrue: [Return: self].
  self checkMutable; followReports.
  names := columns namesFor: anObject ifNew: [columns check: anObject has: columns names].
  self insert: anObject names: names.
  If: indexes isNotEmpty: [self watch: anObject]}

{IndexTable>>remove: anObject; row wasStale.
  "Answers whether it was a member. This works whatever its fields now hold, and so is a way out of an error."
  row := members at: anObject ifAbsent: [Return: false].
  self checkMutable; placeBacklog.
  wasStale := isStale.
  self changeBy: [
    members removeKey: anObject.
    If: wasStale isFalse: [wasStale := (self removeRow: row from: indexes) not]].
  isStale := wasStale.
  true}

{IndexTable>>removeAll.
  self checkMutable.
  members expectGarbageOf: members size.
  self takeAllFrom: self copyEmpty}

{IndexTable>>copyEmpty.
  IndexTable new startWith: (IndexColumns named: columns names)
    indexes: (indexes collect: [:each. FieldIndex on: each columns unique: each isUnique])}

{IndexTable>>freeze.
  isFrozen := true}

Category: 'private: indexes'.

{IndexTable>>addIndexOn: aKey unique: aBoolean; names plans old.
  names := IndexColumns namesIn: aKey.
  plans := self plans.
  old := plans detect: [:each. each key = names] ifNone: [plans add: names -> nil].
  If: (AnyOneOf: old value == true or: [old value == aBoolean]) isTrue: [Return: self].
  old value: aBoolean.
  members keysDo: [:each. columns check: each has: names].
  self rebuildFor: plans}

{IndexTable>>removeIndexOn: aKey; names plans.
  names := IndexColumns namesIn: aKey.
  plans := self plans reject: [:each. each key = names].
  If: plans size = indexes size isTrue: [NotFound new object: aKey; signal: 'There is no index on ' , aKey briefString].
  self rebuildFor: plans}

{IndexTable>>rehash.
  self rebuildFor: self plans}

Category: 'private: following changes'.

{IndexTable>>catchUp.
  self followReports; placeBacklog}

{IndexTable>>placeBacklog; waiting.
  If: (waiting := backlog) isNil: [Return: self].
  backlog := nil.
  If: isStale isTrue: [Return: self].
  self changeBy: [waiting place].
  isStale := false}

{IndexTable>>followReports; reports.
  If: isStale | columns isOutdated isTrue: [self derive: [self rehash]].
  While: [reports := self reports] isNotNil: [
    If: (reports identityIncludes: self) isTrue: [self rehash] isFalse: [self follow: reports].
    self settle: reports]}

{IndexTable>>catchUpToSave.
  "What is stale can be saved as it is."
  If: isStale isTrue: [super giveUp] isFalse: [super catchUpToSave]}

{IndexTable>>giveUp.
  isStale := true.
  super giveUp}

{IndexTable>>follow: objects.
  "Keys may pass one another, so none is a duplicate until all have moved. If most have come to be of
  another kind, the old ones are in their way."
  self placeBacklog.
  [objects do: [:each. self review: each]] on: InvalidArgument do: [:e.
    If: members size > (objects size * 8 + 1000) isTrue: [e pass].
    Return: self rehash].
  objects do: [:each. members at: each ifPresent: [:row. self recheck: each row: row]].
  If: mayHaveDuplicates isTrue: [mayHaveDuplicates := false]}

{IndexTable>>review: anObject; old names row moved places.
  old := members at: anObject ifAbsent: [Return: self endWatch: anObject].
  names := columns namesFor: anObject.
  row := columns rowOf: anObject names: names serial: old first.
  If: row = old isTrue: [Return: self].
  moved := indexes select: [:each. each moves: old to: row].
  If: moved isEmpty: [Return: self].
  places := moved collect: [:each. each placeFor: row].
  self changeBy: [
    moved with: places do: [:index :place. index add: anObject at: place].
    members at: anObject put: row.
    columns noteClassOf: anObject names: names; noteKindsIn: row.
    If: (moved anySatisfy: [:each. each isUnique]) isTrue: [mayHaveDuplicates := true]].
  isStale := (self removeRow: old from: moved) not}

{IndexTable>>recheck: anObject row: aRow.
  "Values can come to be equal though their keys have not moved, unless the keys are exact."
  indexes do: [:index.
    If: (EachOneOf: index isUnique
        and: [AnyOneOf: mayHaveDuplicates or: [index columns anySatisfy: [:each. (aRow at: each) isExactIndexKey not]]])
      isTrue: [self check: anObject against: (index tiesOf: aRow near: nil) in: index]]}

Category: 'private'.

{IndexTable>>startWith: someColumns indexes: aList.
  members := IdentityDictionary new.
  columns := someColumns.
  indexes := aList.
  serial := 0.
  isStale := mayHaveDuplicates := false.
  self}

{IndexTable>>insert: anObject names: names; row isUsual places.
  "All that could fail comes before the first write."
  row := columns rowOf: anObject names: names serial: serial + 1.
  If: (isUsual := columns isUsual: row) isFalse: [self placeBacklog].
  places := List new: indexes size.
  From: 1 to: indexes size do: [:each; index.
    If: (index := indexes at: each) isUnique | backlog isNil isTrue: [places at: each put: (index placeFor: row)].
    If: index isUnique isTrue: [self check: anObject against: (index tiesOf: row near: (places at: each)) in: index]].
  self changeBy: [
    members at: anObject put: row.
    serial := serial + 1.
    columns noteClassOf: anObject names: names.
    If: isUsual isFalse: [columns noteKindsIn: row].
    If: backlog isNotNil: [backlog add: anObject row: row].
    From: 1 to: indexes size do: [:each.
      If: (places at: each) isNotNil: [(indexes at: each) add: anObject at: (places at: each)]]].
  isStale := false.
  self reviewBacklog}

{IndexTable>>reviewBacklog.
  "One is started only now and then, so that most single additions never meet one."
  If: backlog isNotNil: [Return: (If: backlog isFull isTrue: [self placeBacklog])].
  If: (EachOneOf: serial \\ 1024 = 0 and: [indexes anySatisfy: [:each. each isUnique not]])
    isTrue: [backlog := IndexBacklog for: self]}

{IndexTable>>changeBy: aBlock.
  "The sender says when I am whole again."
  isStale := true.
  version := version + 1.
  aBlock value}

{IndexTable>>removeRow: aRow from: someIndexes.
  "False if one has lost it, as it may when the order of a class of keys has changed."
  [someIndexes do: [:each. each removeKey: aRow]. true] on: InvalidArgument , KeyNotFound do: [:e. false]}

{IndexTable>>check: anObject against: others in: anIndex; values other.
  If: others isEmpty: [Return: self].
  values := columns valuesOf: anObject in: anIndex columns.
  other := others
    detect: [:each. EachOneOf: each ~~ anObject and: [(columns valuesOf: each in: anIndex columns) = values]]
    ifNone: [Return: self].
  (DuplicateKey new setKey: (self aloneIfOne: values) elements: (List with: other with: anObject))
    signal: ('Two elements have the {1} {2}: {3} and {4}' format: (List
      with: (' and ' join: (self namesOf: anIndex))
      with: (self aloneIfOne: values) briefString with: other briefString with: anObject briefString))}

{IndexTable>>plans.
  "The names of each index, with whether it is unique."
  indexes collect: [:each. (self namesOf: each) -> each isUnique] as: List}

{IndexTable>>rebuildFor: plans; names sources fresh.
  "I build aside, so that an error leaves me as I was."
  names := (plans flatCollect: [:each. each key]) copyWithoutDuplicates.
  sources := names collect: [:each. columns columnOf: each].
  fresh := IndexTable new startWith: (IndexColumns named: names) indexes: (plans collect: [:plan.
    FieldIndex on: (plan key collect: [:each. (names indexOf: each) + 1]) unique: plan value]).
  members keysDo: [:each.
    fresh insert: each names: (fresh columns namesFor: each ifNew: [; old.
      "Its class may have a name of its own for a field."
      old := columns namesFor: each.
      names with: sources collect: [:name :column. If: column isNil: [name] isNotNil: [old at: column - 1]]])].
  fresh placeBacklog.
  If: plans isNotEmpty: [members keysDo: [:each. self watch: each]].
  self takeAllFrom: fresh}

{IndexTable>>takeAllFrom: aTable.
  self changeBy: [
    members := aTable members.
    columns := aTable columns.
    indexes := aTable indexes.
    backlog := nil.
    serial := aTable serial].
  isStale := mayHaveDuplicates := false.
  self}

{IndexTable>>namesOf: anIndex.
  anIndex columns collect: [:each. columns nameAt: each]}

{IndexTable>>aloneIfOne: aList.
  If: aList size = 1 isTrue: [aList first] isFalse: [aList]}

{IndexTable>>checkMutable.
  If: isFrozen isTrue: [ImmutableObject signal: 'An IndexedSet that is immutable cannot change; change a copy']}
