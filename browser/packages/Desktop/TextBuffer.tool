Package: Desktop.

Class: TextBuffer super: Object fields: #(text anchor caret done undone typing firstChange)
  comment: 'I am a text with a selection and a history. A position is the
index of the character after it, so positions run from 1 to my size plus
one. The selection lies between the anchor and the caret. I never change a
string: each edit makes a new one, so whoever has kept my text can tell by
== whether it is still mine.'.

Category: 'selecting'.

{TextBuffer>>caret.
  "The index of the character after the caret."
  caret}

{TextBuffer>>start.
  "The index at which the selection starts."
  anchor min: caret}

{TextBuffer>>stop.
  "The position after the selection."
  anchor max: caret}

{TextBuffer>>hasSelection.
  anchor ~= caret}

{TextBuffer>>selection.
  "The selected text, which may be empty."
  self from: self start upTo: self stop}

Category: 'private: accessing'.

{TextBuffer>>initialize.
  self text: ''}

{TextBuffer>>text.
  text}

{TextBuffer>>text: aString.
  "Starts afresh, with no history."
  text := aString.
  firstChange := 1.
  done := List new.
  undone := List new.
  self moveTo: 1}

{TextBuffer>>end.
  text size + 1}

{TextBuffer>>takeFirstChange; position.
  "Before this position, my text is as it was when I was last asked."
  position := firstChange.
  firstChange := self end.
  position}

Category: 'private: selecting'.

{TextBuffer>>from: start upTo: stop.
  text copyFrom: start to: stop - 1}

{TextBuffer>>moveTo: aPosition.
  self selectFrom: aPosition upTo: aPosition}

{TextBuffer>>extendTo: aPosition.
  self selectFrom: anchor upTo: aPosition}

{TextBuffer>>selectFrom: start upTo: stop.
  anchor := start clampBetween: 1 and: self end.
  caret := stop clampBetween: 1 and: self end.
  typing := nil.
  self}

Category: 'private: positions'.

{TextBuffer>>back: aPosition while: aBlock; position.
  position := aPosition.
  While: [EachOneOf: position > 1 and: [aBlock value: (text at: position - 1)]]
    isTrue: [position := position - 1].
  position}

{TextBuffer>>forward: aPosition while: aBlock; position.
  position := aPosition.
  While: [EachOneOf: position <= text size and: [aBlock value: (text at: position)]]
    isTrue: [position := position + 1].
  position}

{TextBuffer>>lineStartAt: aPosition.
  self back: aPosition while: [:each. each ~~ Character lf]}

{TextBuffer>>lineEndAt: aPosition.
  self forward: aPosition while: [:each. each ~~ Character lf]}

{TextBuffer>>indentEndAt: aPosition.
  self forward: (self lineStartAt: aPosition) while: [:each.
    each == Character space | (each == Character tab)]}

{TextBuffer>>glyphBefore: aPosition; start starts.
  "One step to the left, over all the characters that show as one."
  start := self lineStartAt: aPosition.
  If: start = aPosition isTrue: [Return: aPosition - 1 max: 1].
  starts := (self from: start upTo: aPosition) glyphStarts.
  start + (starts atLast: 2) - 1}

{TextBuffer>>glyphAfter: aPosition; end.
  end := self lineEndAt: aPosition.
  If: end = aPosition isTrue: [Return: aPosition + 1 min: self end].
  aPosition + (self from: aPosition upTo: end) glyphStarts second - 1}

{TextBuffer>>wordBefore: aPosition.
  self wordStartAt: (self back: aPosition while: [:each. (self isInWord: each) not])}

{TextBuffer>>wordAfter: aPosition.
  self wordEndAt: (self forward: aPosition while: [:each. (self isInWord: each) not])}

{TextBuffer>>wordStartAt: aPosition.
  self back: aPosition while: [:each. self isInWord: each]}

{TextBuffer>>wordEndAt: aPosition.
  self forward: aPosition while: [:each. self isInWord: each]}

{TextBuffer>>isInWord: aCharacter.
  "Beyond ASCII all counts as a word, so that no move parts a letter from its marks."
  AnyOneOf: aCharacter isAlphaNumeric or: [aCharacter isAscii not]}

Category: 'private: editing'.

{TextBuffer>>replaceSelectionWith: aString.
  self replaceFrom: self start upTo: self stop with: aString}

{TextBuffer>>replaceFrom: start upTo: stop with: aString; edit.
  If: start = stop & aString isEmpty isTrue: [Return: self].
  edit := TextEdit at: start removed: (self from: start upTo: stop) inserted: aString.
  self apply: edit.
  done := (done last: (done size min: 999)) copyWith: edit.
  undone := List new.
  self}

{TextBuffer>>type: aString; run.
  "A word that is typed is undone as one."
  run := typing.
  self replaceSelectionWith: aString.
  If: run isNotNil: [done := done allButLast. run absorb: aString].
  typing := If: aString isBlank isFalse: [done last].
  self}

{TextBuffer>>undo.
  If: done isNotEmpty: [
    undone := undone copyWith: done last.
    done := done allButLast.
    self apply: undone last inverse]}

{TextBuffer>>redo.
  If: undone isNotEmpty: [
    done := done copyWith: undone last.
    undone := undone allButLast.
    self apply: done last]}

Category: 'private'.

{TextBuffer>>isRunState.
  "I replace my lists rather than change them, so typing in a stored window changes no stored data."
  true}

{TextBuffer>>apply: anEdit.
  text := anEdit appliedTo: text.
  firstChange := firstChange min: anEdit start.
  self moveTo: anEdit end}
