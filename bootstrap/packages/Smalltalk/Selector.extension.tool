Package: Smalltalk.

Category: 'instance creation'.

{Selector class>>intern: aString.
  aString asSelector}

{Selector class>>newFrom: aCollection.
  (String withAll: aCollection) asSelector}

Category: 'accessing'.

{Selector>>isInfix.
  self isBinary}

{Selector>>precedence.
  Cases: [Case: self isKeyword do: [3]. Case: self isBinary do: [2]. Default: [1]]}

{Selector>>asSortFunction.
  self ascending}

Category: 'printing'.

{Selector>>storeOn: aStream.
  "TOOL's operators have characters that Smalltalk's lack, and #! would start a script."
  Cases: [
    Case: self isLiteral not do: [aStream << '('; store: self asString; << ' asSymbol)'].
    Case: (self includesAny: '^_`!') do: [aStream << '#'; print: self asString].
    Default: [aStream print: self]]}
