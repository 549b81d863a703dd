Package: 'Tool-Indexes'.

Class: KeyOrder super: Object
  comment: 'I am the order of index keys, which a scan follows too. Nil comes first, false
comes before true, lists compare element by element, and the rest compare
with <. Sort codes are a quick way to the same answers.'.

Category: 'private: comparing'.

{KeyOrder class>>compare: a with: b.
  "-1, 0 or 1 as a comes before, with or after b."
  Cases: [
    Case: a == b do: [0].
    Case: a isNil do: [-1].
    Case: b isNil do: [1].
    Case: a class == b class do: [self compareAlike: a with: b].
    Case: (self isSpecial: a) | (self isSpecial: b) do: [self refuse: a and: b].
    Default: [self compareByLess: a with: b]]}

{KeyOrder class>>compare: aList with: anotherList first: count; order.
  From: 1 to: count do: [:index.
    If: (order := self compare: (aList at: index) with: (anotherList at: index)) isNotZero: [Return: order]].
  0}

{KeyOrder class>>isUnordered: aKey.
  aKey class == Coordinate}

Category: 'private'.

{KeyOrder class>>compareAlike: a with: b; order.
  Cases: [
    Case: a class == SmallInteger do: [If: a < b isTrue: [-1] isFalse: [1]].
    Case: a class == Boolean do: [If: b isTrue: [-1] isFalse: [1]].
    Case: a class == Coordinate do: [If: a x = b x isTrue: [(a y - b y) sign] isFalse: [(a x - b x) sign]].
    Case: a class == List do: [
      order := self compare: a with: b first: (a size min: b size).
      If: order isZero: [(a size - b size) sign] isNotZero: [order]].
    Default: [self compareByLess: a with: b]]}

{KeyOrder class>>compareByLess: a with: b.
  "Both ways, since a Date would take a text for a date, and no text takes a Date."
  [(b < a) asBit - (a < b) asBit] on: Error do: [:e. self refuse: a and: b because: e messageText]}

{KeyOrder class>>isSpecial: aKey.
  AnyOneOf: aKey class == Boolean or: [aKey class == Coordinate] or: [aKey class == List]}

{KeyOrder class>>refuse: a and: b.
  self refuse: a and: b because: 'they are of different kinds'}

{KeyOrder class>>refuse: a and: b because: aString.
  InvalidArgument signal: ('The keys {1} and {2} cannot be compared: {3}'
    format: (List with: (self describe: a) with: (self describe: b) with: aString))}

{KeyOrder class>>describe: aKey.
  If: (self isUnordered: aKey) isTrue: ['(an object with no order)'] isFalse: [aKey briefString]}
