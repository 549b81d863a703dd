Package: Collections.

Class: TreeProbe super: Object fields: #(owner key code isAfter isMatch path leaf index)
  comment: 'I look for one key in a SortedDictionary: by its sort code where that can
tell, and otherwise by my owner''s order. Finding my place runs all the code
that could fail, and changes nothing. Adding or removing there then runs none.'.

Category: 'private: instance creation'.

{TreeProbe class>>for: aKey code: aByteArray in: aDictionary.
  self basicNew setKey: aKey code: aByteArray owner: aDictionary}

{TreeProbe>>beAfter.
  "As the end of a range, I stand just after my key and not just before it."
  isAfter := true.
  self}

Category: 'private: searching'.

{TreeProbe>>findIn: root.
  "Answers whether my key is there."
  path := List new.
  leaf := root.
  While: [leaf isLeaf] isFalse: [
    index := (self indexIn: leaf) min: leaf items size.
    path add: leaf; add: index.
    leaf := leaf items at: index].
  index := self indexIn: leaf.
  isMatch := self matchesAt: index in: leaf}

{TreeProbe>>findIn: root near: aProbe.
  "The same, where nothing has changed since aProbe was added."
  If: (EachOneOf: aProbe notNil and: [(leaf := aProbe wholeLeaf) notNil]
      and: [(index := self indexIn: leaf) > 1] and: [index <= leaf items size])
    isFalse: [Return: (self findIn: root)].
  path := aProbe path.
  isMatch := self matchesAt: index in: leaf}

{TreeProbe>>gapIn: aNode; found.
  "The index of the first key after me."
  found := self indexIn: aNode.
  If: (EachOneOf: isAfter notNil and: [self matchesAt: found in: aNode]) isTrue: [found + 1] isFalse: [found]}

{TreeProbe>>isFoundNextTo: aProbe.
  "Is it plain from my leaf alone that no key lies between an earlier probe and me?"
  EachOneOf: index > 1 and: [(aProbe gapIn: leaf) = index]}

Category: 'private: at my place'.

{TreeProbe>>item.
  leaf items at: index}

{TreeProbe>>item: anObject.
  leaf items at: index put: anObject}

{TreeProbe>>add: anObject to: root; count.
  "Answers the root that the tree then has."
  (leaf addCodesFor: owner) addKey: key code: self storedCode item: anObject at: index.
  If: leaf isOverfull isFalse: [Return: root].
  "Keys that come in order would leave every leaf half empty."
  count := (If: index = leaf items size isTrue: [16] isFalse: [32]).
  leaf := nil.
  From: path size to: 2 by: -2 do: [:place.
    (path at: place - 1) mend: (path at: place) for: owner givingUp: count.
    If: (path at: place - 1) isOverfull isFalse: [Return: root]].
  (TreeBranch above: (root addCodesFor: owner)) mend: 1 for: owner givingUp: count; yourself}

{TreeProbe>>removeFrom: root.
  "Answers the root that the tree then has."
  (leaf addCodesFor: owner) removeAt: index.
  From: path size to: 2 by: -2 do: [:place. (path at: place - 1) fill: (path at: place) for: owner].
  root asRoot}

{TreeProbe>>storedCode.
  "Without what only a search needs. With no code, one that tells nothing."
  If: code isNil: [#[128]] isNotNil: [code copyFrom: 17 to: code size]}

Category: 'private'.

{TreeProbe>>setKey: aKey code: aByteArray owner: aDictionary.
  key := aKey.
  code := aByteArray.
  owner := aDictionary.
  self}

{TreeProbe>>wholeLeaf.
  "Nil if adding me has split it."
  leaf}

{TreeProbe>>path.
  path}

{TreeProbe>>indexIn: aNode; found.
  "The index of the first key that is not before mine."
  If: (found := self search: aNode for: code) isNil: [
    isMatch := nil.
    Return: (aNode keys partitionPoint: [:each. owner is: each before: key])].
  If: (isMatch := found < 0) isTrue: [0 - found] isFalse: [found]}

{TreeProbe>>matchesAt: anIndex in: aNode.
  If: isMatch isNotNil: [Return: isMatch].
  EachOneOf: anIndex <= aNode keys size and: [(owner is: key before: (aNode keys at: anIndex)) not]}

{TreeProbe>>search: aNode for: aCode.
  "Negative for a match, and nil if the codes cannot tell."
  Primitive: 29 modifier: 3 ifFail: [nil]}
