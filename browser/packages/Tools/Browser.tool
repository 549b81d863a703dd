Package: Tools.

Class: Browser super: MethodWindow fields: #(packages classes categories selectors isClassSide hierarchyOf newCategory)
  comment: 'I show the code: packages, their classes, a class''s
categories and their methods. My editor shows the last of these that is
selected. Whatever it shows, it accepts a declaration as well as a method
of the selected class.'.

Category: 'opening'.

{Browser class>>show: aSubject.
  "Shows a package, a class or a method."
  self nearest show: aSubject; open}

Category: 'showing'.

{Browser>>show: aSubject.
  "Selects a package, a class or a method."
  hierarchyOf := nil.
  For: aSubject class cases: [
    Case: Method do: [self selectMethod: aSubject; focus: editor].
    Case: Class do: [self selectClass: aSubject; focus: classes].
    Case: Package do: [self selectPackage: aSubject; focus: packages]].
  self refresh}

Category: 'private: opening'.

{Browser class>>nearest.
  "The frontmost that has no text to lose, or else a new one."
  (Desktop current windowSuchThat: [:each. (each isKindOf: self) & each hasUnacceptedText not]) ifNil: [
    self new]}

{Browser class>>packages.
  "The user's own come first."
  (Tool packages reject: #isBase) , (Tool packages select: #isBase)}

{Browser>>initialize.
  super initialize.
  isClassSide := false.
  packages := self addList: 'Packages' from: 0 to: 19 onSelect: #packageSelected.
  classes := self addList: 'Classes' from: 19 to: 45 onSelect: #classSelected.
  categories := self addList: '' from: 45 to: 70 onSelect: #categorySelected.
  selectors := self addList: 'Methods' from: 70 to: 100 onSelect: #refresh.
  packages labelWith: {:each. each name asString}.
  classes
    labelWith: (Closure: [:each. self labelOfClass: each]);
    styleWith: (Closure: [:each. If: each package == self package isTrue: [#plain] isFalse: [#faint]]).
  self add: editor at: (0 @ 40 corner: 100 @ 100).
  packages items: Browser packages index: 1.
  self refresh}

Category: 'private: accessing'.

{Browser>>title.
  self subject ifNil: ['Browser'] ifNotNil: [:subject.
    'Browser: ' , (If: subject class == Package isTrue: [subject name] isFalse: [subject printString])]}

{Browser>>preferredExtent.
  self desktop area extent * 3 // 4 max: 80 @ 22}

{Browser>>package.
  packages selection}

{Browser>>targetClass.
  classes selection}

{Browser>>isClassSide.
  isClassSide}

{Browser>>category.
  "Nil for all of them."
  If: categories selection ~= self allCategories isTrue: [categories selection]}

{Browser>>method.
  selectors selection ifNotNil: [:selector. self targetClass methodAt: selector classSide: isClassSide]}

{Browser>>methods.
  "Those of the selected class, side and category."
  self methodsOfSide select: [:each. AnyOneOf: self category isNil or: [each category == self category]]}

{Browser>>categoryForNew.
  self category ifNil: [super categoryForNew]}

{Browser>>packageForNew.
  If: (EachOneOf: self package notNil and: [self package isBase not] and: [hierarchyOf isNil]) isTrue: [
    self package]}

{Browser>>likelyName.
  super likelyName ifEmpty: [self targetClass ifNil: [''] ifNotNil: [:class. class name asString]]}

Category: 'private: showing'.

{Browser>>subject.
  self method ifNil: [self targetClass ifNil: [self package]]}

{Browser>>returnTo: aSubject.
  self whenFreeToLeave: (Closure: [self show: aSubject])}

{Browser>>selectPackage: aPackage.
  packages items: Browser packages; selection: aPackage.
  classes items: self classList index: 0}

{Browser>>selectClass: aClass.
  If: (classes items includes: aClass) isFalse: [self selectPackage: aClass package].
  classes selection: aClass.
  self selectCategory: nil}

{Browser>>selectCategory: aNameOrNil.
  newCategory := aNameOrNil.
  categories items: self categoryList; selection: (aNameOrNil ifNil: [self allCategories]).
  selectors items: self selectorList index: 0}

{Browser>>selectMethod: aMethod.
  isClassSide := aMethod isClassSide.
  self selectClass: aMethod methodClass.
  selectors selection: aMethod selector}

{Browser>>packageSelected.
  hierarchyOf := nil.
  classes items: #() index: 0.
  self refresh}

{Browser>>classSelected.
  self selectCategory: nil; refresh}

{Browser>>categorySelected.
  selectors items: #() index: 0.
  self refresh}

{Browser>>refresh.
  packages items: Browser packages.
  classes items: self classList; label: (If: hierarchyOf isNil: ['Classes'] isNotNil: ['Hierarchy']).
  categories
    items: self categoryList;
    label: (If: isClassSide isTrue: ['Class side'] isFalse: ['Instance side']).
  If: categories selection isNil: [categories index: 1].
  selectors items: self selectorList.
  Cases: [
    Case: self method notNil do: [self showText: self method source language: self method language].
    Case: self category notNil do: [self showTemplate].
    Case: self targetClass notNil do: [
      self showText: (Templates definitionOf: self targetClass) language: #tool].
    Default: [self showText: (Templates newClassIn: self package) language: #tool]]}

{Browser>>showTemplate; language.
  language := self methodsOfSide ifEmpty: [#tool] ifNotEmpty: [:methods. methods first language].
  self showText: (Templates methodIn: language) language: language}

Category: 'private: accepting'.

{Browser>>accept.
  If: editor tokens isDeclaration isTrue: [self acceptDeclaration] isFalse: [super accept]}

{Browser>>accepted: aMethod.
  If: self category notNil & (self category ~~ aMethod category) isTrue: [
    self selectCategory: aMethod category].
  selectors items: self selectorList; selection: aMethod selector}

{Browser>>acceptDeclaration.
  self declareIn: self packageForDeclaration losing: #()}

{Browser>>declareIn: aPackage losing: agreedLosses; tokens diagnostics losses isDone.
  "Asks first if that would lose the values of any other fields."
  tokens := editor tokens.
  isDone := editor accepting: [:text.
    self changes atomically: [
      diagnostics := self changes check: text in: aPackage.
      losses := diagnostics select: #isLoss thenCollect: [:each. each message capitalized , '.'].
      If: (diagnostics noneSatisfy: #isError) & (agreedLosses includesAll: losses) isTrue: [
        diagnostics := self changes declare: text in: aPackage]]].
  If: (editor showErrorIn: diagnostics offset: 0) isTrue: [Return: self].
  If: isDone isNotNil: [Return: self declared: tokens in: aPackage noting: diagnostics].
  self
    confirm: (losses joinUsing: String lf) , String lf , String lf
      , 'The values in these fields would be gone from every object. To keep them under another name, '
      , 'cancel, and use "Rename field" in the Browse menu.'
    as: 'Drop fields'
    then: (Closure: [self declareIn: aPackage losing: losses])}

{Browser>>packageForDeclaration; package name.
  package := (self targetClass ifNil: [self]) package ifNil: [Package named: 'User'].
  name := editor tokens nameAfter: 'Class:'.
  If: (EachOneOf: package isBase and: [name notNil] and: [(package resolve: name) isNil])
    isTrue: [Package named: 'User']
    isFalse: [package]}

{Browser>>declared: tokens in: aPackage noting: diagnostics; package name.
  package := aPackage.
  name := tokens nameAfter: 'Class:'.
  (tokens nameAfter: 'Package:') ifNotNil: [:declared.
    self selectPackage: (package := Package named: declared)].
  If: name isNotNil: [
    (package resolve: name) ifNotNil: [:global.
      classes items: self classList. self selectClass: global value]].
  self desktop refresh; notifyUnlessBusy: (diagnostics
    ifEmpty: ['Accepted']
    ifNotEmpty: ['Accepted, but ' , diagnostics first message])}

Category: 'private: commands'.

{Browser>>addCommandsTo: aTable; level.
  "What the focused pane can do comes first, on the bottom line too."
  level := #(package class category method nil) at: (panes indexOf: focus).
  If: focus == editor isTrue: [super addCommandsTo: aTable].
  aTable collectFrom: (BrowserEdits in: self at: level) for: self; menu: 'Browse'.
  If: self targetClass isNotNil: [self addClassCommandsTo: aTable].
  aTable add: 'Run tests' key: 'F5' send: #runTests.
  If: focus == editor isFalse: [super addCommandsTo: aTable]}

{Browser>>addClassCommandsTo: aTable; side view.
  side := If: isClassSide isTrue: ['Instance side'] isFalse: ['Class side'].
  view := If: hierarchyOf isNil: ['Hierarchy'] isNotNil: ['Package''s classes'].
  aTable offer: side key: 'Ctrl-T' send: #switchSide; add: view key: 'F7' send: #switchHierarchy}

{Browser>>switchSide.
  self whenFreeToLeave: (Closure: [isClassSide := isClassSide not. self classSelected])}

{Browser>>switchHierarchy.
  If: hierarchyOf
    isNil: [hierarchyOf := self targetClass]
    isNotNil: [hierarchyOf := nil. packages selection: self targetClass package].
  self refresh.
  classes index: classes index}

{Browser>>runTests.
  (self desktop openOnly: TestWindow) runTestsIn: (self targetClass ifNil: [self package])}

{Browser>>writeNew: aString.
  "Puts a template in the editor, all selected, so that typing replaces it."
  editor text: aString; selectAll.
  self focus: editor}

{Browser>>viewAt: aPoint; label.
  "The label of the categories is a switch."
  label := categories box origin + (1 @ 0) extent: categories box width - 1 @ 1.
  If: self targetClass notNil & (label containsPoint: aPoint) isTrue: [self switchSide. Return: nil].
  super viewAt: aPoint}

Category: 'private'.

{Browser>>addList: aLabel from: left to: right onSelect: aSelector.
  self
    add: (ListPane new label: aLabel; onSelect: aSelector; onChoose: #nextPane)
    at: (left @ 0 corner: right @ 40)}

{Browser>>allCategories.
  '(all)'}

{Browser>>labelOfClass: aClass.
  If: hierarchyOf
    isNil: [aClass name asString]
    isNotNil: [(String new: aClass allSuperclasses size withAll: Character space) , aClass name]}

{Browser>>classList.
  "A package's own classes, and then those that it extends."
  If: hierarchyOf isNotNil: [Return: hierarchyOf allSuperclasses reversed , (self familyOf: hierarchyOf)].
  If: self package isNil: [Return: #()].
  self package classes , (self package extensions collect: [:each. each methodClass]) copyWithoutDuplicates}

{Browser>>familyOf: aClass.
  (List with: aClass) , (aClass subclasses flatCollect: [:each. self familyOf: each])}

{Browser>>methodsOfSide.
  self targetClass
    ifNil: [#()]
    ifNotNil: [:class. If: isClassSide isTrue: [class classMethods] isFalse: [class methods]]}

{Browser>>categoryList; names.
  If: self targetClass isNil: [Return: #()].
  names := (self methodsOfSide collect: [:each. each category]) asSet.
  If: newCategory isNotNil: [names add: newCategory].
  names sorted copyWithFirst: self allCategories}

{Browser>>selectorList.
  self methods collect: [:each. each selector]}
