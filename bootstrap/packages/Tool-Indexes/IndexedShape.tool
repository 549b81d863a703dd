Package: 'Tool-Indexes'.

Class: IndexedShape super: Object fields: #(shape names)
  comment: 'I am a class of the elements of an IndexTable, as it was when the first of them
came, with what it called the indexed fields then. A class does not know its
sets, so I find out what has become of those fields by following its shapes.'.

Category: 'private: instance creation'.

{IndexedShape class>>shape: aShape names: aList.
  self basicNew setShape: aShape names: aList}

Category: 'private: accessing'.

{IndexedShape>>shape.
  shape}

{IndexedShape>>names.
  "What the indexed fields are called now."
  If: shape successor isNil: [Return: names].
  names collect: [:name. shape laterShapes inject: name into: [:last :each. each newNameOf: last]]}

{IndexedShape>>fieldNames.
  "All the fields that the class has now."
  (shape laterShapes copyWithFirst: shape) last names}

{IndexedShape>>leadsTo: aShape.
  shape laterShapes identityIncludes: aShape}

{IndexedShape>>isOutdated.
  "Could converting an instance change one of its keys?"
  If: shape successor isNil: [Return: false].
  AnyOneOf: shape needsMigration or: [names anySatisfy: [:each. self loses: each]]}

Category: 'private'.

{IndexedShape>>setShape: aShape names: aList.
  shape := aShape.
  names := aList.
  self}

{IndexedShape>>loses: aName; name.
  If: (shape names includes: (name := aName)) isFalse: [Return: false].
  shape laterShapes anySatisfy: [:each. (each names includes: (name := each newNameOf: name)) not]}
