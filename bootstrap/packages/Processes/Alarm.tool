Package: Processes.

Class: Alarm super: Object fields: #(time process queue)
  comment: 'I am a time on the scheduler''s clock, at which a process is to stop waiting in a list.'.

Category: 'private: instance creation'.

{Alarm class>>at: microseconds for: aProcess in: aList.
  self new setTime: microseconds process: aProcess queue: aList}

Category: 'private: accessing'.

{Alarm>>time.
  time}

{Alarm>>sleeper.
  "Nil if my process has been woken some other way."
  If: process queue == queue isTrue: [process]}

{Alarm>>isDueAt: microseconds.
  AnyOneOf: time <= microseconds or: [self sleeper isNil]}

{Alarm>>isRunState.
  true}

Category: 'private'.

{Alarm>>setTime: microseconds process: aProcess queue: aList.
  time := microseconds.
  process := aProcess.
  queue := aList.
  self}
