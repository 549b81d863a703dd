Package: 'Tool-Indexes'.

Class: IndexBacklog super: Watcher fields: #(table pairs codes)
  comment: 'I hold rows that an IndexTable has taken in a run of additions, but has not yet
put in its plain indexes. They go in later in each index''s own order, which visits
each leaf once. I watch a part of myself, so that this happens before any save.'.

Category: 'private: instance creation'.

{IndexBacklog class>>for: aTable.
  self basicNew setTable: aTable}

Category: 'private: waiting'.

{IndexBacklog>>add: anObject row: aRow.
  pairs add: aRow; add: anObject.
  From: 1 to: codes size do: [:each; index.
    If: (index := table indexes at: each) isUnique isFalse: [(codes at: each) append: (index codeFor: aRow)]]}

{IndexBacklog>>isFull.
  pairs size >= 262144}

{IndexBacklog>>place.
  table indexes with: codes do: [:index :itsCodes.
    If: index isUnique isFalse: [self place: (self sort: pairs by: itsCodes) in: index]]}

{IndexBacklog>>catchUp.
  table placeBacklog.
  self giveUp}

Category: 'private'.

{IndexBacklog>>setTable: aTable.
  table := aTable.
  pairs := List new.
  self watch: (codes := List new).
  aTable indexes do: [:each. codes add: ByteArray new].
  self}

{IndexBacklog>>place: sorted in: anIndex; all start probe.
  all := sorted removeLast.
  start := 1.
  From: 1 to: sorted size by: 2 do: [:each; code.
    code := all copyFrom: start to: start + 16 + ((all at: start + 16) bitAnd: 127).
    start := start + code size.
    probe := anIndex placeFor: (sorted at: each) code: code near: probe.
    anIndex add: (sorted at: each + 1) at: probe]}

{IndexBacklog>>sort: somePairs by: theirCodes.
  "A List of the pairs in the order of their codes, and then those."
  Primitive: 29 modifier: 5 ifFail: [self primitiveFailed]}
