Package: Tools.

Category: 'private: desktop'.

{Supervisor>>runUserCode: aBlock.
  aBlock value}

{Supervisor>>change: aBlock.
  aBlock value}

{Supervisor>>turns.
  "My TurnTaker. It is transient, since a snapshot can take me in."
  self transientAt: #turns ifAbsentPut: [TurnTaker new]}

{Supervisor>>within: microseconds do: aBlock.
  "Only the desktop keeps time."
  aBlock value}
