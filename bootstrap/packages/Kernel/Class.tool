Package: Kernel.

Class: Class super: Object
  fields: #(name superclass format shape fields classFields classVariables classMethods selectorTable classSelectorTable
    package comment properties)
  array: #objects
  comment: 'I describe the structure and behaviour of a kind of object. Every class is my instance, myself included. A class''s array part holds its methods, and its format is its number of fields times four, plus its kind of array part.'.

Category: 'instance creation'.

{Class>>new.
  "A new instance, which has been sent initialize."
  Primitive: 3 modifier: 1 ifFail: [self primitiveFailed]}

{Class>>new: aSize.
  Primitive: 3 modifier: 2 ifFail: [self primitiveFailed]}

{Class>>basicNew.
  Primitive: 3 modifier: 3 ifFail: [self primitiveFailed]}

{Class>>basicNew: aSize.
  Primitive: 3 modifier: 4 ifFail: [self primitiveFailed]}

Category: 'accessing'.

{Class>>name.
  name}

{Class>>package.
  package}

{Class>>comment.
  comment}

{Class>>comment: aString.
  comment := aString copy beImmutable.
  ChangeLog noteChangeTo: self.
  self}

{Class>>fields.
  "The names of the fields that I declare myself."
  fields}

{Class>>allFields.
  shape names}

{Class>>classFields.
  classFields}

{Class>>classVariables.
  "The Globals that Smalltalk code has declared for me and my subclasses."
  classVariables}

{Class>>instVarNames.
  fields collect: [:each. each asString]}

{Class>>allInstVarNames.
  self allFields collect: [:each. each asString]}

{Class>>instSize.
  format // 4}

{Class>>arrayKind.
  "#objects, #bytes, #characters, or nil."
  #(nil objects bytes characters) at: format \\ 4 + 1}

Category: 'testing'.

{Class>>isClass.
  true}

{Class>>isBase.
  package isBase}

{Class>>inheritsFrom: aClass.
  EachOneOf: superclass notNil and: [superclass includesBehavior: aClass]}

{Class>>includesBehavior: aClass.
  AnyOneOf: self == aClass or: [self inheritsFrom: aClass]}

{Class>>isSharedByCopies.
  true}

{Class>>shallowCopy.
  self}

Category: 'hierarchy'.

{Class>>superclass.
  superclass}

{Class>>allSuperclasses.
  If: superclass isNil: [List new] isNotNil: [superclass withAllSuperclasses]}

{Class>>withAllSuperclasses.
  (List with: self) , self allSuperclasses}

{Class>>subclasses.
  (Tool allClasses select: [:each. each superclass == self]) sorted: [:a :b. a name <= b name]}

{Class>>allSubclasses.
  (Tool allClasses select: [:each. each inheritsFrom: self]) sorted: [:a :b. a name <= b name]}

{Class>>withAllSubclasses.
  (List with: self) , self allSubclasses}

Category: 'methods'.

{Class>>methods; methods.
  "The methods that I define for my instances, by name."
  methods := List new.
  From: 1 to: self basicSize do: [:i. methods add: (self basicAt: i)].
  methods sorted: [:a :b. a selector <= b selector]}

{Class>>classMethods.
  (List withAll: classMethods) sorted: [:a :b. a selector <= b selector]}

{Class>>methodsDo: aBlock.
  "Visits the methods of both my sides, in no order."
  From: 1 to: self basicSize do: [:i. aBlock value: (self basicAt: i)].
  classMethods do: aBlock.
  self}

{Class>>selectors.
  self methods collect: [:each. each selector]}

{Class>>classSelectors.
  self classMethods collect: [:each. each selector]}

{Class>>allSelectors.
  "Every message that my instances have a method for."
  self withAllSuperclasses inject: Set new into: [:all :each. all addAll: each selectors; yourself]}

{Class>>>> aSelector.
  (self methodAt: aSelector classSide: false) ifNil: [KeyNotFound signal: name , ' has no method ' , aSelector printString]}

{Class>>methodAt: aSelector classSide: aBoolean.
  "My own method, or nil."
  Primitive: 3 modifier: 5 ifFail: [nil]}

{Class>>lookupSelector: aSelector.
  (self methodAt: aSelector classSide: false) ifNil: [If: superclass isNotNil: [superclass lookupSelector: aSelector]]}

{Class>>includesSelector: aSelector.
  (self methodAt: aSelector classSide: false) notNil}

{Class>>canUnderstand: aSelector.
  (self lookupSelector: aSelector) notNil}

{Class>>removeSelector: aSelector.
  self removeSelector: aSelector classSide: false}

{Class>>removeSelector: aSelector classSide: aBoolean.
  "Answers the method that was removed, or nil."
  Primitive: 3 modifier: 6 ifFail: [self primitiveFailed]}

Category: 'compiling'.

{Class>>compile: aString.
  "Installs a method, written as the browser shows it, and answers it. Signals CompileError."
  self compile: aString classified: nil}

{Class>>compile: aString classified: aCategory.
  (MethodCompiler on: self) category: aCategory; compile: aString}

{Class>>compileClassSide: aString.
  (MethodCompiler on: self) classSide: true; compile: aString}

Category: 'printing'.

{Class>>printOn: aStream.
  aStream nextPutAll: name}

{Class>>definition.
  "My declaration, without my comment."
  String streamContents: [:out.
    out nextPutAll: 'Class: '; nextPutAll: name; nextPutAll: ' super: '; print: superclass.
    self printNames: fields as: 'fields:' on: out.
    self printNames: classFields as: 'classFields:' on: out.
    self printNames: (classVariables collect: [:each. each name]) as: 'classVariables:' on: out.
    If: self arrayKind ~~ (superclass ifNotNil: [superclass arrayKind]) isTrue: [
      out nextPut: Character lf; nextPutAll: '  array: '; print: self arrayKind]]}

Category: 'private'.

{Class>>printNames: aList as: aKeyword on: aStream.
  If: aList isEmpty: [Return: self].
  aStream nextPut: Character lf; nextPutAll: '  '; nextPutAll: aKeyword; nextPutAll: ' #('.
  aList do: [:each. aStream nextPutAll: each] separatedBy: [aStream space].
  aStream nextPut: $)}

{Class>>ownProperty: aKey ifAbsentPut: aBlock; value.
  "My properties are a Table of keys and values in turn, which the VM also uses."
  If: properties isNil: [properties := Table new].
  From: 1 to: properties size by: 2 do: [:i. If: (properties at: i) == aKey isTrue: [Return: properties at: i + 1]].
  value := aBlock value.
  properties add: aKey; add: value}

{Class>>basicCompile: aString classSide: aBoolean category: aCategory package: aPackageName language: aLanguage.
  Primitive: 11 modifier: 4 ifFail: [InvalidArgument signal: 'Only text can be compiled, as #tool or #smalltalk']}
