Package: 'Tool-Indexes'.

Category: 'private: queries'.

{SortKey>>termsDo: aBlock.
  "Gives aBlock each property, whether it descends, and whether nil comes first."
  aBlock value: key value: descending value: (nilIsFirst ifNil: [descending not]).
  If: next isNotNil: [(QueryOrder sortKeyFor: next) termsDo: aBlock]}
