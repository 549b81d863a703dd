Package: Smalltalk.

Class: Metaclass super: Object fields: #(instanceSide)
  comment: 'I am what Smalltalk code gets from Foo class: a view of the class-side
methods of Foo. I am not a class, since the class of every class is Class.'.

Category: 'instance creation'.

{Metaclass class>>of: aClass.
  "A class keeps its one, so that a saved one is the same object in a later run."
  aClass ownProperty: #metaclass ifAbsentPut: [self new setInstanceSide: aClass]}

Category: 'accessing'.

{Metaclass>>instanceSide.
  instanceSide}

{Metaclass>>soleInstance.
  instanceSide}

{Metaclass>>theNonMetaClass.
  instanceSide}

{Metaclass>>classSide.
  self}

{Metaclass>>theMetaClass.
  self}

{Metaclass>>name.
  instanceSide name , ' class'}

{Metaclass>>superclass.
  If: instanceSide superclass isNil: [Class] isNotNil: [instanceSide superclass classSide]}

{Metaclass>>allSuperclasses.
  (instanceSide allSuperclasses collect: #classSide) , Class withAllSuperclasses}

{Metaclass>>withAllSuperclasses.
  (List with: self) , self allSuperclasses}

{Metaclass>>subclasses.
  instanceSide subclasses collect: #classSide}

{Metaclass>>allInstVarNames.
  instanceSide withAllSuperclasses reversed flatCollect: [:each. each classSide instVarNames]}

{Metaclass>>instVarNames.
  instanceSide classFields collect: [:each. each asString]}

{Metaclass>>isMeta.
  true}

{Metaclass>>isClassSide.
  true}

{Metaclass>>isInstanceSide.
  false}

{Metaclass>>isBehavior.
  true}

{Metaclass>>inheritsFrom: aClass.
  self superclass includesBehavior: aClass}

{Metaclass>>includesBehavior: aClass.
  AnyOneOf: self = aClass or: [self inheritsFrom: aClass]}

{Metaclass>>shallowCopy.
  self}

Category: 'methods'.

{Metaclass>>methods.
  instanceSide classMethods}

{Metaclass>>selectors.
  instanceSide classSelectors}

{Metaclass>>allSelectors.
  self withAllSuperclasses flatCollect: #selectors as: Set}

{Metaclass>>lookupSelector: aSelector.
  instanceSide methodFor: aSelector}

{Metaclass>>includesSelector: aSelector.
  self selectors includes: aSelector}

{Metaclass>>canUnderstand: aSelector.
  instanceSide respondsTo: aSelector}

{Metaclass>>>> aSelector.
  (instanceSide methodAt: aSelector classSide: true)
    ifNil: [KeyNotFound signal: self name , ' has no method ' , aSelector printString]}

{Metaclass>>compile: aString.
  self compile: aString classified: nil}

{Metaclass>>compile: aString classified: aCategory.
  (MethodCompiler on: instanceSide) classSide: true; category: aCategory; compile: aString}

{Metaclass>>removeSelector: aSelector.
  instanceSide removeSelector: aSelector classSide: true}

Category: 'comparing'.

{Metaclass>>= anObject.
  EachOneOf: anObject class == Metaclass and: [anObject instanceSide == instanceSide]}

{Metaclass>>hash.
  instanceSide hash}

Category: 'printing'.

{Metaclass>>printOn: aStream.
  aStream nextPutAll: self name}

{Metaclass>>storeOn: aStream.
  aStream print: self}

Category: 'private'.

{Metaclass>>setInstanceSide: aClass.
  instanceSide := aClass.
  self}

{Metaclass>>doesNotUnderstand: aMessage.
  self unsupportedFeature:
    'metaclass reflection is not supported: ' , self name , ' was sent ' , aMessage selector printString}

"Classes that are made from now on get theirs at once."
Tool allClasses do: [:each. each classSide].
