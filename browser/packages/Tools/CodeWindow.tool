Package: Tools.

Class: CodeWindow super: Window fields: #(editor variables)
  comment: 'I am a window in which code can be run, and followed to its
definitions. My subclasses say what that code sees.'.

Category: 'private: accessing'.

{CodeWindow>>initialize.
  super initialize.
  editor := CodePane new.
  variables := List new}

{CodeWindow>>editor.
  editor}

{CodeWindow>>codePane.
  "The one that commands apply to."
  If: self isInCode isTrue: [focus] isFalse: [editor]}

{CodeWindow>>isInCode.
  focus isKindOf: CodePane}

{CodeWindow>>changes.
  self desktop changes}

Category: 'private: scope'.

{CodeWindow>>editsMethods.
  false}

{CodeWindow>>targetClass.
  "The class of self in my code, if I know it."
  nil}

{CodeWindow>>fileIn.
  "A new one each time, since the last may still be running under a debugger."
  FileIn new variables: variables}

{CodeWindow>>run: aFileIn.
  aFileIn run}

{CodeWindow>>packageName.
  "The package whose globals my code sees, or nil for User."
  nil}

{CodeWindow>>namesInScope.
  variables collect: [:each. each name]}

Category: 'private: commands'.

{CodeWindow>>addCommandsTo: aTable.
  aTable menu: 'Code'.
  If: self isInCode isTrue: [
    aTable
      show: 'Do it' key: 'Ctrl-D' send: #doIt;
      show: 'Print it' key: 'Ctrl-P' send: #printIt;
      offer: 'Inspect it' key: 'Ctrl-E' send: #inspectIt;
      add: 'Debug it' send: #debugIt;
      add: 'Go to definition' key: 'Ctrl-G' send: #goToDefinition].
  aTable
    add: 'Senders' key: 'Ctrl-U' send: #showSenders;
    add: 'Implementors' send: #showImplementors;
    add: 'References' send: #showReferences;
    add: self otherSyntax send: #switchLanguage}

{CodeWindow>>otherSyntax.
  If: self codePane language == #tool isTrue: ['Smalltalk syntax'] isFalse: ['TOOL syntax']}

{CodeWindow>>switchLanguage.
  self codePane language: (If: self codePane language == #tool isTrue: [#smalltalk] isFalse: [#tool])}

Category: 'private: running'.

{CodeWindow>>doIt.
  self evaluateThen: [:result. self desktop notifyUnlessBusy: 'Done']}

{CodeWindow>>inspectIt.
  self evaluateThen: [:result. Inspector openOn: result]}

{CodeWindow>>printIt; pane text end.
  "The answer is left selected, so that one key removes it."
  pane := self codePane.
  text := pane text.
  end := pane rangeToRun value.
  self
    evaluate: pane rangeToRun
    in: pane
    by: [:fileIn. SafePrinter print: (self run: fileIn) limit: 50000 within: 10000 ifLate: []]
    then: [:printed; answer.
      answer := ' ' , printed displayString.
      If: pane text == text & self isOpen isFalse: [Return: self notify: 'The answer is' , answer].
      pane moveTo: end; insert: answer; selectFrom: end upTo: end + answer size]}

{CodeWindow>>debugIt.
  self
    evaluate: self codePane rangeToRun
    in: self codePane
    by: [:fileIn. DebugSession stepInto: [self run: fileIn]]
    then: [:result. nil]}

{CodeWindow>>evaluateThen: aBlock.
  self evaluate: self codePane rangeToRun in: self codePane by: [:fileIn. self run: fileIn] then: aBlock}

{CodeWindow>>evaluate: aRange in: aCodePane by: runBlock then: aBlock; text fileIn package diagnostics result.
  text := aCodePane buffer from: aRange key upTo: aRange value.
  If: (Tokens of: text language: aCodePane language) code isEmpty: [
    Return: self notify: 'There is no code here to run'].
  fileIn := self fileIn.
  package := self packageName.
  self changes atomically: [
    diagnostics := fileIn compile: text named: 'evaluated text' package: package language: aCodePane language.
    If: (diagnostics anySatisfy: #isError) isFalse: [
      fileIn reportLossesIn: diagnostics.
      result := self changes evaluate: text by: [runBlock value: fileIn]]].
  If: (aCodePane showErrorIn: diagnostics offset: aRange key - 1) isFalse: [aBlock value: result]}

Category: 'private: following'.

{CodeWindow>>goToDefinition.
  (self codePane wordAtCaret: #global) ifNotNil: [:name. Return: self goToGlobal: name].
  self codePane selectorAtCaret ifNotNil: [:selector. Return: self goToImplementorOf: selector].
  self goToVariable: (self codePane wordAtCaret: #name)}

{CodeWindow>>goToGlobal: aName; global.
  global := (Package named: (self packageName ifNil: ['User'])) resolve: aName.
  If: global isNil: [Return: self notify: aName , ' is undefined'].
  self desktop rememberPlace.
  If: global value class == Class
    isTrue: [Browser show: global value]
    isFalse: [Inspector openOn: global value]}

{CodeWindow>>goToImplementorOf: aSelector; methods.
  methods := Tool implementorsOf: aSelector.
  If: methods isNotEmpty: [self desktop rememberPlace].
  If: methods size = 1
    isTrue: [Browser show: methods first]
    isFalse: [MethodList implementorsOf: aSelector]}

{CodeWindow>>goToVariable: aNameOrNil.
  self notify: 'Put the cursor on a message or a class'}

{CodeWindow>>showSenders.
  self withSelector: 'Senders of' do: {:selector. MethodList sendersOf: selector}}

{CodeWindow>>showImplementors.
  self withSelector: 'Implementors of' do: {:selector. MethodList implementorsOf: selector}}

{CodeWindow>>showReferences; name.
  name := If: self isInCode isTrue: [focus wordAtCaret: #global].
  If: name isNotNil: [Return: MethodList referencesTo: name].
  self ask: 'References to the class, global or field' initially: self likelyName then: {:answer.
    MethodList referencesTo: answer trimmed}}

{CodeWindow>>likelyName.
  (If: self isInCode isTrue: [focus wordAtCaret: #name]) ifNil: ['']}

{CodeWindow>>likelySelector.
  If: self isInCode isTrue: [focus selectorAtCaret]}

{CodeWindow>>withSelector: aQuestion do: aMethod.
  self likelySelector
    ifNotNil: aMethod
    ifNil: [self ask: aQuestion initially: '' then: (Closure: [:answer.
      If: answer isBlank isFalse: [aMethod value: (answer trimmed withoutPrefix: '#') asSelector]])]}
