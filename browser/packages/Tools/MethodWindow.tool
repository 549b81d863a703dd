Package: Tools.

Class: MethodWindow super: CodeWindow
  comment: 'I am a window whose editor shows a method, which can be
changed and accepted.'.

Category: 'private: accessing'.

{MethodWindow>>method.
  "The one that I show, or nil."
  self subclassResponsibility}

{MethodWindow>>targetClass.
  "Where an accepted method goes, or nil."
  self method ifNotNil: [:method. method methodClass]}

{MethodWindow>>isClassSide.
  EachOneOf: self method notNil and: [self method isClassSide]}

{MethodWindow>>categoryForNew.
  self method ifNotNil: [:method. method category]}

{MethodWindow>>packageForNew.
  "Nil leaves it to MethodCompiler, which puts new methods of base classes in User."
  self method ifNotNil: [:method. If: method package isBase isFalse: [method package]]}

{MethodWindow>>showText: aString language: aLanguage.
  "Leaves the caret and the history alone if the text is the same, and never replaces what
  the user has typed."
  If: editor hasUnacceptedText isTrue: [Return: self].
  If: editor text = aString isFalse: [editor text: aString; language: aLanguage]}

Category: 'private: scope'.

{MethodWindow>>editsMethods.
  true}

{MethodWindow>>packageName.
  self packageForNew ifNotNil: [:package. package name]}

{MethodWindow>>namesInScope.
  super namesInScope , (self targetClass
    ifNil: [#()]
    ifNotNil: [:class. If: self isClassSide isTrue: [class classFields] isFalse: [class allFields]])}

{MethodWindow>>likelySelector.
  super likelySelector ifNil: [self method ifNotNil: [:method. method selector]]}

{MethodWindow>>goToVariable: aNameOrNil; class.
  class := self targetClass ifNotNil: [:target.
    target withAllSuperclasses detect: [:each. each instVarNames includes: aNameOrNil] ifNone: [nil]].
  If: class isNil: [Return: super goToVariable: aNameOrNil].
  self desktop rememberPlace.
  Browser show: class}

Category: 'private: accepting'.

{MethodWindow>>accept.
  self acceptOver: editor original}

{MethodWindow>>acceptOver: knownSource; class isClassSide selector compiler rival method.
  If: (class := self targetClass) isNil: [Return: self notify: 'There is no class here to put a method in'].
  isClassSide := self isClassSide.
  selector := self selectorIn: editor text.
  compiler := self compiler.
  method := editor accepting: [:text.
    self changes atomically: [
      rival := self rivalOf: knownSource in: (class methodAt: selector classSide: isClassSide).
      If: rival isNil: [self changes install: text with: compiler]]].
  If: rival isNotNil: [
    Return: self
      confirm: rival printString , ' has been changed since you began to edit it. Versions will keep that change.'
      as: 'Replace it'
      then: (Closure: [self acceptOver: rival source])].
  If: method isNil: [Return: editor showErrorIn: compiler diagnostics offset: 0].
  If: self targetClass == class isTrue: [self accepted: method].
  self desktop refresh.
  self notify: (compiler diagnostics
    ifEmpty: ['Accepted ' , method printString]
    ifNotEmpty: [:warnings. 'Accepted, but ' , warnings first message])}

{MethodWindow>>accepted: aMethod.
  self}

{MethodWindow>>selectorIn: aString; tokens.
  tokens := Tokens of: aString language: editor language.
  (tokens spellingOf: tokens pattern) asSelector}

{MethodWindow>>rivalOf: knownSource in: aMethodOrNil.
  "That method, if it is a version of the one being edited that the user has not seen."
  If: (EachOneOf: self desktop isShared & aMethodOrNil notNil
    and: [aMethodOrNil source withUnixLineEndings trimmed ~= knownSource withUnixLineEndings trimmed]
    and: [aMethodOrNil selector == (self selectorIn: knownSource)]) isTrue: [aMethodOrNil]}

{MethodWindow>>compiler; compiler old.
  "A method that replaces another keeps its package and its category."
  compiler := (MethodCompiler on: self targetClass) classSide: self isClassSide; language: editor language.
  old := self targetClass methodAt: (self selectorIn: editor text) classSide: self isClassSide.
  If: old isNotNil: [Return: compiler package: old package].
  self packageForNew ifNotNil: [:package. compiler package: package].
  compiler category: (self changes realCategory: self categoryForNew)}

Category: 'private: commands'.

{MethodWindow>>addCommandsTo: aTable.
  aTable menu: 'Code'.
  If: focus == editor | editor hasUnacceptedText
    isTrue: [aTable show: 'Accept' key: 'Ctrl-S' send: #accept]
    isFalse: [aTable add: 'Accept' key: 'Ctrl-S' send: #accept].
  super addCommandsTo: aTable.
  If: (EachOneOf: self method notNil and: [self method selector notNil]) isTrue: [
    aTable add: 'Versions' send: #showVersions; add: 'Byte codes' send: #showByteCodes]}

{MethodWindow>>showVersions.
  (VersionList of: self method) open}

{MethodWindow>>showByteCodes.
  (TextWindow title: 'Byte codes of ' , self method printString text: self method disassembly) open}

{MethodWindow>>browseMethod.
  If: self method isNotNil: [self desktop rememberPlace. Browser show: self method]}

{MethodWindow>>focusEditor.
  self focus: editor}
