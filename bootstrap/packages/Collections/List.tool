Package: Collections.

Class: List super: ArrayedCollection array: #objects
  comment: 'I am the everyday sequence: array, stack and queue in one. List new is empty
and grows with add:; List new: 5 holds five nils. A literal such as #(1 2 3)
cannot be changed, but its copy can.

I have my own copies of the busiest loops, so that their sends see only me.'.

Category: 'enumerating'.

{List>>do: aBlock; index.
  "Elements that aBlock adds at my end are visited too."
  index := 0.
  While: [index < self size] isTrue: [aBlock value: (self at: (index := index + 1))].
  self}

{List>>collect: aBlock; result.
  result := self species ofSize: self size.
  From: 1 to: self size do: [:index.
    If: index > self size isTrue: [Return: result first: index - 1].
    result at: index put: (aBlock value: (self at: index))].
  result}

{List>>select: aBlock; result each.
  result := self copyEmpty.
  From: 1 to: self size do: [:index.
    If: index > self size isTrue: [Return: result].
    each := self at: index.
    If: (aBlock value: each) isTrue: [result basicAdd: each]].
  result}

{List>>inject: initial into: aBlock; result.
  result := initial.
  From: 1 to: self size do: [:index.
    If: index > self size isTrue: [Return: result].
    result := aBlock value: result value: (self at: index)].
  result}

Category: 'adding'.

{List>>add: anObject beforeIndex: index.
  self spliceAt: index remove: 0 insert: 1.
  self basicAt: index put: anObject.
  anObject}

Category: 'testing'.

{List>>isList.
  true}

Category: 'printing'.

{List>>printOn: aStream.
  If: (AnyOneOf: self class == List or: [self == #()]) isFalse: [Return: super printOn: aStream].
  aStream nextPutAll: '#('.
  self printElementsOn: aStream.
  aStream nextPut: $)}
