Package: Collections.

Class: TreeNode super: Object fields: #(keys items codes)
  comment: 'I am a node of a SortedDictionary: keys in order, each with an item. Unless
I am the root, I have from 16 to 63 of them.

I also keep the sort code of each key, one after another in a ByteArray, so
that most searches read no key. A node from release 0.1 gets its codes when it
is first changed.'.

Category: 'private: accessing'.

{TreeNode>>initialize.
  self keys: List new items: List new codes: ByteArray new}

{TreeNode>>keys.
  keys}

{TreeNode>>items.
  items}

{TreeNode>>codes.
  codes}

{TreeNode>>keys: keyList items: itemList codes: aByteArray.
  keys := keyList.
  items := itemList.
  codes := aByteArray.
  self}

Category: 'private: changing'.

{TreeNode>>addCodesFor: aDictionary; all.
  If: codes isNotNil: [Return: self].
  all := ByteArray new.
  keys do: [:each. all append: (aDictionary probeFor: each) storedCode].
  codes := all.
  self}

{TreeNode>>addKey: aKey code: aByteArray item: anObject at: index; place.
  If: index > keys size isTrue: [
    keys add: aKey.
    items add: anObject.
    Return: (codes append: aByteArray)].
  place := self placeOf: codes at: index.
  keys add: aKey beforeIndex: index.
  items add: anObject beforeIndex: index.
  codes spliceAt: place remove: 0 insert: aByteArray size.
  codes replaceFrom: place to: place + aByteArray size - 1 with: aByteArray startingAt: 1}

{TreeNode>>removeAt: index; place.
  "Answers the item."
  place := self placeOf: codes at: index.
  codes spliceAt: place remove: (self placeOf: codes at: index + 1) - place insert: 0.
  keys removeAt: index.
  items removeAt: index}

Category: 'private: balancing'.

{TreeNode>>isOverfull.
  keys size > 63}

{TreeNode>>isUnderfull.
  keys size < 16}

{TreeNode>>splitOff: count; place.
  "Give up my last few entries as a new node."
  place := self placeOf: codes at: keys size - count + 1.
  self class basicNew
    keys: (keys removeLast: count) items: (items removeLast: count) codes: (codes removeFrom: place to: codes size)}

{TreeNode>>absorb: nextNode.
  keys addAll: nextNode keys.
  items addAll: nextNode items.
  codes addAll: nextNode codes}

{TreeNode>>lastCode.
  codes copyFrom: (self placeOf: codes at: keys size) to: codes size}

Category: 'private: copying'.

{TreeNode>>postCopy.
  self keys: keys copy items: items copy codes: codes copy}

{TreeNode>>beImmutable.
  keys beImmutable.
  items beImmutable.
  codes beImmutable.
  super beImmutable}

Category: 'private'.

{TreeNode>>placeOf: aByteArray at: index.
  Primitive: 29 modifier: 4 ifFail: [self primitiveFailed]}
