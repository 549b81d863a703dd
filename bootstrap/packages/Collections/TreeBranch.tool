Package: Collections.

Class: TreeBranch super: TreeNode
  comment: 'I am an inner node of a SortedDictionary. My items are nodes, and each of my
keys is the last key under its node. Only the very last of a level may be
behind, so that adding keys in order changes no branch until a node splits.'.

Category: 'private: instance creation'.

{TreeBranch class>>above: aNode.
  self basicNew keys: (List with: aNode keys last) items: (List with: aNode) codes: aNode lastCode}

Category: 'private: accessing'.

{TreeBranch>>isLeaf.
  false}

{TreeBranch>>asRoot.
  If: items size = 1 isTrue: [items first] isFalse: [self]}

Category: 'private: balancing'.

{TreeBranch>>mend: index for: aDictionary givingUp: count; node.
  "A node has changed, and may have to give up so many entries. I write only what I must, since a
  snapshot saves whatever was written."
  node := items at: index.
  If: node isOverfull isTrue: [self addNode: ((node addCodesFor: aDictionary) splitOff: count) at: index + 1 for: aDictionary].
  If: (keys at: index) == node keys last isTrue: [Return: self].
  (self addCodesFor: aDictionary) removeAt: index.
  self addNode: node at: index for: aDictionary}

{TreeBranch>>fill: index for: aDictionary; left.
  "A node has lost an entry, and may have to join its neighbour."
  left := index.
  If: (items at: index) isUnderfull isTrue: [
    left := index min: items size - 1.
    ((items at: left) addCodesFor: aDictionary)
      absorb: (((self addCodesFor: aDictionary) removeAt: left + 1) addCodesFor: aDictionary)].
  self mend: left for: aDictionary givingUp: (items at: left) keys size // 2}

{TreeBranch>>addNode: aNode at: index for: aDictionary.
  (self addCodesFor: aDictionary)
    addKey: aNode keys last code: (aNode addCodesFor: aDictionary) lastCode item: aNode at: index}

Category: 'private: enumerating'.

{TreeBranch>>from: low to: high backward: aBoolean do: aBlock; first last.
  first := (If: low isNil: [1] isNotNil: [(low gapIn: self) min: keys size]).
  last := (If: high isNil: [keys size] isNotNil: [(high gapIn: self) min: keys size]).
  From: first to: last do: [:step; index.
    index := (If: aBoolean isTrue: [first + last - step] isFalse: [step]).
    (items at: index)
      from: (If: index = first isTrue: [low]) to: (If: index = last isTrue: [high]) backward: aBoolean do: aBlock]}

{TreeBranch>>partBefore: aProbe; index.
  index := (aProbe gapIn: self) min: keys size.
  index - 1 + ((items at: index) partBefore: aProbe) / keys size}

Category: 'private: copying'.

{TreeBranch>>postCopy.
  self keys: keys copy items: (items collect: [:each. each copy]) codes: codes copy}

{TreeBranch>>beImmutable.
  items do: [:each. each beImmutable].
  super beImmutable}
