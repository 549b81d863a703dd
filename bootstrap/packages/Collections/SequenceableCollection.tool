Package: Collections.

Class: SequenceableCollection super: Collection
  comment: 'My elements are in order, with indexes from 1. A subclass defines size and
at:, and its species is an ArrayedCollection. Searches answer 0 when they
find nothing.'.

Category: 'accessing'.

{SequenceableCollection>>at: index.
  self subclassResponsibility}

{SequenceableCollection>>at: index ifAbsent: aBlock.
  If: (EachOneOf: index >= 1 and: [index <= self size]) isTrue: [self at: index] isFalse: [aBlock value]}

{SequenceableCollection>>atAll: indexes.
  self species new append: (indexes collect: [:each. self at: each] as: List)}

{SequenceableCollection>>atLast: index.
  self at: self size + 1 - index}

{SequenceableCollection>>atWrap: index.
  If: self isEmpty: [self errorEmpty] isNotEmpty: [self at: index - 1 \\ self size + 1]}

{SequenceableCollection>>atRandom: aRandom.
  If: self isEmpty: [self errorEmpty] isNotEmpty: [self at: (aRandom nextInteger: self size)]}

{SequenceableCollection>>first.
  If: self isEmpty: [self errorEmpty] isNotEmpty: [self at: 1]}

{SequenceableCollection>>second.
  self at: 2}

{SequenceableCollection>>third.
  self at: 3}

{SequenceableCollection>>fourth.
  self at: 4}

{SequenceableCollection>>fifth.
  self at: 5}

{SequenceableCollection>>sixth.
  self at: 6}

{SequenceableCollection>>middle.
  If: self isEmpty: [self errorEmpty] isNotEmpty: [self at: self size // 2 + 1]}

{SequenceableCollection>>last.
  If: self isEmpty: [self errorEmpty] isNotEmpty: [self at: self size]}

{SequenceableCollection>>nextToLast.
  self atLast: 2}

{SequenceableCollection>>after: anObject.
  self at: (self indexOf: anObject ifAbsent: [self errorNotFound: anObject]) + 1}

{SequenceableCollection>>before: anObject.
  self at: (self indexOf: anObject ifAbsent: [self errorNotFound: anObject]) - 1}

{SequenceableCollection>>keys.
  1 to: self size}

Category: 'searching'.

{SequenceableCollection>>includes: anObject.
  (self indexOf: anObject startingAt: 1) > 0}

{SequenceableCollection>>indexOf: anObject.
  self indexOf: anObject startingAt: 1}

{SequenceableCollection>>indexOf: anObject ifAbsent: aBlock.
  self indexOf: anObject startingAt: 1 ifAbsent: aBlock}

{SequenceableCollection>>indexOf: anObject startingAt: start.
  From: start to: self size do: [:index. If: (self at: index) = anObject isTrue: [Return: index]].
  0}

{SequenceableCollection>>indexOf: anObject startingAt: start ifAbsent: aBlock; index.
  index := self indexOf: anObject startingAt: start.
  If: index isZero: [aBlock value] isNotZero: [index]}

{SequenceableCollection>>identityIndexOf: anObject.
  self findFirst: [:each. each == anObject]}

{SequenceableCollection>>lastIndexOf: anObject.
  self findLast: [:each. each = anObject]}

{SequenceableCollection>>indexOfAnyOf: aCollection.
  self findFirst: [:each. aCollection includes: each]}

{SequenceableCollection>>indexOfSubCollection: aSequence.
  self indexOfSubCollection: aSequence startingAt: 1}

{SequenceableCollection>>indexOfSubCollection: aSequence startingAt: start.
  If: (self sizeOf: aSequence) isZero: [Return: 0].
  From: (start max: 1) to: self size do: [:index.
    If: (self has: aSequence at: index) isTrue: [Return: index]].
  0}

{SequenceableCollection>>findFirst: aBlock.
  "The index of the first element that satisfies aBlock."
  From: 1 to: self size do: [:index.
    If: index <= self size isTrue: [If: (aBlock value: (self at: index)) isTrue: [Return: index]]].
  0}

{SequenceableCollection>>findLast: aBlock.
  From: self size to: 1 by: -1 do: [:index.
    If: index <= self size isTrue: [If: (aBlock value: (self at: index)) isTrue: [Return: index]]].
  0}

{SequenceableCollection>>partitionPoint: aBlock; low high middle.
  "By binary search, the first index at which aBlock is false. It must stay false from there on."
  low := 1.
  high := self size + 1.
  While: [low < high] isTrue: [
    middle := high - low // 2 + low.
    If: (aBlock value: (self at: middle)) isTrue: [low := middle + 1] isFalse: [high := middle]].
  low}

Category: 'comparing'.

{SequenceableCollection>>= anObject.
  If: self == anObject isTrue: [Return: true].
  EachOneOf: anObject isSequenceable
    and: [self species == anObject species]
    and: [self hasEqualElements: anObject]}

{SequenceableCollection>>hash.
  self inject: self size into: [:hash :each. hash mixHash: each hash]}

{SequenceableCollection>>< aSequence.
  "Sequences compare element by element, so a list can be a compound key."
  (self order: aSequence) < 0}

{SequenceableCollection>><= aSequence.
  (self order: aSequence) <= 0}

{SequenceableCollection>>> aSequence.
  (self order: aSequence) > 0}

{SequenceableCollection>>>= aSequence.
  (self order: aSequence) >= 0}

{SequenceableCollection>>between: low and: high.
  EachOneOf: self >= low and: [self <= high]}

{SequenceableCollection>>max: aBlockOrList.
  "With a list, the later of us. With a block, the greatest of its answers."
  If: aBlockOrList isList isFalse: [Return: super max: aBlockOrList].
  If: self > aBlockOrList isTrue: [self] isFalse: [aBlockOrList]}

{SequenceableCollection>>min: aBlockOrList.
  If: aBlockOrList isList isFalse: [Return: super min: aBlockOrList].
  If: self < aBlockOrList isTrue: [self] isFalse: [aBlockOrList]}

{SequenceableCollection>>hasEqualElements: aSequence.
  EachOneOf: self size = aSequence size and: [self has: aSequence at: 1]}

{SequenceableCollection>>beginsWith: aSequence.
  self has: aSequence at: 1}

{SequenceableCollection>>startsWith: aSequence.
  self beginsWith: aSequence}

{SequenceableCollection>>endsWith: aSequence.
  self has: aSequence at: self size - aSequence size + 1}

{SequenceableCollection>>has: aSequence at: start; count.
  "Whether the elements of aSequence are mine from this index on."
  count := self sizeOf: aSequence.
  If: (AnyOneOf: start < 1 or: [start - 1 + count > self size]) isTrue: [Return: false].
  From: 1 to: count do: [:index.
    If: (self at: start + index - 1) = (aSequence at: index) isFalse: [Return: false]].
  true}

{SequenceableCollection>>isSequenceable.
  true}

{SequenceableCollection>>isSorted.
  self isSortedBy: [:a :b. a <= b]}

{SequenceableCollection>>isSortedBy: anOrder.
  self overlappingPairsDo: [:a :b. If: (anOrder value: a value: b) isFalse: [Return: false]].
  true}

Category: 'enumerating'.

{SequenceableCollection>>do: aBlock.
  "If aBlock makes me shorter, as a rollback may, I and my like pass over the places that have gone."
  From: 1 to: self size do: [:index.
    If: index <= self size isTrue: [aBlock value: (self at: index)]].
  self}

{SequenceableCollection>>from: start to: stop do: aBlock; size.
  size := self size.
  From: start to: stop do: [:index.
    If: index <= self size | (index > size) isTrue: [aBlock value: (self at: index)]].
  self}

{SequenceableCollection>>allButFirstDo: aBlock.
  self from: 2 to: self size do: aBlock}

{SequenceableCollection>>allButLastDo: aBlock.
  self from: 1 to: self size - 1 do: aBlock}

{SequenceableCollection>>reverseDo: aBlock.
  From: self size to: 1 by: -1 do: [:index.
    If: index <= self size isTrue: [aBlock value: (self at: index)]].
  self}

{SequenceableCollection>>withIndexDo: aBlock.
  From: 1 to: self size do: [:index.
    If: index <= self size isTrue: [aBlock value: (self at: index) value: index]].
  self}

{SequenceableCollection>>reverseWithIndexDo: aBlock.
  From: self size to: 1 by: -1 do: [:index.
    If: index <= self size isTrue: [aBlock value: (self at: index) value: index]].
  self}

{SequenceableCollection>>keysAndValuesDo: aBlock.
  self withIndexDo: [:each :index. aBlock value: index value: each]}

{SequenceableCollection>>with: aSequence do: aBlock.
  self checkSameSize: aSequence.
  self withIndexDo: [:each :index. aBlock value: each value: (aSequence at: index)]}

{SequenceableCollection>>pairsDo: aBlock.
  From: 2 to: self size by: 2 do: [:index.
    If: index <= self size isTrue: [aBlock value: (self at: index - 1) value: (self at: index)]].
  self}

{SequenceableCollection>>overlappingPairsDo: aBlock.
  From: 2 to: self size do: [:index.
    If: index <= self size isTrue: [aBlock value: (self at: index - 1) value: (self at: index)]].
  self}

{SequenceableCollection>>collect: aBlock.
  self withIndexCollect: [:each :index. aBlock value: each]}

{SequenceableCollection>>withIndexCollect: aBlock; result.
  result := self species ofSize: self size.
  From: 1 to: self size do: [:index.
    If: index > self size isTrue: [Return: result first: index - 1].
    result at: index put: (aBlock value: (self at: index) value: index)].
  result}

{SequenceableCollection>>collectWithIndex: aBlock.
  self withIndexCollect: aBlock}

{SequenceableCollection>>with: aSequence collect: aBlock.
  self checkSameSize: aSequence.
  self withIndexCollect: [:each :index. aBlock value: each value: (aSequence at: index)]}

{SequenceableCollection>>overlappingPairsCollect: aBlock.
  (2 to: self size) collect: [:index. aBlock value: (self at: index - 1) value: (self at: index)]}

{SequenceableCollection>>pairsCollect: aBlock.
  (2 to: self size by: 2) collect: [:index. aBlock value: (self at: index - 1) value: (self at: index)]}

{SequenceableCollection>>select: aBlock; result.
  result := self copyEmpty.
  self do: [:each. If: (aBlock value: each) isTrue: [result basicAdd: each]].
  result}

{SequenceableCollection>>permutationsDo: aBlock.
  self copyAsSpecies permuteFrom: 1 do: aBlock.
  self}

{SequenceableCollection>>combinations: count atATimeDo: aBlock.
  self extend: List new to: count from: 1 do: aBlock.
  self}

Category: 'copying'.

{SequenceableCollection>>copyAsSpecies.
  "A copy that can be changed freely, whatever I am."
  self species new append: self}

{SequenceableCollection>>, aCollection.
  self copyAsSpecies append: aCollection}

{SequenceableCollection>>copyFrom: start to: stop.
  self atAll: (start to: stop)}

{SequenceableCollection>>copyWith: anObject.
  self copyAsSpecies basicAdd: anObject; yourself}

{SequenceableCollection>>copyWithFirst: anObject.
  self species new basicAdd: anObject; append: self}

{SequenceableCollection>>copyWithoutFirst.
  self allButFirst}

{SequenceableCollection>>copyWithoutIndex: index.
  (self first: self size) removeAt: index; yourself}

{SequenceableCollection>>first: count.
  self copyFrom: 1 to: count}

{SequenceableCollection>>last: count.
  self copyFrom: self size - count + 1 to: self size}

{SequenceableCollection>>take: count.
  "My first count elements, or all of them if I have fewer."
  self first: (count min: self size)}

{SequenceableCollection>>allButFirst.
  self allButFirst: 1}

{SequenceableCollection>>allButFirst: count.
  self last: (self size - count max: 0)}

{SequenceableCollection>>allButLast.
  self allButLast: 1}

{SequenceableCollection>>allButLast: count.
  self first: (self size - count max: 0)}

{SequenceableCollection>>copyUpTo: anObject.
  self first: (self indexOf: anObject ifAbsent: [self size + 1]) - 1}

{SequenceableCollection>>copyAfter: anObject.
  self allButFirst: (self indexOf: anObject ifAbsent: [self size])}

{SequenceableCollection>>copyUpToLast: anObject; index.
  index := self lastIndexOf: anObject.
  self first: (If: index isZero: [self size] isNotZero: [index - 1])}

{SequenceableCollection>>copyAfterLast: anObject; index.
  index := self lastIndexOf: anObject.
  self allButFirst: (If: index isZero: [self size] isNotZero: [index])}

{SequenceableCollection>>copyReplaceAll: old with: new.
  (self splitOnSequence: old) joinInto: self species new with: new}

{SequenceableCollection>>copyReplaceFrom: start to: stop with: aSequence.
  (self first: start - 1) , aSequence , (self allButFirst: stop)}

{SequenceableCollection>>copyReplacing: old withObject: new.
  self copyAsSpecies replaceAll: old with: new}

{SequenceableCollection>>reversed.
  self copyAsSpecies reverseInPlace}

{SequenceableCollection>>reverse.
  "A reversed copy. I do not change."
  self reversed}

{SequenceableCollection>>shuffled.
  self copyAsSpecies shuffle}

{SequenceableCollection>>sorted: anOrder.
  self copyAsSpecies sort: anOrder}

{SequenceableCollection>>repeat: count; result.
  result := self species ofSize: self size * (count max: 0).
  If: self isNotEmpty: [
    From: 1 to: result size by: self size do: [:start.
      result replaceFrom: start to: start + self size - 1 with: self startingAt: 1]].
  result}

Category: 'splitting'.

{SequenceableCollection>>splitOn: aSeparator.
  "A List of the parts between an element, a sequence, or the elements that satisfy a block."
  Cases: [
    Case: aSeparator isSequenceable do: [self splitOnSequence: aSeparator].
    Case: aSeparator isBlock do: [self splitWhere: aSeparator].
    Default: [self splitWhere: [:each. each = aSeparator]]]}

{SequenceableCollection>>splitWhere: aBlock; parts start.
  parts := List new.
  start := 1.
  From: 1 to: self size do: [:index.
    If: (aBlock value: (self at: index)) isTrue: [
      parts add: (self copyFrom: start to: index - 1).
      start := index + 1]].
  parts add: (self copyFrom: start to: self size); yourself}

{SequenceableCollection>>split: aSequence.
  "The parts of aSequence, with me as the separator."
  aSequence splitOn: self}

{SequenceableCollection>>groupByRuns: aBlock.
  "A List of my runs of elements for which aBlock is true."
  (self splitWhere: [:each. (aBlock value: each) not]) reject: #isEmpty}

{SequenceableCollection>>chunksOf: count.
  "A List of my elements in runs of count. The last may be shorter."
  If: count < 1 isTrue: [InvalidArgument signal: 'A chunk must have at least one element'].
  (1 to: self size by: count) collect: [:start. self copyFrom: start to: (start + count - 1 min: self size)]}

Category: 'private'.

{SequenceableCollection>>order: aSequence; a b.
  "-1, 0 or 1 as I come before, with or after aSequence."
  From: 1 to: (self size min: (self sizeOf: aSequence)) do: [:index.
    a := self at: index.
    b := aSequence at: index.
    If: a = b isFalse: [Return: (If: a < b isTrue: [-1] isFalse: [1])]].
  (self size - aSequence size) sign}

{SequenceableCollection>>sizeOf: aSequence.
  "Every object has a size, so a character or a number would pass for an empty sequence."
  If: aSequence isSequenceable
    isTrue: [aSequence size]
    isFalse: [InvalidArgument signal: 'A string or a list was expected, not ' , aSequence briefString]}

{SequenceableCollection>>checkSameSize: aSequence.
  If: self size = (self sizeOf: aSequence) isFalse: [
    InvalidArgument signal:
      'The sizes differ: ' , self size printString , ' and ' , aSequence size printString]}

{SequenceableCollection>>extend: chosen to: count from: start do: aBlock.
  If: chosen size >= count isTrue: [Return: aBlock value: chosen].
  From: start to: self size do: [:index.
    self extend: (chosen copyWith: (self at: index)) to: count from: index + 1 do: aBlock]}

{SequenceableCollection>>joinInto: result with: aSeparator.
  self do: [:each. result append: each] separatedBy: [result append: aSeparator].
  result}

{SequenceableCollection>>splitOnSequence: aSequence; parts start index count.
  count := self sizeOf: aSequence.
  parts := List new.
  start := 1.
  While: [index := self indexOfSubCollection: aSequence startingAt: start] isPos: [
    parts add: (self copyFrom: start to: index - 1).
    start := index + count].
  parts add: (self copyFrom: start to: self size); yourself}
