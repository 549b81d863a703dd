Package: 'Tool-Indexes'.

Class: FieldIndex super: SortedDictionary fields: #(columns places isUnique)
  comment: 'I am one index of an IndexTable. My keys are its rows and my values their
elements. I order the rows by some of their columns, and then by the serial
numbers that they start with, so that no two are equal.'.

Category: 'private: instance creation'.

{FieldIndex class>>on: someColumns unique: aBoolean.
  self new setColumns: someColumns unique: aBoolean}

Category: 'private: accessing'.

{FieldIndex>>columns.
  columns}

{FieldIndex>>isUnique.
  isUnique}

{FieldIndex>>moves: aRow to: anotherRow.
  "Has the element another place now?"
  (self compare: aRow with: anotherRow) ~= 0}

Category: 'private: changing'.

{FieldIndex>>placeFor: aRow.
  "The probe with which to add it."
  self placeFor: aRow code: (self codeFor: aRow) near: nil}

{FieldIndex>>placeFor: aRow code: aCode near: lastAdded; probe.
  (probe := TreeProbe for: aRow code: aCode in: self) findIn: root near: lastAdded.
  probe}

{FieldIndex>>codeFor: aRow.
  self codeOf: aRow at: places asBound: nil}

{FieldIndex>>tiesOf: aRow near: aProbe; keys low.
  "The elements whose keys tie with its. aProbe may be its place, if it is not yet added."
  keys := List new: columns size.
  From: 1 to: columns size do: [:each. If: (keys at: each put: (aRow at: (columns at: each))) isNil: [Return: #()]].
  low := self boundAt: keys after: false.
  If: (EachOneOf: aProbe notNil and: [aProbe isFoundNextTo: low]) isTrue: [Return: #()].
  self elementsFrom: low to: (self boundAt: keys after: true) backward: false atMost: tally}

Category: 'private: ranges'.

{FieldIndex>>boundAt: keys after: aBoolean.
  "A probe for the place before or after all the rows that start with these keys."
  TreeProbe
    for: (IndexBound at: keys after: aBoolean)
    code: (self codeOf: keys at: (self firstIndexes: keys size) asBound: aBoolean)
    in: self}

{FieldIndex>>elementsFrom: low to: high backward: aBoolean atMost: count; found.
  found := List new.
  root from: low to: high backward: aBoolean do: [:leaf :start :stop; run.
    run := leaf items copyFrom: start to: stop.
    found append: (If: aBoolean isTrue: [run reverseInPlace] isFalse: [run]).
    If: found size >= count isTrue: [Return: (found resize: count)]].
  found}

{FieldIndex>>countFrom: low to: high; count.
  count := 0.
  root from: low to: high backward: false do: [:leaf :start :stop. count := count + stop - start + 1].
  count}

{FieldIndex>>estimateFrom: low to: high.
  "About the same, from just two paths through my tree."
  ((root partBefore: high) - (root partBefore: low) max: 0) * tally}

Category: 'private'.

{FieldIndex>>setColumns: someColumns unique: aBoolean.
  columns := someColumns.
  places := someColumns copyWith: 1.
  isUnique := aBoolean.
  self}

{FieldIndex>>probeFor: aRow.
  TreeProbe for: aRow code: (self codeFor: aRow) in: self}

{FieldIndex>>is: aRow before: aRowOrBound.
  If: aRowOrBound class == IndexBound
    isTrue: [aRowOrBound follows: aRow in: columns]
    isFalse: [(self compare: aRow with: aRowOrBound) < 0]}

{FieldIndex>>compare: aRow with: anotherRow; order.
  places do: [:each.
    If: (order := KeyOrder compare: (aRow at: each) with: (anotherRow at: each)) isNotZero: [Return: order]].
  0}

{FieldIndex>>firstIndexes: count.
  #(() (1) (1 2) (1 2 3)) at: count + 1 ifAbsent: [(1 to: count) asList]}

{FieldIndex>>codeOf: aList at: indexes asBound: isAfter.
  "Failing that, one that tells nothing."
  Primitive: 29 modifier: 2 ifFail: [(ByteArray new: 16) copyWith: 128]}
