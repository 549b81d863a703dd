Package: DesktopTests.

Class: MonkeyTest super: DesktopTestCase fields: #(random)
  comment: 'I send thousands of random keys, clicks, commands and resizes. Only the user''s code may fail.'.

{MonkeyTest>>supervisorClass.
  MonkeySupervisor}

{MonkeyTest>>randomClass.
  Random}

{MonkeyTest>>testNothingRandomBreaksTheEnvironment.
  self runSeed: 1 count: 3000}

{MonkeyTest>>runSeed: anInteger count: aCount.
  random := self randomClass seed: anInteger.
  self valueOf: 'Class: PurseTest super: TestCase. {PurseTest>>testOne. self fail} {PurseTest>>testTwo. Purse new shareAmong: 1}'.
  Desktop current changes: MonkeyKeeper new.
  From: 1 to: aCount do: [:step.
    self perform: (self oneOf: #(key key key key key text text command command mouse mouse other)).
    self assert: Tool supervisor fault isNil description: ['Step ' , step printString , ': ' , Tool supervisor fault].
    If: Desktop current windows size > 8 isTrue: [Desktop current windows first close]]}

{MonkeyTest>>oneOf: aList.
  aList atRandom: random}

{MonkeyTest>>key.
  self press: (self oneOf: #('Enter' 'Enter' 'Enter' 'Esc' 'Tab' 'Tab' 'Shift-Tab' 'Up' 'Down' 'Down' 'Down' 'Left' 'Right' 'Home' 'End'
    'PageUp' 'PageDown' 'Backspace' 'Delete' 'Shift-Left' 'Shift-Down' 'Ctrl-Right' 'Ctrl-Shift-Left' 'Ctrl-End' 'Alt-Backspace'
    'Alt-Left' 'Ctrl-A' 'Ctrl-C' 'Ctrl-D' 'Ctrl-E' 'Ctrl-G' 'Ctrl-K' 'Ctrl-N' 'Ctrl-O' 'Ctrl-P' 'Ctrl-Q' 'Ctrl-R' 'Ctrl-S' 'Ctrl-T'
    'Ctrl-V' 'Ctrl-W' 'Ctrl-X' 'Ctrl-Y' 'Ctrl-Z' 'F3' 'F5' 'F6' 'F7' 'F7' 'F8' 'Shift-F8' 'F10' 'Insert'))}

{MonkeyTest>>text.
  If: random nextBoolean
    isTrue: [self type: (self oneOf: 'adeqrsyPC19 .:;#$''"()[]{}>/漢') asString]
    isFalse: [self paste: (self oneOf: MonkeyKeeper safeCode , #('' '>>' 'Sample' 'foo: x. x' 'Class: ' '🙂é' '	'))]}

{MonkeyTest>>command.
  If: Desktop current hasPopup isTrue: [Return: self press: (self oneOf: #('Enter' 'Esc'))].
  self press: 'Ctrl-O'; paste: (self oneOf: Desktop current windowCommands commands) name; press: 'Enter'}

{MonkeyTest>>mouse.
  self
    post: (self oneOf: #(press press press drag drag release extend menu scrollUp scrollDown))
    value: (random nextInteger: screen extent x + 1) - 1 @ ((random nextInteger: screen extent y + 1) - 1)}

{MonkeyTest>>other.
  For: (random nextInteger: 6) cases: [
    Case: 1 do: [self resize: (random nextInteger: 12) @ (random nextInteger: 8)].
    Case: 2 do: [self resize: (random nextInteger: 200) @ (random nextInteger: 60)].
    Case: 3 do: [self resize: 80 @ 24].
    Case: 4 do: [self press: 'Esc Ctrl-O'; paste: (self oneOf: #('Purse' 'Purse>>share' 'Payer>>pay' 'Sample')); press: 'Enter'].
    Default: [self press: 'Esc'; evaluate: (self oneOf: MonkeyKeeper safeCode) by: (self oneOf: #('Ctrl-P' 'Ctrl-E'))]]}
