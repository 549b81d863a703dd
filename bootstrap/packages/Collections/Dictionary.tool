Package: Collections.

Class: Dictionary super: KeyedCollection fields: #(buckets entries tally oldest)
  comment: 'I map keys to values by hash and =. Any object can be a key, nil too. I
enumerate in the order that my keys came, and it is safe to remove keys
while I do.

An entry is four elements of one list: key, value, hash, and the index of
the next entry in its bucket. A removed entry has nil for its hash until I
am next rebuilt. The number of buckets is prime, so evenly spaced hashes
spread well. Since I keep the hashes, I read no key but the one that I am
looking for.

While I am small I grow by being rebuilt. After that each new key splits one
bucket, so adding never takes long. Removing rebuilds me when three quarters of
my entries are gone.'.

Category: 'initialization'.

{Dictionary>>initialize.
  self removeAll}

Category: 'accessing'.

{Dictionary>>size.
  tally}

{Dictionary>>at: aKey; index.
  If: (index := self find: aKey) isNil: [self errorKeyNotFound: aKey] isNotNil: [entries at: index + 1]}

{Dictionary>>at: aKey ifAbsent: aBlock; index.
  If: (index := self find: aKey) isNil: [aBlock value] isNotNil: [entries at: index + 1]}

{Dictionary>>at: aKey put: anObject; index.
  If: (index := self find: aKey)
    isNil: [self addKey: aKey value: anObject]
    isNotNil: [entries at: index + 1 put: anObject]}

{Dictionary>>includesKey: aKey.
  (self find: aKey) notNil}

Category: 'removing'.

{Dictionary>>removeKey: aKey ifAbsent: aBlock; index value.
  If: (index := self find: aKey) isNil: [Return: aBlock value].
  value := entries at: index + 1.
  self unlink: index.
  entries from: index to: index + 3 put: nil.
  tally := tally - 1.
  While: [EachOneOf: oldest < entries size and: [(entries at: oldest + 2) isNil]]
    isTrue: [oldest := oldest + 4].
  If: entries size > (tally * 16 + 4096) isTrue: [self rebuild].
  value}

{Dictionary>>removeAll.
  If: entries isNotNil: [self expectGarbageOf: entries size // 4].
  buckets := List new: 7.
  entries := List new.
  tally := 0.
  oldest := 1.
  self}

Category: 'enumerating'.

{Dictionary>>keysAndValuesDo: aBlock; list.
  "If aBlock has me rebuilt, my old entries say only which keys are still to come. A rollback may shorten them."
  list := entries.
  From: oldest to: list size by: 4 do: [:index.
    If: index > list size isTrue: [Return: self].
    If: (list at: index + 2) isNotNil: [
      If: list == entries
        isTrue: [aBlock value: (list at: index) value: (list at: index + 1)]
        isFalse: [self visit: (list at: index) with: aBlock]]].
  self}

Category: 'copying'.

{Dictionary>>postCopy.
  buckets := buckets copy.
  entries := entries copy.
  self}

{Dictionary>>beImmutable.
  buckets beImmutable.
  entries beImmutable.
  super beImmutable}

{Dictionary>>rehash.
  "Find my keys again after their hashes have changed. If one fails, I am as I was."
  self become: (self shallowCopy removeAll; addAll: self associations; yourself).
  self}

Category: 'private'.

{Dictionary>>keyLike: aKey; index.
  "My own key that is equal to aKey, or nil."
  If: (index := self find: aKey) isNotNil: [entries at: index]}

{Dictionary>>visit: aKey with: aBlock; index.
  If: (index := self find: aKey) isNotNil: [aBlock value: aKey value: (entries at: index + 1)]}

{Dictionary>>hashOf: aKey.
  aKey hash}

{Dictionary>>find: aKey.
  "The index of aKey's entry, or nil. The primitive does the search for integers and text."
  Primitive: 28 modifier: 1 ifFail: [self search: aKey]}

{Dictionary>>search: aKey; hash index.
  hash := aKey hash.
  index := buckets at: (self bucketOf: hash).
  While: [index] isNotNil: [
    If: (EachOneOf: (entries at: index + 2) = hash and: [(entries at: index) = aKey]) isTrue: [Return: index].
    index := entries at: index + 3].
  nil}

{Dictionary>>bucketOf: aHash.
  Primitive: 28 modifier: 2 ifFail: [self errorNotAHash: aHash]}

{Dictionary>>addKey: aKey value: anObject; hash.
  hash := self hashOf: aKey.
  If: entries size >= (buckets size * 4) isTrue: [If: buckets size < 6421 isTrue: [self rebuild]].
  self addKey: aKey value: anObject hash: hash}

{Dictionary>>addKey: aKey value: anObject hash: aHash.
  Primitive: 28 modifier: 3 ifFail: [self errorNotAHash: aHash]}

{Dictionary>>errorNotAHash: anObject.
  InvalidArgument signal: 'A hash must be an integer, not ' , anObject briefString}

{Dictionary>>copyWithValues: aList; copy.
  "My keys with other values, which is far quicker than adding each. None of them has been removed."
  copy := entries copy.
  From: 1 to: tally do: [:index. copy at: index * 4 - 2 put: (aList at: index)].
  self shallowCopy setBuckets: buckets copy entries: copy}

{Dictionary>>setBuckets: aList entries: anotherList.
  buckets := aList.
  entries := anotherList.
  self}

{Dictionary>>expectGarbageOf: count.
  "Tells the store that so many entries are gone, so that it looks for their space soon."
  If: count > 1000 isTrue: [self expectGarbage: count * 64]}

{Dictionary>>expectGarbage: bytes.
  Primitive: 9 modifier: 14}

{Dictionary>>hasPlainKeys.
  "Do texts and integers hash and compare as primitives take them to?"
  Primitive: 28 modifier: 4}

{Dictionary>>unlink: index; bucket previous.
  bucket := self bucketOf: (entries at: index + 2).
  previous := buckets at: bucket.
  If: previous = index isTrue: [Return: buckets at: bucket put: (entries at: index + 3)].
  While: [(entries at: previous + 3) = index] isFalse: [previous := entries at: previous + 3].
  entries at: previous + 3 put: (entries at: index + 3)}

{Dictionary>>rebuild; list heads bucket.
  "Close the gaps, and make room for as many keys again. I work on a copy, in case I am interrupted."
  list := (If: tally * 4 = entries size isTrue: [entries copy] isFalse: [self liveEntries]).
  heads := List new: (self bucketCountFor: tally * 2).
  From: 1 to: list size by: 4 do: [:index.
    bucket := (list at: index + 2) \\ heads size + 1.
    list at: index + 3 put: (heads at: bucket).
    heads at: bucket put: index].
  self expectGarbageOf: entries size // 4 - tally.
  buckets := heads.
  entries := list.
  oldest := 1}

{Dictionary>>liveEntries; result.
  result := List new.
  From: oldest to: entries size by: 4 do: [:index.
    If: (entries at: index + 2) isNotNil: [result append: (entries copyFrom: index to: index + 3)]].
  result}

{Dictionary>>bucketCountFor: count.
  "Primes that roughly double, and keep clear of the powers of two."
  #(7 23 47 97 197 397 797 1597 3203 6421 12853 25717 51437 102877 205759 411527 823117 1646237 3292489
    6584983 13169977 26339969 52679969 105359939 210719881 421439783 842879579)
    detect: [:each. each >= count]}
