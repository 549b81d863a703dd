Package: DesktopTests.

Class: DesktopTestCase super: TestCase fields: #(screen)
  comment: 'I run a new desktop on a MemoryScreen, with a package called Sample to work on, and act on it as a user would.'.

Category: 'running'.

{DesktopTestCase class>>isAbstract.
  self == DesktopTestCase}

{DesktopTestCase>>setUp.
  Tool evaluate: self sample.
  Desktop current: self desktopClass new.
  Desktop current changes: UnloggedKeeper new.
  screen := MemoryScreen new.
  (self supervisorClass on: screen) start.
  self settle}

{DesktopTestCase>>tearDown.
  If: (Tool supervisor isKindOf: DesktopSupervisor) isTrue: [Tool supervisor quit].
  Tool supervisor: Supervisor new.
  Tool packages select: [:each. each name beginsWith: 'Sample'] thenDo: [:each. each remove]}

{DesktopTestCase>>desktopClass.
  ToolDesktop}

{DesktopTestCase>>supervisorClass.
  DesktopSupervisor}

{DesktopTestCase>>sample.
  'Package: Sample.
Class: Purse super: Object fields: #(coins) comment: ''I hold coins.''.
Category: ''paying''.
{Purse class>>holding: aCount. self new takeIn: aCount; yourself}
{Purse>>initialize. coins := 0}
{Purse>>coinCount. coins}
{Purse>>takeIn: aCount. coins := coins + aCount}
{Purse>>shareAmong: aCount; each.
  each := self coinCount / aCount.
  each + 1}
Class: Payer super: Object.
{Payer>>pay: aCount into: aPurse. aPurse takeIn: aCount}
{Payer>>payTwice. self pay: (self pay: 1 into: Purse new) into: Purse new}'}

Category: 'acting'.

{DesktopTestCase>>settle.
  [screen waitUntilIdle] on: Deadlock do: [self fail: 'The desktop has ended' , screen console].
  self}

{DesktopTestCase>>post: aKind value: anObject.
  screen post: (InputEvent kind: aKind value: anObject).
  self settle}

{DesktopTestCase>>press: keyNames.
  keyNames substrings do: [:each. self post: #key value: each]}

{DesktopTestCase>>type: aString.
  aString do: [:each. screen post: (InputEvent kind: #text value: each asString)].
  self settle}

{DesktopTestCase>>paste: aString.
  self post: #paste value: aString}

{DesktopTestCase>>answer: aString.
  self type: aString; press: 'Enter'}

{DesktopTestCase>>open: aName.
  self press: 'Ctrl-O'; answer: aName}

{DesktopTestCase>>accept: aString.
  self press: 'Ctrl-A'; paste: aString; press: 'Ctrl-S'}

{DesktopTestCase>>write: aString.
  self open: 'Workspace'; paste: aString}

{DesktopTestCase>>evaluate: aString by: aKey.
  self write: aString; press: 'Ctrl-A ' , aKey}

{DesktopTestCase>>click: aPoint.
  self post: #press value: aPoint; post: #release value: aPoint}

{DesktopTestCase>>drag: start to: end.
  self post: #press value: start; post: #drag value: end; post: #release value: end}

{DesktopTestCase>>resize: aPoint.
  screen resize: aPoint.
  self settle}

Category: 'looking'.

{DesktopTestCase>>window.
  Desktop current frontWindow}

{DesktopTestCase>>text.
  self window editor text}

{DesktopTestCase>>selection.
  self window editor buffer selection}

{DesktopTestCase>>valueOf: aString; fileIn.
  fileIn := FileIn new.
  fileIn run: (fileIn compile: aString named: 'test' package: 'Sample' language: #tool)}

{DesktopTestCase>>placeOf: aString; y.
  self see: aString.
  y := screen rows findFirst: [:each. each includesSubstring: aString].
  ((screen rows at: y) findString: aString) - 1 @ (y - 1)}

{DesktopTestCase>>textIn: aStyleName; style.
  "The characters on the screen that have this style."
  style := Theme new at: aStyleName.
  String streamContents: [:out.
    (0 @ 0 extent: screen extent) pointsDo: [:each.
      If: (screen styleAt: each) = style isTrue: [out nextPut: ((screen rows at: each y + 1) at: each x + 1)]]]}

{DesktopTestCase>>see: aString.
  self assert: (screen text includesSubstring: aString) description: ['No ' , aString , ' in' , String lf , screen text]}

{DesktopTestCase>>seeNo: aString.
  self deny: (screen text includesSubstring: aString) description: [aString , ' is still in' , String lf , screen text]}
