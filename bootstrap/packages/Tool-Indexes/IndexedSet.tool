Package: 'Tool-Indexes'.

Class: IndexedSet super: Collection fields: #(table)
  comment: 'I hold objects by identity, in the order that they came, and find them by
their fields:

  orders := IndexedSet new uniqueIndexOn: #id; indexOn: #(status date).
  (orders where: #status is: #new) where: #date between: start and: end

A key is the name of a field, or a list of names. My indexes follow every
assignment to those fields, in any method and any run. They keep copies of the
values, so they do not follow a string or a list that is changed in place.'.

Category: 'instance creation'.

{IndexedSet class>>new: capacity.
  self new}

{IndexedSet>>initialize.
  table := IndexTable new.
  self}

Category: 'indexes'.

{IndexedSet>>indexOn: aKey.
  "Does nothing if there is an index on aKey already."
  table addIndexOn: aKey unique: false.
  self}

{IndexedSet>>uniqueIndexOn: aKey.
  "Two elements with one key then signal DuplicateKey, unless a part of it is nil."
  table addIndexOn: aKey unique: true.
  self}

{IndexedSet>>removeIndexOn: aKey.
  table removeIndexOn: aKey.
  self}

{IndexedSet>>indexKeys.
  "A List of the keys that have an index."
  table indexKeys}

{IndexedSet>>rehash.
  "Builds my indexes again, as after a change to a key in place, or to how keys compare."
  table rehash.
  self}

Category: 'querying'.

{IndexedSet>>all.
  "A Query for all my elements."
  Query on: self}

{IndexedSet>>where: aKey is: aValue.
  self all where: aKey is: aValue}

{IndexedSet>>where: aKey between: low and: high.
  self all where: aKey between: low and: high}

{IndexedSet>>where: aKey above: aValue.
  self all where: aKey above: aValue}

{IndexedSet>>where: aKey atLeast: aValue.
  self all where: aKey atLeast: aValue}

{IndexedSet>>where: aKey below: aValue.
  self all where: aKey below: aValue}

{IndexedSet>>where: aKey atMost: aValue.
  self all where: aKey atMost: aValue}

{IndexedSet>>orderedBy: anOrder.
  self all orderedBy: anOrder}

Category: 'accessing'.

{IndexedSet>>size.
  table members size}

{IndexedSet>>includes: anObject.
  table members includesKey: anObject}

{IndexedSet>>occurrencesOf: anObject.
  (self includes: anObject) asBit}

Category: 'adding and removing'.

{IndexedSet>>add: anObject.
  "If an index refuses it, I am unchanged."
  table add: anObject.
  anObject}

{IndexedSet>>remove: anObject ifAbsent: aBlock.
  If: (table remove: anObject) isTrue: [anObject] isFalse: [aBlock value]}

{IndexedSet>>removeAll.
  "My indexes stay, and are empty."
  table removeAll.
  self}

Category: 'enumerating'.

{IndexedSet>>do: aBlock.
  table members keysDo: aBlock.
  self}

{IndexedSet>>select: aBlock.
  "A List, which costs no index."
  self asList select: aBlock}

Category: 'copying'.

{IndexedSet>>species.
  List}

{IndexedSet>>copyEmpty.
  "With the same indexes."
  self shallowCopy setTable: table copyEmpty}

{IndexedSet>>postCopy.
  table := table shallowCopy rehash.
  self}

{IndexedSet>>beImmutable.
  "My elements can still change, and my indexes follow them."
  table freeze.
  super beImmutable}

Category: 'private'.

{IndexedSet>>table.
  table}

{IndexedSet>>setTable: aTable.
  table := aTable.
  self}

{IndexedSet>>newGroup.
  List new}

{IndexedSet>>errorEmpty.
  EmptyCollection signal: 'The ' , self class name , ' is empty'}

{IndexedSet>>errorNotFound: anObject.
  NotFound new object: anObject; signal: anObject briefString , ' is not in the ' , self class name}
