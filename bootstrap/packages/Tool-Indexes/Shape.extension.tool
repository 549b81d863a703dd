Package: 'Tool-Indexes'.

Category: 'private: following changes'.

{Shape>>successor.
  next}

{Shape>>laterShapes; later shape.
  later := List new.
  shape := self.
  While: [shape := shape successor] isNotNil: [later add: shape].
  later}

{Shape>>newNameOf: aName.
  "What a field is called after the change that made me."
  If: (EachOneOf: renamed notNil and: [renamed first == aName]) isTrue: [renamed last] isFalse: [aName]}

{Shape>>needsMigration.
  "Will an instance of mine be sent migrateFrom: on its way to the newest shape?"
  Primitive: 17 modifier: 11 ifFail: [true]}
