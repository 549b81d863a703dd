Package: Processes.

Class: WaitList super: List
  comment: 'I am a list of the scheduler''s: of processes that wait, or of the alarms that will wake them.'.

Category: 'private: testing'.

{WaitList>>isRunState.
  true}
