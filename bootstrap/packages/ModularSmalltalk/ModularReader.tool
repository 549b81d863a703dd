Package: ModularSmalltalk.

Class: ModularReader super: ModularCodeReader fields: #(modules scanners linked fields)
  comment: 'I read Modular Smalltalk: I parse the modules, link their names, merge each class''s behavior, and write
it all out. In TOOL a class inherits from its first superclass, and has a copy of each method and state
that it gets from the others.'.

Category: 'registry'.

{ModularReader class>>extensions.
  #('mst')}

Category: 'the language'.

{ModularReader>>translate; own classes.
  self prepare.
  own := self parse: scanner.
  own do: [:each. self link: each].
  classes := linked flatCollect: [:each. self classesOf: each].
  classes := classes , (kernel bindings values collect: [:each. each definition]) copyWithoutDuplicates copyWithout: nil.
  classes do: [:each. self merge: each].
  If: problems isNotEmpty: [Return: self].
  self findDisplaced: classes.
  classes do: [:each. self writeClass: each].
  self writeMain}

Category: 'names'.

{ModularReader>>globalFor: aToken.
  globals global: aToken text}

{ModularReader>>fieldFor: aToken.
  fields variable: aToken text}

{ModularReader>>classNamed: aToken in: aModule.
  (self lookUp: aToken in: aModule) ifNotNil: [:binding. binding definition]}

Category: 'modules'.

{ModularReader>>prepare.
  modules := Dictionary new.
  scanners := Dictionary new.
  privates := Dictionary new.
  linked := List new.
  literals := List new.
  pending := Set new.
  fields := ReaderNames forVariables.
  selectors := ReaderNames avoiding: {:name. Class canUnderstand: name asSelector}.
  kernel := (self parse: (self scannerOn: ModularKernel source)) first.
  ModularKernel builtIns pairsDo: [:name :spelling.
    (self builtIn: name) spelling: spelling definition: (ModularClass builtIn: (kernel token spelled: name) spelled: spelling)].
  (self builtIn: 'Transcript') spelling: 'Transcript' definition: nil.
  self link: kernel}

{ModularReader>>builtIn: aName.
  kernel bindings at: aName put: (ModularBinding named: (kernel token spelled: aName) isPrivate: false)}

{ModularReader>>parse: aScanner; found.
  scanners at: aScanner peek source put: aScanner.
  found := (ModularParser on: aScanner for: self) modules.
  found do: [:each.
    If: (modules includesKey: each name) isTrue: [ReaderError at: each token say: 'there is already a module ' , each name].
    modules at: each name put: each].
  found}

{ModularReader>>moduleNamed: aToken; file.
  "One that is not in this file may be in a file of its name, beside it."
  file := (File named: source name) parent / (aToken text , '.mst').
  If: (EachOneOf: (modules includesKey: aToken text) not and: [file isFile]) isTrue: [
    self parse: (self scannerOn: (ReaderSource fromFile: file))].
  modules at: aToken text ifAbsent: [ReaderError at: aToken say: 'there is no module ' , aToken text , ', here or in ' , file basename]}

{ModularReader>>imported: aToken; other.
  other := self moduleNamed: aToken.
  If: other state == #linking isTrue: [ReaderError at: aToken say: 'modules cannot import in a circle, as ' , aToken text , ' does'].
  self nested: [self link: other]}

{ModularReader>>link: aModule.
  "Resolves its imports, and puts it after them in the order of running."
  If: aModule state == #linked isTrue: [Return: aModule].
  aModule state: #linking.
  aModule bindings do: [:each. If: each from isNotNil: [self import: each]].
  self passOnImportsOf: aModule.
  aModule imports do: [:each. self importAll: each into: aModule].
  linked add: (aModule state: #linked)}

{ModularReader>>import: aBinding; other name found.
  other := self imported: aBinding from.
  name := aBinding original.
  other passedOn at: name text ifPresent: [:all. Return: aBinding beLike: (self only: all named: name)].
  found := other bindings at: name text ifAbsent: [ReaderError at: name say: 'the module ' , other name , ' has no ' , name text].
  If: found isPrivate isTrue: [self at: name complain: name text , ' is private to the module ' , other name].
  aBinding beLike: found}

{ModularReader>>passOnImportsOf: aModule; others direct.
  "A name that aModule binds itself hides these, and one that an import binds hides those from further off."
  others := aModule imports collect: [:each. self imported: each].
  direct := (others flatCollect: [:each. each bindings values reject: [:binding. binding isPrivate]]) asSet.
  others do: [:other.
    other exports keysAndValuesDo: [:name :bindings.
      If: (aModule bindings includesKey: name) isFalse: [
        bindings do: [:each; all.
          all := aModule passedOn at: name ifAbsentPut: [List new].
          If: (direct includes: each) isTrue: [all removeAll].
          If: (all anySatisfy: [:old. (direct includes: old) | (old spelling = each spelling)]) isFalse: [all add: each]]]]]}

{ModularReader>>importAll: aToken into: aModule.
  "The other module's own names, which must not meet any of aModule's."
  ((self imported: aToken) bindings values reject: [:each. each isPrivate]) do: [:each; own.
    own := aModule bindings at: each token text ifAbsentPut: [(ModularBinding named: each token isPrivate: true) beLike: each].
    If: own spelling = each spelling isFalse: [
      self at: aToken complain: aModule name , ' already has ' , each token text , '; import by name what it needs of ' , aToken text]]}

Category: 'classes'.

{ModularReader>>classesOf: aModule.
  "Finds their superclasses, and applies its extensions."
  aModule classes do: [:class.
    If: class isExtension isTrue: [self extend: class in: aModule].
    class refines do: [:each. self refine: class by: each in: aModule]].
  aModule classes reject: [:each. each isExtension]}

{ModularReader>>class: aToken in: aModule ifAbsent: aBlock.
  (self classNamed: aToken in: aModule) ifNil: [
    If: (self lookUp: aToken in: aModule)
      isNil: [self at: aToken unknown: 'class' among: aModule bindings keys , kernel bindings keys]
      isNotNil: [self at: aToken complain: aToken text , ' is not a class'].
    aBlock value]}

{ModularReader>>refine: aClass by: aToken in: aModule; parent.
  parent := self class: aToken in: aModule ifAbsent: [Return: nil].
  If: parent isBuiltIn isTrue: [Return: self at: aToken complain: aToken text , ' is built in: it can be extended, but not refined'].
  aClass superclasses addIfNotPresent: parent}

{ModularReader>>extend: anExtension in: aModule; class.
  class := self class: anExtension token in: aModule ifAbsent: [Return: nil].
  anExtension sides with: class sides do: [:from :to.
    from locals do: [:each. self add: (each owner: class module: aModule) to: to]]}

{ModularReader>>add: aDeclaration to: aBehavior.
  If: (aBehavior locals includesKey: aDeclaration selector) isTrue: [Return: self refuseRedefinition: aDeclaration].
  If: aDeclaration kind == #alias isTrue: [Return: self at: aDeclaration token complain: 'an extension cannot rename a method'].
  If: aDeclaration isStored & aBehavior owner isBuiltIn isTrue: [
    Return: self at: aDeclaration token complain: aBehavior name , ' is built in, so it cannot be given state'].
  aBehavior added add: (aBehavior locals at: aDeclaration selector put: aDeclaration)}

{ModularReader>>refuseRedefinition: aDeclaration.
  self at: aDeclaration token complain: 'an extension cannot redefine ' , aDeclaration selector , ', which ' , aDeclaration owner name , ' has'}

{ModularReader>>merge: aClass.
  If: aClass state == #merged isTrue: [Return: self].
  If: aClass state == #merging isTrue: [ReaderError at: aClass token say: aClass name , ' inherits from itself'].
  aClass state: #merging.
  aClass superclasses do: [:each. self merge: each].
  aClass sides do: [:each. each mergeFor: self].
  aClass state: #merged}

{ModularReader>>findDisplaced: classes; sides.
  "A class method must not hide one that TOOL's tools send to every class, such as name."
  displaced := (classes flatCollect: [:each. (each side: true) locals keys]) asSet
    select: [:each. EachOneOf: (Class includesSelector: each asSelector) and: [(#('new' 'new:' 'printOn:') includes: each) not]].
  sides := classes flatCollect: [:each. each sides].
  displaced addAll: (self standIns keys select: [:selector. sides anySatisfy: [:each. each locals includesKey: selector]])}

Category: 'writing'.

{ModularReader>>writeClass: aClass.
  If: aClass isBuiltIn isFalse: [
    translation
      class: aClass spelling
      super: (If: aClass superclasses isEmpty: ['ModularObject'] isNotEmpty: [aClass superclasses first spelling])
      fields: (self newFieldsOf: (aClass side: false)) classFields: (self newFieldsOf: (aClass side: true)) at: aClass token].
  aClass sides do: [:each. self writeBehavior: each]}

{ModularReader>>newFieldsOf: aBehavior.
  aBehavior fields copyWithoutAll: (If: aBehavior parents isEmpty: [#()] isNotEmpty: [aBehavior parents first fields])}

{ModularReader>>writeBehavior: aBehavior; own inherited.
  own := self methodsOf: aBehavior.
  inherited := If: aBehavior parents isEmpty: [Dictionary new] isNotEmpty: [self methodsOf: aBehavior parents first].
  own keysAndValuesDo: [:selector :each.
    If: (inherited at: selector ifAbsent: [nil]) == each isFalse: [self write: each as: selector in: aBehavior]].
  inherited keysDo: [:each. If: (own includesKey: each) isFalse: [translation category: 'not inherited'. self hide: each in: aBehavior spelling]]}

{ModularReader>>methodsOf: aBehavior; all selector.
  "Its declarations, by their selectors in TOOL."
  all := Dictionary new.
  aBehavior public do: [:each. all at: (self spell: each selector) put: each].
  (aBehavior everything select: [:each. each isPrivate]) do: [:each.
    selector := self spell: each selector privateTo: each owner.
    (privates at: each selector ifAbsentPut: [Set new]) add: selector.
    all at: selector put: each].
  all}

{ModularReader>>write: aDeclaration as: aSelector in: aBehavior; found code.
  If: (self isBuiltIn: aSelector in: aBehavior) isTrue: [Return: self refuseRedefinition: aDeclaration].
  found := aDeclaration implementation.
  code := found codeIfAbsentPut: [self methodFor: found isClassSide: aBehavior isClassSide].
  translation category: (If: aDeclaration owner == aBehavior owner isTrue: ['methods'] isFalse: ['from ' , aDeclaration owner name]).
  translation method: code in: aBehavior spelling as: aSelector}

{ModularReader>>isBuiltIn: aSelector in: aBehavior.
  EachOneOf: aBehavior owner isBuiltIn
    and: [self baseClass: aBehavior owner spelling understands: aSelector classSide: aBehavior isClassSide]}

{ModularReader>>methodFor: aDeclaration isClassSide: aBoolean.
  module := aDeclaration module.
  behavior := aDeclaration owner side: aBoolean.
  method := ReaderMethod label: behavior name , '>>' , aDeclaration selector at: aDeclaration token names: fields.
  If: aDeclaration kind == #method isTrue: [
    Return: method body: (self from: aDeclaration detail parse: [self methodBlock: aDeclaration])].
  method body: (self bodyOf: aDeclaration arguments: ((1 to: aDeclaration selector numArgs) collect: [:each.
    self code: (method argumentNamed: 'argument')]))}

{ModularReader>>bodyOf: aDeclaration arguments: aList; token.
  token := kernel token.
  If: aDeclaration isStored isTrue: [Return: self access: aDeclaration arguments: aList].
  If: aDeclaration kind == #primitive isFalse: [
    Return: self send: 'signal:' to: (self code: 'Error') argument: (ReaderCode literal: method label , ' is ' , aDeclaration kind) at: token].
  If: behavior isClassSide & (aDeclaration selector = 'new') isTrue: [Return: self code: 'self basicNew'].
  self at: aDeclaration token complain: 'there is no primitive ' , method label , '; the only one is the class method new'}

{ModularReader>>access: aDeclaration arguments: aList; field slots.
  field := aDeclaration detail key.
  If: aDeclaration kind == #variable isTrue: [
    Return: If: aList isEmpty: [self code: field] isNotEmpty: [ReaderCode assign: aList first to: field]].
  slots := ReaderCode loose: ('{1} ifNil: [{1} := ModularSlots {2}]' format: (List with: field with: aDeclaration kind)).
  self send: aDeclaration detail value to: slots with: aList at: kernel token}

{ModularReader>>writeMain; main all.
  method := main := self newMain.
  behavior := nil.
  all := linked flatCollect: [:each.
    module := each.
    pending addAll: each expressions.
    each expressions collect: [:binding. self assignmentOf: binding]].
  self defineMain: (main body: (ReaderCode statements: literals , all))}

{ModularReader>>assignmentOf: aBinding; code.
  code := self from: aBinding start parse: [
    method inScope: [self temporaries: [:each. method temporary: each]. self statementsUpTo: '}']].
  pending remove: aBinding.
  translation global: aBinding spelling.
  ReaderCode assign: code to: aBinding spelling}

{ModularReader>>from: aPosition parse: aBlock; outer.
  "Goes back to code of the current module that the parser stepped over."
  outer := scanner.
  scanner := (scanners at: module token source) copy position: aPosition.
  [(self recovering: aBlock) ifNil: [self code: 'nil']] ensure: [scanner := outer]}
