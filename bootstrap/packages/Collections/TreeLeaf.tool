Package: Collections.

Class: TreeLeaf super: TreeNode
  comment: 'I am a node at the bottom of a SortedDictionary. My items are its values.'.

Category: 'private: accessing'.

{TreeLeaf>>isLeaf.
  true}

{TreeLeaf>>asRoot.
  self}

Category: 'private: enumerating'.

{TreeLeaf>>from: low to: high backward: aBoolean do: aBlock; start stop.
  "Gives aBlock each leaf that has keys between two probes, with the indexes of the first and the last.
  A probe that is nil leaves that end open."
  start := (If: low isNil: [1] isNotNil: [low gapIn: self]).
  stop := (If: high isNil: [keys size] isNotNil: [(high gapIn: self) - 1]).
  If: start <= stop isTrue: [aBlock value: self value: start value: stop]}

{TreeLeaf>>partBefore: aProbe.
  "About what part of the keys come before it, from 0 to 1."
  (aProbe gapIn: self) - 1.0 / (keys size max: 1)}

{TreeLeaf>>runFrom: start to: stop.
  TreeLeaf basicNew keys: (keys copyFrom: start to: stop) items: (items copyFrom: start to: stop) codes: nil}
