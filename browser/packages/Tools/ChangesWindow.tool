Package: Tools.

Class: ChangesWindow super: ListWindow
  comment: 'I show what the next snapshot would save: each change to the
code, the newest first, and a count of the data.'.

Category: 'private: accessing'.

{ChangesWindow>>initialize.
  super initialize.
  details styleLinesWith: {:line. Difference styleOf: line}.
  list onChoose: #browseChange}

{ChangesWindow>>title.
  'Unsaved changes'}

{ChangesWindow>>items.
  self desktop changes unsaved reversed copyWith: #data}

{ChangesWindow>>labelOf: anItem.
  If: anItem == #data isTrue: ['Stored objects that have changed'] isFalse: [anItem description]}

{ChangesWindow>>detailsOf: anItem.
  If: anItem == #data isTrue: [self dataReport] isFalse: [anItem difference]}

{ChangesWindow>>dataReport; counts.
  counts := (self desktop changes changedData collect: [:each. each class name]) asBag.
  If: counts isEmpty: [Return: 'No stored data has changed since the last snapshot.'].
  (counts asSet sorted collect: [:each.
    ((counts occurrencesOf: each) printString padLeftTo: 8) , '  ' , each]) joinUsing: String lf}

Category: 'private: commands'.

{ChangesWindow>>addCommandsTo: aTable.
  aTable menu: 'Changes'.
  If: self change isNotNil: [
    aTable show: 'Browse' key: 'Enter' send: #browseChange.
    If: self change canUndo isTrue: [aTable show: 'Undo this change' key: 'Ctrl-Z' send: #undo]].
  aTable add: 'Roll back data…' send: #rollBack}

{ChangesWindow>>change.
  If: list selection ~~ #data isTrue: [list selection]}

{ChangesWindow>>browseChange.
  If: (EachOneOf: self change notNil and: [self change subject notNil]) isTrue: [
    Browser show: self change subject]}

{ChangesWindow>>undo.
  If: (self desktop changes isOvertaken: self change) isTrue: [
    Return: self notify: 'It has been changed again since: undo that first'].
  self desktop changes undo: self change.
  self desktop refresh}

{ChangesWindow>>rollBack.
  self
    confirm: 'Give all stored data its state of the last snapshot? Code and windows stay as they are.'
    as: 'Roll back'
    then: {. Desktop current changes rollBack}}
