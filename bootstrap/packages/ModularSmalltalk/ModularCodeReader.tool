Package: ModularSmalltalk.

Class: ModularCodeReader super: MessageTranslator fields: #(kernel module behavior pending selectors privates displaced literals)
  comment: 'I am the half of the Modular Smalltalk reader that translates blocks and expressions. A block becomes a
closure. A private method gets a selector that only its own class''s methods use, such as totalOfAccount.'.

Category: 'the language'.

{ModularCodeReader>>languageName.
  'Modular Smalltalk'}

{ModularCodeReader>>reservedGlobals.
  #(ModularObject ModularSlots List Error Transcript Selector Undefined) , ModularKernel builtIns}

{ModularCodeReader>>rules.
  #(comment '"[^"]*"'
    string '''(?:[^'']|'''')*'''
    unclosed '["'']'
    character '\$(?s:.)'
    selector '#(?:(?:\pL\w*:)+|\pL\w*|[-+*/\\<>=~,@%&?!|]{1,2})'
    number '[0-9]+r[0-9A-Z]+|[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?'
    target '\pL\w*\s*:='
    keyword '(?:\pL\w*:)+'
    name '\pL\w*'
    parameter ':\pL\w*'
    binary '->|\||[-+*/\\<>=~,@%&?!][+*/\\<>=~,@%&?!]?'
    sign '#\(|[()\[\]{}.;^]')}

{ModularCodeReader>>explain: anError at: aToken.
  Cases: [
    Case: anError class == DeadBlock do: ['^ cannot return from a method that has already returned'].
    Case: (self isAboutPrivacy: anError at: aToken) do: [aToken text , ' is private to the class that declares it'].
    Default: [super explain: anError at: aToken]]}

Category: 'blocks'.

{ModularCodeReader>>methodBlock: aDeclaration.
  scanner expect: '['.
  self parameters: [:each. method argument: each].
  If: method numArgs = aDeclaration selector numArgs isFalse: [
    ReaderError at: aDeclaration token say: ('{1} needs a block of {2}, not {3}' format: (List
      with: aDeclaration selector with: (self count: aDeclaration selector numArgs of: 'parameter') with: method numArgs))].
  self temporaries: [:each. method temporary: each].
  self statementsUpTo: ']'}

{ModularCodeReader>>block; header temporaries.
  header := ' ' join: (self parameters: [:each. ':' , (method declare: each)]).
  temporaries := self temporaries: [:each. method declare: each].
  If: temporaries isNotEmpty: [header := header , '; ' , (' ' join: temporaries)].
  If: header isNotEmpty: [header := header , '.'].
  ReaderCode loose: 'Closure: ' , ((self statementsUpTo: ']') blockAfter: header)}

{ModularCodeReader>>deferred: aBlock; outer.
  "A block runs later, so it may name a binding that has no value yet, such as its own."
  outer := pending.
  pending := Set new.
  aBlock ensure: [pending := outer]}

{ModularCodeReader>>parameters: aBlock; all token.
  all := List new.
  While: [scanner seesA: #parameter] isTrue: [
    token := scanner next.
    token := self checkNew: (token spelled: token text allButFirst).
    all add: (aBlock value: token).
    method beConstant: token].
  If: (EachOneOf: all notEmpty and: [(scanner sees: ']') not]) isTrue: [scanner expect: '|'].
  all}

{ModularCodeReader>>temporaries: aBlock; all.
  all := List new.
  If: (scanner skip: '|') isTrue: [
    While: [scanner skip: '|'] isFalse: [
      all add: (aBlock value: (self checkNew: (scanner expectA: #name called: 'a temporary or `|`')))]].
  all}

{ModularCodeReader>>statementsUpTo: aCloser; all.
  all := List new.
  While: [scanner skip: aCloser] isFalse: [
    all add: (If: (scanner sees: '^') isTrue: [self return: scanner next] isFalse: [self expression]).
    If: (AnyOneOf: (scanner skip: '.') or: [scanner sees: aCloser]) isFalse: [scanner expected: '`.` or `' , aCloser , '`']].
  ReaderCode statements: all}

Category: 'expressions'.

{ModularCodeReader>>return: aToken.
  If: behavior isNil: [self refuseOutsideMethod: aToken].
  super return: aToken}

{ModularCodeReader>>expression.
  self nested: [
    If: (scanner seesA: #target)
      isTrue: [self assignment: scanner next]
      isFalse: [self cascades: (self messages: self primary)]]}

{ModularCodeReader>>assignment: aToken; name spelling.
  name := aToken spelled: (aToken text allButLast: 2) trimmed.
  spelling := method lookUp: name.
  If: (AnyOneOf: spelling isNil or: [method isConstant: name]) isTrue: [
    self at: name complain: name text , ' is not a temporary, and only temporaries can be assigned'].
  ReaderCode assign: self expression to: spelling displayString}

{ModularCodeReader>>primary.
  Cases: [
    Case: (scanner seesA: #name) do: [self variable: scanner next].
    Case: (scanner sees: '(') do: [self parenthesised].
    Case: (scanner skip: '[') do: [self nested: [self deferred: [method inScope: [self block]]]].
    Case: (scanner skip: '#(') do: [self literalArray].
    Default: [ReaderCode literal: (self literalOr: 'an expression')]]}

{ModularCodeReader>>variable: aToken; binding.
  (method lookUp: aToken) ifNotNil: [:name. Return: self code: name].
  If: (#('nil' 'true' 'false') includes: aToken text) isTrue: [Return: self code: aToken text].
  If: (aToken is: 'super') isTrue: [Return: self at: aToken complain: 'there is no super: alias the inherited method, and send that'].
  If: (aToken is: 'self') isTrue: [Return: If: behavior isNil: [self refuseOutsideMethod: aToken] isNotNil: [self code: 'self']].
  binding := self lookUp: aToken in: module.
  If: binding isNil: [Return: self at: aToken unknown: 'name' among: method visibleNames , module bindings keys , kernel bindings keys].
  If: (pending includes: binding) isTrue: [Return: self at: aToken complain: aToken text , ' is used before it has a value'].
  self code: binding spelling displayString}

{ModularCodeReader>>lookUp: aToken in: aModule.
  aModule bindings at: aToken text ifAbsent: [
    kernel bindings at: aToken text ifAbsent: [aModule passedOn at: aToken text ifPresent: [:all. self only: all named: aToken]]]}

{ModularCodeReader>>only: aListOfBindings named: aToken.
  If: aListOfBindings size > 1 isTrue: [
    self at: aToken complain: 'several modules pass on a ' , aToken text , '; import it by name from the one that declares it'].
  aListOfBindings first}

{ModularCodeReader>>send: aToken to: aCode with: aList; public private.
  public := self spell: aToken text.
  If: (EachOneOf: behavior notNil and: [behavior owner hasPrivate: aToken text]) isFalse: [
    Return: self send: public to: aCode with: aList at: aToken].
  private := self spell: aToken text privateTo: behavior owner.
  If: (EachOneOf: (aCode is: 'self') and: [behavior hasPrivate: aToken text]) isTrue: [
    Return: self send: private to: aCode with: aList at: aToken].
  self
    send: 'performPrivate:orPublic:withArguments:' to: aCode
    with: (List with: (ReaderCode literal: private asSelector) with: (ReaderCode literal: public asSelector) with: (self listOf: aList))
    at: aToken}

{ModularCodeReader>>listOf: aListOfCodes.
  If: aListOfCodes isEmpty: [Return: self code: '#()'].
  ReaderCode loose: 'List new ' , ('' join: (aListOfCodes collect: [:each. 'add: ' , each operand , '; '])) , 'yourself'}

Category: 'literals'.

{ModularCodeReader>>literalOr: aDescription.
  Cases: [
    Case: self seesNumber do: [self number].
    Case: (scanner seesA: #string) do: [scanner next unquoted].
    Case: (scanner seesA: #character) do: [scanner next text last].
    Case: (scanner seesA: #selector) do: [(self spell: scanner next text allButFirst) asSelector].
    Default: [scanner expected: aDescription]]}

{ModularCodeReader>>literalArray; name.
  "It is made once, before any module runs."
  name := globals global: 'Literal'.
  translation global: name.
  literals add: (ReaderCode loose: name , ' := ' , (kernel bindings at: 'Array') spelling , ' literal: ' , self elements).
  self code: name}

{ModularCodeReader>>elements; all.
  all := List new.
  While: [scanner skip: ')'] isFalse: [
    all add: (Cases: [
      Case: (scanner seesAny: #('(' '#(')) do: [scanner next. self nested: [self elements]].
      Case: (scanner seesAny: #('nil' 'true' 'false')) do: [scanner next text].
      Case: (#(name keyword binary) includes: scanner peek kind) & self seesNumber not do: [(self spell: scanner next text) asSelector printString].
      Default: [(ReaderCode literal: (self literalOr: 'a literal or `)`')) text]])].
  '#(' , (' ' join: all) , ')'}

Category: 'selectors'.

{ModularCodeReader>>spell: aSelector.
  self spell: aSelector arguments: aSelector numArgs}

{ModularCodeReader>>spell: aSelector arguments: aCount.
  "A selector stays as it is if it can, so that TOOL's objects understand it."
  Cases: [
    Case: aSelector = 'at:' do: ['atOffset:'].
    Case: aSelector = 'at:put:' do: ['atOffset:put:'].
    Case: (EachOneOf: (displaced includes: aSelector) and: [self standIns includesKey: aSelector]) do: [self standIns at: aSelector].
    Case: (AnyOneOf: (displaced includes: aSelector) or: [(aSelector matchesRegex: '[a-z][a-zA-Z0-9:]*|[^\w]+') not])
      do: [selectors selector: aSelector , 'InModule' arguments: aCount].
    Default: [aSelector]]}

{ModularCodeReader>>standIns.
  "TOOL lets no class define these two, so a program that does sends others, which every object understands."
  Dictionary newFromPairs: #('class' 'classInModule' '==' 'isIdenticalInModule:')}

{ModularCodeReader>>spell: aSelector privateTo: aModularClass.
  selectors selector: aSelector , 'Of' , aModularClass spelling arguments: aSelector numArgs}

{ModularCodeReader>>isAboutPrivacy: anError at: aToken.
  EachOneOf: anError class == MessageNotUnderstood and: [
    (privates at: aToken text ifAbsent: [#()]) anySatisfy: [:each. anError receiver respondsTo: each asSelector]]}
