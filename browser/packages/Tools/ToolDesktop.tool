Package: Tools.

Class: ToolDesktop super: Desktop fields: #(changes transcript isNew)
  comment: 'I am the desktop of a programmer. I open the tools, keep what
programs print, and know whether anything may be unsaved.
DesktopSupervisor runs me.'.

Category: 'accessing'.

{ToolDesktop>>changes.
  "My ChangeKeeper."
  changes}

Category: 'private: starting'.

{ToolDesktop class>>install; desktop.
  "Answers the current desktop, having made it one of my kind. A script may have opened
  windows on a plain one before the first start."
  If: (Desktop current isKindOf: self) isTrue: [Return: Desktop current].
  desktop := (If: Tool isShared isTrue: [SharedDesktop] isFalse: [self]) new.
  Desktop current windows do: [:each. desktop raise: each].
  Desktop current: desktop}

{ToolDesktop>>initialize.
  super initialize.
  changes := ChangeKeeper new.
  transcript := ''.
  isNew := true}

{ToolDesktop>>startUpWindows.
  If: isNew isTrue: [isNew := false. self openFirstWindows].
  self noteSnapshot; startUpChanges.
  super startUpWindows}

{ToolDesktop>>startUpChanges.
  changes startUp}

{ToolDesktop>>openFirstWindows.
  If: bounds width < 150 isTrue: [
    Return: self
      open: Browser new at: (0 @ 0 corner: 100 @ 100);
      open: Workspace welcome at: (0 @ 41 corner: 100 @ 100)].
  self
    open: Browser new at: (0 @ 0 corner: 58 @ 100);
    open: TranscriptWindow new at: (58 @ 70 corner: 100 @ 100);
    open: Workspace welcome at: (58 @ 0 corner: 100 @ 70)}

{ToolDesktop>>open: aWindow at: aFrame; extent.
  "The frame is in hundredths of my area."
  extent := self area extent.
  aWindow
    placeAt: (aFrame origin * extent // 100 corner: aFrame corner * extent // 100) + self area origin;
    open}

Category: 'private: accessing'.

{ToolDesktop>>changes: aChangeKeeper.
  changes := aChangeKeeper}

Category: 'private: transactions'.

{ToolDesktop>>isShared.
  false}

{ToolDesktop>>follow.
  "With the write lock, there is never a newer snapshot."
  false}

{ToolDesktop>>noteCommit.
  self refresh}

{ToolDesktop>>explainRefusal: anError.
  self inform: (self refusalFor: anError)}

{ToolDesktop>>refusalFor: anError.
  'Nothing was changed. ' , anError description}

Category: 'private: events'.

{ToolDesktop>>routeKeyboard: anEvent.
  If: (self isMeantForProcesses: anEvent) isFalse: [Return: super routeKeyboard: anEvent].
  mouse reset.
  self openProcesses}

{ToolDesktop>>isMeantForProcesses: anEvent.
  "A Ctrl-C with nothing to copy, while a forked process lives."
  EachOneOf: (anEvent isKey: 'Ctrl-C') & popups isEmpty
    and: [Tool supervisor watch liveCount isPos]
    and: [AnyOneOf: windows isEmpty or: [self frontWindow hasTextToCopy not]]}

{ToolDesktop>>outranksPopups: anEvent.
  (anEvent isKey: 'Ctrl-O') | (anEvent isKey: 'Ctrl-Q')}

Category: 'private: commands'.

{ToolDesktop>>addCommandsTo: aTable.
  self addToolCommandsTo: aTable.
  super addCommandsTo: aTable}

{ToolDesktop>>addToolCommandsTo: aTable.
  aTable
    menu: 'Tools';
    show: 'Open…' key: 'Ctrl-O' send: #openAnything;
    add: 'Browser' send: #openBrowser;
    add: 'Workspace' send: #openWorkspace;
    add: 'Transcript' send: #openTranscript;
    add: 'Test runner' send: #openTestRunner;
    add: 'Process list' send: #openProcesses;
    add: 'Search source…' send: #searchSource.
  If: (self frontWindow isKindOf: Browser) isFalse: [
    aTable add: 'New package…' send: #newPackage; add: 'New class' send: #newClass].
  aTable
    menu: 'Help';
    add: 'Help' key: 'F1' send: #openHelp;
    add: 'Welcome tour' send: #openTour}

{ToolDesktop>>addSystemCommandsTo: aTable.
  aTable menu: 'System'.
  self addSavingCommandsTo: aTable.
  aTable add: 'File in…' send: #askToFileIn; add: 'File out…' send: #askToFileOut.
  super addSystemCommandsTo: aTable.
  aTable show: 'Quit' key: 'Ctrl-Q' send: #quit}

{ToolDesktop>>addSavingCommandsTo: aTable.
  aTable
    show: 'Snapshot' key: 'F2' send: #snapshot;
    add: 'Named snapshot…' send: #askForSnapshot;
    add: 'Snapshot history' send: #openHistory;
    add: 'Unsaved changes' send: #openChanges;
    add: 'Recover changes…' send: #recoverChanges}

{ToolDesktop>>openAnything.
  (Spotter commands: self windowCommands commands) open}

{ToolDesktop>>openBrowser.
  Browser open}

{ToolDesktop>>newPackage.
  (BrowserEdits in: Browser nearest open at: nil) newPackage}

{ToolDesktop>>newClass; browser.
  browser := Browser nearest open.
  If: browser package isNil: [browser show: Browser packages first].
  (BrowserEdits in: browser at: nil) newClass}

{ToolDesktop>>openWorkspace.
  Workspace open}

{ToolDesktop>>openTour.
  Workspace welcome open}

{ToolDesktop>>openTranscript.
  self openOnly: TranscriptWindow}

{ToolDesktop>>openTestRunner.
  self openOnly: TestWindow}

{ToolDesktop>>openProcesses.
  self openOnly: ProcessWindow}

{ToolDesktop>>openHelp.
  self openOnly: HelpWindow}

{ToolDesktop>>openHistory.
  self openOnly: HistoryWindow}

{ToolDesktop>>openChanges.
  self openOnly: ChangesWindow}

{ToolDesktop>>openOnly: aWindowClass.
  "Raises the window of this class, or opens the first."
  ((self windowSuchThat: [:each. each class == aWindowClass]) ifNil: [aWindowClass new]) refresh; open}

{ToolDesktop>>searchSource.
  self ask: 'Search the source of every method for' initially: searchText then: (Closure: [:text.
    searchText := text.
    MethodList containing: text])}

{ToolDesktop>>askForSnapshot.
  self
    ask: 'Take a snapshot, and keep it under the name'
    initially: ''
    then: (Closure: [:name. self snapshot: name trimmed])}

{ToolDesktop>>recoverChanges.
  changes offerReplay}

{ToolDesktop>>askToFileIn.
  (FilePicker asking: 'File in' initially: '' then: (Closure: [:file. changes fileIn: file])) open}

{ToolDesktop>>askToFileOut.
  ((Picker asking: 'File out the package' among: Browser packages then: (Closure: [:package.
      self askToFileOut: package]))
    labelWith: {:each. each name asString}) open}

{ToolDesktop>>askToFileOut: aPackage.
  (DirectoryPicker
    asking: 'File out ' , aPackage name , ' to the directory'
    initially: aPackage name asString
    then: (Closure: [:directory. changes fileOut: aPackage to: directory])) open}

Category: 'private: saving'.

{ToolDesktop>>mayBeUnsaved.
  AnyOneOf: changes mayBeUnsaved or: [windows anySatisfy: [:each. each hasUnsavedText]]}

{ToolDesktop>>noteUseOf: aView.
  "A view of the user's own runs the user's code, which may change any data."
  If: aView class isBase isFalse: [changes noteUsersCode]}

{ToolDesktop>>snapshot.
  self snapshot: nil}

{ToolDesktop>>snapshot: aNameOrNil; number.
  "Answers whether it was saved."
  number := [changes snapshot: aNameOrNil] on: StoreError , InvalidArgument do: [:error.
    self inform: 'Nothing was saved: ' , error messageText.
    Return: false].
  self noteSnapshot; refresh; notify: 'Saved snapshot ' , number printString.
  true}

{ToolDesktop>>noteSnapshot.
  changes noteSnapshot.
  windows do: [:each. each noteSnapshot]}

{ToolDesktop>>quit.
  If: self mayBeUnsaved isFalse: [Return: Tool supervisor quit].
  If: Tool isInTransaction isTrue: [
    Return: self
      confirm: 'Quitting aborts the open transaction, and nothing can be saved until that ends.'
      as: 'Quit without saving'
      then: (Closure: [changes abandon. Tool supervisor quit])].
  (Dialog saying: 'Code, data or text may have changed since the last snapshot.')
    choice: 'Save and quit' do: (Closure: [If: self snapshot isTrue: [Tool supervisor quit]]);
    choice: 'Quit without saving' do: (Closure: [changes abandon. Tool supervisor quit]);
    choice: 'Cancel' do: nil;
    open}

Category: 'private: output'.

{ToolDesktop>>transcript.
  "The end of what programs have printed."
  transcript}

{ToolDesktop>>transcript: aString.
  transcript := aString last: (aString size min: 50000)}

{ToolDesktop>>takeOutput; output.
  output := screen takeOutput.
  If: output isEmpty: [Return: self].
  self transcript: transcript , output.
  If: (EachOneOf: output isBlank not and: [self isTranscriptInSight not]) isTrue: [
    self notify: 'Transcript: ' , (transcript last: (transcript size min: output size + 80)) trimRight lines last]}

{ToolDesktop>>isTranscriptInSight.
  windows anySatisfy: [:each.
    EachOneOf: each class == TranscriptWindow and: [
      (self windowsOver: each) noneSatisfy: [:over. over bounds intersects: each bounds]]]}

Category: 'private: drawing'.

{ToolDesktop>>drawOn: aCanvas.
  self takeOutput.
  super drawOn: aCanvas}

{ToolDesktop>>state; turns.
  turns := Tool supervisor turns.
  Cases: [
    Case: turns isHeldByDebugger do: [
      If: turns waiters isEmpty: ['debugger holds the turn'] isNotEmpty: ['waiting: debugger holds the turn']].
    Case: turns waiters notEmpty do: ['waiting for the turn: ^C interrupts'].
    Case: Tool supervisor isRunningCode do: [
      If: Tool isInTransaction isTrue: ['running with the turn: ^C interrupts'] isFalse: ['running: ^C interrupts']].
    Case: Tool isInTransaction do: ['a process holds the turn'].
    Default: [self restingState]]}

{ToolDesktop>>restingState; forked.
  forked := Tool supervisor watch liveCount.
  Cases: [
    Case: forked isPos do: [forked printString , ' forked, unsaved'].
    Case: self mayBeUnsaved do: ['unsaved'].
    Default: ['saved']]}

{ToolDesktop>>emptyNotice.
  'Ctrl-O opens a tool, a class or a method.'}
