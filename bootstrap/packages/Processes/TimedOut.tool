Package: Processes.

Class: TimedOut super: Error
  comment: 'I say that a program, a connection or a request has not ended within its time limit.'.
