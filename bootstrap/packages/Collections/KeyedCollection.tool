Package: Collections.

Class: KeyedCollection super: Collection
  comment: 'I am the protocol of dictionaries. My elements are my values, so do: and
collect: see those. A subclass defines size, at:ifAbsent:, at:put:,
removeKey:ifAbsent: and keysAndValuesDo:.'.

Category: 'instance creation'.

{KeyedCollection class>>new: capacity.
  self new}

{KeyedCollection class>>newFromPairs: aSequence; result.
  "From keys and values in turn: #(one 1 two 2)."
  If: aSequence size odd isTrue: [InvalidArgument signal: 'The last key has no value'].
  result := self new.
  aSequence pairsDo: [:key :value. result at: key put: value].
  result}

{KeyedCollection class>>newFromKeys: keys andValues: values; result.
  result := self new.
  keys with: values do: [:key :value. result at: key put: value].
  result}

Category: 'accessing'.

{KeyedCollection>>at: aKey.
  self at: aKey ifAbsent: [self errorKeyNotFound: aKey]}

{KeyedCollection>>at: aKey ifAbsent: aBlock.
  self subclassResponsibility}

{KeyedCollection>>at: aKey ifAbsentPut: aBlock.
  self at: aKey ifAbsent: [self at: aKey put: aBlock value]}

{KeyedCollection>>at: aKey ifPresent: aBlock.
  self at: aKey ifPresent: aBlock ifAbsent: [nil]}

{KeyedCollection>>at: aKey ifPresent: aBlock ifAbsent: absentBlock.
  aBlock cull: (self at: aKey ifAbsent: [Return: absentBlock value])}

{KeyedCollection>>at: aKey ifPresent: aBlock ifAbsentPut: absentBlock.
  self at: aKey ifPresent: aBlock ifAbsent: [self at: aKey put: absentBlock value]}

{KeyedCollection>>associationAt: aKey.
  aKey -> (self at: aKey)}

{KeyedCollection>>associationAt: aKey ifAbsent: aBlock.
  aKey -> (self at: aKey ifAbsent: [Return: aBlock value])}

{KeyedCollection>>keyAtValue: anObject.
  self keyAtValue: anObject ifAbsent: [self errorNotFound: anObject]}

{KeyedCollection>>keyAtValue: anObject ifAbsent: aBlock.
  self keysAndValuesDo: [:key :value. If: anObject = value isTrue: [Return: key]].
  aBlock value}

{KeyedCollection>>keys.
  self keysAndValuesCollect: [:key :value. key]}

{KeyedCollection>>values.
  self keysAndValuesCollect: [:key :value. value]}

{KeyedCollection>>associations.
  self keysAndValuesCollect: [:key :value. key -> value]}

Category: 'adding'.

{KeyedCollection>>at: aKey put: anObject.
  self subclassResponsibility}

{KeyedCollection>>at: aKey update: aBlock.
  self at: aKey put: (aBlock value: (self at: aKey))}

{KeyedCollection>>at: aKey update: aBlock initial: aValueOrBlock.
  self at: aKey put: (aBlock value: (self at: aKey ifAbsent: [Return: self at: aKey put: aValueOrBlock value]))}

{KeyedCollection>>add: anAssociation.
  self at: anAssociation key put: anAssociation value.
  anAssociation}

{KeyedCollection>>addAll: aDictionaryOrAssociations.
  If: aDictionaryOrAssociations isDictionary
    isTrue: [aDictionaryOrAssociations keysAndValuesDo: [:key :value. self at: key put: value]]
    isFalse: [super addAll: aDictionaryOrAssociations]}

Category: 'removing'.

{KeyedCollection>>removeKey: aKey.
  self removeKey: aKey ifAbsent: [self errorKeyNotFound: aKey]}

{KeyedCollection>>removeKey: aKey ifAbsent: aBlock.
  "Answer the value that aKey had."
  self subclassResponsibility}

{KeyedCollection>>removeKeys: keys.
  keys do: [:each. self removeKey: each ifAbsent: [nil]].
  self}

{KeyedCollection>>keysAndValuesRemove: aBlock; chosen.
  chosen := List new.
  self keysAndValuesDo: [:key :value. If: (aBlock value: key value: value) isTrue: [chosen add: key]].
  self removeKeys: (chosen select: [:key. self includesKey: key])}

{KeyedCollection>>removeAllSuchThat: aBlock.
  self keysAndValuesRemove: [:key :value. aBlock value: value]}

{KeyedCollection>>remove: anObject ifAbsent: aBlock.
  self error: 'A dictionary removes by key: use removeKey:'}

Category: 'testing'.

{KeyedCollection>>isDictionary.
  true}

{KeyedCollection>>includesKey: aKey.
  self at: aKey ifAbsent: [Return: false].
  true}

{KeyedCollection>>includesAssociation: anAssociation.
  (self at: anAssociation key ifAbsent: [Return: false]) = anAssociation value}

Category: 'enumerating'.

{KeyedCollection>>keysAndValuesDo: aBlock.
  self subclassResponsibility}

{KeyedCollection>>do: aBlock.
  self keysAndValuesDo: [:key :value. aBlock value: value]}

{KeyedCollection>>valuesDo: aBlock.
  self do: aBlock}

{KeyedCollection>>keysDo: aBlock.
  self keysAndValuesDo: [:key :value. aBlock value: key]}

{KeyedCollection>>associationsDo: aBlock.
  self keysAndValuesDo: [:key :value. aBlock value: key -> value]}

{KeyedCollection>>keysAndValuesCollect: aBlock; result.
  "A List of aBlock's answers."
  result := List new.
  self keysAndValuesDo: [:key :value. result add: (aBlock value: key value: value)].
  result}

{KeyedCollection>>collect: aBlock; result.
  "A dictionary with my keys and aBlock's answers."
  result := self copyEmpty.
  self keysAndValuesDo: [:key :value. result at: key put: (aBlock value: value)].
  result}

{KeyedCollection>>flatCollect: aBlock.
  self flatCollect: aBlock as: List}

{KeyedCollection>>select: aBlock.
  self associationsSelect: [:each. aBlock value: each value]}

{KeyedCollection>>associationsSelect: aBlock; result.
  result := self copyEmpty.
  self associationsDo: [:each. If: (aBlock value: each) isTrue: [result add: each]].
  result}

Category: 'combining'.

{KeyedCollection>>union: aDictionary.
  "Where we share a key, aDictionary's value wins."
  self , aDictionary}

{KeyedCollection>>intersection: aDictionary.
  self associationsSelect: [:each. aDictionary includesAssociation: each]}

{KeyedCollection>>difference: aDictionary.
  self associationsSelect: [:each. (aDictionary includesAssociation: each) not]}

Category: 'comparing'.

{KeyedCollection>>= anObject.
  If: self == anObject isTrue: [Return: true].
  If: (EachOneOf: self species == anObject species and: [self size = anObject size]) isFalse: [Return: false].
  self associationsDo: [:each. If: (anObject includesAssociation: each) isFalse: [Return: false]].
  true}

{KeyedCollection>>hash.
  self associations inject: self size into: [:hash :each. hash bitXor: each hash]}

Category: 'printing'.

{KeyedCollection>>printElementsOn: aStream.
  self associations printElementsOn: aStream}

Category: 'private'.

{KeyedCollection>>newGroup.
  List new}

{KeyedCollection>>errorKeyNotFound: aKey.
  KeyNotFound new object: aKey; signal: 'There is no key ' , aKey briefString}
