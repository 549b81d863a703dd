Package: 'Tool-Indexes'.

Class: IndexColumns super: Object fields: #(declared shapes kinds)
  comment: 'I know which fields an IndexTable has indexed, in each class of its elements,
and read them as a row. A row is a List of a serial number and then a key for
each of those fields, so the first field''s column is 2.'.

Category: 'private: instance creation'.

{IndexColumns class>>named: aList.
  self basicNew setNames: aList}

Category: 'private: names'.

{IndexColumns class>>namesIn: aKey; names.
  "The names that a program's key stands for."
  names := (If: (EachOneOf: aKey isCollection and: [aKey isString not]) isTrue: [aKey asList] isFalse: [List with: aKey]).
  If: (EachOneOf: names notEmpty and: [names allSatisfy: [:each. each isString]]) isFalse: [
    InvalidArgument signal: 'A key is the name of a field, or a list of names, not ' , aKey briefString].
  names collect: [:each. each asSelector]}

{IndexColumns>>names.
  "Where only some classes have renamed a field, it has its new name."
  shapes inject: declared into: [:names :each.
    If: each names = declared isTrue: [names] isFalse: [each names]]}

{IndexColumns>>nameAt: column.
  self names at: column - 1}

{IndexColumns>>columnOf: aName; index.
  "Nil if no index has that field."
  If: shapes isEmpty: [index := declared indexOf: aName].
  shapes do: [:each. If: (index := each names indexOf: aName) isPos: [Return: index + 1]].
  If: index isPos: [index + 1]}

{IndexColumns>>knowsField: aName.
  "With no elements yet, any name may be one."
  AnyOneOf: shapes isEmpty or: [shapes anySatisfy: [:each. each fieldNames includes: aName]]}

{IndexColumns>>isOutdated.
  From: 1 to: shapes size do: [:index. If: (shapes at: index) isOutdated isTrue: [Return: true]].
  false}

Category: 'private: reading'.

{IndexColumns class>>field: aName of: anObject.
  self field: aName of: anObject ifAbsent: [self error: anObject lacks: aName]}

{IndexColumns class>>field: aName of: anObject ifAbsent: aBlock.
  Primitive: 17 modifier: 10 ifFail: [aBlock value]}

{IndexColumns>>rowOf: anObject names: names serial: anInteger; row.
  "A field that its class has dropped reads as nil."
  row := List new: names size + 1.
  row at: 1 put: anInteger.
  From: 1 to: names size do: [:index.
    row at: index + 1 put: (IndexColumns field: (names at: index) of: anObject ifAbsent: [nil]) asIndexKey].
  row}

{IndexColumns>>valuesOf: anObject in: someColumns; names.
  names := self namesFor: anObject.
  someColumns collect: [:each. IndexColumns field: (names at: each - 1) of: anObject ifAbsent: [nil]]}

{IndexColumns>>namesFor: anObject.
  self namesFor: anObject ifNew: [self names]}

{IndexColumns>>namesFor: anObject ifNew: aBlock; shape.
  shape := self shapeOf: anObject.
  shapes do: [:each. If: each shape == shape isTrue: [Return: each names]].
  (shapes detect: [:each. each leadsTo: shape] ifNone: [Return: aBlock value]) names}

{IndexColumns>>check: anObject has: names.
  names do: [:each. IndexColumns field: each of: anObject].
  names}

{IndexColumns>>noteClassOf: anObject names: names; shape.
  shape := self shapeOf: anObject.
  shapes do: [:each. If: each shape == shape isTrue: [Return: self]].
  shapes add: (IndexedShape shape: shape names: names)}

{IndexColumns>>isUsual: aRow; key.
  "Is it sure to compare with every other row, since each column has only ever had one kind of key?"
  From: 2 to: aRow size do: [:column.
    If: (key := aRow at: column) isNotNil: [If: key indexKind == (kinds at: column) isFalse: [Return: false]]].
  true}

{IndexColumns>>noteKindsIn: aRow; key kind.
  "A column's kind is nil while it has had no key, and true once it has had any kind."
  From: 2 to: aRow size do: [:column.
    If: (key := aRow at: column) isNotNil: [
      kind := key indexKind.
      If: (kind == false) | ((kinds at: column) notNil & (kind ~~ (kinds at: column))) isTrue: [kind := true].
      If: kind == (kinds at: column) isFalse: [kinds at: column put: kind]]]}

Category: 'private'.

{IndexColumns>>setNames: aList.
  declared := aList.
  shapes := List new.
  kinds := List new: aList size + 1.
  self}

{IndexColumns>>shapeOf: anObject.
  "Once it has converted."
  Primitive: 17 modifier: 9 ifFail: [self primitiveFailed]}

{IndexColumns class>>error: anObject lacks: aName; near.
  near := Tool nearest: aName among: anObject fieldNames.
  InvalidArgument signal: anObject class name withArticle capitalized , ' has no field ' , aName
    , (If: near isNil: [''] isNotNil: ['; did you mean ' , near , '?'])}
