Package: 'Tool-Indexes'.

Class: QueryOrder super: Object fields: #(properties signs nilSigns)
  comment: 'I am the order of a Query: some properties, each of which rises or falls. A
property is a field, or else a message or a block that takes the element.'.

Category: 'private: instance creation'.

{QueryOrder class>>for: anOrder; order.
  order := self new.
  (If: (EachOneOf: anOrder isCollection and: [anOrder isString not]) isTrue: [anOrder] isFalse: [List with: anOrder])
    do: [:each. (self sortKeyFor: each) termsDo: [:property :falls :nilIsFirst. order add: property falls: falls nilFirst: nilIsFirst]].
  order}

{QueryOrder class>>sortKeyFor: anOrder.
  Cases: [
    Case: (anOrder isKindOf: SortKey) do: [anOrder].
    Case: anOrder isString do: [anOrder asSelector ascending].
    Case: (EachOneOf: (anOrder isKindOf: Callable) and: [anOrder numArgs = 1]) do: [SortKey on: anOrder].
    Default: [InvalidArgument signal: 'A query is ordered by a field, such as #date or #date descending, not by '
      , anOrder briefString , '. For any other order, use sorted:']]}

Category: 'private: ordering'.

{QueryOrder>>signIn: anIndex of: someColumns fixed: count; place sign.
  "1 or -1 if reading the index forward or backward gives me, where its first few columns do not vary. Else nil."
  place := count.
  properties withIndexDo: [:each :term; column.
    column := (If: each isSelector isTrue: [someColumns columnOf: each]).
    If: ((anIndex columns first: count) includes: column) isFalse: [
      If: (EachOneOf: column notNil and: [column = (anIndex columns at: (place := place + 1) ifAbsent: [nil])]
          and: [(signs at: term) = (nilSigns at: term)] and: [(signs at: term) = (sign := sign ifNil: [signs at: term])])
        isFalse: [Return: nil]]].
  sign ifNil: [1]}

{QueryOrder>>firstOf: aBlock atMost: count; best worst.
  "A List of the first few, in my order, of the elements that aBlock gives to its argument. Those that come
  too late are dropped on the way, so finding ten of a million takes little more than looking at each."
  best := List new.
  aBlock value: [:each; row.
    row := self rowFor: each.
    If: (AnyOneOf: worst isNil or: [self is: row before: worst]) isTrue: [
      best add: row.
      If: best size > (count * 2 + 100) isTrue: [worst := (self trim: best to: count) last]]].
  (self trim: best to: count) collect: [:each. each last]}

{QueryOrder>>printOn: aStream.
  aStream nextPutAll: (', ' join: (properties with: signs collect: [:each :sign.
    (If: each isSelector isTrue: [each] isFalse: ['a block']) , (If: sign isNeg: [' descending'] isNotNeg: [''])]))}

Category: 'private'.

{QueryOrder>>initialize.
  properties := List new.
  signs := List new.
  nilSigns := List new}

{QueryOrder>>add: aProperty falls: falls nilFirst: nilIsFirst.
  properties add: aProperty.
  signs add: (If: falls isTrue: [-1] isFalse: [1]).
  nilSigns add: (If: nilIsFirst isTrue: [1] isFalse: [-1])}

{QueryOrder>>rowFor: anObject; row.
  row := properties collect: [:each.
    (If: each isSelector
      isTrue: [IndexColumns field: each of: anObject ifAbsent: [each value: anObject]]
      isFalse: [each value: anObject]) asIndexKey].
  row add: anObject.
  row}

{QueryOrder>>is: aRow before: anotherRow; a b order.
  From: 1 to: signs size do: [:term.
    order := KeyOrder compare: (a := aRow at: term) with: (b := anotherRow at: term).
    If: order isNotZero: [Return: order * ((If: a isNil | b isNil isTrue: [nilSigns] isFalse: [signs]) at: term) < 0]].
  false}

{QueryOrder>>trim: rows to: count.
  (rows sort: [:a :b. self is: a before: b]) resize: (count min: rows size)}
