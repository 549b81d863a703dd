Package: Smalltalk76.

Class: Smalltalk76Reader super: Smalltalk76CodeReader fields: #(classes constants main statements)
  comment: 'I read a Smalltalk-76 file: class definitions, each followed by its categories and methods, and
statements, which run in order once all the classes exist.'.

Category: 'registry'.

{Smalltalk76Reader class>>extensions.
  #('st76')}

Category: 'the language'.

{Smalltalk76Reader>>translate.
  self prepare; findGlobals.
  self items.
  If: (shared includesKey: 'Point') isTrue: [self completePoint].
  statements add: (self code: 'Smalltalk76Display current display').
  self defineMain: (main body: (ReaderCode statements: statements))}

{Smalltalk76Reader>>isConstant: aToken.
  EachOneOf: (constants includes: aToken text) and: [(self spellingOf: aToken) == (shared at: aToken text)]}

Category: 'files'.

{Smalltalk76Reader>>prepare.
  main := self newMain.
  statements := List new.
  renamed := Smalltalk76Library selectors.
  selectors := ReaderNames avoiding: {:name. Class canUnderstand: name asSelector}.
  shared := Smalltalk76Library constants.
  classes := Dictionary new.
  Smalltalk76Library classes pairsDo: [:name :spelling.
    classes at: name put: (ReaderClass named: name spelled: (shared at: name put: spelling) parent: nil)].
  constants := shared keys asSet}

{Smalltalk76Reader>>findGlobals.
  "A method may name a class, or a capitalised variable, that comes later in the file."
  scanner tokens withIndexDo: [:token :index; next title.
    next := scanner peek: index.
    title := scanner peek: index + 2.
    If: (token is: 'Class') & (next is: 'new') & (title kind == #string) isTrue: [self expectClass: title unquoted].
    If: (#('⌾' 'Point') includes: token text) isTrue: [self expectClass: 'Point'].
    If: (EachOneOf: (next is: '←') and: [token kind == #name] and: [token text first isUppercase]) isTrue: [
      shared at: token text ifAbsentPut: [self newGlobal: token text]]]}

{Smalltalk76Reader>>expectClass: aName.
  shared at: (constants add: aName) ifAbsentPut: [globals global: aName]}

{Smalltalk76Reader>>newGlobal: aName; name.
  name := globals global: aName.
  translation global: name.
  name}

{Smalltalk76Reader>>items.
  While: [scanner atEnd] isFalse: [
    Cases: [
      Case: (scanner sees: 'Class') & ((scanner peek: 1) is: 'new') do: [self classDefinition].
      Case: current isNil do: [self topStatement].
      Case: self seesPattern do: [self methodDefinition].
      Case: self seesHeading do: [translation category: self heading].
      Default: [self topStatement]]]}

{Smalltalk76Reader>>topStatement; code.
  current := nil.
  method := main.
  code := self statement.
  If: (scanner sees: '⇒') isTrue: [
    code := ReaderCode loose: 'Cases: ' , (ReaderCode statements: (self casesFrom: code)) block].
  statements add: code.
  If: (AnyOneOf: (scanner skip: '.') or: [scanner atEnd] or: [scanner last is: ']']) isFalse: [scanner expected: '`.`']}

{Smalltalk76Reader>>completePoint; own.
  own := scanner.
  If: (classes includesKey: 'Point') isFalse: [scanner := self scannerOn: Smalltalk76Library point. self items].
  current := classes at: 'Point'.
  translation category: 'from the library'.
  scanner := self scannerOn: Smalltalk76Library pointMethods.
  self items.
  scanner := own}

Category: 'classes'.

{Smalltalk76Reader>>classDefinition; parts title.
  scanner next; next.
  If: (scanner sees: 'title:') isFalse: [scanner expected: '`title:`'].
  parts := Dictionary new.
  self list: [self classPartInto: parts] separatedBy: ';'.
  If: (AnyOneOf: (scanner skip: '.') or: [scanner skip: '◦'] or: [scanner last is: 'asFollows']) isFalse: [scanner expected: '`;` or `.`'].
  title := parts at: 'title:'.
  title := title spelled: title unquoted.
  current := classes at: title text ifPresent: [:old. self reopen: old at: title with: parts] ifAbsent: [self define: title with: parts].
  translation category: 'methods'}

{Smalltalk76Reader>>classPartInto: aDictionary.
  While: [scanner seesAny: #('title:' 'fields:' 'declare:' 'subclassof:')] isTrue: [; key.
    key := scanner next text.
    aDictionary at: key put: (If: key = 'subclassof:'
      isTrue: [scanner expectNameOf: 'a class']
      isFalse: [scanner expectA: #string called: 'a string'])].
  If: (EachOneOf: (scanner skip: 'asFollows') not and: [scanner last is: ';']) isTrue: [
    scanner expected: 'subclassof:, fields:, declare: or asFollows']}

{Smalltalk76Reader>>reopen: aClass at: aToken with: parts.
  If: parts size > 1 isTrue: [self at: aToken complain: 'there is already a class ' , aToken text , '; to add methods, give only its title'].
  aClass}

{Smalltalk76Reader>>define: aToken with: parts; parent class fields.
  If: (aToken text matchesRegex: '\p{Lu}[\pL0-9]*') isFalse: [ReaderError at: aToken say: 'a title is one word with a capital letter'].
  parent := parts at: 'subclassof:' ifPresent: [:each. self superclass: each] ifAbsent: [classes at: 'Object'].
  class := ReaderClass named: aToken text spelled: (shared at: aToken text) parent: parent.
  fields := self declare: (parts at: 'fields:' ifAbsent: [nil]) in: class as: [:each. class names variable: each].
  self declare: (parts at: 'declare:' ifAbsent: [nil]) in: class as: [:each. self newGlobal: each].
  self defineClass: class fields: fields at: aToken.
  classes at: aToken text put: class}

{Smalltalk76Reader>>superclass: aToken; found.
  found := classes at: aToken text ifAbsent: [
    self at: aToken unknown: 'earlier class' among: classes keys.
    classes at: 'Object'].
  If: (#(Integer Float UniqueString) includes: found name) isTrue: [self at: aToken complain: found name , ' cannot have subclasses'].
  found}

{Smalltalk76Reader>>declare: aToken in: aClass as: aBlock.
  "Answers the spellings that aBlock gives to the names in a string."
  If: aToken isNil: [Return: #()].
  aToken unquoted substrings collect: [:each.
    If: (each matchesRegex: '\pL[\pL0-9]*') isFalse: [self at: aToken complain: each , ' is not a name'].
    self checkNotReserved: (aToken spelled: each).
    If: (aClass ownerOfField: each) isNotNil: [self at: aToken complain: aClass name , ' already has a variable ' , each].
    aClass fields at: each put: (aBlock value: each)]}

Category: 'headings'.

{Smalltalk76Reader>>seesHeading; start answer.
  "A line of words that starts with a capital, and is followed by a pattern."
  If: (EachOneOf: (scanner seesA: #name) and: [scanner peek text first isUppercase]) isFalse: [Return: false].
  start := scanner position.
  self heading.
  answer := EachOneOf: scanner startsLine and: [self seesPattern].
  scanner position: start.
  answer}

{Smalltalk76Reader>>heading; words.
  words := scanner next text copy.
  While: [scanner startsLine not & ((scanner seesA: #name) | (scanner seesAny: #('-' ',')))] isTrue: [
    If: (scanner last touches: scanner peek) isFalse: [words add: Character space].
    words append: scanner next text].
  words}

Category: 'methods'.

{Smalltalk76Reader>>seesPattern.
  If: (#('for' 'while' 'until' 'repeat') anySatisfy: [:each. self seesWord: each]) isTrue: [Return: false].
  If: (scanner seesA: #name) isFalse: [Return: EachOneOf: self seesAssignment not and: [#(keyword binary) includes: scanner peek kind]].
  If: ((scanner peek: 1) is: '←') isFalse: [Return: self startsBodyAt: 1].
  EachOneOf: (scanner peek: 2) kind == #name and: [
    AnyOneOf: (self startsBodyAt: 3) or: [(self spellingOfField: (scanner peek: 2)) notNil]]}

{Smalltalk76Reader>>startsBodyAt: aCount; ahead.
  ahead := aCount.
  If: ((scanner peek: ahead) is: '|') isTrue: [While: [(scanner peek: (ahead := ahead + 1)) kind == #name] isTrue: []].
  (scanner peek: ahead) is: '['}

{Smalltalk76Reader>>methodDefinition; arguments pattern.
  arguments := List new.
  pattern := self patternInto: arguments.
  method := ReaderMethod label: current name , ' ' , pattern text at: pattern names: current names.
  arguments do: [:each. self argument: each].
  method body: (If: (self startsBodyAt: 0) isTrue: [self bodyOf: pattern] isFalse: [self bodyOfStores: arguments]).
  self addMethod: pattern}

{Smalltalk76Reader>>patternInto: arguments; first selector.
  "A pattern goes on to a new line only if that is indented further."
  first := scanner next.
  selector := first text copy.
  If: first kind == #name isFalse: [arguments add: self argumentName].
  While: [(first kind == #keyword) & (scanner seesA: #keyword) & (scanner peek column > first column)] isTrue: [
    selector append: scanner next text.
    arguments add: self argumentName].
  If: (scanner skip: '←') isTrue: [selector add: $←. arguments add: self argumentName].
  first spelled: selector}

{Smalltalk76Reader>>argumentName.
  scanner expectNameOf: 'an argument'}

{Smalltalk76Reader>>argument: aToken.
  "One that has the name of a field is stored straight into it."
  (self spellingOfField: aToken)
    ifNotNil: [:field. method begin: (ReaderCode assign: (self code: (method argumentNamed: 'new' , aToken text capitalized)) to: field)]
    ifNil: [method argument: (self checkNew: aToken)]}

{Smalltalk76Reader>>bodyOfStores: arguments.
  If: (arguments allSatisfy: [:each. (self spellingOfField: each) notNil]) isFalse: [
    scanner expected: '`[`, since only a pattern of fields can do without code'].
  self code: 'self'}

{Smalltalk76Reader>>bodyOf: aPattern; isReturn code.
  "A method answers self, unless it returns something else."
  If: (scanner skip: '|') isTrue: [While: [scanner seesA: #name] isTrue: [method temporary: (self checkNew: scanner next)]].
  isReturn := (scanner peek: 1) is: '⇑'.
  code := If: ((scanner peek: 1) is: 'primitive') & ((scanner peek: 2) is: ']')
    isTrue: [self primitive: aPattern]
    isFalse: [self brackets].
  If: isReturn isTrue: [code] isFalse: [ReaderCode statements: (List with: code with: (self code: 'self'))]}

{Smalltalk76Reader>>primitive: aPattern.
  scanner next; next; next.
  If: (aPattern is: 'clear:') isFalse: [Return: self at: aPattern complain: 'the only primitive is clear:'].
  self
    send: 'clear:with:' to: (self code: 'Smalltalk76Display current')
    with: (List with: (self code: 'self') with: (self code: method arguments first)) at: aPattern}

{Smalltalk76Reader>>addMethod: aPattern; selector.
  selector := self spellOwn: aPattern text arguments: method numArgs.
  Cases: [
    Case: (current methods includesKey: selector) do: [
      If: aPattern source isBuiltIn isFalse: [self at: aPattern complain: current name , ' already has a method ' , aPattern text]].
    Case: (self isBuiltIn: aPattern as: selector) do: [self at: aPattern complain: aPattern text , ' is built in to ' , current name].
    Default: [translation method: (current methods at: selector put: method) in: current spelling as: selector]]}

{Smalltalk76Reader>>isBuiltIn: aPattern as: aSelector.
  "Only the library's classes have no parent."
  AnyOneOf: (#('⌾' '≡' 'class') includes: aPattern text)
    or: [EachOneOf: current parent isNil and: [self baseClass: current spelling understands: aSelector classSide: false]]}
