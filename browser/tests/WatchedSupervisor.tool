Package: DesktopTests.

Class: WatchedSupervisor super: DesktopSupervisor
  comment: 'I let a test, which plays the user, run while a transaction is open.'.

{WatchedSupervisor>>runsBesideTransaction: aProcess.
  (Processor isMain: aProcess) | (super runsBesideTransaction: aProcess)}
