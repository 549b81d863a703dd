Package: Desktop.

Class: TextEdit super: Object fields: #(start removed inserted)
  comment: 'I am one change to a text, which can be undone.'.

Category: 'private: instance creation'.

{TextEdit class>>at: anIndex removed: oldString inserted: newString.
  self new setStart: anIndex removed: oldString inserted: newString}

Category: 'private: accessing'.

{TextEdit>>start.
  start}

{TextEdit>>end.
  "The index after what I insert."
  start + inserted size}

{TextEdit>>inverse.
  TextEdit at: start removed: inserted inserted: removed}

{TextEdit>>appliedTo: aString.
  aString copyReplaceFrom: start to: start + removed size - 1 with: inserted}

{TextEdit>>absorb: aString.
  inserted := inserted , aString}

Category: 'private'.

{TextEdit>>isRunState.
  true}

{TextEdit>>setStart: anIndex removed: oldString inserted: newString.
  start := anIndex.
  removed := oldString.
  inserted := newString.
  self}
