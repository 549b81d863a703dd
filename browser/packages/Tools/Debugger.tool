Package: Tools.

Class: Debugger super: MethodWindow fields: #(session message stack slots scratch)
  comment: 'I show a stopped process: its stack, and the source and
variables of one frame. Accepting a method here restarts its frame with
the new code. Closing me ends the process.'.

Category: 'private: opening'.

{Debugger class>>show: aDebugSession.
  "A process that is being stepped keeps its debugger."
  If: aDebugSession goOnIfNothingToShow isTrue: [Return: self].
  Desktop current dismissPopups.
  Desktop current changes noteUsersCode.
  ((self of: aDebugSession process) ifNil: [self new]) session: aDebugSession; open}

{Debugger class>>of: aProcess.
  "The open one that shows it, or nil."
  Desktop current windowSuchThat: [:each. EachOneOf: (each isKindOf: self) and: [each process == aProcess]]}

{Debugger>>initialize.
  super initialize.
  stack := ListPane new
    label: 'Stack';
    labelWith: {:each. each method printString};
    styleWith: {:each. If: each method package isBase isTrue: [#faint] isFalse: [#plain]};
    onSelect: #showFrame;
    onChoose: #focusEditor.
  slots := ListPane new label: 'Variables'; labelWith: #label; onChoose: #inspectVariable.
  scratch := CodePane new beScratch label: 'Evaluate in this frame'.
  self
    add: stack at: (0 @ 0 corner: 52 @ 36);
    add: slots at: (52 @ 0 corner: 100 @ 36);
    add: editor at: (0 @ 36 corner: 100 @ 84);
    add: scratch at: (0 @ 84 corner: 100 @ 100)}

{Debugger>>session: aDebugSession.
  session := aDebugSession.
  message := session description.
  stack items: session frames index: session likeliestIndex.
  self showFrame.
  If: (EachOneOf: self method notNil and: [editor text endsWith: Templates stubBody]) isTrue: [
    editor selectFrom: editor buffer end - Templates stubBody size upTo: editor buffer end.
    self focus: editor]}

Category: 'private: accessing'.

{Debugger>>title.
  'Debugger: ' , (If: session isStopped isTrue: [session reason] isFalse: ['not stopped'])}

{Debugger>>preferredExtent.
  super preferredExtent max: 80 @ 22}

{Debugger>>process.
  session process}

{Debugger>>frame.
  stack selection}

{Debugger>>method.
  self frame ifNotNil: [:frame.
    If: frame method home selector notNil & frame method home isScript not isTrue: [frame method home]]}

Category: 'private: scope'.

{Debugger>>editsMethods.
  self method notNil}

{Debugger>>canUseFrame.
  self frame notNil & session isStopped}

{Debugger>>fileIn.
  If: self canUseFrame isTrue: [self frame fileIn] isFalse: [super fileIn]}

{Debugger>>run: aFileIn.
  If: self canUseFrame isTrue: [self frame run: aFileIn] isFalse: [super run: aFileIn]}

{Debugger>>namesInScope.
  slots items collect: #name}

Category: 'private: showing'.

{Debugger>>showFrame; method.
  If: self frame isNil: [Return: self refresh].
  method := self frame method home.
  self showText: method source language: method language.
  scratch language: method language.
  If: editor hasUnacceptedText isFalse: [editor mark: self frame sourceRange].
  self refresh}

{Debugger>>refresh.
  slots items: (If: self canUseFrame isTrue: [self slotsOf: self frame] isFalse: [#()]) index: slots index}

{Debugger>>slotsOf: aFrame; own.
  "The receiver, the frame's variables, and then the receiver's fields."
  own := (ObjectSlots of: aFrame receiver) head.
  (own first: 1)
    , (aFrame variables collect: [:each. Slot named: each key value: each value setter: nil])
    , own allButFirst}

{Debugger>>layOut.
  If: (EachOneOf: self process isTerminated and: [self hasUnacceptedText not]) isTrue: [self close].
  super layOut}

{Debugger>>messageRows.
  If: session exception
    isNil: [#()]
    isNotNil: [(message rowsWithin: bounds width - 2) take: (bounds height // 7 max: 1)]}

{Debugger>>body; rows.
  rows := 0 @ (self messageRows size + 1).
  bounds origin + rows extent: (bounds extent - rows max: 0 @ 0)}

{Debugger>>drawOn: aCanvas.
  super drawOn: aCanvas.
  aCanvas putRows: self messageRows at: 1 @ 1 style: #strong}

Category: 'private: commands'.

{Debugger>>addCommandsTo: aTable.
  If: self isWriting isTrue: [super addCommandsTo: aTable].
  aTable menu: 'Debug'.
  If: session isStopped isTrue: [
    If: session isNotUnderstood isTrue: [aTable show: 'Create method…' key: 'Ctrl-N' send: #createMethod].
    aTable show: 'Proceed' key: 'F5' send: #proceed].
  aTable show: 'Abandon' key: 'Ctrl-W' send: #askToClose.
  If: self canUseFrame isTrue: [self addFrameCommandsTo: aTable].
  If: self isWriting isFalse: [super addCommandsTo: aTable]}

{Debugger>>isWriting.
  "Then the keys for code matter more than those for stepping."
  editor hasUnacceptedText | (focus == scratch) | (focus == editor & editor buffer hasSelection)}

{Debugger>>addFrameCommandsTo: aTable.
  aTable
    show: 'Into' key: 'F7' send: #stepInto;
    show: 'Over' key: 'F8' send: #stepOver;
    show: 'Out' key: 'Shift-F8' send: #stepOut;
    add: 'Restart frame' key: 'Shift-F5' send: #restart;
    add: 'Return a value…' send: #askForValue.
  If: self isInCode isFalse: [aTable add: 'Browse method' key: 'Ctrl-G' send: #browseMethod]}

{Debugger>>askToClose.
  self whenFreeToLeave: (Closure: [self close. session terminate])}

{Debugger>>isBlocked.
  Tool isInTransaction & (Processor holder ~~ self process)}

{Debugger>>proceed.
  self whenStill: (Closure: [self close. session proceed])}

{Debugger>>stepInto.
  self step: #into}

{Debugger>>stepOver.
  self step: #over}

{Debugger>>stepOut.
  self step: #out}

{Debugger>>step: aKind.
  self whenStill: (Closure: [session step: aKind in: self frame])}

{Debugger>>restart.
  self whenStill: (Closure: [session restart: self frame])}

{Debugger>>whenStill: aClosure.
  "Accepting the text, if the user chooses that, sets the process going."
  If: self isBlocked isTrue: [Return: self notify: 'Another process holds the turn'].
  self whenFreeToLeave: (Closure: [If: session isStopped isTrue: [aClosure value]])}

{Debugger>>askForValue.
  self whenStill: (Closure: [
    self ask: 'Return from this frame the value of' initially: 'nil' then: (Closure: [:text.
      self changes try: [
        session return: (self changes evaluate: text by: [self frame evaluate: text]) from: self frame]])])}

{Debugger>>inspectVariable.
  Inspector openOn: slots selection value}

{Debugger>>accepted: aMethod; home.
  If: self canUseFrame isFalse: [Return: self].
  home := session homeOf: self frame.
  If: (EachOneOf: home notNil and: [home selector == aMethod selector]) isTrue: [session restart: home]}

{Debugger>>createMethod; receiver isClass.
  receiver := session exception receiver.
  isClass := receiver class == Class.
  self whenStill: (Closure: [
    (Picker
      asking: 'Create ' , session exception message selector , ' in'
      among: (If: isClass isTrue: [receiver] isFalse: [receiver class]) withAllSuperclasses
      then: (Closure: [:class. self createMethodIn: class classSide: isClass])) open])}

{Debugger>>createMethodIn: aClass classSide: aBoolean; stub.
  stub := Templates stubFor: session exception message.
  If: (self changes install: stub with: ((MethodCompiler on: aClass) classSide: aBoolean)) isNil: [
    Return: self inform: 'There can be no method for that message.'].
  self desktop refresh.
  session sendAgain}
