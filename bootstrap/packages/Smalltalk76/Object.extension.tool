Package: Smalltalk76.

Category: 'private: Smalltalk-76'.

{Object>>and76: anObject.
  "Everything but false counts as true."
  If: self == false isTrue: [false] isFalse: [anObject]}

{Object>>or76: anObject.
  If: self == false isTrue: [anObject] isFalse: [self]}

{Object>>andEval76: aClosure.
  If: self == false isTrue: [false] isFalse: [aClosure value]}

{Object>>orEval76: aClosure.
  If: self == false isTrue: [aClosure value] isFalse: [self]}

{Object>>is76: aClass.
  "The language has one class of integers, where TOOL has two."
  If: self isInteger isTrue: [aClass == Integer | (aClass == self class)] isFalse: [self isMemberOf: aClass]}

{Object>>do76: aBlock.
  self do: aBlock}

{Object>>to76: stop by: step do: aBlock; counter isDown.
  "A program's own kind of Number needs only +, <, = and >. It is the receiver wherever it meets one of TOOL's."
  If: self class isBase & stop class isBase & step class isBase isTrue: [
    Return: (From: self to: stop by: step do: [:each. aBlock value: each])].
  isDown := If: step class isBase isTrue: [step checkStep. step isNeg] isFalse: [self isLoweredBy76: step].
  counter := self.
  While: [If: isDown isTrue: [counter isBelow76: stop] isFalse: [stop isBelow76: counter]] isFalse: [
    aBlock value: counter.
    counter := counter steppedBy76: step]}

{Object>>isLoweredBy76: step; next.
  next := self steppedBy76: step.
  If: next = self isTrue: [0 checkStep].
  next isBelow76: self}

{Object>>steppedBy76: step.
  If: self class isBase isTrue: [step plus76: self] isFalse: [self plus76: step]}

{Object>>isBelow76: anObject.
  If: self class isBase isTrue: [anObject > self] isFalse: [self < anObject]}
