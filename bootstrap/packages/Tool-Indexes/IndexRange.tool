Package: 'Tool-Indexes'.

Class: IndexRange super: Object fields: #(index used fixed low high sign estimate)
  comment: 'I am the part of one FieldIndex that a Query would read. Its conditions of
equality fix the index''s first few columns, and a range may narrow the next.'.

Category: 'private: instance creation'.

{IndexRange class>>in: anIndex of: someColumns for: conditions order: anOrder.
  self basicNew setIndex: anIndex columns: someColumns conditions: conditions order: anOrder}

Category: 'private: accessing'.

{IndexRange>>index.
  index}

{IndexRange>>used.
  "The conditions that narrow me."
  used}

{IndexRange>>givesOrder.
  sign notNil}

{IndexRange>>isBackward.
  sign = -1}

{IndexRange>>estimate.
  If: estimate isNil: [estimate := self ifNothingCompares: [0] do: [index estimateFrom: low to: high]].
  estimate}

{IndexRange>>count.
  self ifNothingCompares: [0] do: [index countFrom: low to: high]}

{IndexRange>>first: count.
  self ifNothingCompares: [#()] do: [index elementsFrom: low to: high backward: self isBackward atMost: count]}

Category: 'private'.

{IndexRange>>setIndex: anIndex columns: someColumns conditions: conditions order: anOrder; fits lower upper.
  index := anIndex.
  used := List new.
  fixed := List new.
  fits := [:condition; wanted.
    wanted := condition names collect: [:each. someColumns columnOf: each].
    index columns has: wanted at: fixed size + 1].
  While: [conditions detect: [:each. EachOneOf: each isMatch and: [fits value: each]] ifFound: [:match.
    used add: match.
    fixed add: match key.
    match]] isNotNil: [].
  conditions do: [:each.
    If: (EachOneOf: each isMatch not and: [fits value: each]) isTrue: [
      If: each isUpper isTrue: [upper := self closer: upper or: each] isFalse: [lower := self closer: lower or: each]]].
  self setLower: lower upper: upper.
  If: anOrder isNotNil: [sign := anOrder signIn: index of: someColumns fixed: fixed size].
  self}

{IndexRange>>closer: aLimit or: another.
  "Either will do, since the one that is not used is checked. But an open one narrows little."
  If: (AnyOneOf: aLimit isNil or: [aLimit keys isEmpty]) isTrue: [another] isFalse: [aLimit]}

{IndexRange>>setLower: lower upper: upper.
  "A range starts after the rows that have nil."
  If: lower isNotNil: [used add: lower].
  If: upper isNotNil: [used add: upper].
  low := (Cases: [
    Case: lower isNil & upper isNil do: [index boundAt: fixed after: false].
    Case: (AnyOneOf: lower isNil or: [(lower keys at: 1 ifAbsent: [nil]) isNil]) do: [index boundAt: (fixed copyWith: nil) after: true].
    Default: [index boundAt: fixed , lower keys after: lower isAfterKeys]]).
  high := (If: upper isNil: [index boundAt: fixed after: true] isNotNil: [index boundAt: fixed , upper keys after: upper isAfterKeys])}

{IndexRange>>ifNothingCompares: noneBlock do: aBlock.
  "A value of another kind than the keys is equal to none, as in a scan. But it cannot end a range."
  aBlock on: InvalidArgument do: [:e.
    [index estimateFrom: (index boundAt: fixed after: false) to: (index boundAt: fixed after: true)]
      on: InvalidArgument do: [:again. Return: noneBlock value].
    e pass]}
