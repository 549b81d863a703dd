Package: Tools.

Class: ChangeKeeper super: View fields: #(changes savedCount mayBeUnsaved)
  comment: 'The tools change the system only through me. I start the
ChangeLog, which keeps each change beside the image. I remember the
changes too, so that they can be listed and undone, and I know whether
anything may be unsaved. Each change goes through atomically:.'.

Category: 'accessing'.

{ChangeKeeper>>mayBeUnsaved.
  "Whether code or data may have changed since the last snapshot."
  mayBeUnsaved}

Category: 'private: accessing'.

{ChangeKeeper>>initialize.
  changes := List new.
  self noteSnapshot}

{ChangeKeeper>>unsaved.
  changes allButFirst: savedCount}

{ChangeKeeper>>lastChange.
  "The newest that can be undone, or nil. It may be from before the last snapshot."
  changes reversed detect: #canUndo ifNone: [nil]}

{ChangeKeeper>>changedData; own.
  "The stored objects that have been written, but for code and the desktop's own."
  own := (DesktopParts of: self desktop) asIdentitySet.
  Tool changedObjects reject: [:each.
    (own includes: each) | each isRunState
      | (#(Table Shape Package Class Method) includes: each class name asSelector)]}

Category: 'private: snapshots'.

{ChangeKeeper>>snapshot: aNameOrNil.
  Tool snapshot: aNameOrNil}

{ChangeKeeper>>noteSnapshot.
  changes := changes last: (changes size min: 20).
  savedCount := changes size.
  mayBeUnsaved := false}

{ChangeKeeper>>rollBack.
  If: (self try: [If: self desktop isShared isTrue: [Tool discardChanges] isFalse: [Tool rollback]]) isTrue: [
    self notify: 'The data is as it was at the last snapshot']}

{ChangeKeeper>>startUp.
  If: self leftOvers isNotEmpty: [self offerReplay]}

{ChangeKeeper>>offerReplay; count.
  count := self leftOvers size.
  If: count isZero: [Return: self notify: 'No earlier run has left any changes'].
  (Dialog saying: 'An earlier run left changes to the code that no snapshot has saved ('
      , count printString , ' in all).')
    choice: 'Replay them' do: (Closure: [self replay]);
    choice: 'Discard' do: {. ChangeLog current discard};
    choice: 'Later' do: nil;
    open}

{ChangeKeeper>>leftOvers.
  ChangeLog current entries reject: #isApplied}

{ChangeKeeper>>replay; failed.
  failed := self evaluate: 'fileIn:' by: [ChangeLog current replay].
  If: failed
    isEmpty: [self notify: 'Replayed. F2 saves the changes']
    isNotEmpty: [
      (TextWindow
        title: 'Changes that could not be replayed'
        text: ((failed collect: #source) joinUsing: String lf)) open]}

{ChangeKeeper>>abandon.
  "The user has chosen to lose what this run has not saved, but not what an earlier one left."
  If: self leftOvers isEmpty: [ChangeLog current discard]}

Category: 'private: running'.

{ChangeKeeper>>atomically: aBlock.
  "Runs aBlock as one change: in a shared desktop, as one transaction. It may have to wait while
  the user goes on, and if it is refused this does not return. No Return: may leave the block."
  Tool supervisor change: aBlock}

{ChangeKeeper>>evaluate: aString by: aBlock.
  "Runs the user's code, of which aString is the source."
  self atomically: [self run: aString by: aBlock]}

{ChangeKeeper>>run: aString by: aBlock; census snapshot result.
  census := If: (self mayChangeCode: aString) isTrue: [CodeCensus new].
  snapshot := Tool snapshotNumber.
  mayBeUnsaved := true.
  result := Tool supervisor runUserCode: aBlock.
  If: (EachOneOf: Tool snapshotNumber ~= snapshot and: [Tool changedObjects isEmpty])
    isTrue: [self desktop noteSnapshot]
    isFalse: [mayBeUnsaved := true. If: census isNotNil: [self noteChangesSince: census]].
  self desktop takeOutput.
  self refreshWindows.
  result}

{ChangeKeeper>>noteUsersCode.
  "Some has run other than through me, and may have changed data."
  mayBeUnsaved := true}

{ChangeKeeper>>attempt: aBlock.
  self try: [self atomically: aBlock]}

{ChangeKeeper>>try: aBlock.
  "Answers whether it worked. If not, the user has been told why."
  mayBeUnsaved := true.
  aBlock on: Error do: [:error. self inform: error messageText. Return: false].
  self refreshWindows.
  true}

{ChangeKeeper>>refreshWindows.
  "In a turn this is left until after, so that a window that fails cannot take the change with it."
  If: Tool supervisor turns isInOwnTurn isFalse: [self desktop refresh]}

Category: 'private: methods'.

{ChangeKeeper>>install: aString with: aMethodCompiler.
  "Answers the new method, or nil if the compiler has an error to tell of."
  self atomically: [(aMethodCompiler tryToCompile: aString) ifNotNil: [:method. self noteMethod: method. method]]}

{ChangeKeeper>>install: aString like: aMethod.
  self install: aString with: ((MethodCompiler on: aMethod methodClass)
    classSide: aMethod isClassSide; category: (self realCategory: aMethod category);
    package: aMethod package; language: aMethod language)}

{ChangeKeeper>>realCategory: aNameOrNil.
  "A method that has no category only says that it is unclassified."
  If: aNameOrNil ~~ #unclassified isTrue: [aNameOrNil]}

{ChangeKeeper>>removeMethod: aMethod.
  self attempt: [aMethod remove. self note: (CodeChange removing: aMethod)]}

{ChangeKeeper>>classify: aMethod as: aName.
  self make: 'Moved ' , aMethod printString , ' to ' , aName about: aMethod by: [aMethod category: aName]}

Category: 'private: classes and packages'.

{ChangeKeeper>>check: aString in: aPackage.
  "Answers the Diagnostics of declarations, and changes nothing."
  self compile: aString in: aPackage with: FileIn new}

{ChangeKeeper>>declare: aString in: aPackage; fileIn diagnostics.
  "Answers the Diagnostics. With an error among them, nothing has changed."
  self atomically: [
    fileIn := FileIn new.
    diagnostics := self compile: aString in: aPackage with: fileIn.
    If: (diagnostics anySatisfy: #isError) isFalse: [self evaluate: aString by: [fileIn run]]].
  diagnostics}

{ChangeKeeper>>newPackage: aName.
  If: aName first isUppercase & (aName allSatisfy: #isAlphaNumeric) isFalse: [
    self inform: 'The name of a package is letters and digits, and starts with a capital.'.
    Return: false].
  self make: 'Made the package ' , aName about: nil by: [Tool evaluate: 'Package: ' , aName , '.']}

{ChangeKeeper>>renamePackage: aPackage to: aName.
  self make: 'Renamed the package ' , aPackage name , ' to ' , aName about: aPackage by: [
    aPackage renameTo: aName]}

{ChangeKeeper>>removePackage: aPackage.
  self make: 'Removed the package ' , aPackage name about: nil by: [
    self showUsers: aPackage remove of: aPackage name]}

{ChangeKeeper>>renameClass: aClass to: aName; old.
  "The methods that name it are rewritten."
  old := aClass name asString.
  self make: 'Renamed the class ' , old , ' to ' , aName about: aClass by: [; stuck.
    stuck := (aClass renameTo: aName) select: [:each; source.
      source := (Tokens of: each source language: each language) replaceGlobal: old with: aName.
      (self install: source like: each) isNil].
    self showUsers: stuck of: old]}

{ChangeKeeper>>removeClass: aClass.
  self make: 'Removed the class ' , aClass name about: aClass package by: [
    self showUsers: aClass remove of: aClass name]}

{ChangeKeeper>>renameField: oldName of: aClass to: newName.
  self make: 'Renamed the field ' , oldName , ' of ' , aClass name , ' to ' , newName about: aClass by: [
    self showUsers: (aClass renameField: oldName to: newName) of: oldName]}

Category: 'private: files'.

{ChangeKeeper>>fileIn: aFile; report.
  report := [
    self evaluate: 'fileIn:' by: [Tool fileIn: aFile path]. Return: self notify: 'Filed in ' , aFile path]
    on: CompileError do: [:error. (error diagnostics collect: #report) joinUsing: String lf]
    on: ReaderError do: [:error. error report].
  (TextWindow title: 'Could not file in ' , aFile path text: report) open}

{ChangeKeeper>>fileOut: aPackage to: aDirectory; wasUnsaved.
  wasUnsaved := mayBeUnsaved.
  If: (self try: [aPackage fileOutTo: aDirectory path]) isTrue: [
    self notify: 'Filed out ' , aPackage name , ' to ' , aDirectory path].
  mayBeUnsaved := wasUnsaved}

Category: 'private: undoing'.

{ChangeKeeper>>isOvertaken: aCodeChange.
  "Whether undoing it would also lose a later change."
  (changes copyAfter: aCodeChange) anySatisfy: [:each. each overtakes: aCodeChange]}

{ChangeKeeper>>undo: aCodeChange.
  "Undoing is not itself a change to list."
  self atomically: [; before.
    before := changes copy.
    aCodeChange undo.
    changes := before].
  self forget: aCodeChange; noteCodeChanged}

{ChangeKeeper>>forget: aCodeChange; index.
  index := changes identityIndexOf: aCodeChange.
  If: index isZero: [Return: self].
  changes removeAt: index.
  If: index <= savedCount isTrue: [savedCount := savedCount - 1]}

{ChangeKeeper>>forgetAborted; aborted.
  "What the user wrote is not lost with them."
  aborted := Tool supervisor turns takeAborted.
  If: aborted isEmpty: [Return: self].
  aborted do: [:each.
    self forget: each.
    self desktop transcript: self desktop transcript , 'Aborted: ' , each description , String lf , each after , String lf].
  self desktop retryBrokenWindows; notify: 'Aborted. The Transcript has the code that was undone'}

{ChangeKeeper>>undoLastChange.
  self lastChange ifNil: [Error signal: 'There is no edit to undo'] ifNotNil: [:change. self undo: change]}

Category: 'private'.

{ChangeKeeper>>compile: aString in: aPackage with: aFileIn.
  aFileIn compile: aString named: 'browser' package: aPackage name language: #tool}

{ChangeKeeper>>note: aCodeChange.
  changes add: aCodeChange.
  Tool supervisor turns note: aCodeChange.
  self noteCodeChanged}

{ChangeKeeper>>noteCodeChanged.
  mayBeUnsaved := true.
  self desktop retryBrokenWindows}

{ChangeKeeper>>noteMethod: aMethod; old.
  old := aMethod previous.
  self note: (If: old
    isNil: [CodeChange adding: aMethod text: aMethod source undo: (Closure: [aMethod remove])]
    isNotNil: [
      CodeChange changing: aMethod from: old source to: aMethod source undo: (Closure: [old install])])}

{ChangeKeeper>>noteClass: aClass was: oldText; text undo.
  text := Templates definitionOf: aClass.
  undo := Closure: [self declare: oldText in: aClass package].
  self note: (If: oldText
    isNil: [CodeChange adding: aClass text: text undo: nil]
    isNotNil: [CodeChange changing: aClass from: oldText to: text undo: undo])}

{ChangeKeeper>>noteChangesSince: aCodeCensus.
  aCodeCensus changedClassesDo: [:class :old. self noteClass: class was: old].
  aCodeCensus newMethods do: [:each. self noteMethod: each]}

{ChangeKeeper>>mayChangeCode: aString.
  "A census takes some milliseconds, so I take one only if the text gives cause."
  #('>>' 'Class:' 'compile' 'fileIn' 'subclass:' 'evaluate:') anySatisfy: [:each.
    aString includesSubstring: each]}

{ChangeKeeper>>make: aDescription about: aSubject by: aBlock.
  self attempt: [
    aBlock value.
    self note: (CodeChange called: aDescription to: aSubject from: '' to: aDescription undo: nil)]}

{ChangeKeeper>>showUsers: aListOfMethods of: aName.
  If: aListOfMethods isNotEmpty: [
    MethodList show: aListOfMethods title: 'Still using ' , aName seeking: aName asString]}
