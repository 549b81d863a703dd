Package: 'Tool-Indexes'.

Class: QueryLimit super: Object fields: #(names keys isUpper isIncluded)
  comment: 'I am one end of a range in a Query. I have a key for each of the first few of my
fields, and with none I am open.'.

Category: 'private'.

{QueryLimit class>>fields: someNames values: aList upper: upper included: included; keys.
  keys := aList collect: [:each. each asIndexKey].
  aList with: keys do: [:value :key.
    If: (KeyOrder isUnordered: key)
      isTrue: [InvalidArgument signal: value briefString , ' has no order, so it cannot end a range']].
  self basicNew setNames: someNames keys: keys upper: upper included: included | keys isEmpty}

{QueryLimit>>setNames: someNames keys: aList upper: upper included: included.
  names := someNames.
  keys := aList.
  isUpper := upper.
  isIncluded := included.
  self}

{QueryLimit>>names.
  names first: (keys size max: 1)}

{QueryLimit>>keys.
  keys}

{QueryLimit>>isUpper.
  isUpper}

{QueryLimit>>isAfterKeys.
  "Do I lie after the rows that have just my keys?"
  isUpper == isIncluded}

{QueryLimit>>isMatch.
  false}

{QueryLimit>>isExact.
  true}

{QueryLimit>>admits: anObject; order.
  If: (IndexColumns field: names first of: anObject) isNil: [Return: false].
  keys withIndexDo: [:each :index.
    order := KeyOrder compare: (IndexColumns field: (names at: index) of: anObject) asIndexKey with: each.
    If: order isNotZero: [Return: order < 0 == isUpper]].
  isIncluded}

{QueryLimit>>printOn: aStream.
  aStream nextPutAll: (', ' join: self names).
  If: keys isEmpty: [Return: (aStream nextPutAll: ' not nil')].
  aStream nextPutAll: (If: isUpper isTrue: [' <'] isFalse: [' >']); nextPutAll: (If: isIncluded isTrue: ['= '] isFalse: [' ']).
  aStream nextPutAll: (', ' join: (keys collect: [:each. each briefString]))}
