Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{Object>>asIndexKey; hash.
  "What an index keeps for me. If I have no order, it is my hash, as a Coordinate: no other key is one."
  If: (self respondsTo: #<) isTrue: [Return: self copy].
  hash := self hash \\ 1073741823.
  hash // 32768 - 16384 @ (hash \\ 32768 - 16384)}

{Object>>isExactIndexKey.
  "Is every value whose key ties with mine equal to me?"
  EachOneOf: (self respondsTo: #<) not and: [(self methodFor: #=) methodClass == Object]
    and: [(self methodFor: #hash) methodClass == Object]}

{Object>>indexKind.
  "Any two keys of one kind can be compared. False if that is not known."
  false}
