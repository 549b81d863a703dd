Package: Desktop.

Class: Desktop super: View
  fields: #(screen windows popups mouse notice clipboard searchText trail culprit)
  classFields: #(current)
  comment: 'I hold the windows, from back to front, and the popups over
them. I draw them all, and hand each event to the one that it is for. A
snapshot saves me with everything else, so the next run looks like this
one. I know nothing of what the windows are for: a subclass adds that.'.

Category: 'instance creation'.

{Desktop class>>current.
  "The one on which windows open. A run that shares its image has its own, which is never saved."
  If: Tool isShared isTrue: [Return: Tool transientAt: #desktop ifAbsentPut: [self new]].
  If: current isNil: [current := self new] isNotNil: [current]}

{Desktop>>initialize.
  bounds := 0 @ 0 extent: 80 @ 24.
  windows := List new.
  popups := List new.
  trail := List new.
  mouse := Mouse new.
  clipboard := searchText := ''}

Category: 'accessing'.

{Desktop>>extent.
  "The columns and rows of the screen."
  bounds extent}

{Desktop>>area.
  "Where windows go: between the menu bar and the bottom line."
  0 @ 1 extent: bounds width @ (bounds height - 2 max: 0)}

{Desktop>>screen.
  "The Screen that I am on, or nil before my first start."
  screen}

{Desktop>>notify: aString.
  "Puts a message on the bottom line, until the next event."
  notice := aString displayString.
  self}

{Desktop>>clipboard.
  "The text that was last copied."
  clipboard}

{Desktop>>clipboard: aString.
  "Also offers the text to the user's own machine."
  clipboard := aString.
  screen copy: aString}

Category: 'windows'.

{Desktop>>windows.
  "From back to front."
  windows}

{Desktop>>frontWindow.
  "Nil if there are no windows."
  If: windows isNotEmpty: [windows last]}

{Desktop>>refresh.
  "Has every window read its data again."
  (windows reject: #isBroken) do: [:each. self blame: each during: [each refresh]]}

Category: 'commands'.

{Desktop>>addCommandsTo: aTable.
  self addSystemCommandsTo: aTable; addWindowCommandsTo: aTable}

Category: 'drawing'.

{Desktop>>layOut.
  windows copy do: [:each. self blame: each during: [each layOut]].
  popups do: [:each. each layOut]}

{Desktop>>drawOn: aCanvas; inside bar.
  self layOut.
  aCanvas clear.
  inside := aCanvas over: self area.
  If: windows isEmpty: [inside put: self emptyNotice at: 2 @ 1 style: #faint].
  self visibleWindows do: [:each. self blame: each during: [each drawOn: (inside over: each bounds)]].
  popups do: [:each. each drawOn: (inside over: each bounds)].
  bar := self menuBar.
  bar drawOn: (aCanvas over: bar bounds).
  self statusLine drawOn: (aCanvas over: self statusBounds)}

{Desktop>>cursor.
  self activePanel ifNotNil: [:panel. panel cursor]}

Category: 'private: instance creation'.

{Desktop class>>current: aDesktop.
  If: Tool isShared isTrue: [Tool transientAt: #desktop put: aDesktop] isFalse: [current := aDesktop].
  aDesktop}

{Desktop>>startUp.
  "Sent at the start of each run. The windows come last, since a user's may fail."
  popups removeAll.
  mouse reset.
  notice := nil.
  self startUpWindows}

{Desktop>>startUpWindows.
  self retryBrokenWindows.
  windows copy do: [:each. self blame: each during: [each startUp]]}

Category: 'private: accessing'.

{Desktop>>extent: aPoint.
  bounds := 0 @ 0 extent: aPoint}

{Desktop>>screen: aScreen.
  screen := aScreen}

{Desktop>>notifyUnlessBusy: aString.
  "Gives way to any other message."
  If: notice isNil: [self notify: aString]}

{Desktop>>searchText.
  searchText}

{Desktop>>searchText: aString.
  searchText := aString}

Category: 'private: windows'.

{Desktop>>activePanel.
  "Who has the keyboard, or nil."
  If: popups isEmpty: [self frontWindow] isNotEmpty: [popups last]}

{Desktop>>windowSuchThat: aBlock.
  "The nearest to the front, or nil."
  windows reversed detect: aBlock ifNone: [nil]}

{Desktop>>raise: aWindow.
  windows remove: aWindow ifAbsent: [nil].
  windows add: aWindow}

{Desktop>>remove: aWindow.
  trail removeAllSuchThat: [:each. each key == aWindow].
  windows remove: aWindow ifAbsent: [nil]}

{Desktop>>addPopup: aPopup.
  mouse reset.
  popups add: aPopup}

{Desktop>>removePopup: aPopup.
  popups remove: aPopup ifAbsent: [nil]}

{Desktop>>hasPopup.
  popups notEmpty}

{Desktop>>dismissPopups.
  popups removeAll}

{Desktop>>freePlaceFor: anExtent; extent room.
  "Each new window goes a little below and to the right of the last. Where that would
  leave only slivers of the others, it takes the whole width, at the bottom."
  extent := anExtent min: self area extent.
  room := self area extent - extent + 1.
  If: room x > 12 isTrue: [
    Return: self area origin + (room // 3 + (windows size * (3 @ 1)) \\ room) extent: extent].
  If: room y < 4
    isTrue: [self area]
    isFalse: [self area origin + (0 @ (room y - 1)) corner: self area corner]}

{Desktop>>retryBrokenWindows.
  windows do: [:each. each isBroken: false]}

{Desktop>>culprit.
  "The window whose code I am running in order to draw or refresh it, if any."
  culprit}

{Desktop>>blame: aWindow during: aBlock.
  culprit := aWindow.
  aBlock value.
  culprit := nil}

Category: 'private: going back'.

{Desktop>>rememberPlace.
  "Notes where the user is, before a jump."
  self frontWindow ifNotNil: [:window. trail add: window -> window subject].
  If: trail size > 50 isTrue: [trail removeFirst]}

{Desktop>>goBack; place.
  If: trail isEmpty: [Return: self notify: 'There is nowhere to go back to'].
  place := trail removeLast.
  place key open; returnTo: place value}

Category: 'private: events'.

{Desktop>>handle: anEvent.
  self layOut.
  For: anEvent kind cases: [
    Case: #resize do: [Return: self].
    Case: #release do: [].
    Default: [notice := nil]].
  If: anEvent isMouse isTrue: [self routeMouse: anEvent] isFalse: [self routeKeyboard: anEvent]}

{Desktop>>routeMouse: anEvent.
  If: anEvent kind == #release isFalse: [self noteUseOf: (self panelAt: anEvent value)].
  mouse handle: anEvent on: self}

{Desktop>>routeKeyboard: anEvent; panel.
  mouse reset.
  panel := self activePanel.
  If: (EachOneOf: panel notNil and: [panel handleKeyboard: anEvent]) isTrue: [Return: self noteUseOf: panel].
  If: (self outranksPopups: anEvent) isTrue: [self dismissPopups].
  (self activeCommands commandFor: anEvent) ifNil: [self noteUseOf: panel] ifNotNil: [:command. command run]}

{Desktop>>outranksPopups: anEvent.
  "Whether it is the key of a command of mine that works even while a popup is open."
  false}

{Desktop>>noteUseOf: aView.
  "Sent when a view has had an event, or is about to run a command."
  self}

{Desktop>>panelAt: aPoint.
  If: popups isNotEmpty: [Return: (If: (popups last bounds containsPoint: aPoint) isTrue: [popups last])].
  self windowSuchThat: [:each. each bounds containsPoint: aPoint]}

{Desktop>>viewAt: aPoint; panel.
  "Who gets a press here, or nil. The window there comes to the front, and a popup
  elsewhere is dismissed."
  If: (self statusBounds containsPoint: aPoint) isTrue: [Return: self statusLine].
  panel := self panelAt: aPoint.
  Cases: [
    Case: panel notNil do: [If: popups isEmpty: [self raise: panel]. panel viewAt: aPoint].
    Case: popups notEmpty do: [popups last pressOutside: aPoint. nil].
    Case: aPoint y isZero do: [self menuBar]]}

{Desktop>>openContextMenuAt: aPoint; view.
  self dismissPopups.
  view := self viewAt: aPoint.
  If: (view isKindOf: ListPane) isTrue: [view press: aPoint].
  If: popups isEmpty: [(Menu of: (self contextCommandsAt: aPoint) at: aPoint) open]}

{Desktop>>contextCommandsAt: aPoint; table own.
  table := self windowCommands.
  If: (self panelAt: aPoint) isNil: [Return: table commandsIn: 'Tools'].
  own := table commands reject: [:each. each target == self].
  If: own isEmpty: [table commandsIn: 'Window'] isNotEmpty: [own]}

Category: 'private: commands'.

{Desktop>>activeCommands; table.
  If: popups isEmpty: [Return: self windowCommands].
  table := CommandTable new.
  popups last collectCommandsIn: table.
  table}

{Desktop>>windowCommands; table.
  "What applies when no popup is in the way."
  table := CommandTable new.
  self frontWindow ifNotNil: [:window. self blame: window during: [window collectCommandsIn: table]].
  table collectFrom: self}

{Desktop>>addSystemCommandsTo: aTable.
  aTable
    menu: 'System';
    add: 'Redraw' key: 'Ctrl-L' send: #redraw;
    add: 'Suspend' send: #suspend}

{Desktop>>addWindowCommandsTo: aTable.
  aTable menu: 'Window'.
  If: windows isNotEmpty: [
    self addPaneCommandsTo: aTable.
    aTable
      offer: 'Next window' key: 'F6' send: #nextWindow;
      add: 'Previous window' key: 'Shift-F6' send: #previousWindow;
      add: 'Switch to window…' send: #chooseWindow;
      add: 'Maximise or restore' key: 'F4' send: #maximise;
      add: 'Move or resize' key: 'F9' send: #arrange;
      offer: 'Close window' key: 'Ctrl-W' send: #closeWindow].
  aTable
    add: 'Go back' key: 'Alt-Left' send: #goBack;
    add: 'Menu bar' key: 'F10' send: #openMenuBar;
    add: 'Context menu' key: 'Ctrl-K' send: #openContextMenu}

{Desktop>>addPaneCommandsTo: aTable; isEditing.
  "An editor keeps Tab for itself."
  If: self frontWindow panes size < 2 isTrue: [Return: self].
  isEditing := self frontWindow focus isKindOf: TextPane.
  (aTable add: 'Next pane' key: 'Tab' send: #nextPane) prominence: isEditing not asBit * 2.
  (aTable add: 'Previous pane' key: 'Shift-Tab' send: #previousPane) prominence: isEditing asBit}

{Desktop>>nextWindow.
  windows addFirst: windows removeLast}

{Desktop>>previousWindow.
  self raise: windows first}

{Desktop>>chooseWindow.
  ((Picker asking: 'Switch to' among: windows reversed then: (Closure: [:window. window open])) labelWith: #title) open}

{Desktop>>nextPane.
  self frontWindow nextPane}

{Desktop>>previousPane.
  self frontWindow previousPane}

{Desktop>>maximise.
  self frontWindow placement toggleMaximised}

{Desktop>>arrange.
  (Arranger on: self frontWindow) open}

{Desktop>>closeWindow.
  self frontWindow askToClose}

{Desktop>>openMenuBar; bar.
  bar := self menuBar.
  bar open: bar names first}

{Desktop>>openContextMenu; point.
  point := self frontWindow
    ifNil: [bounds center]
    ifNotNil: [:window. window cursor ifNil: [(window focus ifNil: [window]) bounds center]].
  (Menu of: (self contextCommandsAt: point) at: point + (0 @ 1)) open}

{Desktop>>redraw.
  screen close; open}

{Desktop>>suspend.
  screen suspend}

Category: 'private: drawing'.

{Desktop>>visibleWindows.
  windows reject: [:each.
    (self windowsOver: each) anySatisfy: [:over. over bounds containsFrame: each bounds]]}

{Desktop>>windowsOver: aWindow.
  windows copyAfter: aWindow}

{Desktop>>menuBar.
  MenuBar of: self windowCommands width: bounds width}

{Desktop>>statusBounds.
  0 @ (bounds height - 1) extent: bounds width @ 1}

{Desktop>>statusLine.
  StatusLine
    in: self statusBounds
    commands: self activeCommands shownCommands
    notice: notice
    state: self state}

{Desktop>>state.
  "What the bottom line says at its right."
  ''}

{Desktop>>emptyNotice.
  ''}
