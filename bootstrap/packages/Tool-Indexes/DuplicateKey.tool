Package: 'Tool-Indexes'.

Class: DuplicateKey super: Error fields: #(key elements)
  comment: 'I say that two elements of an IndexedSet have one key of a unique index. If an
assignment has done that, every query and save fails until one of them is
changed or removed.'.

Category: 'accessing'.

{DuplicateKey>>key.
  "The value that they share, or a List of them for a compound key."
  key}

{DuplicateKey>>elements.
  "A List of the two."
  elements}

{DuplicateKey>>existing.
  "The one that had the key."
  elements first}

{DuplicateKey>>element.
  "The one that was being added, or has been given the key."
  elements last}

Category: 'private'.

{DuplicateKey>>setKey: anObject elements: aList.
  key := anObject.
  elements := aList.
  self}
