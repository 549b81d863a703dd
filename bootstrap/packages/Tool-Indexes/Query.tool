Package: 'Tool-Indexes'.

Class: Query super: Collection fields: #(source conditions order)
  comment: 'I am the elements of an IndexedSet that meet some conditions. I hold none of
them, but ask my set each time that I am used, so I am always up to date. Each
where: or orderedBy: answers a new query:

  late := (Orders where: #status is: #new) where: #date below: Date today.
  (late orderedBy: #cents descending) first: 10

I use an index where one fits, and look at the elements for the rest. explain
says which.'.

Category: 'conditions'.

{Query>>where: aKey is: aValue; names.
  "For a list of names, aValue is a list too."
  names := IndexColumns namesIn: aKey.
  self and: (names with: (self valuesIn: aValue for: names all: true) collect: [:name :value.
    QueryMatch field: name is: value])}

{Query>>where: aKey between: low and: high.
  "Both ends are included, and nil leaves one open. No range has an element whose field is nil."
  (self where: aKey atLeast: low) where: aKey atMost: high}

{Query>>where: aKey above: aValue.
  self where: aKey limit: aValue upper: false included: false}

{Query>>where: aKey atLeast: aValue.
  self where: aKey limit: aValue upper: false included: true}

{Query>>where: aKey below: aValue.
  self where: aKey limit: aValue upper: true included: false}

{Query>>where: aKey atMost: aValue.
  self where: aKey limit: aValue upper: true included: true}

{Query>>orderedBy: anOrder.
  "anOrder is a field's name, a list of them, or an order such as #status ascending , #date descending.
  Nil comes before any other value. Elements that tie are in no stated order."
  self shallowCopy setSource: source conditions: conditions order: (QueryOrder for: anOrder)}

{Query>>explain.
  "A line that says which index I use, if any, and what is left to do after it."
  self plan explanation}

Category: 'accessing'.

{Query>>size.
  self unordered plan count}

{Query>>isEmpty.
  (self unordered first: 1) isEmpty}

{Query>>first.
  (self first: 1) ifEmpty: [self errorEmpty] ifNotEmpty: [:found. found first]}

{Query>>anyOne.
  self unordered first}

{Query>>first: count; found.
  "A List of my first count elements, or of all if I have fewer."
  If: count isInteger isFalse: [Return: InvalidArgument signal: 'A count is an integer, not ' , count briefString].
  found := List new.
  If: count isPos: [
    (self planFor: count) do: [:each.
      found add: each.
      If: found size = count isTrue: [Return: found]]].
  found}

{Query>>last.
  self asList ifEmpty: [self errorEmpty] ifNotEmpty: [:found. found last]}

{Query>>includes: anObject.
  EachOneOf: (source includes: anObject) and: [conditions allSatisfy: [:each. each admits: anObject]]}

Category: 'adding and removing'.

{Query>>add: anObject.
  self error: 'A Query cannot be added to: add to its IndexedSet'}

{Query>>remove: anObject ifAbsent: aBlock.
  "Removes it from my set. So removeAll removes all that I find."
  If: (self includes: anObject) isTrue: [source remove: anObject] isFalse: [aBlock value]}

Category: 'enumerating'.

{Query>>do: aBlock.
  "aBlock may change my set and its elements. It is given none twice, and none that it has added or removed."
  self plan do: aBlock.
  self}

Category: 'copying'.

{Query>>species.
  List}

{Query>>, aCollection.
  self asList , aCollection}

{Query>>copyWith: anObject.
  self asList copyWith: anObject}

Category: 'private'.

{Query class>>on: anIndexedSet.
  self basicNew setSource: anIndexedSet conditions: #() order: nil}

{Query>>setSource: anIndexedSet conditions: aList order: anOrder.
  source := anIndexedSet.
  conditions := aList.
  order := anOrder.
  self}

{Query>>and: moreConditions.
  self shallowCopy setSource: source conditions: conditions , moreConditions order: order}

{Query>>unordered.
  self shallowCopy setSource: source conditions: conditions order: nil}

{Query>>where: aKey limit: aValue upper: isUpper included: isIncluded; names values.
  names := IndexColumns namesIn: aKey.
  values := (If: aValue isNil: [#()] isNotNil: [self valuesIn: aValue for: names all: false]).
  self and: (List with: (QueryLimit fields: names values: values upper: isUpper included: isIncluded))}

{Query>>valuesIn: aValue for: names all: aBoolean.
  "The end of a range may give just the first few parts of a compound key."
  If: names size = 1 isTrue: [Return: (List with: aValue)].
  If: (EachOneOf: aValue isSequenceable and: [aValue isString not]
      and: [AnyOneOf: aValue size = names size or: [aBoolean not & (aValue size < names size)]])
    isFalse: [InvalidArgument signal: 'The key ' , names printString , ' needs a list of values, not ' , aValue briefString].
  aValue asList}

{Query>>plan.
  self planFor: nil}

{Query>>planFor: count.
  QueryPlan on: source table conditions: conditions order: order limit: count}

{Query>>errorEmpty.
  EmptyCollection signal: (If: conditions isEmpty: ['The IndexedSet is empty']
    isNotEmpty: ['No element has ' , (' and ' join: conditions)])}
