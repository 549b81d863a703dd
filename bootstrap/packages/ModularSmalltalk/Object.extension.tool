Package: ModularSmalltalk.

Category: 'private: Modular Smalltalk'.

{Object>>performPrivate: aSelector orPublic: anotherSelector withArguments: aList.
  "How a class sends a message that it has declared private, to a receiver that may be of any class."
  self withArgs: aList execute: (If: (self respondsTo: aSelector) isTrue: [aSelector] isFalse: [anotherSelector])}

{Object>>classInModule.
  self class}

{Object>>isIdenticalInModule: anObject.
  self == anObject}
