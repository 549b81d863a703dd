Package: Host.

Class: PipeWriteStream super: FileWriteStream
  comment: 'I write to a program or a socket: text as UTF-8, and bytes as they are. I hold some
back until I am flushed, and wait if the other end is slow to take it.'.

Category: 'closing'.

{PipeWriteStream>>close.
  "Sends what I hold, and tells the other end that there is no more."
  If: self closed isFalse: [[self flush] ensure: [self drop]].
  self}

Category: 'private'.

{PipeWriteStream>>drop.
  super close}
