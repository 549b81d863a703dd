Package: 'Tool-Indexes'.

Class: QueryMatch super: Object fields: #(name value key)
  comment: 'I am the condition of a Query that a field is equal to a value.'.

Category: 'private'.

{QueryMatch class>>field: aName is: aValue.
  self basicNew setName: aName value: aValue}

{QueryMatch>>setName: aName value: aValue.
  "Like an index, I keep a text as it is now."
  name := aName.
  key := aValue asIndexKey.
  value := (If: aValue isString isTrue: [key] isFalse: [aValue]).
  self}

{QueryMatch>>names.
  List with: name}

{QueryMatch>>key.
  key}

{QueryMatch>>isMatch.
  true}

{QueryMatch>>isExact.
  "Does an index leave nothing to check?"
  value isExactIndexKey}

{QueryMatch>>admits: anObject.
  value = (IndexColumns field: name of: anObject)}

{QueryMatch>>printOn: aStream.
  aStream nextPutAll: name; nextPutAll: ' = '; nextPutAll: value briefString}
