Package: Desktop.

Class: TextPane super: TextView fields: #(original saved)
  comment: 'I am a TextView that the user can change. I remember the text
that I was given, to tell whether it has been.'.

Category: 'accessing'.

{TextPane>>initialize.
  super initialize.
  original := saved := ''}

{TextPane>>text: aString.
  super text: aString.
  original := saved := self text.
  self}

{TextPane>>isChanged.
  "Whether my text differs from that which I was given, or which was last accepted."
  original := self textIfEqualTo: original.
  original ~~ self text}

{TextPane>>noteAccepted.
  "Makes my present text count as unchanged."
  original := self text}

Category: 'keyboard'.

{TextPane>>key: aName.
  AnyOneOf: (self perform: aName from: self editingKeys) or: [super key: aName]}

{TextPane>>type: aString.
  buffer type: aString.
  self changed.
  true}

{TextPane>>paste: aString.
  self insert: aString}

{TextPane>>addCommandsTo: aTable.
  aTable
    menu: 'Edit';
    add: 'Undo' key: 'Ctrl-Z' send: #undo;
    add: 'Redo' key: 'Ctrl-Y' send: #redo;
    add: 'Cut' key: 'Ctrl-X' send: #cut;
    add: 'Paste' key: 'Ctrl-V' send: #pasteClipboard.
  super addCommandsTo: aTable}

Category: 'editing'.

{TextPane>>insert: aString.
  "Replaces the selection, as typing does."
  buffer replaceSelectionWith: aString.
  self changed}

{TextPane>>replaceAllWith: aString; caret.
  "This can be undone."
  caret := buffer caret.
  If: aString = self text isFalse: [buffer replaceFrom: 1 upTo: buffer end with: aString; moveTo: caret].
  self changed}

{TextPane>>revert.
  "Goes back to the text that I was given, or which was last accepted."
  self replaceAllWith: original}

{TextPane>>undo.
  buffer undo.
  self changed}

{TextPane>>redo.
  buffer redo.
  self changed}

Category: 'private: accessing'.

{TextPane>>original.
  original}

{TextPane>>accepting: aBlock; before text result.
  "Gives aBlock my text, which counts as accepted unless it answers nil. The block may wait
  while the user types on, or has me show something else."
  before := original.
  result := aBlock value: (text := self text).
  If: result notNil & (original = before) isTrue: [original := text].
  result}

{TextPane>>hasUnsavedText.
  saved := self textIfEqualTo: saved.
  saved ~~ self text}

{TextPane>>noteSnapshot.
  saved := self text}

{TextPane>>textIfEqualTo: aString.
  "Keeping my very text in place of its equal saves reading both for every frame."
  If: (EachOneOf: self text ~~ aString and: [self text size = aString size] and: [self text = aString])
    isTrue: [self text]
    isFalse: [aString]}

Category: 'private: keyboard'.

{TextPane>>editingKeys.
  #('Backspace' deleteLeft 'Delete' deleteRight 'Alt-Backspace' deleteWordLeft 'Ctrl-Delete' deleteWordRight
    'Enter' newLine 'Tab' tab)}

{TextPane>>addSearchCommandsTo: aTable.
  super addSearchCommandsTo: aTable.
  aTable
    add: 'Replace…' key: 'Ctrl-R' send: #replace;
    add: 'Indent' send: #indent;
    add: 'Outdent' send: #outdent;
    add: 'Revert text' send: #revert;
    add: 'Edit in $EDITOR' send: #editOutside}

Category: 'private: editing'.

{TextPane>>changed.
  self revealCaret.
  owner textChangedIn: self}

{TextPane>>deleteTo: aPosition.
  If: buffer hasSelection isFalse: [buffer extendTo: aPosition].
  self insert: ''}

{TextPane>>deleteLeft.
  self deleteTo: self left}

{TextPane>>deleteRight.
  self deleteTo: self right}

{TextPane>>deleteWordLeft.
  self deleteTo: self wordLeft}

{TextPane>>deleteWordRight.
  self deleteTo: self wordRight}

{TextPane>>cut.
  self copySelection; insert: ''}

{TextPane>>pasteClipboard.
  self paste: self desktop clipboard}

{TextPane>>replace.
  (TextSearch in: self) replace}

{TextPane>>editOutside.
  "The editor may be a command with options, so a shell reads it. The file's name is only
  ever an argument."
  File withTemporaryDirectoryDo: [:directory; file arguments.
    file := directory / 'text.tool'.
    file contents: self text , String lf.
    arguments := List with: '-c' with: self editorCommand , ' "$1"' with: 'sh' with: file path.
    If: (self desktop screen run: 'sh' arguments: arguments)
      isTrue: [self replaceAllWith: (file contents withUnixLineEndings withoutSuffix: String lf)]
      isFalse: [self notify: 'The editor failed, so the text is as it was']]}

{TextPane>>editorCommand.
  #('VISUAL' 'EDITOR') do: [:each.
    If: (Tool environmentAt: each) isEmptyOrNil isFalse: [Return: Tool environmentAt: each]].
  'vi'}

Category: 'private: indenting'.

{TextPane>>newLine.
  self insert: String lf , self indentOfNextLine}

{TextPane>>indentOfNextLine.
  buffer
    from: (buffer lineStartAt: buffer start)
    upTo: ((buffer indentEndAt: buffer start) min: buffer start)}

{TextPane>>tab.
  If: buffer hasSelection isTrue: [self indent] isFalse: [self insert: '  ']}

{TextPane>>indent.
  self changeLines: [:each. If: each isEmpty: [each] isNotEmpty: ['  ' , each]]}

{TextPane>>outdent.
  self changeLines: [:each. ((each withoutPrefix: String tab) withoutPrefix: ' ') withoutPrefix: ' ']}

{TextPane>>changeLines: aBlock; start stop.
  start := buffer lineStartAt: buffer start.
  stop := buffer lineEndAt: (buffer stop - 1 max: buffer start).
  buffer
    replaceFrom: start
    upTo: stop
    with: ((((buffer from: start upTo: stop) splitOn: String lf) collect: aBlock) joinUsing: String lf);
    selectFrom: start upTo: buffer caret.
  self changed}
