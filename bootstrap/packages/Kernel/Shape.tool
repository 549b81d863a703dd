Package: Kernel.

Class: Shape super: Object fields: #(instanceClass fieldNames format owner next version renamed isPassing)
  comment: 'I am one version of a class''s layout. Every object refers to a shape, and through it to its class. When a class changes, its old shape points to the next, and each instance converts when it is next used.'.

Category: 'accessing'.

{Shape>>names.
  "The names of the fields of my instances."
  fieldNames}

{Shape>>version.
  version}

{Shape>>isSharedByCopies.
  true}

Category: 'private'.

{Shape>>lastNameOf: aName; name.
  "What a field is called after the change that made me, and those since, up to where its instance has stopped."
  name := If: (EachOneOf: renamed notNil and: [renamed first == aName]) isTrue: [renamed last] isFalse: [aName].
  If: next isNil | (isPassing class == Table) isTrue: [name] isFalse: [next lastNameOf: name]}

{Shape>>nameAtChangeOf: aName; name.
  "What a field is called after the renames that I begin, and so when the layout next changes."
  If: renamed isNil isTrue: [Return: aName].
  name := If: renamed first == aName isTrue: [renamed last] isFalse: [aName].
  If: next isNil isTrue: [name] isFalse: [next nameAtChangeOf: name]}

{Shape>>byName: aList; old.
  "A Dictionary of what an instance had with me: aList has its fields, and then its array part or nil.
  A field that has been renamed is there under both names."
  old := Dictionary new.
  fieldNames doWithIndex: [:name :index. old at: name put: (aList at: index)].
  fieldNames doWithIndex: [:name :index. old at: (next nameAtChangeOf: name) put: (aList at: index)].
  fieldNames doWithIndex: [:name :index. old at: (next lastNameOf: name) ifAbsentPut: [aList at: index]].
  (aList at: fieldNames size + 1) ifNotNil: [:array. old at: #'array part' put: array].
  old}

{Shape>>endMigrationOf: anObject failed: aBoolean.
  Primitive: 1 modifier: 15 ifFail: [self primitiveFailed]}
