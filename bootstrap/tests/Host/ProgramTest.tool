Package: HostTests.

Class: ProgramTest super: TestCase
  comment: 'I test the environment and running other programs.'.

Category: 'tests'.

{ProgramTest>>testArgumentsMeetNoShell.
  self assert: (Tool run: 'printf' arguments: #('%s|' '$HOME; ls' '*' 3)) output equals: '$HOME; ls|*|3|'.
  self should: [Tool run: 'ls' arguments: '-l'] raise: InvalidArgument}

{ProgramTest>>testMoreInputThanAPipeHolds; text.
  text := 'é' repeat: 200000.
  self assert: ((Program named: 'cat') input: text; output) equals: text}

{ProgramTest>>testFailure; result.
  result := Tool run: 'sh' arguments: #('-c' 'echo oops >&2; exit 3').
  self assert: result status equals: 3.
  self assert: result errors trimmed equals: 'oops'.
  self should: [(Program named: 'false') output] raise: HostError.
  self should: [(Program named: 'no such program') run] raise: HostError}

{ProgramTest>>testEnvironment.
  self assert: (Tool environmentAt: 'no such variable') equals: nil.
  self assert: (Tool environmentAt: 'PATH') equals: (Program named: 'printenv' arguments: #('PATH')) output lines first.
  self assert: ((Program named: 'printenv' arguments: #('X')) environmentAt: 'X' put: 'y'; output) trimmed equals: 'y'}

{ProgramTest>>testOutputWithNulsIsNotWide.
  #(#[97 0 98 0] #[97 0 98 98 0 99 0 100 0 10] #[46 47 97 0 46 47 98 0]) do: [:each.
    self assert: ((Program named: 'cat') input: each; output) asByteArray equals: each].
  self assert: ((Program named: 'cat') input: #[97 0 10 0]; output) lines equals: #('a')}
