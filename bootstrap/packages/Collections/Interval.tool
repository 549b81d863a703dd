Package: Collections.

Class: Interval super: SequenceableCollection fields: #(start stop step)
  comment: 'I am the numbers from a start to a stop by a step, such as 1 to: 9 by: 2. I
compute them as they are wanted, and I cannot be changed. They are the numbers
that From:to:by:do: counts, even where Floats are rounded.'.

Category: 'instance creation'.

{Interval class>>from: first to: last.
  self from: first to: last by: 1}

{Interval class>>from: first to: last by: increment.
  self basicNew setFrom: first to: last by: increment checkStep}

Category: 'accessing'.

{Interval>>size; count.
  If: (AnyOneOf: step isFloat or: [start isFloat] or: [stop isFloat]) isFalse: [
    Return: (stop - start) // step + 1 max: 0].
  "The quotient is rounded, and so is each element."
  count := ((stop - start) / step) floor + 1 max: 0.
  For: 2 timesRepeat: [
    If: (self reaches: (self afterSteps: count)) isTrue: [count := count + 1].
    If: (EachOneOf: count > 0 and: [(self reaches: (self afterSteps: count - 1)) not]) isTrue: [count := count - 1]].
  count}

{Interval>>at: index.
  If: (EachOneOf: index isInteger and: [index between: 1 and: self size])
    isFalse: [Return: IndexOutOfBounds signal: self printString , ' has no index ' , index briefString].
  self afterSteps: index - 1}

{Interval>>increment.
  step}

{Interval>>species.
  List}

{Interval>>add: anObject.
  ImmutableObject signal: 'An Interval cannot be changed: use asList first'}

{Interval>>remove: anObject ifAbsent: aBlock.
  self add: anObject}

Category: 'searching'.

{Interval>>indexOf: anObject startingAt: firstIndex; index.
  If: (EachOneOf: anObject isNumber and: [anObject isFinite]) isFalse: [Return: 0].
  index := ((anObject - start) / step) rounded + 1.
  If: (EachOneOf: index >= firstIndex and: [(self at: index ifAbsent: [nil]) = anObject])
    isTrue: [index]
    isFalse: [0]}

Category: 'enumerating'.

{Interval>>do: aBlock.
  From: start to: stop by: step do: [:each. aBlock value: each].
  self}

{Interval>>collect: aBlock; result.
  result := List new: self size.
  From: 1 to: result size do: [:index. result at: index put: (aBlock value: (self afterSteps: index - 1))].
  result}

{Interval>>asList.
  self collect: [:each. each]}

{Interval>>copyAsSpecies.
  self asList}

Category: 'printing'.

{Interval>>printOn: aStream.
  aStream nextPut: $(; print: start; nextPutAll: ' to: '; print: stop.
  If: step = 1 isFalse: [aStream nextPutAll: ' by: '; print: step].
  aStream nextPut: $)}

Category: 'private'.

{Interval>>setFrom: first to: last by: increment.
  start := first.
  stop := last.
  step := increment.
  self}

{Interval>>reaches: aNumber.
  If: step isNeg: [aNumber >= stop] isNotNeg: [aNumber <= stop]}

{Interval>>afterSteps: count.
  If: start isFloat isFalse: [Return: If: count = 0 isTrue: [start] isFalse: [step * count + start]].
  If: step isInteger isTrue: [self afterAdding: count] isFalse: [step * count + start]}

{Interval>>afterAdding: count; value left leap.
  "A loop adds an integer step once in each turn, and may round each time. I leap over the turns that do not."
  value := start.
  left := count.
  While: [left] isPos: [
    leap := left.
    While: [EachOneOf: leap > 1 and: [(self is: value exactWith: leap * step) not]] isTrue: [leap := leap // 2].
    If: value + (leap * step) = value isTrue: [Return: value].
    value := value + (leap * step).
    left := left - leap].
  value}

{Interval>>is: aFloat exactWith: anInteger; sum.
  sum := aFloat + anInteger.
  EachOneOf: sum - anInteger = aFloat and: [sum - aFloat = anInteger]}
