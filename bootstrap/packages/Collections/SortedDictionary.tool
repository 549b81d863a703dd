Package: Collections.

Class: SortedDictionary super: KeyedCollection fields: #(root tally order)
  comment: 'I keep my keys in order in a B+-tree, which makes me an index: a lookup or a
change touches only a few small nodes, however large I am, and a range of
keys is read without the rest.

Keys compare with < unless I am given an order, which must be an anonymous
method or a closure, not a block. A list can be a compound key. A range
includes both its ends, and nil leaves an end open. Never change a key in place
while I have it.'.

Category: 'instance creation'.

{SortedDictionary class>>sortBlock: anOrder.
  self new sortBlock: anOrder}

{SortedDictionary>>initialize.
  self removeAll}

Category: 'ordering'.

{SortedDictionary>>sortBlock.
  order ifNil: [{:a :b. a < b}]}

{SortedDictionary>>sortBlock: anOrder; sorted.
  sorted := SortedDictionary new setOrder: anOrder kept.
  sorted addAll: self.
  self setRoot: sorted root size: sorted size order: anOrder}

Category: 'accessing'.

{SortedDictionary>>size.
  tally}

{SortedDictionary>>at: aKey ifAbsent: aBlock; probe.
  If: ((probe := self probeForKey: aKey) findIn: root) isTrue: [probe item] isFalse: [aBlock value]}

{SortedDictionary>>at: aKey put: anObject; probe.
  If: ((probe := self probeForKey: aKey) findIn: root) isTrue: [Return: (probe item: anObject)].
  "A first key meets no other, yet must be one that can be compared."
  If: tally isZero: [self is: aKey before: aKey].
  self add: anObject at: probe.
  anObject}

{SortedDictionary>>firstKey.
  If: self isEmpty: [self errorEmpty] isNotEmpty: [self ceilingKey: nil]}

{SortedDictionary>>lastKey.
  If: self isEmpty: [self errorEmpty] isNotEmpty: [self floorKey: nil]}

{SortedDictionary>>first.
  self at: self firstKey}

{SortedDictionary>>last.
  self at: self lastKey}

{SortedDictionary>>ceilingKey: aKey.
  "The first key at or after aKey, or nil."
  self from: aKey to: nil keysAndValuesDo: [:key :value. Return: key].
  nil}

{SortedDictionary>>floorKey: aKey.
  "The last key at or before aKey, or nil."
  self from: nil to: aKey reverseKeysAndValuesDo: [:key :value. Return: key].
  nil}

Category: 'removing'.

{SortedDictionary>>removeKey: aKey ifAbsent: aBlock; probe value.
  If: ((probe := self probeForKey: aKey) findIn: root) isFalse: [Return: aBlock value].
  value := probe item.
  root := probe removeFrom: root.
  tally := tally - 1.
  value}

{SortedDictionary>>removeAll.
  root := TreeLeaf new.
  tally := 0.
  self}

Category: 'ranges'.

{SortedDictionary>>from: low to: high keysAndValuesDo: aBlock; start stop run.
  "Each leaf is copied and the next found afresh, so aBlock may change me."
  start := (If: low isNotNil: [self probeFor: low]).
  stop := (If: high isNotNil: [(self probeFor: high) beAfter]).
  While: [run := self runFrom: start to: stop backward: false] isNotNil: [
    run keys with: run items do: aBlock.
    start := (self probeFor: run keys last) beAfter].
  self}

{SortedDictionary>>from: low to: high reverseKeysAndValuesDo: aBlock; start stop run.
  start := (If: low isNotNil: [self probeFor: low]).
  stop := (If: high isNotNil: [(self probeFor: high) beAfter]).
  While: [run := self runFrom: start to: stop backward: true] isNotNil: [
    run keys reversed with: run items reversed do: aBlock.
    stop := self probeFor: run keys first].
  self}

{SortedDictionary>>from: low to: high do: aBlock.
  self from: low to: high keysAndValuesDo: [:key :value. aBlock value: value]}

{SortedDictionary>>keysFrom: low to: high.
  List streamContents: [:out. self from: low to: high keysAndValuesDo: [:key :value. out nextPut: key]]}

{SortedDictionary>>valuesFrom: low to: high.
  List streamContents: [:out. self from: low to: high do: [:value. out nextPut: value]]}

{SortedDictionary>>from: low to: high; result.
  "A SortedDictionary of just that range."
  result := self copyEmpty.
  self from: low to: high keysAndValuesDo: [:key :value. result at: key put: value].
  result}

Category: 'enumerating'.

{SortedDictionary>>keysAndValuesDo: aBlock.
  self from: nil to: nil keysAndValuesDo: aBlock}

{SortedDictionary>>reverseKeysAndValuesDo: aBlock.
  self from: nil to: nil reverseKeysAndValuesDo: aBlock}

{SortedDictionary>>reverseDo: aBlock.
  self reverseKeysAndValuesDo: [:key :value. aBlock value: value]}

Category: 'comparing'.

{SortedDictionary>>= anObject.
  "By = and not by my order, which may be unable to compare the other's keys."
  EachOneOf: self species == anObject species
    and: [self size = anObject size]
    and: [self asDictionary = anObject asDictionary]}

Category: 'copying'.

{SortedDictionary>>copyEmpty.
  super copyEmpty setOrder: order}

{SortedDictionary>>postCopy.
  root := root copy.
  self}

{SortedDictionary>>beImmutable.
  root beImmutable.
  super beImmutable}

Category: 'private'.

{SortedDictionary>>root.
  root}

{SortedDictionary>>setOrder: anOrder.
  order := anOrder.
  self}

{SortedDictionary>>setRoot: aNode size: count order: anOrder.
  root := aNode.
  tally := count.
  order := anOrder.
  self}

{SortedDictionary>>add: anObject at: aProbe.
  root := aProbe add: anObject to: root.
  tally := tally + 1}

{SortedDictionary>>runFrom: start to: stop backward: aBoolean.
  "A copy of what the first or last leaf between two probes has there, or nil."
  root from: start to: stop backward: aBoolean do: [:leaf :first :last. Return: (leaf runFrom: first to: last)].
  nil}

{SortedDictionary>>probeFor: aKey.
  TreeProbe for: aKey code: (If: order isNil: [self codeOf: aKey]) in: self}

{SortedDictionary>>codeOf: aKey.
  Primitive: 29 modifier: 1 ifFail: [nil]}

{SortedDictionary>>probeForKey: aKey.
  "A NaN is neither before nor after any key, and so would pass for each of them."
  If: (EachOneOf: aKey class == Float and: [aKey isNaN])
    isTrue: [InvalidArgument signal: 'Float nan has no place in an order, so it cannot be a key'].
  self probeFor: aKey}

{SortedDictionary>>is: aKey before: anotherKey.
  "Strictly before, whether my order is like < or like <=."
  If: order isNil: [Return: aKey < anotherKey].
  EachOneOf: (order value: aKey value: anotherKey) and: [(order value: anotherKey value: aKey) not]}
