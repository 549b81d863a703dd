Package: ModularSmalltalk.

Class: ModularModule super: Object fields: #(token bindings imports classes expressions state passedOn)
  comment: 'I am a module, as the translator sees it. My bindings are ModularBindings, by name. I do not exist
while the program runs.'.

Category: 'instance creation'.

{ModularModule class>>named: aToken.
  self new setToken: aToken}

Category: 'accessing'.

{ModularModule>>token.
  token}

{ModularModule>>name.
  token text}

{ModularModule>>bindings.
  bindings}

{ModularModule>>imports.
  "The tokens that name the modules that I import whole."
  imports}

{ModularModule>>passedOn.
  "What those imports give to me and to my importers: for each name, a List of the bindings that it may mean."
  passedOn}

{ModularModule>>exports; all.
  "What importing me whole gives, in the same form."
  all := passedOn copy.
  bindings keysAndValuesDo: [:name :each. If: each isPrivate isFalse: [all at: name put: (List with: each)]].
  all}

{ModularModule>>classes.
  "The classes that I declare, and my extensions of others."
  classes}

{ModularModule>>expressions.
  "My bindings to expressions, in the order in which they run."
  expressions}

{ModularModule>>state.
  "#parsed, #linking or #linked."
  state}

{ModularModule>>state: aSelector.
  state := aSelector.
  self}

Category: 'private'.

{ModularModule>>setToken: aToken.
  token := aToken.
  bindings := Dictionary new.
  imports := List new.
  passedOn := Dictionary new.
  classes := List new.
  expressions := List new.
  state := #parsed.
  self}
