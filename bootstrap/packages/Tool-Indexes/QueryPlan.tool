Package: 'Tool-Indexes'.

Class: QueryPlan super: Object fields: #(table range checks order limit)
  comment: 'I am how a Query is answered this once: the range of an index that I read, or
else all the members; the conditions that I then check on each element; and any
sorting that is left to do.'.

Category: 'private: instance creation'.

{QueryPlan class>>on: aTable conditions: conditions order: anOrder limit: count.
  "count is how many elements will be wanted, or nil for all."
  aTable catchUp.
  self basicNew setTable: aTable conditions: conditions order: anOrder limit: count}

Category: 'private: running'.

{QueryPlan>>do: aBlock; version.
  If: order isNil: [Return: (self matchesDo: aBlock)].
  version := table version.
  (order firstOf: [:taker. self matchesDo: taker] atMost: (limit ifNil: [table members size])) do: [:each.
    If: (AnyOneOf: table version = version or: [table members includesKey: each]) isTrue: [aBlock value: each]]}

{QueryPlan>>count; count.
  If: checks isEmpty: [Return: (If: range isNil: [table members size] isNotNil: [range count])].
  count := 0.
  self matchesDo: [:each. count := count + 1].
  count}

{QueryPlan>>explanation; steps.
  steps := List with: (If: range isNil: ['scan all ' , table members size printString , ' elements'] isNotNil: [self describeRange]).
  If: checks isNotEmpty: [steps add: 'check ' , (' and ' join: checks)].
  If: order isNotNil: [steps add: 'sort by ' , order printString].
  '; ' join: steps}

Category: 'private: planning'.

{QueryPlan>>setTable: aTable conditions: conditions order: anOrder limit: count.
  table := aTable.
  limit := count.
  conditions do: [:condition. condition names do: [:each. self checkField: each]].
  range := self bestOf: ((table indexes collect: [:each. IndexRange in: each of: table columns for: conditions order: anOrder])
    select: [:each. each used notEmpty | each givesOrder]).
  checks := conditions reject: [:each. EachOneOf: range notNil and: [range used includes: each] and: [each isExact]].
  order := (If: (AnyOneOf: range isNil or: [range givesOrder not]) isTrue: [anOrder]).
  self}

{QueryPlan>>bestOf: ranges; least.
  "Reading in order saves the sort, and can stop as soon as enough have passed the checks."
  If: ranges size < 2 isTrue: [Return: (ranges at: 1 ifAbsent: [nil])].
  least := (ranges min: [:each. each estimate]) max: 1.
  ranges detectMin: [:each.
    (If: each givesOrder
      isTrue: [each estimate * ((limit ifNil: [least]) / least min: 1) / 2]
      isFalse: [each estimate]) / (each used size / 16 + 1)]}

{QueryPlan>>checkField: aName.
  If: (EachOneOf: (table columns knowsField: aName) not and: [table members notEmpty])
    isTrue: [table members keysDo: [:each. IndexColumns field: aName of: each]]}

Category: 'private'.

{QueryPlan>>matchesDo: aBlock.
  If: checks isEmpty: [Return: (self candidatesDo: aBlock)].
  self candidatesDo: [:element. If: (checks allSatisfy: [:each. each admits: element]) isTrue: [aBlock value: element]]}

{QueryPlan>>candidatesDo: aBlock; version serial seen wanted batch.
  "I read a little of the index and then ever more, so that leaving early reads little. No place in it is
  kept while aBlock runs, which may change it."
  If: range isNil: [Return: (table members keysDo: aBlock)].
  version := table version.
  serial := table serial.
  seen := List new.
  wanted := limit ifNil: [32].
  While: [
    batch := range first: wanted.
    (self those: batch notIn: seen) do: [:each.
      seen add: each.
      If: (AnyOneOf: table version = version or: [(table members at: each ifAbsent: [#(1073741823)]) first <= serial])
        isTrue: [aBlock value: each]].
    batch size = wanted] isTrue: [wanted := wanted * 8]}

{QueryPlan>>those: batch notIn: seen; known.
  If: (EachOneOf: batch size >= seen size and: [(1 to: seen size) allSatisfy: [:each. (batch at: each) == (seen at: each)]])
    isTrue: [Return: (batch allButFirst: seen size)].
  known := seen asIdentitySet.
  batch reject: [:each. known includes: each]}

{QueryPlan>>describeRange.
  String streamContents: [:out.
    out nextPutAll: (If: range index isUnique isTrue: ['unique index on '] isFalse: ['index on ']); print: (table keyOf: range index).
    If: range used isNotEmpty: [out nextPutAll: ' for '; nextPutAll: (' and ' join: range used)].
    If: range givesOrder isTrue: [out nextPutAll: (If: range isBackward isTrue: [', in reverse order'] isFalse: [', in order'])]]}
