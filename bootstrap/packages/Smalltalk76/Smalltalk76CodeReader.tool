Package: Smalltalk76.

Class: Smalltalk76CodeReader super: MessageTranslator fields: #(current shared selectors renamed)
  comment: 'I am the half of the Smalltalk-76 reader that translates code. Brackets group statements and run at
once, so they become constructs and not blocks.'.

Category: 'the language'.

{Smalltalk76CodeReader>>languageName.
  'Smalltalk-76'}

{Smalltalk76CodeReader>>reservedGlobals.
  Smalltalk76Library classes copyWith: #Smalltalk76Display}

{Smalltalk76CodeReader>>rules.
  #(comment '"[^"]*"'
    string '''(?:[^'']|'''')*'''
    unclosed '["'']'
    number '[0-9]+(?:\.[0-9]+(?:e-?[0-9]+)?)?'
    sign '<-|:=|=>|[()\[\].;⇑↑^←_⇒↪#¬¯]'
    keyword '\pL[\pL0-9]*(?:::|:|⦂)'
    name '\pL[\pL0-9]*'
    binary '<=|>=|~=|==|[-+*/\\|<>=≤≥≠≡◦∘!⌾⊙@,&]')}

{Smalltalk76CodeReader>>scannerOn: aSource; new glyphs.
  "From here on, a token has the text of its glyph however it was spelled."
  new := super scannerOn: aSource.
  glyphs := Smalltalk76Library glyphs.
  new tokens withIndexDo: [:each :index.
    If: each kind == #keyword isTrue: [new tokens at: index put: (each spelled: (each text copyReplaceAll: '::' with: '⦂'))].
    glyphs at: each text ifPresent: [:glyph. new tokens at: index put: (each spelled: glyph)]].
  new}

Category: 'statements'.

{Smalltalk76CodeReader>>brackets; code.
  scanner expect: '['.
  code := self nested: [self statements].
  scanner expect: ']'.
  code}

{Smalltalk76CodeReader>>statements; all code.
  "Up to a closing bracket. A conditional takes all that follows it as its alternative."
  all := List new.
  While: [scanner sees: ']'] isFalse: [
    code := self statement.
    all add: (If: (scanner sees: '⇒') isTrue: [self conditional: code] isFalse: [self endStatement. code])].
  ReaderCode statements: all}

{Smalltalk76CodeReader>>endStatement.
  If: (AnyOneOf: (scanner skip: '.') or: [scanner sees: ']'] or: [scanner last is: ']']) isFalse: [scanner expected: '`.` or `]`']}

{Smalltalk76CodeReader>>statement.
  If: (scanner sees: '⇑') isTrue: [self return: scanner next] isFalse: [self expression]}

{Smalltalk76CodeReader>>conditional: aCode; cases.
  cases := self casesFrom: aCode.
  scanner skip: '.'.
  If: (scanner sees: ']') isFalse: [cases add: (ReaderCode loose: 'Default: ' , (self nested: [self statements]) block)].
  ReaderCode loose: 'Cases: ' , (ReaderCode statements: cases) block}

{Smalltalk76CodeReader>>casesFrom: aCode; pairs receiver.
  "After a body, a semicolon sends the next test to the receiver of the first."
  pairs := List with: aCode -> self consequence.
  While: [scanner skip: ';'] isTrue: [; test.
    If: receiver isNil: [receiver := self shareReceiverOf: aCode].
    test := self assigning: (self oneMessage: receiver).
    If: (scanner sees: '⇒') isTrue: [pairs add: test -> self consequence] isFalse: [pairs add: (self lastCase: test)]].
  pairs collect: [:each. ReaderCode loose: 'Case: ' , (self truthOf: each key) , ' do: ' , each value block]}

{Smalltalk76CodeReader>>shareReceiverOf: aCode; name.
  name := method temporaryNamed: 'receiver'.
  aCode to: (ReaderCode assign: (self receiverOf: aCode) to: name).
  self code: name}

{Smalltalk76CodeReader>>lastCase: aCode.
  "A message with no arrow after it is sent if no test has held, and then the statements go on."
  If: (scanner sees: ']') isTrue: [Return: (self code: 'true') -> aCode].
  (ReaderCode statements: (List with: aCode with: (self code: 'false'))) -> (self code: 'nil')}

{Smalltalk76CodeReader>>consequence.
  scanner expect: '⇒'.
  self brackets}

{Smalltalk76CodeReader>>truthOf: aCode.
  '(' , aCode operand , ' == false) not'}

Category: 'loops'.

{Smalltalk76CodeReader>>seesWord: aString.
  scanner seesAny: (List with: aString with: aString , ':' with: aString , '⦂')}

{Smalltalk76CodeReader>>seesDo.
  EachOneOf: (self seesWord: 'do') and: [(scanner peek: 1) is: '[']}

{Smalltalk76CodeReader>>loopBody.
  If: self seesDo isFalse: [scanner expected: '`do⦂ [`'].
  scanner next.
  self brackets}

{Smalltalk76CodeReader>>loop: aToken while: aTest; condition.
  condition := self truthOf: self expression.
  self construct: 'While: [{1}] {2} {3}' with: (List with: condition with: aTest with: self loopBody block) at: aToken}

{Smalltalk76CodeReader>>repeat: aToken.
  self construct: 'While: [true] isTrue: {1}' with: (List with: self brackets block) at: aToken}

{Smalltalk76CodeReader>>for: aToken; isBracketed variable range each body.
  isBracketed := scanner skip: '('.
  variable := scanner expectA: #name called: 'a variable'.
  If: (self spellingOf: variable) isNil: [method temporary: (self checkNew: variable)].
  range := self range.
  If: isBracketed isTrue: [scanner expect: ')'].
  each := method fresh: 'each'.
  body := ReaderCode statements: (List with: (self assign: (self code: each) to: variable) with: self loopBody).
  self construct: '{1} {2}' with: (List with: range with: (body blockAfter: ':' , each , '.')) at: aToken}

{Smalltalk76CodeReader>>range; from to by.
  "A message that counts, or goes through a collection, up to its block."
  from := self rangePart: 'from:'.
  to := self rangePart: 'to:'.
  If: to isNil: [Return: (from ifNil: [scanner expected: '`from:` or `to:`']) , ' do76:'].
  by := self rangePart: 'by:'.
  (from ifNil: ['1']) , ' to76: ' , to , ' by: ' , (by ifNil: ['1']) , ' do:'}

{Smalltalk76CodeReader>>rangePart: aKeyword.
  If: (scanner skip: aKeyword) isTrue: [(self binaries: self primary) operand]}

Category: 'expressions'.

{Smalltalk76CodeReader>>expression.
  self cascades: self uncascaded}

{Smalltalk76CodeReader>>uncascaded.
  self nested: [
    Cases: [
      Case: self seesAssignment do: [self assignment: scanner next].
      Case: (self seesWord: 'for') do: [self for: scanner next].
      Case: (self seesWord: 'while') do: [self loop: scanner next while: 'isTrue:'].
      Case: (self seesWord: 'until') do: [self loop: scanner next while: 'isFalse:'].
      Case: (self seesWord: 'repeat') do: [self repeat: scanner next].
      Default: [self assigning: (self messages: self primary)]]]}

{Smalltalk76CodeReader>>seesAssignment.
  "The scanner takes x:=1 for the keyword x: and an equals sign."
  If: (scanner seesA: #name) isTrue: [Return: (scanner peek: 1) is: '←'].
  EachOneOf: (scanner seesA: #keyword) and: [(scanner peek: 1) is: '='] and: [scanner peek touches: (scanner peek: 1)]}

{Smalltalk76CodeReader>>assignment: aToken; name value.
  name := aToken spelled: (aToken text withoutSuffix: ':').
  scanner next.
  value := self expression.
  If: (EachOneOf: current isNil and: [(self spellingOf: name) isNil]) isTrue: [method temporary: (self checkNew: name)].
  self assign: value to: name}

{Smalltalk76CodeReader>>assign: aCode to: aToken; name.
  name := self spellingOf: aToken.
  If: name isNil: [Return: self variable: aToken].
  If: (self isConstant: aToken) isTrue: [Return: self at: aToken complain: aToken text , ' cannot be assigned'].
  method assign: aCode to: name}

{Smalltalk76CodeReader>>assigning: aCode.
  "An arrow after a message is one more part of it."
  If: (EachOneOf: aCode isSend and: [scanner skip: '←']) isFalse: [Return: aCode].
  self
    send: (aCode token spelled: aCode token text , '←')
    to: aCode receiver
    with: (aCode arguments copyWith: self uncascaded)}

{Smalltalk76CodeReader>>cascadedTo: aCode.
  self assigning: (self oneMessage: aCode)}

{Smalltalk76CodeReader>>seesUnary.
  EachOneOf: super seesUnary and: [self continues]}

{Smalltalk76CodeReader>>seesBinary.
  EachOneOf: super seesBinary and: [self continues]}

{Smalltalk76CodeReader>>seesKeyword.
  EachOneOf: super seesKeyword and: [self continues]}

{Smalltalk76CodeReader>>continues.
  "A closing bracket at the end of a line needs no period."
  (self seesDo | ((scanner last is: ']') & scanner startsLine)) not}

{Smalltalk76CodeReader>>argumentOf: aToken; code.
  "After an open colon, the receiver decides whether to evaluate it."
  code := super argumentOf: aToken.
  If: aToken text last == $⦂ isTrue: [ReaderCode loose: 'Closure: ' , code block] isFalse: [code]}

{Smalltalk76CodeReader>>send: aToken to: aCode with: aList.
  If: (aToken is: '⌾') isTrue: [
    Return: ReaderCode loose: (self
      send: 'x:y:' to: (self code: (shared at: 'Point') , ' basicNew') with: (List with: aCode) , aList at: (aToken spelled: 'x:y:')) text].
  If: (aCode is: 'super') isTrue: [Return: self send: (self spellOwn: aToken text arguments: aList size) to: aCode with: aList at: aToken].
  self send: (self spell: aToken text arguments: aList size) to: aCode with: aList at: aToken}

{Smalltalk76CodeReader>>spellOwn: aSelector arguments: aCount.
  "As the current class defines it. A kind of Number defines TOOL's + and /, which Number's other methods send."
  If: (EachOneOf: (#('+' '/') includes: aSelector) and: [self isInKindOfNumber]) isTrue: [Return: aSelector].
  self spell: aSelector arguments: aCount}

{Smalltalk76CodeReader>>isInKindOfNumber.
  EachOneOf: current notNil and: [current parent notNil] and: [current lineage anySatisfy: [:each. each name = 'Number']]}

{Smalltalk76CodeReader>>spell: aSelector arguments: aCount.
  renamed at: aSelector ifAbsent: [
    If: (aSelector matchesRegex: '[a-z][a-zA-Z0-9:]*|[-*<>=,&]')
      isTrue: [aSelector]
      isFalse: [selectors selector: aSelector arguments: aCount]]}

{Smalltalk76CodeReader>>primary.
  Cases: [
    Case: (scanner seesA: #name) do: [self variable: scanner next].
    Case: (scanner sees: '[') do: [self code: (self brackets within: 0)].
    Case: (scanner sees: '(') do: [self parenthesised].
    Case: (scanner skip: '↪') do: [self code: self quoted].
    Default: [self literalOr: 'an expression']]}

{Smalltalk76CodeReader>>literalOr: aDescription.
  ReaderCode literal: (Cases: [
    Case: (scanner skip: '¬') do: [If: self seesNumber isTrue: [self number negated] isFalse: [scanner expected: 'a number']].
    Case: self seesNumber do: [self number].
    Case: (scanner seesA: #string) do: [scanner next unquoted].
    Default: [scanner expected: aDescription]])}

{Smalltalk76CodeReader>>quoted; all.
  "The text of a literal: a name stands for itself, and parentheses make a Vector."
  If: (scanner seesAny: #('nil' 'true' 'false')) isTrue: [Return: scanner next text].
  If: (#(name keyword) includes: scanner peek kind) isTrue: [Return: scanner next text asSelector printString].
  If: (scanner skip: '(') isFalse: [Return: (self literalOr: 'a literal') text].
  all := List new.
  While: [scanner skip: ')'] isFalse: [all add: (self nested: [self quoted])].
  '#(' , (' ' join: all) , ')'}

Category: 'names'.

{Smalltalk76CodeReader>>variable: aToken; name.
  If: (#('self' 'super') includes: aToken text) isTrue: [Return: self pseudoVariable: aToken].
  name := self spellingOf: aToken.
  If: name isNotNil: [Return: self code: name].
  self at: aToken unknown: 'variable' among: method visibleNames , self fieldNamesInScope , shared keys}

{Smalltalk76CodeReader>>pseudoVariable: aToken.
  If: current isNil: [Return: self refuseOutsideMethod: aToken].
  If: (aToken is: 'super') & (self seesUnary | self seesBinary | self seesKeyword) not isTrue: [scanner expected: 'a message to super'].
  self code: aToken text}

{Smalltalk76CodeReader>>spellingOf: aToken.
  (method lookUp: aToken) ifNil: [(self spellingOfField: aToken) ifNil: [shared at: aToken text ifAbsent: [nil]]]}

{Smalltalk76CodeReader>>spellingOfField: aToken.
  "Of a field or declared variable that the current class has or inherits, or nil."
  If: current isNotNil: [(current ownerOfField: aToken text) ifNotNil: [:owner. owner fields at: aToken text]]}

{Smalltalk76CodeReader>>fieldNamesInScope.
  If: current isNil: [#()] isNotNil: [current lineage flatCollect: [:each. each fields keys]]}

{Smalltalk76CodeReader>>isConstant: aToken.
  self subclassResponsibility}
