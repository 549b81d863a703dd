Package: Testing.

Class: TestSupervisor super: Supervisor
  comment: 'I stand in while the command tool test runs. An uncaught error in a process that a test has forked
fails that test and ends that process, and the other tests still run.'.

Category: 'private: supervising'.

{TestSupervisor class>>during: aBlock; usual.
  usual := Tool supervisor.
  If: usual class == Supervisor isFalse: [Return: aBlock value].
  Tool supervisor: self new.
  aBlock ensure: [Tool supervisor: usual]}

{TestSupervisor>>uncaught: anException; process.
  process := Process active.
  If: process sponsor isNil | (Processor isMain: process) isTrue: [Return: super uncaught: anException].
  process sponsor recordForked: anException.
  process terminate}
