Package: Tools.

Class: HelpWindow super: ListWindow
  comment: 'I show the pages of help, each of which is a method of mine.'.

Category: 'private: accessing'.

{HelpWindow>>initialize.
  super initialize.
  list place: (0 @ 0 corner: 20 @ 100); onChoose: #nextPane.
  details
    place: (20 @ 0 corner: 100 @ 100);
    styleLinesWith: {:line. If: (line endsWith: ':') isTrue: [#strong] isFalse: [#plain]}}

{HelpWindow>>title.
  'Help'}

{HelpWindow>>preferredExtent.
  80 @ (super preferredExtent y max: 22)}

{HelpWindow>>items.
  #(keys editing browsing inspecting debugging saving language windows rescue)}

{HelpWindow>>labelOf: aSelector.
  aSelector asString capitalized}

{HelpWindow>>detailsOf: aSelector.
  self perform: (aSelector , 'Page') asSelector}

Category: 'private: pages'.

{HelpWindow>>keysPage.
  'Anywhere:
  Ctrl-O     open a command, class or method by name
  F10        the menu bar; Ctrl-K is the context menu
  F2         snapshot: save code, objects and windows
  Ctrl-C     interrupt code that is running
  Esc        dismiss a menu or a question
  Ctrl-Q     quit

Windows:
  Tab        next pane; Shift-Tab is the previous
  F6         next window; Ctrl-W closes this one
  F4         maximise; F9 moves and resizes
  Mouse      drag the title, the bottom edge or a divider

Code:
  Ctrl-S     accept: compile and install
  Ctrl-D     do the selection, or else the line
  Ctrl-P     print its value; Ctrl-E inspects it'}

{HelpWindow>>editingPage.
  'Moving and selecting:
  Ctrl-Left, Ctrl-Right   by words
  Ctrl-Home, Ctrl-End     to the start, the end
  Shift with any move     select; so does a drag
  Ctrl-A                  select all

Changing:
  Ctrl-X, Ctrl-C, Ctrl-V  cut, copy, paste
  Ctrl-Z, Ctrl-Y          undo, redo
  Ctrl-F, F3, Ctrl-R      find, find next, replace
  Alt-Backspace           delete a word
  Tab                     complete a name, or indent
  Shift-Tab               leave the editor

What you copy also goes to your own machine''s clipboard, if the terminal allows that. To bring text in, paste as you do anywhere in your terminal. The Edit menu can send the text to $EDITOR.'}

{HelpWindow>>browsingPage.
  'In a list:
  letters    show only what matches; Esc shows all
  Enter      go to the next pane
  Ctrl-N     a new package, class, category or method
  Ctrl-R     rename; Delete removes
  Ctrl-T     the class side, or the instance side
  F7         the class''s hierarchy
  F5         run the tests of the class or package

In code:
  Ctrl-G     go to the definition under the cursor
  Alt-Left   go back
  Ctrl-U     senders of the message under the cursor

Select a class to see its definition and comment. The editor accepts a definition or a method, whichever you write. The Code menu has implementors, references, versions and byte codes.'}

{HelpWindow>>inspectingPage.
  'Ctrl-E inspects a value, and so does anObject inspect.

In the list:
  Enter      go into the field or element
  Backspace  come out again
  Ctrl-F     go to an element by its number
  F5         read the object again

To change a field, select it, write an expression in the value pane, and press Ctrl-S.

In the bottom pane, self is the object and its fields are variables.'}

{HelpWindow>>debuggingPage.
  'An uncaught error, self halt or Ctrl-C opens the debugger.

Going on:
  F5         proceed
  F7, F8     step into, over the marked message
  Shift-F8   step out of the selected frame
  Shift-F5   start the selected frame again
  Ctrl-W     abandon the process

Mending:
  Ctrl-S     accept the method, and start its frame again
  Ctrl-N     create a method that was not understood

In the bottom pane, code sees the variables of the selected frame, and can assign to them. The Debug menu can make a frame return a value. In the test runner, Enter runs a failed test again in the debugger.

Process list, in the Tools menu, shows what you have forked. Enter debugs a process, and Delete ends it.'}

{HelpWindow>>savingPage.
  'F2 takes a snapshot: every object that a global can reach, all code, and these windows with their text. It is all or nothing, and writes only what has changed.

Under tool --shared, each accept and each evaluation is saved at once as a transaction, and the windows never are. A debugger then holds the turn to write: closing it aborts, and proceeding to the end commits.

Each edit that you accept also goes at once to a log beside the image. If the connection drops before a snapshot, the next start offers to replay it.

The System menu:
  Unsaved changes    list them, undo one, roll data back
  Snapshot history   those kept, and how to go back to one
  Recover changes    replay what an earlier run left
  File in            read source from a file or directory
  File out           write a package, a file to a class'}

{HelpWindow>>languagePage.
  'A method answers the value of its last statement:
  withdraw: amount; rest.
    rest := balance - amount.
    If: rest isNeg: [Tool error: ''Not enough''].
    balance := rest

Constructs:
  If: x isTrue: [..] isFalse: [..]
  While: [..] isNotNil: [..]
  From: 1 to: 10 do: [:i. ..]
  For: x cases: [Case: 1 do: [..]. Default: [..]]
  EachOneOf: a and: [b]      AnyOneOf: a or: [b]
  Return: x

Code to keep for later:
  {:a :b. a + b}             Closure: [:x. total + x]

The Code menu switches a pane to Smalltalk syntax.'}

{HelpWindow>>windowsPage.
  'Select the code below, copy it to a workspace, and do it:

' , HelpWindow windowExample}

{HelpWindow class>>windowExample.
  'Class: Tally super: Window fields: #(count).

{Tally>>initialize.
  super initialize.
  count := 0}

{Tally>>preferredExtent.
  30 @ 6}

{Tally>>drawContentsOn: aCanvas.
  aCanvas put: count printString at: 2 @ 1 style: #accent}

{Tally>>addCommandsTo: aTable.
  aTable show: ''Add one'' key: ''+'' send: #addOne}

{Tally>>addOne.
  count := count + 1}

Tally open.'}

{HelpWindow>>rescuePage.
  'All of this is TOOL code, in the packages Desktop and Tools, and you can change it while it runs. The colours are the methods of Theme.

If you break it, a plain prompt takes over. It can undo your last edit, evaluate code, save or quit. To call it up yourself, press Ctrl-C five times.

Ctrl-L draws the screen again. Ctrl-Z is undo, so to go back to the shell for a while, choose Suspend in the System menu.'}
