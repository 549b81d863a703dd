Package: Processes.

Class: BreakGuard super: Object fields: #(tries)
  comment: 'I put off Ctrl-C and time limits for a moment while a collection is between two writes that belong together, since a debugger or an ensure: block could go on to save it like that. I read the stack when the break comes, so the collections pay nothing for me.'.

Category: 'private'.

{BreakGuard class>>current.
  Tool transientAt: #breakGuard ifAbsentPut: [self new]}

{BreakGuard>>initialize.
  tries := 0}

{BreakGuard>>isRunState.
  true}

{BreakGuard>>postponesBreak.
  If: self allowsStop isTrue: [Return: false].
  Scheduler current interruptAfter: 50.
  true}

{BreakGuard>>allowsStop.
  "It refuses only so often in a row, or the endless hash of a key could never be stopped."
  tries := (If: (EachOneOf: tries < 1000 and: [self isAmidChange]) isTrue: [tries + 1] isFalse: [0]).
  tries = 0}

{BreakGuard>>isAmidChange.
  "A collection runs a program's own code, such as a key's < or hash, only before its first write."
  If: Scheduler current isSwitching isTrue: [Return: false].
  (Tool stack: 32) do: [:each.
    If: each method package isBase isFalse: [Return: false].
    If: (self writesInSteps: each method) isTrue: [Return: true]].
  false}

{BreakGuard>>writesInSteps: aMethod.
  EachOneOf: aMethod methodClass notNil
    and: [aMethod methodClass includesBehavior: Collection]
    and: [#(at:put: removeKey:ifAbsent: removeAll add:withOccurrences: remove:ifAbsent: addFirst: add:beforeIndex:
      insertAll:beforeIndex: swap:with: holdOnly: holdOnly:inOrder:) includes: aMethod selector]}
