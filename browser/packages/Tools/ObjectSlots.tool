Package: Tools.

Class: ObjectSlots super: Object fields: #(object head count cache)
  comment: 'I am the Slots of an object: itself, its fields, and then its
elements. I make an element''s slot only when it is asked for, so a huge
collection costs no more than the rows in sight.'.

Category: 'private: instance creation'.

{ObjectSlots class>>of: anObject.
  self new setObject: anObject}

Category: 'private: accessing'.

{ObjectSlots>>size.
  head size + count}

{ObjectSlots>>head.
  "The slots before the elements."
  head}

{ObjectSlots>>elementCount.
  count}

{ObjectSlots>>isList.
  false}

{ObjectSlots>>at: anIndex; index.
  If: anIndex <= head size isTrue: [Return: head at: anIndex].
  index := anIndex - head size.
  cache at: index ifAbsent: [
    If: cache size > 1000 isTrue: [cache removeAll].
    SafePrinter try: [self load: index] within: 5000 ifFailed: [:reason. self fail: index because: reason].
    cache at: index ifAbsentPut: [Slot named: 'gone' value: nil setter: nil]]}

{ObjectSlots>>foreignFields.
  #(object)}

Category: 'private'.

{ObjectSlots>>setObject: anObject.
  object := anObject.
  head := List with: (Slot named: 'self' value: object setter: nil).
  cache := Dictionary new.
  count := SafePrinter try: [self addFields; countElements] within: 1000 ifFailed: [:reason. 0].
  self}

{ObjectSlots>>addFields.
  "How one of the system's own collections is built would only hide what it holds."
  If: object class isBase & object isCollection isTrue: [Return: self].
  object fieldNames withIndexDo: [:name :index.
    head add: (Slot
      named: name asString
      value: (object fieldAt: index)
      setter: (Closure: [:new. object fieldNamed: name put: new]))]}

{ObjectSlots>>countElements.
  ((If: object isCollection isTrue: [object size] isFalse: [object basicSize]) max: 0) truncated}

{ObjectSlots>>load: anIndex.
  Cases: [
    Case: object isCollection not do: [
      self
        at: anIndex
        value: (object basicAt: anIndex)
        setter: (Closure: [:new. object basicAt: anIndex put: new])].
    Case: object isSequenceable do: [
      self at: anIndex value: (object at: anIndex) setter: (Closure: [:new. object at: anIndex put: new])].
    Default: [self loadPageAround: anIndex]]}

{ObjectSlots>>loadPageAround: anIndex; index.
  "Without indexes, the only way to an element is to count up to it."
  index := 0.
  self keysAndElementsDo: [:key :element.
    index := index + 1.
    If: index > (anIndex + 100) isTrue: [Return: self].
    If: index > (anIndex - 100) isTrue: [self at: index key: key value: element]]}

{ObjectSlots>>keysAndElementsDo: aBlock.
  If: (object isKindOf: KeyedCollection)
    isTrue: [object keysAndValuesDo: aBlock]
    isFalse: [object do: [:each. aBlock value: nil value: each]]}

{ObjectSlots>>at: anIndex key: aKey value: anObject.
  If: (object isKindOf: KeyedCollection) isFalse: [Return: self at: anIndex value: anObject setter: nil].
  cache
    at: anIndex
    put: (Slot
      named: (SafePrinter print: aKey limit: 30)
      value: anObject
      setter: (Closure: [:new. object at: aKey put: new]))}

{ObjectSlots>>at: anIndex value: anObject setter: aClosureOrNil.
  cache at: anIndex put: (Slot named: anIndex printString value: anObject setter: aClosureOrNil)}

{ObjectSlots>>fail: anIndex because: aString.
  From: anIndex to: anIndex + 100 do: [:each.
    cache at: each put: (Slot named: '(reading ' , aString , ')' value: nil setter: nil)]}
