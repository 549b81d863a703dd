Package: Tools.

Class: Inspector super: CodeWindow fields: #(path list scratch)
  comment: 'I show the inside of an object. Enter goes into a field or an
element, and Backspace comes out again. Accepting an expression in the
value pane stores its value. In the bottom pane, self is the object and
its fields are variables.'.

Category: 'opening'.

{Inspector class>>openOn: anObject.
  "Opens an inspector, and answers it."
  (self new enter: (Slot named: '' value: anObject setter: nil)) open}

Category: 'accessing'.

{Inspector>>object.
  "The one that I show now."
  path last value value}

Category: 'private: opening'.

{Inspector>>initialize.
  super initialize.
  path := List new.
  list := self
    add: (ListPane new labelWith: #label; onSelect: #showValue; onChoose: #enterSelection)
    at: (0 @ 0 corner: 56 @ 75).
  self add: editor at: (56 @ 0 corner: 100 @ 75).
  scratch := self add: (CodePane new beScratch label: 'Evaluate, with self') at: (0 @ 75 corner: 100 @ 100)}

Category: 'private: accessing'.

{Inspector>>title.
  'Inspector: ' , ((path collect: [:each. each value name]) allButFirst inject: '' into: [:text :each.
    text , each , ' › '])
    , self object class name asString withArticle}

{Inspector>>fileIn.
  super fileIn receiver: self object}

{Inspector>>targetClass.
  self object class}

{Inspector>>namesInScope.
  super namesInScope , self object class allFields}

Category: 'private: showing'.

{Inspector>>refresh.
  self showAt: list index}

{Inspector>>showAt: anIndex; slots.
  slots := ObjectSlots of: self object.
  list
    items: slots index: (anIndex max: 1);
    label: (If: slots elementCount
      isPos: ['Elements: ' , slots elementCount asStringWithCommas]
      isNotPos: ['Fields']).
  self showValue}

{Inspector>>showValue; slot text.
  slot := list selection.
  editor label: (If: slot canChange isTrue: ['Value (Ctrl-S changes it)'] isFalse: ['Value']).
  If: editor hasUnacceptedText isTrue: [Return: self].
  text := SafePrinter print: slot value limit: 10000.
  If: text = editor text isFalse: [editor text: text].
  self}

{Inspector>>enter: aSlot.
  "Each step of my path is the row that was selected, and the slot that it led into."
  path := path copyWith: list index -> aSlot.
  self showAt: 1}

Category: 'private: commands'.

{Inspector>>addCommandsTo: aTable.
  aTable menu: 'Inspect'.
  If: focus == list isTrue: [
    aTable show: 'Go into' key: 'Enter' send: #enterSelection.
    If: path size > 1 isTrue: [aTable show: 'Come out' key: 'Backspace' send: #leave].
    If: list items elementCount isPos: [aTable show: 'Go to element…' key: 'Ctrl-F' send: #askForIndex].
    aTable
      add: 'Inspect in a new window' key: 'Ctrl-E' send: #inspectSelection;
      add: 'Browse class' key: 'Ctrl-G' send: #browseClass].
  If: focus == editor
    isTrue: [aTable show: 'Store value' key: 'Ctrl-S' send: #accept]
    isFalse: [aTable add: 'Store value' key: 'Ctrl-S' send: #accept].
  aTable add: 'Refresh' key: 'F5' send: #refresh.
  super addCommandsTo: aTable}

{Inspector>>enterSelection.
  If: list index > 1 isTrue: [self whenFreeToLeave: (Closure: [self enter: list selection])]}

{Inspector>>leave.
  self whenFreeToLeave: (Closure: [; row.
    row := path last key.
    path := path allButLast.
    self showAt: row])}

{Inspector>>inspectSelection.
  Inspector openOn: list selection value}

{Inspector>>browseClass.
  self desktop rememberPlace.
  Browser show: list selection value class}

{Inspector>>askForIndex.
  self ask: 'Go to element number' initially: '' then: (Closure: [:answer; digits.
    digits := answer select: #isDigit.
    If: digits isNotEmpty: [list select: list items head size + digits asInteger]])}

{Inspector>>accept; slot.
  slot := list selection.
  If: slot canChange isFalse: [Return: self notify: slot name , ' cannot be changed here'].
  editor accepting: [:text; isStored.
    self
      evaluate: 1 -> editor buffer end
      in: editor
      by: [:fileIn. slot value: (self run: fileIn)]
      then: [:result. isStored := true].
    isStored].
  self refresh}
