Package: Processes.

Category: 'processes'.

{Callable>>fork.
  self newProcess resume}

{Callable>>forkAt: aPriority.
  (self newProcess priority: aPriority) resume}

{Callable>>forkNamed: aString.
  (self newProcess name: aString) resume}

{Callable>>valueWithin: aDuration onTimeout: aBlock.
  "My value. But if I am still computing or waiting after so long, my ensure: blocks run, and the answer is aBlock's."
  (TimeLimit of: aDuration) run: self onTimeout: aBlock}

{Callable>>newProcess.
  Process running: self}
