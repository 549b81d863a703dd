Package: Kernel.

Class: Block super: Callable
  comment: 'I am code in square brackets. I cost nothing to make, because I only name a place on the stack, and so I last only until the method or closure that made me returns. Running me after that signals DeadBlock. To keep code, use an anonymous method or a Closure.'.

Category: 'accessing'.

{Block>>method.
  Primitive: 4 modifier: 7 ifFail: [self value]}

{Block>>isDead.
  self liveMethod isNil}

{Block>>kept.
  InvalidArgument signal: 'A block lasts only as long as its method, so it cannot be kept; write an anonymous method {:a :b. ...} or Closure: [:a :b. ...]'}

Category: 'private'.

{Block>>liveMethod.
  Primitive: 4 modifier: 7 ifFail: [nil]}
