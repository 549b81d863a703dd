Package: Collections.

Class: Collection super: Object
  comment: 'I am a group of objects, my elements. A subclass defines do:, and add: and
remove:ifAbsent: if it can change. I build the rest on those, and answer new
collections of my species.'.

Category: 'instance creation'.

{Collection class>>empty.
  self new}

{Collection class>>with: a.
  self new add: a; yourself}

{Collection class>>with: a with: b.
  (self with: a) add: b; yourself}

{Collection class>>with: a with: b with: c.
  (self with: a with: b) add: c; yourself}

{Collection class>>with: a with: b with: c with: d.
  (self with: a with: b with: c) add: d; yourself}

{Collection class>>with: a with: b with: c with: d with: e.
  (self with: a with: b with: c with: d) add: e; yourself}

{Collection class>>with: a with: b with: c with: d with: e with: f.
  (self with: a with: b with: c with: d with: e) add: f; yourself}

{Collection class>>withAll: aCollection.
  self new addAll: aCollection; yourself}

{Collection class>>newFrom: aCollection.
  self withAll: aCollection}

Category: 'accessing'.

{Collection>>size.
  self count: [:each. true]}

{Collection>>at: index.
  self error: self class name withArticle , ' has no indexes: use asList first'}

{Collection>>at: index put: anObject.
  self error: self class name withArticle , ' cannot be changed by index: use asList first'}

{Collection>>anyOne.
  self do: [:each. Return: each].
  self errorEmpty}

{Collection>>atRandom.
  self atRandom: Random shared}

{Collection>>atRandom: aRandom.
  self asList atRandom: aRandom}

{Collection>>occurrencesOf: anObject.
  self count: [:each. anObject = each]}

Category: 'adding and removing'.

{Collection>>add: anObject.
  self subclassResponsibility}

{Collection>>add: anObject withOccurrences: count.
  For: count timesRepeat: [self add: anObject].
  anObject}

{Collection>>addAll: aCollection.
  aCollection do: [:each. self add: each].
  aCollection}

{Collection>>addIfNotPresent: anObject.
  If: (self includes: anObject) isFalse: [self add: anObject].
  anObject}

{Collection>>remove: anObject.
  self remove: anObject ifAbsent: [self errorNotFound: anObject]}

{Collection>>remove: anObject ifAbsent: aBlock.
  self subclassResponsibility}

{Collection>>removeAll.
  self removeAllSuchThat: [:each. true]}

{Collection>>removeAll: aCollection.
  aCollection asList do: [:each. self remove: each].
  aCollection}

{Collection>>removeAllFoundIn: aCollection.
  aCollection asList do: [:each. self remove: each ifAbsent: [nil]].
  aCollection}

{Collection>>removeAllSuchThat: aBlock.
  self removeAll: (self asList select: aBlock).
  self}

Category: 'testing'.

{Collection>>isCollection.
  true}

{Collection>>isEmpty.
  self size = 0}

{Collection>>notEmpty.
  self isEmpty not}

{Collection>>isNotEmpty.
  self isEmpty not}

{Collection>>isEmptyOrNil.
  self isEmpty}

{Collection>>ifEmpty: aBlock.
  If: self isEmpty: [aBlock value] isNotEmpty: [self]}

{Collection>>ifNotEmpty: aBlock.
  If: self isEmpty: [self] isNotEmpty: [aBlock cull: self]}

{Collection>>ifEmpty: emptyBlock ifNotEmpty: aBlock.
  If: self isEmpty: [emptyBlock value] isNotEmpty: [aBlock cull: self]}

{Collection>>ifNotEmpty: aBlock ifEmpty: emptyBlock.
  self ifEmpty: emptyBlock ifNotEmpty: aBlock}

{Collection>>includes: anObject.
  self anySatisfy: [:each. anObject = each]}

{Collection>>identityIncludes: anObject.
  self anySatisfy: [:each. anObject == each]}

{Collection>>includesAll: aCollection.
  aCollection allSatisfy: [:each. self includes: each]}

{Collection>>includesAny: aCollection.
  aCollection anySatisfy: [:each. self includes: each]}

{Collection>>includesAllOf: aCollection.
  self includesAll: aCollection}

{Collection>>includesAnyOf: aCollection.
  self includesAny: aCollection}

{Collection>>anySatisfy: aBlock.
  self do: [:each. If: (aBlock value: each) isTrue: [Return: true]].
  false}

{Collection>>allSatisfy: aBlock.
  self do: [:each. If: (aBlock value: each) isFalse: [Return: false]].
  true}

{Collection>>noneSatisfy: aBlock.
  (self anySatisfy: aBlock) not}

{Collection>>contains: aBlock.
  self anySatisfy: aBlock}

Category: 'enumerating'.

{Collection>>do: aBlock.
  self subclassResponsibility}

{Collection>>do: aBlock separatedBy: betweenBlock.
  self withIndexDo: [:each :index.
    If: index > 1 isTrue: [betweenBlock value].
    aBlock value: each]}

{Collection>>withIndexDo: aBlock; index.
  index := 0.
  self do: [:each. aBlock value: each value: (index := index + 1)].
  self}

{Collection>>doWithIndex: aBlock.
  self withIndexDo: aBlock}

{Collection>>collect: aBlock.
  self collect: aBlock into: self species new}

{Collection>>collect: aBlock as: aClass.
  self collect: aBlock into: aClass new}

{Collection>>collect: aBlock into: aCollection.
  self do: [:each. aCollection add: (aBlock value: each)].
  aCollection}

{Collection>>collect: aBlock thenSelect: testBlock.
  (self collect: aBlock) select: testBlock}

{Collection>>collect: aBlock thenDo: doBlock.
  self do: [:each. doBlock value: (aBlock value: each)]}

{Collection>>flatCollect: aBlock.
  self flatCollect: aBlock as: self species}

{Collection>>flatCollect: aBlock as: aClass.
  self inject: aClass new into: [:result :each. result addAll: (aBlock value: each); yourself]}

{Collection>>gather: aBlock.
  self flatCollect: aBlock as: List}

{Collection>>select: aBlock; result.
  result := self copyEmpty.
  self do: [:each. If: (aBlock value: each) isTrue: [result add: each]].
  result}

{Collection>>select: testBlock thenCollect: aBlock.
  (self select: testBlock) collect: aBlock}

{Collection>>select: testBlock thenDo: aBlock.
  "Each element is tested only after aBlock has run for those before it."
  self do: [:each. If: (testBlock value: each) isTrue: [aBlock value: each]]}

{Collection>>reject: aBlock.
  self select: [:each. (aBlock value: each) not]}

{Collection>>reject: testBlock thenCollect: aBlock.
  (self reject: testBlock) collect: aBlock}

{Collection>>reject: testBlock thenDo: aBlock.
  self do: [:each. If: (testBlock value: each) isFalse: [aBlock value: each]]}

{Collection>>detect: aBlock.
  self detect: aBlock ifNone: [NotFound signal: 'No element satisfies the condition']}

{Collection>>detect: aBlock ifNone: noneBlock.
  self do: [:each. If: (aBlock value: each) isTrue: [Return: each]].
  noneBlock value}

{Collection>>detect: aBlock ifFound: foundBlock.
  self detect: aBlock ifFound: foundBlock ifNone: [nil]}

{Collection>>detect: aBlock ifFound: foundBlock ifNone: noneBlock.
  foundBlock cull: (self detect: aBlock ifNone: [Return: noneBlock value])}

{Collection>>count: aBlock; count.
  count := 0.
  self do: [:each. If: (aBlock value: each) isTrue: [count := count + 1]].
  count}

{Collection>>inject: initial into: aBlock; result.
  result := initial.
  self do: [:each. result := aBlock value: result value: each].
  result}

{Collection>>reduce: aBlock; result.
  "Like inject:into:, starting from my first element."
  If: self isEmpty: [Return: self errorEmpty].
  self withIndexDo: [:each :index.
    result := (If: index = 1 isTrue: [each] isFalse: [aBlock value: result value: each])].
  result}

{Collection>>fold: aBlock.
  self reduce: aBlock}

{Collection>>groupedBy: aBlock; groups.
  "A Dictionary from each of aBlock's answers to the elements that gave it."
  groups := Dictionary new.
  self do: [:each. (groups at: (aBlock value: each) ifAbsentPut: [self newGroup]) add: each].
  groups}

{Collection>>groupedBy: aBlock having: testBlock.
  (self groupedBy: aBlock) select: testBlock}

{Collection>>flattened; result.
  "A List of the leaves of my nested collections. Strings stay whole."
  result := List new.
  self do: [:each.
    If: (EachOneOf: each isCollection and: [each isString not])
      isTrue: [result addAll: each flattened]
      isFalse: [result add: each]].
  result}

Category: 'statistics'.

{Collection>>sum.
  If: self isEmpty: [0] isNotEmpty: [self reduce: [:total :each. total + each]]}

{Collection>>sum: aBlock; total isFirst.
  "It starts from the first answer and not from zero, so that durations and points add up too."
  total := 0.
  isFirst := true.
  self do: [:each; value.
    value := aBlock value: each.
    total := (If: isFirst isTrue: [value] isFalse: [total + value]).
    isFirst := false].
  total}

{Collection>>detectSum: aBlock.
  self sum: aBlock}

{Collection>>product.
  self inject: 1 into: [:total :each. total * each]}

{Collection>>average.
  If: self isEmpty: [self errorEmpty] isNotEmpty: [self sum / self size]}

{Collection>>median; sorted.
  sorted := self asList sort.
  If: sorted size odd
    isTrue: [sorted middle]
    isFalse: [(sorted middle + (sorted at: sorted size // 2)) / 2]}

{Collection>>stdev; mean.
  "The standard deviation of a sample."
  mean := self average.
  ((self sum: [:each. (each - mean) squared]) / (self size - 1)) sqrt}

{Collection>>max.
  self reduce: [:most :each. most max: each]}

{Collection>>min.
  self reduce: [:least :each. least min: each]}

{Collection>>max: aBlock.
  "The greatest of aBlock's answers."
  (self collect: aBlock as: List) max}

{Collection>>min: aBlock.
  (self collect: aBlock as: List) min}

{Collection>>detectMax: aBlock.
  "The first element for which aBlock's answer is greatest, or nil if I am empty."
  self detectBest: aBlock by: [:score :best. score > best]}

{Collection>>detectMin: aBlock.
  self detectBest: aBlock by: [:score :best. score < best]}

Category: 'arithmetic'.

{Collection>>+ aNumberOrSequence.
  self combine: aNumberOrSequence by: #+}

{Collection>>- aNumberOrSequence.
  self combine: aNumberOrSequence by: #-}

{Collection>>* aNumberOrSequence.
  self combine: aNumberOrSequence by: #*}

{Collection>>/ aNumberOrSequence.
  self combine: aNumberOrSequence by: #/}

{Collection>>abs.
  self collect: [:each. each abs]}

{Collection>>negated.
  self collect: [:each. each negated]}

{Collection>>adaptToNumber: aNumber andSend: aSelector.
  self collect: [:each. aNumber perform: aSelector with: each]}

Category: 'copying'.

{Collection>>copyEmpty.
  self species new}

{Collection>>, aCollection.
  self copy addAll: aCollection; yourself}

{Collection>>copyWith: anObject.
  self copy add: anObject; yourself}

{Collection>>copyWithout: anObject.
  self reject: [:each. each = anObject]}

{Collection>>copyWithoutAll: aCollection; unwanted.
  unwanted := self quickToSearch: aCollection.
  self reject: [:each. unwanted includes: each]}

{Collection>>copyWithoutDuplicates; seen.
  seen := Set new.
  self select: [:each. seen addIfNew: each]}

{Collection>>union: aCollection.
  (self , aCollection) copyWithoutDuplicates}

{Collection>>intersection: aCollection; wanted.
  wanted := self quickToSearch: aCollection.
  (self select: [:each. wanted includes: each]) copyWithoutDuplicates}

{Collection>>difference: aCollection.
  self copyWithoutAll: aCollection}

{Collection>>| aCollection.
  self union: aCollection}

{Collection>>& aCollection.
  self intersection: aCollection}

{Collection>>\ aCollection.
  self difference: aCollection}

Category: 'sorting'.

{Collection>>sorted.
  self sorted: [:a :b. a <= b]}

{Collection>>sorted: anOrder.
  "A sorted copy. anOrder answers whether its first argument goes before its second."
  self asList sort: anOrder}

{Collection>>sortedBy: keyBlock.
  self sorted: (SortKey on: keyBlock)}

Category: 'converting'.

{Collection>>as: aClass.
  aClass newFrom: self}

{Collection>>asList.
  "A new List of my elements."
  List withAll: self}

{Collection>>asArray.
  self asList}

{Collection>>asByteArray.
  ByteArray withAll: self}

{Collection>>asSet.
  Set withAll: self}

{Collection>>asIdentitySet.
  IdentitySet withAll: self}

{Collection>>asBag.
  Bag withAll: self}

{Collection>>asDictionary.
  Dictionary newFrom: self}

{Collection>>asSortedList.
  SortedList withAll: self}

{Collection>>asSortedList: anOrder.
  (SortedList sortBlock: anOrder) addAll: self; yourself}

Category: 'printing'.

{Collection>>printOn: aStream.
  super printOn: aStream.
  aStream nextPut: $(.
  self printElementsOn: aStream.
  aStream nextPut: $)}

{Collection>>printElementsOn: aStream.
  self do: [:each. aStream print: each] separatedBy: [aStream space]}

{Collection>>joinUsing: aSeparator.
  "A String of my elements' displayStrings, with a string or character between them."
  aSeparator asString join: self}

{Collection>>join: anObject.
  "With text, that is the separator. With a collection of sequences, I am."
  If: anObject isString | anObject isCharacter
    isTrue: [self joinUsing: anObject]
    isFalse: [anObject asList joinInto: self species new with: self]}

{Collection>>asCommaString.
  self joinUsing: ', '}

Category: 'private'.

{Collection>>combine: anObject by: aSelector.
  If: anObject isCollection
    isTrue: [self with: anObject collect: aSelector]
    isFalse: [self collect: [:each. each perform: aSelector with: anObject]]}

{Collection>>detectBest: scoreBlock by: beatsBlock; winner best.
  self do: [:each; score.
    score := scoreBlock value: each.
    If: (AnyOneOf: best isNil or: [beatsBlock value: score value: best]) isTrue: [
      winner := each.
      best := score]].
  winner}

{Collection>>newGroup.
  self copyEmpty}

{Collection>>quickToSearch: aCollection.
  "A set or a bag stays as it is, since it may tell its elements apart by identity."
  If: (aCollection isKindOf: Set) | (aCollection isKindOf: Bag) isTrue: [aCollection] isFalse: [aCollection asSet]}

{Collection>>errorEmpty.
  EmptyCollection signal: 'The ' , self species name , ' is empty'}

{Collection>>errorNotFound: anObject.
  NotFound new object: anObject; signal: anObject briefString , ' is not in the ' , self species name}
