Package: Kernel.

Class: Object super: nil
  comment: 'I am the root of the classes, and hold what every object can do.'.

Category: 'initialization'.

{Object>>initialize.
  "Sent to each new instance by new and new:."
  self}

Category: 'comparing'.

{Object>>== anObject.
  self == anObject}

{Object>>~~ anObject.
  (self == anObject) not}

{Object>>= anObject.
  self == anObject}

{Object>>~= anObject.
  (self = anObject) not}

{Object>><> anObject.
  (self = anObject) not}

{Object>>hash.
  "Equal objects must have equal hashes."
  Primitive: 1 modifier: 2}

{Object>>identityHash.
  "A SmallInteger that is mine for life, in every later run too."
  Primitive: 1 modifier: 2}

Category: 'testing'.

{Object>>isNil.
  false}

{Object>>notNil.
  true}

{Object>>isNotNil.
  true}

{Object>>isBlock.
  false}

{Object>>isClass.
  false}

{Object>>isBoolean.
  false}

{Object>>isKindOf: aClass; each.
  each := self class.
  While: [each] isNotNil: [
    If: each == aClass isTrue: [Return: true].
    each := each superclass].
  false}

{Object>>isMemberOf: aClass.
  self class == aClass}

{Object>>respondsTo: aSelector.
  (self methodFor: aSelector) notNil}

{Object>>ifNil: aBlock.
  self}

{Object>>ifNotNil: aBlock.
  aBlock cull: self}

{Object>>ifNil: nilBlock ifNotNil: aBlock.
  aBlock cull: self}

{Object>>ifNotNil: aBlock ifNil: nilBlock.
  aBlock cull: self}

Category: 'accessing'.

{Object>>class.
  self class}

{Object>>className.
  self class name}

{Object>>species.
  "The class of my copies and transformations."
  self class}

{Object>>yourself.
  self}

{Object>>value.
  self}

{Object>>in: aBlock.
  aBlock value: self}

{Object>>kept.
  "Myself, to be stored for later. A Block refuses, since it would not last."
  self}

Category: 'state of the run'.

{Object>>transientAt: aKey.
  "A value that I have for this run only, or nil. No snapshot saves it, and no rollback undoes it. Keys compare with ==."
  Primitive: 15 modifier: 1}

{Object>>transientAt: aKey ifAbsentPut: aBlock.
  Primitive: 15 modifier: 2 ifFail: [self transientAt: aKey put: aBlock value]}

{Object>>transientAt: aKey put: anObject.
  "The value and I stay in memory until it is removed."
  Primitive: 15 modifier: 3}

{Object>>removeTransientAt: aKey.
  "Answers the value that I had, or nil."
  Primitive: 15 modifier: 4}

{Object>>isRunState.
  "A class whose instances no rollback, abort or refresh may change redefines me as just true."
  false}

Category: 'array part'.

{Object>>basicSize.
  Primitive: 2 modifier: 1}

{Object>>basicAt: anIndex.
  Primitive: 2 modifier: 2}

{Object>>basicAt: anIndex put: anObject.
  Primitive: 2 modifier: 3}

{Object>>size.
  Primitive: 2 modifier: 1}

{Object>>at: anIndex.
  Primitive: 2 modifier: 2}

{Object>>at: anIndex put: anObject.
  Primitive: 2 modifier: 3}

Category: 'copying'.

{Object>>copy; copy.
  copy := self shallowCopy.
  copy postCopy.
  copy}

{Object>>shallowCopy.
  Primitive: 1 modifier: 1}

{Object>>postCopy.
  "Sent to a new copy, so that it can copy the parts that it should not share."
  self}

{Object>>deepCopy.
  "A copy of all that I refer to, with the same sharing and cycles."
  DeepCopier new copy: self}

{Object>>isSharedByCopies.
  "Whether a deep copy refers to me, and not to a copy of me."
  self shallowCopy == self}

{Object>>beImmutable.
  "Refuses every later change to my fields and elements."
  Primitive: 1 modifier: 7}

{Object>>isImmutable.
  Primitive: 1 modifier: 8}

Category: 'reflection'.

{Object>>fieldNames.
  Primitive: 1 modifier: 3}

{Object>>fieldAt: anIndex.
  Primitive: 1 modifier: 4 ifFail: [self noFieldAt: anIndex]}

{Object>>fieldAt: anIndex put: anObject.
  Primitive: 1 modifier: 5 ifFail: [self noFieldAt: anIndex]}

{Object>>fieldNamed: aName.
  self fieldAt: (self indexOfField: aName)}

{Object>>fieldNamed: aName put: anObject.
  self fieldAt: (self indexOfField: aName) put: anObject}

{Object>>instVarAt: anIndex.
  self fieldAt: anIndex}

{Object>>instVarAt: anIndex put: anObject.
  self fieldAt: anIndex put: anObject}

{Object>>instVarNamed: aName.
  self fieldNamed: aName}

{Object>>instVarNamed: aName put: anObject.
  self fieldNamed: aName put: anObject}

{Object>>become: anObject.
  "Every reference to me now means anObject, and every one to it means me."
  Primitive: 1 modifier: 6 ifFail: [InvalidArgument signal: 'Values, classes and methods cannot become other objects']}

{Object>>methodFor: aSelector.
  "The method that would answer this message to me, or nil."
  Primitive: 1 modifier: 10}

Category: 'sending'.

{Object>>withArgs: aList execute: aMethodOrSelector.
  Primitive: 1 modifier: 9 ifFail: [
    If: (EachOneOf: aList isCollection and: [(aList isKindOf: List) not]) isTrue: [
      Return: self withArgs: (List withAll: aList) execute: aMethodOrSelector].
    InvalidArgument signal: 'Give a List of arguments, and a Method or a Selector']}

{Object>>perform: aSelector.
  Primitive: 1 modifier: 11 ifFail: [self cannotPerform: aSelector]}

{Object>>perform: aSelector with: first.
  Primitive: 1 modifier: 12 ifFail: [self cannotPerform: aSelector]}

{Object>>perform: aSelector with: first with: second.
  Primitive: 1 modifier: 13 ifFail: [self cannotPerform: aSelector]}

{Object>>perform: aSelector with: first with: second with: third.
  Primitive: 1 modifier: 14 ifFail: [self cannotPerform: aSelector]}

{Object>>perform: aSelector withArguments: aList.
  self withArgs: aList execute: aSelector}

{Object>>noMethodFor: aSelector withArgs: aList.
  "Sent by the VM when I have no method for a message."
  self doesNotUnderstand: (Message selector: aSelector arguments: aList)}

{Object>>doesNotUnderstand: aMessage.
  (MessageNotUnderstood new receiver: self message: aMessage) signal}

{Object>>interrupt: anEvent.
  "Events belong to the system, so that no object can swallow one."
  Tool interrupt: anEvent}

Category: 'errors'.

{Object>>error: aString.
  Error signal: aString}

{Object>>assert: aBooleanOrBlock.
  self assert: aBooleanOrBlock description: 'Assertion failed'}

{Object>>assert: aBooleanOrBlock description: aStringOrBlock.
  If: aBooleanOrBlock value isFalse: [AssertionFailure signal: aStringOrBlock value].
  self}

{Object>>halt.
  "Opens the debugger here, or outside the desktop ends the program."
  Halt signal.
  self}

{Object>>subclassResponsibility.
  SubclassResponsibility signal: self class name , ' must define ' , (Tool stack: 2) last method selector printString}

{Object>>shouldNotImplement.
  ShouldNotImplement signal: (Tool stack: 2) last method selector printString , ' does not apply to ' , self class name}

{Object>>shouldBeImplemented.
  Error signal: (Tool stack: 2) last method printString , ' has yet to be written'}

{Object>>primitiveFailed.
  InvalidArgument signal: (Tool stack: 2) last method printString , ' cannot work on this receiver and these arguments'}

Category: 'private'.

{Object>>indexOfField: aName; index.
  index := self fieldNames lastIndexOf: aName asSelector.
  If: index isZero: [NotFound signal: self class name , ' has no field ' , aName].
  index}

{Object>>noFieldAt: anIndex.
  IndexOutOfBounds signal: self class name , ' has no field ' , anIndex printString}

{Object>>cannotPerform: anObject.
  InvalidArgument signal: 'A message is named by a Selector, not by ' , anObject printString}
