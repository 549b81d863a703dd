Package: Smalltalk.

Category: 'testing'.

{SortedList>>isArray.
  false}

Category: 'printing'.

{SortedList>>storeOn: aStream.
  "A block cannot be stored, so with an order of my own only my elements are, as they stand."
  If: self sortBlock == SortedList new sortBlock isFalse: [Return: super storeOn: aStream].
  aStream << '(' << self class name << ' withAll: '; store: self asList; << ')'}
