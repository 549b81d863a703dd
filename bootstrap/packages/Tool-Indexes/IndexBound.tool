Package: 'Tool-Indexes'.

Class: IndexBound super: Object fields: #(keys isAfter)
  comment: 'I am a place in a FieldIndex: just before, or just after, all the rows that
start with some keys.'.

Category: 'private'.

{IndexBound class>>at: aList after: aBoolean.
  self basicNew setKeys: aList after: aBoolean}

{IndexBound>>setKeys: aList after: aBoolean.
  keys := aList.
  isAfter := aBoolean.
  self}

{IndexBound>>follows: aRow in: columns; order.
  keys withIndexDo: [:each :index.
    If: (order := KeyOrder compare: (aRow at: (columns at: index)) with: each) isNotZero: [Return: order < 0]].
  isAfter}
