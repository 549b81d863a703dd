Package: Tools.

Class: Workspace super: CodeWindow fields: #(name)
  comment: 'I am a page on which to try code. A lower-case name that is
assigned here becomes a variable of mine.'.

Category: 'accessing'.

{Workspace>>name: aString.
  "Sets my title."
  name := aString.
  self}

{Workspace>>text: aString.
  "Replaces my text."
  editor text: aString.
  self}

Category: 'private: instance creation'.

{Workspace class>>welcome; workspace.
  workspace := self new name: 'Workspace: welcome'; text: self tour.
  workspace editor moveTo: (self tour findString: '3 + 4').
  workspace}

{Workspace class>>tour.
  '"Welcome to TOOL. Put the cursor on a line of code, and press Ctrl-P
 to print its value. Backspace takes the answer away again."
3 + 4.
#(3 1 2) sorted collect: [:each. each / 4].
50 factorial.

"Ctrl-D just does a line. These four, in turn, make a dog."
Class: Dog super: Object fields: #(tricks).
{Dog>>learn: aTrick. tricks := (tricks ifNil: [#()]) copyWith: aTrick}
Rex := Dog new.
Rex learn: ''sit''.

"Ctrl-E looks inside an object. Ctrl-W closes the window that opens."
Rex.

"An error opens the debugger. There Ctrl-N writes the missing method,
 Ctrl-S accepts what you make of it, and F5 carries on. Try Ctrl-P."
Rex speak.

"Ctrl-C stops any code. Try Ctrl-D."
While: [true] isTrue: [].

"Ctrl-G goes to what is under the cursor, and Alt-Left comes back.
 Ctrl-O opens anything by name, these windows'' own classes too."
Workspace.

' , (If: Tool isShared
  isTrue: ['"This desktop is shared: each line that you ran was saved at once,
 but these windows never are. F1 has the rest."
']
  isFalse: ['"F2 takes a snapshot: Rex, Dog and these windows will all be here
 when you next start. F1 has the rest."
'])}

Category: 'private: accessing'.

{Workspace>>initialize.
  super initialize.
  name := 'Workspace'.
  self add: editor beScratch at: (0 @ 0 corner: 100 @ 100)}

{Workspace>>title.
  name}

Category: 'private: commands'.

{Workspace>>addCommandsTo: aTable.
  super addCommandsTo: aTable.
  aTable
    menu: 'Workspace';
    add: 'Keep text (snapshot)' key: 'Ctrl-S' send: #accept;
    add: 'Inspect variables' send: #inspectVariables;
    add: 'Rename workspace…' send: #askForName}

{Workspace>>accept.
  If: self desktop isShared isTrue: [Return: self inform: 'A shared desktop does not keep its windows or their text.'].
  self confirm: 'A workspace is kept with everything else, by a snapshot.' as: 'Snapshot' then: {.
    Desktop current snapshot}}

{Workspace>>inspectVariables.
  Inspector openOn: (variables collect: [:each. each name -> each value]) asDictionary}

{Workspace>>askForName.
  self ask: 'Call this workspace' initially: name then: (Closure: [:answer. name := answer])}

{Workspace>>askToClose.
  If: editor isChanged & editor text isBlank not
    isTrue: [
      self confirm: 'Close this workspace, and lose its text?' as: 'Discard' then: (Closure: [self close])]
    isFalse: [self close]}
